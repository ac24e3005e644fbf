import { refuseWith } from "../src/checks/conflicts";
import { hedgedLadder, solveBookHedge, type BookHedge, type HistorySource } from "../src/hedging/bookHedge";
import { hypotheticalSwap, prospectiveChanges, retrospectiveChanges } from "../src/hedging/changes";
import { coverage, effectiveness, USUAL_THRESHOLDS, USUAL_TOLERANCE } from "../src/hedging/effectiveness";
import { hedgeFromSensitivities } from "../src/hedging/matrixHedge";
import { targetWith } from "../src/hedging/targets";
import { isEmpty, isOmitted, optional, rowsOf, single, type Cells } from "../src/input/cells";
import { readFigures, readPairedFigures, readPairedResults } from "../src/input/figures";
import { CANDIDATE_OPTIONS, readCandidates } from "../src/input/hedging/candidates";
import { COST_OPTIONS, readHedgeTarget, THRESHOLD_OPTIONS, withTradeLimit } from "../src/input/hedging/constraints";
import { readMatrix, sensitivityHedges, SOLVE_OPTIONS } from "../src/input/hedging/sensitivities";
import { HISTORY_OPTIONS, isHistory, LEVEL_OPTIONS, readHistory } from "../src/input/market/history";
import { checkUse, readMarketAndOptions } from "../src/input/market/market";
import { LADDER_OPTIONS } from "../src/input/market/riskOptions";
import { readStresses, STRESS_OPTIONS } from "../src/input/market/stresses";
import { readNumber, readShare } from "../src/input/numbers";
import { readOptions } from "../src/input/options";
import { readSwapCurves } from "../src/input/trades/arguments";
import { perPeriod, readDealDates, readNotionals } from "../src/input/trades/fields";
import { readLoanSide } from "../src/input/trades/sides";
import { CONTRACT_OPTIONS, swapTermsOn } from "../src/input/trades/swap";
import { say, within } from "../src/messages";
import { writeColumns, writeFields } from "../src/output/columns";
import { notesOf } from "../src/output/hedgeNotes";
import { writeChanges, writeCoverage, writeEffectiveness, writeHedgeSummary } from "../src/output/hedges";
import { proposedRecord, writeHypothetical, writeTrades } from "../src/output/trades";
import { ledgerOf } from "../src/risk/book";
import { mattersTo, ownFactorsOf } from "../src/risk/factors";
import { MAX_HISTORY_ROWS } from "../src/risk/history";
import { MAX_BUCKETS } from "../src/risk/ladder";
import { readBook, readPastPair, type BookCells } from "./support/books";
import { longResult } from "./support/longResult";
import { labelledResult, result } from "./support/result";
import { SharedWork } from "./support/sharedWork";

const HEDGE_OPTIONS = {
  ...CANDIDATE_OPTIONS,
  ...COST_OPTIONS,
  ...LADDER_OPTIONS,
  ...HISTORY_OPTIONS,
  target: readHedgeTarget,
};

const solvedHedges = new SharedWork<BookHedge>();

/** HEDGE.BOOK and HEDGE.SUMMARY solve their hedge once between them. */
function* solveBook(cells: BookCells, candidateCells: Cells, history: Cells) {
  const [market, options] = readMarketAndOptions({ ...cells, candidateCells }, HEDGE_OPTIONS);
  const book = yield* readBook("trades", cells.trades, market);
  const target = targetWith(options.target, !isOmitted(history), "history");
  if (target !== "variance") refuseWith(options, Object.keys(HISTORY_OPTIONS), `target=${target}`);
  const { listed, notes } = yield* readCandidates(candidateCells, market, options);
  const historyFor: HistorySource = (matters) => readHistory(history, market, matters, options);
  const hedge = yield* solvedHedges.of([...Object.values(cells), candidateCells, history], () =>
    solveBookHedge(book, listed, withTradeLimit(options), target === "variance" ? historyFor : undefined),
  );
  const warnings = book.list.floatingLoans.size > 0 ? [say("floatingLoanForValue")] : [];
  return { book, listed, hedge: { ...hedge, notes: [...warnings, ...hedge.notes, ...book.list.notes(), ...notes] } };
}

