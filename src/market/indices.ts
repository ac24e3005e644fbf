import type { CalendarName } from "../time/calendar";
import { ACT_360, type DayCount } from "../time/dayCount";
import { days, type Tenor } from "../time/term";

/** A published rate, apart from the conventions of the swaps that are written on it. */
export interface RateIndex {
  readonly name: IndexName;
  readonly currency: string;
  /** The days on which it is published. */
  readonly calendar: CalendarName;
  /** How long one fixing runs. */
  readonly tenor: Tenor | "overnight";
  readonly dayCount: DayCount;
}

const ROWS = {
  TIIE28: { currency: "MXN", calendar: "mexico", tenor: days(28), dayCount: ACT_360 },
  FTIIE: { currency: "MXN", calendar: "mexico", tenor: "overnight", dayCount: ACT_360 },
  SOFR: { currency: "USD", calendar: "us", tenor: "overnight", dayCount: ACT_360 },
  /** The yield of 182-day CETES. */
  MXGOV: { currency: "MXN", calendar: "mexico", tenor: days(182), dayCount: ACT_360 },
} as const;

export type IndexName = keyof typeof ROWS;

export const INDICES = Object.fromEntries(
  Object.entries(ROWS).map(([name, row]) => [name, { name, ...row }]),
) as Readonly<Record<IndexName, RateIndex>>;
