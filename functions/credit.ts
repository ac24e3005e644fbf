import { fairValues, netterOn, type NettedPosition } from "../src/close/fairValue";
import { measureEach } from "../src/close/positions";
import { checkRowCount, isBlank, isOmitted, readEach, readName, type Cells } from "../src/input/cells";
import { MODEL_OPTIONS, readExposureModel } from "../src/input/close/exposureModel";
import { PartyTable } from "../src/input/close/parties";
import { FACT_OPTIONS, findGrouping, PositionRows } from "../src/input/close/positions";
import { readConfidence } from "../src/input/figures";
import { checkUse, readMarketAndOptions } from "../src/input/market/market";
import { list } from "../src/input/options";
import { readFilledTerm } from "../src/input/terms";
import { TradeRows } from "../src/input/trades/rows";
import { converter } from "../src/market/exchangeRates";
import type { Market } from "../src/market/market";
import { PermutaError, within } from "../src/messages";
import { writeExposure, writeFairValues } from "../src/output/credit";
import { NO_FLOWS } from "../src/products/flows";
import { exposureProfile, MOST_EXPOSURE_DATES } from "../src/risk/exposure/profile";
import { dateAfter, notBefore } from "../src/time/term";
import { longResult } from "./support/longResult";

const EXPOSURE_OPTIONS = {
  ...FACT_OPTIONS,
  ...MODEL_OPTIONS,
  dates: list(
    (cells) =>
      readEach(
        cells.filter((cell) => !isBlank(cell)),
        readFilledTerm,
      ),
    /[|,]/,
  ),
  confidence: readConfidence,
  only: readName,
};
const CVA_OPTIONS = { ...FACT_OPTIONS, ...MODEL_OPTIONS, by: readName };

const readCredit = (cells: Cells, market: Market) => within("credit", () => new PartyTable(cells, converter(market)));

/**
 * What counterparties are expected to owe on future dates, and to be owed, with each one's trades netted.
 * @customfunction BOOK.EXPOSURE
 * @cancelable
 * @param trades A table with a header: id, side, notional, rate, start, end; optionally type, curve, and any option.
 * @param curves A range that holds one or more curve tables.
 * @param [fixings] One rate for the periods in progress, or a table of date and rate, with a column for each index.
 * @param [options] vol, reversion (3%), fxvol, correlation, dates, confidence (95%), only (a counterparty), paths, seed, USDMXN.
 * @param [schedules] Amortization tables: id, date, and repayment or balance; optionally rate. Their dates are each trade's period ends.
 * @param [volatilities] For those that the options leave out: a history, swaptions' volatilities, or the result of HULLWHITE.FIT.
 * @param [credit] The table that BOOK.CVA takes, for its collateral thresholds.
 */
export function bookExposure(
  trades: any[][],
  curves: any[][],
  fixings?: any[][],
  options?: any[][],
  schedules?: any[][],
  volatilities?: any[][],
  credit?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return longResult(invocation, options, function* () {
    const [market, given] = readMarketAndOptions({ trades, curves, fixings, options, schedules }, EXPOSURE_OPTIONS);
    checkRowCount(given.dates?.length ?? 0, MOST_EXPOSURE_DATES);
    const dates = within("dates", () =>
      given.dates?.map((term) => notBefore(market.date, dateAfter(market.date, term))),
    );
    const parties = isOmitted(credit) ? undefined : readCredit(credit, market);
    const model = yield* readExposureModel(volatilities, market, given);
    const list = new PositionRows(new TradeRows("trades", trades, market), market, given);
    const positions = yield* measureEach(list, netterOn(market));
    checkUse(market);
    const tradeOf = (position: NettedPosition | PermutaError, at: number) => {
      if (position instanceof PermutaError) throw list.locate(position, at);
      return position.trade;
    };
    const sets = list.nettingGroups(given.only).map(({ name, members }) => {
      const held = members.map((at) => tradeOf(positions[at], at)).filter((trade) => trade !== NO_FLOWS);
      return { ...(held.length > 0 ? parties?.party(name) : {}), trades: held };
    });
    return writeExposure(
      list,
      positions,
      yield* exposureProfile(sets, market, model, { dates, confidence: given.confidence }),
    );
  });
}

/**
 * Each counterparty's fair value with both parties' credit: npv less cva plus dva, with netting and collateral.
 * @customfunction BOOK.CVA
 * @cancelable
 * @param trades A table with a header: id, side, notional, rate, start, end; optionally type, curve, and any option.
 * @param curves A range that holds one or more curve tables.
 * @param credit A row for each counterparty, and one named own: recovery, and pd, spread or a spread for each term; optionally threshold and own threshold.
 * @param [fixings] One rate for the periods in progress, or a table of date and rate, with a column for each index.
 * @param [options] vol, reversion (3%), fxvol, correlation, by (counterparty; id shares it out by trade), paths, seed, USDMXN.
 * @param [schedules] Amortization tables: id, date, and repayment or balance; optionally rate. Their dates are each trade's period ends.
 * @param [volatilities] For those that the options leave out: a history, swaptions' volatilities, or the result of HULLWHITE.FIT.
 */
export function bookCva(
  trades: any[][],
  curves: any[][],
  credit: any[][],
  fixings?: any[][],
  options?: any[][],
  schedules?: any[][],
  volatilities?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return longResult(invocation, options, function* () {
    const [market, given] = readMarketAndOptions({ trades, curves, fixings, options, schedules }, CVA_OPTIONS);
    const parties = readCredit(credit, market);
    const model = yield* readExposureModel(volatilities, market, given);
    const list = new PositionRows(new TradeRows("trades", trades, market), market, given);
    const sets = list.nettingGroups();
    const byTrade = given.by !== undefined && findGrouping(given.by) !== "counterparty";
    const groups = byTrade ? list.groups() : { label: "counterparty", groups: sets };
    const positions = yield* measureEach(list, netterOn(market));
    checkUse(market);
    const counterparties = sets.map(({ name, members }) => ({ members, terms: () => parties.party(name) }));
    const values = yield* fairValues(
      positions,
      counterparties,
      { market, model, own: parties.own, byTrade },
      (error, at) => list.locate(error, at),
    );
    return writeFairValues(list, values, groups, parties.notes);
  });
}
