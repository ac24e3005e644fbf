// What a sheet shows, whether it is in a plan or in a file.

/** What a cell holds. Dates are serial numbers; an error cell is its text, such as `#N/A`. */
export type CellValue = string | number | boolean;

/** Excel shows it while a function has not answered. */
export const isBusy = (value: unknown): boolean =>
  /^#¡?(BUSY|GETTING_DATA|OCUPADO|OBTENIENDO_DATOS)/.test(String(value));

export interface ChartSeries {
  readonly name: string;
  /**
   * Ranges on the plan's sheet, of one size, such as `A5:A20`. They may lie inside a spill, and run past its end: a
   * point that is empty or text is skipped. Excel's own scatter chart skips only empty cells and `#N/A`, so keep text,
   * even "", out of its ranges.
   */
  readonly x: string;
  readonly y: string;
  /** In a scatter chart; solid if left out. */
  readonly stroke?: "solid" | "dashed" | "points";
  /** A place in the pane's palette; the series' own place if left out. `none` takes up room unseen. */
  readonly color?: number | "none";
}

/** A chart that follows its cells. */
export interface ChartPlan {
  /**
   * A scatter chart draws lines or points against numbers or dates. In the others, the first series' `x` holds the
   * labels. A stacked chart piles positive values above zero and negative ones below it.
   */
  readonly kind: "scatter" | "column" | "stacked";
  readonly title: string;
  /** The cells that it covers, such as `H5:O22`. */
  readonly over: string;
  readonly series: readonly ChartSeries[];
  readonly xAxis?: ChartAxis;
  readonly yAxis?: ChartAxis;
  /** If left out, there is one when several series can be seen. */
  readonly legend?: boolean;
}

export interface ChartAxis {
  readonly title?: string;
  readonly numberFormat?: string;
}
