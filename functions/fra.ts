import { single } from "../src/input/cells";
import { readMarket, withConventions } from "../src/input/conventions";
import { readDate } from "../src/input/dates";
import { readRate } from "../src/input/numbers";
import { readOptions } from "../src/input/options";
import { readFilledTerm, readStart } from "../src/input/terms";
import { marketConventions } from "../src/market/conventions";
import { dated, spill } from "../src/output/spill";
import { presentValue } from "../src/products/flows";
import { fraSettlement } from "../src/products/fra";
import { parRate } from "../src/products/parRate";
import { exactYears } from "../src/products/settlements";
import { FRA_OPTIONS, FRA_PERIOD_OPTIONS, FRA_RATE_OPTIONS, fraOf, fraTradeOf } from "../src/tables/fraInputs";
import { readDeal, readNotional, readSide, readSwapCurves } from "../src/tables/swapInputs";
import { buildSchedule } from "../src/time/schedule";
import { dateAfter, days } from "../src/time/term";
import { result } from "./support/result";

const SETTLEMENT_OPTIONS = { ...FRA_PERIOD_OPTIONS, market: readMarket };

/**
 * Value of a forward rate agreement.
 * @customfunction FRA.NPV
 * @param curve A curve's table. It gives the valuation date and the conventions.
 * @param notional Notional.
 * @param rate The agreed rate.
 * @param start Start date, "spot", or a term from spot.
 * @param end End date, or a term from the start, such as 28D or 6M.
 * @param side pay or receive the fixed rate.
 * @param [options] daycount, calendar, holidays, roll; settlement=end (default) or start.
 * @param [discountCurve] The curve that discounts, if it is another.
 * @param [fixings] Once it has started: its rate, or a table of date and rate.
 */
export function fraNpv(
  curve: any[][],
  notional: any[][],
  rate: any[][],
  start: any[][],
  end: any[][],
  side: any[][],
  options?: any[][],
  discountCurve?: any[][],
  fixings?: any[][],
): number {
  return result(() =>
    presentValue(
      fraTradeOf(
        readSwapCurves(curve, fixings, discountCurve),
        readDeal(notional, rate, start, end, side),
        readOptions(options, FRA_OPTIONS),
      ),
    ),
  );
}

/**
 * The rate at which a forward rate agreement is worth zero.
 * @customfunction FRA.RATE
 * @param curve A curve's table. It gives the valuation date and the conventions.
 * @param start Start date, "spot", or a term from spot; or a range of them.
 * @param end End date or a term from the start; or a range of them.
 * @param [options] daycount, calendar, holidays, roll, spot.
 */
export function fraRate(curve: any[][], start: any[][], end: any[][], options?: any[][]): any[][] {
  return result(() => {
    const curves = readSwapCurves(curve, null, null);
    const given = readOptions(options, FRA_RATE_OPTIONS);
    return spill([dated("start", start, readStart), dated("end", end, readFilledTerm)], (from, to) =>
      parRate(fraOf(curves, { side: "pay", notional: 1, rate: 0, start: from, end: to }, given)),
    );
  });
}

/**
 * What a forward rate agreement pays, to the centavo: if settled at the end, and if at the start.
 * @customfunction FRA.SETTLEMENT
 * @param notional Notional.
 * @param rate The agreed rate.
 * @param fixing The rate that was set.
 * @param start Start date.
 * @param end End date, or a term from the start, such as 28D or 6M.
 * @param side pay or receive the fixed rate.
 * @param [options] market (TIIE28), daycount, calendar, holidays, roll.
 */
export function fraSettlementAmounts(
  notional: any[][],
  rate: any[][],
  fixing: any[][],
  start: any[][],
  end: any[][],
  side: any[][],
  options?: any[][],
): any[][] {
  return result(() => {
    const given = readOptions(options, SETTLEMENT_OPTIONS);
    const conventions = withConventions(marketConventions(given.market ?? "TIIE28"), given);
    const first = single("start", start, readDate);
    const last = dateAfter(first, single("end", end, readFilledTerm));
    const [from, to] = buildSchedule(first, last, days(last - first), conventions);
    const agreed = single("rate", rate, readRate);
    const set = single("fixing", fixing, readRate);
    const years = exactYears(conventions.floatDayCount, from, to);
    const { atEnd, atStart } = fraSettlement(
      single("side", side, readSide),
      single("notional", notional, readNotional),
      agreed,
      set,
      years,
    );
    return [
      ["at end", atEnd],
      ["at start", atStart],
      ["days", to - from],
    ];
  });
}
