import { cellAt, cornersOf } from "../sheets/address";
import { isBusy } from "../sheets/content";
import { localPart } from "../sheets/reference";
import { refuseLargeRead } from "../sheets/refusals";
import { FILE_CELL_LIMIT } from "../workbook";
import {
  type FileCell,
  type FilePicture,
  type FileSheet,
  type Line,
  POINTS_PER_PIXEL,
  type PrintSetup,
} from "../xlsx/model";
import { fromBase64 } from "./copies";
import { LOOK_PROPERTIES, lookOf } from "./looks";
import { sheetOf } from "./ranges";
import { inRequests, startsOfChunks } from "./requests";
import { inEnglish } from "./selection";
import type { Text } from "./text";

type Context = Excel.RequestContext;

/** A cell's looks take about 700 bytes, and Excel on the web allows a response 5 MB. */
const CELLS_PER_READ = 4_000;
/** Charts may lie this far past the last cell in use. */
const CHART_ROOM = { rows: 100, columns: 40 };
/** Pixels of a chart's picture for each point of its size, so that it prints sharply. */
const PICTURE_SCALE = 2.5;

/** The values of a sheet, with pictures of its charts. */
export async function readSheet(context: Context, name: string, t: Text): Promise<FileSheet> {
  const sheet = (await sheetOf(context, { sheet: name }, t)).load("showGridlines");
  const used = sheet.getUsedRange().load("address");
  await refuseCalculating(context, t);
  const { last } = cornersOf(localPart(used.address));
  const size = { rows: last.row + 1, columns: last.column + 1 };
  refuseLargeRead(used.address, size.rows * size.columns, FILE_CELL_LIMIT, t);

  const cells = await readCells(context, sheet, size);
  if (cells.some(({ isError, value }) => isError && isBusy(value))) throw new Error(t("calculating"));
  const { rows, columns } = await readLines(context, sheet, size);
  const pictures = await readPictures(context, sheet, rows, columns);
  const print = await readPrinting(context, sheet);
  const merges = await readMerges(context, used);
  // The cells were read in pieces, which a calculation begun meanwhile could have set apart.
  await refuseCalculating(context, t);
  const { showGridlines: gridlines } = sheet;
  return { name, cells, rows, columns, rowHeight: 20, columnWidth: 64, merges, gridlines, print, pictures };
}

async function refuseCalculating(context: Context, t: Text): Promise<void> {
  const application = context.workbook.application.load("calculationState");
  await context.sync();
  if (application.calculationState !== "Done") throw new Error(t("calculating"));
}

async function readCells(context: Context, sheet: Excel.Worksheet, size: typeof CHART_ROOM): Promise<FileCell[]> {
  const rowsPerRead = Math.max(1, Math.floor(CELLS_PER_READ / size.columns));
  const pieces: { top: number; range: Excel.Range; looks: OfficeExtension.ClientResult<Excel.CellProperties[][]> }[] =
    [];
  await inRequests(context, startsOfChunks(size.rows, rowsPerRead), (top) => {
    const range = sheet.getRangeByIndexes(top, 0, Math.min(rowsPerRead, size.rows - top), size.columns);
    range.load(["values", "valueTypes", "numberFormat"]);
    pieces.push({ top, range, looks: range.getCellProperties(LOOK_PROPERTIES) });
  });
  return pieces.flatMap(({ top, range: { values, valueTypes, numberFormat }, looks: { value: looks } }) =>
    values.flatMap((cells, down) =>
      cells.map((value, column): FileCell => {
        const isError = valueTypes[down][column] === "Error";
        const look = lookOf(looks[down][column], numberFormat[down][column]);
        return {
          row: top + down,
          column,
          value: isError ? inEnglish(value) : value === "" ? undefined : value,
          isError,
          look,
        };
      }),
    ),
  );
}

