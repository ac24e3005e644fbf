import { heldOn } from "../src/close/positions";
import { parRateOf } from "../src/hedging/candidates";
import { isOmitted, type Cells } from "../src/input/cells";
import { HOLDING_OPTIONS, PositionRows } from "../src/input/close/positions";
import { bindChoices, COLUMN_OPTIONS } from "../src/input/columns/columnChoices";
import { readHistory } from "../src/input/market/history";
import { checkUse, readMarketAndOptions } from "../src/input/market/market";
import { BACKTEST_OPTIONS, LADDER_OPTIONS, RISK_OPTIONS } from "../src/input/market/riskOptions";
import { readStresses, STRESS_OPTIONS } from "../src/input/market/stresses";
import { readOptions } from "../src/input/options";
import { tradeColumnReadings } from "../src/input/trades/columnReadings";
import { ParRow } from "../src/input/trades/parRow";
import { TradeRows } from "../src/input/trades/rows";
import { scheduleColumnReadings } from "../src/input/trades/scheduleTable";
import { layOutTrades } from "../src/input/trades/table";
import { TRADE_OPTIONS } from "../src/input/trades/types";
import { range } from "../src/math/arrays";
import { mapQuick } from "../src/math/work";
import { orRefusal, within } from "../src/messages";
import { writeColumnReadings } from "../src/output/columnReadings";
import { writeColumns, writeLabelled } from "../src/output/columns";
import {
  writeBookValues,
  writeDatedFlows,
  writeLadder,
  writeParRates,
  writePnl,
  writeRiskReport,
  writeRollingBacktest,
  writeScenarioLevels,
} from "../src/output/risk";
import { checkResultSize } from "../src/output/spill";
import { flowsByDate, ledgerOf, totalDv01, totalValue, valueBook, type Kept } from "../src/risk/book";
import { riskReport, riskSettingsOf, rollingBacktest, scenarioLevels, type RiskReport } from "../src/risk/bookRisk";
import { mattersTo, ownFactorsOf } from "../src/risk/factors";
import { bookLadderOf } from "../src/risk/ladder";
import { stressResults } from "../src/risk/shocks";
import { contributions } from "../src/risk/valueAtRisk";
import { openBook, type BookCells } from "./support/books";
import { longResult } from "./support/longResult";
import { result } from "./support/result";
import { SharedWork } from "./support/sharedWork";

/** One range of options serves every function of VaR on a sheet. */
function* openRisk(
  cells: BookCells,
  historyCells: Cells,
  spec: typeof RISK_OPTIONS | typeof BACKTEST_OPTIONS,
  kept?: Kept,
) {
  const { book, market, options } = yield* openBook(cells, spec, kept);
  const ledger = yield* ledgerOf(book);
  return {
    book,
    options,
    ledger,
    past: yield* readHistory(historyCells, market, mattersTo(market, [ledger]), options, {
      own: yield* ownFactorsOf(market, [ledger]),
    }),
  };
}

const riskReports = new SharedWork<RiskReport>();

/** BOOK.VAR, BOOK.PNL and BOOK.CONTRIBUTIONS run their scenarios once between them. */
function* measureRisk(cells: BookCells, historyCells: Cells, kept?: Kept) {
  const { book, options, ledger, past } = yield* openRisk(cells, historyCells, RISK_OPTIONS, kept);
  const report = yield* riskReports.of([...Object.values(cells), historyCells], () =>
    riskReport(ledger, past, options),
  );
  return { book, past, report };
}

/**
 * Values each trade of a book. A bad trade fails in its own row.
 * @customfunction BOOK.NPV
 * @cancelable
 * @param trades A table with a header: id, side, notional, rate, start, end; optionally type, curve, and any option.
 * @param curves A range that holds one or more curve tables.
 * @param [fixings] One rate for the periods in progress, or a table of date and rate, with a column for each index.
 * @param [options] currency to report in; exchange rates, such as "USDMXN=17.5"; columns, such as "columns=Saldo:notional".
 * @param [schedules] Amortization tables: id, date, and repayment or balance; optionally rate. Their dates are each trade's period ends.
 */
export function bookNpv(
  trades: any[][],
  curves: any[][],
  fixings?: any[][],
  options?: any[][],
  schedules?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return longResult(invocation, options, function* () {
    const { book } = yield* openBook({ trades, curves, fixings, options, schedules }, {}, "values");
    return writeBookValues(book);
  });
}

