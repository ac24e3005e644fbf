import { area, cornersOf, offset, cellAt } from "../sheets/address";
import type { FileChart, FileSheet } from "./model";
import { breaksAroundCharts } from "./page-breaks";
import { writeXlsx } from "./write";

/** The part of a series' range from one place to another. It may run down or across. */
function slice(range: string, from: number, count: number): string {
  const { first, last } = cornersOf(range);
  const start = cellAt(first);
  if (first.column === last.column) return area(offset(start, from), count);
  return first.row === last.row ? area(offset(start, 0, from), 1, count) : range;
}

/** The values will not grow again, so each range ends where its numbers do. Excel would draw the rest. */
function trimmed({ plan, data }: FileChart): FileChart {
  const isNumber = (value: unknown) => typeof value === "number";
  const spans = data.map(({ x, y }) => {
    const isDrawn = (row: number) =>
      plan.kind === "scatter" ? isNumber(x[row]) && isNumber(y[row]) : data.some((other) => isNumber(other.y[row]));
    const rows = [...y.keys()].filter(isDrawn);
    return { from: rows[0] ?? 0, to: (rows.at(-1) ?? 0) + 1 };
  });
  const series = plan.series.map((each, index) => {
    const { from, to } = spans[index];
    return { ...each, x: slice(each.x, from, to - from), y: slice(each.y, from, to - from) };
  });
  return {
    plan: { ...plan, series },
    data: data.map(({ x, y }, index) => ({
      x: x.slice(spans[index].from, spans[index].to),
      y: y.slice(spans[index].from, spans[index].to),
    })),
  };
}

/** One sheet, with no formula, name or setting, that prints one page wide. */
export function reportFile(sheet: FileSheet): Uint8Array {
  const given = { landscape: false, breaks: [], ...sheet.print, onePageWide: true };
  const print = { ...given, breaks: breaksAroundCharts(sheet, given) };
  const cells = sheet.cells.map((cell) => ({ ...cell, formula: undefined }));
  return writeXlsx({
    sheets: [{ ...sheet, cells, print, charts: sheet.charts?.map(trimmed), tables: [], hidden: false }],
  });
}
