import { numfmt } from "@univerjs/presets";
import type { CellValue, ChartPlan } from "../taskpane/workbook";
import { colorOfSeries, hasLegend } from "../taskpane/xlsx/chart-look";
import type { ChartData } from "../taskpane/xlsx/model";
import { dateTicks, isDateFormat, numberTicks } from "../taskpane/xlsx/ticks";
import { LABEL_LINE_PX, layOutLabels } from "./chart-labels";

type Canvas = CanvasRenderingContext2D;
type Box = Readonly<Record<"left" | "top" | "right" | "bottom", number>>;
type Scale = (value: number) => number;

/** What every part of one chart is drawn with. */
interface Drawing {
  readonly canvas: Canvas;
  readonly plan: ChartPlan;
  readonly data: ChartData;
  readonly dark: boolean;
}

/** One column of a chart, between two values. */
interface Bar {
  readonly series: number;
  readonly category: number;
  readonly from: number;
  readonly to: number;
}

const FONT = "11px Arial, sans-serif";
const LINE_PX = 18;
const PADDING_PX = 12;
const LIGHT = { ink: "#424242", rule: "#e0e0e0", paper: "#ffffff" };
const DARK = { ink: "#d6d6d6", rule: "#525252", paper: "#292929" };

const isNumber = (value: CellValue | undefined) => typeof value === "number";
const themeOf = ({ dark }: Drawing) => (dark ? DARK : LIGHT);
const label = (value: CellValue, numberFormat = "General") =>
  isNumber(value) ? numfmt.format(numberFormat, value) : String(value);

function scaleOf(ticks: readonly number[], from: number, to: number): Scale {
  return (value) => from + ((value - ticks[0]) / (ticks[ticks.length - 1] - ticks[0])) * (to - from);
}

function write(
  drawing: Drawing,
  text: string,
  x: number,
  y: number,
  align: CanvasTextAlign = "center",
  width?: number,
) {
  Object.assign(drawing.canvas, { fillStyle: themeOf(drawing).ink, textAlign: align, textBaseline: "middle" });
  drawing.canvas.fillText(text, x, y, width);
}

/** `data` holds the cells of each series of the plan. A cell that is not a number is skipped. */
export function drawChart(canvas: Canvas, box: Box, plan: ChartPlan, data: ChartData, dark: boolean): void {
  const drawing = { canvas, plan, data, dark };
  const { paper, rule } = themeOf(drawing);
  const width = box.right - box.left;
  const height = box.bottom - box.top;
  const middle = box.left + width / 2;
  canvas.save();
  canvas.beginPath();
  canvas.rect(box.left, box.top, width, height);
  canvas.clip();
  Object.assign(canvas, { fillStyle: paper, strokeStyle: rule, lineWidth: 2, font: "bold 13px Arial, sans-serif" });
  canvas.fillRect(box.left, box.top, width, height);
  canvas.strokeRect(box.left, box.top, width, height);
  write(drawing, plan.title, middle, box.top + LINE_PX, "center", width - PADDING_PX);
  canvas.font = FONT;

  let bottom = hasLegend(plan) ? drawLegend(drawing, box) : box.bottom - PADDING_PX / 2;
  if (plan.xAxis?.title) write(drawing, plan.xAxis.title, middle, (bottom -= LINE_PX) + LINE_PX / 2);
  let top = box.top + 2 * LINE_PX + 4;
  if (plan.yAxis?.title) write(drawing, plan.yAxis.title, box.left + PADDING_PX, (top += LINE_PX) - LINE_PX, "left");
  (plan.kind === "scatter" ? drawLines : drawColumns)(drawing, { ...box, top, bottom });
  canvas.restore();
}

/** Along the bottom, in as many rows as it needs. Returns its top. */
function drawLegend(drawing: Drawing, box: Box): number {
  const { canvas, plan, dark } = drawing;
  const keys = plan.series.flatMap(({ name }, index) => {
    const color = colorOfSeries(plan, index, dark);
    return color ? [{ name, color }] : [];
  });
  const slot = Math.max(...keys.map(({ name }) => canvas.measureText(name).width)) + 3 * PADDING_PX;
  const perRow = Math.max(1, Math.min(keys.length, Math.floor((box.right - box.left - PADDING_PX) / slot)));
  const top = box.bottom - PADDING_PX / 2 - LINE_PX * Math.ceil(keys.length / perRow);
  keys.forEach(({ name, color }, index) => {
    const x = (box.left + box.right - perRow * slot) / 2 + (index % perRow) * slot + PADDING_PX / 2;
    const y = top + LINE_PX * (Math.floor(index / perRow) + 0.5);
    canvas.fillStyle = color;
    canvas.fillRect(x, y - 4, 8, 8);
    write(drawing, name, x + PADDING_PX, y, "left");
  });
  return top;
}

/** Round ticks that span `values`, and where the plot starts, to the right of their labels. */
function valueAxis({ canvas, plan }: Drawing, box: Box, values: readonly number[]) {
  const ticks = numberTicks(values);
  const widths = ticks.map((tick) => canvas.measureText(label(tick, plan.yAxis?.numberFormat)).width);
  return { ticks, left: box.left + Math.max(...widths) + 1.5 * PADDING_PX };
}

