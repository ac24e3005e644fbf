import { paymentAfter, type Conventions } from "../market/conventions";
import type { Curve } from "../market/curve";
import { range } from "../math/arrays";
import type { Day } from "../time/day";
import type { DayCount } from "../time/dayCount";
import type { Schedule } from "../time/schedule";
import type { FloatingIndex } from "./floatingIndex";
import {
  combine,
  knownFlows,
  presentValue,
  STAYS_PUT,
  TODAY,
  type Dynamics,
  type FlowSink,
  type FlowStream,
  type Payment,
  type ProjectedStep,
  type Scenario,
  type Trade,
} from "./flows";
import { inPeriod, type PerPeriod } from "./perPeriod";

/** Interest that is held back and paid with later periods'. */
export interface Deferral {
  /** Periods to a payment; Infinity pays at the end. */
  readonly periods: number;
  /**
   * What the held interest earns: nothing, the leg's own rate, or a number, which is
   * a rate on a fixed leg and a spread over the index on a floating one.
   */
  readonly compounding: "none" | "own" | number;
}

/** A leg's contract, apart from any curve. */
export interface LegTerms {
  readonly schedule: Schedule;
  /** 1 if it is received, -1 if paid. */
  readonly sign: number;
  readonly notional: PerPeriod;
  /** The fixed rate, or the spread over the index. */
  readonly rate: PerPeriod;
  readonly dayCount: DayCount;
  readonly conventions: Conventions;
  readonly deferral: Deferral | undefined;
}

export interface Leg extends LegTerms {
  readonly discount: Curve;
  readonly index: FloatingIndex | undefined;
}

export function periodCount({ schedule }: Pick<LegTerms, "schedule">): number {
  return schedule.length - 1;
}

/** One past the last period that is paid together with `period`. */
export function paymentGroupEnd(leg: LegTerms, period: number): number {
  if (!leg.deferral) return period + 1;
  const { periods } = leg.deferral;
  return Math.min((Math.floor(period / periods) + 1) * periods, periodCount(leg));
}

export function paymentDate(leg: LegTerms, period: number): Day {
  return paymentAfter(leg.schedule[paymentGroupEnd(leg, period)], leg.conventions);
}

/** The periods whose payment is still to come. A flow paid on the valuation date is gone. */
export function unpaidPeriods(leg: Leg): number[] {
  return range(periodCount(leg)).filter((period) => paymentDate(leg, period) > leg.discount.date);
}

/** The interest of periods `from` to `to`, grown up to `until` (the payment, unless given). */
export function heldInterest(leg: Leg, from: number, to: number, scenario: Scenario, until = Infinity): number {
  const compounding = leg.deferral?.compounding ?? "none";
  const last = compounding === "none" ? to : paymentGroupEnd(leg, from);
  let balance = 0;
  for (let period = from; period < last && leg.schedule[period] < until; period++) {
    const start = leg.schedule[period];
    const end = leg.schedule[period + 1];
    const reached = Math.min(end, until);
    // A compounded or averaged rate accrues as far as it has been observed.
    const isObserved =
      leg.index?.conventions.floating === "compounded" || leg.index?.conventions.floating === "average";
    const index = leg.index?.rate(start, isObserved ? reached : end, scenario, end) ?? 0;
    const rate = inPeriod(leg.rate, period);
    const accrual = leg.dayCount.fraction(start, reached);
    if (compounding !== "none") balance *= 1 + (index + (compounding === "own" ? rate : compounding)) * accrual;
    if (period < to) balance += leg.sign * inPeriod(leg.notional, period) * (index + rate) * accrual;
  }
  return balance;
}

