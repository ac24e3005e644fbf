import { BASIS_POINT } from "../market/compounding";
import { range, sum } from "../math/arrays";
import { findRoot } from "../math/roots";
import { fail } from "../messages";
import { iso, type Day } from "../time/day";
import { ACT_360 } from "../time/dayCount";
import { excelDays, type ExcelBasis } from "../time/excelBasis";
import { couponDates, couponGrid, type CouponRule } from "./couponDates";
import type { Payment } from "./flows";

export { BONO_M, type CouponRule } from "./couponDates";

/** What Excel's bond functions take. */
export interface BondDetails {
  readonly settlement: Day;
  readonly maturity: Day;
  readonly coupon: number;
  /** Per 100 of face value. */
  readonly redemption: number;
  readonly rule: CouponRule;
}

/** What is left of a bond, per 100 of face value. */
export interface Bond {
  readonly flows: readonly Payment[];
  readonly accrued: number;
  /** The length of a regular coupon period, in years. */
  readonly period: number;
  /** The share of a period until the next coupon. */
  readonly lead: number;
  /** The periods from settlement to each flow. */
  readonly periodsAway: readonly number[];
  /** Excel's PRICE discounts a last period with simple interest. */
  readonly isSimple: boolean;
  /** Where Excel's YIELD counts the days otherwise than its PRICE does: the bond as YIELD has it. */
  readonly forYield?: Bond;
}

/** Each coupon pays its actual days, so a holiday that shortens one lengthens the next. */
function bondOnActualDays({ settlement, coupon, redemption }: BondDetails, dates: readonly Day[], days: number): Bond {
  const interest = (from: Day, to: Day) => 100 * coupon * ACT_360.fraction(from, to);
  const payments = dates.slice(1);
  const periodsAway = payments.map((date) => (date - settlement) / days);
  return {
    flows: payments.map((date, k) => ({
      date,
      amount: interest(dates[k], date) + (k === payments.length - 1 ? redemption : 0),
    })),
    accrued: interest(dates[0], settlement),
    period: days / ACT_360.daysInYear,
    lead: periodsAway[0],
    periodsAway,
    isSimple: false,
  };
}

function periodDays(start: Day, end: Day, perYear: number, basis: ExcelBasis): number {
  return basis === 1 ? end - start : (basis === 3 ? 365 : 360) / perYear;
}

/** Equal coupons, a whole period apart. */
function bondAsInExcel(terms: BondDetails, dates: readonly Day[], perYear: number, basis: ExcelBasis): Bond {
  const [previous, ...payments] = dates;
  const period = 1 / perYear;
  const coupon = 100 * terms.coupon * period;

  const elapsed = excelDays(previous, terms.settlement, basis) / periodDays(previous, payments[0], perYear, basis);
  const lead = 1 - elapsed;
  return {
    flows: payments.map((date) => ({ date, amount: coupon + (date === terms.maturity ? terms.redemption : 0) })),
    accrued: coupon * elapsed,
    period,
    lead,
    periodsAway: payments.map((_, k) => lead + k),
    isSimple: payments.length === 1,
  };
}

/** An odd period pays its share of each regular period that it spans, as Excel's ODDFPRICE counts them. */
function bondWithOddPeriods(terms: BondDetails, dates: readonly Day[], perYear: number, basis: ExcelBasis): Bond {
  const { at, countAt } = couponGrid(terms.maturity, terms.rule);
  const shareOf = (count: number, from: Day, to: Day) => {
    const start = Math.max(from, at(count));
    const end = Math.min(to, at(count + 1));
    const isWhole = start === at(count) && end === at(count + 1);
    return isWhole ? 1 : excelDays(start, end, basis) / periodDays(at(count), at(count + 1), perYear, basis);
  };
  const periodsIn = (from: Day, to: Day) =>
    sum(range(countAt(to) - countAt(from) + 1).map((k) => shareOf(countAt(from) + k, from, to)));
  const coupon = (100 * terms.coupon) / perYear;
  const payments = dates.slice(1);
  const regularStart = at(countAt(terms.settlement));
  const periodsAway = payments.map((date) => periodsIn(regularStart, date) - periodsIn(regularStart, terms.settlement));
  return {
    flows: payments.map((date, k) => ({
      date,
      amount: coupon * periodsIn(dates[k], date) + (date === terms.maturity ? terms.redemption : 0),
    })),
    accrued: coupon * periodsIn(dates[0], terms.settlement),
    period: 1 / perYear,
    lead: periodsAway[0],
    periodsAway,
    isSimple: payments.length === 1 && periodsAway[0] <= 1,
  };
}

