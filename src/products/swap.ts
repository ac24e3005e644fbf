import { checkDiscounts, type Curve } from "../market/curve";
import { NO_FIXINGS } from "../market/fixings";
import { curveOfIndex, fixingsFor, type Market } from "../market/market";
import { fail, within } from "../messages";
import type { Volatility } from "../models/volatility";
import type { Day } from "../time/day";
import { buildSchedule } from "../time/schedule";
import { termLabel, timesInto, type Tenor } from "../time/term";
import { amortizer, type AmortizingTerms } from "./amortization";
import { FloatingIndex } from "./floatingIndex";
import { knownFlows, type Payment, type Trade } from "./flows";
import { accruedInterest, emitInterest, onCurves, type Deferral, type Leg, type LegTerms } from "./leg";
import { checkPerPeriod, notionalOn, type PerPeriod } from "./perPeriod";
import { curvesIn, signOf, type FloatingTerms, type Side, type TradeCurves } from "./product";
import type { TerminableTerms } from "./termination";
import { interestLeg, knownLeg, type TradeLeg } from "./tradeLegs";

export interface DeferralTerms {
  readonly payment: Tenor | "end";
  readonly compounding: Deferral["compounding"];
}

export interface SwapTerms extends FloatingTerms, AmortizingTerms, TerminableTerms {
  readonly type?: "swap";
  readonly side: Side;
  readonly notional: PerPeriod;
  readonly rate: PerPeriod;
  /** Both unrolled. */
  readonly start: Day;
  readonly end: Day;
  /** Over the floating rate. */
  readonly spread?: PerPeriod;
  readonly fixedDeferral?: DeferralTerms;
  readonly floatDeferral?: DeferralTerms;
  /** Received if positive, whatever the side. It falls on the start unless dated. */
  readonly fee?: { readonly amount: number; readonly date?: Day };
  /** Of a rate set in arrears. */
  readonly volatility?: Volatility;
  /** Makes the fixed leg float on this index, with the fixed rate as its spread. */
  readonly other?: Pick<FloatingTerms, "conventions" | "curve">;
}

export interface SwapMarket extends TradeCurves {
  /** The curve and fixings of the terms' `other` index. */
  readonly other?: Pick<TradeCurves, "curve" | "fixings">;
  /** In place of the terms' own. */
  readonly volatility?: Volatility;
  /** In place of `other`: the index of another swap's floating leg. */
  readonly otherIndex?: FloatingIndex;
}

export interface Swap {
  readonly fixed: Leg;
  readonly floating: Leg;
  readonly fee?: Payment;
}

function deferralOf(terms: DeferralTerms | undefined, frequency: Tenor): Deferral | undefined {
  if (!terms) return undefined;
  const { payment, compounding } = terms;
  if (payment === "end") return { periods: Infinity, compounding };
  const periods = timesInto(frequency, payment);
  if (!periods) fail("paymentNotMultiple", { payment: termLabel(payment), frequency: termLabel(frequency) });
  return { periods, compounding };
}

export function swapLegTerms(terms: SwapTerms): { fixed: LegTerms; floating: LegTerms } {
  const { conventions, start, end } = terms;
  const { fixedFrequency, floatFrequency } = conventions;
  const fixedDates = buildSchedule(start, end, fixedFrequency, conventions);
  const isShared = fixedFrequency === floatFrequency || timesInto(fixedFrequency, floatFrequency) === 1;
  const floatDates = isShared ? fixedDates : buildSchedule(start, end, floatFrequency, conventions);
  const sign = signOf(terms.side);
  const amortized =
    terms.amortization &&
    amortizer(terms.amortization, [
      { schedule: floatDates, dayCount: conventions.floatDayCount },
      { schedule: fixedDates, dayCount: conventions.fixedDayCount },
    ]);
  return {
    fixed: {
      schedule: fixedDates,
      sign,
      notional: amortized?.(terms.notional, fixedDates) ?? notionalOn(fixedDates, floatDates, terms.notional),
      rate: checkPerPeriod("rate", terms.rate, fixedDates),
      dayCount: conventions.fixedDayCount,
      conventions,
      deferral: deferralOf(terms.fixedDeferral, fixedFrequency),
    },
    floating: {
      schedule: floatDates,
      sign: -sign,
      notional: amortized?.(terms.notional, floatDates) ?? notionalOn(floatDates, fixedDates, terms.notional),
      rate: checkPerPeriod("spread", terms.spread ?? 0, floatDates),
      dayCount: conventions.floatDayCount,
      conventions,
      deferral: deferralOf(terms.floatDeferral, floatFrequency),
    },
  };
}

function otherIndexOf({ other }: SwapTerms, market: SwapMarket): FloatingIndex | undefined {
  if (!other && !market.other) return market.otherIndex;
  if (!other || !market.other)
    return fail("optionNeeds", { option: "other", needed: other ? "market.other" : "terms.other" });
  const { curve, fixings = NO_FIXINGS } = market.other;
  within("otherCurve", () => checkDiscounts(curve, market.curve.date, market.curve.spec.conventions.currency));
  return new FloatingIndex(curve.projecting, other.conventions, fixings, { hindsight: market.hindsight });
}

export function swapOn(terms: SwapTerms, discount: Curve, index: FloatingIndex, otherIndex?: FloatingIndex): Swap {
  const { fixed, floating } = swapLegTerms(terms);
  return {
    fixed: onCurves(fixed, discount, otherIndex),
    floating: onCurves(floating, discount, index),
    fee: terms.fee && { amount: terms.fee.amount, date: terms.fee.date ?? fixed.schedule[0] },
  };
}

export function makeSwap(terms: SwapTerms, market: SwapMarket): Swap {
  const {
    curve,
    discount = curve.discounting,
    fixings = NO_FIXINGS,
    volatility = terms.volatility,
    hindsight,
  } = market;
  checkDiscounts(discount, curve.date, curve.spec.conventions.currency);
  if (terms.volatility && terms.conventions.floating !== "arrears")
    fail("optionNeeds", { option: "vol", needed: "floating=arrears" });
  const index = new FloatingIndex(curve.projecting, terms.conventions, fixings, { volatility, hindsight });
  return swapOn(terms, discount, index, otherIndexOf(terms, market));
}

export function swapTrade({ fixed, floating, fee }: Swap): Trade {
  return (sink) => {
    emitInterest(fixed, sink);
    emitInterest(floating, sink);
    if (fee) knownFlows(fixed.discount, [fee])(sink);
  };
}

export function legsOfSwap({ fixed, floating, fee }: Swap): TradeLeg[] {
  return [
    interestLeg(fixed, fixed.index ? "other" : "fixed"),
    interestLeg(floating),
    knownLeg("other", fixed.discount, fee ? [fee] : []),
  ];
}

export function swapAccruedInterest({ fixed, floating }: Swap): number {
  return accruedInterest(fixed) + accruedInterest(floating);
}

export function swapMarketIn(market: Market, terms: SwapTerms): SwapMarket {
  const curve = terms.other && curveOfIndex(market, terms.other.conventions, terms.other.curve);
  return { ...curvesIn(market, terms), other: curve && { curve, fixings: fixingsFor(market) } };
}