/** Each period's rate earns on its notional and on the interest held before it. */
function compoundingDynamics(leg: Leg, from: number, to: number, scenario: Scenario): Dynamics {
  const { schedule, index } = leg;
  if (!index) return STAYS_PUT();
  const curve = scenario.curve(index.curve);
  const isOvernight = index.conventions.floating === "compounded";
  const last = schedule[paymentGroupEnd(leg, from)];
  const steps: ProjectedStep[] = [];
  let held = 0;
  for (let period = from; period < to; period++) {
    const start = Math.max(schedule[period], curve.date);
    const end = schedule[period + 1];
    const isOpen = isOvernight ? end > curve.date : schedule[period] > index.lastFixedStart;
    const notional = leg.sign * inPeriod(leg.notional, period);
    if (isOpen) steps.push({ start, end, scale: held + notional * (1 + curve.growth(start, last)) });
    held += heldInterest(leg, period, period + 1, scenario);
  }
  const gross = steps.reduce((most, { scale }) => (Math.abs(scale) > Math.abs(most) ? scale : most), 0);
  return {
    kind: "rates",
    gross,
    isOvernight,
    steps: gross ? steps.map((step) => ({ ...step, scale: step.scale / gross })) : [],
  };
}

function emitPeriods(leg: Leg, from: number, to: number, stream: FlowStream): void {
  const { schedule, sign, notional, rate, dayCount, index } = leg;
  const today = leg.discount.date;
  const compounds = leg.deferral !== undefined && leg.deferral.compounding !== "none";
  for (let period = from; period < to; period++) {
    const payment = paymentDate(leg, period);
    if (payment <= today) continue;
    if (compounds) {
      const groupEnd = Math.min(paymentGroupEnd(leg, period), to);
      stream.contingent(
        payment,
        heldInterest.bind(undefined, leg, period, groupEnd),
        compoundingDynamics.bind(undefined, leg, period, groupEnd),
      );
      period = groupEnd - 1;
      continue;
    }
    const start = schedule[period];
    const end = schedule[period + 1];
    const weight = sign * inPeriod(notional, period) * dayCount.fraction(start, end);
    const ownRate = inPeriod(rate, period);
    if (ownRate !== 0) stream.fixed(payment, weight * ownRate);
    if (index) index.emit(start, end, payment, weight, stream);
  }
}

export function emitInterest(leg: Leg, sink: FlowSink, from = 0, to = periodCount(leg)): void {
  emitPeriods(leg, from, to, sink.stream(leg.discount, leg.index?.curve));
}

export function interestOf(leg: Leg): Trade {
  return (sink) => emitInterest(leg, sink);
}

/** As a bond's holder sees it: the notional lent at the start, and each change in it. */
export function notionalFlows(leg: LegTerms, includesStart: boolean): Payment[] {
  const count = periodCount(leg);
  const undeferred = { ...leg, deferral: undefined };
  const outstanding = (period: number) => (period < 0 || period === count ? 0 : inPeriod(leg.notional, period));
  return leg.schedule.flatMap((start, period) => {
    const amount = leg.sign * (outstanding(period - 1) - outstanding(period));
    return amount !== 0 && (period > 0 || includesStart)
      ? [{ date: period ? paymentDate(undeferred, period - 1) : start, amount }]
      : [];
  });
}

/** The leg as a bond: its interest, and its notional lent and repaid. */
export function asBond(leg: Leg, includesStart = true): Trade {
  return combine(interestOf(leg), knownFlows(leg.discount, notionalFlows(leg, includesStart)));
}

/** Interest earned and not yet paid, on the valuation date or on a later one. */
export function accruedInterest(leg: Leg, today = leg.discount.date): number {
  let total = 0;
  for (let from = 0; from < periodCount(leg) && leg.schedule[from] < today; from = paymentGroupEnd(leg, from)) {
    if (paymentDate(leg, from) > today) total += heldInterest(leg, from, paymentGroupEnd(leg, from), TODAY, today);
  }
  return total;
}

/** Spelt out, not spread, so that every leg has one layout and books stay fast. */
export function onCurves(terms: LegTerms, discount: Curve, index?: FloatingIndex): Leg {
  const { schedule, sign, notional, rate, dayCount, conventions, deferral } = terms;
  return { schedule, sign, notional, rate, dayCount, conventions, deferral, discount, index };
}

/** The present value of one unit of rate on the leg, before any compounding. */
export function annuity(leg: Leg, scenario = TODAY): number {
  const deferral = leg.deferral && { ...leg.deferral, compounding: "none" as const };
  return presentValue(interestOf(onCurves({ ...leg, rate: 1, deferral }, leg.discount)), scenario);
}