function bondByMonths(terms: BondDetails, dates: readonly Day[], perYear: number, basis: ExcelBasis): Bond {
  const { at, countAt, paidOn } = couponGrid(terms.maturity, terms.rule);
  const firstCount = countAt(dates[0]);
  const isRegular = dates.every((date, k) => date === at(firstCount + k));
  const bond = (isRegular ? bondAsInExcel : bondWithOddPeriods)(terms, dates, perYear, basis);
  if (!terms.rule.roll) return bond;
  // A payment that is moved earns no more and no less, and the yield takes it on its own date.
  return {
    ...bond,
    flows: bond.flows.map(({ date, amount }) => ({ date: Math.max(paidOn(date), terms.settlement + 1), amount })),
  };
}

export function makeBond(terms: BondDetails): Bond {
  const { settlement, maturity, rule } = terms;
  const dates = couponDates(settlement, maturity, rule);
  if (dates.length === 1) fail("bondMatured", { maturity: iso(dates[0]), settlement: iso(settlement) });
  if ("days" in rule) return bondOnActualDays(terms, dates, rule.days);
  const bond = bondByMonths(terms, dates, rule.perYear, rule.basis);
  // In a last period on actual/360 or actual/365, YIELD takes the period's actual length.
  const differsInYield = bond.isSimple && (rule.basis === 2 || rule.basis === 3);
  return differsInYield ? { ...bond, forYield: bondByMonths(terms, dates, rule.perYear, 1) } : bond;
}

/** One for each flow, at the yield compounded once a period. */
function compoundDiscounts({ period, periodsAway }: Bond, bondYield: number): number[] {
  const growth = 1 + bondYield * period;
  if (!(growth > 0)) fail("yieldTooLow");
  const logGrowth = Math.log(growth);
  return periodsAway.map((periods) => Math.exp(-periods * logGrowth));
}

function yieldDiscounts(bond: Bond, bondYield: number): number[] {
  const compound = compoundDiscounts(bond, bondYield);
  return bond.isSimple ? [1 / (1 + bondYield * bond.period * bond.lead)] : compound;
}

export function dirtyPrice(bond: Bond, bondYield: number): number {
  return yieldDiscounts(bond, bondYield).reduce((price, factor, k) => price + factor * bond.flows[k].amount, 0);
}

export function cleanPrice(bond: Bond, bondYield: number): number {
  return dirtyPrice(bond, bondYield) - bond.accrued;
}

/** The inverse of `cleanPrice`. */
export function yieldOf(bond: Bond, clean: number): number {
  const dirty = clean + bond.accrued;
  const search = { guess: 0.08, step: 1e-3, lower: -0.999999 / bond.period, upper: 1e6, tolerance: 1e-16 };
  return findRoot((trial) => Math.log(dirtyPrice(bond, trial) / dirty), search) ?? fail("noYield", { price: clean });
}

/** As Excel's YIELD gives it, which is not always the inverse of its PRICE. */
export function quotedYield(bond: Bond, clean: number): number {
  return yieldOf(bond.forYield ?? bond, clean);
}

/** The mean of `measure` over the flows' times in years, weighted by present value. */
function weightedMean(bond: Bond, bondYield: number, measure: (years: number) => number): number {
  let total = 0;
  let price = 0;
  compoundDiscounts(bond, bondYield).forEach((factor, k) => {
    price += factor * bond.flows[k].amount;
    total += factor * bond.flows[k].amount * measure(bond.periodsAway[k] * bond.period);
  });
  return total / price;
}

export function macaulayDuration(bond: Bond, bondYield: number): number {
  return weightedMean(bond, bondYield, (years) => years);
}

export function modifiedDuration(bond: Bond, bondYield: number): number {
  return macaulayDuration(bond, bondYield) / (1 + bondYield * bond.period);
}

/** The dirty price's second derivative in the yield, over that price. In years squared. */
export function convexity(bond: Bond, bondYield: number): number {
  if (bond.isSimple) return 2 * (bond.lead * bond.period * yieldDiscounts(bond, bondYield)[0]) ** 2;
  return weightedMean(bond, bondYield, (years) => years * (years + bond.period)) / (1 + bondYield * bond.period) ** 2;
}

/** The change in the price when the yield rises by one basis point. */
export function bondDv01Of(bond: Bond, bondYield: number): number {
  return cleanPrice(bond, bondYield + BASIS_POINT) - cleanPrice(bond, bondYield);
}

/** Each flow with its time in years, and its discount factor and value at the yield. */
export function discountedFlows(bond: Bond, bondYield: number) {
  const factors = yieldDiscounts(bond, bondYield);
  return bond.flows.map(({ date, amount }, k) => ({
    date,
    years: bond.periodsAway[k] * bond.period,
    amount,
    discountFactor: factors[k],
    value: amount * factors[k],
  }));
}
