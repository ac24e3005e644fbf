import { fail } from "../messages";
import { keyOf, plain } from "../text/keys";
import { checkRowCount, isBlank, type Cell, type Cells } from "./cells";
import { lookup } from "./choices";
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

/** A first row is a header when all of it is words, or, with `hasHeader`, always. */
export function readGrid(cells: Cells, limit: number, hasHeader = false): Grid {
  const body: (readonly Cell[])[] = [];
  const rows: number[] = [];
  cells?.forEach((row, i) => {
    if (row.every(isBlank)) return;
    body.push(row);
    rows.push(i + 1);
  });
  const used = (body[0] ?? []).map((_, column) => column).filter((column) => body.some((row) => !isBlank(row[column])));
  let header: string[] | undefined;
  if (body.length && (hasHeader || body[0].every((cell) => isBlank(cell) || isLabel(cell)))) {
    header = body.shift()!.map((cell) => (isBlank(cell) || typeof cell === "object" ? "" : String(cell)));
    rows.shift();
  }
  if (!body.length) fail("emptyTable");
  checkRowCount(body.length, limit);
  return { header, body, rows, used };
}

export function columnAt({ header, body, rows }: Grid, position: number): Column {
  return { cells: body.map((row) => row[position]), rows, header: header?.[position] };
}

/** A header without the unit that may follow it, as in `Tasa (%)`. */
export function headerName(header: string): string {
  return keyOf(header.replace(/\(.*\)|\[.*\]/g, "").replace(/(\s+(en|in))?[\s_]+(bps?|pbs?|%)\s*$/i, ""));
}

/** The position of each column that the header names. */
export function namedColumns<Name extends string>({ header }: Grid, aliases: Readonly<Record<Name, string>>) {
  const find = lookup(aliases);
  const positions: Partial<Record<Name, number>> = {};
  header?.forEach((text, position) => {
    const name = find(headerName(text));
    if (name === undefined) return;
    if (name in positions) fail("columnTwice", { name });
    positions[name] = position;
  });
  return positions;
}

/** Finds columns by header where it names them, and gives the others the remaining columns in order. */
export function columnsInOrder<Name extends string>(
  grid: Grid,
  aliases: Readonly<Record<Name, string>>,
): Record<Name, Column> {
  const names = Object.keys(aliases) as Name[];
  const named = namedColumns(grid, aliases);
  const free = grid.used.filter((position) => !Object.values(named).includes(position));
  const unnamed = names.filter((name) => named[name] === undefined);
  // A column of true zeros looks blank, so a range of exactly the right width is taken as it is.
  const spare = !grid.header && grid.body[0].length === names.length ? names.map((_, position) => position) : free;
  if (unnamed.length && spare.length !== unnamed.length)
    fail("tableColumns", { count: grid.used.length, expected: names.join(", ") });
  const entries = names.map((name) => [name, columnAt(grid, named[name] ?? spare[unnamed.indexOf(name)])]);
  return Object.fromEntries(entries) as Record<Name, Column>;
}
