import { fail } from "../messages";

/** A date as Excel's serial number in the 1900 system. Always an integer. */
export type Day = number;

export interface CivilDate {
  readonly year: number;
  /** 1 to 12. */
  readonly month: number;
  readonly day: number;
}

const MS_PER_DAY = 86_400_000;
const UNIX_EPOCH: Day = 25_569;

/** From milliseconds since 1970. A time of day becomes a fraction. */
export function serialOf(time: number): number {
  return time / MS_PER_DAY + UNIX_EPOCH;
}

export function dayOf(year: number, month: number, day: number): Day {
  return serialOf(Date.UTC(year, month - 1, day));
}

/** A smaller number in a cell is a count of days, not a date. */
export const FIRST_DAY: Day = 20_000;
export const LAST_DAY: Day = dayOf(2199, 12, 31);

/** Dates fit in 17 bits, so three make one exact number. */
export const DAY_RANGE = 2 ** 17;

export function checkDay(day: Day): Day {
  if (!(day >= FIRST_DAY && day <= LAST_DAY)) fail("dateOutOfRange", { first: iso(FIRST_DAY), last: iso(LAST_DAY) });
  return day;
}

export function civil(day: Day): CivilDate {
  const date = new Date((day - UNIX_EPOCH) * MS_PER_DAY);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

export function iso(day: Day): string {
  return new Date((day - UNIX_EPOCH) * MS_PER_DAY).toISOString().slice(0, 10);
}

export const SUNDAY = 0;
export const MONDAY = 1;
export const TUESDAY = 2;
export const WEDNESDAY = 3;
export const THURSDAY = 4;
export const FRIDAY = 5;
export const SATURDAY = 6;

export function weekday(day: Day): number {
  return (day + 6) % 7;
}

export function isWeekend(day: Day): boolean {
  return day % 7 < 2;
}

export function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

export function daysInMonth(year: number, month: number): number {
  return dayOf(year, month + 1, 1) - dayOf(year, month, 1);
}

export function isMonthEnd(day: Day): boolean {
  return civil(day + 1).day === 1;
}

/** A day that the month lacks becomes its last, and so does every day with `toMonthEnd`. */
export function addMonths(from: Day, months: number, toMonthEnd = false): Day {
  const { year, month, day } = civil(from);
  const monthEnd = dayOf(year, month + months + 1, 0);
  return toMonthEnd ? monthEnd : Math.min(dayOf(year, month + months, day), monthEnd);
}

export function nthWeekday(year: number, month: number, dayOfWeek: number, nth: number): Day {
  return weekdayFrom(dayOf(year, month, 1), dayOfWeek) + 7 * (nth - 1);
}

/** The first such day of the week that is not before the day. */
export function weekdayFrom(day: Day, dayOfWeek: number): Day {
  return day + ((dayOfWeek - weekday(day) + 7) % 7);
}
