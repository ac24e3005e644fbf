import type { Market } from "../market/market";
import { range, sum } from "../math/arrays";
import { mapEach, mapQuick, type Work } from "../math/work";
import { fail, located, within } from "../messages";
import { productOf, resolve, type TradeTerms } from "../products/catalogue";
import { todayIn } from "../products/flows";
import { paymentsBetween } from "../products/paid";
import { parRate } from "../products/parRate";
import { makeSwap, type SwapMarket, type SwapTerms } from "../products/swap";
import type { TradeList } from "../risk/book";
import { dayLabel, marketOn, type History } from "../risk/history";
import { TRADE_BATCH, type Ledger } from "../risk/ledger";
import { gains, type RiskModel } from "../risk/valueAtRisk";
import { valuerIn } from "../risk/valuer";
import { FIRST_DAY, type Day } from "../time/day";
import { USUAL_THRESHOLDS, withinBand } from "./effectiveness";

/** What the hedged item and its hedge gained, in one scenario or one period. */
export interface PairedChange {
  readonly item: number;
  readonly hedge: number;
  /** `−hedge / item`. Absent if the item did not change. */
  readonly offset?: number;
  readonly passes: boolean;
}

function pairedChange(item: number, hedge: number): PairedChange {
  return { item, hedge, offset: item ? -hedge / item : undefined, passes: withinBand(-hedge / item, USUAL_THRESHOLDS) };
}

/** Before the fact: today's trades under each of a model's moves. */
export function* prospectiveChanges(
  ledgers: readonly [items: Ledger, hedges: Ledger],
  model: RiskModel,
): Work<(PairedChange & { name: string })[]> {
  const changes = yield* gains(ledgers, model);
  return changes.map(([item, hedge], i) => ({ name: model.moves[i].label, ...pairedChange(item, hedge) }));
}

/** Adds up a measure of each trade, and names the one that fails. */
function* totalOver(
  list: TradeList,
  trades: readonly TradeTerms[],
  measure: (terms: TradeTerms) => number,
): Work<number> {
  const each = yield* mapQuick(trades, TRADE_BATCH, (terms, i) => {
    try {
      return measure(terms);
    } catch (error) {
      throw list.locate(error, i);
    }
  });
  return sum(each);
}

function valuerOn(market: Market): (terms: TradeTerms) => number {
  const valueOf = valuerIn(todayIn(market));
  return (terms) => {
    // A past market has past curves and exchange rates, and today's prices and spreads.
    if (terms.type === "equity" || terms.type === "commodity" || terms.type === "cds")
      fail("typeNotInPast", { type: terms.type });
    return productOf(terms).isSettled?.(terms, market.date) ? 0 : valueOf(resolve(terms, market));
  };
}

/** One rate for the period in progress would be another period's on each date. */
function termsForEveryDate(list: TradeList): TradeTerms[] {
  return range(list.count).map((position) => {
    try {
      const terms = list.terms(position);
      return "fixing" in terms && terms.fixing !== undefined ? fail("needsFixedDates") : terms;
    } catch (error) {
      throw list.locate(error, position);
    }
  });
}

export interface PastChange extends PairedChange {
  readonly date: Day;
  /** What the item and the hedge paid in the period, which their changes include. */
  readonly paid: readonly number[];
}

/** After the fact: between each two dates of a history, the change in value plus what was really paid. */
export function* retrospectiveChanges(
  lists: readonly [items: TradeList, hedges: TradeList],
  market: Market,
  history: History,
): Work<PastChange[]> {
  if (Object.values(market.fixings).some(({ current }) => current !== undefined))
    within("fixings", () => fail("needsFixedDates"));
  const [first] = history.snapshots;
  if (first.day < FIRST_DAY) within("history", () => fail("notDate", { value: first.day }));
  const terms = lists.map(termsForEveryDate);
  const totals = (measure: (each: TradeTerms) => number) =>
    mapEach(lists, (list, side) => totalOver(list, terms[side], measure));

  let before: Market | undefined;
  const states = yield* mapEach(history.snapshots, function* (snapshot) {
    try {
      const then = marketOn(market, history, snapshot);
      const values = yield* totals(valuerOn(then));
      const paid = before ? yield* totals(paymentsBetween(before, then)) : [];
      before = then;
      return { date: snapshot.day, values, paid };
    } catch (error) {
      throw located(error, dayLabel(snapshot.day));
    }
  });
  return states.slice(1).map(({ date, values, paid }, i) => {
    const [item, hedge] = values.map((value, side) => value - states[i].values[side] + paid[side]);
    return { date, paid, ...pairedChange(item, hedge) };
  });
}

/**
 * `loan.side` pays or receives the floating interest. A borrower's item is a swap that pays floating and receives the
 * par rate; the perfect hedge is its opposite, and offsets it by 100%.
 */
export function hypotheticalSwap(loan: Omit<SwapTerms, "rate">, curves: SwapMarket): SwapTerms & { rate: number } {
  const terms = { ...loan, side: loan.side === "pay" ? "receive" : "pay", rate: 0 } as const;
  return { ...terms, rate: parRate(makeSwap(terms, curves)) };
}
