import type { Day } from "../time/day";
import { ACT_365 } from "../time/dayCount";

export const USUAL_RECOVERY = 0.4;

/** A hazard rate that holds up to a day. The last one holds for ever. */
export interface HazardStep {
  readonly until: Day;
  readonly hazard: number;
}

export interface CreditCurve {
  readonly date: Day;
  readonly recovery: number;
  readonly steps: readonly HazardStep[];
}

export function flatCredit(date: Day, hazard: number, recovery: number): CreditCurve {
  return { date, recovery, steps: [{ until: Infinity, hazard }] };
}

/** The probability of no default up to the end of a day. */
export function survivalTo({ date, steps }: CreditCurve, day: number): number {
  let exponent = 0;
  let from = date;
  for (let at = 0; at < steps.length && from < day; at++) {
    const to = at === steps.length - 1 ? day : Math.min(day, steps[at].until);
    exponent += (steps[at].hazard * (to - from)) / ACT_365.daysInYear;
    from = to;
  }
  return Math.exp(-exponent);
}
