import type { Cell, GridSize, Worksheet } from "@jsfkit/types";
import { deserializeRangeWithSheet } from "@univerjs/preset-sheets-core";
import {
  BooleanNumber,
  CellValueType,
  type ICellData,
  type IColumnData,
  type IRowData,
  type IWorksheetData,
  ObjectMatrix,
} from "@univerjs/presets";
import { FILE_LIMITS } from "../../src/files/limits";
import { cellAt, cornersOf, type Position, positionOf } from "../../taskpane/sheets/address";
import { withSheet } from "../../taskpane/sheets/reference";
import { POINTS_PER_PIXEL } from "../../taskpane/xlsx/model";
import { cellData } from "../univer/sheet-data";
import { sizeAround } from "../univer/sheet-size";
import type { SavedResult } from "./differences";
import type { Findings } from "./findings";
import { RefusedFile } from "./parts";
import type { FormulaReader } from "./read-formulas";
import type { FileText } from "./text";

/** What the sheets of one file are read with. `results` gains the last result of each calculated cell. */
export interface Reading {
  readonly formulas: FormulaReader;
  readonly findings: Findings;
  readonly results: SavedResult[];
  readonly t: FileText;
}

type Line = IRowData & IColumnData;

const SHEET_LIMIT = { rows: FILE_LIMITS.rows, columns: 1000 };

export const styleIdOf = (number: number) => `file-${number}`;
export const isInLimits = ({ row, column }: Position) => row < SHEET_LIMIT.rows && column < SHEET_LIMIT.columns;

function constant({ v, t }: Cell): ICellData {
  return t === "e" ? { v, t: CellValueType.STRING } : cellData(v ?? "");
}

function readCells({ name, cells }: Worksheet, { formulas, findings, results, t }: Reading): ObjectMatrix<ICellData> {
  const matrix = new ObjectMatrix<ICellData>();
  for (const [address, cell] of Object.entries(cells)) {
    const { row, column } = positionOf(address);
    if (!isInLimits({ row, column })) {
      if (cell.v == null && cell.f === undefined) continue;
      const [rows, columns] = Object.values(SHEET_LIMIT).map((most) => most.toLocaleString("en-US"));
      throw new RefusedFile(t("tooFar", { cell: withSheet(name, address), rows, columns }));
    }
    const formula = cell.f ? formulas.typed(String(cell.f), { sheet: name, row, column }) : undefined;
    if (cell.f && !formula) findings.add("externalLink", withSheet(name, address));
    if (cell.dt) findings.add("dataTable", withSheet(name, cell.dt.ref));
    // The other cells of an array hold only its last result, which would now stand in its way.
    const first = cell.F && !cell.f ? cornersOf(cell.F).first : undefined;
    const isSpilled = first && matrix.getValue(first.row, first.column)?.f;
    const entry = formula ? { f: formula } : isSpilled ? {} : constant(cell);
    if ((formula || isSpilled) && cell.v != null && cell.t !== "e")
      results.push([name, cellAt({ row, column }), cell.v]);
    matrix.setValue(row, column, { ...entry, ...(cell.s && { s: styleIdOf(cell.s) }) });
  }
  return matrix;
}

/** Each row or column that has something of its own. The converter gives a hidden one the size 0. */
function readLines(runs: readonly GridSize[] = [], count: number, sized: (size: number) => Line): Record<number, Line> {
  const lines: Record<number, Line> = {};
  for (const { start, end, size, s } of runs) {
    const extent = size === 0 ? { hd: BooleanNumber.TRUE } : size ? sized(size) : {};
    const line = { ...extent, ...(s && { s: styleIdOf(s) }) };
    if (Object.keys(line).length === 0) continue;
    for (let index = start - 1; index < Math.min(end, count); index++) lines[index] = { ...line };
  }
  return lines;
}

export function readSheetData(sheet: Worksheet, reading: Reading): Partial<IWorksheetData> {
  const { rows, columns, merges = [], defaults, hidden, views: [view] = [] } = sheet;
  const cells = readCells(sheet, reading);
  const used = cells.getDataRange();
  // A run of columns that reaches the sheet's far edge says nothing of how many are in use.
  const lastColumns = (columns ?? []).map(({ end }) => end - 1).filter((last) => last < SHEET_LIMIT.columns);
  const size = sizeAround({ ...used, endColumn: Math.max(used.endColumn, ...lastColumns) });
  const inPixels = (points: number) => Math.round(points / POINTS_PER_PIXEL);
  const defaultRowHeight = inPixels(defaults?.rowHeight || 15);
  const { rows: ySplit = 0, columns: xSplit = 0 } = view?.panes ?? {};
  return {
    name: sheet.name,
    ...size,
    cellData: cells.getMatrix(),
    defaultRowHeight,
    defaultColumnWidth: defaults?.colWidth || 64,
    rowData: readLines(rows, size.rowCount, (points) =>
      inPixels(points) === defaultRowHeight ? {} : { h: inPixels(points), ia: BooleanNumber.FALSE },
    ),
    columnData: readLines(columns, size.columnCount, (w) => ({ w })),
    mergeData: merges
      .map((range) => deserializeRangeWithSheet(range).range)
      .filter(({ endRow, endColumn }) => endRow < size.rowCount && endColumn < size.columnCount),
    hidden: hidden ? BooleanNumber.TRUE : BooleanNumber.FALSE,
    showGridlines: view?.showGridLines === false ? BooleanNumber.FALSE : BooleanNumber.TRUE,
    freeze: { xSplit, ySplit, startRow: ySplit || -1, startColumn: xSplit || -1 },
  };
}
