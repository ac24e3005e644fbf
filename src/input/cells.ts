import { remember } from "../math/remember";
import { fail, located, shown, within } from "../messages";

export type Value = string | number | boolean;

/** An error cell arrives as an object. A blank arrives as 0, "" or null, by platform. */
export type Cell = Value | null | undefined | { readonly code?: string };

/** A function's argument: a range, or null when it was left out. */
export type Cells = readonly (readonly Cell[])[] | null | undefined;

/** A result: rectangular, padded with "". */
export type Table = Value[][];

export type Reader<T> = (cell: Cell) => T;

export function isEmpty(cell: Cell): boolean {
  return cell == null || (typeof cell === "string" && cell.trim() === "");
}

/** For terms, dates and text, where 0 can only be a blank. */
export function isBlank(cell: Cell): boolean {
  return cell === 0 || isEmpty(cell);
}

/** None if it was left out. While Office keeps an older list of parameters, a new one gets the invocation. */
export const rowsOf = (cells: Cells): NonNullable<Cells> => (Array.isArray(cells) ? cells : []);

/** Left out, or pointing at blank cells. */
export function isOmitted(cells: Cells): boolean {
  return rowsOf(cells).every((row) => row.every(isBlank));
}

/** Far above any amount of money, and far below where a square would overflow. */
const LARGEST_FIGURE = 1e30;

export function filled(cell: Cell): Value {
  if (typeof cell === "number") {
    if (Math.abs(cell) < LARGEST_FIGURE) return cell;
    return Number.isFinite(cell) ? fail("tooLarge", { value: shown(cell) }) : fail("errorCell", { code: "#NUM!" });
  }
  if (isEmpty(cell)) fail("blank");
  if (typeof cell === "object") fail("errorCell", { code: cell?.code ?? "#VALUE!" });
  return cell as Value;
}

function onlyCell(cells: Cells): Cell {
  const count = cells ? cells.length * (cells[0]?.length ?? 0) : 0;
  return count > 1 ? fail("oneCell", { count }) : cells?.[0]?.[0];
}

export function single<T>(name: string, cells: Cells, read: Reader<T>): T {
  return within(name, () => read(onlyCell(cells)));
}

/** For an argument in which 0 means nothing. */
export function optional<T>(name: string, cells: Cells, read: Reader<T>): T | undefined {
  return isOmitted(cells) ? undefined : single(name, cells, read);
}

/** One column or one row. */
export function line(cells: Cells): Cell[] {
  if (cells && cells.length > 1 && cells[0].length > 1) fail("oneColumn");
  return cells?.flat() ?? [];
}

export function withoutTrailing(cells: readonly Cell[], isDropped: (cell: Cell) => boolean): Cell[] {
  let length = cells.length;
  while (length > 1 && isDropped(cells[length - 1])) length--;
  return cells.slice(0, length);
}

/** Reads each cell, naming the row of a bad one. `rows` gives their numbers where they are not 1, 2, 3… */
export function readEach<T>(cells: readonly Cell[], read: Reader<T>, rows?: readonly number[]): T[] {
  return cells.map((cell, i) => {
    try {
      return read(cell);
    } catch (error) {
      throw located(error, rows?.[i] ?? i + 1);
    }
  });
}

export function checkRowCount(count: number, limit: number): void {
  if (count > limit) fail("tooManyRows", { count, limit });
}

export function padded(
  rows: readonly (readonly Value[])[],
  width = Math.max(...new Set(rows.map((row) => row.length))),
): Table {
  return rows.map((row) => [...row, ...new Array<string>(width - row.length).fill("")]);
}

const MAX_REMEMBERED = 48;
const MAX_REMEMBERED_CELLS = 500_000;

export function sameCells(first: NonNullable<Cells>, second: NonNullable<Cells>): boolean {
  if (first.length !== second.length) return false;
  for (let row = 0; row < first.length; row++) {
    const a = first[row];
    const b = second[row];
    if (a.length !== b.length) return false;
    for (let column = 0; column < a.length; column++) if (a[column] !== b[column]) return false;
  }
  return true;
}

/** Remembers recent readings by the cells' full content, since thousands of formulas pass the same table. */
export function remembered<T>(read: (cells: NonNullable<Cells>) => T): (cells: NonNullable<Cells>) => T {
  const recent: { cells: NonNullable<Cells>; result: T }[] = [];
  const size = () => recent.reduce((total, { cells }) => total + cells.length * (cells[0]?.length ?? 0), 0);
  return (cells) => {
    const at = recent.findIndex((entry) => sameCells(entry.cells, cells));
    if (at === 0) return recent[0].result;
    const entry = at > 0 ? recent.splice(at, 1)[0] : { result: read(cells), cells: cells.map((row) => row.slice()) };
    recent.unshift(entry);
    while (recent.length > MAX_REMEMBERED || (recent.length > 1 && size() > MAX_REMEMBERED_CELLS)) recent.pop();
    return entry.result;
  };
}

export const readName = (cell: Cell): string => String(filled(cell)).trim().slice(0, 100);

/** Reads each distinct value once, as a table repeats its terms and names. */
export function once<Given, T>(read: (given: Given) => T): (given: Given) => T {
  const known = new Map<Given, T>();
  let lastGiven: Given | undefined;
  let last: T | undefined;
  return (given) => {
    if (last === undefined || given !== lastGiven) {
      last = remember(known, given, read);
      lastGiven = given;
    }
    return last;
  };
}
