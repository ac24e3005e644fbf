import { seriesColor } from "../theme";
import type { ChartPlan } from "../workbook";

/** The gap between columns, in percent of their width. */
export const COLUMN_GAP = 50;

/** Undefined for a series that is not seen. */
export function colorOfSeries({ series }: ChartPlan, index: number, dark = false): string | undefined {
  const { color = index } = series[index];
  return color === "none" ? undefined : seriesColor(color, dark);
}

export function hasLegend({ series, legend }: ChartPlan): boolean {
  return legend ?? series.filter(({ color }) => color !== "none").length > 1;
}
