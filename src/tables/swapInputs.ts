import {
  filled,
  isEmpty,
  isOmitted,
  line,
  readEach,
  single,
  withoutTrailing,
  type Cell,
  type Cells,
} from "../input/cells";
import { choice, lookup } from "../input/choices";
import { CONVENTION_OPTIONS, withConventions } from "../input/conventions";
import { readCurve, readOptionalCurve } from "../input/curves/readCurve";
import { readDate } from "../input/dates";
import { isLabel } from "../input/grid";
import { readNumber, readRate, readRatio } from "../input/numbers";
import { list, refuseWith, type Options } from "../input/options";
import { readRateColumn } from "../input/rateColumn";
import { readFixings } from "../input/series";
import { readFilledTerm, readStart, readTenor } from "../input/terms";
import { endDate, startDate, type Conventions } from "../market/conventions";
import { checkDiscounts, type Curve } from "../market/curve";
import { fail, shown, within } from "../messages";
import type { Volatility } from "../models/volatility";
import { FloatingIndex } from "../products/floatingIndex";
import type { Deferral, PerPeriod } from "../products/leg";
import { makeSwap, type DeferralTerms, type Side, type Swap, type SwapMarket, type SwapTerms } from "../products/swap";
import { keyOf } from "../text/keys";
import type { Day } from "../time/day";
import type { Tenor, Term } from "../time/term";

const findSide = lookup<Side>({
  pay: "payer pays payfixed paga pagar pago pagador pagafija",
  receive: "receiver receives rec receivefixed recibe recibir recibo receptor recibefija",
});

export function readSide(cell: Cell): Side {
  if (cell === "pay" || cell === "receive") return cell;
  return findSide(filled(cell)) ?? fail("notSide", { value: shown(cell) });
}

export function readNotional(cell: Cell): number {
  const value = readNumber(cell);
  return value >= 0 ? value : fail("negativeNotional", { value: shown(value) });
}

/** A column of per-period values, with its header, if any, set apart. */
function periodColumn(all: readonly Cell[]) {
  const header = all.length > 1 && isLabel(all[0]) ? all[0] : undefined;
  const cells = withoutTrailing(all, isEmpty).slice(header ? 1 : 0);
  return { cells, header, rows: cells.map((_, i) => i + (header ? 2 : 1)) };
}

export function readNotionals(all: readonly Cell[]): PerPeriod {
  if (all.length <= 1) return readNotional(all[0]);
  const { cells, rows } = periodColumn(all);
  return readEach(cells, readNotional, rows);
}

export function readRates(all: readonly Cell[]): PerPeriod {
  return all.length <= 1 ? readRate(all[0]) : readRateColumn(periodColumn(all));
}

export function perPeriod(name: string, cells: Cells, read: (cells: readonly Cell[]) => PerPeriod): PerPeriod {
  return within(name, () => read(line(cells)));
}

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

/** A Black volatility may pass 100%, but 20 is surely 20%. */
export function readVolatility(cell: Cell): number {
  const value = typeof cell === "string" && /%/.test(cell) ? readRatio(cell) : readRate(cell);
  return value >= 0 ? value : fail("negative", { value: shown(value) });
}

export const readVolatilityModel = choice<Volatility["model"]>({ black: "lognormal", normal: "bachelier" });

/** What a swap's contract can say, with no curve. */
export const CONTRACT_OPTIONS = {
  ...CONVENTION_OPTIONS,
  spread: list(readRates),
  fixedpayment: readPayment,
  floatpayment: readPayment,
  fixedcompounding: compoundingReader(undefined),
  floatcompounding: compoundingReader(0),
};

