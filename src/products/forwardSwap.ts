import { endDate, paymentAfter } from "../market/conventions";
import type { Curve } from "../market/curve";
import type { Day } from "../time/day";
import { buildSchedule } from "../time/schedule";
import { dateAfter, lengthInDays, type Term } from "../time/term";
import type { Scenario } from "./flows";

export interface ForwardSwap {
  readonly rate: number;
  readonly annuity: number;
  /** The slopes of both when every continuous zero rate rises, with time in days from the curve's date. */
  readonly rateSlope: number;
  readonly annuitySlope: number;
}

/** Unrolled. A government yield is that of a bond with whole coupons. */
export function standardEnd({ spec: { conventions } }: Curve, start: Day, term: Term): Day {
  if (conventions.market !== "MXGOV") return endDate(start, term, conventions);
  const coupon = lengthInDays(conventions.fixedFrequency) ?? 1;
  return start + coupon * Math.max(1, Math.round((dateAfter(start, term) - start) / coupon));
}

/** The swap of a curve's own market between two dates, as a screen would quote it. On a government curve, a par bond. */
export function forwardSwapOn(
  curve: Curve,
  start: Day,
  end: Day,
  discounting = curve.discounting,
): (scenario: Scenario) => ForwardSwap {
  const { conventions } = curve.spec;
  const { fixedDayCount, floatDayCount, indexDayCount } = conventions;
  const [fixedPeriods, floatPeriods] = [conventions.fixedFrequency, conventions.floatFrequency].map((frequency) => {
    const schedule = buildSchedule(start, end, frequency, conventions);
    return schedule.slice(1).map((to, at) => ({
      from: schedule[at],
      to,
      payment: paymentAfter(to, conventions),
    }));
  });
  return (scenario) => {
    const discount = scenario.curve(discounting);
    const projection = scenario.curve(curve.projecting);
    let annuity = 0;
    let annuitySlope = 0;
    for (const { from, to, payment } of fixedPeriods) {
      const value = fixedDayCount.fraction(from, to) * discount.discount(payment);
      annuity += value;
      annuitySlope -= value * (payment - curve.date);
    }
    let floating = 0;
    let floatingSlope = 0;
    for (const { from, to, payment } of floatPeriods) {
      const weight = (discount.discount(payment) * floatDayCount.fraction(from, to)) / indexDayCount.fraction(from, to);
      const growth = projection.growth(from, to);
      floating += weight * growth;
      floatingSlope += weight * ((1 + growth) * (to - from) - growth * (payment - curve.date));
    }
    const rate = floating / annuity;
    return { rate, annuity, annuitySlope, rateSlope: (floatingSlope - rate * annuitySlope) / annuity };
  };
}
