import { parseStructRef, type Token, tokenize, tokenTypes } from "@borgar/fx";
import { absolute, cellAt, columnLetters, cornersOf, covers, type Position } from "../taskpane/sheets/address";
import { isTaken } from "../taskpane/sheets/names";
import { withSheet } from "../taskpane/sheets/reference";

/** An Excel table. Its range has its header and its totals, of one row each or none. */
export interface Table {
  readonly name: string;
  readonly sheet: string;
  readonly range: string;
  readonly header: readonly string[];
  readonly headerRows: number;
  readonly totalRows: number;
}

/** One use of a table in a formula, such as `Trades[Notional]`. */
export interface TableReference {
  readonly table: Table;
  /** The cells that it stands for, or `#REF!`. */
  readonly address: string;
  readonly isOwnRow: boolean;
  /** Inside a table, a file may leave the table's name out. */
  readonly isNamed: boolean;
}

/** Where a formula stands. */
export interface Cell extends Position {
  readonly sheet: string;
}

function rowsOf({ range, headerRows, totalRows }: Table, section: string): number[] {
  const { first, last } = cornersOf(range);
  if (section === "all") return [first.row, last.row];
  if (section === "headers") return headerRows ? [first.row] : [];
  if (section === "totals") return totalRows ? [last.row] : [];
  return [first.row + headerRows, last.row - totalRows];
}

function addressOf(table: Table, sections: readonly string[], titles: readonly string[], ownRow?: number): string {
  const { first, last } = cornersOf(table.range);
  const places = titles.map((title) => table.header.findIndex((other) => isTaken(title, [other])));
  if (places.includes(-1)) return "#REF!";
  const left = first.column + (places.length ? Math.min(...places) : 0);
  const right = places.length ? first.column + Math.max(...places) : last.column;
  const spanning = (from: string, to: string) => withSheet(table.sheet, from === to ? from : `${from}:${to}`);
  if (sections.includes("this row")) {
    if (ownRow === undefined) return "#REF!";
    return spanning(`$${columnLetters(left)}${ownRow + 1}`, `$${columnLetters(right)}${ownRow + 1}`);
  }
  const rows = (sections.length ? sections : ["data"]).flatMap((section) => rowsOf(table, section));
  if (rows.length === 0) return "#REF!";
  const corner = (row: number, column: number) => absolute(cellAt({ row, column }));
  return spanning(corner(Math.min(...rows), left), corner(Math.max(...rows), right));
}

/** Puts what `replace` gives in the place of each use of a table, unless it gives nothing. */
export function replaceTables(
  formula: string,
  tables: readonly Table[],
  replace: (reference: TableReference) => string | undefined,
  cell?: Cell,
): string {
  const inCapitals = formula.toUpperCase();
  if (!tables.some(({ name }) => formula.includes("[") || inCapitals.includes(name.toUpperCase()))) return formula;
  const around = cell && tables.find(({ sheet, range }) => sheet === cell.sheet && covers(range, cell));
  const replaced = ({ type, value }: Token) => {
    const parts = type === tokenTypes.REF_STRUCT ? parseStructRef(value) : undefined;
    if (parts ? parts.context?.length : type !== tokenTypes.REF_NAMED) return value;
    const { table: name = value, sections = [], columns = [] } = parts ?? {};
    const table = name ? tables.find((other) => isTaken(name, [other.name])) : around;
    if (!table) return value;
    const address = addressOf(table, sections, columns, cell?.row);
    return replace({ table, address, isOwnRow: sections.includes("this row"), isNamed: name !== "" }) ?? value;
  };
  return tokenize(formula).map(replaced).join("");
}
