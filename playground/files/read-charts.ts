import type { Element } from "@borgar/simple-xml";
import { cellAt } from "../../taskpane/sheets/address";
import { isTaken } from "../../taskpane/sheets/names";
import { parseReference } from "../../taskpane/sheets/reference";
import { seriesColor } from "../../taskpane/theme";
import type { ChartAxis, ChartPlan, ChartSeries } from "../../taskpane/workbook";
import { hasLegend } from "../../taskpane/xlsx/chart-look";
import type { Findings } from "./findings";
import { childOf, childrenOf, type Parts } from "./parts";

/** More places than the palette has, which repeats. */
const PALETTE_PLACES = [...Array(16).keys()];
/** The cells that a chart covers when the file gives only its corner. */
const USUAL_SIZE = { rows: 15, columns: 8 };

const settingOf = (parent: Element | undefined, ...path: string[]) => childOf(parent, ...path)?.getAttribute("val");

function textOf(parent: Element | undefined): string {
  const runs = ["t", "v"].flatMap((name) => parent?.getElementsByTagName(name) ?? []);
  return runs.map(({ textContent }) => textContent).join("");
}

/** Undefined unless the cells are one range of the chart's own sheet. */
function rangeOf(data: Element | undefined, sheet: string): string | undefined {
  const reference = parseReference(data?.getElementsByTagName("f")[0]?.textContent ?? "");
  return reference?.kind === "cells" && isTaken(sheet, [reference.sheet ?? ""]) ? reference.range : undefined;
}

function kindOf(plot: Element): ChartPlan["kind"] | undefined {
  if (plot.localName === "scatterChart") return "scatter";
  if (plot.localName !== "barChart" || settingOf(plot, "barDir") !== "col") return undefined;
  const grouping = settingOf(plot, "grouping") ?? "clustered";
  return grouping === "clustered" ? "column" : grouping === "stacked" ? "stacked" : undefined;
}

/** `isOwn` says that its colour is one of the palette's. */
function readSeries(series: Element, place: number, kind: ChartPlan["kind"], sheet: string) {
  const isScatter = kind === "scatter";
  const x = rangeOf(childOf(series, isScatter ? "xVal" : "cat"), sheet);
  const y = rangeOf(childOf(series, isScatter ? "yVal" : "val"), sheet);
  if (!x || !y) return undefined;
  const line = childOf(series, "spPr", "ln");
  const isPoints = isScatter && childOf(line, "noFill") && settingOf(series, "marker", "symbol") !== "none";
  const paint = isPoints ? childOf(series, "marker", "spPr") : isScatter ? line : childOf(series, "spPr");
  const hex = `#${settingOf(paint, "solidFill", "srgbClr")}`.toLowerCase();
  const color = childOf(paint, "noFill")
    ? "none"
    : [place, ...PALETTE_PLACES].find((at) => seriesColor(at, false) === hex);
  const isDashed = (settingOf(line, "prstDash") ?? "solid") !== "solid";
  const stroke = isPoints ? "points" : isScatter && isDashed ? "dashed" : undefined;
  const plan: ChartSeries = {
    name: textOf(childOf(series, "tx")),
    x,
    y,
    stroke,
    color: color === place ? undefined : color,
  };
  return { plan, isOwn: color !== undefined };
}

function readAxis(axis: Element | undefined): ChartAxis | undefined {
  const title = textOf(childOf(axis, "title")) || undefined;
  const format = childOf(axis, "numFmt")?.getAttribute("formatCode") ?? "General";
  const numberFormat = format === "General" ? undefined : format;
  return title || numberFormat ? { title, numberFormat } : undefined;
}

/** Undefined for a chart that would say something else if Permuta drew it. */
function readChart(space: Element | undefined, over: string, sheet: string, findings: Findings): ChartPlan | undefined {
  const chart = childOf(space, "chart");
  const parts = childOf(chart, "plotArea")?.children ?? [];
  const plots = parts.filter(({ localName }) => localName.endsWith("Chart"));
  const axes = parts.filter(({ localName }) => localName.endsWith("Ax"));
  const kind = plots.length === 1 ? kindOf(plots[0]) : undefined;
  if (!kind || axes.some((axis) => childOf(axis, "scaling", "logBase") || childOf(axis, "dispUnits"))) return undefined;
  const read = childrenOf(plots[0], "ser").map((series, place) => readSeries(series, place, kind, sheet));
  if (read.length === 0 || !read.every((series) => series !== undefined)) return undefined;
  if (read.some(({ isOwn }) => !isOwn)) findings.add("chartLook", sheet);

  const [xAxis, yAxis] = childrenOf(plots[0], "axId").map((id) =>
    readAxis(axes.find((axis) => settingOf(axis, "axId") === id.getAttribute("val"))),
  );
  const plan = {
    kind,
    title: textOf(childOf(chart, "title")),
    over,
    series: read.map((series) => series.plan),
    xAxis,
    yAxis,
  };
  const legend = childOf(chart, "legend") !== undefined;
  return legend === hasLegend(plan) ? plan : { ...plan, legend };
}

function coveredBy(anchor: Element): string {
  const numberAt = (end: string, part: string) => Number(childOf(anchor, end, part)?.textContent) || 0;
  const first = { row: numberAt("from", "row"), column: numberAt("from", "col") };
  const rows = numberAt("to", "row") - first.row;
  const columns = numberAt("to", "col") - first.column;
  const size = rows > 0 && columns > 0 ? { rows, columns } : USUAL_SIZE;
  return `${cellAt(first)}:${cellAt({ row: first.row + size.rows - 1, column: first.column + size.columns - 1 })}`;
}

/** The charts of a sheet's drawing that Permuta can draw. Whatever else it holds is noted. */
export function readCharts(parts: Parts, drawing: string, sheet: string, findings: Findings): ChartPlan[] {
  return (parts.root(drawing)?.children ?? []).flatMap((anchor) => {
    const [link] = anchor.getElementsByTagName("chart");
    const isAlone = childOf(anchor, "graphicFrame") !== undefined;
    const space = link && isAlone ? parts.root(parts.linkedBy(drawing, link)) : undefined;
    const chart = readChart(space, coveredBy(anchor), sheet, findings);
    if (!chart) findings.add(link ? "chart" : "pictures", sheet);
    return chart ?? [];
  });
}
