import { deserializeRangeWithSheet } from "@univerjs/preset-sheets-core";
import {
  BooleanNumber,
  BorderStyleTypes,
  CellValueType,
  HorizontalAlign,
  type ICellData,
  type IStyleData,
  type IWorksheetData,
  ObjectMatrix,
  Range,
  VerticalAlign,
  WrapStrategy,
} from "@univerjs/presets";
import { widthOf } from "../../taskpane/sheets/refusals";
import { CELL_LOOKS, type Look } from "../../taskpane/sheets/styles";
import type { Block, CellValue, Formula, RangeFormat, SheetPlan } from "../../taskpane/workbook";
import { printSetup } from "../../taskpane/xlsx/printing";
import { placeChart, placePrinting } from "./placements";
import { sizeAround } from "./sheet-size";

const TITLE_HEIGHT_PX = 34;

function cellStyle({ color, fill, bold, italic, size, lineAbove }: Look): IStyleData {
  return {
    cl: { rgb: color },
    ...(fill && { bg: { rgb: fill } }),
    ...(bold && { bl: BooleanNumber.TRUE }),
    ...(italic && { it: BooleanNumber.TRUE }),
    ...(size && { fs: size }),
    ...(lineAbove && { bd: { t: { s: BorderStyleTypes.THIN, cl: { rgb: color } } } }),
  };
}

function addedStyle({ style, numberFormat, align, wrap }: RangeFormat): IStyleData {
  return {
    ...(style && cellStyle(CELL_LOOKS[style])),
    ...(numberFormat && { n: { pattern: numberFormat } }),
    ...(align && { ht: align === "left" ? HorizontalAlign.LEFT : HorizontalAlign.RIGHT }),
    ...(wrap && { tb: WrapStrategy.WRAP, vt: VerticalAlign.TOP }),
  };
}

/** Text that would become something else if its cell were edited and entered again. */
const MISTAKABLE = /^[=+\-@#']|^[^a-z]+$|^[\d.]+e[+-]?\d+$|^(true|false)$/i;

/** `under` holds what each written cell has besides its entry. */
export function cellMatrix(blocks: readonly Block[], formats: readonly RangeFormat[], under: ICellData = {}) {
  const cells = new ObjectMatrix<ICellData>();
  for (const block of blocks) {
    const { startRow, startColumn } = deserializeRangeWithSheet(block.at).range;
    const width = widthOf(block);
    block.cells.forEach((row, down) => {
      for (let across = 0; across < width; across++)
        cells.setValue(startRow + down, startColumn + across, { ...under, ...cellData(row[across] ?? "") });
    });
  }
  for (const format of formats) {
    const added = addedStyle(format);
    Range.foreach(deserializeRangeWithSheet(format.range).range, (row, column) => {
      const cell = cells.getValue(row, column);
      cells.setValue(row, column, { ...cell, s: { ...(cell?.s as IStyleData | undefined), ...added } });
    });
  }
  return cells;
}

export function sheetData(plan: SheetPlan): Partial<IWorksheetData> {
  const cells = cellMatrix(plan.blocks, plan.formats);
  const titleRows = plan.formats
    .filter(({ style }) => style === "title")
    .map(({ range }) => deserializeRangeWithSheet(range).range.startRow);
  const used = cells.getDataRange();
  return {
    ...sizeAround(used),
    custom: { charts: (plan.charts ?? []).map(placeChart), print: placePrinting(printSetup(plan)) },
    cellData: cells.getMatrix(),
    defaultStyle: { fs: 10, vt: VerticalAlign.MIDDLE },
    rowData: Object.fromEntries(titleRows.map((row) => [row, { h: TITLE_HEIGHT_PX }])),
    columnData: Object.fromEntries(plan.columnWidths.map((w, column) => [column, { w }])),
  };
}

export function cellData(cell: CellValue | Formula): ICellData {
  if (typeof cell === "object") return { f: cell.formula };
  if (typeof cell === "number") return { v: cell, t: CellValueType.NUMBER };
  if (typeof cell === "boolean") return { v: Number(cell), t: CellValueType.BOOLEAN };
  if (cell === "") return {};
  return { v: cell, t: MISTAKABLE.test(cell) ? CellValueType.FORCE_STRING : CellValueType.STRING };
}
