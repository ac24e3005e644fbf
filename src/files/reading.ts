import { isEmpty, type Value } from "../input/cells";
import type { MarketName } from "../market/conventions";
import { FIRST_DAY, iso, type Day } from "../time/day";

export const KINDS = [
  "quotes",
  "zeros",
  "bonds",
  "points",
  "basis",
  "spreads",
  "fixings",
  "levels",
  "history",
  "series",
  "trades",
  "liabilities",
  "schedule",
] as const;
export type Kind = (typeof KINDS)[number];

export interface Row {
  /** From 1, as a spreadsheet would number it. */
  readonly row: number;
  readonly cells: readonly Value[];
}

/** A `term` is a label such as 26x1, or a date's number. A `rate` is a decimal. */
export type ColumnType = "date" | "term" | "rate" | "amount" | "number" | "text";

export interface ReadColumn {
  /** The header that the functions take. */
  readonly name: string;
  readonly type: ColumnType;
}

export interface SkippedRow {
  readonly row: number;
  readonly content: string;
  readonly reason: string;
}

/** What a file says of itself. */
export interface Facts {
  readonly date?: Day;
  readonly market?: MarketName;
  /** The exchange rate that forward points are added to. */
  readonly spot?: number;
  /** Of the amounts. */
  readonly currency?: string;
}

export interface Reading extends Facts {
  readonly kind: Kind;
  readonly columns: readonly ReadColumn[];
  /** A gap or a blank is "". */
  readonly rows: readonly (readonly Value[])[];
  /** Every row that is not blank, the header or in `rows`. */
  readonly skipped: readonly SkippedRow[];
  /** The same table under the file's own headers, and in its own words and units, for a sheet. */
  readonly own?: Pick<Reading, "columns" | "rows">;
  /** Skipped trades or payments that `own` lacks, in its form or that of `rows`, with words in place of what is unread. */
  readonly toMend?: readonly (readonly Value[])[];
  /** How many of the skipped rows are trades or payments. */
  readonly lost?: number;
  /** What was assumed, for the user to check. */
  readonly notes: readonly string[];
}

const CONTENT_SHOWN = 60;

export function skippedRow({ row, cells }: Row, reason: string): SkippedRow {
  const text = cells.filter((cell) => !isEmpty(cell)).join(" · ");
  return { row, content: text.length > CONTENT_SHOWN ? `${text.slice(0, CONTENT_SHOWN - 1)}…` : text, reason };
}

export const isDateIn = ({ type }: ReadColumn, value: Value): value is Day =>
  typeof value === "number" && (type === "date" || (type === "term" && value >= FIRST_DAY));

/** With ISO dates, a record for each row, and null for a gap. */
export function readingAsJson({ kind, date, market, spot, currency, columns, rows, skipped, notes }: Reading) {
  const shownValue = (column: ReadColumn, value: Value) =>
    isDateIn(column, value) ? iso(value) : value === "" ? null : value;
  const record = (row: readonly Value[]) =>
    Object.fromEntries(columns.map((column, at) => [column.name, shownValue(column, row[at])]));
  return { kind, date: date && iso(date), market, spot, currency, notes, rows: rows.map(record), skipped };
}
