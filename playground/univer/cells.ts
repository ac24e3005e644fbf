import { ERROR_TYPE_SET, ErrorType, FormulaDataModel } from "@univerjs/preset-sheets-core";
import {
  BuildTextUtils,
  CellValueType,
  type ICellData,
  type IRange,
  ObjectMatrix,
  type Worksheet,
} from "@univerjs/presets";
import type { CellValue } from "../../taskpane/workbook";
import type { Grid } from "./grid";

/** The part of a spilled result that lies in a cell. Univer keeps it apart from the sheet. */
export function spilledCell({ injector }: Grid, sheet: Worksheet, row: number, column: number) {
  const spills = injector.get(FormulaDataModel).getArrayFormulaCellData();
  return spills[sheet.getUnitId()]?.[sheet.getSheetId()]?.[row]?.[column] ?? undefined;
}

export function holds(range: IRange, row: number, column: number): boolean {
  return row >= range.startRow && row <= range.endRow && column >= range.startColumn && column <= range.endColumn;
}

/** The spilled result that covers a cell. One that is blocked covers nothing. */
export function spillAround(grid: Grid, sheet: Worksheet, row: number, column: number): IRange | undefined {
  const spills = grid.injector.get(FormulaDataModel).getArrayFormulaRange()[sheet.getUnitId()]?.[sheet.getSheetId()];
  let found: IRange | undefined;
  new ObjectMatrix(spills).forValue((top, left, spill) => {
    if (holds(spill, row, column) && storedCell(grid, sheet, top, left).v !== ErrorType.SPILL) found = spill;
  });
  return found;
}

/** A cell as formulas see it: neither formatted nor rounded. */
export function storedCell(grid: Grid, sheet: Worksheet, row: number, column: number): ICellData {
  return spilledCell(grid, sheet, row, column) ?? sheet.getCellRaw(row, column) ?? {};
}

/** With its `=`. A cell that shares another's formula has that formula, moved. */
export function formulaAt({ injector }: Grid, sheet: Worksheet, row: number, column: number): string | undefined {
  const { f, si } = sheet.getCellRaw(row, column) ?? {};
  if (f || !si) return f || undefined;
  const formulas = injector.get(FormulaDataModel);
  return formulas.getFormulaStringByCell(row, column, sheet.getSheetId(), sheet.getUnitId()) ?? undefined;
}

export function cellValue({ v, t, p }: ICellData): CellValue {
  if (p?.body) return BuildTextUtils.transform.getPlainText(p.body.dataStream);
  if (v == null) return "";
  return t === CellValueType.BOOLEAN ? Boolean(v) : v;
}

/** False for a text that only looks like an error. */
export function isErrorCell({ v, t }: ICellData): boolean {
  return t !== CellValueType.FORCE_STRING && ERROR_TYPE_SET.has(v as ErrorType);
}

export function valuesIn(grid: Grid, sheet: Worksheet, range: IRange): CellValue[][] {
  const { startRow, startColumn, endRow, endColumn } = range;
  return Array.from({ length: endRow - startRow + 1 }, (_, down) =>
    Array.from({ length: endColumn - startColumn + 1 }, (_, across) =>
      cellValue(storedCell(grid, sheet, startRow + down, startColumn + across)),
    ),
  );
}
