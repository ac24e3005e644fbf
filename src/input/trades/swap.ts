import { refuseWith } from "../../checks/conflicts";
import { endDate, startDate, type Conventions } from "../../market/conventions";
import type { Curve } from "../../market/curve";
import { remember } from "../../math/remember";
import { fail, shown, within } from "../../messages";
import type { VolatilityTerms } from "../../models/volatilityTable";
import type { ConstantMaturity } from "../../products/constantMaturity";
import type { Deferral } from "../../products/leg";
import type { QuantoTerms } from "../../products/rateAdjustments";
import type { DeferralTerms, PlainSwapTerms, SwapMarket, SwapTerms } from "../../products/swap";
import { keyOf } from "../../text/keys";
import type { Day } from "../../time/day";
import type { Tenor } from "../../time/term";
import { filled, readEach, readName, type Cell } from "../cells";
import { lookup, readFlag } from "../choices";
import { LEG_OPTIONS, readIndex, withConventions, type ConventionOptions } from "../conventions";
import { readDate } from "../dates";
import { indexBeyondMarket } from "../market/market";
import { readNumber, readRate } from "../numbers";
import { list, without, type Options } from "../options";
import { readTenor } from "../terms";
import { AMORTIZATION_OPTIONS, profileOf, SCHEDULE_LINK } from "./amortization";
import { readSpreads, type Deal } from "./fields";
import { TradeRow, type MarketLinks, type TradeType } from "./row";
import { readSide } from "./sides";
import { terminationOf, UNWIND_OPTIONS } from "./termination";
import {
  readCorrelation,
  readVolatility,
  readVolatilitySource,
  VOLATILITY_OPTIONS,
  volatilityTermsOf,
} from "./volatilities";

function readPayment(cell: Cell): Tenor | "end" {
  return ["end", "maturity", "final", "vencimiento"].includes(keyOf(cell)) ? "end" : readTenor(cell);
}

const findCompounding = lookup({ none: "no ninguna", own: "yes si straight propia", flat: "plana" });

function compoundingReader(flat: number | undefined) {
  return (cell: Cell): Deferral["compounding"] => {
    const named = typeof cell === "string" ? findCompounding(cell) : undefined;
    return named === "flat" ? (flat ?? "own") : (named ?? readRate(cell));
  };
}

/** What a swap's contract can say, with no curve. */
export const CONTRACT_OPTIONS = {
  ...LEG_OPTIONS,
  ...AMORTIZATION_OPTIONS,
  spread: list(readSpreads),
  fixedpayment: readPayment,
  floatpayment: readPayment,
  fixedcompounding: compoundingReader(undefined),
  floatcompounding: compoundingReader(0),
};

/** Those of a swap that pays every period. */
export const PLAIN_OPTIONS = without(
  CONTRACT_OPTIONS,
  "fixedpayment",
  "floatpayment",
  "fixedcompounding",
  "floatcompounding",
);

export function plainTermsOn(
  { date, spec }: Curve,
  { side, notional, rate, ...dates }: Deal,
  options: Options<typeof PLAIN_OPTIONS>,
): PlainSwapTerms {
  const conventions = withConventions(spec.conventions, options);
  const start = startDate(date, dates.start, conventions);
  return {
    conventions,
    side,
    notional,
    rate,
    start,
    end: endDate(start, dates.end, conventions),
    spread: options.spread,
    amortization: profileOf(options),
  };
}

const findConstantMaturity = lookup({ cms: "constantmaturity plazoconstante", cmt: "" });

function readDatedRate(cell: Cell): { date: Day; rate: number } {
  const [, date, rate] = /^(.+):([^:]+)$/.exec(String(filled(cell))) ?? fail("datedRateSyntax", { value: shown(cell) });
  return { date: readDate(date), rate: readRate(rate) };
}

export const SWAP_OPTIONS = {
  ...CONTRACT_OPTIONS,
  fee: readNumber,
  feedate: readDate,
  vol: readVolatilitySource,
  ...VOLATILITY_OPTIONS,
  otherindex: readIndex,
  floating: (cell: Cell) => findConstantMaturity(cell) ?? CONTRACT_OPTIONS.floating(cell),
  cmsterm: readTenor,
  cmsfixings: list((cells) => readEach(cells, readDatedRate), /\|/),
  quanto: readFlag,
  fxvol: readVolatility,
  correlation: readCorrelation,
};

export type SwapOptions = Options<typeof SWAP_OPTIONS>;

/** Deferred and zero-coupon legs differ only in compounding, so it is never assumed. */
function deferralOf(
  leg: "fixed" | "float",
  payment?: Tenor | "end",
  compounding?: Deferral["compounding"],
): DeferralTerms | undefined {
  if (payment !== undefined && compounding !== undefined) return { payment, compounding };
  if (payment !== undefined) fail("optionNeeds", { option: `${leg}payment`, needed: `${leg}compounding (none, own…)` });
  if (compounding !== undefined) fail("optionNeeds", { option: `${leg}compounding`, needed: `${leg}payment` });
  return undefined;
}

function volatilityOf(options: SwapOptions): VolatilityTerms | undefined {
  if (options.vol !== undefined) return volatilityTermsOf(options.vol, options);
  return (options.model ?? options.volshift) === undefined
    ? undefined
    : fail("optionNeeds", { option: options.model ? "model" : "volshift", needed: "vol" });
}

const isOnSwapRate = ({ floating }: SwapOptions) => floating === "cms" || floating === "cmt";

