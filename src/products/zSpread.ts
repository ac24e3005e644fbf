import { logGrowth, type RateBasis } from "../market/compounding";
import { zeroRate, type Curve } from "../market/curve";
import { findRoot } from "../math/roots";
import { fail, shown } from "../messages";
import type { Day } from "../time/day";
import type { Bond } from "./bond";

/** The discount factor with `spread` added to the curve's zero rate. */
export function spreadDiscount(curve: Curve, day: Day, spread: number, basis: RateBasis): number {
  const years = basis.dayCount.fraction(curve.date, day);
  return years > 0 ? Math.exp(-logGrowth(zeroRate(curve, day, basis) + spread, years, basis)) : curve.discount(day);
}

/** Clean, per 100. */
export function priceOnCurve(bond: Bond, curve: Curve, spread: number, basis: RateBasis): number {
  return bond.flows.reduce(
    (price, { date, amount }) => price + amount * spreadDiscount(curve, date, spread, basis),
    -bond.accrued,
  );
}

/** The spread at which `priceAt` gives the price. */
export function spreadFor(priceAt: (spread: number) => number, price: number): number {
  const search = { guess: 0, step: 1e-3, lower: -1, upper: 100, tolerance: 1e-15 };
  return findRoot((spread) => priceAt(spread) / price - 1, search) ?? fail("noYield", { price: shown(price) });
}

export function zSpreadOf(bond: Bond, curve: Curve, price: number, basis: RateBasis): number {
  return spreadFor((spread) => priceOnCurve(bond, curve, spread, basis), price);
}
