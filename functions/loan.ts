import { reservePeriods } from "../src/close/reserve";
import { hedgeOfKind, hypotheticalOf } from "../src/hedging/loanHedge";
import { compareLoanHedges } from "../src/hedging/loanInterest";
import {
  LOAN_COMPARISON_OPTIONS,
  LOAN_TRADE_OPTIONS,
  readLoanHedges,
  RESERVE_OPTIONS,
} from "../src/input/hedging/loan";
import { readHistory } from "../src/input/market/history";
import { checkUse, readMarketAndOptions } from "../src/input/market/market";
import { say } from "../src/messages";
import { writeReserve } from "../src/output/close";
import { writeLoanOutcomes, writeLoanPaths, writeLoanTrades } from "../src/output/loanHedges";
import { readPastPair } from "./support/books";
import { longResult } from "./support/longResult";
import { labelledResult } from "./support/result";

/**
 * Compares a swap, a cap and a collar on a floating loan's own schedule: their rates, premium, all-in rate and interest.
 * @customfunction HEDGE.LOAN
 * @param trades A trade table that holds the loan: type loan, side borrow or lend, and its spread as the rate.
 * @param curves A range that holds one or more curve tables.
 * @param [fixings] One rate for the periods in progress, or a table of date and rate, with a column for each index.
 * @param [options] loan (its id), vol (for the cap and the collar), cap, floor, rate, share; by=path for the interest on several paths, with shifts.
 * @param [schedules] Amortization tables: id, date, and repayment or balance; optionally rate. Their dates are each trade's period ends.
 */
export function hedgeLoan(
  trades: any[][],
  curves: any[][],
  fixings?: any[][],
  options?: any[][],
  schedules?: any[][],
): any[][] {
  return labelledResult(options, () => {
    const [market, given] = readMarketAndOptions(
      { trades, curves, fixings, options, schedules },
      LOAN_COMPARISON_OPTIONS,
    );
    const { hedges, notes } = readLoanHedges(trades, market, given);
    const comparison = compareLoanHedges(hedges, market, given.shifts);
    checkUse(market);
    return given.by === "path" ? writeLoanPaths(comparison) : writeLoanOutcomes(comparison, notes);
  });
}

/**
 * The swap, cap or collar that hedges a floating loan's payments, or its hypothetical derivative, as a trade table.
 * @customfunction HEDGE.LOANTRADE
 * @param trades A trade table that holds the loan: type loan, side borrow or lend, and its spread as the rate.
 * @param curves A range that holds one or more curve tables.
 * @param [fixings] One rate for the periods in progress, or a table of date and rate, with a column for each index.
 * @param [options] with (swap, cap, collar), hypothetical=yes, and those of HEDGE.LOAN.
 * @param [schedules] Amortization tables: id, date, and repayment or balance; optionally rate. Their dates are each trade's period ends.
 */
export function hedgeLoanTrade(
  trades: any[][],
  curves: any[][],
  fixings?: any[][],
  options?: any[][],
  schedules?: any[][],
): any[][] {
  return labelledResult(options, () => {
    const [market, given] = readMarketAndOptions({ trades, curves, fixings, options, schedules }, LOAN_TRADE_OPTIONS);
    const { hedges, id, notes } = readLoanHedges(trades, market, given);
    const { with: kind = "swap", hypothetical } = given;
    const terms = hypothetical ? hypotheticalOf(hedges, kind, market) : [hedgeOfKind(hedges, kind)];
    checkUse(market);
    return writeLoanTrades(hypothetical ? `${id} ${say("hypothetical")}` : id, terms, market, notes);
  });
}

/**
 * Hedge accounting: each period's split of the hedge's change between the reserve and profit or loss.
 * @customfunction HEDGE.RESERVE
 * @cancelable
 * @param items The hedged items, as a trade table.
 * @param hedges The hedges, as a trade table.
 * @param curves Curves whose terms and conventions are built again on each date.
 * @param history A date column, and a column for each quote, as in BOOK.VAR.
 * @param [fixings] A table of date and rate, with a column for each index.
 * @param [options] from (the day of designation), every (month, date), kind (cash-flow, fair-value), gaps, missing, labels, USDMXN.
 * @param [schedules] Amortization tables: id, date, and repayment or balance; optionally rate. Their dates are each trade's period ends.
 */
export function hedgeReserve(
  items: any[][],
  hedges: any[][],
  curves: any[][],
  history: any[][],
  fixings?: any[][],
  options?: any[][],
  schedules?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return longResult(invocation, options, function* () {
    const [market, given] = readMarketAndOptions(
      { items, hedges, curves, fixings, options, schedules },
      RESERVE_OPTIONS,
    );
    const lists = readPastPair(items, hedges, market);
    const past = yield* readHistory(history, market, () => true, given, { fewestDates: 1 });
    const periods = yield* reservePeriods(lists, market, past, given);
    checkUse(market);
    return writeReserve(periods);
  });
}
