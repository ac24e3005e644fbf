import type { Probes } from "./probes";
import type { CellValue, ChartAxis, ChartPlan, ChartSeries } from "./sheets/content";
import type { FileSheet } from "./xlsx/model";

export type { CellValue, ChartAxis, ChartPlan, ChartSeries };

/** English syntax with a leading `=`. A spill is referred to as `A1#`. */
export interface Formula {
  readonly formula: string;
}

export type CellStyle = "title" | "heading" | "header" | "input" | "result" | "note" | "total" | "warning";

/** A rectangle of cells: a short row ends in empty ones. Strings are written as text, whatever they start with. */
export interface Block {
  /** The top-left cell, such as `B4`. */
  readonly at: string;
  readonly cells: readonly (readonly (CellValue | Formula)[])[];
}

export interface RangeFormat {
  readonly range: string;
  readonly style?: CellStyle;
  readonly numberFormat?: string;
  readonly align?: "left" | "right";
  /** Each cell's text wraps from its top, and its row is made tall enough. */
  readonly wrap?: boolean;
}

/** A new sheet. Nothing in a plan touches a sheet or a name that the workbook already has. */
export interface SheetPlan {
  readonly name: string;
  readonly blocks: readonly Block[];
  readonly formats: readonly RangeFormat[];
  /** In pixels, from column A. */
  readonly columnWidths: readonly number[];
  readonly names: readonly PlannedName[];
  readonly charts?: readonly ChartPlan[];
  /** Such as `A1:H60`; the whole sheet if left out. It prints one page wide, in landscape if it is wide. */
  readonly printArea?: string;
  /** Cells whose rows start a new page. */
  readonly pageBreaks?: readonly string[];
}

/** A workbook-level name. */
export interface PlannedName {
  readonly name: string;
  /** On the plan's sheet, such as `$E$4#`. */
  readonly refersTo: string;
  /** The range is a header with data under it, and takes in the rows that are added right below. */
  readonly grows?: boolean;
}

/** Changes to sheets that the workbook already has. */
export interface WorkbookEdit {
  /** An empty string clears its cell. Cells keep their formatting, but for what `formats` sets. */
  readonly writes: readonly {
    readonly sheet: string;
    readonly blocks: readonly Block[];
    readonly formats?: readonly RangeFormat[];
  }[];
  /** Workbook-level names to define or to point elsewhere. One that grows goes on growing. `range` is like `A5:B20`. */
  readonly names?: readonly { readonly name: string; readonly sheet: string; readonly range: string }[];
}

export interface RangeEntries {
  readonly sheet: string;
  /** Without the sheet or `$`, such as `A5:B20`. */
  readonly range: string;
  /** An empty cell is "". A spill's cells other than its first are given as their values. */
  readonly entries: (CellValue | Formula)[][];
}

export interface RangeContent {
  /** With its sheet, as a formula would write it. */
  readonly address: string;
  readonly values: CellValue[][];
}

export interface DefinedName {
  readonly name: string;
  /** Without the `=`, such as `Sample!$J$6#`. */
  readonly refersTo: string;
  /** The top-left cell's value, if the name is a range's. It tells a curve from any other table. */
  readonly firstCell?: CellValue;
}

export interface ActiveCell {
  readonly sheet: string;
  /** Without the sheet, such as `E11`. */
  readonly address: string;
  readonly value: CellValue;
  /** In a spill, the formula of the spill's first cell. */
  readonly formula?: string;
  /**
   * `code` is in English, such as `#VALUE!`. Only Permuta's functions give a `message`. Excel does not tell an add-in
   * the message, so there the call is run again, which needs a formula that `readCall` can read.
   */
  readonly error?: { readonly code: string; readonly message?: string };
}

/** `cells` covers edits and recalculations. */
export type Change = "cells" | "selection";

/** The most cells that one read returns. */
export const READ_LIMIT = 2_000_000;
/** The most cells of a sheet that is saved as a report, or of a workbook that is opened in the browser. */
export const FILE_CELL_LIMIT = 500_000;

/**
 * All that the pane may do to a workbook. Excel and the browser workbook each implement it. A method that fails does so
 * with a message for the user. Formulas go in and come out without the deployment's namespace.
 */
export interface Workbook {
  /** What users type before a function's name and a dot. Empty unless the add-in was deployed with one. */
  readonly namespace: string;
  /** The selection, trimmed to the cells in use. It has no rows if they are all empty. */
  readSelection(): Promise<RangeContent>;
  /**
   * The trimmed selection as an argument: `Sheet1!$A$1:$B$9`, `Sheet1!$E$4#` if it lies within a spill, or
   * `Trades[#All]` if it is a whole table. The browser workbook gives the whole of a growing name as that name.
   */
  selectionReference(): Promise<string>;
  /** As `selectionReference`, but one selected cell stands for its whole table, or the block of cells around it. */
  readRegion(): Promise<string>;
  /**
   * Takes `A1:B9` (on the active sheet), `'My sheet'!$E$4#`, a defined name, or an Excel table as `Trades` or
   * `Trades[#All]`. Whole columns and rows are trimmed to the cells in use. More than `limit` cells are refused unread.
   */
  readRange(reference: string, limit?: number): Promise<RangeContent>;
  /** What was typed in each cell of a reference that `readRange` takes. */
  readEntries(reference: string): Promise<RangeEntries>;
  /** Shows the sheet of a reference that `readRange` takes, and selects its cells. */
  show(reference: string): Promise<void>;
  activeCell(): Promise<ActiveCell>;
  /** The visible, workbook-level names. */
  definedNames(): Promise<DefinedName[]>;
  /** Sheet names and defined names, so that a plan can choose free ones. */
  takenNames(): Promise<{ readonly sheets: string[]; readonly names: string[] }>;
  /** Adds the sheet and shows it. Fails, changing nothing, if its name or one of its defined names is taken. */
  insertSheet(plan: SheetPlan): Promise<void>;
  /** Leaves the active sheet and the selection as they are. If it fails, it puts back what was there. */
  edit(edit: WorkbookEdit): Promise<void>;
  /** A sheet's values, looks, charts and printing as they stand. Fails while cells are being calculated. */
  readSheet(name: string): Promise<FileSheet>;
  /** Only in Excel, which can open an .xlsx file as a new workbook where the pane cannot download one. */
  readonly copies?: { readonly downloadsFail: boolean; open(file: Uint8Array): Promise<void> };
  /** JSON that is saved with the workbook, or undefined. Another version may have written it, so check its form. */
  getSetting(key: string): Promise<unknown>;
  setSetting(key: string, value: unknown): Promise<void>;
  /** In such a workbook the functions read every date four years and a day early. */
  uses1904Dates(): Promise<boolean>;
  readonly probes: Probes;
  /** Calls `listener` once after each burst of changes. Returns the function that stops it. */
  onChange(listener: (change: Change) => void): () => void;
}
