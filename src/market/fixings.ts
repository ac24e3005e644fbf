import type { Day } from "../time/day";
import type { IndexName } from "./indices";

/** A figure for each date. */
export type Series = ReadonlyMap<Day, number>;

/** What an index has printed: a rate for each date, or one rate for the period in progress. */
export interface Fixings {
  readonly byDate?: Series;
  readonly current?: number;
  /** Where their source tells indices apart: those of any one. Without it, they serve whichever leg they are given to. */
  readonly ofIndex?: (index: IndexName) => Fixings;
}

export const NO_FIXINGS: Fixings = {};

export function fixingsOfIndex(fixings: Fixings, index: IndexName): Fixings {
  return fixings.ofIndex?.(index) ?? fixings;
}
