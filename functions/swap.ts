import { isOmitted, single } from "../src/input/cells";
import { choice } from "../src/input/choices";
import { readMarket, withConventions } from "../src/input/conventions";
import { readDate } from "../src/input/dates";
import { readFixings } from "../src/input/fixingTables";
import { readCost } from "../src/input/hedging/constraints";
import { LADDER_OPTIONS } from "../src/input/market/riskOptions";
import { readPositive } from "../src/input/numbers";
import { readOptions, without } from "../src/input/options";
import { readLevelSeries } from "../src/input/series";
import { readFilledTerm, readStart } from "../src/input/terms";
import { readSwapCurves } from "../src/input/trades/arguments";
import { perPeriod, readDeal, readNotionals, type Deal } from "../src/input/trades/fields";
import { CONTRACT_OPTIONS, SWAP_OPTIONS, swapTermsOf, swapTermsOn, type SwapOptions } from "../src/input/trades/swap";
import { UNWIND_OPTIONS } from "../src/input/trades/termination";
import { marketConventions } from "../src/market/conventions";
import { within } from "../src/messages";
import { writeCashFlows, writeLegs, writeSwapSettlements, writeUnwind } from "../src/output/cashFlows";
import { writeLadder } from "../src/output/risk";
import { dated, spill } from "../src/output/spill";
import { cashFlowsOf } from "../src/products/cashFlows";
import { swapSettlementsOf } from "../src/products/netSettlements";
import { parRate } from "../src/products/parRate";
import { makeSwap, swapAccruedInterest, swapTrade, type Swap, type SwapMarket } from "../src/products/swap";
import { unwindOf } from "../src/products/unwind";
import { changeInValue } from "../src/risk/scenario";
import { legMeasures, swapLadderOf, swapMove, type Bump } from "../src/risk/swapMeasures";
import { onDate } from "../src/time/term";
import { longResult } from "./support/longResult";
import { MEASURE_OPTION, measured } from "./support/measures";
import { labelledResult, result } from "./support/result";

// A fee is an amount, and means nothing without a notional.
const RATE_OPTIONS = without(SWAP_OPTIONS, "fee", "feedate");
const PAR_SPREAD_OPTIONS = without(SWAP_OPTIONS, "spread");
const NPV_OPTIONS = { ...SWAP_OPTIONS, ...MEASURE_OPTION };
const DV01_OPTIONS = {
  ...SWAP_OPTIONS,
  bump: choice<Bump>({ all: "both todas ambas", curve: "curva", discount: "descuento" }),
};
const SWAP_LADDER_OPTIONS = { ...SWAP_OPTIONS, ...LADDER_OPTIONS };
const UNWINDING_OPTIONS = {
  ...SWAP_OPTIONS,
  ...without(UNWIND_OPTIONS, "unwindamount"),
  unwindnotional: readPositive,
  cost: readCost,
};
const SETTLEMENT_OPTIONS = { ...without(CONTRACT_OPTIONS, "spot"), market: readMarket, until: readDate };

/** The swap that the arguments of SWAP.NPV and its siblings describe. */
function readSwap(curves: SwapMarket, deal: Deal, options: SwapOptions): Swap {
  return makeSwap(swapTermsOn(curves, deal, options), curves);
}

/**
 * Value of an interest-rate swap, for the side given, with accrued interest.
 * @customfunction SWAP.NPV
 * @param curve A curve's table. It gives the valuation date and the conventions.
 * @param notional Notional, or a column with a row for each period.
 * @param rate Fixed rate, or a column with a row for each period.
 * @param start Start date, "spot", or a term from spot.
 * @param end End date, or a term from the start, such as 130x1.
 * @param side pay or receive the fixed rate.
 * @param [fixings] Past floating rates: a table of date and rate, or one rate for the period in progress.
 * @param [options] Such as "spread=50bp; frequency=6M; daycount=30/360", or a range of names and values.
 * @param [discountCurve] The curve that discounts, if it is another.
 * @param [otherCurve] Makes the fixed leg float on this curve's index, with rate as its spread.
 * @param [otherFixings] Past rates of that other index.
 */
export function swapNpv(
  curve: any[][],
  notional: any[][],
  rate: any[][],
  start: any[][],
  end: any[][],
  side: any[][],
  fixings?: any[][],
  options?: any[][],
  discountCurve?: any[][],
  otherCurve?: any[][],
  otherFixings?: any[][],
): number {
  return result(() => {
    const curves = readSwapCurves(curve, fixings, discountCurve, otherCurve, otherFixings);
    const given = readOptions(options, NPV_OPTIONS);
    const swap = readSwap(curves, readDeal(notional, rate, start, end, side), given);
    return measured(swapTrade(swap), given.measure);
  });
}

