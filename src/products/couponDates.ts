import { fail } from "../messages";
import { Calendar, calendarOf, type Roll } from "../time/calendar";
import { addMonths, isMonthEnd, iso, THURSDAY, weekdayFrom, type Day } from "../time/day";
import type { ExcelBasis } from "../time/excelBasis";

/** Coupons every so many days on ACT/360, as Mexico's bonds pay, or so many a year, as Excel has them. */
export type CouponRule = ({ readonly days: number } | { readonly perYear: 1 | 2 | 4; readonly basis: ExcelBasis }) &
  OddTerms;

export interface OddTerms {
  /** The first coupon accrues from this day. */
  readonly issue?: Day;
  /** The first coupon's date, unrolled. By default it is the first after the issue. */
  readonly first?: Day;
  /** How a date moves off a holiday. By default only a Bono M's do, to the day before. */
  readonly roll?: Roll;
  /** Mexico's by default. */
  readonly calendar?: Calendar;
}

const BONO_DAYS = 182;

export const BONO_M: CouponRule = { days: BONO_DAYS };

/** The Thursday that a Bono M or a Udibono falls due on. A Wednesday before a holiday was moved from it. */
function bonoThursday(maturity: Day): Day | undefined {
  const thursday = weekdayFrom(maturity, THURSDAY);
  return maturity === thursday || maturity === calendarOf("mexico").preceding(thursday) ? thursday : undefined;
}

/** The regular dates of a bond, carried on before its issue and past its maturity. */
export interface CouponGrid {
  /** Unrolled. Count 0 is the anchor. */
  at(count: number): Day;
  /** The count of the last date that is not after the day. */
  countAt(day: Day): number;
  /** The day on which a date's interest is paid. */
  paidOn(day: Day): Day;
}

function gridFrom(anchor: Day, rule: CouponRule, roll: Roll): CouponGrid {
  const { calendar = calendarOf("mexico") } = rule;
  const toMonthEnd = "perYear" in rule && isMonthEnd(anchor);
  const at = (count: number) =>
    "days" in rule ? anchor + count * rule.days : addMonths(anchor, (12 * count) / rule.perYear, toMonthEnd);
  const countAt = (day: Day) => {
    let count = Math.floor((day - anchor) / ("days" in rule ? rule.days : 365.25 / rule.perYear)) + 1;
    while (at(count) > day) count--;
    return count;
  };
  return { at, countAt, paidOn: (day) => calendar.roll(day, roll) };
}

/** It runs back from the maturity, unless the first coupon is off that grid, and then forward from that coupon. */
export function couponGrid(maturity: Day, rule: CouponRule): CouponGrid {
  const isGovernment = "days" in rule && rule.days === BONO_DAYS && (rule.roll ?? "preceding") === "preceding";
  const thursday = isGovernment ? bonoThursday(maturity) : undefined;
  // Other paper has its own rule for holidays, which its dates do not tell.
  const { first, issue, roll = thursday === undefined ? "none" : "preceding" } = rule;
  const backward = gridFrom(thursday ?? maturity, rule, roll);
  const holds = (grid: CouponGrid, day: Day) =>
    [0, 1].some((ahead) => grid.paidOn(grid.at(grid.countAt(day) + ahead)) === grid.paidOn(day));
  if (first !== undefined) return holds(backward, first) ? backward : gridFrom(first, rule, roll);
  // A maturity that was itself moved is on the issue's grid.
  const forward = issue === undefined || roll === "none" ? undefined : gridFrom(issue, rule, roll);
  return forward && holds(forward, maturity) && !holds(backward, issue!) ? forward : backward;
}

/** The day on which the principal is paid. */
export function redemptionDate(maturity: Day, rule: CouponRule): Day {
  return couponGrid(maturity, rule).paidOn(maturity);
}

/**
 * The start of the period that holds the settlement, then every later coupon date. A bond that counts days accrues
 * between the days on which it pays. One that pays so many times a year accrues between unrolled dates.
 */
export function couponDates(settlement: Day, maturity: Day, rule: CouponRule): Day[] {
  const { issue, first } = rule;
  if (first !== undefined && issue === undefined && settlement < first)
    fail("optionNeeds", { option: "first", needed: "issue" });
  if (issue !== undefined && issue > settlement)
    fail("notYetIssued", { issue: iso(issue), settlement: iso(settlement) });
  if (first !== undefined && (first <= issue! || first > maturity)) fail("firstCouponOutside", { first: iso(first) });
  const grid = couponGrid(maturity, rule);
  const accruesTo = "days" in rule ? grid.paidOn : (day: Day) => day;
  const earliest = first === undefined ? (issue ?? -Infinity) + 1 : accruesTo(first);
  const dates = [accruesTo(maturity)];
  for (let count = grid.countAt(maturity); dates[dates.length - 1] > settlement; count--) {
    const date = accruesTo(grid.at(count));
    if (grid.paidOn(date) < grid.paidOn(dates[dates.length - 1])) dates.push(date < earliest ? issue! : date);
  }
  return dates.reverse();
}
