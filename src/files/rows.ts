import type { Value } from "../input/cells";
import { noteOnMultiple } from "../input/columns/amounts";
import { isTotalLabel } from "../input/columns/layout";
import type { DateOrder } from "../input/dates";
import { fail, located, orRefusal, PermutaError, say, shown } from "../messages";
import { FIRST_DAY, iso } from "../time/day";
import { bareFigures, bareReaders, isBare, type UnitRules } from "./bareFigures";
import { showColumns } from "./columnReadings";
import { dateOrderOf, parseFileDate } from "./dateSpelling";
import { cellOf, isDated, mayBeLarge, readCell, type Field } from "./field";
import type { TableColumn } from "./headers";
import type { Inquiry } from "./inquiry";
import { decimalMarkOf } from "./numberSpelling";
import { skippedRow, type Reading, type Row } from "./reading";
import { checkUnitsApply, usedPositions, type FoundTable } from "./table";
import { withUnit } from "./units";
import { isEntry, rowsToMend } from "./unreadRows";

export interface FieldRules extends UnitRules {
  /** The publisher's order of day and month. */
  readonly dateOrder?: DateOrder;
  /** For tables in which a row that reads is no total, even if it names a firm such as Total. */
  readonly hasNames?: boolean;
  /** For trades and payments, whose total would be wrong without one of them. */
  readonly isSummed?: boolean;
}

export interface FieldRows extends Pick<Reading, "columns" | "skipped" | "toMend" | "own" | "lost"> {
  /** With a cell for each field. */
  readonly rows: Row[];
}

const isSummary = ({ cells }: Row) =>
  isTotalLabel(cells.find((cell) => typeof cell === "string" && /^\p{L}/u.test(cell)));

/** A long table repeats the same dates, terms and rates many times. */
function remembering<Input, Output>(read: (input: Input) => Output): (input: Input) => Output {
  const known = new Map<Input, Output>();
  return (input) => known.get(input) ?? known.set(input, read(input)).get(input)!;
}

function spellingOf({ body, delimiter }: FoundTable, fields: readonly Field[], rules: FieldRules, inquiry: Inquiry) {
  const distinctTexts = (field: Field) => {
    const firstRows = new Map<Value, number>();
    for (const row of body) if (!firstRows.has(cellOf(row, field))) firstRows.set(cellOf(row, field), row.row);
    return [...firstRows].flatMap(([cell, row]) => (typeof cell === "string" ? [{ row, cell, field }] : []));
  };
  const cellsOf = (chosen: readonly Field[]) => chosen.flatMap(distinctTexts);
  const figures = cellsOf(fields.filter(({ type }) => type !== "date" && type !== "text"))
    .filter(({ cell, field }) => /[.,]/.test(cell) && !(isDated(field) && parseFileDate(cell)))
    .map(({ row, cell, field }) => ({ row, cell, mayBeLarge: mayBeLarge(field, cell) }));
  return {
    order: dateOrderOf(cellsOf(fields.filter(isDated)), inquiry, rules.dateOrder),
    mark: decimalMarkOf(figures, inquiry, delimiter),
  };
}

/** Reads the fields of every row. A row that cannot be read is skipped, with the reason. */
export function readFields(
  table: FoundTable,
  wanted: readonly Field[],
  inquiry: Inquiry,
  rules: FieldRules = {},
): FieldRows {
  if (wanted.some(({ type }) => type === "amount")) checkUnitsApply(table);
  const fields = wanted.map((field) => withUnit(field, table, inquiry));
  showColumns(table, fields, inquiry);
  const skipped = [...table.skipped];
  const totals = new Set(rules.hasNames || table.body.length === 1 ? [] : table.body.filter(isSummary));
  for (const row of totals) skipped.push(skippedRow(row, say("summaryRow")));
  const body = table.body.filter((row) => !totals.has(row));
  const { order, mark } = spellingOf({ ...table, body }, fields, rules, inquiry);

  let firstRefusal: unknown;
  const refused: Row[] = [];
  function attempt<Cell>(source: Row, read: (field: Field, at: number) => Cell): { source: Row; cells: Cell[] }[] {
    const cells = orRefusal(() => fields.map(read));
    if (!(cells instanceof PermutaError)) return [{ source, cells }];
    firstRefusal ??= located(cells, source.row);
    refused.push(source);
    skipped.push(
      skippedRow(source, isSummary(source) && cells.key === "noValueInRow" ? say("summaryRow") : cells.reason),
    );
    return [];
  }
  const cellReaders = fields.map((field) => remembering((cell: Value) => readCell(cell, field, order, mark)));
  const drafts = body.flatMap((row) => attempt(row, (field, at) => cellReaders[at](cellOf(row, field))));
  const { readers, scales } = bareReaders(drafts, fields, rules, inquiry);
  showColumns(table, fields, inquiry, scales);
  const settlers = fields.map((field) => remembering(readers.get(field)!));
  const rows = drafts
    .flatMap(({ source, cells }) =>
      attempt(source, (field, at) => {
        const cell = cells[at];
        const value = isBare(cell) ? settlers[at](cell.bare) : cell;
        return typeof value === "number" && !Number.isFinite(value)
          ? fail("notNumber", { value: shown(cellOf(source, field)) })
          : value;
      }),
    )
    .map(({ source, cells }) => ({ row: source.row, cells }));
  if (rows.length === 0 && firstRefusal) throw located(firstRefusal, say("noRowReads"));
  if (rows.length === 0) fail("noRowsInTable");

  for (const { places, column, name } of fields)
    if (places) inquiry.note(noteOnMultiple(shown(column.title || name), places));
  const read = { columns: fields.map(({ name, type }) => ({ name, type })), rows, skipped };
  if (!rules.isSummed) return read;
  const beyond = table.rowsBeyond ?? 0;
  if (refused.length === 0) return { ...read, lost: beyond };
  const readings = fields.map((field, at) => ({
    field,
    read: cellReaders[at],
    settle: settlers[at],
    figures: bareFigures(drafts, at).map(({ value }) => value),
  }));
  const entries = refused.filter((row) => isEntry(row, readings, isSummary(row))).sort((a, b) => a.row - b.row);
  return { ...read, toMend: rowsToMend(entries, readings), lost: beyond + entries.length };
}

/** Says which titled columns a reading leaves out. */
export function noteUnread(table: FoundTable, used: readonly (TableColumn | undefined)[], inquiry: Inquiry): void {
  const unread = usedPositions(table).filter((position) => !used.some((column) => column?.position === position));
  const names = unread.slice(0, 10).map((at) => (table.headers[at].text ? shown(table.headers[at].text) : at + 1));
  if (names.length > 0)
    inquiry.note(say("columnsNotRead", { names: names.join(", ") + (unread.length > 10 ? "…" : "") }));
}

/** Keeps the first of rows that repeat each other, and refuses two that differ only after their first cell. */
export function withoutRepeats(read: FieldRows, table: FoundTable): FieldRows {
  const sources = new Map(table.body.map((row) => [row.row, row]));
  const seen = new Map<Value, Row>();
  const skipped = [...read.skipped];
  for (const row of read.rows) {
    const [key] = row.cells;
    const first = seen.get(key);
    if (!first) seen.set(key, row);
    else if (first.cells.every((cell, at) => cell === row.cells[at]))
      skipped.push(skippedRow(sources.get(row.row)!, say("repeatsRow", { row: first.row })));
    else
      fail("keyTwice", {
        value: shown(typeof key === "number" && key >= FIRST_DAY ? iso(key) : key),
        first: first.row,
        second: row.row,
      });
  }
  return { ...read, rows: [...seen.values()], skipped };
}