/**
 * Change in a swap's value when the curves' quotes rise by one basis point. Option bump=curve or discount moves only one.
 * @customfunction SWAP.DV01
 * @param curve A curve's table. It gives the valuation date and the conventions.
 * @param notional Notional, or a column with a row for each period.
 * @param rate Fixed rate, or a column with a row for each period.
 * @param start Start date, "spot", or a term from spot.
 * @param end End date, or a term from the start, such as 130x1.
 * @param side pay or receive the fixed rate.
 * @param [fixings] Past floating rates: a table of date and rate, or one rate for the period in progress.
 * @param [options] Such as "spread=50bp; frequency=6M; daycount=30/360", or a range of names and values.
 * @param [discountCurve] The curve that discounts, if it is another.
 * @param [otherCurve] Makes the fixed leg float on this curve's index, with rate as its spread.
 * @param [otherFixings] Past rates of that other index.
 */
export function swapDv01(
  curve: any[][],
  notional: any[][],
  rate: any[][],
  start: any[][],
  end: any[][],
  side: any[][],
  fixings?: any[][],
  options?: any[][],
  discountCurve?: any[][],
  otherCurve?: any[][],
  otherFixings?: any[][],
): number {
  return result(() => {
    const given = readOptions(options, DV01_OPTIONS);
    const curves = readSwapCurves(curve, fixings, discountCurve, otherCurve, otherFixings);
    const swap = readSwap(curves, readDeal(notional, rate, start, end, side), given);
    return changeInValue(swapTrade(swap), swapMove(swap, given.bump));
  });
}

/**
 * Lists a swap's unpaid flows with their rates, discount factors, values and DV01. They add up to SWAP.NPV and SWAP.DV01.
 * @customfunction SWAP.CASHFLOWS
 * @param curve A curve's table. It gives the valuation date and the conventions.
 * @param notional Notional, or a column with a row for each period.
 * @param rate Fixed rate, or a column with a row for each period.
 * @param start Start date, "spot", or a term from spot.
 * @param end End date, or a term from the start, such as 130x1.
 * @param side pay or receive the fixed rate.
 * @param [fixings] Past floating rates: a table of date and rate, or one rate for the period in progress.
 * @param [options] Such as "spread=50bp; frequency=6M; daycount=30/360", or a range of names and values.
 * @param [discountCurve] The curve that discounts, if it is another.
 * @param [otherCurve] Makes the fixed leg float on this curve's index, with rate as its spread.
 * @param [otherFixings] Past rates of that other index.
 */
export function swapCashFlows(
  curve: any[][],
  notional: any[][],
  rate: any[][],
  start: any[][],
  end: any[][],
  side: any[][],
  fixings?: any[][],
  options?: any[][],
  discountCurve?: any[][],
  otherCurve?: any[][],
  otherFixings?: any[][],
): any[][] {
  return labelledResult(options, () => {
    const given = readOptions(options, DV01_OPTIONS);
    const curves = readSwapCurves(curve, fixings, discountCurve, otherCurve, otherFixings);
    const swap = readSwap(curves, readDeal(notional, rate, start, end, side), given);
    const move = swapMove(swap, given.bump);
    return writeCashFlows(cashFlowsOf(swap), { dv01: ({ trade }) => changeInValue(trade, move) });
  });
}

/**
 * Par rate: the fixed rate at which a swap is worth zero.
 * @customfunction SWAP.RATE
 * @param curve A curve's table.
 * @param start Start date, "spot", or a term from spot.
 * @param end End date or a term from the start, or a range of them.
 * @param [options] Such as "spread=50bp; frequency=6M; daycount=30/360", or a range of names and values.
 * @param [discountCurve] The curve that discounts, if it is another.
 * @param [fixings] For a running swap: a table of date and rate, or one rate for the period in progress.
 * @param [notional] For a notional that changes: a column with a row for each period.
 */
export function swapRate(
  curve: any[][],
  start: any[][],
  end: any[][],
  options?: any[][],
  discountCurve?: any[][],
  fixings?: any[][],
  notional?: any[][],
): any[][] {
  return result(() => {
    const curves = readSwapCurves(curve, fixings, discountCurve);
    const amounts = isOmitted(notional) ? undefined : perPeriod("notional", notional, readNotionals);
    const given = readOptions(options, amounts ? SWAP_OPTIONS : RATE_OPTIONS);
    return spill([dated("start", start, readStart), dated("end", end, readFilledTerm)], (from, to) =>
      parRate(readSwap(curves, { side: "pay", notional: amounts ?? 1, rate: 0, start: from, end: to }, given)),
    );
  });
}

