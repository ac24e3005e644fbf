import {
  deserializeRangeWithSheet,
  SetWorksheetRowAutoHeightMutation,
  SheetSkeletonService,
  type SpreadsheetSkeleton,
} from "@univerjs/preset-sheets-core";
import { ICommandService, type IRange, type Worksheet } from "@univerjs/presets";
import type { RangeFormat } from "../../taskpane/workbook";
import type { Grid } from "./grid";

/** Makes each row of the ranges as tall as its text needs, unless it was given a height. */
export function fitRows({ injector }: Grid, sheet: Worksheet, ranges: IRange[]): void {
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
