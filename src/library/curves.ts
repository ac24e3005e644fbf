import { checkSameLength } from "../checks/conflicts";
import { is, type Check, type Fields } from "../checks/is";
import { isDayCount, isFrequency, isTerm } from "../checks/time";
import * as build from "../curves/build";
import { criteriaOf } from "../curves/criteria";
import { futureQuote, type FutureSettings } from "../curves/futureQuotes";
import { INTERPOLATIONS } from "../curves/interpolations";
import { datedQuote, fxSwapQuotes, quoteOf, type FxPoints } from "../curves/quotes";
import { checkQuoted, compareMethodsOn, gridPoints, swapSpreads, type MethodReport } from "../curves/reports";
import { basisSpec, fundingConventions, fundingSpec, quotedSpec, zeroSpec, type CurveSettings } from "../curves/specs";
import { suspectQuotes } from "../curves/suspects";
import { isCompounding, isConventions, isCurve, isFixings } from "../market/checks";
import type { RateBasis } from "../market/compounding";
import type { Conventions } from "../market/conventions";
import * as core from "../market/curve";
import { checkDiscounts, SOURCES, type Curve, type CurveSpec, type Parents } from "../market/curve";
import type { Interpolation } from "../market/curveMethods";
import { rateOfPrice, type FuturePeriod } from "../market/rateFutures";
import { finish } from "../math/work";
import { fail, within } from "../messages";
import * as tables from "../output/writeCurve";
import { CURRENCY_LEGS, type BothLegs } from "../products/crossCurrency";
import { fxConventions } from "../products/fxForward";
import type { Day } from "../time/day";
import type { Term } from "../time/term";
import { areSettings, hasConventions, isList, isRateBasis, itemPlace } from "./support/arguments";
import { checked } from "./support/checked";
import { isPaperQuote, paperQuotes, type PaperQuote } from "./support/paperQuotes";

const isInterpolation = is.oneOf(INTERPOLATIONS);
const CURVE_FIELDS: Fields<CurveSettings> = { name: is.optional(is.text), interpolation: is.optional(isInterpolation) };

/** Every parent is of the curve's date, and the one that discounts is of its currency too. */
function checkParents({ date, conventions }: CurveSpec, parents: Parents): void {
  is.only<Parents>({ discount: is.optional(isCurve), index: is.optional(isCurve), foreign: is.optional(isCurve) })(
    parents,
  );
  for (const [role, parent] of Object.entries(parents))
    if (parent)
      checkDiscounts(parent, date, role === "foreign" ? parent.spec.conventions.currency : conventions.currency);
}

const hasSpec = is.having<CurveSpec>({
  name: is.text,
  date: is.day,
  source: is.oneOf(SOURCES),
  conventions: hasConventions,
  interpolation: isInterpolation,
  timeBasis: isDayCount,
  quotes: is.listOf(is.having({ label: is.text, term: isTerm, rate: is.rate })),
  parents: is.anything,
  compounding: is.optional(isCompounding),
  spreadLeg: is.optional(is.oneOf(CURRENCY_LEGS)),
});

export const buildCurve = checked(
  (spec: CurveSpec): Curve => {
    within("parents", () => checkParents(spec, spec.parents));
    if (spec.source !== "funding" && !spec.quotes.length) within("quotes", () => fail("missingField"));
    return build.buildCurve(spec);
  },
  { spec: hasSpec },
);

/** The curve built the same way from other rates, given in the order of its quotes, or on other parents. */
export const rebuildCurve = checked(
  (curve: Curve, rates: readonly number[], parents: Parents = curve.spec.parents): Curve => {
    checkSameLength({ quotes: curve.spec.quotes, rates });
    within("parents", () => checkParents(curve.spec, parents));
    return build.rebuildCurve(curve, rates, parents);
  },
  { curve: isCurve, rates: is.listOf(is.rate) },
);

export interface TermRate {
  readonly term: Term;
  readonly rate: number;
}

const isTermRate = is.only<TermRate>({ term: isTerm, rate: is.rate });

const plainQuotes = (quotes: readonly TermRate[]) => quotes.map(({ term, rate }) => quoteOf(term, rate));

export interface SwapQuote extends TermRate {
  readonly kind?: "deposit";
  /** A date, or a term from spot. */
  readonly start?: Term;
}

export interface FutureData extends FuturePeriod {
  readonly price: number;
  /** How much of its rate is convexity. */
  readonly adjustment?: number;
}

const isSwapQuote = is.only<SwapQuote>({
  term: isTerm,
  rate: is.rate,
  kind: is.optional(is.oneOf(["deposit"])),
  start: is.optional(isTerm),
});
const isFutureData = is.only<FutureData>({
  start: is.day,
  end: is.day,
  price: is.positive,
  adjustment: is.optional(is.spread),
});
const isMarketQuote: Check = (value) =>
  ("price" in Object(value) && "end" in Object(value) ? isFutureData : isSwapQuote)(value);

export interface QuotedCurveData extends CurveSettings {
  readonly futures?: FutureSettings;
  readonly date: Day;
  readonly conventions: Conventions;
  /** Par swap rates, deposits and futures; for MXGOV, bills and bonds. */
  readonly quotes: readonly (SwapQuote | FutureData | PaperQuote)[];
  /** The curve that discounts the quoted swaps. */
  readonly discount?: Curve;
}

