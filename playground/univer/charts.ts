import { SheetExtension, type SpreadsheetSkeleton, type UniverRenderingContext } from "@univerjs/preset-sheets-core";
import type { IRange, IScale } from "@univerjs/presets";
import { drawChart } from "../chart-drawing";
import { valuesIn } from "./cells";
import { watchChanges } from "./changes";
import type { Grid } from "./grid";
import { chartsOn } from "./placements";

/** Univer's own charts are not open source. These are pictures over the cells: live, but not to be moved or edited. */
export function showCharts(grid: Grid): void {
  grid.api.registerSheetMainExtension(grid.book.getId(), new ChartLayer(grid));
  watchChanges(grid, (change) => {
    const sheet = grid.book.getActiveSheet();
    if (change === "cells" && chartsOn(sheet.getSheet()).length) sheet.refreshCanvas();
  });
}

class ChartLayer extends SheetExtension {
  override uKey = "permuta-charts";
  /** Above the cells' text and borders. */
  protected override Z_INDEX = 100;

  constructor(private readonly grid: Grid) {
    super();
  }

  override draw(canvas: UniverRenderingContext, _scale: IScale, skeleton: SpreadsheetSkeleton): void {
    const { worksheet, rowHeightAccumulation: bottoms, columnWidthAccumulation: rights } = skeleton;
    // In the dark theme, Univer's own context would turn the pane's colours into others.
    const untinted: CanvasRenderingContext2D = canvas["_context"];
    const read = (range: IRange) => valuesIn(this.grid, worksheet, range).flat();
    for (const { plan, over, series } of chartsOn(worksheet)) {
      const [left, top] = [rights[over.startColumn - 1] ?? 0, bottoms[over.startRow - 1] ?? 0];
      const box = { left, top, right: rights[over.endColumn], bottom: bottoms[over.endRow] };
      const data = series.map(({ x, y }) => ({ x: read(x), y: read(y) }));
      if (box.right > left && box.bottom > top) drawChart(untinted, box, plan, data, this.grid.api.isDarkMode());
    }
  }
}