async function readLines(context: Context, sheet: Excel.Worksheet, size: typeof CHART_ROOM) {
  const inPixels = (points = 0) => points / POINTS_PER_PIXEL;
  const across = sheet.getRangeByIndexes(0, 0, 1, size.columns + CHART_ROOM.columns);
  const widths = across.getColumnProperties({ columnHidden: true, format: { columnWidth: true } });
  const rowCount = size.rows + CHART_ROOM.rows;
  const heights: OfficeExtension.ClientResult<Excel.RowProperties[]>[] = [];
  await inRequests(context, startsOfChunks(rowCount, CELLS_PER_READ), (top) => {
    const down = sheet.getRangeByIndexes(top, 0, Math.min(CELLS_PER_READ, rowCount - top), 1);
    heights.push(down.getRowProperties({ rowHidden: true, format: { rowHeight: true } }));
  });
  const { value: columns } = widths;
  return {
    columns: columns.map(({ format, columnHidden }, index) => ({
      index,
      size: inPixels(format?.columnWidth),
      hidden: columnHidden,
    })),
    rows: heights
      .flatMap(({ value }) => value)
      .map(({ format, rowHidden }, index) => ({ index, size: inPixels(format?.rowHeight), hidden: rowHidden })),
  };
}

/** The line that starts nearest to a distance from the sheet's edge. */
function lineAt(lines: readonly Line[], points: number): number {
  let left = points / POINTS_PER_PIXEL;
  for (const { index, size = 0, hidden } of lines) {
    if (hidden) continue;
    if (left < size / 2) return index;
    left -= size;
  }
  return lines.length + Math.floor(left / (lines.at(-1)?.size || 1));
}

/** Excel does not tell an add-in which cells a chart draws, so a chart is kept as it looks. */
async function readPictures(context: Context, sheet: Excel.Worksheet, rows: Line[], columns: Line[]) {
  const charts = sheet.charts.load(["items/name", "items/top", "items/left", "items/width", "items/height"]);
  await context.sync();
  const images: OfficeExtension.ClientResult<string>[] = [];
  await inRequests(context, charts.items, (chart) => {
    const { width, height } = chart;
    images.push(chart.getImage(Math.round(width * PICTURE_SCALE), Math.round(height * PICTURE_SCALE), "Fit"));
  });
  return charts.items.map(({ name, top, left, width, height }, index): FilePicture => {
    const first = { row: lineAt(rows, top), column: lineAt(columns, left) };
    const row = Math.max(first.row, lineAt(rows, top + height) - 1);
    const column = Math.max(first.column, lineAt(columns, left + width) - 1);
    return { title: name, over: `${cellAt(first)}:${cellAt({ row, column })}`, png: fromBase64(images[index].value) };
  });
}

async function readPrinting(context: Context, sheet: Excel.Worksheet): Promise<PrintSetup> {
  const layout = sheet.pageLayout.load("orientation");
  const printed = layout.getPrintAreaOrNullObject().load("address");
  const breaks = sheet.horizontalPageBreaks.load("items/rowIndex");
  await context.sync();
  const areas = printed.isNullObject ? [] : rangesIn(printed.address);
  return {
    landscape: layout.orientation === "Landscape",
    onePageWide: true,
    area: areas.length === 1 ? areas[0] : undefined,
    breaks: breaks.items.map(({ rowIndex }) => rowIndex),
  };
}

async function readMerges(context: Context, used: Excel.Range): Promise<string[]> {
  if (!Office.context.requirements.isSetSupported("ExcelApi", "1.13")) return [];
  const merged = used.getMergedAreasOrNullObject().load("address");
  await context.sync();
  return merged.isNullObject ? [] : rangesIn(merged.address);
}

/** The blocks of an address such as `Close!A1:B2,Close!D1:E2`. */
function rangesIn(address: string): string[] {
  return [...address.matchAll(/!([$A-Z]+\d+:[$A-Z]+\d+)(?=,|$)/g)].map(([, range]) => range);
}
