import { converter } from "../market/exchangeRates";
import type { Market } from "../market/market";
import { sum } from "../math/arrays";
import { mapQuick, type Work } from "../math/work";
import { fail, PermutaError } from "../messages";
import { resolve, type TradeTerms } from "../products/catalogue";
import { NO_FLOWS, todayIn, type Trade } from "../products/flows";
import { Ledger, TRADE_BATCH, type DatedTotal } from "./ledger";
import { oneBasisPoint } from "./scenario";
import { valuerIn } from "./valuer";

/** Trades whose terms are made as they are asked for, so that a large book need not be held twice. */
export interface TradeList {
  readonly count: number;
  terms(position: number): TradeTerms;
  /** The same error, naming the trade. */
  locate(error: unknown, position: number): unknown;
}

/** Trades resolved and valued on a market. */
export interface Book<List extends TradeList = TradeList> {
  readonly list: List;
  readonly market: Market;
  /** Without flows, unless the trades were kept. */
  readonly trades: readonly Trade[];
  /** If it was kept in their place. */
  readonly ledger?: Ledger;
  /** In the reporting currency; or why the trade has no value. */
  readonly values: readonly (number | PermutaError)[];
}

/** What a book holds on to. Most of the time on a large one goes to the memory of the trades, if they are kept. */
export type Kept = "trades" | "ledger" | "values";

/** A bad trade fails in its own place. Valuing each here finds every missing fixing before any total is made. */
export function* valueBook<List extends TradeList>(
  list: List,
  market: Market,
  kept: Kept = "trades",
): Work<Book<List>> {
  const valueOf = valuerIn(todayIn(market));
  const trades = new Array<Trade>(list.count).fill(NO_FLOWS);
  const ledger = kept === "ledger" ? new Ledger() : undefined;
  const values = yield* mapQuick(trades, TRADE_BATCH, (_, i) => {
    try {
      const trade = resolve(list.terms(i), market);
      if (kept === "trades") trades[i] = trade;
      const value = valueOf(trade);
      ledger?.add(trade);
      return Number.isFinite(value) ? value : fail("notFinite");
    } catch (error) {
      if (error instanceof PermutaError) return error;
      throw error;
    }
  });
  return { list, market, trades, values, ledger: ledger && (yield* ledger.close()) };
}

/** Like every total, it fails and names the trade if one is bad. */
export function totalValue({ list, values }: Book): number {
  const bad = values.findIndex((value) => typeof value !== "number");
  if (bad >= 0) throw list.locate(values[bad], bad);
  return sum(values as number[]);
}

export function* ledgerOf(book: Book): Work<Ledger> {
  totalValue(book);
  return book.ledger ?? (yield* Ledger.of(book.trades));
}

/** The change in value when every curve's quotes rise by one basis point. */
export function* totalDv01(book: Book): Work<number> {
  const ledger = yield* ledgerOf(book);
  const [before, after] = oneBasisPoint(converter(book.market));
  return (yield* ledger.value(after)) - (yield* ledger.value(before));
}

export type DatedFlow = Readonly<DatedTotal & { dv01: number }>;

/** Amounts are in their own currency; `value` and `dv01` are in the reporting one. */
export function* flowsByDate(book: Book): Work<DatedFlow[]> {
  const ledger = yield* ledgerOf(book);
  const move = oneBasisPoint(converter(book.market));
  const today = yield* ledger.byDate(todayIn(book.market));
  const before = yield* ledger.byDate(move[0]);
  const after = yield* ledger.byDate(move[1]);
  return [...today]
    .map(([key, total]) => ({ ...total, dv01: after.get(key)!.value - before.get(key)!.value }))
    .sort((a, b) => a.payment - b.payment || a.currency.localeCompare(b.currency));
}
