import type { Conventions } from "../market/conventions";
import { checkDiscounts, currencyOf, type Curve } from "../market/curve";
import { NO_FIXINGS } from "../market/fixings";
import { curveNamed, curveOfIndex, fixingsFor, type Market } from "../market/market";
import { fail, within } from "../messages";
import type { Volatility } from "../models/volatility";
import type { VolatilityTerms } from "../models/volatilityTable";
import type { Day } from "../time/day";
import { buildSchedule } from "../time/schedule";
import { termLabel, timesInto, type Tenor } from "../time/term";
import { amortizer, type AmortizingTerms } from "./amortization";
import { SwapRateIndex, type ConstantMaturity } from "./constantMaturity";
import { FloatingIndex, type RateAdjustment } from "./floatingIndex";
import { knownFlows, type Payment, type Trade } from "./flows";
import { accruedInterest, emitInterest, onCurves, type Deferral, type Leg, type LegTerms } from "./leg";
import { checkPerPeriod, notionalOn, type PerPeriod } from "./perPeriod";
import { curvesIn, signOf, type FloatingTerms, type Side, type TradeCurves } from "./product";
import { inArrears, quantoOf, type QuantoTerms } from "./rateAdjustments";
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
  /** Of a rate set in arrears, a swap rate, or a rate of another currency. */
  readonly volatility?: VolatilityTerms;
  readonly constantMaturity?: ConstantMaturity;
  /** Lets one leg float on an index of another currency than the discount curve's, in which both legs pay. */
  readonly quanto?: QuantoTerms;
  /** Makes the fixed leg float on this index, with the fixed rate as its spread. */
  readonly other?: Pick<FloatingTerms, "conventions" | "curve">;
}

/** A fixed leg against a plain floating one. */
export type PlainSwapTerms = Omit<
  SwapTerms,
  | "type"
  | "volatility"
  | "constantMaturity"
  | "quanto"
  | "other"
  | "termination"
  | "fee"
  | "fixedDeferral"
  | "floatDeferral"
>;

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

function adjustmentsOf(
  terms: SwapTerms,
  market: SwapMarket,
  own: Conventions,
  paidIn: string,
): RateAdjustment[] | undefined {
  const { volatility = terms.volatility, tables } = market;
  if (!volatility) return undefined;
  const isForeign = terms.quanto && own.currency !== paidIn;
  return [
    ...(own.floating === "arrears" ? [inArrears(volatility, tables)] : []),
    ...(isForeign ? [quantoOf(terms.quanto, own.currency + paidIn, volatility, tables)] : []),
  ];
}

function otherIndexOf(terms: SwapTerms, market: SwapMarket, paidIn: string): FloatingIndex | undefined {
  const { other, quanto } = terms;
  if (!other && !market.other) return market.otherIndex;
  if (!other || !market.other)
    return fail("optionNeeds", { option: "other", needed: other ? "market.other" : "terms.other" });
  const { curve, fixings = NO_FIXINGS } = market.other;
  within("otherCurve", () => checkDiscounts(curve, market.curve.date, quanto ? currencyOf(curve) : paidIn));
  const adjustments = quanto && adjustmentsOf(terms, market, other.conventions, paidIn);
  return new FloatingIndex(curve.projecting, other.conventions, fixings, { adjustments, hindsight: market.hindsight });
}

function checkVolatility(
  { conventions, volatility, constantMaturity, quanto, other }: SwapTerms,
  paidIn: string,
): void {
  if (volatility && conventions.floating !== "arrears" && !constantMaturity && !quanto)
    fail("optionNeeds", { option: "vol", needed: "floating=arrears" });
  if (!volatility && (constantMaturity || quanto))
    fail("optionNeeds", { option: quanto ? "fxvol" : "floating=cms", needed: "vol" });
  if (quanto && constantMaturity) fail("optionConflict", { option: "fxvol", other: "floating=cms" });
  if (quanto && [conventions, other?.conventions].every((each) => (each?.currency ?? paidIn) === paidIn))
    fail("quantoInOneCurrency");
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
  const { curve, discount = curve.discounting, fixings = NO_FIXINGS, hindsight } = market;
  const { conventions, constantMaturity } = terms;
  const paidIn = currencyOf(terms.quanto ? discount : curve);
  checkDiscounts(discount, curve.date, paidIn);
  checkVolatility(terms, paidIn);
  const index = constantMaturity
    ? new SwapRateIndex(constantMaturity, terms.volatility!, conventions, market)
    : new FloatingIndex(curve.projecting, conventions, fixings, {
        adjustments: adjustmentsOf(terms, market, conventions, paidIn),
        hindsight,
      });
  return swapOn(terms, discount, index, otherIndexOf(terms, market, paidIn));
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
  const other = curve && { curve, fixings: fixingsFor(market) };
  if (!terms.quanto || terms.discount === undefined) return { ...curvesIn(market, terms), other };
  const discount = curveNamed(market, terms.discount).discounting;
  return { ...curvesIn(market, { ...terms, discount: undefined }), discount, other };
}
