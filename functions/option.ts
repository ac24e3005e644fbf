import { filled, single, type Cells } from "../src/input/cells";
import { readOneVolatility, readVolatilityArgument } from "../src/input/market/volatilityArgument";
import { readPositive, readRate } from "../src/input/numbers";
import { readOptions, type Options, type OptionSpec } from "../src/input/options";
import { readFilledTerm } from "../src/input/terms";
import { readSwapCurves } from "../src/input/trades/arguments";
import { CAP_OPTIONS, capTermsOn, COLLAR_OPTIONS, readCapKind } from "../src/input/trades/cap";
import { perPeriod, readDealDates, readNotionals, readRates } from "../src/input/trades/fields";
import { readSide } from "../src/input/trades/sides";
import { readStrike } from "../src/input/trades/strikes";
import { SWAPTION_OPTIONS, swaptionTermsOn } from "../src/input/trades/swaption";
import { readVolatilitySources } from "../src/input/trades/volatilities";
import { atTheMoney, capTrade, capVolatility, collarTrade, zeroCostFloor } from "../src/products/cap";
import { forwardRateOf, swaptionTrade, swaptionVolatility } from "../src/products/swaption";
import { MEASURE_OPTION, measured } from "./support/measures";
import { result } from "./support/result";

const CAP_SPEC = { ...CAP_OPTIONS, ...MEASURE_OPTION };
const COLLAR_SPEC = { ...COLLAR_OPTIONS, ...MEASURE_OPTION };
const SWAPTION_SPEC = { ...SWAPTION_OPTIONS, ...MEASURE_OPTION };

type Named<Name extends string> = Readonly<Record<Name, Cells>>;
type CapCells = Named<"curve" | "notional" | "start" | "end" | "fixings" | "options" | "discountCurve">;

/** In the place of `vol`, where the volatility is what is sought. */
const SOUGHT = [[0]];

function readCap(cells: CapCells & Named<"vol" | "strike">, spec: OptionSpec, strikeName = "strike") {
  const curves = readSwapCurves(cells.curve, cells.fixings, cells.discountCurve);
  const given: Options<typeof COLLAR_SPEC> = readOptions(cells.options, spec);
  const notional = perPeriod("notional", cells.notional, readNotionals);
  const sigma = readVolatilityArgument(cells.vol, given, readVolatilitySources);
  const deal = { side: "buy", notional, strike: 0, sigma, ...readDealDates(cells.start, cells.end) } as const;
  const terms = { ...capTermsOn(curves.curve, deal, given), floorSigma: given.floorvol };
  const strikeIn = (name: string, written: Cells) =>
    readStrike(
      name,
      written,
      () => perPeriod(name, written, readRates),
      () => atTheMoney(terms, curves),
    );
  return { curves, terms: { ...terms, strike: strikeIn(strikeName, cells.strike) }, strikeIn, measure: given.measure };
}

function readSwaption(
  cells: Named<"curve" | "notional" | "strike" | "expiry" | "term" | "side" | "vol" | "options" | "discountCurve">,
  spec: OptionSpec,
) {
  const curves = readSwapCurves(cells.curve, null, cells.discountCurve);
  const given: Options<typeof SWAPTION_SPEC> = readOptions(cells.options, spec);
  const deal = {
    side: "buy",
    notional: perPeriod("notional", cells.notional, readNotionals),
    strike: 0,
    expiry: single("expiry", cells.expiry, readFilledTerm),
    term: single("term", cells.term, readFilledTerm),
    right: single("side", cells.side, readSide),
    sigma: readOneVolatility(cells.vol, given),
  } as const;
  const terms = swaptionTermsOn(curves.curve, deal, given);
  const strike = readStrike(
    "strike",
    cells.strike,
    () => single("strike", cells.strike, readRate),
    () => forwardRateOf(terms, curves),
  );
  return { curves, terms: { ...terms, strike }, measure: given.measure };
}