function drawRules(drawing: Drawing, plot: Box, ticks: readonly number[]): Scale {
  const toY = scaleOf(ticks, plot.bottom, plot.top);
  for (const tick of ticks) {
    write(drawing, label(tick, drawing.plan.yAxis?.numberFormat), plot.left - PADDING_PX / 2, toY(tick), "right");
    drawing.canvas.fillStyle = themeOf(drawing).rule;
    drawing.canvas.fillRect(plot.left, Math.round(toY(tick)), plot.right - plot.left, 1);
  }
  return toY;
}

/** `rows` are the places in the series' ranges that are drawn. */
function barsOf({ plan, data }: Drawing, rows: readonly number[]): Bar[] {
  return rows.flatMap((row, category) => {
    const piles = { above: 0, below: 0 };
    return data.flatMap(({ y }, series) => {
      const value = y[row];
      if (!isNumber(value)) return [];
      const side = value < 0 ? "below" : "above";
      const from = plan.kind === "stacked" ? piles[side] : 0;
      piles[side] += value;
      return [{ series, category, from, to: from + value }];
    });
  });
}

function drawColumns(drawing: Drawing, box: Box): void {
  const { canvas, plan, data, dark } = drawing;
  const rows = [...data[0].x.keys()].filter((row) => data.some(({ y }) => isNumber(y[row])));
  const bars = barsOf(drawing, rows);
  const { ticks, left } = valueAxis(drawing, box, [0, ...bars.map(({ to }) => to)]);
  const right = box.right - PADDING_PX;
  const slot = (right - left) / rows.length;
  const texts = rows.map((row) => label(data[0].x[row], plan.xAxis?.numberFormat));
  const labels = layOutLabels(canvas, texts, { slot, height: 0.45 * (box.bottom - box.top), margin: left - box.left });
  const plot = { left, right, top: box.top, bottom: box.bottom - labels.height - PADDING_PX / 2 };
  const toY = drawRules(drawing, plot, ticks);

  const abreast = plan.kind === "stacked" ? 1 : data.length;
  const width = (0.8 * slot) / abreast;
  for (const { series, category, from, to } of bars) {
    const color = colorOfSeries(plan, series, dark);
    if (!color) continue;
    canvas.fillStyle = color;
    canvas.fillRect(left + (category + 0.1) * slot + (series % abreast) * width, toY(from), width, toY(to) - toY(from));
  }
  labels.lines.forEach((lines, category) => {
    canvas.save();
    canvas.translate(left + (category + 0.5) * slot, plot.bottom + (labels.angle ? PADDING_PX / 2 : PADDING_PX));
    canvas.rotate(-labels.angle);
    canvas.scale(labels.scale, labels.scale);
    lines.forEach((line, down) => write(drawing, line, 0, down * LABEL_LINE_PX, labels.angle ? "right" : "center"));
    canvas.restore();
  });
}

function drawLines(drawing: Drawing, box: Box): void {
  const { canvas, plan, data, dark } = drawing;
  const lines = data.map(({ x, y }) =>
    x.flatMap((across, row) => {
      const up = y[row];
      return isNumber(across) && isNumber(up) ? [{ across, up }] : [];
    }),
  );
  const points = lines.flat();
  const heights = points.map(({ up }) => up);
  const { ticks, left } = valueAxis(drawing, box, heights);
  const plot = { left, top: box.top, right: box.right - 3 * PADDING_PX, bottom: box.bottom - LINE_PX };
  const toY = drawRules(drawing, plot, ticks);
  const places = points.map(({ across }) => across);
  const toX = drawTicksUnder(drawing, plot, places);

  lines.forEach((line, series) => {
    const { stroke } = plan.series[series];
    const color = colorOfSeries(plan, series, dark);
    if (!color) return;
    Object.assign(canvas, { strokeStyle: color, fillStyle: color, lineWidth: 2 });
    canvas.setLineDash(stroke === "dashed" ? [5, 3] : []);
    canvas.beginPath();
    for (const { across, up } of line) {
      if (stroke !== "points") canvas.lineTo(toX(across), toY(up));
      else {
        canvas.moveTo(toX(across), toY(up));
        canvas.arc(toX(across), toY(up), 3.5, 0, 2 * Math.PI);
      }
    }
    if (stroke === "points") canvas.fill();
    else canvas.stroke();
  });
}

/** Every tick of a numeric axis has its label, or every so many if they would touch. */
function drawTicksUnder(drawing: Drawing, plot: Box, values: readonly number[]): Scale {
  const given = drawing.plan.xAxis?.numberFormat;
  const { ticks, numberFormat } = isDateFormat(given)
    ? dateTicks(values)
    : { ticks: numberTicks(values), numberFormat: given };
  const toX = scaleOf(ticks, plot.left, plot.right);
  const labels = ticks.map((tick) => label(tick, numberFormat));
  const widest = Math.max(...labels.map((text) => drawing.canvas.measureText(text).width));
  const every = Math.ceil((widest + 6) / (toX(ticks[1]) - toX(ticks[0])));
  labels.forEach((text, index) => {
    if (index % every === 0) write(drawing, text, toX(ticks[index]), plot.bottom + PADDING_PX);
  });
  return toX;
}