/**
 * Each trade's par rate, spread or price: the one at which it is worth zero.
 * @customfunction BOOK.RATE
 * @cancelable
 * @param trades A table of trades, whose rate may be left blank.
 * @param curves A range that holds one or more curve tables.
 * @param [fixings] One rate for the periods in progress, or a table of date and rate, with a column for each index.
 * @param [options] currency to report in, and exchange rates, such as "USDMXN=17.5".
 * @param [schedules] Amortization tables: id, date, and repayment or balance; optionally rate. Their dates are each trade's period ends.
 */
export function bookRate(
  trades: any[][],
  curves: any[][],
  fixings?: any[][],
  options?: any[][],
  schedules?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return longResult(invocation, options, function* () {
    const [market] = readMarketAndOptions({ trades, curves, fixings, options, schedules }, {});
    const rows = new TradeRows("trades", trades, market, ParRow);
    const rates = yield* mapQuick(range(rows.count), 1, (at) => orRefusal(() => parRateOf(rows.terms(at), market)));
    checkUse(market);
    return writeParRates(rows, rates);
  });
}

/**
 * Shows what each column of a trade table is read as, and in what unit.
 * @customfunction BOOK.COLUMNS
 * @param trades A table of trades with a header, in your own words.
 * @param [options] columns, to say what a column is or to leave it out, such as "columns=Saldo:notional|Puntos:ignore".
 * @param [schedules] Amortization tables, whose columns are listed after those of the trades.
 */
export function bookColumns(trades: any[][], options?: any[][], schedules?: any[][]): any[][] {
  return result(() => {
    const columns = bindChoices(readOptions(options, COLUMN_OPTIONS).columns, [trades, schedules]);
    const table = within("trades", () => layOutTrades(trades, TRADE_OPTIONS, columns));
    const ofSchedules = isOmitted(schedules)
      ? []
      : within("schedules", () => scheduleColumnReadings(schedules, columns));
    return writeColumnReadings([...tradeColumnReadings(table), ...ofSchedules]);
  });
}

/**
 * A book's total value and DV01.
 * @customfunction BOOK.TOTAL
 * @cancelable
 * @param trades A table with a header: id, side, notional, rate, start, end; optionally type, curve, and any option.
 * @param curves A range that holds one or more curve tables.
 * @param [fixings] One rate for the periods in progress, or a table of date and rate, with a column for each index.
 * @param [options] currency to report in, and exchange rates, such as "USDMXN=17.5".
 * @param [schedules] Amortization tables: id, date, and repayment or balance; optionally rate. Their dates are each trade's period ends.
 */
export function bookTotal(
  trades: any[][],
  curves: any[][],
  fixings?: any[][],
  options?: any[][],
  schedules?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return longResult(invocation, options, function* () {
    const { book, market } = yield* openBook({ trades, curves, fixings, options, schedules }, {});
    return writeLabelled({
      npv: totalValue(book),
      dv01: yield* totalDv01(book),
      trades: book.list.count,
      currency: market.currency,
      date: market.date,
    });
  });
}

/**
 * A book's DV01 by quote, by zero-rate bucket, or its gain for +0.01 on each exchange rate.
 * @customfunction BOOK.LADDER
 * @cancelable
 * @param trades A table with a header: id, side, notional, rate, start, end; optionally type, curve, and any option.
 * @param curves A range that holds one or more curve tables.
 * @param [fixings] One rate for the periods in progress, or a table of date and rate, with a column for each index.
 * @param [options] by (quote, zero, fx, vol, price or credit), buckets (such as 1Y|5Y|10Y), positions (all, held), currency, and exchange rates such as USDMXN.
 * @param [schedules] Amortization tables: id, date, and repayment or balance; optionally rate. Their dates are each trade's period ends.
 */
export function bookLadder(
  trades: any[][],
  curves: any[][],
  fixings?: any[][],
  options?: any[][],
  schedules?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return longResult(invocation, options, function* () {
    const cells = { trades, curves, fixings, options, schedules };
    const [market, given] = readMarketAndOptions(cells, { ...LADDER_OPTIONS, ...HOLDING_OPTIONS });
    const rows = new TradeRows("trades", trades, market);
    yield;
    const isOfHeld = given.positions === "held" || (given.tradedate !== undefined && !given.positions);
    const list = isOfHeld
      ? yield* heldOn(new PositionRows(rows, market, { tradedate: given.tradedate }), market)
      : rows;
    const book = yield* valueBook(list, market, "ledger");
    checkUse(market);
    return writeLadder(yield* bookLadderOf(yield* ledgerOf(book), market, given));
  });
}

