import { isBlank, type Cell, type Value } from "../../input/cells";
import { noteOnMultiple } from "../../input/columns/amounts";
import { withChoice } from "../../input/columns/header";
import { labelOfColumn, quotedColumn } from "../../input/columns/labelledTable";
import { bareNumber } from "../../input/terms";
import { tradeColumnReadings } from "../../input/trades/columnReadings";
import { MEASURES, type TradeColumn } from "../../input/trades/columns";
import { isList, isOfRates, rateKindOf, ratesIn } from "../../input/trades/columnScales";
import { StatedRow } from "../../input/trades/statedRow";
import {
  checkColumns,
  columnsAs,
  doubtFor,
  hasColumnFor,
  nameOfColumn,
  refuseDoubt,
  refuseMissing,
  totalTest,
  type TradeTable,
} from "../../input/trades/table";
import { located, orRefusal, PermutaError, say, shown } from "../../messages";
import type { Inquiry } from "../inquiry";
import { scalesOf } from "../rateScale";
import { skippedRow, type Row } from "../reading";
import { readFields, type FieldRows } from "../rows";
import { checkUnitsApply, isRemarkIn, narrowed, type FoundTable } from "../table";
import { ownTable } from "./ownTrades";
import { placedTrades, tradeFields } from "./tradeFields";
import { cellsOfRecord, recordColumns, recordOf, type TradeRecord } from "./tradeRecords";

function askOfDoubt(table: TradeTable, column: TradeColumn, inquiry: Inquiry): never {
  if (column.header.isChosen) refuseDoubt(table, column);
  const name = nameOfColumn(column);
  const header = quotedColumn(table, column.position);
  const isLeg = column.role === "leg";
  const meanings = isLeg
    ? (["pay", "receive"] as const).map((value) => ({ value, label: say(`${value}Column`) }))
    : [{ value: name, label: say("columnIs", { name }) }];
  return inquiry.askOfColumn(
    labelOfColumn(table, column.position),
    isLeg ? say("askLeg", { header }) : say("askColumn", { header, name }),
    [...meanings, { value: "ignore", label: say("columnIsIgnored") }],
  );
}

function checkHasColumns(table: TradeTable, inquiry: Inquiry): void {
  checkColumns(table, []);
  const isMixed = columnsAs(table, "type").length > 0;
  const needed = isMixed ? (["side", "notional", "end"] as const) : (["side", "notional", "start", "end"] as const);
  const hasSpreads = columnsAs(table, "spread", "curve").length > 0;
  for (const name of [...needed, ...(isMixed || hasSpreads ? [] : (["rate"] as const))]) {
    if (hasColumnFor(table, name)) continue;
    const doubt = doubtFor(table, name);
    if (doubt) askOfDoubt(table, doubt, inquiry);
    refuseMissing(table, name);
  }
}

function withoutTotalsOrRemarks(table: FoundTable, { columns }: TradeTable): FoundTable {
  const isRemark = isRemarkIn(table);
  const body = table.body.filter((row) => !isRemark(row));
  const isTotal = totalTest({ columns, body: body.map(({ cells }) => cells) });
  const totals = new Set(body.filter(({ cells }, at) => isTotal(cells, at)));
  return narrowed(table, (row) =>
    totals.has(row) ? say("summaryRow") : isRemark(row) ? say("noFigureInRow") : undefined,
  );
}

/** Asks for the scales that the figures leave open, and writes the answers into the headers. */
function withScales(table: TradeTable, inquiry: Inquiry): TradeTable {
  const columns = table.columns.filter(isOfRates);
  const figuresIn = (cell: Cell) => (isList(cell) ? cell.split("|") : [cell]).flatMap((each) => bareNumber(each) ?? []);
  const rates = columns.map((column) => ({
    header: column.header,
    kind: rateKindOf(column),
    figures: ratesIn(table, column).flatMap((cell, at) =>
      figuresIn(cell).map((value) => ({ row: table.rows[at], value })),
    ),
  }));
  const scales = scalesOf(rates, inquiry);
  const settled = (column: TradeColumn) => {
    const scale = scales[columns.indexOf(column)];
    return scale ? { ...column, header: withChoice(column.header, scale) } : column;
  };
  return { ...table, columns: table.columns.map(settled) };
}

