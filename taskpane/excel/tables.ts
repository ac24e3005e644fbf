import { cornersOf, onSheet, type Position, positionOf } from "../sheets/address";
import { freeDefinedName } from "../sheets/names";
import { parseReference, wholeTable } from "../sheets/reference";
import { widthOf } from "../sheets/refusals";
import type { Block, CellValue, Formula, PlannedName, SheetPlan } from "../workbook";
import { fitsTableHeader } from "../xlsx/table-header";
import { setNameFormula, takenNames } from "./names";

type Context = Excel.RequestContext;

/** Undefined if no block covers the cell. */
function entryAt(blocks: readonly Block[], { row, column }: Position): CellValue | Formula | undefined {
  let entry: CellValue | Formula | undefined;
  for (const block of blocks) {
    const corner = positionOf(block.at);
    const cells = block.cells[row - corner.row];
    const across = column - corner.column;
    if (cells && across >= 0 && across < widthOf(block)) entry = cells[across] ?? "";
  }
  return entry;
}

/** What the blocks write in the first row of `range`. */
export function headerIn(blocks: readonly Block[], range: string): (CellValue | Formula | undefined)[] {
  const { first, last } = cornersOf(range);
  return Array.from({ length: last.column - first.column + 1 }, (_, across) =>
    entryAt(blocks, { row: first.row, column: first.column + across }),
  );
}

/** A table needs a row of data, and rewrites a header that it cannot hold. */
function canBeTable({ blocks }: SheetPlan, { refersTo }: PlannedName): boolean {
  if (parseReference(refersTo)?.kind !== "cells") return false;
  const { first, last } = cornersOf(refersTo);
  return last.row > first.row && fitsTableHeader(headerIn(blocks, refersTo));
}

/** Turns each growing name's cells into a table, which Excel extends, and points the name at it. */
export async function makeTables(context: Context, sheet: Excel.Worksheet, plan: SheetPlan): Promise<void> {
  for (const planned of plan.names) {
    if (planned.grows && canBeTable(plan, planned)) await makeTable(context, sheet, planned, plan.name);
  }
}

async function makeTable(context: Context, sheet: Excel.Worksheet, { name, refersTo }: PlannedName, sheetName: string) {
  const tableName = freeDefinedName(`${name}_Table`, (await takenNames(context)).names);
  const table = sheet.tables.add(sheet.getRange(refersTo), true);
  table.set({ name: tableName, style: "", showFilterButton: false, showBandedRows: false });
  await context.sync();
  const kept = await setNameFormula(context, name, `=${wholeTable(tableName)}`);
  // Whatever Excel made of it, the name must at least hold the cells.
  if (parseReference(kept)?.kind !== "table") await setNameFormula(context, name, `=${onSheet(sheetName, refersTo)}`);
}
