import { sum } from "../math/arrays";
import type { Day } from "../time/day";
import type { DayCount } from "../time/dayCount";
import type { ObservedPeriod } from "./observations";

export function totalWeight({ observations }: ObservedPeriod): number {
  return sum(observations.map(({ weight }) => weight));
}

/** A valuation works in floating point, and a settlement in decimals. */
export interface Arithmetic<N> {
  of(value: number): N;
  plus(first: N, second: N): N;
  times(first: N, second: N): N;
  over(first: N, second: N): N;
  years(dayCount: DayCount, start: Day, end: Day): N;
}

export const FLOATING_POINT: Arithmetic<number> = {
  of: (value) => value,
  plus: (first, second) => first + second,
  times: (first, second) => first * second,
  over: (first, second) => first / second,
  years: (dayCount, start, end) => dayCount.fraction(start, end),
};

/**
 * A period's rate from its fixings: `(Π(1 + rᵢτᵢ) − 1) / τ` if compounded, and else `Σwᵢrᵢ / Σwᵢ`.
 * Given only the first few, it is the part of the rate that they have set.
 */
export function rateFromFixings<N>(
  { of, plus, times, over, years }: Arithmetic<N>,
  period: ObservedPeriod,
  fixings: readonly N[],
): N {
  const { conventions, observations, quotedOver } = period;
  if (conventions.floating !== "compounded") {
    const weighted = fixings.map((fixing, i) => times(fixing, of(observations[i].weight)));
    return over(weighted.reduce(plus, of(0)), of(totalWeight(period)));
  }
  const dayCount = conventions.indexDayCount;
  const earned = fixings.map((fixing, i) => times(fixing, years(dayCount, observations[i].from, observations[i].to)));
  const grown = earned.map((interest) => plus(of(1), interest)).reduce(times, of(1));
  return over(plus(grown, of(-1)), years(dayCount, ...quotedOver));
}