/**
 * The amount of each hedge that best offsets an exposure, from their sensitivities.
 * @customfunction HEDGE.SOLVE
 * @cancelable
 * @param exposure A column with a row for each bucket.
 * @param sensitivities A column for one unit of each hedge, with the same rows.
 * @param [options] target (buckets, dv01, variance), ratio, max, min, side (positive, negative), lot, maxtrades, gross, cost. Write a value for each hedge as 1|2|3.
 * @param [moves] For least variance: past moves, a row for each day and a column for each bucket.
 */
export function hedgeSolve(
  exposure: any[][],
  sensitivities: any[][],
  options?: any[][],
  moves?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return longResult(invocation, options, function* () {
    const given = readOptions(options, SOLVE_OPTIONS);
    const whole = readFigures("exposure", exposure, readNumber, MAX_BUCKETS);
    const { names, columns } = within("sensitivities", () => readMatrix(sensitivities, MAX_BUCKETS));
    const past = isOmitted(moves) ? undefined : within("moves", () => readMatrix(moves, MAX_HISTORY_ROWS)).columns;
    const solution = yield* hedgeFromSensitivities(
      whole,
      sensitivityHedges(columns, given),
      withTradeLimit(given),
      past,
    );
    const notes = notesOf(solution);
    return writeColumns(solution.amounts, {
      hedge: (_, i) => names?.[i] ?? i + 1,
      amount: (amount) => amount,
      note: (_, i) => notes[i],
    });
  });
}

/**
 * The trades that hedge a book, as a table that is ready to append to it.
 * @customfunction HEDGE.BOOK
 * @cancelable
 * @param trades The book: a table with a header, as in BOOK.NPV.
 * @param candidates A column of terms, for par swaps from spot, or a trade table. Its side, notional and rate may be left out.
 * @param curves A range that holds one or more curve tables.
 * @param [fixings] One rate for the periods in progress, or a table of date and rate, with a column for each index.
 * @param [options] target (buckets, dv01, variance), ratio, max, side (pay, receive, given), lot, maxtrades, gross, cost (such as 0.5bp), by (quote, zero), USDMXN.
 * @param [history] For least variance: a history of the quotes, as in BOOK.VAR.
 * @param [schedules] Amortization tables: id, date, and repayment or balance; optionally rate. Their dates are each trade's period ends.
 */
export function hedgeBook(
  trades: any[][],
  candidates: any[][],
  curves: any[][],
  fixings?: any[][],
  options?: any[][],
  history?: any[][],
  schedules?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return longResult(invocation, options, function* () {
    const { book, listed, hedge } = yield* solveBook(
      { trades, curves, fixings, options, schedules },
      candidates,
      history,
    );
    const records = listed.map(({ record }, i) => proposedRecord(record, hedge.trades[i]));
    return writeTrades(records, notesOf(hedge, hedge.notes), book.list);
  });
}

/**
 * What the hedge of HEDGE.BOOK achieves and costs, and which constraints bind.
 * @customfunction HEDGE.SUMMARY
 * @cancelable
 * @param trades The book: a table with a header, as in BOOK.NPV.
 * @param candidates A column of terms, for par swaps from spot, or a trade table. Its side, notional and rate may be left out.
 * @param curves A range that holds one or more curve tables.
 * @param [fixings] One rate for the periods in progress, or a table of date and rate, with a column for each index.
 * @param [options] target (buckets, dv01, variance), ratio, max, side (pay, receive, given), lot, maxtrades, gross, cost (such as 0.5bp), by (quote, zero), USDMXN.
 * @param [history] For least variance: a history of the quotes, as in BOOK.VAR.
 * @param [schedules] Amortization tables: id, date, and repayment or balance; optionally rate. Their dates are each trade's period ends.
 */
