import { fail, shown } from "../../messages";
import { keyOf } from "../../text/keys";
import { filled, isBlank, type Cell, type Cells } from "../cells";
import { filledRows, type Grid } from "../grid";
import { readHeader, withChoice, withoutTag, type Header } from "./header";

/** One entry of `columns=Saldo:notional|Puntos:ignore|#7:spread bp`. */
export interface ColumnChoice {
  /** A header, or `#` and the column's number. */
  readonly column: string;
  /** What it is, its unit, or both. */
  readonly choice: string;
  /** The tables that it speaks of. Undefined for any. */
  readonly tables?: readonly Cells[];
}

export type ColumnChoices = readonly ColumnChoice[];

const LONGEST_QUOTED = 30;
/** Titles may stand above a header. */
export const HEADER_ROWS = 30;

function readChoice(cell: Cell): ColumnChoice {
  const text = String(filled(cell));
  const at = text.lastIndexOf(":");
  const entry = { column: text.slice(0, at).trim(), choice: text.slice(at + 1).trim() };
  return at > 0 && entry.column && entry.choice ? entry : fail("columnsSyntax", { value: shown(text) });
}

export function readColumnChoices(cells: readonly Cell[]): ColumnChoices {
  const choices = cells.filter((cell) => !isBlank(cell)).map(readChoice);
  const keys = choices.map(({ column }) => column.replace(/\s/g, "").toLowerCase());
  const twice = choices.find((_, at) => keys.indexOf(keys[at]) < at);
  return twice ? fail("optionTwice", { name: shown(twice.column) }) : choices;
}

export const COLUMN_OPTIONS = { columns: { readAll: readColumnChoices, separator: /\|/ } };

export const choicesIn = (text = ""): ColumnChoices => readColumnChoices(text.split("|"));

/** The text of `columns=` with one column's entry replaced. `choose` is given the entry that it had, if any. */
export function withColumnChoice(text: string | undefined, label: string, choose: (before?: string) => string): string {
  const given = choicesIn(text);
  const before = given.find(({ column }) => column === label);
  return [...given.filter((each) => each !== before), { column: label, choice: choose(before?.choice) }]
    .map(({ column, choice }) => `${column}:${choice}`)
    .join("|");
}

const headerKey = (text: string) => keyOf(withoutTag(text).replaceAll("%", "pct"));

const isNumbered = ({ column }: Pick<ColumnChoice, "column">) => /^#\d+$/.test(column);

export function isFor({ column }: Pick<ColumnChoice, "column">, text: string, position: number): boolean {
  return isNumbered({ column }) ? column === `#${position + 1}` : headerKey(column) === headerKey(text);
}

/** How `columns=` names a column: by its header, or by its number if the header is long, odd or not its own. */
export function columnLabel(texts: readonly string[], position: number): string {
  const text = withoutTag(texts[position] ?? "").trim();
  const isShared = texts.some((other, at) => at !== position && headerKey(other) === headerKey(text));
  const isPlain = headerKey(text) && text.length <= LONGEST_QUOTED && !/[|;:="#\n]/.test(text);
  return isPlain && !isShared ? text : `#${position + 1}`;
}

export function readHeaders(texts: readonly string[], choices: ColumnChoices = []): Header[] {
  return texts.map((text, position) =>
    choices
      .filter((entry) => isFor(entry, text, position))
      .reduce((header, { choice }) => withChoice(header, choice), readHeader(text)),
  );
}

const PROPOSAL_HEADERS = [
  "id side notional rate start end note",
  "Id Side Notional Rate Start End Note",
  "Folio Lado Nocional Tasa Inicio Fin Nota",
];

/** As HEDGE.BOOK and ALM.IMMUNIZE write it, in whole units whatever the book's are. */
const isProposal = (cells: Cells) =>
  PROPOSAL_HEADERS.some((names) => names.split(" ").every((name) => cells?.[0]?.includes(name)));

const hasColumn = (rows: Grid["body"], entry: ColumnChoice) =>
  rows.some((row) => row.some((cell, at) => isFor(entry, typeof cell === "string" ? cell : "", at)));

/**
 * Ties each entry to a function's tables: a header to all that have it, and a number to the first that is so wide. An
 * entry that names no column is refused, since a misspelt one would change nothing.
 */
export function bindChoices(choices: ColumnChoices | undefined, all: readonly Cells[]): ColumnChoices | undefined {
  if (!choices) return undefined;
  const own = all.filter((cells, at) => at === 0 || !isProposal(cells));
  const topRows = own.map((cells) => filledRows(cells).body.slice(0, HEADER_ROWS));
  return choices.map((entry) => {
    const tables = own.filter((_, at) => hasColumn(topRows[at], entry));
    if (tables.length === 0) fail("noSuchColumn", { value: shown(entry.column) });
    return { ...entry, tables: isNumbered(entry) ? tables.slice(0, 1) : tables };
  });
}

/** The entries that speak of one table, free to be used on a rearranged copy of it. */
export const choicesFor = (cells: Cells, choices: ColumnChoices = []): ColumnChoices =>
  choices.filter(({ tables }) => tables?.includes(cells) ?? true).map(({ column, choice }) => ({ column, choice }));

export const checkChoicesApply = (choices: ColumnChoices | undefined, table: Cells): void =>
  void bindChoices(choices, [table]);
