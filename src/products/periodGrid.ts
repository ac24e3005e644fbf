import { paymentAfter, type Conventions } from "../market/conventions";
import type { Day } from "../time/day";
import { hasOwnDates } from "../time/schedule";
import { lengthInDays } from "../time/term";
import { projectsAsOneForward } from "./observations";

/**
 * Periods of a fixed number of days, each rolled on its own. A period then depends on its unrolled start alone,
 * so every trade on the grid shares it, and a run of periods is a difference of two running totals.
 */
export class PeriodGrid {
  constructor(
    readonly step: number,
    private readonly conventions: Conventions,
  ) {}

  rolled(day: Day): Day {
    return this.conventions.calendar.roll(day, this.conventions.roll);
  }

  payment(end: Day): Day {
    return paymentAfter(end, this.conventions);
  }

  /** What one unit of notional and rate pays on the fixed leg. */
  accrual(start: Day, end: Day): number {
    return this.conventions.fixedDayCount.fraction(start, end);
  }

  /** What the floating leg pays for one unit that the index earns. */
  indexShare(start: Day, end: Day): number {
    const { floatDayCount, indexDayCount } = this.conventions;
    return floatDayCount === indexDayCount
      ? 1
      : floatDayCount.fraction(start, end) / indexDayCount.fraction(start, end);
  }

  /** Whether each period pays just what the index earns, on its last day. */
  get paysAsEarned(): boolean {
    const { paymentLag, floatDayCount, indexDayCount } = this.conventions;
    return paymentLag === 0 && floatDayCount === indexDayCount;
  }
}

/** Shorter periods could roll onto one date. */
const SHORTEST_STEP = 14;
/** Each grid costs a table of days in every scenario, which a few trades would not repay. */
const LONGEST_STEP = 91;

const grids = new WeakMap<Conventions, PeriodGrid | undefined>();

/** Undefined unless both legs share such periods, and a period's rate is the curve's forward over it. */
export function gridOf(conventions: Conventions): PeriodGrid | undefined {
  let grid = grids.get(conventions);
  if (grid || grids.has(conventions)) return grid;
  const { fixedFrequency, floatFrequency, stub, roll, calendar } = conventions;
  const step = lengthInDays(fixedFrequency) ?? 0;
  const isRegular =
    step === lengthInDays(floatFrequency) &&
    step >= SHORTEST_STEP &&
    step <= LONGEST_STEP &&
    stub === "short-last" &&
    roll !== "imm" &&
    !hasOwnDates(conventions);
  const isPlain = projectsAsOneForward(conventions) && 2 * calendar.longestClosure < step;
  grids.set(conventions, (grid = isRegular && isPlain ? new PeriodGrid(step, conventions) : undefined));
  return grid;
}
