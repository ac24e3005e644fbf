import type { Conventions } from "../market/conventions";
import { asTyped, toCentavos, type Money } from "../math/money";
import { fail } from "../messages";
import { iso, type Day } from "../time/day";
import { days } from "../time/term";
import type { Trade } from "./flows";
import { inPeriod } from "./leg";
import { signOf, type Side, type Swap } from "./swap";

/** An FRA is a swap of one period, whatever its length. */
export function onePeriod(conventions: Conventions, start: Day, end: Day): Conventions {
  if (end <= start) fail("endNotAfterStart", { start: iso(start), end: iso(end) });
  const length = days(end - start);
  return { ...conventions, fixedFrequency: length, floatFrequency: length };
}

/** Pays on the period's first day what the end would pay, discounted at the rate just set. */
export function settledAtStart({ fixed, floating }: Swap): Trade {
  const [start, end] = floating.schedule;
  const index = floating.index!;
  const years = floating.dayCount.fraction(start, end);
  const weight = floating.sign * inPeriod(floating.notional, 0) * years;
  return (sink) => {
    if (start <= fixed.discount.date) return;
    sink.stream(fixed.discount, index.curve).contingent(start, (scenario) => {
      const rate = index.rate(start, end, scenario);
      return (weight * (rate - inPeriod(fixed.rate, 0))) / (1 + rate * years);
    });
  };
}

export function fraSettlement(side: Side, notional: number, rate: number, fixing: number, years: Money) {
  const atEnd = asTyped(rate).minus(asTyped(fixing)).times(asTyped(notional)).times(years).times(signOf(side));
  return { atEnd: toCentavos(atEnd), atStart: toCentavos(atEnd.div(asTyped(fixing).times(years).plus(1))) };
}
