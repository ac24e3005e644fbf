import { cornersOf, positionOf } from "../sheets/address";
import { widthOf } from "../sheets/refusals";
import type { SheetPlan } from "../workbook";
import type { PrintSetup } from "./model";

/** What a letter page holds upright, between its margins, shrunk to 63%, at which a report's summary fits on one page. */
const PORTRAIT_PX = 1150;
const DEFAULT_COLUMN_PX = 64;

/** A spill's width is not known here, but its formats and its columns' widths show it. */
function lastColumnOf({ blocks, formats, charts = [], columnWidths }: SheetPlan): number {
  const ranges = [...formats.map(({ range }) => range), ...charts.map(({ over }) => over)];
  return [
    ...blocks.map((block) => positionOf(block.at).column + widthOf(block) - 1),
    ...ranges.map((range) => cornersOf(range).last.column),
  ].reduce((last, column) => Math.max(last, column), columnWidths.length - 1);
}

export function printSetup(plan: SheetPlan): PrintSetup {
  const printed = plan.printArea ? cornersOf(plan.printArea) : undefined;
  const lastColumn = printed?.last.column ?? lastColumnOf(plan);
  let width = 0;
  for (let column = printed?.first.column ?? 0; column <= lastColumn; column++)
    width += plan.columnWidths[column] ?? DEFAULT_COLUMN_PX;
  const breaks = (plan.pageBreaks ?? []).map((cell) => positionOf(cell).row).filter((row) => row > 0);
  return { landscape: width > PORTRAIT_PX, onePageWide: true, area: plan.printArea, breaks };
}
