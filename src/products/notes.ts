import { is } from "../checks/is";
import { withFrequency } from "../market/conventions";
import { fail } from "../messages";
import type { Day } from "../time/day";
import { evaluate } from "./flows";
import { accruedInterest, asBond, emitInterest, notionalFlows, paymentDate, unpaidPeriods, type Leg } from "./leg";
import { inPeriod, type PerPeriod } from "./perPeriod";
import {
  curvesIn,
  FLOATING_FIELDS,
  isHolderSide,
  isNotional,
  type FloatingTerms,
  type HolderSide,
  type Product,
  type TradeCurves,
} from "./product";
import { makeSwap } from "./swap";

/** A floating-rate note or loan. */
export interface NoteTerms extends FloatingTerms {
  readonly type: "frn";
  readonly side: HolderSide;
  readonly notional: PerPeriod;
  /** Over the index. */
  readonly spread?: PerPeriod;
  /** Both unrolled. */
  readonly start: Day;
  readonly end: Day;
  /** In business days, and 0 by default. The conventions' own lag is that of the market's swaps. */
  readonly paymentLag?: number;
}

/** One floating leg, received by the buyer. */
export function floatingLegOf(terms: Omit<NoteTerms, "type" | "paymentLag">, curves: TradeCurves): Leg {
  const { notional, spread, start, end } = terms;
  const conventions = withFrequency(terms.conventions, terms.conventions.floatFrequency);
  const side = terms.side === "buy" ? "pay" : "receive";
  return makeSwap({ conventions, side, notional, rate: 0, spread, start, end }, curves).floating;
}

function noteLeg(terms: NoteTerms, curves: TradeCurves): Leg {
  return floatingLegOf({ ...terms, conventions: { ...terms.conventions, paymentLag: terms.paymentLag ?? 0 } }, curves);
}

/** A floating-rate note with accrued interest. Each period discounts at the curve's forward rate plus `margin`. */
function floaterValue(leg: Leg, margin: number): number {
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

/** The price per 100 of the notional outstanding, against the discount margin. */
export function notePricer(
  terms: NoteTerms,
  curves: TradeCurves,
  price: "clean" | "dirty" = "clean",
): (margin: number) => number {
  const leg = noteLeg({ ...terms, side: "buy" }, curves);
  const face = inPeriod(leg.notional, unpaidPeriods(leg)[0] ?? fail("nothingLeft")) || fail("nothingLeft");
  const accrued = price === "dirty" ? 0 : accruedInterest(leg);
  return (margin) => (floaterValue(leg, margin) - accrued) * (100 / face);
}

export const NOTE: Product<NoteTerms> = {
  fields: {
    ...FLOATING_FIELDS,
    type: is.oneOf(["frn"]),
    side: isHolderSide,
    notional: isNotional,
    spread: is.optional(is.oneOrList(is.spread)),
    start: is.day,
    end: is.day,
    paymentLag: is.optional(is.whole(0, 30)),
  },
  resolve: (terms, market) => asBond(noteLeg(terms, curvesIn(market, terms))),
};
