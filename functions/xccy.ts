import { isOmitted, single, type Cells } from "../src/input/cells";
import { readMarket } from "../src/input/conventions";
import { readCurvePair } from "../src/input/curves/readCurve";
import { readDate } from "../src/input/dates";
import { readFixings } from "../src/input/fixingTables";
import { readPositive } from "../src/input/numbers";
import { readOptions, without } from "../src/input/options";
import { readLevelSeries } from "../src/input/series";
import {
  currencyTerms,
  currencyTermsOn,
  readCurrencyDeal,
  XCCY_OPTIONS,
  type CurrencyDealCells,
} from "../src/input/trades/crossCurrency";
import { marketConventions } from "../src/market/conventions";
import type { Curve } from "../src/market/curve";
import { fail, within } from "../src/messages";
import { writeCashFlows } from "../src/output/cashFlows";
import { writeFields, writeLabelled } from "../src/output/columns";
import {
  bothLegs,
  crossCurrencyRate,
  crossCurrencyValue,
  makeCrossCurrencySwap,
  type BothLegs,
  type CrossCurrencySwap,
} from "../src/products/crossCurrency";
import { currencySettlementsOf } from "../src/products/netSettlements";
import { currencyFlows, currencySensitivities } from "../src/risk/currencyMeasures";
import { labelledResult, result } from "./support/result";

const SETTLEMENT_OPTIONS = {
  ...without(XCCY_OPTIONS, "spot"),
  market: readMarket,
  foreignmarket: readMarket,
  until: readDate,
};

function readCurrencySwap(
  curves: BothLegs<Curve>,
  deal: CurrencyDealCells,
  options: Cells,
  fixings: BothLegs<Cells>,
): CrossCurrencySwap {
  const given = readOptions(options, XCCY_OPTIONS);
  const legCurves = bothLegs((name) => {
    if (given[name] !== "floating" && !isOmitted(fixings[name]))
      fail("optionNeeds", { option: `${name}Fixings`, needed: `${name}=floating` });
    return {
      curve: curves[name],
      fixings: readFixings(fixings[name], curves[name].spec.conventions.market, `${name}Fixings`),
    };
  });
  return makeCrossCurrencySwap(currencyTermsOn(curves, readCurrencyDeal(deal), given), legCurves);
}

/**
 * Value of a cross-currency swap, in the home currency.
 * @customfunction XCCY.NPV
 * @param homeCurve The home currency's curve.
 * @param foreignCurve The foreign currency's curve.
 * @param spot Home units for one foreign unit.
 * @param homeNotional Home notional, or a column with a row for each period.
 * @param homeRate The home leg's fixed rate, or its spread if it floats.
 * @param foreignNotional Foreign notional, or a column with a row for each period.
 * @param foreignRate The foreign leg's fixed rate, or its spread if it floats.
 * @param start Start date, "spot", or a term from spot.
 * @param end End date, or a term from the start, such as 130x1.
 * @param side pay or receive the home leg.
 * @param [options] Such as "home=floating; foreignfrequency=6M". Also foreign, frequency, daycount, calendar, exchange (both, final, none).
 * @param [homeFixings] Past rates of a floating home leg.
 * @param [foreignFixings] Past rates of a floating foreign leg.
 */
export function xccyNpv(
  homeCurve: any[][],
  foreignCurve: any[][],
  spot: any[][],
  homeNotional: any[][],
  homeRate: any[][],
  foreignNotional: any[][],
  foreignRate: any[][],
  start: any[][],
  end: any[][],
  side: any[][],
  options?: any[][],
  homeFixings?: any[][],
  foreignFixings?: any[][],
): number {
  return result(() => {
    const deal = { homeNotional, homeRate, foreignNotional, foreignRate, start, end, side };
    const swap = readCurrencySwap(readCurvePair(homeCurve, foreignCurve), deal, options, {
      home: homeFixings,
      foreign: foreignFixings,
    });
    return crossCurrencyValue(swap, single("spot", spot, readPositive));
  });
}

