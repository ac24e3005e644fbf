import { positionOf } from "../../taskpane/sheets/address";
import { withSheet } from "../../taskpane/sheets/reference";
import type { CellValue } from "../../taskpane/workbook";
import { cellValue, storedCell } from "../univer/cells";
import type { Grid } from "../univer/grid";

/** What a calculated cell held in the file. */
export type SavedResult = readonly [sheet: string, cell: string, value: CellValue];

export interface Difference {
  readonly cell: string;
  readonly before: CellValue;
  readonly after: CellValue;
}

/** A tenth of a centavo in a thousand million pesos. */
const RELATIVE_TOLERANCE = 1e-12;
/** For what is zero but for rounding, and for rates that were solved for. */
const ABSOLUTE_TOLERANCE = 1e-9;

function agree(before: CellValue, after: CellValue): boolean {
  if (typeof before !== "number" || typeof after !== "number") return before === after;
  return Math.abs(before - after) <= Math.max(ABSOLUTE_TOLERANCE, RELATIVE_TOLERANCE * Math.abs(before));
}

/** The grid is not Excel, so whatever it calculates differently must be seen. */
export function differences(grid: Grid, results: readonly SavedResult[]): Difference[] {
  const sheets = new Map(grid.book.getSheets().map((sheet) => [sheet.getSheetName(), sheet.getSheet()]));
  return results.flatMap(([sheet, cell, before]) => {
    const { row, column } = positionOf(cell);
    const after = cellValue(storedCell(grid, sheets.get(sheet)!, row, column));
    return agree(before, after) ? [] : [{ cell: withSheet(sheet, cell), before, after }];
  });
}
