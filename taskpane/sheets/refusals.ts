import type { Translate } from "../text";
import { type Block, type CellValue, type Formula, READ_LIMIT, type SheetPlan, type WorkbookEdit } from "../workbook";
import { area, cornersOf, offset } from "./address";
import { isDefinedName, isTaken } from "./names";
import { parseReference } from "./reference";
import type { WORKBOOK_TEXT } from "./text";

export type WorkbookText = Translate<keyof typeof WORKBOOK_TEXT>;

const TEXT_LIMIT = 32_767;
const FORMULA_LIMIT = 8_192;
const EXCEL_SHEET = { rows: 1_048_576, columns: 16_384 };

function fits(entry: CellValue | Formula): boolean {
  if (typeof entry === "object") return entry.formula.length <= FORMULA_LIMIT;
  if (typeof entry === "string") return entry.length <= TEXT_LIMIT;
  return typeof entry === "boolean" || Number.isFinite(entry);
}

/** The first cell that Excel cannot hold. It would skip a NaN without a word. */
export function findUnfitCell(blocks: readonly Block[]): string | undefined {
  for (const { at, cells } of blocks) {
    const row = cells.findIndex((entries) => !entries.every(fits));
    if (row >= 0)
      return offset(
        at,
        row,
        cells[row].findIndex((entry) => !fits(entry)),
      );
  }
  return undefined;
}

export function refuseBadPlan(plan: SheetPlan, taken: { sheets: string[]; names: string[] }, t: WorkbookText): void {
  const unfit = findUnfitCell(plan.blocks);
  if (unfit) throw new Error(t("unfitCell", { cell: unfit }));
  const illegal = plan.names.find(({ name }) => !isDefinedName(name));
  if (illegal) throw new Error(t("illegalName", { name: illegal.name }));
  const clash = isTaken(plan.name, taken.sheets) ? plan : plan.names.find(({ name }) => isTaken(name, taken.names));
  if (clash) throw new Error(t("taken", { name: clash.name }));
}

/** Text that would become something else if its cell were edited and entered again. */
export function isMistakable(text: string): boolean {
  return /^[=+\-@#']|^[^a-z]+$|^[\d.]+e[+-]?\d+$|^(true|false)$/i.test(text);
}

export function widthOf({ cells }: Block): number {
  return cells.reduce((widest, row) => Math.max(widest, row.length), 0);
}

function refuseBadRange(range: string, t: WorkbookText): void {
  const reference = parseReference(range);
  const corners = reference?.kind === "cells" && !reference.sheet ? cornersOf(reference.range) : undefined;
  const inOrder = corners && corners.first.row <= corners.last.row && corners.first.column <= corners.last.column;
  if (inOrder && corners.last.row < EXCEL_SHEET.rows && corners.last.column < EXCEL_SHEET.columns) return;
  throw new Error(t("notARange", { reference: range }));
}

export function refuseBadEdit({ writes, names = [] }: WorkbookEdit, sheets: readonly string[], t: WorkbookText): void {
  const lost = [...writes, ...names].find(({ sheet }) => !isTaken(sheet, sheets));
  if (lost) throw new Error(t("noSuchSheet", { sheet: lost.sheet }));
  for (const { blocks, formats = [] } of writes) {
    for (const block of blocks.filter(widthOf)) {
      refuseBadRange(block.at, t);
      refuseBadRange(area(block.at, block.cells.length, widthOf(block)), t);
    }
    for (const { range } of formats) refuseBadRange(range, t);
    const unfit = findUnfitCell(blocks);
    if (unfit) throw new Error(t("unfitCell", { cell: unfit }));
  }
  for (const { name, range } of names) {
    if (!isDefinedName(name)) throw new Error(t("illegalName", { name }));
    refuseBadRange(range, t);
  }
}

export function refuseLargeRead(address: string, cells: number, asked: number | undefined, t: WorkbookText): void {
  const most = Math.min(asked ?? READ_LIMIT, READ_LIMIT);
  if (cells <= most) return;
  const [count, limit] = [cells, most].map((number) => number.toLocaleString("en-US"));
  throw new Error(t("tooManyCells", { address, count, limit }));
}
