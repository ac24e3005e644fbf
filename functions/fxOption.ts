import { single, type Cells } from "../src/input/cells";
import { choice } from "../src/input/choices";
import { withConventions } from "../src/input/conventions";
import { readCurvePair } from "../src/input/curves/readCurve";
import { readMarketTables } from "../src/input/market/marketTables";
import { readOneVolatility } from "../src/input/market/volatilityArgument";
import { readPositive } from "../src/input/numbers";
import { readOptions, type Options } from "../src/input/options";
import { readFilledTerm } from "../src/input/terms";
import { readNotional } from "../src/input/trades/fields";
import { FX_OPTION_OPTIONS, fxOptionDates, readFxRight, readFxStrike } from "../src/input/trades/fxOption";
import { readVolatility } from "../src/input/trades/volatilities";
import { checkTwoCurrencies } from "../src/products/crossCurrency";
import { fxConventions, fxMarketOf } from "../src/products/fxForward";
import { forwardFor, fxDelta, fxOptionTrade, fxVolatility, zeroCostStrike } from "../src/products/fxOption";
import { MEASURE_NAMES, measured } from "./support/measures";
import { result } from "./support/result";

const VALUE_OPTIONS = { ...FX_OPTION_OPTIONS, measure: choice({ ...MEASURE_NAMES, delta: "" }) };
const COLLAR_OPTIONS = { ...FX_OPTION_OPTIONS, othervol: readVolatility };

type OptionCells = Record<"homeCurve" | "foreignCurve" | "spot" | "strike" | "expiry" | "kind", Cells>;

function readFxOption(cells: OptionCells, given: Options<typeof FX_OPTION_OPTIONS>) {
  const curves = readCurvePair(cells.homeCurve, cells.foreignCurve);
  checkTwoCurrencies(curves);
  const conventions = withConventions(fxConventions(curves), given);
  const market = {
    ...fxMarketOf(curves, conventions),
    conventions,
    spot: single("spot", cells.spot, readPositive),
    tables: readMarketTables(cells.homeCurve, "homeCurve"),
  };
  const term = single("expiry", cells.expiry, readFilledTerm);
  const dates = fxOptionDates(
    curves.home.date,
    term,
    conventions,
    curves.foreign.spec.conventions.currency,
    given.delivery,
  );
  const strike = single("strike", cells.strike, readFxStrike);
  const rate = strike === "ATM" ? forwardFor(dates.delivery, market) : strike;
  return { market, deal: { ...dates, rate, side: "buy", right: single("kind", cells.kind, readFxRight) } as const };
}

const readFxVolatility = (cells: Cells) => readOneVolatility(cells, { model: "black" });

/**
 * Value of a European call or put on a currency to its holder, in the home currency. Or its delta or vega.
 * @customfunction FX.OPTION
 * @param homeCurve The home currency's curve.
 * @param foreignCurve The foreign currency's curve.
 * @param spot Home units for one foreign unit.
 * @param amount The amount of foreign currency.
 * @param strike The strike, in home units for one foreign unit, or "ATM" for the forward.
 * @param expiry Expiry date, or a term such as 3M.
 * @param kind call or put, on the foreign currency.
 * @param vol Black's volatility: one figure, or a table by expiry, or by expiry and strike.
 * @param [options] measure (npv, delta or vega), delivery (a date), spot (2 business days), calendar, holidays.
 */
export function fxOption(
  homeCurve: any[][],
  foreignCurve: any[][],
  spot: any[][],
  amount: any[][],
  strike: any[][],
  expiry: any[][],
  kind: any[][],
  vol: any[][],
  options?: any[][],
): number {
  return result(() => {
    const given = readOptions(options, VALUE_OPTIONS);
    const { market, deal } = readFxOption({ homeCurve, foreignCurve, spot, strike, expiry, kind }, given);
    const option = { ...deal, notional: single("amount", amount, readNotional), vol: readFxVolatility(vol) };
    return given.measure === "delta" ? fxDelta(option, market) : measured(fxOptionTrade(option, market), given.measure);
  });
}

/**
 * The volatility that gives the price of a European option on a currency.
 * @customfunction FX.VOL
 * @param homeCurve The home currency's curve.
 * @param foreignCurve The foreign currency's curve.
 * @param spot Home units for one foreign unit.
 * @param amount The amount of foreign currency.
 * @param strike The strike, in home units for one foreign unit, or "ATM" for the forward.
 * @param expiry Expiry date, or a term such as 3M.
 * @param kind call or put, on the foreign currency.
 * @param price The premium, in the home currency.
 * @param [options] delivery (a date), spot (2 business days), calendar, holidays.
 */
export function fxVol(
  homeCurve: any[][],
  foreignCurve: any[][],
  spot: any[][],
  amount: any[][],
  strike: any[][],
  expiry: any[][],
  kind: any[][],
  price: any[][],
  options?: any[][],
): number {
  return result(() => {
    const given = readOptions(options, FX_OPTION_OPTIONS);
    const { market, deal } = readFxOption({ homeCurve, foreignCurve, spot, strike, expiry, kind }, given);
    return fxVolatility(
      { ...deal, notional: single("amount", amount, readPositive) },
      market,
      single("price", price, readPositive),
    );
  });
}

/**
 * The other strike of a zero-cost collar: the put's that pays for a call, or the call's that pays for a put.
 * @customfunction FX.COLLAR
 * @param homeCurve The home currency's curve.
 * @param foreignCurve The foreign currency's curve.
 * @param spot Home units for one foreign unit.
 * @param strike The strike, in home units for one foreign unit, or "ATM" for the forward.
 * @param expiry Expiry date, or a term such as 3M.
 * @param kind call or put, on the foreign currency.
 * @param vol Black's volatility: one figure, or a table by expiry, or by expiry and strike.
 * @param [options] othervol (the other option's volatility), delivery (a date), spot (2 business days), calendar, holidays.
 */
export function fxCollar(
  homeCurve: any[][],
  foreignCurve: any[][],
  spot: any[][],
  strike: any[][],
  expiry: any[][],
  kind: any[][],
  vol: any[][],
  options?: any[][],
): number {
  return result(() => {
    const given = readOptions(options, COLLAR_OPTIONS);
    const { market, deal } = readFxOption({ homeCurve, foreignCurve, spot, strike, expiry, kind }, given);
    return zeroCostStrike({ ...deal, notional: 1, vol: readFxVolatility(vol) }, market, given.othervol);
  });
}
