import { FormulaDataModel } from "@univerjs/preset-sheets-core";
import { BooleanNumber, type IRange, type IStyleData, ObjectMatrix, type Worksheet } from "@univerjs/presets";
import type { CellLook, FileCell, FileChart, FileSheet, Line, PrintSetup } from "../../taskpane/xlsx/model";
import { cellValue, isErrorCell, storedCell, valuesIn } from "./cells";
import type { Grid } from "./grid";
import { lookOf } from "./looks";
import { chartsOn, printingOf } from "./placements";
import { localAddress } from "./ranges";
import { fitTallRows, mayBeTall } from "./row-heights";

/** A range whose rows or columns were all deleted ends before it starts. */
const isLeft = (range: IRange) => range.endRow >= range.startRow && range.endColumn >= range.startColumn;

/** The sheet's values and looks as they stand, without its formulas. */
export function readSheet(grid: Grid, sheet: Worksheet): FileSheet {
  const { defaultRowHeight, defaultColumnWidth, showGridlines, hidden, freeze } = sheet.getSnapshot();
  // A formula's text may have grown since its row was last fitted.
  fitTallRows(grid, sheet);
  const cells = readCells(grid, sheet);
  const frozenAt = { row: freeze.ySplit > 0 ? freeze.startRow : 0, column: freeze.xSplit > 0 ? freeze.startColumn : 0 };
  return {
    name: sheet.getName(),
    cells,
    rows: readRows(grid, sheet, cells),
    columns: Object.entries(sheet.getSnapshot().columnData).map(([index, { w, hd, s } = {}]) => ({
      index: Number(index),
      size: w ?? undefined,
      hidden: Boolean(hd),
      look: lineLook(grid, sheet, s),
    })),
    rowHeight: defaultRowHeight,
    columnWidth: defaultColumnWidth,
    merges: sheet.getMergeData().map(localAddress),
    frozenAt: frozenAt.row + frozenAt.column > 0 ? frozenAt : undefined,
    hidden: Boolean(hidden),
    gridlines: Boolean(showGridlines),
    print: readPrinting(sheet),
    charts: readCharts(grid, sheet),
  };
}

function readCells(grid: Grid, sheet: Worksheet): FileCell[] {
  const spilled = grid.injector.get(FormulaDataModel).getArrayFormulaCellData()[sheet.getUnitId()]?.[
    sheet.getSheetId()
  ];
  const places = new ObjectMatrix<boolean>();
  for (const matrix of [sheet.getCellMatrix(), new ObjectMatrix(spilled)])
    matrix.forValue((row, column, cell) => void (cell && places.setValue(row, column, true)));

  const cells: FileCell[] = [];
  places.forValue((row, column) => {
    const own = sheet.getCellRaw(row, column);
    const stored = storedCell(grid, sheet, row, column);
    const value = cellValue(stored);
    if (value === "" && !own?.s && !own?.f && !own?.si) return;
    const look = lookOf(sheet.getComposedCellStyleByCellData(row, column, own ?? {}));
    cells.push({ row, column, value: value === "" ? undefined : value, isError: isErrorCell(stored), look });
  });
  return cells;
}

function lineLook({ book }: Grid, sheet: Worksheet, style: IStyleData | string | null | void): CellLook | undefined {
  const styles = book.getWorkbook().getStyles();
  return style ? lookOf({ ...styles.get(sheet.getDefaultCellStyle()), ...styles.get(style) }) : undefined;
}

/** Rows under a chart are listed even if empty, since another program would give them a height of its own. */
function readRows(grid: Grid, sheet: Worksheet, cells: readonly FileCell[]): Line[] {
  const { rowData, defaultRowHeight } = sheet.getSnapshot();
  const tallCells = cells.filter(({ look, value }) => value !== undefined && mayBeTall(look?.wrap, look?.size));
  const tall = new Set(tallCells.map(({ row }) => row));
  const lastCharted = Math.max(-1, ...chartsOn(sheet).map(({ over }) => over.endRow));
  const listed = new Set([...Object.keys(rowData).map(Number), ...tall, ...Array(lastCharted + 1).keys()]);
  return [...listed].map((index) => {
    const { h, ah, ia, hd, s } = rowData[index] ?? {};
    const fitted = tall.has(index) && (h === undefined || ia === BooleanNumber.TRUE);
    return {
      index,
      size: (fitted ? ah : h) ?? defaultRowHeight,
      fitted,
      hidden: Boolean(hd),
      look: lineLook(grid, sheet, s),
    };
  });
}

function readPrinting(sheet: Worksheet): PrintSetup | undefined {
  const placed = printingOf(sheet);
  if (!placed) return undefined;
  const area = placed.area && isLeft(placed.area) ? localAddress(placed.area) : undefined;
  return { ...placed, area, breaks: placed.breaks.map(({ startRow }) => startRow).filter((row) => row > 0) };
}

function readCharts(grid: Grid, sheet: Worksheet): FileChart[] {
  const read = (range: IRange) => valuesIn(grid, sheet, range).flat();
  return chartsOn(sheet).flatMap(({ plan, over, series: ranges }) => {
    const kept = ranges.flatMap(({ x, y }, index) =>
      isLeft(x) && isLeft(y) ? [{ x, y, planned: plan.series[index] }] : [],
    );
    if (!isLeft(over) || kept.length === 0) return [];
    const series = kept.map(({ x, y, planned }) => ({ ...planned, x: localAddress(x), y: localAddress(y) }));
    const data = kept.map(({ x, y }) => ({ x: read(x), y: read(y) }));
    return [{ plan: { ...plan, over: localAddress(over), series }, data }];
  });
}