/**
 * Value of a cap or a floor to its holder.
 * @customfunction CAP.NPV
 * @param curve A curve's table. It gives the valuation date and the conventions.
 * @param notional Notional, or a column with a row for each period.
 * @param strike Strike rate, "ATM", or a column with a row for each period.
 * @param start Start date, "spot", or a term from spot.
 * @param end End date, or a term from the start, such as 130x1.
 * @param kind cap or floor.
 * @param vol Volatility, Black or normal: one figure, a column with a row for each period, or a table by expiry and strike.
 * @param [fixings] Past floating rates: a table of date and rate, or one rate for the period in progress.
 * @param [options] model (black or normal), volshift (shifted Black), measure (npv or vega), spread, and any convention of a swap.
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
  return result(() => {
    const cells = { curve, notional, strike, start, end, vol, fixings, options, discountCurve };
    const { curves, terms, measure } = readCap(cells, CAP_SPEC);
    return measured(capTrade({ ...terms, type: single("kind", kind, readCapKind) }, curves), measure);
  });
}

/**
 * The one volatility that gives the price of a cap or a floor.
 * @customfunction CAP.VOL
 * @param curve A curve's table. It gives the valuation date and the conventions.
 * @param notional Notional, or a column with a row for each period.
 * @param strike Strike rate, "ATM", or a column with a row for each period.
 * @param start Start date, "spot", or a term from spot.
 * @param end End date, or a term from the start, such as 130x1.
 * @param kind cap or floor.
 * @param price The premium, in money.
 * @param [fixings] Past floating rates: a table of date and rate, or one rate for the period in progress.
 * @param [options] model (black or normal), volshift (shifted Black), spread, and any convention of a swap.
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
    const cells = { curve, notional, strike, start, end, vol: SOUGHT, fixings, options, discountCurve };
    const { curves, terms } = readCap(cells, CAP_OPTIONS);
    return capVolatility(
      { ...terms, type: single("kind", kind, readCapKind) },
      curves,
      single("price", price, readPositive),
    );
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
 * @param vol Volatility, Black or normal: one figure, a column with a row for each period, or a table by expiry and strike.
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
  return result(() => {
    const cells = { curve, notional, strike: capStrike, start, end, vol, fixings, options, discountCurve };
    const { curves, terms, strikeIn, measure } = readCap(cells, COLLAR_SPEC, "capStrike");
    return measured(
      collarTrade({ ...terms, type: "collar", floorStrike: strikeIn("floorStrike", floorStrike) }, curves),
      measure,
    );
  });
}

/**
 * The floor's strike that makes a collar cost nothing.
 * @customfunction COLLAR.STRIKE
 * @param curve A curve's table. It gives the valuation date and the conventions.
 * @param notional Notional, or a column with a row for each period.
 * @param capStrike The cap's strike.
 * @param start Start date, "spot", or a term from spot.
 * @param end End date, or a term from the start, such as 130x1.
 * @param vol Volatility, Black or normal: one figure, a column with a row for each period, or a table by expiry and strike.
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
    single("capStrike", capStrike, filled);
    const cells = { curve, notional, strike: capStrike, start, end, vol, fixings, options, discountCurve };
    const { curves, terms } = readCap(cells, COLLAR_OPTIONS, "capStrike");
    return zeroCostFloor({ ...terms, type: "collar" }, curves);
  });
}

/**
 * Value of a European swaption to its holder.
 * @customfunction SWAPTION.NPV
 * @param curve A curve's table. It gives the valuation date and the conventions.
 * @param notional Notional, or a column with a row for each period.
 * @param strike The swap's fixed rate, or "ATM".
 * @param expiry Expiry date, or a term from the curve's date.
 * @param term The swap's length, such as 65x1, or its end date. It starts at spot from the expiry.
 * @param side The right to pay or to receive the fixed rate.
 * @param vol Volatility, Black or normal: one figure, or a table by expiry and by term or strike.
 * @param [options] model (black or normal), volshift (shifted Black), settlement (physical or cash), measure (npv or vega), and any convention.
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
  return result(() => {
    const cells = { curve, notional, strike, expiry, term, side, vol, options, discountCurve };
    const { curves, terms, measure } = readSwaption(cells, SWAPTION_SPEC);
    return measured(swaptionTrade(terms, curves), measure);
  });
}

/**
 * The volatility that gives the price of a European swaption.
 * @customfunction SWAPTION.VOL
 * @param curve A curve's table. It gives the valuation date and the conventions.
 * @param notional Notional, or a column with a row for each period.
 * @param strike The swap's fixed rate, or "ATM".
 * @param expiry Expiry date, or a term from the curve's date.
 * @param term The swap's length, such as 65x1, or its end date. It starts at spot from the expiry.
 * @param side The right to pay or to receive the fixed rate.
 * @param price The premium, in money.
 * @param [options] model (black or normal), volshift (shifted Black), settlement (physical or cash), and any convention.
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
    const cells = { curve, notional, strike, expiry, term, side, vol: SOUGHT, options, discountCurve };
    const { curves, terms } = readSwaption(cells, SWAPTION_OPTIONS);
    return swaptionVolatility(terms, curves, single("price", price, readPositive));
  });
}
