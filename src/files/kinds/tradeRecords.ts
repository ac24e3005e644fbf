import { isEmpty, type Cell, type Value } from "../../input/cells";
import { isIgnored, withoutTag, withTag } from "../../input/columns/header";
import { readFigure, readNumber } from "../../input/numbers";
import { bareNumber, readTerm } from "../../input/terms";
import { DATE_ROLES, MEASURES, NUMBER_ROLES, TRADE_FIELDS, type TradeColumn } from "../../input/trades/columns";
import { isList } from "../../input/trades/columnScales";
import { checkWrittenLength } from "../../input/trades/lengths";
import { parseProduct } from "../../input/trades/productText";
import { findFixedSide, readFixedSide, readSide } from "../../input/trades/sides";
import type { StatedRow } from "../../input/trades/statedRow";
import { columnsAs, refuseMissing, type TradeTable } from "../../input/trades/table";
import { TRADE_TYPES } from "../../input/trades/types";
import { isTableName } from "../../input/trades/volatilities";
import { fail, orRefusal, say, shown } from "../../messages";
import { PRODUCTS } from "../../products/catalogue";
import { FIRST_DAY } from "../../time/day";
import { termLabel } from "../../time/term";
import type { ColumnType, ReadColumn } from "../reading";

// A trade in the functions' own words and units, whatever the file's were.

export type TradeRecord = Map<string, Value>;

const LEADING = ["id", "side", "notional", "rate", "start", "end"];

function typeOf(name: string): ColumnType {
  if (name === "start" || name === "end") return "term";
  if (DATE_ROLES.includes(name)) return "date";
  if (NUMBER_ROLES.includes(name)) return "number";
  return !Object.hasOwn(MEASURES, name) ? "text" : MEASURES[name] === "amount" ? "amount" : "rate";
}

/** A bond is bought or sold, so in a book of several products the functions judge the side. */
function sideOf(row: StatedRow, isMixed: boolean): Cell {
  const stated = row.stated("side");
  const hasFixedLeg = row.type === "swap" && row.stated("othercurve") === undefined;
  if (!isMixed && hasFixedLeg) return readFixedSide(stated);
  const plain = orRefusal(() => readSide(stated));
  return typeof plain === "string" ? plain : (hasFixedLeg && findFixedSide(stated)) || stated;
}

function valueOf(name: string, cell: Cell, row: StatedRow): Value {
  const type = typeOf(name);
  if (isList(cell) || type === "text" || typeof cell !== "string") {
    const isDays = name === "end" && typeof cell === "number" && cell < FIRST_DAY && !PRODUCTS[row.type].contract;
    return isDays ? termLabel(readTerm(cell, "days")) : (cell as Value);
  }
  // Such as `par`, `ATM`, or the name of a table of volatilities.
  if (type === "rate") return isTableName(cell) ? cell : readFigure(cell).value;
  if (type === "amount") return readNumber(cell);
  return type === "number" ? (bareNumber(cell) ?? cell) : cell;
}

/** What a row's columns state. A doubtful column is heard only if it is `trial`. */
export function recordOf(row: StatedRow, cells: readonly Cell[], trial?: TradeColumn): TradeRecord {
  row.load(cells, trial);
  checkWrittenLength(row);
  const [types] = columnsAs(row.table, "type");
  const isMixed = !!types || row.type !== "swap";
  const record: TradeRecord = new Map();
  for (const name of [...TRADE_FIELDS, ...row.statedOptions.keys()]) {
    const cell = name === "side" && row.stated(name) !== undefined ? sideOf(row, isMixed) : row.stated(name);
    if (cell !== undefined) record.set(name, valueOf(name, cell, row));
  }
  // A product's own name, such as `cetes`, says more than its type.
  const product = types && cells[types.position];
  if (/^([a-z]+|bpa.*)$/i.test(String(product)) && parseProduct(product)?.type === row.type)
    record.set("type", String(product));
  // Under `curve`, the words that named the index would be a curve's name alone.
  const { namedIndex } = row;
  const mayDiffer = namedIndex?.name === "TIIE28" && [...record.keys()].some((name) => /frequency|dates/.test(name));
  if (mayDiffer && !record.has("index") && "index" in TRADE_TYPES[row.type].options) record.set("index", "TIIE28");
  const missing = LEADING.slice(1).find(
    (name) =>
      !record.has(name) &&
      !(name === "notional" && record.has("quantity")) &&
      (!isMixed || (name !== "rate" && name !== "start")),
  );
  if (missing === "side" && columnsAs(row.table, "side", "leg").length === 0) refuseMissing(row.table, missing);
  if (missing) fail("noValueInRow", { column: shown(columnsAs(row.table, missing)[0]?.header.text ?? missing) });
  const currency = row.notionalCurrency();
  if (currency && row.type !== "xccy" && (record.get("currency") ?? currency) !== currency)
    fail("tradeCurrency", { stated: currency, currency: String(record.get("currency")) });
  if (currency && currency !== "MXN" && row.type !== "xccy") record.set("currency", currency);
  return record;
}

interface RecordColumn extends ReadColumn {
  /** For a column that is carried over as it is. */
  readonly position?: number;
}

/** Under a name that the functions will not read again, since what it said is in the record or was not to be used. */
function carried(column: TradeColumn): RecordColumn {
  const { header, position, role, isDoubtful } = column;
  const title = withoutTag(header.text) || say("column", { column: position + 1 });
  const isSecondTerm = role === "end" && !isDoubtful && header.concepts.has("term");
  const isPlain = !role && !isIgnored(header);
  return {
    name: isPlain ? title : isSecondTerm ? `${title} original` : withTag(title, "ignore"),
    type: "text",
    position,
  };
}

/** Id, side, notional, rate, start and end; then the file's other columns in order; then what its cells said besides. */
export function recordColumns(
  table: TradeTable,
  records: readonly TradeRecord[],
  origins: ReadonlySet<TradeColumn>,
): RecordColumn[] {
  const stated = new Set(columnsAs(table, "id").map(() => "id"));
  for (const record of records) for (const name of record.keys()) stated.add(name);
  const columns = table.used.map((position) => table.columns[position]);
  const isTerm = (name: string) => !["leg", "settles", "status", "amortization"].includes(name);
  const isRestated = (column: TradeColumn) =>
    !!column.role &&
    !column.isDoubtful &&
    isTerm(column.role) &&
    (origins.has(column) || columnsAs(table, column.role).length === 1);
  for (const { role } of columns.filter(isRestated)) if (role !== "coupon" || !origins.size) stated.add(role!);

  const field = (name: string): RecordColumn => ({ name, type: typeOf(name) });
  const inOrder = columns.flatMap((column) => {
    if (isRestated(column)) return stated.has(column.role!) ? [field(column.role!)] : [];
    return origins.has(column) ? [] : [carried(column)];
  });
  const all = [...LEADING.filter((name) => stated.has(name)).map(field), ...inOrder, ...[...stated].map(field)];
  const twice = all.find(
    ({ name, position }, at) => position !== undefined && all.findIndex((other) => other.name === name) < at,
  );
  if (twice) fail("columnTwice", { name: shown(twice.name) });
  return all.filter(({ name }, at) => all.findIndex((other) => other.name === name) === at);
}

export function cellsOfRecord(
  columns: readonly RecordColumn[],
  record: TradeRecord,
  written: readonly Value[],
): Value[] {
  return columns.map(({ name, position }) => {
    const cell = position === undefined ? record.get(name) : written[position];
    return isEmpty(cell) ? "" : name.endsWith(" original") ? String(cell) : cell!;
  });
}
