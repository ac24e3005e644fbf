import type { ChartAxis, ChartPlan, ChartSeries } from "../workbook";
import { COLUMN_GAP, colorOfSeries, hasLegend } from "../xlsx/chart-look";
import { evenDateAxis, isDateFormat } from "../xlsx/ticks";
import { inRequests } from "./requests";

const LINE_POINTS = 2;
const MARKER_POINTS = 6;
const CHART_TYPES = {
  scatter: "XYScatterLinesNoMarkers",
  column: "ColumnClustered",
  stacked: "ColumnStacked",
} as const;
const WAIT_FOR_DATES = { tries: 10, ms: 300 };

export async function addChart(context: Excel.RequestContext, sheet: Excel.Worksheet, plan: ChartPlan): Promise<void> {
  const chart = sheet.charts.add(CHART_TYPES[plan.kind], sheet.getRange(plan.series[0].y), "Columns");
  chart.series.load("items/name");
  await context.sync();
  // A chart needs a source range, from which Excel guesses series of its own.
  for (const guessed of [...chart.series.items].reverse()) guessed.delete();

  plan.series.forEach(({ name, x, y, stroke }, index) => {
    const series = chart.series.add(name);
    series.setValues(sheet.getRange(y));
    series.setXAxisValues(sheet.getRange(x));
    const color = colorOfSeries(plan, index);
    if (plan.kind === "scatter") return styleLine(series, stroke, color);
    series.invertIfNegative = false;
    series.gapWidth = COLUMN_GAP;
    if (plan.kind === "stacked") series.overlap = 100;
    if (color) series.format.fill.setSolidColor(color);
    else series.format.fill.clear();
  });
  const [first, last] = plan.over.split(":");
  chart.setPosition(first, last);
  chart.title.text = plan.title;
  chart.legend.position = "Bottom";
  chart.legend.visible = hasLegend(plan);
  plan.series.forEach(({ color }, index) => {
    if (color === "none" && hasLegend(plan)) chart.legend.legendEntries.getItemAt(index).visible = false;
  });
  labelAxis(chart.axes.categoryAxis, plan.xAxis);
  labelAxis(chart.axes.valueAxis, plan.yAxis);
  if (plan.kind !== "scatter") chart.axes.categoryAxis.set({ categoryType: "TextAxis", tickLabelSpacing: 1 });
  else if (isDateFormat(plan.xAxis?.numberFormat)) {
    const dates = await calculatedNumbers(context, sheet, plan);
    if (dates.length > 0) chart.axes.categoryAxis.set(evenDateAxis(dates));
  }
}

/** The x values of every series. There are none if their formulas take more than a few seconds. */
async function calculatedNumbers(context: Excel.RequestContext, sheet: Excel.Worksheet, plan: ChartPlan) {
  for (let tries = 0; tries < WAIT_FOR_DATES.tries; tries++) {
    const ranges: Excel.Range[] = [];
    await inRequests(context, plan.series, ({ x }) => ranges.push(sheet.getRange(x).load("values")));
    const numbers = ranges.map(({ values }) => values.flat().filter((value) => typeof value === "number"));
    if (numbers.every(({ length }) => length > 0)) return numbers.flat();
    await new Promise((resolve) => setTimeout(resolve, WAIT_FOR_DATES.ms));
  }
  return [];
}

function styleLine(series: Excel.ChartSeries, stroke: ChartSeries["stroke"], color: string | undefined): void {
  if (!color) {
    series.format.line.lineStyle = "None";
    return;
  }
  if (stroke !== "points") {
    series.format.line.set({ color, weight: LINE_POINTS, lineStyle: stroke === "dashed" ? "Dash" : "Continuous" });
    return;
  }
  series.chartType = "XYScatter";
  series.markerStyle = "Circle";
  series.markerSize = MARKER_POINTS;
  series.markerBackgroundColor = color;
  series.markerForegroundColor = color;
}

function labelAxis(axis: Excel.ChartAxis, { title, numberFormat }: ChartAxis = {}): void {
  // Otherwise the labels sit on the zero line, across any negative values.
  axis.tickLabelPosition = "Low";
  if (title) axis.title.text = title;
  if (numberFormat) axis.numberFormat = numberFormat;
}
