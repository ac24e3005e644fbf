import type { Position } from "../sheets/address";
import type { CellValue, ChartPlan } from "../sheets/content";

// A workbook on its way to or from an .xlsx file. Rows and columns count from 0, sizes are in pixels, colours are
// `#RRGGBB`, and ranges are like `A1:B9`.

export const SIDES = ["left", "right", "top", "bottom"] as const;

export interface Border {
  /** As the file format names it, such as `thin` or `double`. */
  readonly style: string;
  readonly color: string;
}

export interface CellLook {
  readonly numberFormat?: string;
  readonly font?: string;
  /** In points. */
  readonly size?: number;
  readonly color?: string;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
  readonly struck?: boolean;
  readonly fill?: string;
  readonly horizontal?: "left" | "center" | "right";
  readonly vertical?: "top" | "center";
  readonly wrap?: boolean;
  readonly borders?: Partial<Record<(typeof SIDES)[number], Border>>;
}

export interface FileFormula {
  /** As the file spells it, without the `=`. */
  readonly text: string;
  /** The cells that its result covers, if it is calculated as an array. */
  readonly spill?: string;
}

export interface FileCell extends Position {
  /** For a formula, its last result. */
  readonly value?: CellValue;
  /** The value is an error's code, and not a text that looks like one. */
  readonly isError?: boolean;
  readonly formula?: FileFormula;
  readonly look?: CellLook;
}

/** A row or a column. */
export interface Line {
  readonly index: number;
  readonly size?: number;
  /** A row's size was fitted to its text, and may be fitted again. */
  readonly fitted?: boolean;
  readonly hidden?: boolean;
  readonly look?: CellLook;
}

/** The cells of each series of a chart. */
export type ChartData = readonly { readonly x: readonly CellValue[]; readonly y: readonly CellValue[] }[];

export interface FileChart {
  readonly plan: ChartPlan;
  readonly data: ChartData;
}

export interface FilePicture {
  readonly title: string;
  readonly over: string;
  readonly png: Uint8Array;
}

/** A header and the rows under it. */
export interface FileTable {
  readonly name: string;
  readonly range: string;
  readonly header: readonly string[];
}

export interface PrintSetup {
  readonly landscape: boolean;
  /** Shrunk to the width of one page, and as long as it needs. */
  readonly onePageWide: boolean;
  readonly area?: string;
  /** The rows that start a page, from 0. */
  readonly breaks: readonly number[];
}

export interface FileSheet {
  readonly name: string;
  /** Row by row, from the left. */
  readonly cells: readonly FileCell[];
  readonly rows: readonly Line[];
  readonly columns: readonly Line[];
  readonly rowHeight: number;
  readonly columnWidth: number;
  readonly merges: readonly string[];
  /** The first cell that scrolls. */
  readonly frozenAt?: Position;
  readonly hidden?: boolean;
  readonly gridlines: boolean;
  readonly print?: PrintSetup;
  readonly charts?: readonly FileChart[];
  readonly pictures?: readonly FilePicture[];
  readonly tables?: readonly FileTable[];
}

export interface FileName {
  readonly name: string;
  /** As the file spells it, without the `=`. */
  readonly formula: string;
  /** The sheet that it belongs to, unless it is the workbook's. */
  readonly sheet?: string;
  readonly hidden?: boolean;
}

/** What only Permuta reads. Other programs keep it and pass it on. */
export interface OwnData {
  /** Keys and their JSON. */
  readonly settings: readonly (readonly [string, string])[];
  readonly growingNames: readonly string[];
}

export interface FileBook {
  readonly sheets: readonly FileSheet[];
  readonly activeSheet?: number;
  readonly names?: readonly FileName[];
  readonly own?: OwnData;
}

/** Raise the format when a file saved by this version could be misread by an earlier one. */
export const OWN_PART = { namespace: "urn:permuta:workbook", format: 1 };

/** A column's width is saved as a count of digits of the default font. */
export const PIXELS_PER_DIGIT = 7;
export const POINTS_PER_PIXEL = 0.75;
