import type { Cell } from "../input/cells";
import { readHeader, type Header } from "../input/columns/header";
import { roleOf, type Role } from "../input/columns/roles";
import { findMarket } from "../input/conventions";
import { indexOfHeader } from "../input/fixingTables";
import type { MarketName } from "../market/conventions";
import type { ListedIndexName } from "../market/indices";

export interface TableColumn {
  readonly position: number;
  /** "" where there is no header. */
  readonly title: string;
  readonly header: Header;
  readonly role?: Role;
}

const LONGEST_HEADER = 80;

export const isTitle = (cell: Cell): cell is string => typeof cell === "string" && cell.length <= LONGEST_HEADER;

/** A `Día` is a date, and `Días` a term. A header that starts with a figure, such as `5Y`, is a column of a history. */
export function roleOfHeader(header: Header): Role | undefined {
  if (header.isChosen) return roleOf(header);
  return ["day", "dia"].includes(header.key) ? "date" : /^\D/.test(header.text) ? roleOf(header) : undefined;
}

export const roleOfCell = (cell: Cell): Role | undefined =>
  isTitle(cell) ? roleOfHeader(readHeader(cell)) : undefined;

export function tableColumn(position: number, header: Header): TableColumn {
  return { position, title: header.text, header, role: roleOfHeader(header) };
}

/** From a header such as `TIIE a 28 días (%)` or `Tasa SOFR`. */
export function indexOfTitle(cell: Cell): ListedIndexName | undefined {
  const index = isTitle(cell) ? indexOfHeader(readHeader(cell)) : undefined;
  return index === "other" ? undefined : index;
}

/** The same, if it is the index of a market's own swaps. */
export function marketOf(cell: Cell): MarketName | undefined {
  return findMarket(indexOfTitle(cell));
}
