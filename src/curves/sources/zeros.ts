import { logGrowth } from "../../market/compounding";
import { Curve, type CurveSpec } from "../../market/curve";
import { fail, percent } from "../../messages";
import { dateAfter } from "../../time/term";
import { fillsParRates, isModel, solutionThrough } from "../interpolations";
import { fitRates } from "../models/fit";
import { modelShape } from "../models/fitQuotes";
import { inPillarOrder, withRates, type CurveBuilder } from "../plan";

/** Zero rates as vendors publish them. Terms count from the curve's date and are not rolled. */
export function zeroBuilder(unsorted: CurveSpec): CurveBuilder {
  const { date, interpolation, timeBasis, compounding = "simple" } = unsorted;
  if (fillsParRates(interpolation)) fail("parFillNeedsParQuotes", { method: interpolation });
  const dated = inPillarOrder(
    unsorted,
    unsorted.quotes.map((quote) => ({ quote, pillar: dateAfter(date, quote.term) })),
  );
  const spec = { ...unsorted, quotes: dated.map(({ quote }) => quote) };
  const times = dated.map(({ pillar }) => timeBasis.fraction(date, pillar));
  return {
    spec,
    *build(rates, _parents, near) {
      const logs = rates.map((rate, i) => {
        const log = logGrowth(rate, times[i], { compounding, dayCount: timeBasis });
        return Number.isFinite(log) ? log : fail("zeroTooLow", { term: spec.quotes[i].label, rate: percent(rate) });
      });
      const pillars = dated.map(({ quote, pillar }, i) => ({ label: quote.label, date: pillar, quote: rates[i] }));
      const moved = withRates(spec, rates);
      if (!isModel(interpolation)) return new Curve(moved, solutionThrough(interpolation, pillars, times, logs));
      const fit = yield* fitRates(interpolation, { times, rates: logs.map((log, i) => log / times[i]) }, { near });
      return new Curve(moved, { pillars, shape: modelShape(fit), fit });
    },
  };
}
