import type { Value } from "../../input/cells";
import { lookup } from "../../input/choices";
import { OPTION_ALIASES } from "../../input/optionNames";
import { readSide } from "../../input/trades/fields";
import { readContractMonth } from "../../input/trades/future";
import { fail, say, shown } from "../../messages";
import { keyOf } from "../../text/keys";
import type { Field } from "../field";
import { bareHeader } from "../headers";
import type { Inquiry } from "../inquiry";
import { orRefusal } from "../reading";
import { readFields, type FieldRows } from "../rows";
import { columnFor, type FoundTable, type TableColumn } from "../table";

type Typing = Pick<Field, "type" | "isSpread" | "isSmall">;

/** Optional columns that are given their English names, and whose figures are spelled as the file's others are. */
const KNOWN_COLUMNS: Readonly<Record<string, Typing>> = {
  type: { type: "text" },
  curve: { type: "text" },
  spread: { type: "rate", isSpread: true },
  fee: { type: "amount" },
  feedate: { type: "date" },
  fixing: { type: "rate" },
  coupon: { type: "rate" },
  floorstrike: { type: "rate" },
  foreignrate: { type: "rate" },
  foreignnotional: { type: "amount" },
  fxrate: { type: "number", isSmall: true },
  redemption: { type: "number", isSmall: true },
};

const findKnown = lookup<string>({
  ...Object.fromEntries(Object.keys(KNOWN_COLUMNS).map((name) => [name, OPTION_ALIASES[name] ?? ""])),
  type: "tipo product producto",
  curve: "curva",
  fixing: "fixings currentrate tasavigente",
});

const knownName = ({ title }: TableColumn) => findKnown(bareHeader(title.slice(0, 80)));

export const looksLikeTrades = ({ columns }: FoundTable): boolean =>
  columns.some(({ role }) => role === "side") ||
  (columns.some(({ role }) => role === "notional") && columns.some(({ role }) => role === "start"));

/** A value for each period, as in `100|80|60`, is for the functions to read. */
const listOf = (cell: Value) => (typeof cell === "string" && cell.includes("|") ? cell : undefined);

/** A strip of futures starts in a contract's month, such as `sep-26`. */
function startOf(cell: Value, isMixed: boolean): Value | undefined {
  if (keyOf(cell) === "spot") return "spot";
  const isMonth = isMixed && /^([a-z]{3,10}\W\d\d|\d{4}-\d\d)$/i.test(String(cell));
  return isMonth && typeof orRefusal(() => readContractMonth(cell)) === "number" ? cell : undefined;
}

/** A bond is bought or sold, so in a book of several products the functions judge the side. */
function sideOf(cell: Value, isMixed: boolean): Value {
  const side = orRefusal(() => readSide(cell));
  if (typeof side === "string") return side;
  if (isMixed) return cell;
  throw side;
}

/** A report often gives the maturity and, beside it, the term. */
function endColumn(table: FoundTable): TableColumn | undefined {
  const maturity = table.columns.find(
    ({ title, role }) => role === "term" && /^(vencimiento|maturity)$/.test(bareHeader(title)),
  );
  return columnFor(table, "end") ?? maturity ?? columnFor(table, "term");
}

function otherField(column: TableColumn, inquiry: Inquiry): Field {
  const known = knownName(column);
  if (known) return { name: known, column, isOptional: true, read: listOf, ...KNOWN_COLUMNS[known] };
  // The functions would take a second term or amount for the trade's own.
  const clashes = column.role === "term" || column.role === "amount";
  const name = clashes ? `${column.title} original` : column.title || say("column", { column: column.position + 1 });
  if (clashes) inquiry.note(say("columnRenamed", { column: shown(column.title), name: shown(name) }));
  return { name, type: "text", column, isOptional: true };
}

/** Every column is kept. In a book of several products, the rate and the start may be left out. */
export function readTradeRows(table: FoundTable, inquiry: Inquiry): FieldRows {
  const isMixed = table.columns.some((column) => knownName(column) === "type");
  function field(name: string, column: TableColumn | undefined, rest: Omit<Field, "name" | "column">): Field[] {
    if (column) return [{ name, column, ...rest }];
    return rest.isOptional ? [] : fail("missingColumn", { name });
  }
  const id = columnFor(table, "id");
  const rated = { ...table, columns: table.columns.filter((column) => knownName(column) !== "fixing") };
  const main = [
    ...field("id", id, { type: "text", isOptional: true, read: String }),
    ...field("side", columnFor(table, "side"), { type: "text", read: (cell) => sideOf(cell, isMixed) }),
    ...field("notional", columnFor(table, "notional", "amount"), { type: "amount", read: listOf }),
    ...field("rate", columnFor(rated, "rate", "coupon"), { type: "rate", isOptional: isMixed, read: listOf }),
    ...field("start", columnFor(table, "start"), {
      type: "term",
      isOptional: isMixed,
      read: (cell) => startOf(cell, isMixed),
    }),
    ...field("end", endColumn(table), { type: "term" }),
  ];
  const others = table.columns.filter((column) => !main.some((each) => each.column === column));
  const fields = [...main, ...others.map((column) => otherField(column, inquiry))];
  const twice = fields.find(({ name }, at) => fields.findIndex((other) => other.name === name) < at);
  if (twice) fail("columnTwice", { name: shown(twice.name) });

  const read = readFields(table, fields, inquiry, { hasNames: true, isSummed: true });
  const seen = new Set<Value>();
  const repeat = id && read.rows.find(({ cells: [name] }) => name !== "" && seen.size === seen.add(name).size);
  if (repeat) inquiry.note(say("idTwice", { value: shown(repeat.cells[0]), row: repeat.row }));
  return read;
}
