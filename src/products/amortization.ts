import { is, type Check, type Fields } from "../checks/is";
import { isTenor } from "../checks/time";
import { argMin } from "../math/arrays";
import { fail } from "../messages";
import { iso, type Day } from "../time/day";
import type { DayCount } from "../time/dayCount";
import { LONGEST_ROLL, MAX_PERIODS, type Schedule } from "../time/schedule";
import { addTenor, type Tenor } from "../time/term";
import type { PerPeriod } from "./perPeriod";

/** From its date on, this share of the notional is outstanding. */
export interface BalanceStep {
  readonly date: Day;
  readonly share: number;
}

export interface Profile {
  /** `level` makes interest plus principal the same on each date, and `equal` the principal alone. */
  readonly profile: "level" | "equal";
  /** The periods that pay interest only: how many, or all that end by a term from the start. */
  readonly grace?: number | Tenor;
  /** The share of the notional that the instalments leave, to be repaid with the last. */
  readonly balloon?: number;
  /** The rate that level payments are worked out at. */
  readonly rate?: number;
}

export type Amortization = Profile | readonly BalanceStep[];

export interface AmortizingTerms {
  /** How a single notional changes over time. */
  readonly amortization?: Amortization;
}

/** The periods of a leg, and how they count interest. */
export interface Accrual {
  readonly schedule: Schedule;
  readonly dayCount: DayCount;
}

function gracePeriods({ grace = 0 }: Profile, schedule: Schedule): number {
  const periods = schedule.length - 1;
  const count =
    typeof grace === "number"
      ? grace
      : schedule.filter((date) => date <= addTenor(schedule[0], grace) + LONGEST_ROLL).length - 1;
  return count < periods ? count : fail("graceTooLong", { count, periods });
}

/** Equal principal is a level payment at a rate of zero. */
function profileSteps(profile: Profile, { schedule, dayCount }: Accrual): BalanceStep[] {
  const { balloon = 0 } = profile;
  const rate = profile.profile === "equal" ? 0 : (profile.rate ?? fail("levelNeedsRate"));
  const dates = schedule.slice(gracePeriods(profile, schedule));
  const growths = dates.slice(1).map((end, i) => 1 + rate * dayCount.fraction(dates[i], end));
  let discount = 1;
  let annuity = 0;
  for (const growth of growths) annuity += discount /= growth;
  const instalment = (1 - balloon * discount) / annuity;
  let share = 1;
  return growths
    .slice(0, -1)
    .map((growth, i) => ({ date: dates[i + 1], share: (share = share * growth - instalment) }));
}

/** A step belongs to the nearest of the leg's dates, which a roll may have moved. */
function sharesOn(schedule: Schedule, steps: readonly BalanceStep[]): number[] {
  let share = 1;
  let next = 0;
  return schedule.slice(1).map((end, period) => {
    const start = schedule[period];
    const slack = Math.min(LONGEST_ROLL, (end - start) / 2);
    while (next < steps.length && steps[next].date <= start + slack) share = steps[next++].share;
    for (; next < steps.length && steps[next].date < end - slack; next++)
      if (steps[next].share !== share)
        fail("balanceInsidePeriod", { date: iso(steps[next].date), start: iso(start), end: iso(end) });
    return share;
  });
}

/** Gives a leg's notional in each period. A profile repays on the dates of whichever of `legs` pays least often. */
export function amortizer(
  amortization: Amortization,
  legs: readonly Accrual[],
): (notional: PerPeriod, schedule: Schedule) => number[] {
  const slowest = legs[argMin(legs.map(({ schedule }) => schedule.length))];
  const steps = "profile" in amortization ? profileSteps(amortization, slowest) : amortization;
  return (notional, schedule) => {
    if (typeof notional !== "number") fail("amortizedTwice");
    return sharesOn(schedule, steps).map((share) => share * notional);
  };
}

const isProfile = is.only<Profile>({
  profile: is.oneOf(["level", "equal"]),
  grace: is.optional((value) => (typeof value === "number" ? is.whole(0, MAX_PERIODS) : isTenor)(value)),
  balloon: is.optional(is.share),
  rate: is.optional(is.rate),
});

const isSteps: Check = (value) => {
  is.listOf(is.only<BalanceStep>({ date: is.day, share: is.notNegative }))(value);
  (value as BalanceStep[]).forEach(({ date }, at, steps) => {
    if (date <= steps[at - 1]?.date) fail("datesOutOfOrder", { date: iso(date), before: iso(steps[at - 1].date) });
  });
};

export const AMORTIZING_FIELDS: Fields<AmortizingTerms> = {
  amortization: is.optional((value) => (Array.isArray(value) ? isSteps : isProfile)(value)),
};
