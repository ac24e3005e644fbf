import { isBusy } from "../../sheets/content";
import type { CellValue } from "../../workbook";
import type { Rows } from "../help/catalogue";

/** Of a figure, or of 1 for a smaller one. A host may keep only 15 digits of each cell, and a formula passes that rounding on to the next. */
const TOLERANCE = 1e-9;

export const isErrorText = (shown: unknown): boolean => typeof shown === "string" && shown.startsWith("#");

export function agrees(shown: unknown, wanted: Rows[number][number]): boolean {
  // Excel may spell an error in the user's language.
  if (typeof wanted === "object") return isErrorText(shown) && !isBusy(shown);
  if (typeof wanted !== "number" || typeof shown !== "number") return shown === wanted;
  return Math.abs(shown - wanted) <= TOLERANCE * Math.max(Math.abs(wanted), 1);
}

export interface Mismatch {
  readonly row: number;
  readonly column: number;
  readonly shown: CellValue;
  readonly wanted: CellValue;
}

/** The first cell of `shown` that is not as in `rows`. */
export function firstMismatch(shown: readonly CellValue[][], rows: Rows): Mismatch | undefined {
  for (const [row, cells] of rows.entries()) {
    const column = cells.findIndex((wanted, at) => !agrees(shown[row][at], wanted));
    if (column < 0) continue;
    const wanted = cells[column];
    return { row, column, shown: shown[row][column], wanted: typeof wanted === "object" ? wanted.code : wanted };
  }
  return undefined;
}