/**
 * A book's flows by payment date and currency, with their value and DV01.
 * @customfunction BOOK.CASHFLOWS
 * @cancelable
 * @param trades A table with a header: id, side, notional, rate, start, end; optionally type, curve, and any option.
 * @param curves A range that holds one or more curve tables.
 * @param [fixings] One rate for the periods in progress, or a table of date and rate, with a column for each index.
 * @param [options] currency to report in, and exchange rates, such as "USDMXN=17.5".
 * @param [schedules] Amortization tables: id, date, and repayment or balance; optionally rate. Their dates are each trade's period ends.
 */
export function bookCashFlows(
  trades: any[][],
  curves: any[][],
  fixings?: any[][],
  options?: any[][],
  schedules?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return longResult(invocation, options, function* () {
    const { book } = yield* openBook({ trades, curves, fixings, options, schedules }, {});
    return writeDatedFlows(yield* flowsByDate(book));
  });
}

/**
 * A book's gain under parallel moves and twists, or under your own scenarios, by full revaluation.
 * @customfunction BOOK.STRESS
 * @cancelable
 * @param trades A table with a header: id, side, notional, rate, start, end; optionally type, curve, and any option.
 * @param curves A range that holds one or more curve tables.
 * @param [scenarios] A row for each scenario: its name, then moves under headers such as parallel, twist, 5Y, SOFR, USDMXN, vol, price or credit.
 * @param [fixings] One rate for the periods in progress, or a table of date and rate, with a column for each index.
 * @param [options] shifts and twists for the standard scenarios, such as "shifts=50bp|100bp"; currency; USDMXN.
 * @param [schedules] Amortization tables: id, date, and repayment or balance; optionally rate. Their dates are each trade's period ends.
 */
export function bookStress(
  trades: any[][],
  curves: any[][],
  scenarios?: any[][],
  fixings?: any[][],
  options?: any[][],
  schedules?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return longResult(invocation, options, function* () {
    const {
      book,
      market,
      options: given,
    } = yield* openBook({ trades, curves, fixings, options, schedules }, STRESS_OPTIONS);
    const results = yield* stressResults(book, (own) => readStresses(scenarios, market, given, own));
    return writeColumns(results, { scenario: "name", pnl: "pnl", npv: "npv" });
  });
}

/**
 * A book's gain under each day's move in a history, oldest first.
 * @customfunction BOOK.PNL
 * @cancelable
 * @param trades A table with a header: id, side, notional, rate, start, end; optionally type, curve, and any option.
 * @param curves A range that holds one or more curve tables.
 * @param history A date column, and a column for each quote, headed by its term, such as 26x1 or SOFR 5Y, or by USDMXN.
 * @param [fixings] One rate for the periods in progress, or a table of date and rate, with a column for each index.
 * @param [options] method (historical, delta-normal, monte-carlo), confidence (99%), horizon (1), shock (absolute, relative), paths, seed, gaps, missing, USDMXN.
 * @param [schedules] Amortization tables: id, date, and repayment or balance; optionally rate. Their dates are each trade's period ends.
 */
export function bookPnl(
  trades: any[][],
  curves: any[][],
  history: any[][],
  fixings?: any[][],
  options?: any[][],
  schedules?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return longResult(invocation, options, function* () {
    const { past, report } = yield* measureRisk({ trades, curves, fixings, options, schedules }, history);
    return writePnl(report, past);
  });
}

/**
 * A book's value at risk and expected shortfall, as positive losses.
 * @customfunction BOOK.VAR
 * @cancelable
 * @param trades A table with a header: id, side, notional, rate, start, end; optionally type, curve, and any option.
 * @param curves A range that holds one or more curve tables.
 * @param history A date column, and a column for each quote, headed by its term, such as 26x1 or SOFR 5Y, or by USDMXN.
 * @param [fixings] One rate for the periods in progress, or a table of date and rate, with a column for each index.
 * @param [options] method (historical, delta-normal, monte-carlo), confidence (99%), horizon (1), shock (absolute, relative), paths, seed, gaps, missing, USDMXN.
 * @param [schedules] Amortization tables: id, date, and repayment or balance; optionally rate. Their dates are each trade's period ends.
 */
