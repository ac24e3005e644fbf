import {
  deserializeRangeWithSheet,
  SetWorksheetRowAutoHeightMutation,
  SheetSkeletonService,
  type SpreadsheetSkeleton,
} from "@univerjs/preset-sheets-core";
import { ICommandService, type IRange, type Worksheet, WrapStrategy } from "@univerjs/presets";
import type { RangeFormat } from "../../taskpane/workbook";
import type { Grid } from "./grid";
import { oneCell } from "./ranges";

/** In points. Letters up to this size fit a row of the usual height. */
const USUAL_FONT = 12;

export function mayBeTall(wraps = false, fontSize = 0): boolean {
  return wraps || fontSize > USUAL_FONT;
}

/** Makes each row of the ranges as tall as its text needs, unless it was given a height. */
function fitRows({ injector }: Grid, sheet: Worksheet, ranges: IRange[]): void {
  if (ranges.length === 0) return;
  const unitId = sheet.getUnitId();
  const subUnitId = sheet.getSheetId();
  const skeleton = injector.get(SheetSkeletonService).ensureSkeleton(unitId, subUnitId) as SpreadsheetSkeleton;
  const rowsAutoHeightInfo = skeleton.calculateAutoHeightInRange(ranges);
  injector
    .get(ICommandService)
    .syncExecuteCommand(SetWorksheetRowAutoHeightMutation.id, { unitId, subUnitId, rowsAutoHeightInfo });
}

export function fitWrappedRows(grid: Grid, sheet: Worksheet, formats: readonly RangeFormat[]): void {
  const wrapped = formats.filter(({ wrap }) => wrap);
  fitRows(
    grid,
    sheet,
    wrapped.map(({ range }) => deserializeRangeWithSheet(range).range),
  );
}

/** Fits every row of the workbook that has wrapped text or large letters. */
export function fitTallRows(grid: Grid): void {
  const book = grid.book.getWorkbook();
  for (const sheet of book.getSheets()) {
    const tall: IRange[] = [];
    sheet.getCellMatrix().forValue((row, column, cell) => {
      const { tb, fs } = book.getStyles().getStyleByCell(cell) ?? {};
      if (mayBeTall(tb === WrapStrategy.WRAP, fs)) tall.push(oneCell(row, column));
    });
    fitRows(grid, sheet, tall);
  }
}