/**
 * Each leg's value, accrued interest and DV01, and its duration and convexity as a bond.
 * @customfunction SWAP.LEGS
 * @param curve A curve's table. It gives the valuation date and the conventions.
 * @param notional Notional, or a column with a row for each period.
 * @param rate Fixed rate, or a column with a row for each period.
 * @param start Start date, "spot", or a term from spot.
 * @param end End date, or a term from the start, such as 130x1.
 * @param side pay or receive the fixed rate.
 * @param [fixings] Past floating rates: a table of date and rate, or one rate for the period in progress.
 * @param [options] Such as "spread=50bp; frequency=6M; daycount=30/360", or a range of names and values.
 * @param [discountCurve] The curve that discounts, if it is another.
 * @param [otherCurve] Makes the fixed leg float on this curve's index, with rate as its spread.
 * @param [otherFixings] Past rates of that other index.
 */
export function swapLegs(
  curve: any[][],
  notional: any[][],
  rate: any[][],
  start: any[][],
  end: any[][],
  side: any[][],
  fixings?: any[][],
  options?: any[][],
  discountCurve?: any[][],
  otherCurve?: any[][],
  otherFixings?: any[][],
): any[][] {
  return labelledResult(options, () => {
    const given = readOptions(options, DV01_OPTIONS);
    const curves = readSwapCurves(curve, fixings, discountCurve, otherCurve, otherFixings);
    const swap = readSwap(curves, readDeal(notional, rate, start, end, side), given);
    return writeLegs(legMeasures(swap, given.bump));
  });
}

/**
 * Net interest earned up to the curve's date and not yet paid. SWAP.NPV includes it.
 * @customfunction SWAP.ACCRUED
 * @param curve A curve's table. It gives the valuation date and the conventions.
 * @param notional Notional, or a column with a row for each period.
 * @param rate Fixed rate, or a column with a row for each period.
 * @param start Start date, "spot", or a term from spot.
 * @param end End date, or a term from the start, such as 130x1.
 * @param side pay or receive the fixed rate.
 * @param [fixings] Past floating rates: a table of date and rate, or one rate for the period in progress.
 * @param [options] Such as "spread=50bp; frequency=6M; daycount=30/360", or a range of names and values.
 * @param [discountCurve] The curve that discounts, if it is another.
 * @param [otherCurve] Makes the fixed leg float on this curve's index, with rate as its spread.
 * @param [otherFixings] Past rates of that other index.
 */
export function swapAccrued(
  curve: any[][],
  notional: any[][],
  rate: any[][],
  start: any[][],
  end: any[][],
  side: any[][],
  fixings?: any[][],
  options?: any[][],
  discountCurve?: any[][],
  otherCurve?: any[][],
  otherFixings?: any[][],
): number {
  return result(() => {
    const curves = readSwapCurves(curve, fixings, discountCurve, otherCurve, otherFixings);
    const swap = readSwap(curves, readDeal(notional, rate, start, end, side), readOptions(options, SWAP_OPTIONS));
    return swapAccruedInterest(swap);
  });
}

/**
 * What it takes to end a swap early, in whole or in part: the amount to pay, and what is left.
 * @customfunction SWAP.UNWIND
 * @param curve A curve's table. It gives the valuation date and the conventions.
 * @param notional Notional, or a column with a row for each period.
 * @param rate Fixed rate, or a column with a row for each period.
 * @param start Start date, "spot", or a term from spot.
 * @param end End date, or a term from the start, such as 130x1.
 * @param side pay or receive the fixed rate.
 * @param [fixings] Past floating rates: a table of date and rate, or one rate for the period in progress.
 * @param [options] unwindshare (100%) or unwindnotional, unwind (the payment date; today), cost (such as 2bp), and any of a swap's.
 * @param [discountCurve] The curve that discounts, if it is another.
 * @param [otherCurve] Makes the fixed leg float on this curve's index, with rate as its spread.
 * @param [otherFixings] Past rates of that other index.
 */
export function swapUnwind(
  curve: any[][],
  notional: any[][],
  rate: any[][],
  start: any[][],
  end: any[][],
  side: any[][],
  fixings?: any[][],
  options?: any[][],
  discountCurve?: any[][],
  otherCurve?: any[][],
  otherFixings?: any[][],
): any[][] {
  return result(() => {
    const curves = readSwapCurves(curve, fixings, discountCurve, otherCurve, otherFixings);
    const given = readOptions(options, UNWINDING_OPTIONS);
    const swap = readSwap(curves, readDeal(notional, rate, start, end, side), given);
    return writeUnwind(
      unwindOf(swap, {
        date: given.unwind,
        share: given.unwindshare,
        notional: given.unwindnotional,
        cost: given.cost,
      }),
    );
  });
}

