import type { Conventions } from "../market/conventions";
import type { Curve } from "../market/curve";
import { NO_FIXINGS, type Fixings } from "../market/fixings";
import { fail } from "../messages";
import type { Volatility } from "../models/volatility";
import { iso, type Day } from "../time/day";
import { buildSchedule, type Schedule } from "../time/schedule";
import { termLabel, timesInto, type Tenor } from "../time/term";
import { FloatingIndex } from "./floatingIndex";
import { knownFlows, presentValue, TODAY, type Payment, type Trade } from "./flows";
import { emitInterest, interestOf, type Deferral, type Leg, type LegTerms, type PerPeriod } from "./leg";

/** What happens to the fixed rate. */
export type Side = "pay" | "receive";

export interface DeferralTerms {
  readonly payment: Tenor | "end";
  readonly compounding: Deferral["compounding"];
}

export interface SwapTerms {
  readonly conventions: Conventions;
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
}

export interface SwapMarket {
  readonly curve: Curve;
  /** By default, the one that `curve` was built on, else `curve` itself. */
  readonly discount?: Curve;
  readonly fixings?: Fixings;
  readonly volatility?: Volatility;
  /** Makes the fixed leg float on this index, with the fixed rate as its spread. */
  readonly otherIndex?: FloatingIndex;
}

export interface Swap {
  readonly fixed: Leg;
  readonly floating: Leg;
  readonly fee?: Payment;
}

export function signOf(side: Side): number {
  return side === "receive" ? 1 : -1;
}

/** Cells below the last period may be blank, which some platforms send as 0. */
function fits(values: readonly number[], periods: number): boolean {
  return values.length >= periods && values.every((value, i) => i < periods || value === 0);
}

export function checkPerPeriod(name: string, values: PerPeriod, schedule: Schedule): PerPeriod {
  const periods = schedule.length - 1;
  if (typeof values === "number" || fits(values, periods)) return values;
  return fail("perPeriodCount", { name, count: values.length, periods });
}

/** A column may follow either leg's periods, as long as the notional never changes inside a period of the other. */
function notionalOn(own: Schedule, other: Schedule, notional: PerPeriod): PerPeriod {
  if (typeof notional === "number" || own === other) return checkPerPeriod("notional", notional, own);
  const followsOther =
    fits(notional, other.length - 1) && (!fits(notional, own.length - 1) || other.length > own.length);
  if (!followsOther) return checkPerPeriod("notional", notional, own);
  return own.slice(1).map((end, period) => {
    const overlapping = notional.filter((_, i) => other[i] < end && other[i + 1] > own[period]);
    if (new Set(overlapping).size !== 1) fail("notionalInsidePeriod", { start: iso(own[period]), end: iso(end) });
    return overlapping[0];
  });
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
  return {
    fixed: {
      schedule: fixedDates,
      sign,
      notional: notionalOn(fixedDates, floatDates, terms.notional),
      rate: checkPerPeriod("rate", terms.rate, fixedDates),
      dayCount: conventions.fixedDayCount,
      conventions,
      deferral: deferralOf(terms.fixedDeferral, fixedFrequency),
    },
    floating: {
      schedule: floatDates,
      sign: -sign,
      notional: notionalOn(floatDates, fixedDates, terms.notional),
      rate: checkPerPeriod("spread", terms.spread ?? 0, floatDates),
      dayCount: conventions.floatDayCount,
      conventions,
      deferral: deferralOf(terms.floatDeferral, floatFrequency),
    },
  };
}

/** Spelt out, not spread, so that every leg has one layout and books stay fast. */
export function onCurves(terms: LegTerms, discount: Curve, index?: FloatingIndex): Leg {
  const { schedule, sign, notional, rate, dayCount, conventions, deferral } = terms;
  return { schedule, sign, notional, rate, dayCount, conventions, deferral, discount, index };
}

export function makeSwap(terms: SwapTerms, market: SwapMarket): Swap {
  const { curve, discount = curve.discounting, fixings = NO_FIXINGS, otherIndex } = market;
  const { fixed, floating } = swapLegTerms(terms);
  const index = new FloatingIndex(curve.projecting, terms.conventions, fixings, market.volatility);
  return {
    fixed: onCurves(fixed, discount, otherIndex),
    floating: onCurves(floating, discount, index),
    fee: terms.fee && { amount: terms.fee.amount, date: terms.fee.date ?? fixed.schedule[0] },
  };
}

export function swapTrade({ fixed, floating, fee }: Swap): Trade {
  return (sink) => {
    emitInterest(fixed, sink);
    emitInterest(floating, sink);
    if (fee) knownFlows(fixed.discount, [fee])(sink);
  };
}

/** The present value of one unit of rate on the leg, before any compounding. */
export function annuity(leg: Leg, scenario = TODAY): number {
  const deferral = leg.deferral && { ...leg.deferral, compounding: "none" as const };
  return presentValue(interestOf(onCurves({ ...leg, rate: 1, deferral }, leg.discount)), scenario);
}
