import { buildCurve } from "../../curves/build";
import { marketConventions, MARKETS, type MarketName } from "../../market/conventions";
import { checkDiscounts, type Curve, type CurveSpec } from "../../market/curve";
import { say, within } from "../../messages";
import type { Day } from "../../time/day";
import { ACT_360 } from "../../time/dayCount";
import { optional, readName, single, type Cells } from "../cells";
import {
  CONVENTION_OPTIONS,
  RATE_BASIS_OPTIONS,
  rateBasisOf,
  readCurrency,
  readMarket,
  withConventions,
} from "../conventions";
import { readDate } from "../dates";
import { readOptions, refuseWith, type Options } from "../options";
import { readBareUnit } from "../terms";
import { readInterpolation } from "./curveFormat";
import { readGovernmentQuotes, readQuoteKind } from "./governmentQuotes";
import { readQuoteTable, type QuoteTable } from "./quotes";
import { readOptionalCurve } from "./readCurve";

export const CURVE_OPTIONS = {
  ...CONVENTION_OPTIONS,
  name: readName,
  currency: readCurrency,
  interpolation: readInterpolation,
  terms: readBareUnit,
};

const BUILD_OPTIONS = { ...CURVE_OPTIONS, quote: readQuoteKind };
const ZERO_OPTIONS = { ...CURVE_OPTIONS, ...RATE_BASIS_OPTIONS, market: readMarket };

export interface CurveInputs {
  readonly spec: CurveSpec;
  /** What was assumed in reading, for the result to say. */
  readonly notes: string[];
}

/** A curve's spec before its quotes are read. */
function emptySpec(date: Cells, market: MarketName, options: Options<typeof CURVE_OPTIONS>): CurveSpec {
  const base = marketConventions(market);
  const { currency = base.currency } = options;
  return {
    name: options.name ?? (currency === base.currency ? market : currency),
    date: single("date", date, readDate),
    source: MARKETS[market].quotes,
    conventions: withConventions({ ...base, currency }, options),
    interpolation: options.interpolation ?? "log-linear",
    timeBasis: ACT_360,
    quotes: [],
    parents: {},
  };
}

function withQuotes(spec: CurveSpec, { quotes, unit, note }: QuoteTable): CurveInputs {
  return {
    spec: { ...spec, quotes },
    notes: [...(unit ? [say("bareTermsRead", { unit })] : []), ...(note ? [note] : [])],
  };
}

/** The arguments of CURVE.BUILD. */
export function readBuildInputs(
  date: Cells,
  quotes: Cells,
  market: Cells,
  options: Cells,
  discountCurve: Cells,
): CurveInputs {
  const given = readOptions(options, BUILD_OPTIONS);
  const spec = emptySpec(date, optional("market", market, readMarket) ?? "TIIE28", given);
  const discount = readOptionalCurve(discountCurve, "discountCurve")?.discounting;
  if (spec.source === "government") {
    refuseWith({ ...given, discountCurve: discount }, ["discountCurve", "paymentlag", "roll", "stub"], "MXGOV");
    return withQuotes(
      spec,
      within("quotes", () => readGovernmentQuotes(quotes, spec, given)),
    );
  }
  refuseWith(given, ["quote"], spec.conventions.market);
  const parents = discount ? { discount: checkDiscounts(discount, spec.date, spec.conventions.currency) } : {};
  return withQuotes(
    { ...spec, parents },
    within("quotes", () => readQuoteTable(quotes, given.terms)),
  );
}

/** The arguments of CURVE.FROMZEROS. Here `daycount` describes the zero rates, not the market's swaps. */
export function readZeroInputs(date: Cells, zeros: Cells, options: Cells): CurveInputs {
  const given = readOptions(options, ZERO_OPTIONS);
  const spec = emptySpec(date, given.market ?? (given.currency === "USD" ? "SOFR" : "TIIE28"), {
    ...given,
    daycount: undefined,
  });
  const { compounding, dayCount } = rateBasisOf(given);
  return withQuotes(
    { ...spec, source: "zeros", compounding, timeBasis: dayCount },
    within("zeros", () => readQuoteTable(zeros, given.terms)),
  );
}

/** CURVE.BUILD for a program: rows of term and rate, and options as text. */
export function curveFromQuotes(date: Day | string, quotes: Cells, market: MarketName = "TIIE28", options = ""): Curve {
  return buildCurve(readBuildInputs([[date]], quotes, [[market]], [[options]], null).spec);
}