export function bookVar(
  trades: any[][],
  curves: any[][],
  history: any[][],
  fixings?: any[][],
  options?: any[][],
  schedules?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return longResult(invocation, options, function* () {
    const { book, past, report } = yield* measureRisk({ trades, curves, fixings, options, schedules }, history);
    return writeRiskReport(report, past, book);
  });
}

/**
 * Each trade's part of a book's VaR and expected shortfall. The parts add up to the whole.
 * @customfunction BOOK.CONTRIBUTIONS
 * @cancelable
 * @param trades A table with a header: id, side, notional, rate, start, end; optionally type, curve, and any option.
 * @param curves A range that holds one or more curve tables.
 * @param history A date column, and a column for each quote, headed by its term, such as 26x1 or SOFR 5Y, or by USDMXN.
 * @param [fixings] One rate for the periods in progress, or a table of date and rate, with a column for each index.
 * @param [options] method (historical, delta-normal, monte-carlo), confidence (99%), horizon (1), shock (absolute, relative), paths, seed, gaps, missing, USDMXN.
 * @param [schedules] Amortization tables: id, date, and repayment or balance; optionally rate. Their dates are each trade's period ends.
 */
export function bookContributions(
  trades: any[][],
  curves: any[][],
  history: any[][],
  fixings?: any[][],
  options?: any[][],
  schedules?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return longResult(invocation, options, function* () {
    const { book, past, report } = yield* measureRisk(
      { trades, curves, fixings, options, schedules },
      history,
      "trades",
    );
    const shares = yield* contributions(book.trades, past, report, report.settings);
    return writeColumns(shares, { id: (_, i) => book.list.idOf(i), var: "var", es: "es" });
  });
}

/**
 * Sets each day's gain against the VaR of the days before it, with Kupiec's test.
 * @customfunction BOOK.BACKTEST
 * @cancelable
 * @param trades A table with a header: id, side, notional, rate, start, end; optionally type, curve, and any option.
 * @param curves A range that holds one or more curve tables.
 * @param history A date column, and a column for each quote, headed by its term, such as 26x1 or SOFR 5Y, or by USDMXN.
 * @param [fixings] One rate for the periods in progress, or a table of date and rate, with a column for each index.
 * @param [options] window (250, or half the history), method (historical, delta-normal), confidence (99%), shock, gaps, missing, USDMXN.
 * @param [schedules] Amortization tables: id, date, and repayment or balance; optionally rate. Their dates are each trade's period ends.
 */
export function bookBacktest(
  trades: any[][],
  curves: any[][],
  history: any[][],
  fixings?: any[][],
  options?: any[][],
  schedules?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return longResult(invocation, options, function* () {
    const {
      options: given,
      ledger,
      past,
    } = yield* openRisk({ trades, curves, fixings, options, schedules }, history, BACKTEST_OPTIONS);
    return writeRollingBacktest(yield* rollingBacktest(ledger, past, given), past);
  });
}

/**
 * Lists the quotes and exchange rates of every VaR scenario.
 * @customfunction BOOK.SCENARIOS
 * @cancelable
 * @param curves A range that holds one or more curve tables.
 * @param history A date column, and a column for each quote, headed by its term, such as 26x1 or SOFR 5Y, or by USDMXN.
 * @param [options] method (historical, delta-normal, monte-carlo), confidence (99%), horizon (1), shock (absolute, relative), paths, seed, gaps, missing, USDMXN.
 */
export function bookScenarios(
  curves: any[][],
  history: any[][],
  options?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return longResult(invocation, options, function* () {
    const [market, given] = readMarketAndOptions({ curves, fixings: null, options }, RISK_OPTIONS);
    const past = yield* readHistory(history, market, () => true, given);
    const settings = riskSettingsOf(given, past);
    checkResultSize(
      (settings.method === "monte-carlo" ? settings.paths : past.moves.length) * (past.factors.length + 1),
    );
    return writeScenarioLevels(yield* scenarioLevels(past, settings), past, settings);
  });
}
