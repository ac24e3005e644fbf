import { refuseWith } from "../../checks/conflicts";
import { buildCurve } from "../../curves/build";
import { quotedSpec, zeroSpec } from "../../curves/specs";
import { marketConventions, type Conventions, type MarketName } from "../../market/conventions";
import type { Curve, CurveSpec } from "../../market/curve";
import { fail, percent, say, within } from "../../messages";
import type { Day } from "../../time/day";
import { isOmitted, optional, readName, single, type Cell, type Cells } from "../cells";
import { choice } from "../choices";
import { checkChoicesApply, COLUMN_OPTIONS } from "../columns/columnChoices";
import {
  CONVENTION_OPTIONS,
  MARKET_ALIASES,
  RATE_BASIS_OPTIONS,
  rateBasisOf,
  readCurrency,
  readMarket,
  withConventions,
} from "../conventions";
import { readDate } from "../dates";
import { readFixings } from "../fixingTables";
import { readNotNegative, readRate } from "../numbers";
import { readOptions, type Options } from "../options";
import { readBareUnit } from "../terms";
import { readInterpolation } from "./curveFormat";
import { readGovernmentQuotes, readQuoteKind } from "./governmentQuotes";
import { readCurveTable, readQuoteTable, type QuoteTable } from "./quotes";
import { readOptionalCurve } from "./readCurve";
import { readSwapQuotes } from "./swapQuotes";

export const CURVE_OPTIONS = {
  ...CONVENTION_OPTIONS,
  name: readName,
  currency: readCurrency,
  interpolation: readInterpolation,
  terms: readBareUnit,
  ...COLUMN_OPTIONS,
};

/** In rate units. A Black volatility is many times larger than any such. */
function readShortRateVolatility(cell: Cell): number {
  const sigma = readNotNegative(readRate(cell));
  return sigma < 0.05 ? sigma : fail("futureVolTooHigh", { value: percent(sigma) });
}

/** The real curve of the government's paper is its nominal market in UDIs. */
export const REAL_GOVERNMENT = "UDIBONOS";
const readCurveMarket = choice({ ...MARKET_ALIASES, [REAL_GOVERNMENT]: "udibono" });

const BUILD_OPTIONS = { ...CURVE_OPTIONS, quote: readQuoteKind, futurevol: readShortRateVolatility };
const ZERO_OPTIONS = { ...CURVE_OPTIONS, ...RATE_BASIS_OPTIONS, market: readMarket };

export interface CurveInputs {
  readonly spec: CurveSpec;
  /** What was assumed in reading, for the result to say. */
  readonly notes: string[];
}

function curveConventions(market: MarketName, options: Options<typeof CURVE_OPTIONS>): Conventions {
  const base = marketConventions(market);
  return withConventions({ ...base, currency: options.currency ?? base.currency }, options);
}

function withQuotes(spec: CurveSpec, { quotes, unit, notes }: QuoteTable): CurveInputs {
  return {
    spec: { ...spec, quotes },
    notes: [...(unit ? [say("bareTermsRead", { unit })] : []), ...notes],
  };
}

/** The arguments of CURVE.BUILD. */
export function readBuildInputs(
  date: Cells,
  quotes: Cells,
  market: Cells,
  options: Cells,
  discountCurve: Cells,
  fixings?: Cells,
): CurveInputs {
  const given = readOptions(options, BUILD_OPTIONS);
  checkChoicesApply(given.columns, quotes);
  const named = optional("market", market, readCurveMarket) ?? "TIIE28";
  const conventions =
    named === REAL_GOVERNMENT
      ? curveConventions("MXGOV", { currency: "UDI", ...given })
      : curveConventions(named, given);
  const spec = quotedSpec(single("date", date, readDate), conventions, {
    ...given,
    discount: readOptionalCurve(discountCurve, "discountCurve"),
  });
  const isGovernment = spec.source === "government";
  refuseWith(given, isGovernment ? ["paymentlag", "roll", "stub", "futurevol"] : ["quote"], conventions.market);
  const past = isOmitted(fixings) ? undefined : readFixings(fixings, conventions.market);
  return withQuotes(
    spec,
    within("quotes", () =>
      isGovernment
        ? readGovernmentQuotes(quotes, spec, given)
        : readSwapQuotes(readCurveTable(quotes, given), spec, { ...given, fixings: past, sigma: given.futurevol }),
    ),
  );
}

const MARKET_OF_CURRENCY: Partial<Record<string, MarketName>> = { USD: "SOFR", EUR: "ESTR" };

/** The arguments of CURVE.FROMZEROS. Here `daycount` describes the zero rates, not the market's swaps. */
export function readZeroInputs(date: Cells, zeros: Cells, options: Cells): CurveInputs {
  const given = readOptions(options, ZERO_OPTIONS);
  checkChoicesApply(given.columns, zeros);
  const market = given.market ?? MARKET_OF_CURRENCY[given.currency ?? ""] ?? "TIIE28";
  const conventions = curveConventions(market, { ...given, daycount: undefined });
  const spec = zeroSpec(single("date", date, readDate), conventions, rateBasisOf(given), given);
  return withQuotes(
    spec,
    within("zeros", () => readQuoteTable(readCurveTable(zeros, given), { ...spec, holds: "zero" }, given)),
  );
}

/** CURVE.BUILD for a program: rows of term and rate, and options as text. */
export function curveFromQuotes(date: Day | string, quotes: Cells, market: MarketName = "TIIE28", options = ""): Curve {
  return buildCurve(readBuildInputs([[date]], quotes, [[market]], [[options]], null).spec);
}