export function hedgeSummary(
  trades: any[][],
  candidates: any[][],
  curves: any[][],
  fixings?: any[][],
  options?: any[][],
  history?: any[][],
  schedules?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return longResult(invocation, options, function* () {
    const { hedge } = yield* solveBook({ trades, curves, fixings, options, schedules }, candidates, history);
    return writeHedgeSummary(hedge);
  });
}

/**
 * A book's sensitivity by bucket before and after a hedge.
 * @customfunction HEDGE.LADDER
 * @cancelable
 * @param trades The book: a table with a header, as in BOOK.NPV.
 * @param hedges The hedges, as a trade table.
 * @param curves A range that holds one or more curve tables.
 * @param [fixings] One rate for the periods in progress, or a table of date and rate, with a column for each index.
 * @param [options] by (quote, zero or fx), buckets, currency, and exchange rates such as USDMXN.
 * @param [schedules] Amortization tables: id, date, and repayment or balance; optionally rate. Their dates are each trade's period ends.
 */
export function hedgeLadder(
  trades: any[][],
  hedges: any[][],
  curves: any[][],
  fixings?: any[][],
  options?: any[][],
  schedules?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return longResult(invocation, options, function* () {
    const [market, given] = readMarketAndOptions(
      { trades, hedges, curves, fixings, options, schedules },
      LADDER_OPTIONS,
    );
    const book = yield* readBook("trades", trades, market);
    const hedgeBook = yield* readBook("hedges", hedges, market);
    market.schedules?.checkUse();
    const ladder = yield* hedgedLadder(book, hedgeBook, given);
    return writeFields(ladder, ["curve", "term", "before", "hedge", "after"]);
  });
}

/**
 * Tests a hedge's sensitivities against the exposure's, in each bucket and in total.
 * @customfunction HEDGE.CHECK
 * @param exposure A column with a row for each bucket.
 * @param hedge The hedge's sensitivities, with the same rows.
 * @param [tolerance] The share of the exposure that may be left; 5% by default.
 * @param [minimum] The share that the total must offset. By default the total is held to the tolerance.
 */
export function hedgeCheck(exposure: any[][], hedge: any[][], tolerance?: any[][], minimum?: any[][]): any[][] {
  return result(() => {
    const [exposures, hedges] = readPairedFigures({ exposure, hedge });
    // A 0 may be a blank, but taking it at its word can only fail a hedge, never pass one.
    const allowed = rowsOf(tolerance).flat().every(isEmpty)
      ? USUAL_TOLERANCE
      : single("tolerance", tolerance, readShare);
    return writeCoverage(coverage(exposures, hedges, allowed, optional("minimum", minimum, readShare)));
  });
}

/**
 * Dollar offset and regression of a hedge's changes in value on the item's, with their verdicts.
 * @customfunction HEDGE.EFFECTIVENESS
 * @param itemChanges The hedged item's change in value in each period.
 * @param hedgeChanges The hedge's, with the same rows.
 * @param [options] lower (80%) and upper (125%) for the offset and the slope; r2 (80%).
 */
export function hedgeEffectiveness(itemChanges: any[][], hedgeChanges: any[][], options?: any[][]): any[][] {
  return labelledResult(options, () => {
    const [items, hedges] = readPairedResults({ itemChanges, hedgeChanges });
    const thresholds = { ...USUAL_THRESHOLDS, ...readOptions(options, THRESHOLD_OPTIONS) };
    return writeEffectiveness(effectiveness(items, hedges, thresholds), items.length);
  });
}

/**
 * Effectiveness before the fact: the item's and the hedge's change in value in each scenario.
 * @customfunction HEDGE.PROSPECTIVE
 * @cancelable
 * @param items The hedged items, as a trade table.
 * @param hedges The hedges, as a trade table.
 * @param curves A range that holds one or more curve tables.
 * @param [scenarios] A table as in BOOK.STRESS, or a history as in BOOK.VAR; parallel moves and twists by default.
 * @param [fixings] One rate for the periods in progress, or a table of date and rate, with a column for each index.
 * @param [options] shifts and twists; or shock, gaps and missing for a history; currency; USDMXN.
 * @param [schedules] Amortization tables: id, date, and repayment or balance; optionally rate. Their dates are each trade's period ends.
 */
