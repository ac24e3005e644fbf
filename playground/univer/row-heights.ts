import { SetWorksheetRowAutoHeightMutation, SheetSkeletonService } from "@univerjs/preset-sheets-core";
import { ICommandService, type IRange, type Worksheet, WrapStrategy } from "@univerjs/presets";
import type { Grid } from "./grid";
import { oneCell } from "./ranges";

/** In points. Letters up to this size fit a row of the usual height. */
const USUAL_FONT = 12;
const LINE_PIXELS_PER_POINT = 1.8;

export function mayBeTall(wraps = false, fontSize = 0): boolean {
  return wraps || fontSize > USUAL_FONT;
}

/** Makes each row with wrapped text or large letters as tall as they need, unless it was given a height. */
export function fitTallRows({ injector, book }: Grid, sheet: Worksheet): void {
  const styles = book.getWorkbook().getStyles();
  const cells: IRange[] = [];
  const oneLine = new Map<number, number>();
  sheet.getCellMatrix().forValue((row, column, cell) => {
    const { tb, fs = 0 } = styles.getStyleByCell(cell) ?? {};
    if (!mayBeTall(tb === WrapStrategy.WRAP, fs)) return;
    cells.push(oneCell(row, column));
    oneLine.set(row, Math.max(oneLine.get(row) ?? 0, Math.ceil(fs * LINE_PIXELS_PER_POINT)));
  });
  if (cells.length === 0) return;
  const where = { unitId: sheet.getUnitId(), subUnitId: sheet.getSheetId() };
  const skeleton = injector.get(SheetSkeletonService).ensureSkeleton(where.unitId, where.subUnitId);
  // Univer does not measure merged cells.
  const rowsAutoHeightInfo = (skeleton?.calculateAutoHeightInRange(cells) ?? [])
    .map(({ row, autoHeight = 0 }) => ({ row, autoHeight: Math.max(autoHeight, oneLine.get(row) ?? 0) }))
    .filter(({ row, autoHeight }) => autoHeight !== sheet.getRowManager().getRow(row)?.ah);
  if (rowsAutoHeightInfo.length === 0) return;
  injector
    .get(ICommandService)
    .syncExecuteCommand(SetWorksheetRowAutoHeightMutation.id, { ...where, rowsAutoHeightInfo });
}
