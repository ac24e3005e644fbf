import { BASIS_POINT } from "../market/compounding";
import { findRoot } from "../math/roots";
import { fail } from "../messages";
import { addMonths, isMonthEnd, iso, type Day } from "../time/day";
import { excelDays, type ExcelBasis } from "../time/excelBasis";
import type { Payment } from "./flows";

/** Coupons every so many days on ACT/360, as Mexico's bonds pay, or so many a year, as Excel has them. */
export type CouponRule = { readonly days: number } | { readonly perYear: 1 | 2 | 4; readonly basis: ExcelBasis };

export const BONO_M: CouponRule = { days: 182 };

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
  /** The length of a coupon period, in years. */
  readonly period: number;
  /** The share of a period until the next coupon. */
  readonly lead: number;
  /** Excel's PRICE discounts a last period with simple interest. */
  readonly isSimple: boolean;
}

/** The coupon date on or before settlement, then every later one. */
function couponDates({ settlement, maturity, rule }: BondDetails): Day[] {
  const back = (count: number) =>
    "days" in rule
      ? maturity - count * rule.days
      : addMonths(maturity, (-12 * count) / rule.perYear, isMonthEnd(maturity));
  const dates = [maturity];
  while (dates[dates.length - 1] > settlement) dates.push(back(dates.length));
  return dates.reverse();
}

function elapsedShare({ settlement, rule }: BondDetails, previous: Day, next: Day): number {
  if ("days" in rule || rule.basis === 1) return (settlement - previous) / (next - previous);
  return (excelDays(previous, settlement, rule.basis) * rule.perYear) / (rule.basis === 3 ? 365 : 360);
}

export function makeBond(terms: BondDetails): Bond {
  const { settlement, maturity, rule, redemption } = terms;
  if (maturity <= settlement) fail("bondMatured", { maturity: iso(maturity), settlement: iso(settlement) });
  const [previous, ...dates] = couponDates(terms);
  const period = "days" in rule ? rule.days / 360 : 1 / rule.perYear;
  const coupon = 100 * terms.coupon * period;
  const elapsed = elapsedShare(terms, previous, dates[0]);
  return {
    flows: dates.map((date) => ({ date, amount: coupon + (date === maturity ? redemption : 0) })),
    accrued: coupon * elapsed,
    period,
    lead: 1 - elapsed,
    isSimple: dates.length === 1 && "perYear" in rule,
  };
}

/** One for each flow, at the yield compounded once a period. */
function compoundDiscounts({ flows, period, lead }: Bond, bondYield: number): number[] {
  const growth = 1 + bondYield * period;
  if (!(growth > 0)) fail("yieldTooLow");
  let factor = growth ** (1 - lead);
  return flows.map(() => (factor /= growth));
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

export function yieldOf(bond: Bond, clean: number): number {
  const dirty = clean + bond.accrued;
  const search = { guess: 0.08, step: 1e-3, lower: -0.999999 / bond.period, upper: 1e6, tolerance: 1e-16 };
  return findRoot((trial) => Math.log(dirtyPrice(bond, trial) / dirty), search) ?? fail("noYield", { price: clean });
}

/** The mean of `measure` over the flows' times in years, weighted by present value. */
function weightedMean(bond: Bond, bondYield: number, measure: (years: number) => number): number {
  let total = 0;
  let price = 0;
  compoundDiscounts(bond, bondYield).forEach((factor, k) => {
    price += factor * bond.flows[k].amount;
    total += factor * bond.flows[k].amount * measure((bond.lead + k) * bond.period);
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
    years: (bond.lead + k) * bond.period,
    amount,
    discountFactor: factors[k],
    value: amount * factors[k],
  }));
}