export function hedgeProspective(
  items: any[][],
  hedges: any[][],
  curves: any[][],
  scenarios?: any[][],
  fixings?: any[][],
  options?: any[][],
  schedules?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return longResult(invocation, options, function* () {
    const [market, given] = readMarketAndOptions(
      { items, hedges, curves, fixings, options, schedules },
      { ...STRESS_OPTIONS, ...HISTORY_OPTIONS },
    );
    const ofItems = yield* ledgerOf(yield* readBook("items", items, market));
    const ofHedges = yield* ledgerOf(yield* readBook("hedges", hedges, market));
    market.schedules?.checkUse();
    const isPast = isHistory(scenarios);
    refuseWith(given, Object.keys(isPast ? STRESS_OPTIONS : HISTORY_OPTIONS), isPast ? "history" : "scenarios");
    const own = yield* ownFactorsOf(market, [ofItems, ofHedges]);
    const model = isPast
      ? yield* readHistory(scenarios, market, mattersTo(market, [ofItems, ofHedges]), given, { own })
      : readStresses(scenarios, market, given, own);
    return writeChanges(yield* prospectiveChanges([ofItems, ofHedges], model), { scenario: "name" });
  });
}

/**
 * Effectiveness after the fact: the item's and the hedge's change in value, with payments, between a history's dates.
 * @customfunction HEDGE.RETROSPECTIVE
 * @cancelable
 * @param items The hedged items, as a trade table.
 * @param hedges The hedges, as a trade table.
 * @param curves Curves whose terms and conventions are built again on each date.
 * @param history A date column, and a column for each quote, as in BOOK.VAR.
 * @param [fixings] A table of date and rate, with a column for each index.
 * @param [options] gaps, missing, currency, and exchange rates such as USDMXN.
 * @param [schedules] Amortization tables: id, date, and repayment or balance; optionally rate. Their dates are each trade's period ends.
 */
export function hedgeRetrospective(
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
    const [market, given] = readMarketAndOptions({ items, hedges, curves, fixings, options, schedules }, LEVEL_OPTIONS);
    const lists = readPastPair(items, hedges, market);
    const past = yield* readHistory(history, market, () => true, given);
    const changes = yield* retrospectiveChanges(lists, market, past);
    checkUse(market);
    return writeChanges(changes, { date: "date" });
  });
}

/**
 * The hypothetical derivative of a floating-rate loan, worth zero on the curve's date, as the item of a trade table.
 * @customfunction HEDGE.HYPOTHETICAL
 * @param curve The curve of the day on which the hedge is designated.
 * @param notional The loan's balance, or a column with a row for each period.
 * @param start Start date, "spot", or a term from spot.
 * @param end End date, or a term from the start, such as 130x1.
 * @param side pay or receive the loan's floating interest; deudor is pay.
 * @param [fixings] Past floating rates: a table of date and rate, or one rate for the period in progress.
 * @param [options] The loan's terms as text, such as "spread=150bp; frequency=28D".
 */
export function hedgeHypothetical(
  curve: any[][],
  notional: any[][],
  start: any[][],
  end: any[][],
  side: any[][],
  fixings?: any[][],
  options?: any[][],
): any[][] {
  return labelledResult(options, () => {
    const curves = readSwapCurves(curve, fixings);
    const deal = {
      notional: perPeriod("notional", notional, readNotionals),
      rate: 0,
      ...readDealDates(start, end),
      side: single("side", side, readLoanSide),
    };
    const loan = swapTermsOn(curves, deal, readOptions(options, CONTRACT_OPTIONS));
    return writeHypothetical(hypotheticalSwap(loan, curves), deal.end, curves.curve, options);
  });
}
