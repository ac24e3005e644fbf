import { isTotalLabel } from "../../src/input/columns/layout";
import { area, cellAt, cornersOf, offset } from "../sheets/address";
import { freeDefinedName, isTaken } from "../sheets/names";
import { parseReference, withSheet } from "../sheets/reference";
import type { CellValue, Workbook } from "../workbook";
import { currentWorkspace, workspaceStore } from "./choices";

/** A row under a table is one of its own if so many of its cells are filled, and so large a share. */
export const LEAST_FILLED = 2;
export const LEAST_SHARE_FILLED = 0.5;
/** Blank rows and totals may come between a table and more of its rows. */
const MOST_ROWS_BETWEEN = 2;
const ROWS_PER_READ = 200;

export interface Extent {
  readonly sheet: string;
  readonly top: string;
  readonly rows: number;
  readonly columns: number;
}

export function extentOf(sheet: string, range: string): Extent {
  const { first, last } = cornersOf(range);
  return { sheet, top: cellAt(first), rows: last.row - first.row + 1, columns: last.column - first.column + 1 };
}

export const rangeOf = ({ top, rows, columns }: Extent): string => area(top, rows, columns);

/** Where a reference lies, if it is a fixed range or a name for one. Spills and Excel's tables grow by themselves. */
export async function fixedExtent(
  workbook: Pick<Workbook, "definedNames">,
  reference: string,
): Promise<Extent | undefined> {
  const given = parseReference(reference);
  const name =
    given?.kind === "name"
      ? (await workbook.definedNames()).find((each) => isTaken(each.name, [given.name]))
      : undefined;
  const target = name ? parseReference(name.refersTo) : given;
  return target?.kind === "cells" && target.sheet ? extentOf(target.sheet, target.range) : undefined;
}

function kindOfRow(row: readonly CellValue[]): "data" | "between" | "other" {
  const filled = row.filter((cell) => cell !== "");
  if (filled.length === 0 || filled.some(isTotalLabel)) return "between";
  const isFull = filled.length >= Math.max(LEAST_FILLED, LEAST_SHARE_FILLED * row.length);
  return isFull && filled.some((cell) => /\d/.test(String(cell))) ? "data" : "other";
}

export interface Shortfall {
  /** The rows of data that the range leaves out. */
  readonly count: number;
  /** The range with them. */
  readonly whole: Extent;
  /** Nothing comes between them and the range. */
  readonly isAdjacent: boolean;
}

/** Undefined unless the table goes on under its range. */
export async function shortfallOf(
  workbook: Pick<Workbook, "readRange">,
  extent: Extent,
): Promise<Shortfall | undefined> {
  const { sheet, top, rows, columns } = extent;
  let count = 0;
  let reach = 0;
  for (let seen = 0, hasEnded = false; !hasEnded;) {
    const under = withSheet(sheet, area(offset(top, rows + seen), seen ? 50 * ROWS_PER_READ : ROWS_PER_READ, columns));
    const values = (await workbook.readRange(under).catch(() => undefined))?.values ?? [];
    hasEnded = values.length === 0;
    for (const row of values) {
      const kind = kindOfRow(row);
      hasEnded = kind === "other" || (kind === "between" && seen - reach >= MOST_ROWS_BETWEEN);
      if (hasEnded) break;
      seen++;
      if (kind !== "data") continue;
      count++;
      reach = seen;
    }
  }
  return count > 0 ? { count, whole: { ...extent, rows: rows + reach }, isAdjacent: count === reach } : undefined;
}

export function pointName(workbook: Workbook, name: string, extent: Extent): Promise<void> {
  return workbook.edit({ writes: [], names: [{ name, sheet: extent.sheet, range: rangeOf(extent) }] });
}

/** Gives a range a name that grows, or takes the one that already starts on its first cell. */
export async function growingName(workbook: Workbook, extent: Extent, wanted: string): Promise<string> {
  const { growing } = await currentWorkspace(workbook);
  let name: string | undefined;
  for (const each of growing) {
    const known = await fixedExtent(workbook, each);
    if (known?.sheet === extent.sheet && known.top === extent.top) name = each;
  }
  name ??= freeDefinedName(wanted, (await workbook.takenNames()).names);
  await pointName(workbook, name, extent);
  await workspaceStore(workbook).update({ growing: [...new Set([...growing, name])] });
  return name;
}

/** Extends each of the pane's names over the rows right under it. */
export async function growNames(workbook: Workbook): Promise<void> {
  for (const name of (await currentWorkspace(workbook)).growing) {
    const extent = await fixedExtent(workbook, name);
    const shortfall = extent && (await shortfallOf(workbook, extent));
    if (shortfall?.isAdjacent) await pointName(workbook, name, shortfall.whole);
  }
}
