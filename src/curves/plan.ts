import type { Curve, CurveSpec, Parents, Quote } from "../market/curve";
import type { Fit } from "../market/curveMethods";
import type { Work } from "../math/work";
import { fail } from "../messages";
import { iso, type Day } from "../time/day";

/** The part of a build that does not depend on the rates, done once for any number of scenarios. */
export interface CurveBuilder {
  /** With its quotes in pillar order, which is the order of `rates`. */
  readonly spec: CurveSpec;
  /** `near` keeps a fitted model in the valley of an earlier fit, so that a small move has a small effect. */
  build(rates: readonly number[], parents: Parents, near?: Fit): Work<Curve>;
}

export function withRates(spec: CurveSpec, rates: readonly number[], parents = spec.parents): CurveSpec {
  return { ...spec, parents, quotes: spec.quotes.map((quote, i) => ({ ...quote, rate: rates[i] })) };
}

export function inPillarOrder<T extends { quote: Quote; pillar: Day }>(
  { date, timeBasis }: CurveSpec,
  items: T[],
): T[] {
  const sorted = [...items].sort((a, b) => a.pillar - b.pillar);
  sorted.forEach(({ quote, pillar }, i) => {
    const time = timeBasis.fraction(date, pillar);
    if (time <= 0) fail("notAfterCurve", { term: quote.label, curveDate: iso(date) });
    if (i > 0 && time <= timeBasis.fraction(date, sorted[i - 1].pillar)) {
      fail("samePillar", { first: sorted[i - 1].quote.label, second: quote.label, pillar: iso(pillar) });
    }
  });
  return sorted;
}
