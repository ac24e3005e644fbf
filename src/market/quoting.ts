import { fail } from "../messages";
import type { Day } from "../time/day";
import type { DayCount } from "../time/dayCount";
import { dateAfter, lengthInDays, lengthInMonths, type Term } from "../time/term";
import { discountRateOf, logGrowth, rateOf, yieldFromDiscount, type RateBasis } from "./compounding";

/** How a rate is quoted. A discount rate is taken off the face value. */
export interface Quoting extends RateBasis {
  readonly isDiscount?: boolean;
}

/** With no dates, a calendar year has 365 days, and is one year of 30/360. */
function yearsIn(dayCount: DayCount, term: Term, start?: Day): number {
  if (start !== undefined) return dayCount.fraction(start, dateAfter(start, term));
  if (term.unit === "date") return fail("optionNeeds", { option: "term", needed: "start" });
  const days = lengthInDays(term) ?? (lengthInMonths(term) * 365) / 12;
  return days / (dayCount.name.startsWith("30") ? 365 : dayCount.daysInYear);
}

/** The rate that earns the same over the term. Only simple and discount rates depend on the term. */
export function convertRate(rate: number, from: Quoting, to: Quoting, term?: Term, start?: Day): number {
  if (!term && [from, to].some(({ compounding }) => compounding === "simple")) fail("simpleNeedsTerm");
  const [fromYears, toYears] = [from, to].map(({ dayCount }) =>
    yearsIn(dayCount, term ?? { unit: "year", count: 1 }, start),
  );
  if (!(fromYears > 0 && toYears > 0)) fail("simpleNeedsTerm");
  const grown = logGrowth(from.isDiscount ? yieldFromDiscount(fromYears, rate) : rate, fromYears, from);
  if (!Number.isFinite(grown)) fail("yieldTooLow");
  return to.isDiscount ? discountRateOf(toYears, rateOf(grown, toYears, to)) : rateOf(grown, toYears, to);
}
