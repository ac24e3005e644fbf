import type { Value } from "../input/cells";
import type { DateOrder } from "../input/dates";
import { FAR_FROM_ZERO } from "../input/rateColumn";
import { shiftDecimal } from "../math/shiftDecimal";
import { fail, located, PermutaError, say, shown } from "../messages";
import { FIRST_DAY, iso } from "../time/day";
import { bareTermReader } from "./bareTerms";
import { dateOrderOf, parseFileDate } from "./dateSpelling";
import { cellOf, isDated, mayBeLarge, readCell, type Bare, type Field } from "./field";
import type { Inquiry } from "./inquiry";
import { decimalMarkOf } from "./numberSpelling";
import { ratePlaces, type BareFigure } from "./rateScale";
import { orRefusal, skippedRow, type Reading, type Row } from "./reading";
import type { FoundTable, TableColumn } from "./table";
import { withUnit } from "./units";
import { isEntry, rowsToMend } from "./unreadRows";

export interface FieldRules {
  /** The publisher's order of day and month. */
  readonly dateOrder?: DateOrder;
  /** Whether bare terms may be given a unit by their size. */
  readonly assumesTerms?: boolean;
  /** For tables in which a row that reads is no total, even if it names a firm such as Total. */
  readonly hasNames?: boolean;
  /** For trades and payments, whose total would be wrong without one of them. */
  readonly isSummed?: boolean;
}

export interface FieldRows extends Pick<Reading, "columns" | "skipped" | "toMend"> {
  /** With a cell for each field. */
  readonly rows: Row[];
}

interface Draft {
  readonly source: Row;
  readonly cells: (Value | Bare)[];
}

const SUMMARY_LABEL = /^((sub|grand? )?-?total(es|s)?|sumas?|sum|promedio|average)\b/i;

const isBare = (cell: Value | Bare): cell is Bare => typeof cell === "object";
const isSummary = ({ cells }: Row) =>
  SUMMARY_LABEL.test(String(cells.find((cell) => typeof cell === "string" && /^\p{L}/u.test(cell))));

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

function bareFigures(drafts: readonly Draft[], at: number): BareFigure[] {
  return drafts.flatMap(({ source, cells }) => {
    const cell = cells[at];
    return isBare(cell) ? [{ row: source.row, value: cell.bare }] : [];
  });
}

/** For each field, what turns its bare figures into values. */
function bareReaders(drafts: readonly Draft[], fields: readonly Field[], rules: FieldRules, inquiry: Inquiry) {
  const readers = new Map<Field, (value: number) => Value>();
  const figuresOf = (field: Field) => bareFigures(drafts, fields.indexOf(field));
  for (const field of fields.filter(({ type }) => type === "term")) {
    const figures = figuresOf(field);
    if (figures.length > 0)
      readers.set(field, bareTermReader(figures, field.column.title, !!rules.assumesTerms, inquiry));
  }
  for (const topic of ["rates", "spreads"] as const) {
    const chosen = fields.filter(({ type, isSpread }) => type === "rate" && !!isSpread === (topic === "spreads"));
    const columns = chosen.map((field) => ({
      title: field.column.title,
      stated: field.scale,
      figures: figuresOf(field).filter(({ value }) => value !== 0),
    }));
    ratePlaces(columns, topic, inquiry).forEach((places, at) => {
      const { figures } = columns[at];
      const zeroIsGap =
        chosen[at].isQuoted &&
        figures.length > 0 &&
        figures.every(({ value }) => shiftDecimal(value, places) > FAR_FROM_ZERO);
      readers.set(chosen[at], (value) => {
        if (value !== 0 || !zeroIsGap) return shiftDecimal(value, places);
        if (!chosen[at].isOptional) fail("zeroInRow");
        inquiry.note(say("zerosAreGaps", { column: shown(chosen[at].name) }));
        return "";
      });
    });
  }
  return readers;
}

/** Reads the fields of every row. A row that cannot be read is skipped, with the reason. */
export function readFields(
  table: FoundTable,
  wanted: readonly Field[],
  inquiry: Inquiry,
  rules: FieldRules = {},
): FieldRows {
  const fields = wanted.map((field) => withUnit(field, table));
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
  const readers = bareReaders(drafts, fields, rules, inquiry);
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

  for (const { places, column, name } of fields) {
    if (places)
      inquiry.note(
        say("amountsMultiplied", {
          column: shown(column.title || name),
          factor: (10 ** places).toLocaleString("en-US"),
        }),
      );
  }
  const read = { columns: fields.map(({ name, type }) => ({ name, type })), rows, skipped };
  if (!rules.isSummed || refused.length === 0) return read;
  const readings = fields.map((field, at) => ({
    field,
    read: cellReaders[at],
    settle: settlers[at],
    figures: bareFigures(drafts, at).map(({ value }) => value),
  }));
  const entries = refused.filter((row) => isEntry(row, readings, isSummary(row))).sort((a, b) => a.row - b.row);
  return { ...read, toMend: rowsToMend(entries, readings) };
}

/** Says which titled columns a reading leaves out. */
export function noteUnread(
  { columns }: FoundTable,
  used: readonly (TableColumn | undefined)[],
  inquiry: Inquiry,
): void {
  const unread = columns.filter((column) => !used.includes(column));
  const names = unread.slice(0, 10).map(({ title, position }) => (title ? shown(title) : position + 1));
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
