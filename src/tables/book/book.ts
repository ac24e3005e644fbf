import type { Cells, Value } from "../../input/cells";
import { BookFixings } from "../../input/market/fixings";
import type { BookMarket } from "../../input/market/market";
import { readTradeTable, type TradeTable } from "../../input/trades/columns";
import { TradeRow } from "../../input/trades/row";
import { mapQuick, type Work } from "../../math/work";
import { fail, located, PermutaError, say, shown, within } from "../../messages";
import type { Scenario, Trade } from "../../products/flows";
import { Ledger, TRADE_BATCH } from "../../risk/ledger";
import { converter } from "../../risk/marketSet";
import { valuerIn } from "../../risk/valuer";
import { TRADE_OPTIONS, TRADE_TYPES, typeOf } from "./tradeTypes";

/** A table of trades, read and valued on today's market. */
export interface Book {
  /** The argument that it came from. */
  readonly name: string;
  readonly table: TradeTable;
  readonly trades: readonly Trade[];
  /** In the reporting currency; or why the trade has no value. */
  readonly values: readonly (number | PermutaError)[];
  readonly ratesInPercent: boolean;
}

const NOTHING: Trade = () => {};

export function todayIn(market: BookMarket): Scenario {
  return { curve: (base) => base, fx: converter(market) };
}

export function readBookFixings(cells: Cells, { curves }: BookMarket): BookFixings {
  return new BookFixings(
    cells,
    curves.map(({ curve }) => curve),
  );
}

export function readRow(row: TradeRow): Trade {
  return TRADE_TYPES[typeOf(row)].read(row);
}

/** A bad trade fails in its own row. Valuing each here finds every missing fixing before any total is made. */
export function* readBook(
  name: string,
  cells: Cells,
  market: BookMarket,
  fixings: BookFixings,
  kept: "trades" | "values" = "trades",
): Work<Book> {
  const table = within(name, () => readTradeTable(cells, TRADE_OPTIONS, ["side", "notional", "end"]));
  yield;
  const row = within(name, () => new TradeRow(table, market, fixings));
  const valueOf = valuerIn(todayIn(market));
  const trades = new Array<Trade>(table.body.length).fill(NOTHING);
  const values = yield* mapQuick(table.body, TRADE_BATCH, (rowCells, i) => {
    row.cells = rowCells;
    try {
      const trade = readRow(row);
      // Most of the time on a large book goes to the memory of the trades that are kept.
      if (kept === "trades") trades[i] = trade;
      const value = valueOf(trade);
      return Number.isFinite(value) ? value : fail("notFinite");
    } catch (error) {
      if (error instanceof PermutaError) return error;
      throw error;
    }
  });
  fixings.checkUse();
  return { name, table, trades, values, ratesInPercent: Boolean(row.rateScale?.places) };
}

/** A trade with no id is known by its row. */
export function idOf({ table }: Pick<Book, "table">, trade: number): Value {
  const cell = table.body[trade][table.positions.id ?? -1];
  return cell && typeof cell !== "object" ? cell : say("row", { row: table.rows[trade] });
}

export function inTrade(error: unknown, book: Pick<Book, "name" | "table">, trade: number): unknown {
  const hasId = book.table.body[trade][book.table.positions.id ?? -1];
  const named = hasId ? located(error, say("trade", { id: shown(idOf(book, trade)) })) : error;
  return located(located(named, book.table.rows[trade]), book.name);
}

/** Like every total, it fails and names the trade if one is bad. */
export function ledgerOf(book: Book): Work<Ledger> {
  const bad = book.values.findIndex((value) => typeof value !== "number");
  if (bad >= 0) throw inTrade(book.values[bad], book, bad);
  return Ledger.of(book.trades);
}
