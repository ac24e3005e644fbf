import { attributorBetween } from "../src/close/attribution";
import { paymentsOf } from "../src/close/payments";
import { measureEach } from "../src/close/positions";
import { summarizerOn } from "../src/close/summary";
import { ATTRIBUTION_OPTIONS, PAYMENT_OPTIONS, PositionRows, SUMMARY_OPTIONS } from "../src/input/close/positions";
import { readTwoMarkets } from "../src/input/close/twoMarkets";
import { checkUse, readMarketAndOptions } from "../src/input/market/market";
import { TradeRows } from "../src/input/trades/rows";
import { within } from "../src/messages";
import { writeAttribution, writePayments, writeSummary } from "../src/output/close";
import { dateAfter, notBefore } from "../src/time/term";
import { longResult } from "./support/longResult";

/**
 * A book's value, accrued interest, clean value and DV01, its assets and liabilities, and its gap to the banks' marks.
 * @customfunction BOOK.SUMMARY
 * @cancelable
 * @param trades A table with a header: id, side, notional, rate, start, end; optionally type, curve, and any option.
 * @param curves A range that holds one or more curve tables.
 * @param [fixings] One rate for the periods in progress, or a table of date and rate, with a column for each index.
 * @param [options] by (a column, such as counterparty; each trade by default), mark (a column), markside (ours, bank), labels, currency, USDMXN.
 * @param [schedules] Amortization tables: id, date, and repayment or balance; optionally rate. Their dates are each trade's period ends.
 */
export function bookSummary(
  trades: any[][],
  curves: any[][],
  fixings?: any[][],
  options?: any[][],
  schedules?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return longResult(invocation, options, function* () {
    const [market, given] = readMarketAndOptions({ trades, curves, fixings, options, schedules }, SUMMARY_OPTIONS);
    const list = new PositionRows(new TradeRows("trades", trades, market), market, given).withMarks();
    const summaries = yield* measureEach(list, summarizerOn(market));
    checkUse(market);
    return writeSummary(list, summaries);
  });
}

/**
 * A book's coming payments by date and trade, with the counterparty, each leg, the net, and whether it is set or projected.
 * @customfunction BOOK.PAYMENTS
 * @cancelable
 * @param trades A table with a header: id, side, notional, rate, start, end; optionally type, curve, and any option.
 * @param curves A range that holds one or more curve tables.
 * @param [fixings] One rate for the periods in progress, or a table of date and rate, with a column for each index.
 * @param [options] until (a date, or a term such as 3M; every payment by default), labels, USDMXN.
 * @param [schedules] Amortization tables: id, date, and repayment or balance; optionally rate. Their dates are each trade's period ends.
 */
export function bookPayments(
  trades: any[][],
  curves: any[][],
  fixings?: any[][],
  options?: any[][],
  schedules?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return longResult(invocation, options, function* () {
    const [market, given] = readMarketAndOptions({ trades, curves, fixings, options, schedules }, PAYMENT_OPTIONS);
    const list = new PositionRows(new TradeRows("trades", trades, market), market, given);
    const { until } = given;
    const last = until ? within("until", () => notBefore(market.date, dateAfter(market.date, until))) : Infinity;
    const payments = yield* measureEach(list, (position) => paymentsOf(position, market, last));
    checkUse(market);
    return writePayments(list, payments);
  });
}

/**
 * Why each trade's value changed between two dates: closing = opening + new + carry + rates + fx − paid.
 * @customfunction BOOK.ATTRIBUTION
 * @cancelable
 * @param trades A table of trades with their own dates. One whose trade date is after the opening is new.
 * @param curvesBefore The curves of the opening date.
 * @param curvesAfter The curves of the closing date.
 * @param [fixings] A table of date and rate, with a column for each index.
 * @param [options] by (a column; each trade by default), exchange rates on both dates such as "USDMXN=17.5|18.1", final (an expired future's level), labels.
 * @param [schedules] Amortization tables: id, date, and repayment or balance; optionally rate. Their dates are each trade's period ends.
 */
export function bookAttribution(
  trades: any[][],
  curvesBefore: any[][],
  curvesAfter: any[][],
  fixings?: any[][],
  options?: any[][],
  schedules?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return longResult(invocation, options, function* () {
    const cells = { trades, curvesBefore, curvesAfter, fixings, options, schedules };
    const { before, after, options: given, notes } = readTwoMarkets(cells, ATTRIBUTION_OPTIONS);
    const list = new PositionRows(new TradeRows("trades", trades, after), after, given, "fixed");
    const attributions = yield* measureEach(list, attributorBetween(before, after));
    checkUse(after);
    return writeAttribution(list, attributions, notes);
  });
}
