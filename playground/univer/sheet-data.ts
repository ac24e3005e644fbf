import { deserializeRangeWithSheet } from "@univerjs/preset-sheets-core";
import {
  CellValueType,
  type ICellData,
  type IStyleData,
  type IWorksheetData,
  ObjectMatrix,
  Range,
  VerticalAlign,
} from "@univerjs/presets";
import { isMistakable, widthOf } from "../../taskpane/sheets/refusals";
import { CELL_LOOKS, type Look } from "../../taskpane/sheets/styles";
import type { Block, CellValue, Formula, RangeFormat, SheetPlan } from "../../taskpane/workbook";
import { printSetup } from "../../taskpane/xlsx/printing";
import { styleOf } from "./looks";
import { placeChart, placePrinting } from "./placements";
import { sizeAround } from "./sheet-size";

const TITLE_HEIGHT_PX = 34;

function addedStyle({ style, numberFormat, align, wrap }: RangeFormat): IStyleData {
  const { lineAbove, ...look }: Partial<Look> = style ? CELL_LOOKS[style] : {};
  const borders = lineAbove && look.color ? { top: { style: "thin", color: look.color } } : undefined;
  return styleOf({ ...look, borders, numberFormat, horizontal: align, wrap, vertical: wrap ? "top" : undefined });
}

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
    ...sizeAround({ ...used, endColumn: Math.max(used.endColumn, plan.columnWidths.length - 1) }),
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
  return { v: cell, t: isMistakable(cell) ? CellValueType.FORCE_STRING : CellValueType.STRING };
}
