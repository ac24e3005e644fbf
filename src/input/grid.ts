import { range } from "../math/arrays";
import { fail } from "../messages";
import { plain } from "../text/keys";
import { checkRowCount, isBlank, rowsOf, type Cell, type Cells } from "./cells";
import { parseDate } from "./dates";
import type { Column } from "./rateColumn";

/** A range without its blank rows and columns, and with its header, if it has one, set apart. */
export interface Grid {
  readonly header?: readonly string[];
  readonly body: readonly (readonly Cell[])[];
  /** The number of each body row within the range, from 1. */
  readonly rows: readonly number[];
  /** The positions of the columns that hold anything. */
  readonly used: readonly number[];
}

/** Words, as opposed to a figure, a date or a term, even a mistyped one. */
export function isLabel(cell: Cell): cell is string {
  return (
    typeof cell === "string" &&
    /^[^\d]*[a-z%]/.test(plain(cell)) &&
    !/^[-+$(.]*\d/.test(plain(cell)) &&
    !parseDate(cell)
  );
}

export const isOfLabels = (row: readonly Cell[]): boolean => row.every((cell) => isBlank(cell) || isLabel(cell));

export const textsOf = (row: readonly Cell[]): string[] =>
  row.map((cell) => (isBlank(cell) || typeof cell === "object" ? "" : String(cell)));

export function filledRows(cells: Cells): { body: (readonly Cell[])[]; rows: number[] } {
  const all = rowsOf(cells);
  const filled = range(all.length).filter((at) => !all[at].every(isBlank));
  return { body: filled.map((at) => all[at]), rows: filled.map((at) => at + 1) };
}

export const usedColumns = (body: Grid["body"]): number[] =>
  (body[0] ?? []).map((_, column) => column).filter((column) => body.some((row) => !isBlank(row[column])));

/** A first row is a header when all of it is words, or, with `hasHeader`, always. */
export function readGrid(cells: Cells, limit: number, hasHeader = false): Grid {
  const { body, rows } = filledRows(cells);
  const used = usedColumns(body);
  let header: string[] | undefined;
  if (body.length && (hasHeader || isOfLabels(body[0]))) {
    header = textsOf(body.shift()!);
    rows.shift();
  }
  if (!body.length) fail("emptyTable");
  checkRowCount(body.length, limit);
  return { header, body, rows, used };
}

export function columnAt({ header, body, rows }: Grid, position: number): Column {
  return { cells: body.map((row) => row[position]), rows, header: header?.[position] };
}
