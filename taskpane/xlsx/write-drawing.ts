import { cornersOf } from "../sheets/address";
import type { AddPart } from "./archive";
import type { FileChart, FilePicture, FileSheet } from "./model";
import { chartXml } from "./write-chart";
import { NAMESPACES, tag } from "./xml";

/** The anchor places a drawing, but the format still asks for these. */
const NO_OFFSET = [tag("a:off", { x: 0, y: 0 }), tag("a:ext", { cx: 0, cy: 0 })];

/** Two pixels, in English metric units. Flush with its first row, a border would also print on the page before. */
const TOP_INSET = 2 * 9525;

function marker(name: string, row: number, column: number, rowOff = 0): string {
  const parts = Object.entries({ col: column, colOff: 0, row, rowOff });
  return tag(name, {}, ...parts.map(([part, value]) => tag(`xdr:${part}`, {}, String(value))));
}

function anchored(over: string, content: string): string {
  const { first, last } = cornersOf(over);
  const ends = [
    marker("xdr:from", first.row, first.column, TOP_INSET),
    marker("xdr:to", last.row + 1, last.column + 1),
  ];
  return tag("xdr:twoCellAnchor", {}, ends, content, tag("xdr:clientData"));
}

function chartFrame(chart: FileChart, sheet: string, id: number, add: AddPart): string {
  const identity = tag("xdr:cNvPr", { id, name: `Chart ${id}`, descr: chart.plan.title });
  const link = tag("c:chart", { "xmlns:c": NAMESPACES.chart, "r:id": add("chart", () => chartXml(chart, sheet)) });
  return tag(
    "xdr:graphicFrame",
    {},
    tag("xdr:nvGraphicFramePr", {}, identity, tag("xdr:cNvGraphicFramePr")),
    tag("xdr:xfrm", {}, NO_OFFSET),
    tag("a:graphic", {}, tag("a:graphicData", { uri: NAMESPACES.chart }, link)),
  );
}

function pictureFrame({ title, png }: FilePicture, id: number, add: AddPart): string {
  return tag(
    "xdr:pic",
    {},
    tag("xdr:nvPicPr", {}, tag("xdr:cNvPr", { id, name: `Picture ${id}`, descr: title }), tag("xdr:cNvPicPr")),
    tag(
      "xdr:blipFill",
      {},
      tag("a:blip", { "r:embed": add("image", () => png) }),
      tag("a:stretch", {}, tag("a:fillRect")),
    ),
    tag("xdr:spPr", {}, tag("a:prstGeom", { prst: "rect" }, tag("a:avLst"))),
  );
}

export function drawingXml({ name, charts = [], pictures = [] }: FileSheet, add: AddPart): string {
  let id = 1;
  return tag(
    "xdr:wsDr",
    { "xmlns:xdr": NAMESPACES.sheetDrawing, "xmlns:a": NAMESPACES.drawing, "xmlns:r": NAMESPACES.relationship },
    charts.map((chart) => anchored(chart.plan.over, chartFrame(chart, name, ++id, add))),
    pictures.map((picture) => anchored(picture.over, pictureFrame(picture, ++id, add))),
  );
}
