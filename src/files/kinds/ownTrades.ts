import { isEmpty, type Cell, type Value } from "../../input/cells";
import { readHeader, unitNames, withoutTag, withTag } from "../../input/columns/header";
import { LARGEST_DECIMAL } from "../../input/columns/scale";
import type { Units } from "../../input/columns/vocabulary";
import { parseScaledRate } from "../../input/numbers";
import { MEASURES, placeTradeColumns, type TradeColumn } from "../../input/trades/columns";
import { isOfRates, ratesIn, TableScales } from "../../input/trades/columnScales";
import { nameOfColumn, type TradeTable } from "../../input/trades/table";
import { TRADE_OPTIONS } from "../../input/trades/types";
import type { Field } from "../field";
import type { Reading } from "../reading";

/** How a range would be read that had the same headers and cells, with no titles and no choices. */
function unaided(table: TradeTable): TradeTable {
  const plain = { ...table, headers: table.headers.map(({ text }) => readHeader(withoutTag(text))), clauses: [] };
  return { ...plain, columns: placeTradeColumns(plain, TRADE_OPTIONS) };
}

const usedAs = ({ role, isDoubtful }: TradeColumn) => (isDoubtful ? undefined : role);

/** The units of a column that its header and figures alone would not show. */
function hiddenUnits(column: TradeColumn, alone: TradeColumn, scales: TableScales): Units {
  const { scale, places, time, currency } = column.header;
  if (isOfRates(column)) return isOfRates(alone) && scales.of(alone).scale === scale ? {} : { scale };
  const written = alone.header;
  if (MEASURES[column.role!] === "term") return time === written.time ? {} : { time };
  const isMultipleShown = places === written.places && !column.header.isUnitChosen;
  return {
    places: isMultipleShown ? undefined : places,
    currency: currency === written.currency ? undefined : currency,
  };
}

function ownHeader(column: TradeColumn, alone: TradeColumn, scales: TableScales): string {
  const role = usedAs(column);
  const isMeaningShown = role
    ? role === usedAs(alone) && nameOfColumn(column) === nameOfColumn(alone)
    : !alone.role || !!column.role;
  const meaning = isMeaningShown ? [] : [role ? nameOfColumn(column) : "ignore"];
  const tag = [...meaning, ...(role ? unitNames(hiddenUnits(column, alone, scales)) : [])].join(" ");
  return tag ? withTag(column.header.text, tag) : withoutTag(column.header.text);
}

/** A rate written as 8% goes on the sheet as a number, unless that would put its column's scale in doubt. */
function ownCell(column: TradeColumn, cell: Cell): Value {
  const isOfTexts = MEASURES[column.role!] === "rate" && isOfRates(column) && !column.header.scale;
  const rate = isOfTexts && /^[\d.]+%$/.test(String(cell)) ? parseScaledRate(String(cell)) : undefined;
  return rate && rate < LARGEST_DECIMAL.rate.plain ? rate : (cell as Value);
}

/**
 * The trades under the file's own headers, in its own words and units. A header gains a tag such as `[=millions]` for
 * what a range could not show: a choice, an answer, or a unit from a title or a footnote.
 */
export function ownTable(table: TradeTable, fields: readonly Field[]): NonNullable<Reading["own"]> {
  const alone = unaided(table);
  const scales = new TableScales(alone, false);
  const columns = table.used.map((position) => table.columns[position]);
  const isInOwnScale = (column: TradeColumn) => isOfRates(column) && (column.header.scale ?? "decimal") !== "decimal";
  // A forward's or a commodity's price among the rates must not be written as one.
  const holdsPrices = (column: TradeColumn) =>
    column.role === "rate" &&
    ratesIn(table, column).some((cell, at) => cell === undefined && !isEmpty(table.body[at][column.position]));
  return {
    columns: columns.map((column, at) => ({
      name: ownHeader(column, alone.columns[column.position], scales),
      type: isInOwnScale(column) || holdsPrices(column) ? "number" : fields[at].type,
    })),
    rows: table.body.map((cells) => columns.map((column) => ownCell(column, cells[column.position]))),
  };
}
