import { indexOf } from "../market/conventions";
import { fixingsOfIndex, type Fixings, type Series } from "../market/fixings";
import { asTyped, Money } from "../math/money";
import { fail, failMissing, within } from "../messages";
import { iso, type Day } from "../time/day";
import type { DayCount } from "../time/dayCount";
import { rateFromFixings, type Arithmetic } from "./floatingRate";
import { paymentDate, paymentGroupEnd, periodCount, type LegTerms } from "./leg";
import { observePeriod, refuseMissingFixing, seriesOf } from "./observations";
import { inPeriod } from "./perPeriod";

/** A period's index rate, or the whole rate where the leg's own is a real one. */
export type PeriodRate = (start: Day, end: Day, own: Money) => Money;

/** What a leg pays on one date. */
export interface Settlement {
  readonly start: Day;
  readonly end: Day;
  readonly payment: Day;
  /** Of the last period, where several are paid together. */
  readonly notional: number;
  /** With its spread; weighted by days where several periods are paid together. */
  readonly rate: number;
  readonly amount: Money;
}

export function exactYears(dayCount: DayCount, start: Day, end: Day): Money {
  const years = dayCount.fraction(start, end);
  // Only ACT/ACT is no whole number of days over a fixed year.
  const counted = years * dayCount.daysInYear;
  return Math.abs(counted - Math.round(counted)) < 1e-9
    ? new Money(Math.round(counted)).div(dayCount.daysInYear)
    : new Money(years);
}

export function levelOn(series: Series, day: Day, name: string): Money {
  return asTyped(series.get(day) ?? failMissing("missingSettlementFigure", { index: name, date: iso(day) }));
}

export const FIXED_RATE: PeriodRate = (_start, _end, own) => own;

/** The nominal rate that a real rate comes to, once the notional has followed the UDI. */
export function realRate(udi: Series, dayCount: DayCount): PeriodRate {
  return (start, end, own) => {
    const years = exactYears(dayCount, start, end);
    return levelOn(udi, end, "UDI")
      .div(levelOn(udi, start, "UDI"))
      .times(own.times(years).plus(1))
      .minus(1)
      .div(years);
  };
}

const DECIMALS: Arithmetic<Money> = {
  of: (value) => new Money(value),
  plus: (first, second) => first.plus(second),
  times: (first, second) => first.times(second),
  over: (first, second) => first.div(second),
  years: exactYears,
};

/** The rate that the index set, from fixings alone, with the leg's spread on top. One rate can serve one period only. */
export function realizedRate(leg: Pick<LegTerms, "conventions" | "schedule">, given: Fixings): PeriodRate {
  const { byDate, current } = fixingsOfIndex(given, indexOf(leg.conventions).name);
  if (current !== undefined) {
    if (periodCount(leg) > 1) within("fixings", () => fail("oneRateManyPeriods", { periods: periodCount(leg) }));
    return (_start, _end, spread) => asTyped(current).plus(spread);
  }

  return (start, end, spread) => {
    const period = observePeriod(leg.conventions, start, end, (day) => byDate?.has(day) === true);
    const fixings = period.observations.map((observation) => {
      const fixing = seriesOf(given, period, observation)?.get(observation.date);
      return asTyped(fixing ?? refuseMissingFixing("missingSettlementFigure", period, observation, observation.date));
    });
    return rateFromFixings(DECIMALS, period, fixings).plus(spread);
  };
}

/** Each payment up to `until`, in decimal arithmetic and unrounded. */
export function legSettlements(leg: LegTerms, rateOf: PeriodRate, until: Day): Settlement[] {
  const { schedule, dayCount } = leg;
  const compounding = leg.deferral?.compounding ?? "none";
  const paid: Settlement[] = [];
  for (
    let first = 0;
    first < periodCount(leg) && paymentDate(leg, first) <= until;
    first = paymentGroupEnd(leg, first)
  ) {
    const last = paymentGroupEnd(leg, first);
    let amount = new Money(0);
    let rateDays = new Money(0);
    for (let period = first; period < last; period++) {
      const start = schedule[period];
      const end = schedule[period + 1];
      const own = asTyped(inPeriod(leg.rate, period));
      const rate = rateOf(start, end, own);
      const years = exactYears(dayCount, start, end);
      if (compounding !== "none")
        amount = amount.times(
          (compounding === "own" ? rate : rateOf(start, end, asTyped(compounding))).times(years).plus(1),
        );
      amount = amount.plus(rate.times(years).times(asTyped(leg.sign * inPeriod(leg.notional, period))));
      rateDays = rateDays.plus(rate.times(end - start));
    }
    const start = schedule[first];
    const end = schedule[last];
    const rate = rateDays.div(end - start).toNumber();
    paid.push({
      start,
      end,
      payment: paymentDate(leg, first),
      notional: inPeriod(leg.notional, last - 1),
      rate,
      amount,
    });
  }
  return paid;
}
