import { isEmpty, type Cell, type Value } from "../../input/cells";
import { readContractMonth } from "../../input/contractMonths";
import { parseAmountText } from "../../input/trades/amountText";
import { fits } from "../../input/trades/columnRules";
import {
  areTradeHeaders,
  DATE_ROLES,
  MEASURES,
  NUMBER_ROLES,
  placeTradeColumns,
  type TradeColumn,
} from "../../input/trades/columns";
import { isList } from "../../input/trades/columnScales";
import { isFloatingText } from "../../input/trades/floatingText";
import { parseProduct } from "../../input/trades/productText";
import { columnsAs, type TradeTable } from "../../input/trades/table";
import { afterFixed, isNotApplicable, saysFloating } from "../../input/trades/termTexts";
import { TRADE_OPTIONS } from "../../input/trades/types";
import { orRefusal, say } from "../../messages";
import { keyOf } from "../../text/keys";
import { iso } from "../../time/day";
import { isFigure, isTenor } from "../contents";
import { fileDate } from "../dateSpelling";
import type { Field } from "../field";
import { tableColumn } from "../headers";
import { plainFigure } from "../numberSpelling";
import type { Row } from "../reading";
import { usedPositions, type FoundTable } from "../table";

/** Near enough to what a range would hold for its column to be recognised. The spelling is settled later. */
function roughly(cell: Value): Value {
  if (typeof cell !== "string" || !/\d/.test(cell)) return cell;
  const date = orRefusal(() => fileDate(cell) ?? fileDate(cell, "day-first"));
  return typeof date === "number" ? iso(date) : plainFigure(cell, true);
}

/** The file's columns, as the reader of ranges takes them. */
export function placedTrades(table: FoundTable, rows: readonly Row[] = table.sample): TradeTable {
  const { headers, clauses } = table;
  const body = rows.map(({ cells }) => headers.map((_, at) => roughly(cells[at] ?? "")));
  const columns = placeTradeColumns({ headers, clauses, body }, TRADE_OPTIONS);
  const header = headers.map(({ text }) => text);
  return {
    header,
    headers,
    clauses,
    body,
    columns,
    rows: rows.map(({ row }) => row),
    used: usedPositions(table),
    leftOut: [],
    showsBlanks: true,
  };
}

const ROWS_JUDGED = 40;

/** A table with a side is surely of trades. One with a notional and a start may be an amortization table too. */
export function looksLikeTrades(table: FoundTable): "surely" | "maybe" | undefined {
  if (!table.header) return undefined;
  const { columns } = placedTrades(table, table.sample.slice(0, ROWS_JUDGED));
  const has = (...roles: string[]) => columns.some(({ role }) => roles.includes(role!));
  const namesProducts = ({ position }: TradeColumn) =>
    table.sample.some(({ cells }) => parseProduct(cells[position])?.side);
  const isNamed = columns.some(
    ({ role, header, isDoubtful }) => role === "side" && header.concepts.has("side") && !isDoubtful,
  );
  if (
    isNamed ||
    (has("notional") &&
      (has("side", "leg") || columnsAs({ columns }, "type").some(namesProducts)) &&
      has("end", "settles"))
  )
    return "surely";
  return areTradeHeaders(table.headers) || (has("notional") && has("start") && has("end")) ? "maybe" : undefined;
}

/** Words and lists, such as `TIIE + 1.25` and `100|80|60`, are for the reader of ranges. */
const wordsIn = (cell: Value) =>
  isList(cell) ||
  isFloatingText(cell) ||
  saysFloating(cell) ||
  afterFixed(cell) !== undefined ||
  /^(par$|atm)/.test(keyOf(cell))
    ? cell
    : undefined;

/** A future is dated by its contract's month, such as `sep-26`. */
function monthOf(cell: Value, isMixed: boolean): Value | undefined {
  const isMonth = isMixed && /^([a-z]{3,10}\W\d\d|\d{4}-\d\d)$/i.test(String(cell));
  return isMonth && typeof orRefusal(() => readContractMonth(cell)) === "number" ? cell : undefined;
}

function isBesideEnds(column: TradeColumn, placed: TradeTable): boolean {
  const rows = placed.body.filter((row) => !isEmpty(row[column.position]));
  const isPlain = (cell: Cell) => fits("expiry", [cell]) || isTenor(cell as Value);
  return columnsAs(placed, "end").some(({ position }) => rows.every((row) => isPlain(row[position])));
}

type Typing = Omit<Field, "name" | "column">;

function typingOf(column: TradeColumn, placed: TradeTable): Typing {
  const { role, header, isDoubtful } = column;
  const isMixed = columnsAs(placed, "type").length > 0;
  if (!role || isDoubtful) return { type: "text" };
  if (role === "id") return { type: "text", read: String };
  if (role === "start" || role === "settles")
    return { type: "term", read: (cell) => (keyOf(cell) === "spot" ? "spot" : monthOf(cell, isMixed)) };
  // Beside a maturity, a bare term needs no unit: it is only checked against it.
  if (role === "end")
    return {
      type: "term",
      keepsUnit: header.time === "periods" || isBesideEnds(column, placed),
      read: (cell) => monthOf(cell, isMixed),
    };
  if (role === "cancel" || role === "extendto") return { type: "term" };
  if (DATE_ROLES.includes(role)) return { type: "date" };
  if (role === "quantity") return { type: "amount" };
  if (NUMBER_ROLES.includes(role)) return { type: "number", isSmall: true, read: wordsIn };
  if (MEASURES[role] === "amount")
    return { type: "amount", keepsUnit: true, read: (cell) => (parseAmountText(cell) ? cell : wordsIn(cell)) };
  if (!MEASURES[role]) return { type: "text" };
  // A volatility may be the name of a table.
  const isWorded = role === "leg" || MEASURES[role] === "volatility";
  const read = isWorded ? (cell: Value) => (isFigure(cell) ? undefined : cell) : wordsIn;
  return { type: "rate", keepsUnit: true, isSpread: MEASURES[role] !== "rate", read };
}

/** A column that alone gives a field that every trade needs. In a book of several products, the rate and the start may be left out. */
function isRequired(column: TradeColumn, placed: TradeTable): boolean {
  const needed = ["side", "notional", "end", ...(columnsAs(placed, "type").length > 0 ? [] : ["rate", "start"])];
  const rivals = columnsAs(placed, column.role!, ...(column.role === "notional" ? ["quantity"] : ["leg", "settles"]));
  return (
    needed.includes(column.role!) &&
    rivals.length === 1 &&
    rivals[0] === column &&
    (column.role !== "side" || needed.length > 3)
  );
}

/** How each column's cells are spelled out. Figures stay in the file's own units. */
export function tradeFields(placed: TradeTable): Field[] {
  return placed.used.map((position) => {
    const column = placed.columns[position];
    const typing = typingOf(column, placed);
    const isOptional = !isRequired(column, placed);
    const read = (cell: Value) =>
      isOptional && typing.type !== "text" && !isEmpty(cell) && isNotApplicable(cell) ? "" : typing.read?.(cell);
    const name = column.header.text || say("column", { column: position + 1 });
    return { ...typing, name, column: tableColumn(position, placed.headers[position]), isOptional, read };
  });
}
