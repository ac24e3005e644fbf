import { cornersOf } from "../sheets/address";
import type { FileSheet, Line, PrintSetup } from "./model";

/** A letter page between its margins, in pixels, with a little to spare in its height. */
const PAGE = { portrait: { width: 720, height: 900 }, landscape: { width: 960, height: 670 } };

function sizesOf(lines: readonly Line[], usual: number): (index: number) => number {
  const sizes = new Map(lines.map(({ index, size, hidden }) => [index, hidden ? 0 : size]));
  return (index) => sizes.get(index) ?? usual;
}

/** The sheet's page breaks, and one above each chart that the end of a page would cut. */
export function breaksAroundCharts(sheet: FileSheet, { area, landscape, breaks }: PrintSetup): number[] {
  const places = [...(sheet.charts ?? []).map(({ plan }) => plan), ...(sheet.pictures ?? [])];
  const charts = places.map(({ over }) => cornersOf(over));
  const filled = [...sheet.cells.filter(({ value }) => value !== undefined), ...charts.map(({ last }) => last)];
  const printed = area ? cornersOf(area) : undefined;
  const lastColumn = printed?.last.column ?? filled.reduce((last, { column }) => Math.max(last, column), 0);
  const widthOf = sizesOf(sheet.columns, sheet.columnWidth);
  const heightOf = sizesOf(sheet.rows, sheet.rowHeight);
  let width = 0;
  for (let column = printed?.first.column ?? 0; column <= lastColumn; column++) width += widthOf(column);
  const page = landscape ? PAGE.landscape : PAGE.portrait;
  const room = page.height * Math.max(1, width / page.width);

  const seen = charts.filter(({ first }) => first.column <= lastColumn && first.row <= (printed?.last.row ?? Infinity));
  const lastRow = Math.max(-1, ...seen.map(({ last }) => last.row));
  const all = new Set(breaks);
  let top = printed?.first.row ?? 0;
  let used = 0;
  for (let row = top; row <= lastRow; row++) {
    if (all.has(row) || used + heightOf(row) > room) {
      const cut = seen.filter(({ first, last }) => first.row > top && first.row < row && last.row >= row);
      if (cut.length > 0 && !all.has(row)) all.add((row = Math.min(...cut.map(({ first }) => first.row))));
      top = row;
      used = 0;
    }
    used += heightOf(row);
  }
  return [...all];
}