/** A curve that reprices its market's quotes. */
export const quotedCurve = checked(
  ({ date, conventions, quotes, futures, ...settings }: QuotedCurveData): Curve => {
    const spec = quotedSpec(date, conventions, settings);
    const isPaper = spec.source === "government";
    within("quotes", () => is.listOf(isPaper ? isPaperQuote : isMarketQuote, 1)(quotes));
    const quoteFrom = (quote: SwapQuote | FutureData) =>
      "price" in quote ? futureQuote(spec, { ...quote, rate: rateOfPrice(quote.price) }, futures) : datedQuote(quote);
    return build.buildCurve({
      ...spec,
      quotes: isPaper
        ? paperQuotes(spec, quotes as PaperQuote[])
        : (quotes as (SwapQuote | FutureData)[]).map(quoteFrom),
    });
  },
  {
    data: is.only<QuotedCurveData>({
      ...CURVE_FIELDS,
      date: is.day,
      conventions: isConventions,
      quotes: isList,
      futures: areSettings<FutureSettings>({
        fixings: is.optional(isFixings),
        sigma: is.optional(is.all(is.notNegative, is.spread)),
      }),
      discount: is.optional(isCurve),
    }),
  },
);

export interface ZeroCurveData extends CurveSettings {
  readonly date: Day;
  readonly conventions: Conventions;
  /** How the zero rates are quoted. Their terms count from the date and are not rolled. */
  readonly basis: RateBasis;
  readonly zeros: readonly TermRate[];
}

export const zeroCurve = checked(
  ({ date, conventions, basis, zeros, ...settings }: ZeroCurveData): Curve =>
    build.buildCurve({ ...zeroSpec(date, conventions, basis, settings), quotes: plainQuotes(zeros) }),
  {
    data: is.only<ZeroCurveData>({
      ...CURVE_FIELDS,
      date: is.day,
      conventions: isConventions,
      basis: isRateBasis,
      zeros: is.listOf(isTermRate, 1),
    }),
  },
);

/** TIIE 28 from an F-TIIE curve, by Banco de México's rule. */
export const curveFromFunding = checked(
  (overnight: Curve, { name, conventions }: { name?: string; conventions?: Conventions } = {}): Curve => {
    const usual = fundingConventions(overnight);
    if (conventions && (conventions.market !== usual.market || conventions.currency !== usual.currency))
      fail("optionConflict", { option: `market=${conventions.market}`, other: "curveFromFunding" });
    return build.buildCurve(fundingSpec(overnight, conventions ?? usual, name));
  },
  { overnight: isCurve, settings: areSettings({ name: CURVE_FIELDS.name, conventions: is.optional(isConventions) }) },
);

export interface BasisCurveData extends CurveSettings, BothLegs<Curve>, Pick<CurveSpec, "spreadLeg"> {
  /** Home units for one foreign unit. */
  readonly spot: number;
  readonly points?: readonly FxPoints[];
  /** The spreads of basis swaps. */
  readonly basis?: readonly TermRate[];
  readonly conventions?: Conventions;
}

const isFxTerm: Check = (value) => (typeof value === "string" ? is.oneOf(["ON", "TN"]) : isTerm)(value);

/** The home currency's discount curve, from FX points and cross-currency basis swaps. */
export const basisCurve = checked(
  ({ home, foreign, spot, points = [], basis = [], conventions, ...settings }: BasisCurveData): Curve => {
    const spec = basisSpec({ home, foreign }, conventions ?? fxConventions({ home, foreign }), settings);
    return buildCurve({
      ...spec,
      quotes: [...within("points", () => fxSwapQuotes(points, spec, spot, itemPlace)), ...plainQuotes(basis)],
    });
  },
  {
    data: is.only<BasisCurveData>({
      ...CURVE_FIELDS,
      home: isCurve,
      foreign: isCurve,
      spot: is.positive,
      points: is.optional(is.listOf(is.only<FxPoints>({ term: isFxTerm, move: is.number }))),
      basis: is.optional(is.listOf(isTermRate)),
      conventions: is.optional(isConventions),
      spreadLeg: is.optional(is.oneOf(CURRENCY_LEGS)),
    }),
  },
);

/** The table that CURVE.BUILD spills, and that `readCurve` reads. */
export const writeCurve = checked(tables.writeCurve, { curve: isCurve, notes: is.optional(is.listOf(is.text)) });

export const zeroRate = checked(core.zeroRate, { curve: isCurve, day: is.day, basis: isRateBasis });
export const forwardRate = checked(core.forwardRate, {
  curve: isCurve,
  start: is.day,
  end: is.day,
  basis: isRateBasis,
});
export const curveGrid = checked(gridPoints, { curve: isCurve, step: isFrequency, last: is.day, basis: isRateBasis });

/** Five criteria of a curve's quality, and the quotes that look mistyped. */
export const judgeCurve = checked(
  (curve: Curve) => ({ criteria: finish(criteriaOf(checkQuoted(curve))), suspects: suspectQuotes(curve) }),
  { curve: isCurve },
);

/** Builds a curve's quotes by each method, all by default, and judges each. */
export const compareMethods = checked(
  (curve: Curve, methods?: readonly Interpolation[]): MethodReport[] =>
    finish(compareMethodsOn(checkQuoted(curve), methods)),
  { curve: isCurve, methods: is.optional(is.listOf(isInterpolation)) },
);

/** The par swap rate less the government yield. `convert` first restates it as that paper is quoted. */
export const swapSpread = checked(
  (curve: Curve, government: Curve, term: Term, convert = false): number =>
    swapSpreads(curve, government, convert)(term),
  {
    curve: isCurve,
    government: isCurve,
    term: isTerm,
    convert: is.optional(is.flag),
  },
);
