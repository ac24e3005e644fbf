import { readEach, type Cells, type Table, type Value } from "../../input/cells";
import { choice } from "../../input/choices";
import { readMarketAndOptions } from "../../input/market/market";
import { readStresses, STRESS_OPTIONS } from "../../input/market/stresses";
import { list, refuseWith, type Options, type OptionSpec } from "../../input/options";
import { readFilledTerm } from "../../input/terms";
import { sum } from "../../math/arrays";
import type { Work } from "../../math/work";
import type { PermutaError } from "../../messages";
import {
  exchangeBuckets,
  quoteBuckets,
  sensitivities,
  zeroBuckets,
  type Bucket,
  type Valuable,
} from "../../risk/ladder";
import { converter, type MarketSet } from "../../risk/marketSet";
import { oneBasisPoint } from "../../risk/scenario";
import { gains } from "../../risk/valueAtRisk";
import { idOf, ledgerOf, readBook, readBookFixings, todayIn } from "./book";

export type BookCells = Readonly<Record<"trades" | "curves" | "fixings" | "options", Cells>>;

export function* openBook<Spec extends OptionSpec>(cells: BookCells, spec: Spec) {
  const [market, options] = readMarketAndOptions(cells.curves, cells.options, spec);
  const fixings = readBookFixings(cells.fixings, market);
  return { market, options, fixings, book: yield* readBook("trades", cells.trades, market, fixings) };
}

export function* bookValueTable(cells: BookCells): Work<(Value | PermutaError)[][]> {
  const [market] = readMarketAndOptions(cells.curves, cells.options, {});
  const book = yield* readBook("trades", cells.trades, market, readBookFixings(cells.fixings, market), "values");
  const rows: (Value | PermutaError)[][] = book.values.map((value, i) => [
    idOf(book, i),
    value,
    typeof value === "number" ? "" : value.message,
  ]);
  rows.unshift(["id", "npv", "note"]);
  return rows;
}

export function* bookTotalTable(cells: BookCells): Work<Table> {
  const { book, market } = yield* openBook(cells, {});
  const ledger = yield* ledgerOf(book);
  const [before, after] = oneBasisPoint(converter(market));
  return [
    ["npv", sum(book.values as number[])],
    ["dv01", (yield* ledger.value(after)) - (yield* ledger.value(before))],
    ["trades", book.trades.length],
    ["currency", market.currency],
    ["date", market.curves[0].curve.date],
  ];
}

export const LADDER_OPTIONS = {
  by: choice({ quote: "quotes cotizacion", zero: "zeros cero", fx: "divisa tipodecambio" }),
  buckets: list((cells) => readEach(cells, readFilledTerm), /[|,]/),
};

export function bucketsOf(market: MarketSet, options: Options<typeof LADDER_OPTIONS>): Bucket[] {
  const { by = options.buckets ? "zero" : "quote" } = options;
  if (by === "zero") return zeroBuckets(market, options.buckets);
  refuseWith(options, ["buckets"], `by=${by}`);
  return by === "quote" ? quoteBuckets(market) : exchangeBuckets(market);
}

export function* ladderTable(holding: Valuable, buckets: readonly Bucket[]): Work<Table> {
  const changes = yield* sensitivities([holding], buckets);
  return [["curve", "term", "dv01"], ...buckets.map(({ curve, term }, i) => [curve, term, changes[i][0]])];
}

export function* bookLadderTable(cells: BookCells): Work<Table> {
  const { book, market, options } = yield* openBook(cells, LADDER_OPTIONS);
  const buckets = bucketsOf(market, options);
  return yield* ladderTable(yield* ledgerOf(book), buckets);
}

/** Amounts are in their own currency; `value` and `dv01` are in the reporting one. */
export function* bookCashFlowTable(cells: BookCells): Work<Table> {
  const { book, market } = yield* openBook(cells, {});
  const ledger = yield* ledgerOf(book);
  const move = oneBasisPoint(converter(market));
  const today = yield* ledger.byDate(todayIn(market));
  const before = yield* ledger.byDate(move[0]);
  const after = yield* ledger.byDate(move[1]);
  const rows = [...today].sort(([, a], [, b]) => a.payment - b.payment || a.currency.localeCompare(b.currency));
  return [
    ["payment", "currency", "known", "projected", "amount", "value", "dv01"],
    ...rows.map(([key, { payment, currency, known, projected, value }]) => [
      payment,
      currency,
      known,
      projected,
      known + projected,
      value,
      after.get(key)!.value - before.get(key)!.value,
    ]),
  ];
}

export function* bookStressTable(cells: BookCells, scenarios: Cells): Work<Table> {
  const { book, market, options } = yield* openBook(cells, STRESS_OPTIONS);
  const model = readStresses(scenarios, market, options);
  const results = yield* gains([yield* ledgerOf(book)], model);
  const total = sum(book.values as number[]);
  return [
    ["scenario", "pnl", "npv"],
    ...model.moves.map(({ label }, i) => [label, results[i][0], total + results[i][0]]),
  ];
}