/** A doubtful column is asked about, unless every trade is the same with it and without it. */
function checkDoubts(row: StatedRow, inquiry: Inquiry): void {
  const outcomeOf = (cells: readonly Cell[], trial?: TradeColumn) => {
    const record = orRefusal(() => recordOf(row, cells, trial));
    return record instanceof PermutaError ? undefined : JSON.stringify([...record].sort());
  };
  for (const column of row.doubtful) {
    const matters = (cells: readonly Cell[]) =>
      !isBlank(cells[column.position]) && outcomeOf(cells, column) !== outcomeOf(cells);
    if (row.table.body.some(matters)) askOfDoubt(row.table, column, inquiry);
  }
}

function noteOnTable(table: TradeTable, rows: readonly Row[], inquiry: Inquiry): void {
  const columns = table.used.map((position) => table.columns[position]);
  const quoted = ({ position }: TradeColumn) => quotedColumn(table, position);
  for (const column of columns)
    if (MEASURES[column.role!] === "amount" && !column.isDoubtful && column.header.places)
      inquiry.note(noteOnMultiple(quoted(column), Number(column.header.places)));
  const unused = columns.filter(({ role, isDoubtful }) => !role || isDoubtful);
  if (unused.length > 0) inquiry.note(say("columnsKeptUnused", { names: unused.map(quoted).join(", ") }));
  const seen = new Set<Value>();
  const hasIds = columnsAs(table, "id").length > 0;
  const repeat = hasIds && rows.find(({ cells: [name] }) => name !== "" && seen.size === seen.add(name).size);
  if (repeat) inquiry.note(say("idTwice", { value: shown(repeat.cells[0]), row: repeat.row }));
}

/** Spells the cells out, and hands them to the reader of ranges. Every column is kept. */
export function readTradeRows(found: FoundTable, inquiry: Inquiry): FieldRows {
  const show = (table: TradeTable) => (inquiry.columns = { readings: tradeColumnReadings(table), areOfTrades: true });
  const placed = placedTrades(found);
  show(placed);
  checkHasColumns(placed, inquiry);
  checkUnitsApply(found);
  const fields = tradeFields(placed);
  const spelled = readFields(withoutTotalsOrRemarks(found, placed), fields, inquiry, {
    hasNames: true,
    isSummed: true,
  });
  const body = spelled.rows.map(({ cells }) =>
    placed.headers.map((_, position) => cells[placed.used.indexOf(position)] ?? ""),
  );
  const table = withScales({ ...placed, body, rows: spelled.rows.map(({ row }) => row) }, inquiry);
  show(table);

  const row = new StatedRow(table);
  checkDoubts(row, inquiry);
  const [ids] = columnsAs(table, "id");
  const sources = new Map(found.body.map((source) => [source.row, source]));
  const records: { at: number; record: TradeRecord }[] = [];
  const origins = new Set<TradeColumn>();
  const skipped = [...spelled.skipped];
  let firstRefusal: unknown;
  body.forEach((cells, at) => {
    const record = orRefusal(() => recordOf(row, cells));
    if (record instanceof PermutaError) {
      firstRefusal ??= located(record, table.rows[at]);
      return void skipped.push(skippedRow(sources.get(table.rows[at])!, record.message));
    }
    for (const name of record.keys()) origins.add(row.originOf(name)!);
    if (ids) record.set("id", cells[ids.position]);
    records.push({ at, record });
  });
  if (records.length === 0) throw located(firstRefusal, say("noRowReads"));

  const columns = recordColumns(
    table,
    records.map(({ record }) => record),
    origins,
  );
  const rows = records.map(({ at, record }) => ({
    row: table.rows[at],
    cells: cellsOfRecord(columns, record, body[at]),
  }));
  noteOnTable(table, rows, inquiry);
  return {
    columns: columns.map(({ name, type }) => ({ name, type })),
    rows,
    skipped,
    own: ownTable(table, fields),
    toMend: spelled.toMend,
    lost: (spelled.lost ?? 0) + body.length - records.length,
  };
}
