import { isOmitted, single, type Cells } from "../src/input/cells";
import { readShortRateModel, readTableArgument } from "../src/input/market/volatilityArgument";
import { readOptions, type Options } from "../src/input/options";
import { readFilledTerm } from "../src/input/terms";
import { readSwapCurves } from "../src/input/trades/arguments";
import { BERMUDAN_OPTIONS, bermudanTermsOn, CALLABLE_OPTIONS, callableTermsOn } from "../src/input/trades/callable";
import { perPeriod, readDeal, readRates, type Deal } from "../src/input/trades/fields";
import { readStrike } from "../src/input/trades/strikes";
import { readReversion, VOLATILITY_OPTIONS } from "../src/input/trades/volatilities";
import { fail } from "../src/messages";
import { writeHullWhiteFit } from "../src/output/credit";
import { bermudanForward, bermudanTrade, callableRate, callableTrade } from "../src/products/callable";
import { fitHullWhite } from "../src/products/hullWhiteFit";
import { longResult } from "./support/longResult";
import { MEASURE_OPTION, measured } from "./support/measures";
import { result } from "./support/result";

const BERMUDAN_SPEC = { ...BERMUDAN_OPTIONS, ...MEASURE_OPTION };
const CALLABLE_SPEC = { ...CALLABLE_OPTIONS, ...MEASURE_OPTION };
const FIT_OPTIONS = { ...VOLATILITY_OPTIONS, reversion: readReversion };

type CallableCells = Record<"curve" | "first" | "vol" | "fixings" | "discountCurve", Cells>;

function readCallable(cells: CallableCells, deal: Deal, given: Options<typeof CALLABLE_OPTIONS>) {
  const curves = readSwapCurves(cells.curve, cells.fixings, cells.discountCurve);
  const { vol, reversion } = readShortRateModel("vol", cells.vol, given);
  const cancel = single("first", cells.first, readFilledTerm);
  return { curves, terms: callableTermsOn(curves.curve, deal, cancel, vol, { ...given, reversion }) };
}

/**
 * Value of a Bermudan swaption to its holder: the right to enter what is left of a swap, by Hull-White.
 * @customfunction BERMUDAN.NPV
 * @param curve A curve's table. It gives the valuation date and the conventions.
 * @param notional Notional, or a column with a row for each period.
 * @param strike The swap's fixed rate, or "ATM".
 * @param start Start date, "spot", or a term from spot.
 * @param end End date, or a term from the start, such as 130x1.
 * @param side The right to pay or to receive the fixed rate.
 * @param vol The short rate's normal volatility, the result of HULLWHITE.FIT, or a table of swaptions' volatilities.
 * @param [options] reversion (3%), exercise (every period; a term such as 13x1, dates, or once), notice (business days), measure (npv or vega), and any convention.
 * @param [discountCurve] The curve that discounts, if it is another.
 */
export function bermudanNpv(
  curve: any[][],
  notional: any[][],
  strike: any[][],
  start: any[][],
  end: any[][],
  side: any[][],
  vol: any[][],
  options?: any[][],
  discountCurve?: any[][],
): number {
  return result(() => {
    const curves = readSwapCurves(curve, null, discountCurve);
    const given = readOptions(options, BERMUDAN_SPEC);
    const model = readShortRateModel("vol", vol, given);
    const deal = readDeal(notional, [[0]], start, end, side);
    const terms = bermudanTermsOn(curves.curve, "buy", deal, model.vol, { ...given, reversion: model.reversion });
    const forward = () => bermudanForward(terms, curves);
    const rate = readStrike("strike", strike, () => perPeriod("strike", strike, readRates), forward);
    return measured(bermudanTrade({ ...terms, rate }, curves), given.measure);
  });
}

