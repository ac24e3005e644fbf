import type { Day } from "../time/day";

/** A figure for each date. */
export type Series = ReadonlyMap<Day, number>;

/** What an index has printed: a rate for each date, or one rate for the period in progress. */
export interface Fixings {
  readonly byDate?: Series;
  readonly current?: number;
}

export const NO_FIXINGS: Fixings = {};