/**
 * The home leg's rate, or its spread if it floats, at which a cross-currency swap is worth zero.
 * @customfunction XCCY.RATE
 * @param homeCurve The home currency's curve.
 * @param foreignCurve The foreign currency's curve.
 * @param spot Home units for one foreign unit.
 * @param homeNotional Home notional, or a column with a row for each period.
 * @param foreignNotional Foreign notional, or a column with a row for each period.
 * @param foreignRate The foreign leg's fixed rate, or its spread if it floats.
 * @param start Start date, "spot", or a term from spot.
 * @param end End date, or a term from the start, such as 130x1.
 * @param [options] Such as "home=floating; foreignfrequency=6M". Also foreign, frequency, daycount, calendar, exchange (both, final, none).
 * @param [homeFixings] Past rates of a floating home leg.
 * @param [foreignFixings] Past rates of a floating foreign leg.
 */
export function xccyRate(
  homeCurve: any[][],
  foreignCurve: any[][],
  spot: any[][],
  homeNotional: any[][],
  foreignNotional: any[][],
  foreignRate: any[][],
  start: any[][],
  end: any[][],
  options?: any[][],
  homeFixings?: any[][],
  foreignFixings?: any[][],
): number {
  return result(() => {
    const deal = { homeNotional, homeRate: [[0]], foreignNotional, foreignRate, start, end, side: [["pay"]] };
    const swap = readCurrencySwap(readCurvePair(homeCurve, foreignCurve), deal, options, {
      home: homeFixings,
      foreign: foreignFixings,
    });
    return crossCurrencyRate(swap, single("spot", spot, readPositive));
  });
}

/**
 * Lists a cross-currency swap's unpaid flows, with each one's value and its sensitivity to rates and to spot.
 * @customfunction XCCY.CASHFLOWS
 * @param homeCurve The home currency's curve.
 * @param foreignCurve The foreign currency's curve.
 * @param spot Home units for one foreign unit.
 * @param homeNotional Home notional, or a column with a row for each period.
 * @param homeRate The home leg's fixed rate, or its spread if it floats.
 * @param foreignNotional Foreign notional, or a column with a row for each period.
 * @param foreignRate The foreign leg's fixed rate, or its spread if it floats.
 * @param start Start date, "spot", or a term from spot.
 * @param end End date, or a term from the start, such as 130x1.
 * @param side pay or receive the home leg.
 * @param [options] Such as "home=floating; foreignfrequency=6M". Also foreign, frequency, daycount, calendar, exchange (both, final, none).
 * @param [homeFixings] Past rates of a floating home leg.
 * @param [foreignFixings] Past rates of a floating foreign leg.
 */
export function xccyCashFlows(
  homeCurve: any[][],
  foreignCurve: any[][],
  spot: any[][],
  homeNotional: any[][],
  homeRate: any[][],
  foreignNotional: any[][],
  foreignRate: any[][],
  start: any[][],
  end: any[][],
  side: any[][],
  options?: any[][],
  homeFixings?: any[][],
  foreignFixings?: any[][],
): any[][] {
  return labelledResult(options, () => {
    const deal = { homeNotional, homeRate, foreignNotional, foreignRate, start, end, side };
    const swap = readCurrencySwap(readCurvePair(homeCurve, foreignCurve), deal, options, {
      home: homeFixings,
      foreign: foreignFixings,
    });
    const flows = currencyFlows(swap, single("spot", spot, readPositive));
    return writeCashFlows(flows, { "home value": "homeValue", dv01: "dv01", spot: "spot", combined: "combined" });
  });
}