function constantMaturityOf(options: SwapOptions, { market }: Conventions): ConstantMaturity | undefined {
  const { floating, cmsterm: term, cmsfixings: fixings } = options;
  if (floating === "cmt" && market !== "MXGOV") fail("optionNeeds", { option: "cmt", needed: "curve=MXGOV" });
  if (isOnSwapRate(options))
    return { term: term ?? fail("optionNeeds", { option: "floating=cms", needed: "cmsterm" }), fixings };
  return (term ?? fixings) && fail("optionNeeds", { option: term ? "cmsterm" : "cmsfixings", needed: "floating=cms" });
}

function quantoTermsOf({ quanto, fxvol: fxSigma, correlation }: SwapOptions): QuantoTerms | undefined {
  if (fxSigma !== undefined && correlation !== undefined) return { fxSigma, correlation };
  return quanto || (fxSigma ?? correlation) !== undefined ? fail("quantoNeeds") : undefined;
}

const withoutSwapRate = new WeakMap<SwapOptions, ConventionOptions>();

/** A swap rate takes the place of the index, and leaves the leg's conventions as they are. */
function conventionOptionsOf(options: SwapOptions): ConventionOptions {
  if (!isOnSwapRate(options)) return options as ConventionOptions;
  refuseWith(options, ["index", "lookback", "lockout", "fixinglag", "stubrate"], "floating=cms");
  return remember(withoutSwapRate, options, () => ({ ...options, floating: undefined }));
}

export function swapTermsOf(
  today: Day,
  conventions: Conventions,
  deal: Deal,
  options: SwapOptions,
  links?: MarketLinks,
): SwapTerms {
  const start = startDate(today, deal.start, conventions);
  if (options.otherindex) fail("optionNeeds", { option: "otherindex", needed: "otherCurve" });
  if (options.feedate !== undefined && options.fee === undefined)
    fail("optionNeeds", { option: "feedate", needed: "fee" });
  return {
    type: "swap",
    conventions,
    curve: links?.curve,
    discount: links?.discount,
    fixing: links?.fixing,
    side: deal.side,
    notional: deal.notional,
    rate: deal.rate,
    start,
    end: endDate(start, deal.end, conventions),
    spread: options.spread,
    amortization: profileOf(options),
    fixedDeferral: deferralOf("fixed", options.fixedpayment, options.fixedcompounding),
    floatDeferral: deferralOf("float", options.floatpayment, options.floatcompounding),
    fee: options.fee === undefined ? undefined : { amount: options.fee, date: options.feedate },
    volatility: volatilityOf(options),
    constantMaturity: constantMaturityOf(options, conventions),
    quanto: quantoTermsOf(options),
  };
}

/** The second floating leg keeps its own market's frequency, day count and method, on the swap's dates. */
function basisSwapTerms(curve: Curve, other: Curve, deal: Deal, options: SwapOptions, links?: MarketLinks): SwapTerms {
  if (!isOnSwapRate(options) && !quantoTermsOf(options)) refuseWith(options, ["vol"], "otherCurve");
  const own = withConventions(other.spec.conventions, { index: options.otherindex });
  const given = withConventions(
    { ...curve.spec.conventions, fixedDayCount: own.floatDayCount },
    conventionOptionsOf(options),
  );
  const fixedFrequency = options.fixedfrequency ?? options.frequency ?? own.floatFrequency;
  const conventions = { ...given, fixedFrequency };
  const ofIndex = {
    ...own,
    floatFrequency: fixedFrequency,
    dates: conventions.dates,
    calendar: conventions.calendar,
    indexDayCount: options.daycount ?? own.indexDayCount,
  };
  return {
    ...swapTermsOf(curve.date, conventions, deal, { ...options, otherindex: undefined }, links),
    other: { conventions: ofIndex, curve: other.spec.name },
  };
}

/** On the date and the conventions of the curves that a formula passes. */
export function swapTermsOn({ curve, other }: SwapMarket, deal: Deal, options: SwapOptions): SwapTerms {
  if (other) return basisSwapTerms(curve, other.curve, deal, options);
  return swapTermsOf(curve.date, withConventions(curve.spec.conventions, conventionOptionsOf(options)), deal, options);
}

const ROW_OPTIONS = { ...SWAP_OPTIONS, ...SCHEDULE_LINK, ...UNWIND_OPTIONS, othercurve: readName };

function readSwapRow(row: TradeRow, options: Options<typeof ROW_OPTIONS>): SwapTerms {
  // A quanto's currency is that of its discount curve.
  const curve = options.fxvol !== undefined && row.has("discount") ? row.namedCurve() : row.curve();
  const links = row.links(curve);
  if (options.othercurve === undefined)
    return swapTermsOf(curve.date, row.conventions(curve, conventionOptionsOf(options)), row.deal(), options, links);
  const other = within("othercurve", () => row.readCurve(options.othercurve));
  // With a rate given for one index, an unnamed series could be of either.
  if (links.fixing !== undefined) row.market.series.mayServe(curve.spec.conventions);
  const otherindex = options.otherindex ?? indexBeyondMarket(options.othercurve, other);
  return basisSwapTerms(curve, other, row.deal("spread", readSide), { ...options, otherindex }, links);
}

export const SWAP_ROWS: TradeType = {
  options: ROW_OPTIONS,
  read(row) {
    const options = row.options(ROW_OPTIONS);
    const terms = readSwapRow(row, options);
    const termination = terminationOf(options);
    return termination ? { ...terms, termination } : terms;
  },
};