/**
 * Value of a swap that may be cancelled, by Hull-White. With exercise=once it is also an extendible swap.
 * @customfunction CALLABLE.NPV
 * @param curve A curve's table. It gives the valuation date and the conventions.
 * @param notional Notional, or a column with a row for each period.
 * @param rate Fixed rate, or a column with a row for each period.
 * @param start Start date, "spot", or a term from spot.
 * @param end End date, or a term from the start, such as 130x1.
 * @param side pay or receive the fixed rate.
 * @param first The first date on which it can be cancelled, or a term from the start.
 * @param vol The short rate's normal volatility, the result of HULLWHITE.FIT, or a table of swaptions' volatilities.
 * @param [fixings] Past floating rates: a table of date and rate, or one rate for the period in progress.
 * @param [options] holder (us or them), reversion (3%), exercise (every period; a term, dates, or once), notice, measure (npv or vega), and any of a swap's.
 * @param [discountCurve] The curve that discounts, if it is another.
 */
export function callableNpv(
  curve: any[][],
  notional: any[][],
  rate: any[][],
  start: any[][],
  end: any[][],
  side: any[][],
  first: any[][],
  vol: any[][],
  fixings?: any[][],
  options?: any[][],
  discountCurve?: any[][],
): number {
  return result(() => {
    const given = readOptions(options, CALLABLE_SPEC);
    const deal = readDeal(notional, rate, start, end, side);
    const { curves, terms } = readCallable({ curve, first, vol, fixings, discountCurve }, deal, given);
    return measured(callableTrade(terms, curves), given.measure);
  });
}

/**
 * The fixed rate at which a cancellable or extendible swap is worth zero.
 * @customfunction CALLABLE.RATE
 * @param curve A curve's table. It gives the valuation date and the conventions.
 * @param start Start date, "spot", or a term from spot.
 * @param end End date, or a term from the start, such as 130x1.
 * @param side pay or receive the fixed rate.
 * @param first The first date on which it can be cancelled, or a term from the start.
 * @param vol The short rate's normal volatility, the result of HULLWHITE.FIT, or a table of swaptions' volatilities.
 * @param [options] holder (us or them), reversion (3%), exercise (every period; a term, dates, or once), notice, and any of a swap's.
 * @param [discountCurve] The curve that discounts, if it is another.
 * @param [fixings] For a running swap: a table of date and rate, or one rate for the period in progress.
 * @param [notional] For a notional that changes: a column with a row for each period.
 */
export function callableParRate(
  curve: any[][],
  start: any[][],
  end: any[][],
  side: any[][],
  first: any[][],
  vol: any[][],
  options?: any[][],
  discountCurve?: any[][],
  fixings?: any[][],
  notional?: any[][],
): number {
  return result(() => {
    const given = readOptions(options, CALLABLE_OPTIONS);
    if (isOmitted(notional) && given.fee !== undefined) fail("optionNeeds", { option: "fee", needed: "notional" });
    const deal = readDeal(isOmitted(notional) ? [[1]] : notional, [[0]], start, end, side);
    const { curves, terms } = readCallable({ curve, first, vol, fixings, discountCurve }, deal, given);
    return callableRate(terms, curves);
  });
}

/**
 * Fits Hull-White's volatility and mean reversion to at-the-money swaptions.
 * @customfunction HULLWHITE.FIT
 * @cancelable
 * @param curve A curve's table. It gives the valuation date and the conventions.
 * @param volatilities A table of expiry, term and vol, or a matrix with expiries down and terms across.
 * @param [options] model (black or normal), volshift (shifted Black), and reversion to hold it fixed.
 * @param [discountCurve] The curve that discounts, if it is another.
 */
export function hullWhiteFit(
  curve: any[][],
  volatilities: any[][],
  options?: any[][],
  discountCurve?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return longResult(invocation, options, function* () {
    const given = readOptions(options, FIT_OPTIONS);
    const curves = readSwapCurves(curve, null, discountCurve);
    return writeHullWhiteFit(
      yield* fitHullWhite(readTableArgument("volatilities", volatilities, given), curves, given.reversion),
    );
  });
}
