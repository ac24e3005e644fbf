import { remember } from "../../src/math/remember";
import { cellAt } from "../sheets/address";
import { isMistakable } from "../sheets/refusals";
import type { AddPart } from "./archive";
import {
  type FileCell,
  type FileSheet,
  type FileTable,
  type Line,
  PIXELS_PER_DIGIT,
  POINTS_PER_PIXEL,
  type PrintSetup,
} from "./model";
import { drawingXml } from "./write-drawing";
import type { Styles } from "./write-styles";
import { escaped, list, NAMESPACES, type Pool, tag } from "./xml";

/** What the sheets of one file have in common. */
export interface Shared {
  readonly styles: Styles;
  readonly strings: Pool;
}

/** A cell can be saved with no other error. Excel itself saves its newer ones, such as #SPILL!, as #VALUE!. */
const SAVED_ERRORS = ["#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"];
/** In inches. */
const MARGINS = { left: 0.5, right: 0.5, top: 0.6, bottom: 0.6, header: 0.3, footer: 0.3 };
const LETTER_PAPER = 1;
const LAST_COLUMN = 16_383;

/** `inline` is for the result of a formula, which is no shared string. */
function valueOf({ value, isError }: FileCell, inline: boolean, strings: Pool): { t?: string; v?: string } {
  if (value === undefined) return {};
  if (isError) return { t: "e", v: SAVED_ERRORS.find((code) => code === value) ?? "#VALUE!" };
  if (typeof value === "boolean") return { t: "b", v: String(Number(value)) };
  if (typeof value === "number") return Number.isFinite(value) ? { v: String(value) } : { t: "e", v: "#NUM!" };
  return inline ? { t: "str", v: escaped(value) } : { t: "s", v: String(strings.placeOf(value)) };
}

function cellXml(cell: FileCell, { styles, strings }: Shared): string {
  const { value, formula, look = {} } = cell;
  const { t, v } = valueOf(cell, Boolean(formula), strings);
  const quoted = t === "s" && isMistakable(String(value));
  const kind = formula?.spill ? { t: "array", ref: formula.spill } : {};
  return tag(
    "c",
    { r: cellAt(cell), s: styles.numberOf(look, quoted) || undefined, t, cm: Boolean(formula?.spill) },
    formula && tag("f", kind, escaped(formula.text)),
    v !== undefined && tag("v", { "xml:space": v.trim() === v ? undefined : "preserve" }, v),
  );
}

function rowsXml({ cells, rows, rowHeight }: FileSheet, shared: Shared): string[] {
  const lines = new Map(rows.map((line) => [line.index, line]));
  const contents = new Map<number, string[]>(rows.map(({ index }) => [index, []]));
  for (const cell of cells) remember(contents, cell.row, () => []).push(cellXml(cell, shared));
  return [...contents]
    .sort(([a], [b]) => a - b)
    .map(([index, written]) => {
      const { size = rowHeight, fitted, hidden, look }: Line = lines.get(index) ?? { index };
      const height = { ht: size * POINTS_PER_PIXEL, customHeight: !fitted };
      const style = look && { s: shared.styles.numberOf(look), customFormat: true };
      return tag("row", { r: index + 1, ...style, ...height, hidden }, written);
    });
}

function columnXml({ index, size, hidden, look }: Line, { columnWidth }: FileSheet, { styles }: Shared): string {
  const width = (size ?? columnWidth) / PIXELS_PER_DIGIT;
  const style = look && styles.numberOf(look);
  return tag("col", { min: index + 1, max: index + 1, width, style, hidden, customWidth: true });
}

function viewXml({ frozenAt, gridlines }: FileSheet, tabSelected: boolean): string {
  const pane =
    frozenAt &&
    tag("pane", {
      xSplit: frozenAt.column || undefined,
      ySplit: frozenAt.row || undefined,
      topLeftCell: cellAt(frozenAt),
      activePane: `${frozenAt.row ? "bottom" : "top"}${frozenAt.column ? "Right" : "Left"}`,
      state: "frozen",
    });
  return tag(
    "sheetViews",
    {},
    tag("sheetView", { showGridLines: Number(gridlines), tabSelected, workbookViewId: 0 }, pane),
  );
}

function printingXml({ landscape, onePageWide, breaks }: PrintSetup): string[] {
  const fitted = onePageWide && { fitToWidth: 1, fitToHeight: 0 };
  const rows = [...new Set(breaks)].sort((a, b) => a - b).map((id) => tag("brk", { id, max: LAST_COLUMN, man: true }));
  return [
    tag("pageMargins", MARGINS),
    tag("pageSetup", { paperSize: LETTER_PAPER, ...fitted, orientation: landscape ? "landscape" : "portrait" }),
    list("rowBreaks", rows, { count: rows.length, manualBreakCount: rows.length }),
  ];
}

/** With no style and no filter buttons. */
function tableXml({ name, range, header }: FileTable, id: number): string {
  const columns = header.map((title, place) => tag("tableColumn", { id: place + 1, name: title }));
  const attributes = { xmlns: NAMESPACES.sheet, id, name, displayName: name, ref: range, totalsRowShown: 0 };
  return tag("table", attributes, list("tableColumns", columns));
}

/** The format fixes the order of these elements. */
export function sheetXml(sheet: FileSheet, isActive: boolean, shared: Shared, add: AddPart): string {
  const { print, charts = [], pictures = [], tables = [] } = sheet;
  const columns = sheet.columns.map((column) => columnXml(column, sheet, shared));
  const merges = sheet.merges.map((ref) => tag("mergeCell", { ref }));
  const tableParts = tables.map((table) => tag("tablePart", { "r:id": add("table", (_, id) => tableXml(table, id)) }));
  const drawn = charts.length + pictures.length > 0;
  return tag(
    "worksheet",
    { xmlns: NAMESPACES.sheet, "xmlns:r": NAMESPACES.relationship },
    print?.onePageWide && tag("sheetPr", {}, tag("pageSetUpPr", { fitToPage: true })),
    viewXml(sheet, isActive),
    tag("sheetFormatPr", {
      defaultColWidth: sheet.columnWidth / PIXELS_PER_DIGIT,
      defaultRowHeight: sheet.rowHeight * POINTS_PER_PIXEL,
    }),
    list("cols", columns, {}),
    tag("sheetData", {}, rowsXml(sheet, shared)),
    list("mergeCells", merges),
    print && printingXml(print),
    drawn && tag("drawing", { "r:id": add("drawing", (addToDrawing) => drawingXml(sheet, addToDrawing)) }),
    list("tableParts", tableParts),
  );
}