/**
 * Change in a cross-currency swap's value for +1 bp on each curve, +0.01 on spot, and all three together.
 * @customfunction XCCY.SENSITIVITIES
 * @param homeCurve The home currency's curve.
 * @param foreignCurve The foreign currency's curve.
 * @param spot Home units for one foreign unit.
 * @param homeNotional Home notional, or a column with a row for each period.
 * @param homeRate The home leg's fixed rate, or its spread if it floats.
 * @param foreignNotional Foreign notional, or a column with a row for each period.
 * @param foreignRate The foreign leg's fixed rate, or its spread if it floats.
 * @param start Start date, "spot", or a term from spot.
 * @param end End date, or a term from the start, such as 130x1.
 * @param side pay or receive the home leg.
 * @param [options] Such as "home=floating; foreignfrequency=6M". Also foreign, frequency, daycount, calendar, exchange (both, final, none).
 * @param [homeFixings] Past rates of a floating home leg.
 * @param [foreignFixings] Past rates of a floating foreign leg.
 */
export function xccySensitivities(
  homeCurve: any[][],
  foreignCurve: any[][],
  spot: any[][],
  homeNotional: any[][],
  homeRate: any[][],
  foreignNotional: any[][],
  foreignRate: any[][],
  start: any[][],
  end: any[][],
  side: any[][],
  options?: any[][],
  homeFixings?: any[][],
  foreignFixings?: any[][],
): any[][] {
  return result(() => {
    const deal = { homeNotional, homeRate, foreignNotional, foreignRate, start, end, side };
    const swap = readCurrencySwap(readCurvePair(homeCurve, foreignCurve), deal, options, {
      home: homeFixings,
      foreign: foreignFixings,
    });
    const changes = currencySensitivities(swap, single("spot", spot, readPositive));
    return writeLabelled({
      "home dv01": changes.homeDv01,
      "foreign dv01": changes.foreignDv01,
      "foreign dv01 at spot": changes.foreignDv01AtSpot,
      spot: changes.spot,
      combined: changes.combined,
    });
  });
}

/**
 * What a cross-currency swap pays on each date in both currencies, and the net in the home one.
 * @customfunction XCCY.SETTLEMENTS
 * @param homeNotional Home notional, or a column with a row for each period.
 * @param homeRate The home leg's fixed rate, or its spread if it floats.
 * @param foreignNotional Foreign notional, or a column with a row for each period.
 * @param foreignRate The foreign leg's fixed rate, or its spread if it floats.
 * @param start Start date.
 * @param end End date, or a term from the start, such as 130x1.
 * @param side pay or receive the home leg.
 * @param fx One exchange rate, or a table of date and rate.
 * @param [options] Those of XCCY.NPV; market (TIIE28), foreignmarket (SOFR), until (last payment date to list).
 * @param [homeFixings] Past rates of a floating home leg.
 * @param [foreignFixings] Past rates of a floating foreign leg.
 */
export function xccySettlements(
  homeNotional: any[][],
  homeRate: any[][],
  foreignNotional: any[][],
  foreignRate: any[][],
  start: any[][],
  end: any[][],
  side: any[][],
  fx: any[][],
  options?: any[][],
  homeFixings?: any[][],
  foreignFixings?: any[][],
): any[][] {
  return result(() => {
    const { market = "TIIE28", foreignmarket = "SOFR", until, ...given } = readOptions(options, SETTLEMENT_OPTIONS);
    const markets = { home: marketConventions(market), foreign: marketConventions(foreignmarket) };
    const first = single("start", start, readDate);
    const deal = readCurrencyDeal({ homeNotional, homeRate, foreignNotional, foreignRate, start, end, side });
    const fixings = {
      home: readFixings(homeFixings, market, "homeFixings"),
      foreign: readFixings(foreignFixings, foreignmarket, "foreignFixings"),
    };
    const isOneRate = !fx || (fx.length === 1 && fx[0].length === 1);
    const rates = isOneRate ? single("fx", fx, readPositive) : within("fx", () => readLevelSeries(fx));
    const settlements = currencySettlementsOf(currencyTerms(first, markets, deal, given), rates, fixings, until);
    return writeFields(settlements, ["payment", "home", "foreign", "fx", "net"]);
  });
}