/**
 * The spread over the floating rate at which a swap is worth zero.
 * @customfunction SWAP.PARSPREAD
 * @param curve A curve's table. It gives the valuation date and the conventions.
 * @param notional Notional, or a column with a row for each period.
 * @param rate Fixed rate, or a column with a row for each period.
 * @param start Start date, "spot", or a term from spot.
 * @param end End date, or a term from the start, such as 130x1.
 * @param side pay or receive the fixed rate.
 * @param [fixings] Past floating rates: a table of date and rate, or one rate for the period in progress.
 * @param [options] Such as "frequency=6M; daycount=30/360", or a range of names and values.
 * @param [discountCurve] The curve that discounts, if it is another.
 * @param [otherCurve] Makes the fixed leg float on this curve's index, with rate as its spread.
 * @param [otherFixings] Past rates of that other index.
 */
export function swapParSpread(
  curve: any[][],
  notional: any[][],
  rate: any[][],
  start: any[][],
  end: any[][],
  side: any[][],
  fixings?: any[][],
  options?: any[][],
  discountCurve?: any[][],
  otherCurve?: any[][],
  otherFixings?: any[][],
): number {
  return result(() => {
    const curves = readSwapCurves(curve, fixings, discountCurve, otherCurve, otherFixings);
    const swap = readSwap(curves, readDeal(notional, rate, start, end, side), readOptions(options, PAR_SPREAD_OPTIONS));
    return parRate(swap, "floating");
  });
}

/**
 * What a swap paid in each period, from fixings alone, with the net to the centavo.
 * @customfunction SWAP.SETTLEMENTS
 * @param notional Notional, or a column with a row for each period.
 * @param rate Fixed rate, or a column with a row for each period. With udi, a real rate.
 * @param start Start date.
 * @param end End date, or a term from the start, such as 130x1.
 * @param side pay or receive the fixed rate.
 * @param fixings A table of date and floating rate.
 * @param [options] market (TIIE28), until (last payment date to list), and any of a swap's, such as "floating=average".
 * @param [udi] A table of date and UDI value.
 */
export function swapSettlements(
  notional: any[][],
  rate: any[][],
  start: any[][],
  end: any[][],
  side: any[][],
  fixings: any[][],
  options?: any[][],
  udi?: any[][],
): any[][] {
  return labelledResult(options, () => {
    const { market = "TIIE28", until, ...given } = readOptions(options, SETTLEMENT_OPTIONS);
    const first = single("start", start, readDate);
    const deal = { ...readDeal(notional, rate, start, end, side), start: onDate(first) };
    const terms = swapTermsOf(first, withConventions(marketConventions(market), given), deal, given);
    const levels = udi && !isOmitted(udi) ? within("udi", () => readLevelSeries(udi)) : undefined;
    return writeSwapSettlements(swapSettlementsOf(terms, readFixings(fixings, market), { until, udi: levels }));
  });
}

/**
 * A swap's DV01 by quote. Option by=zero gives it by zero-rate bucket.
 * @customfunction SWAP.LADDER
 * @cancelable
 * @param curve A curve's table. It gives the valuation date and the conventions.
 * @param notional Notional, or a column with a row for each period.
 * @param rate Fixed rate, or a column with a row for each period.
 * @param start Start date, "spot", or a term from spot.
 * @param end End date, or a term from the start, such as 130x1.
 * @param side pay or receive the fixed rate.
 * @param [fixings] Past floating rates: a table of date and rate, or one rate for the period in progress.
 * @param [options] Such as "spread=50bp; frequency=6M; daycount=30/360", or a range of names and values.
 * @param [discountCurve] The curve that discounts, if it is another.
 * @param [otherCurve] Makes the fixed leg float on this curve's index, with rate as its spread.
 * @param [otherFixings] Past rates of that other index.
 */
export function swapLadder(
  curve: any[][],
  notional: any[][],
  rate: any[][],
  start: any[][],
  end: any[][],
  side: any[][],
  fixings?: any[][],
  options?: any[][],
  discountCurve?: any[][],
  otherCurve?: any[][],
  otherFixings?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return longResult(invocation, options, function* () {
    const given = readOptions(options, SWAP_LADDER_OPTIONS);
    const curves = readSwapCurves(curve, fixings, discountCurve, otherCurve, otherFixings);
    const swap = readSwap(curves, readDeal(notional, rate, start, end, side), given);
    return writeLadder(yield* swapLadderOf(swap, given));
  });
}
