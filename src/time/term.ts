import { fail, shown } from "../messages";
import { addMonths, checkDay, iso, type Day } from "./day";
import { ACT_360 } from "./dayCount";

export const DAYS_PER_PERIOD = 28;

/** A length of time. A `period` is the 28 days of `130x1`. */
export interface Tenor {
  readonly unit: "day" | "week" | "period" | "month" | "year";
  readonly count: number;
}

export type Term = Tenor | { readonly unit: "date"; readonly date: Day };

const SUFFIXES = { day: "D", week: "W", period: "x1", month: "M", year: "Y" };
const DAYS_IN = { day: 1, week: 7, period: DAYS_PER_PERIOD };

export const days = (count: number): Tenor => ({ unit: "day", count });
export const periods = (count: number): Tenor => ({ unit: "period", count });
export const months = (count: number): Tenor => ({ unit: "month", count });
export const years = (count: number): Tenor => ({ unit: "year", count });
export const onDate = (date: Day): Term => ({ unit: "date", date });

export function termLabel(term: Term): string {
  return term.unit === "date" ? iso(term.date) : `${term.count}${SUFFIXES[term.unit]}`;
}

export function isSameTerm(first: Term, second: Term): boolean {
  if (first.unit === "date") return second.unit === "date" && first.date === second.date;
  return first.unit === second.unit && first.count === second.count;
}

/** Undefined for months and years, whose days vary. */
export function lengthInDays(tenor: Tenor): number | undefined {
  return tenor.unit === "month" || tenor.unit === "year" ? undefined : tenor.count * DAYS_IN[tenor.unit];
}

/** For a tenor in months or years. 0.083Y passes as a month, since tables round twelfths. */
export function lengthInMonths(tenor: Tenor): number {
  const count = tenor.unit === "year" ? tenor.count * 12 : tenor.count;
  if (Math.abs(count - Math.round(count)) > 0.045) fail("fractionOfMonth", { value: shown(termLabel(tenor)) });
  return Math.round(count);
}

/** As fits measure time: days/360, months/12 or years. */
export function lengthInYears(tenor: Tenor, daysInYear = 360): number {
  const inDays = lengthInDays(tenor);
  return inDays === undefined ? tenor.count / (tenor.unit === "month" ? 12 : 1) : inDays / daysInYear;
}

/** In calendar days, not rolled. */
export function addTenor(from: Day, tenor: Tenor, times = 1): Day {
  const inDays = lengthInDays(tenor);
  return inDays === undefined ? addMonths(from, lengthInMonths(tenor) * times) : from + inDays * times;
}

export function dateAfter(from: Day, term: Term): Day {
  return term.unit === "date" ? term.date : checkDay(addTenor(from, term));
}

/** As the length of a swap with 28-day periods, a year is 13 periods and any other month is one. */
export function swapLength<T extends Term>(term: T, frequency: Tenor): T | Tenor {
  if (term.unit !== "month" && term.unit !== "year") return term;
  if (lengthInDays(frequency) !== DAYS_PER_PERIOD) return term;
  const inMonths = lengthInMonths(term as Tenor);
  return periods(inMonths + Math.floor(inMonths / 12));
}

/** How many `part`s make `whole`, if that is a whole number. */
export function timesInto(part: Tenor, whole: Tenor): number | undefined {
  const partDays = lengthInDays(part);
  const wholeDays = lengthInDays(whole);
  if ((partDays === undefined) !== (wholeDays === undefined)) return undefined;
  const times = (wholeDays ?? lengthInMonths(whole)) / (partDays ?? lengthInMonths(part));
  return Number.isInteger(times) ? times : undefined;
}

export function notBefore(today: Day, day: Day): Day {
  return day >= today ? day : fail("beforeCurve", { date: iso(day), curveDate: iso(today) });
}

/** Years and months count as they are written; days and dates, by the day count. A date needs `today`. */
export function yearsTo(term: Term, today: Day | undefined, dayCount = ACT_360): number {
  if (term.unit !== "date") return lengthInYears(term, dayCount.daysInYear);
  return today === undefined
    ? fail("dateNeedsOrigin", { date: iso(term.date) })
    : dayCount.fraction(today, notBefore(today, term.date));
}
