import { absolute, onSheet } from "../sheets/address";
import type { CellValue, ChartAxis } from "../workbook";
import { COLUMN_GAP, colorOfSeries, hasLegend } from "./chart-look";
import type { FileChart } from "./model";
import { evenDateAxis, isDateFormat } from "./ticks";
import { escaped, NAMESPACES, tag } from "./xml";

/** Lines are measured in 12,700ths of a point, and letters in 100ths. */
const LINE_WIDTH = 2 * 12_700;
const TITLE_SIZE = 1100;
const LABEL_SIZE = 900;
/** Angles are in 60,000ths of a degree, clockwise. */
const QUARTER_TURN = -90 * 60_000;
/** With more categories than this, LibreOffice leaves out labels that are not upright. */
const MOST_SLANTED_LABELS = 12;
const RULE_COLOR = "#E0E0E0";
const X_AXIS = 1;
const Y_AXIS = 2;

const isNumber = (value: CellValue) => typeof value === "number";
const setting = (name: string, val: string | number) => tag(`c:${name}`, { val });
const fill = (color?: string) =>
  color ? tag("a:solidFill", {}, tag("a:srgbClr", { val: color.slice(1).toUpperCase() })) : tag("a:noFill");
const RULE = tag("c:spPr", {}, tag("a:ln", {}, fill(RULE_COLOR)));
const AXES = [setting("axId", X_AXIS), setting("axId", Y_AXIS)];
const lettering = (sz: number, b: number) =>
  tag("a:pPr", {}, tag("a:defRPr", { sz, b }, tag("a:latin", { typeface: "Arial" })));

const textStyle = (layout = {}) => tag("c:txPr", {}, tag("a:bodyPr", layout), tag("a:p", {}, lettering(LABEL_SIZE, 0)));

function title(text: string, isMain = false): string {
  const size = isMain ? TITLE_SIZE : LABEL_SIZE;
  const run = tag("a:r", {}, tag("a:rPr", { sz: size, b: Number(isMain) }), tag("a:t", {}, escaped(text)));
  const rich = tag("c:rich", {}, tag("a:bodyPr"), tag("a:p", {}, lettering(size, Number(isMain)), run));
  return tag("c:title", {}, tag("c:tx", {}, rich), setting("overlay", 0));
}

/** A range, with the values that it holds now. */
function cells(name: string, reference: string, values: readonly CellValue[], asText = false): string {
  const kind = asText ? "str" : "num";
  const points = values.flatMap((value, idx) =>
    (asText ? value !== "" : isNumber(value)) ? [tag("c:pt", { idx }, tag("c:v", {}, escaped(String(value))))] : [],
  );
  const cache = tag(`c:${kind}Cache`, {}, setting("ptCount", values.length), points);
  return tag(`c:${name}`, {}, tag(`c:${kind}Ref`, {}, tag("c:f", {}, escaped(reference)), cache));
}

function seriesXml({ plan, data }: FileChart, index: number, sheet: string): string {
  const { name, x, y, stroke } = plan.series[index];
  const color = colorOfSeries(plan, index);
  const across = [onSheet(sheet, absolute(x)), data[index].x] as const;
  const up = [onSheet(sheet, absolute(y)), data[index].y] as const;
  const identity = [setting("idx", index), setting("order", index), tag("c:tx", {}, tag("c:v", {}, escaped(name)))];
  if (plan.kind !== "scatter") {
    const hasText = data[index].x.some((label) => label !== "" && !isNumber(label));
    const look = [tag("c:spPr", {}, fill(color), tag("a:ln", {}, fill())), setting("invertIfNegative", 0)];
    return tag("c:ser", {}, identity, look, cells("cat", ...across, hasText), cells("val", ...up));
  }
  const isPoints = stroke === "points";
  const line = tag(
    "a:ln",
    { w: LINE_WIDTH },
    fill(isPoints ? undefined : color),
    stroke === "dashed" && tag("a:prstDash", { val: "dash" }),
  );
  const dot = isPoints && [setting("size", 6), tag("c:spPr", {}, fill(color), tag("a:ln", {}, fill(color)))];
  const marker = tag("c:marker", {}, setting("symbol", isPoints ? "circle" : "none"), dot);
  const points = [cells("xVal", ...across), cells("yVal", ...up)];
  return tag("c:ser", {}, identity, tag("c:spPr", {}, line), marker, points, setting("smooth", 0));
}

