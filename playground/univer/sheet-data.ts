import { deserializeRangeWithSheet } from "@univerjs/preset-sheets-core";
import {
  BooleanNumber,
  CellValueType,
  HorizontalAlign,
  type ICellData,
  type IStyleData,
  type IWorksheetData,
  ObjectMatrix,
  Range,
  VerticalAlign,
} from "@univerjs/presets";
import { CELL_LOOKS, type Look } from "../../taskpane/sheets/styles";
import type { CellValue, Formula, SheetPlan } from "../../taskpane/workbook";
import { placeChart } from "./charts";
import { SHEET_SIZE } from "./sheet-size";

const TITLE_HEIGHT_PX = 34;

function cellStyle({ color, fill, bold, italic, size }: Look): IStyleData {
  return {
    cl: { rgb: color },
    ...(fill && { bg: { rgb: fill } }),
    ...(bold && { bl: BooleanNumber.TRUE }),
    ...(italic && { it: BooleanNumber.TRUE }),
    ...(size && { fs: size }),
  };
}

/** Text that would become something else if its cell were edited and entered again. */
const MISTAKABLE = /^[=+\-@#']|^[^a-z]+$|^[\d.]+e[+-]?\d+$|^(true|false)$/i;

export function sheetData(plan: SheetPlan): Partial<IWorksheetData> {
  const cells = new ObjectMatrix<ICellData>();
  for (const block of plan.blocks) {
    const { startRow, startColumn } = deserializeRangeWithSheet(block.at).range;
    block.cells.forEach((row, down) =>
      row.forEach((cell, across) => cells.setValue(startRow + down, startColumn + across, cellData(cell))),
    );
  }
  for (const { range, style, numberFormat, align } of plan.formats) {
    const added = {
      ...(style && cellStyle(CELL_LOOKS[style])),
      ...(numberFormat && { n: { pattern: numberFormat } }),
      ...(align && { ht: align === "left" ? HorizontalAlign.LEFT : HorizontalAlign.RIGHT }),
    };
    Range.foreach(deserializeRangeWithSheet(range).range, (row, column) => {
      const cell = cells.getValue(row, column);
      cells.setValue(row, column, { ...cell, s: { ...(cell?.s as IStyleData | undefined), ...added } });
    });
  }
  const titleRows = plan.formats
    .filter(({ style }) => style === "title")
    .map(({ range }) => deserializeRangeWithSheet(range).range.startRow);
  const used = cells.getDataRange();
  return {
    rowCount: Math.max(SHEET_SIZE.rowCount, 2 * (used.endRow + 1)),
    columnCount: Math.max(SHEET_SIZE.columnCount, 2 * (used.endColumn + 1)),
    custom: { charts: (plan.charts ?? []).map(placeChart) },
    cellData: cells.getMatrix(),
    defaultStyle: { fs: 10, vt: VerticalAlign.MIDDLE },
    rowData: Object.fromEntries(titleRows.map((row) => [row, { h: TITLE_HEIGHT_PX }])),
    columnData: Object.fromEntries(plan.columnWidths.map((w, column) => [column, { w }])),
  };
}

function cellData(cell: CellValue | Formula): ICellData {
  if (typeof cell === "object") return { f: cell.formula };
  if (typeof cell === "number") return { v: cell, t: CellValueType.NUMBER };
  if (typeof cell === "boolean") return { v: Number(cell), t: CellValueType.BOOLEAN };
  if (cell === "") return {};
  return { v: cell, t: MISTAKABLE.test(cell) ? CellValueType.FORCE_STRING : CellValueType.STRING };
}
