import { civil, dayOf, isLeapYear, isMonthEnd, type CivilDate, type Day } from "./day";

export interface DayCount {
  readonly name: string;
  /** For a length given in days, with no dates. */
  readonly daysInYear: number;
  /** In years. */
  fraction(start: Day, end: Day): number;
}

/** One class for every fixed year, so that a hot loop sees a single `fraction`. */
class Actual implements DayCount {
  readonly name: string;

  constructor(readonly daysInYear: number) {
    this.name = `ACT/${daysInYear}`;
  }

  fraction(start: Day, end: Day): number {
    return (end - start) / this.daysInYear;
  }
}

/** Whether every day is the same share of a year. */
export const countsDaysAlike = (dayCount: DayCount): boolean => dayCount instanceof Actual;

export function days360(start: CivilDate, startDay: number, end: CivilDate, endDay: number): number {
  return 360 * (end.year - start.year) + 30 * (end.month - start.month) + endDay - startDay;
}

function bondBasisDays(start: Day, end: Day): number {
  const from = civil(start);
  const to = civil(end);
  return days360(from, Math.min(from.day, 30), to, from.day >= 30 ? Math.min(to.day, 30) : to.day);
}

export function europeanDays(start: Day, end: Day): number {
  const from = civil(start);
  const to = civil(end);
  return days360(from, Math.min(from.day, 30), to, Math.min(to.day, 30));
}

export function isFebruaryEnd(day: Day): boolean {
  return isMonthEnd(day) && civil(day).month === 2;
}

function usDays(start: Day, end: Day): number {
  const from = civil(start);
  const to = civil(end);
  if (!isFebruaryEnd(start)) return bondBasisDays(start, end);
  return days360(from, 30, to, isFebruaryEnd(end) ? 30 : Math.min(to.day, 30));
}

function isdaYears(start: Day, end: Day): number {
  const intoYear = (day: Day, year: number) => (day - dayOf(year, 1, 1)) / (isLeapYear(year) ? 366 : 365);
  const from = civil(start).year;
  const to = civil(end).year;
  return to - from + intoYear(end, to) - intoYear(start, from);
}

export const ACT_360: DayCount = new Actual(360);
export const ACT_365: DayCount = new Actual(365);

export const DAY_COUNTS: readonly DayCount[] = [
  ACT_360,
  ACT_365,
  new Actual(364),
  { name: "ACT/ACT", daysInYear: 365, fraction: isdaYears },
  { name: "30/360", daysInYear: 360, fraction: (start, end) => bondBasisDays(start, end) / 360 },
  { name: "30E/360", daysInYear: 360, fraction: (start, end) => europeanDays(start, end) / 360 },
  { name: "30U/360", daysInYear: 360, fraction: (start, end) => usDays(start, end) / 360 },
];