export const SWAP_OPTIONS = {
  ...CONTRACT_OPTIONS,
  fee: readNumber,
  feedate: readDate,
  vol: readVolatility,
  model: readVolatilityModel,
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

export interface Deal {
  readonly side: Side;
  readonly notional: PerPeriod;
  readonly rate: PerPeriod;
  readonly start: Term;
  readonly end: Term;
}

export function swapTermsOf(today: Day, conventions: Conventions, deal: Deal, options: SwapOptions): SwapTerms {
  const start = startDate(today, deal.start, conventions);
  if (options.feedate !== undefined && options.fee === undefined)
    fail("optionNeeds", { option: "feedate", needed: "fee" });
  return {
    conventions,
    side: deal.side,
    notional: deal.notional,
    rate: deal.rate,
    start,
    end: endDate(start, deal.end, conventions),
    spread: options.spread,
    fixedDeferral: deferralOf("fixed", options.fixedpayment, options.fixedcompounding),
    floatDeferral: deferralOf("float", options.floatpayment, options.floatcompounding),
    fee: options.fee === undefined ? undefined : { amount: options.fee, date: options.feedate },
  };
}

export interface SwapCurves extends Pick<SwapMarket, "curve" | "discount" | "fixings"> {
  /** The index of the leg that would otherwise be fixed. */
  readonly other?: Pick<SwapMarket, "curve" | "fixings">;
}

/** The second floating leg keeps its own market's frequency, day count and method, on the swap's dates. */
function withOtherIndex(base: Conventions, other: NonNullable<SwapCurves["other"]>, options: SwapOptions) {
  const own = other.curve.spec.conventions;
  const conventions = withConventions(
    { ...base, fixedFrequency: own.floatFrequency, fixedDayCount: own.floatDayCount },
    options,
  );
  const indexConventions = {
    ...own,
    calendar: conventions.calendar,
    indexDayCount: options.daycount ?? own.indexDayCount,
  };
  return { conventions, otherIndex: new FloatingIndex(other.curve.projecting, indexConventions, other.fixings ?? {}) };
}

export function swapOf({ curve, discount, fixings, other }: SwapCurves, deal: Deal, options: SwapOptions): Swap {
  const base = curve.spec.conventions;
  if (discount) checkDiscounts(discount, curve.date, base.currency);
  if (other) within("otherCurve", () => checkDiscounts(other.curve, curve.date, base.currency));
  const { conventions, otherIndex } = other
    ? withOtherIndex(base, other, options)
    : { conventions: withConventions(base, options), otherIndex: undefined };
  const { vol: sigma, model = "black" } = options;
  if (sigma !== undefined && conventions.floating !== "arrears")
    fail("optionNeeds", { option: "vol", needed: "floating=arrears" });
  if (sigma === undefined && options.model) fail("optionNeeds", { option: "model", needed: "vol" });
  if (otherIndex) refuseWith(options, ["vol"], "otherCurve");
  const volatility = sigma === undefined ? undefined : { sigma, model };
  const terms = swapTermsOf(curve.date, conventions, deal, options);
  return makeSwap(terms, { curve, discount: discount?.discounting, fixings, volatility, otherIndex });
}

export function readDeal(notional: Cells, rate: Cells, start: Cells, end: Cells, side: Cells): Deal {
  return {
    notional: perPeriod("notional", notional, readNotionals),
    rate: perPeriod("rate", rate, readRates),
    start: single("start", start, readStart),
    end: single("end", end, readFilledTerm),
    side: single("side", side, readSide),
  };
}

export function readSwapCurves(
  curve: Cells,
  fixings: Cells,
  discountCurve: Cells,
  otherCurve?: Cells,
  otherFixings?: Cells,
): SwapCurves {
  const other: Curve | undefined = readOptionalCurve(otherCurve, "otherCurve");
  if (!other && !isOmitted(otherFixings)) fail("optionNeeds", { option: "otherFixings", needed: "otherCurve" });
  const own = readCurve(curve);
  return {
    curve: own,
    discount: readOptionalCurve(discountCurve, "discountCurve"),
    fixings: readFixings(fixings, own.spec.conventions.market),
    other: other && { curve: other, fixings: readFixings(otherFixings, other.spec.conventions.market, "otherFixings") },
  };
}
