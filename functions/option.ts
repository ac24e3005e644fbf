import { single, type Cells } from "../src/input/cells";
import { readPositive, readRate } from "../src/input/numbers";
import { readOptions } from "../src/input/options";
import { readFilledTerm, readStart } from "../src/input/terms";
import { findRoot } from "../src/math/roots";
import { fail } from "../src/messages";
import { impliedVolatility } from "../src/models/volatility";
import { presentValue } from "../src/products/flows";
import type { PerPeriod } from "../src/products/leg";
import {
  CAP_OPTIONS,
  capOf,
  COLLAR_OPTIONS,
  collarOf,
  readCapKind,
  readVolatilities,
  SWAPTION_OPTIONS,
  swaptionOf,
} from "../src/tables/optionInputs";
import {
  perPeriod,
  readNotionals,
  readRates,
  readSide,
  readSwapCurves,
  readVolatility,
} from "../src/tables/swapInputs";
import { result } from "./support/result";

type Named<Name extends string> = Readonly<Record<Name, Cells>>;
type CapCells = Named<"curve" | "notional" | "start" | "end" | "fixings" | "options" | "discountCurve">;

function readCapDeal({ notional, start, end }: CapCells, strike: PerPeriod) {
  return {
    notional: perPeriod("notional", notional, readNotionals),
    strike,
    start: single("start", start, readStart),
    end: single("end", end, readFilledTerm),
    sign: 1,
  };
}

/** The value against the volatility. */
function readCap(cells: CapCells & Named<"strike" | "kind">) {
  const curves = readSwapCurves(cells.curve, cells.fixings, cells.discountCurve);
  const given = readOptions(cells.options, CAP_OPTIONS);
  const deal = readCapDeal(cells, perPeriod("strike", cells.strike, readRates));
  const kind = single("kind", cells.kind, readCapKind);
  return {
    model: given.model ?? "black",
    valueAt: (sigma: PerPeriod) => presentValue(capOf(curves, kind, { ...deal, sigma }, given)),
  };
}

/** The value against the floor's strike. */
function readCollar(cells: CapCells & Named<"vol">, capStrike: PerPeriod) {
  const curves = readSwapCurves(cells.curve, cells.fixings, cells.discountCurve);
  const given = readOptions(cells.options, COLLAR_OPTIONS);
  const deal = { ...readCapDeal(cells, capStrike), sigma: perPeriod("vol", cells.vol, readVolatilities) };
  return {
    model: given.model ?? "black",
    valueAt: (floorStrike: PerPeriod) => presentValue(collarOf(curves, deal, floorStrike, given)),
  };
}

/** The value against the volatility. */
function readSwaption(
  cells: Named<"curve" | "notional" | "strike" | "expiry" | "term" | "side" | "options" | "discountCurve">,
) {
  const curves = readSwapCurves(cells.curve, null, cells.discountCurve);
  const given = readOptions(cells.options, SWAPTION_OPTIONS);
  const deal = {
    notional: perPeriod("notional", cells.notional, readNotionals),
    strike: single("strike", cells.strike, readRate),
    expiry: single("expiry", cells.expiry, readFilledTerm),
    term: single("term", cells.term, readFilledTerm),
    side: single("side", cells.side, readSide),
    sign: 1,
  };
  return {
    model: given.model ?? "black",
    valueAt: (sigma: number) => presentValue(swaptionOf(curves, { ...deal, sigma }, given)),
  };
}

/**
 * Value of a cap or a floor to its holder.
 * @customfunction CAP.NPV
 * @param curve A curve's table. It gives the valuation date and the conventions.
 * @param notional Notional, or a column with a row for each period.
 * @param strike Strike rate, or a column with a row for each period.
 * @param start Start date, "spot", or a term from spot.
 * @param end End date, or a term from the start, such as 130x1.
 * @param kind cap or floor.
 * @param vol Volatility: a share of the rate (Black) or in rate units (normal). Or a column with a row for each period.
 * @param [fixings] Past floating rates: a table of date and rate, or one rate for the period in progress.
 * @param [options] model (black or normal), spread, and any convention of a swap.
 * @param [discountCurve] The curve that discounts, if it is another.
 */
export function capNpv(
  curve: any[][],
  notional: any[][],
  strike: any[][],
  start: any[][],
  end: any[][],
  kind: any[][],
  vol: any[][],
  fixings?: any[][],
  options?: any[][],
  discountCurve?: any[][],
): number {
  return result(() =>
    readCap({ curve, notional, strike, start, end, kind, fixings, options, discountCurve }).valueAt(
      perPeriod("vol", vol, readVolatilities),
    ),
  );
}

/**
 * The one volatility that gives the price of a cap or a floor.
 * @customfunction CAP.VOL
 * @param curve A curve's table. It gives the valuation date and the conventions.
 * @param notional Notional, or a column with a row for each period.
 * @param strike Strike rate, or a column with a row for each period.
 * @param start Start date, "spot", or a term from spot.
 * @param end End date, or a term from the start, such as 130x1.
 * @param kind cap or floor.
 * @param price The premium, in money.
 * @param [fixings] Past floating rates: a table of date and rate, or one rate for the period in progress.
 * @param [options] model (black or normal), spread, and any convention of a swap.
 * @param [discountCurve] The curve that discounts, if it is another.
 */
