import { addMonths, civil, dayOf, isLeapYear, type Day } from "./day";
import { days360, europeanDays, isFebruaryEnd } from "./dayCount";

/** Excel's codes: US 30/360, actual/actual, actual/360, actual/365, European 30/360. */
export type ExcelBasis = 0 | 1 | 2 | 3 | 4;

/** Unlike the market's US rule, Excel leaves a 31st alone when the start is the end of February. */
function excelUsDays(start: Day, end: Day): number {
  const from = civil(start);
  const to = civil(end);
  const endsOnThirtieth = (to.day === 31 && from.day >= 30) || (isFebruaryEnd(start) && isFebruaryEnd(end));
  return days360(from, isFebruaryEnd(start) ? 30 : Math.min(from.day, 30), to, endsOnThirtieth ? 30 : to.day);
}

export function excelDays(start: Day, end: Day, basis: ExcelBasis): number {
  if (basis === 0) return excelUsDays(start, end);
  return basis === 4 ? europeanDays(start, end) : end - start;
}

/** Over more than a year it is the mean length of the calendar years touched. */
function actualYearLength(start: Day, end: Day): number {
  const from = civil(start).year;
  const to = civil(end).year;
  if (from === to || end > addMonths(start, 12)) return (dayOf(to + 1, 1, 1) - dayOf(from, 1, 1)) / (to - from + 1);
  const holdsLeapDay = (year: number) => isLeapYear(year) && start <= dayOf(year, 2, 29) && dayOf(year, 2, 29) <= end;
  return holdsLeapDay(from) || holdsLeapDay(to) ? 366 : 365;
}

/** Excel's YEARFRAC, which takes the dates in either order. */
export function excelYearFraction(first: Day, second: Day, basis: ExcelBasis): number {
  const [start, end] = first <= second ? [first, second] : [second, first];
  return excelDays(start, end, basis) / (basis === 1 ? actualYearLength(start, end) : basis === 3 ? 365 : 360);
}
