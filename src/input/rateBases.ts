import { logGrowth, rateOf, type RateBasis } from "../market/compounding";
import { fail, shown } from "../messages";
import { discountRateOf, yieldFromDiscount } from "../products/bill";
import { keyOf } from "../text/keys";
import type { Day } from "../time/day";
import { ACT_360, type DayCount } from "../time/dayCount";
import { dateAfter, lengthInDays, lengthInMonths, type Term } from "../time/term";
import { filled, type Cell } from "./cells";
import { readCompounding, readDayCount } from "./conventions";

/** How a rate is quoted. A discount rate is taken off the face value. */
export interface Quoting extends RateBasis {
  readonly isDiscount: boolean;
}

/** A compounding, then a day count if it is not ACT/360: `28D`, `annual ACT/365`, `continuous`, `discount`. */
export function readQuoting(cell: Cell): Quoting {
  const words = String(filled(cell))
    .trim()
    .split(/[\s;,]+/);
  const dayCounts = words.filter((word) => word.includes("/"));
  if (dayCounts.length > 1) fail("optionTwice", { name: "daycount" });
  const name = words.filter((word) => !word.includes("/")).join(" ") || fail("noCompounding", { value: shown(cell) });
  const isDiscount = ["discount", "descuento"].includes(keyOf(name));
  return {
    dayCount: dayCounts.length ? readDayCount(dayCounts[0]) : ACT_360,
    compounding: isDiscount ? "simple" : readCompounding(name),
    isDiscount,
  };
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
