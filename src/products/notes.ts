import { refuseWith } from "../checks/conflicts";
import { is } from "../checks/is";
import { fail } from "../messages";
import type { Day } from "../time/day";
import { CAP, capTrade, checkFloorBelowCap, optionLeg, type CapTerms } from "./cap";
import { FLOATING_LEG_FIELDS, floatingLegOf, type FloatingLegTerms } from "./floatingLeg";
import { combine, evaluate } from "./flows";
import { accruedInterest, asBond, emitInterest, notionalFlows, paymentDate, unpaidPeriods, type Leg } from "./leg";
import { checkPerPeriod, inPeriod, type PerPeriod } from "./perPeriod";
import { curvesIn, type Product, type TradeCurves } from "./product";
import { loanLegs, type TradeLeg } from "./tradeLegs";

/** The least and the most that a loan's rate can be. */
export interface RateLimits extends Pick<CapTerms, "volatility"> {
  readonly floor?: PerPeriod;
  readonly cap?: PerPeriod;
  /** They bound the index alone by default, and with `total` the index plus the spread. */
  readonly on?: "index" | "total";
}

/** A floating-rate note or loan. */
export interface NoteTerms extends FloatingLegTerms {
  readonly type: "frn";
  /** In business days, and 0 by default. The conventions' own lag is that of the market's swaps. */
  readonly paymentLag?: number;
  readonly limits?: RateLimits;
}

function withOwnLag(terms: NoteTerms): NoteTerms {
  return { ...terms, conventions: { ...terms.conventions, paymentLag: terms.paymentLag ?? 0 } };
}

export const noteLeg = (terms: NoteTerms, curves: TradeCurves): Leg => floatingLegOf(withOwnLag(terms), curves);

/** The lender holds the floor, and has written the cap. Both are options on the index, whose volatility is quoted. */
export function limitOptionsOf(note: NoteTerms, curves: TradeCurves): CapTerms[] {
  if (!note.limits) return [];
  const { floor, cap, on, volatility } = note.limits;
  if (floor !== undefined && cap !== undefined) checkFloorBelowCap(floor, cap);
  const { schedule, rate: spread } = noteLeg(note, curves);
  const onIndex = (limit: PerPeriod) => {
    const limits = checkPerPeriod("strike", limit, schedule);
    if (on !== "total") return limits;
    return schedule.slice(1).map((_, period) => inPeriod(limits, period) - inPeriod(spread, period));
  };
  const leg = { ...withOwnLag(note), spread: 0, volatility };
  const borrower = note.side === "buy" ? "sell" : "buy";
  return [
    ...(floor === undefined ? [] : [{ ...leg, type: "floor", strike: onIndex(floor) } as const]),
    ...(cap === undefined ? [] : [{ ...leg, type: "cap", strike: onIndex(cap), side: borrower } as const]),
  ];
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
  refuseWith(terms, ["limits"], "notePrice");
  const leg = noteLeg({ ...terms, side: "buy" }, curves);
  const face = inPeriod(leg.notional, unpaidPeriods(leg)[0] ?? fail("nothingLeft")) || fail("nothingLeft");
  const accrued = price === "dirty" ? 0 : accruedInterest(leg);
  return (margin) => (floaterValue(leg, margin) - accrued) * (100 / face);
}

export const NOTE: Product<NoteTerms> = {
  fields: {
    ...FLOATING_LEG_FIELDS,
    type: is.oneOf(["frn"]),
    paymentLag: is.optional(is.whole(0, 30)),
    limits: is.optional(
      is.only<RateLimits>({
        floor: is.optional(CAP.fields.strike),
        cap: is.optional(CAP.fields.strike),
        on: is.optional(is.oneOf(["index", "total"])),
        volatility: CAP.fields.volatility,
      }),
    ),
  },
  resolve(terms, market) {
    const curves = curvesIn(market, terms);
    return combine(
      asBond(noteLeg(terms, curves)),
      ...limitOptionsOf(terms, curves).map((limit) => capTrade(limit, curves)),
    );
  },
  legs(terms, market) {
    const curves = curvesIn(market, terms);
    const limits = limitOptionsOf(terms, curves).map((limit): TradeLeg => ({
      ...optionLeg(limit, curves),
      kind: "floating",
    }));
    return [...loanLegs(noteLeg(terms, curves)), ...limits];
  },
};