interface AxisScale {
  readonly minimum?: number;
  /** Its labels read from the bottom up. */
  readonly upright?: boolean;
}

/** What both kinds of axis start with. Labels go at the edge, as on the zero line they would cross negative values. */
function axisStart(
  id: number,
  { title: text, numberFormat }: ChartAxis = {},
  { minimum, upright }: AxisScale = {},
): string[] {
  return [
    setting("axId", id),
    tag("c:scaling", {}, setting("orientation", "minMax"), minimum !== undefined && setting("min", minimum)),
    setting("delete", 0),
    setting("axPos", id === X_AXIS ? "b" : "l"),
    id === Y_AXIS ? tag("c:majorGridlines", {}, RULE) : "",
    text ? title(text) : "",
    tag("c:numFmt", { formatCode: numberFormat ?? "General", sourceLinked: 0 }),
    setting("majorTickMark", "none"),
    setting("minorTickMark", "none"),
    setting("tickLblPos", "low"),
    RULE,
    upright ? textStyle({ rot: QUARTER_TURN, vert: "horz" }) : "",
    setting("crossAx", id === X_AXIS ? Y_AXIS : X_AXIS),
    setting("crosses", "autoZero"),
  ];
}

function scatterPlot({ plan, data }: FileChart, series: string[]): string[] {
  const places = data.flatMap(({ x }) => x.filter(isNumber));
  const dates = isDateFormat(plan.xAxis?.numberFormat) && places.length > 0 ? evenDateAxis(places) : undefined;
  const between = setting("crossBetween", "midCat");
  const across = axisStart(X_AXIS, { ...plan.xAxis, ...dates }, dates);
  return [
    tag("c:scatterChart", {}, setting("scatterStyle", "lineMarker"), setting("varyColors", 0), series, AXES),
    tag("c:valAx", {}, across, between, dates && setting("majorUnit", dates.majorUnit)),
    tag("c:valAx", {}, axisStart(Y_AXIS, plan.yAxis), between),
  ];
}

function columnPlot({ plan, data }: FileChart, series: string[]): string[] {
  const upright = data[0].x.length > MOST_SLANTED_LABELS;
  const isStacked = plan.kind === "stacked";
  const kind = [
    setting("barDir", "col"),
    setting("grouping", isStacked ? "stacked" : "clustered"),
    setting("varyColors", 0),
  ];
  return [
    tag("c:barChart", {}, kind, series, setting("gapWidth", COLUMN_GAP), isStacked && setting("overlap", 100), AXES),
    tag("c:catAx", {}, axisStart(X_AXIS, plan.xAxis, { upright }), setting("auto", 0), setting("tickLblSkip", 1)),
    tag("c:valAx", {}, axisStart(Y_AXIS, plan.yAxis), setting("crossBetween", "between")),
  ];
}

export function chartXml(chart: FileChart, sheet: string): string {
  const { plan } = chart;
  const series = plan.series.map((_, index) => seriesXml(chart, index, sheet));
  const unlisted = plan.series.flatMap(({ color }, index) =>
    color === "none" ? [tag("c:legendEntry", {}, setting("idx", index), setting("delete", 1))] : [],
  );
  const content = tag(
    "c:chart",
    {},
    plan.title && title(plan.title, true),
    setting("autoTitleDeleted", Number(!plan.title)),
    tag("c:plotArea", {}, (plan.kind === "scatter" ? scatterPlot : columnPlot)(chart, series)),
    hasLegend(plan) && tag("c:legend", {}, setting("legendPos", "b"), unlisted, setting("overlay", 0)),
    setting("plotVisOnly", 0),
    setting("dispBlanksAs", plan.kind === "scatter" ? "span" : "gap"),
  );
  return tag(
    "c:chartSpace",
    { "xmlns:c": NAMESPACES.chart, "xmlns:a": NAMESPACES.drawing },
    setting("roundedCorners", 0),
    content,
    tag("c:spPr", {}, fill("#FFFFFF"), tag("a:ln", {}, fill(RULE_COLOR))),
    textStyle(),
  );
}