export function capVol(
  curve: any[][],
  notional: any[][],
  strike: any[][],
  start: any[][],
  end: any[][],
  kind: any[][],
  price: any[][],
  fixings?: any[][],
  options?: any[][],
  discountCurve?: any[][],
): number {
  return result(() => {
    const { valueAt, model } = readCap({ curve, notional, strike, start, end, kind, fixings, options, discountCurve });
    return impliedVolatility(valueAt, single("price", price, readPositive), model);
  });
}

/**
 * Value of a collar to a borrower, who buys the cap and writes the floor.
 * @customfunction COLLAR.NPV
 * @param curve A curve's table. It gives the valuation date and the conventions.
 * @param notional Notional, or a column with a row for each period.
 * @param capStrike The cap's strike.
 * @param floorStrike The floor's strike.
 * @param start Start date, "spot", or a term from spot.
 * @param end End date, or a term from the start, such as 130x1.
 * @param vol Volatility: a share of the rate (Black) or in rate units (normal). Or a column with a row for each period.
 * @param [fixings] Past floating rates: a table of date and rate, or one rate for the period in progress.
 * @param [options] model (black or normal), floorvol (the floor's own volatility), spread, and any convention.
 * @param [discountCurve] The curve that discounts, if it is another.
 */
export function collarNpv(
  curve: any[][],
  notional: any[][],
  capStrike: any[][],
  floorStrike: any[][],
  start: any[][],
  end: any[][],
  vol: any[][],
  fixings?: any[][],
  options?: any[][],
  discountCurve?: any[][],
): number {
  return result(() =>
    readCollar(
      { curve, notional, start, end, vol, fixings, options, discountCurve },
      perPeriod("capStrike", capStrike, readRates),
    ).valueAt(perPeriod("floorStrike", floorStrike, readRates)),
  );
}

/**
 * The floor's strike that makes a collar cost nothing.
 * @customfunction COLLAR.STRIKE
 * @param curve A curve's table. It gives the valuation date and the conventions.
 * @param notional Notional, or a column with a row for each period.
 * @param capStrike The cap's strike.
 * @param start Start date, "spot", or a term from spot.
 * @param end End date, or a term from the start, such as 130x1.
 * @param vol Volatility: a share of the rate (Black) or in rate units (normal). Or a column with a row for each period.
 * @param [fixings] Past floating rates: a table of date and rate, or one rate for the period in progress.
 * @param [options] model (black or normal), floorvol (the floor's own volatility), spread, and any convention.
 * @param [discountCurve] The curve that discounts, if it is another.
 */
export function collarStrike(
  curve: any[][],
  notional: any[][],
  capStrike: any[][],
  start: any[][],
  end: any[][],
  vol: any[][],
  fixings?: any[][],
  options?: any[][],
  discountCurve?: any[][],
): number {
  return result(() => {
    const upper = single("capStrike", capStrike, readRate);
    const { valueAt, model } = readCollar({ curve, notional, start, end, vol, fixings, options, discountCurve }, upper);
    return (
      findRoot(valueAt, { guess: upper, step: -1e-3, lower: model === "black" ? 0 : -1, upper, tolerance: 0 }) ??
      fail("noZeroCost")
    );
  });
}

/**
 * Value of a European swaption to its holder.
 * @customfunction SWAPTION.NPV
 * @param curve A curve's table. It gives the valuation date and the conventions.
 * @param notional Notional, or a column with a row for each period.
 * @param strike The swap's fixed rate.
 * @param expiry Expiry date, or a term from the curve's date.
 * @param term The swap's length, such as 65x1, or its end date. It starts at spot from the expiry.
 * @param side The right to pay or to receive the fixed rate.
 * @param vol Volatility: a share of the rate (Black) or in rate units (normal).
 * @param [options] model (black or normal), spread, and any convention of a swap.
 * @param [discountCurve] The curve that discounts, if it is another.
 */
export function swaptionNpv(
  curve: any[][],
  notional: any[][],
  strike: any[][],
  expiry: any[][],
  term: any[][],
  side: any[][],
  vol: any[][],
  options?: any[][],
  discountCurve?: any[][],
): number {
  return result(() =>
    readSwaption({ curve, notional, strike, expiry, term, side, options, discountCurve }).valueAt(
      single("vol", vol, readVolatility),
    ),
  );
}

/**
 * The volatility that gives the price of a European swaption.
 * @customfunction SWAPTION.VOL
 * @param curve A curve's table. It gives the valuation date and the conventions.
 * @param notional Notional, or a column with a row for each period.
 * @param strike The swap's fixed rate.
 * @param expiry Expiry date, or a term from the curve's date.
 * @param term The swap's length, such as 65x1, or its end date. It starts at spot from the expiry.
 * @param side The right to pay or to receive the fixed rate.
 * @param price The premium, in money.
 * @param [options] model (black or normal), spread, and any convention of a swap.
 * @param [discountCurve] The curve that discounts, if it is another.
 */
export function swaptionVol(
  curve: any[][],
  notional: any[][],
  strike: any[][],
  expiry: any[][],
  term: any[][],
  side: any[][],
  price: any[][],
  options?: any[][],
  discountCurve?: any[][],
): number {
  return result(() => {
    const { valueAt, model } = readSwaption({ curve, notional, strike, expiry, term, side, options, discountCurve });
    return impliedVolatility(valueAt, single("price", price, readPositive), model);
  });
}
