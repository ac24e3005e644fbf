import { fail } from "../messages";
import { iso } from "../time/day";
import type { Schedule } from "../time/schedule";

/** One value for every period, or a value for each. */
export type PerPeriod = number | readonly number[];

export function inPeriod(values: PerPeriod, period: number): number {
  return typeof values === "number" ? values : values[period];
}

/** Cells below the last period may be blank, which some platforms send as 0. */
function fits(values: readonly number[], periods: number): boolean {
  return values.length >= periods && values.every((value, i) => i < periods || value === 0);
}

export function checkPerPeriod(name: string, values: PerPeriod, schedule: Schedule): PerPeriod {
  const periods = schedule.length - 1;
  if (typeof values === "number" || fits(values, periods)) return values;
  return fail("perPeriodCount", { name, count: values.length, periods });
}

/** A column may follow either leg's periods, as long as the notional never changes inside a period of the other. */
export function notionalOn(own: Schedule, other: Schedule, notional: PerPeriod): PerPeriod {
  if (typeof notional === "number" || own === other) return checkPerPeriod("notional", notional, own);
  const followsOther =
    fits(notional, other.length - 1) && (!fits(notional, own.length - 1) || other.length > own.length);
  if (!followsOther) return checkPerPeriod("notional", notional, own);
  return own.slice(1).map((end, period) => {
    const overlapping = notional.filter((_, i) => other[i] < end && other[i + 1] > own[period]);
    if (new Set(overlapping).size !== 1) fail("notionalInsidePeriod", { start: iso(own[period]), end: iso(end) });
    return overlapping[0];
  });
}
