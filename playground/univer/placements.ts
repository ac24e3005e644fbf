import {
  deserializeRangeWithSheet,
  InsertColMutation,
  InsertRowMutation,
  RemoveColMutation,
  RemoveRowMutation,
} from "@univerjs/preset-sheets-core";
import { ICommandService, type IRange, type Worksheet } from "@univerjs/presets";
import type { ChartPlan } from "../../taskpane/workbook";
import type { PrintSetup } from "../../taskpane/xlsx/model";
import type { Grid } from "./grid";
import { oneCell } from "./ranges";

// What a sheet keeps besides its cells, with ranges that move when rows and columns do.

export interface PlacedChart {
  readonly plan: ChartPlan;
  readonly over: IRange;
  readonly series: readonly { readonly x: IRange; readonly y: IRange }[];
}

export interface PlacedPrinting extends Omit<PrintSetup, "area" | "breaks"> {
  readonly area?: IRange;
  readonly breaks: readonly IRange[];
}

/** The ends of a range that a mutation moves, and in which direction. */
const SHIFTS = new Map<string, readonly ["startRow" | "startColumn", "endRow" | "endColumn", 1 | -1]>([
  [InsertRowMutation.id, ["startRow", "endRow", 1]],
  [RemoveRowMutation.id, ["startRow", "endRow", -1]],
  [InsertColMutation.id, ["startColumn", "endColumn", 1]],
  [RemoveColMutation.id, ["startColumn", "endColumn", -1]],
]);

const rangeAt = (address: string) => deserializeRangeWithSheet(address).range;

export function placeChart(plan: ChartPlan): PlacedChart {
  return { plan, over: rangeAt(plan.over), series: plan.series.map(({ x, y }) => ({ x: rangeAt(x), y: rangeAt(y) })) };
}

export function placePrinting({ area, breaks, ...page }: PrintSetup): PlacedPrinting {
  return { ...page, area: area ? rangeAt(area) : undefined, breaks: breaks.map((row) => oneCell(row, 0)) };
}

export function chartsOn(sheet: Worksheet | null | undefined): PlacedChart[] {
  return sheet?.getCustomMetadata()?.charts ?? [];
}

/** A sheet that the user added has none. */
export function printingOf(sheet: Worksheet | null | undefined): PlacedPrinting | undefined {
  return sheet?.getCustomMetadata()?.print;
}

function placedRanges(sheet: Worksheet | null | undefined): IRange[] {
  const { area, breaks = [] } = printingOf(sheet) ?? {};
  const charted = chartsOn(sheet).flatMap(({ over, series }) => [over, ...series.flatMap(({ x, y }) => [x, y])]);
  return [...charted, ...breaks, ...(area ? [area] : [])];
}

export function followInsertedLines(grid: Grid): void {
  grid.injector.get(ICommandService).onCommandExecuted(({ id, params }) => {
    const shift = SHIFTS.get(id);
    if (!shift) return;
    const [start, end, direction] = shift;
    const { subUnitId, range: lines } = params as { subUnitId: string; range: IRange };
    const first = lines[start];
    const by = direction * (lines[end] - lines[start] + 1);
    for (const range of placedRanges(grid.book.getSheetBySheetId(subUnitId)?.getSheet())) {
      if (range[start] >= first) range[start] = Math.max(first, range[start] + by);
      if (range[end] >= first) range[end] = Math.max(first - 1, range[end] + by);
    }
  });
}
