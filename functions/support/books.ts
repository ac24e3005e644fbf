import type { Cells } from "../../src/input/cells";
import { readMarketAndOptions, type GivenMarket, type MarketCells } from "../../src/input/market/market";
import type { OptionSpec } from "../../src/input/options";
import { TradeRows } from "../../src/input/trades/rows";
import type { Work } from "../../src/math/work";
import { valueBook, type Book, type Kept, type TradeList } from "../../src/risk/book";

export type BookCells = MarketCells & { readonly trades: Cells };

export function* readBook(
  name: string,
  cells: Cells,
  market: GivenMarket,
  kept: Kept = "ledger",
): Work<Book<TradeRows>> {
  const rows = new TradeRows(name, cells, market);
  yield;
  const book = yield* valueBook(rows, market, kept);
  market.series.checkUse();
  return book;
}

/** For a function that takes no other trades. */
export function* openBook<Spec extends OptionSpec>(cells: BookCells, spec: Spec, kept?: Kept) {
  const [market, options] = readMarketAndOptions(cells, spec);
  const book = yield* readBook("trades", cells.trades, market, kept);
  market.schedules?.checkUse();
  return { market, options, book };
}

/** Hedged items and their hedges, to be valued on several dates. */
export function readPastPair(items: Cells, hedges: Cells, market: GivenMarket): [items: TradeList, hedges: TradeList] {
  return [
    new TradeRows("items", items, market).withFixedDates(),
    new TradeRows("hedges", hedges, market).withFixedDates(),
  ];
}
