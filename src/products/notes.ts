import { logGrowth, type RateBasis } from "../market/compounding";
import { zeroRate, type Curve } from "../market/curve";
import { findRoot } from "../math/roots";
import { fail, shown } from "../messages";
import type { Day } from "../time/day";
import type { Bond } from "./bond";
import { evaluate } from "./flows";
import { emitInterest, notionalFlows, paymentDate, unpaidPeriods, type Leg } from "./leg";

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

/** A floating-rate note with accrued interest. Each period discounts at the curve's forward rate plus `margin`. */
export function floaterValue(leg: Leg, margin: number): number {
  const curve = leg.discount;
  const principal = notionalFlows(leg, false);
  // A note that is yet to be issued is priced for its issue date.
  let value = 0;
  let factor = 1;
  let reached = Math.max(curve.date, leg.schedule[0]);
  const discountTo = (day: Day) => {
    if (day > reached)
      factor /= curve.discount(reached) / curve.discount(day) + margin * leg.dayCount.fraction(reached, day);
    reached = Math.max(reached, day);
    return factor;
  };
  for (const period of unpaidPeriods(leg)) {
    const payment = paymentDate(leg, period);
    const interest = evaluate((sink) => emitInterest(leg, sink, period, period + 1)).amount;

    value += discountTo(payment) * (interest + (principal.find(({ date }) => date === payment)?.amount ?? 0));
  }
  return value;
}
