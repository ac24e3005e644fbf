import { covers, positionOf } from "../sheets/address";
import { asArgument, localPart, wholeTable } from "../sheets/reference";
import type { ActiveCell } from "../workbook";
import { formulaOf } from "./ranges";

const ENGLISH_ERRORS: Record<string, string> = {
  "#¡VALOR!": "#VALUE!",
  "#N/D": "#N/A",
  "#¿NOMBRE?": "#NAME?",
  "#¡REF!": "#REF!",
  "#¡NUM!": "#NUM!",
  "#¡DIV/0!": "#DIV/0!",
  "#¡DESBORDAMIENTO!": "#SPILL!",
  "#¡CALC!": "#CALC!",
  "#¡OCUPADO!": "#BUSY!",
};

export function inEnglish(error: string): string {
  return ENGLISH_ERRORS[error] ?? error;
}

/** The first cell of the spill that `cell` lies in, if any. */
async function spillAnchor(context: Excel.RequestContext, cell: Excel.Range): Promise<Excel.Range | undefined> {
  const parent = cell.getSpillParentOrNullObject().load("address");
  const spill = cell.getSpillingToRangeOrNullObject().load("address");
  cell.load("address");
  await context.sync();
  if (!parent.isNullObject) return parent;
  return spill.isNullObject ? undefined : cell;
}

/** The tables of the active sheet, each with the address of all its cells. */
async function tablesInView(context: Excel.RequestContext) {
  const tables = context.workbook.worksheets.getActiveWorksheet().tables.load("items/name");
  await context.sync();
  const ranges = tables.items.map((table) => table.getRange().load("address"));
  await context.sync();
  return tables.items.map(({ name }, index) => ({ name, range: localPart(ranges[index].address) }));
}

async function referenceTo(context: Excel.RequestContext, cells: Excel.Range): Promise<string> {
  const sheet = context.workbook.worksheets.getActiveWorksheet().load("name");
  const used = cells.getUsedRangeOrNullObject(true).load("address");
  cells.load("address");
  const tables = await tablesInView(context);
  const range = used.isNullObject ? cells : used;
  const table = tables.find((other) => [cells, range].some(({ address }) => localPart(address) === other.range));
  if (table) return wholeTable(table.name);
  const first = await spillAnchor(context, range.getCell(0, 0));
  const last = first && (await spillAnchor(context, range.getLastCell()));
  const inOneSpill = first && first.address === last?.address;
  return asArgument(sheet.name, localPart(range.address), inOneSpill ? localPart(first.address) : undefined);
}

export function selectionReference(context: Excel.RequestContext): Promise<string> {
  return referenceTo(context, context.workbook.getSelectedRange());
}

export async function readRegion(context: Excel.RequestContext): Promise<string> {
  const selection = context.workbook.getSelectedRange().load("address");
  const tables = await tablesInView(context);
  const cell = localPart(selection.address);
  if (cell.includes(":") || (await spillAnchor(context, selection))) return referenceTo(context, selection);
  const table = tables.find(({ range }) => covers(range, positionOf(cell)));
  return table ? wholeTable(table.name) : referenceTo(context, selection.getSurroundingRegion());
}

/** Without an error's message, which Excel keeps to itself. */
export async function activeCell(context: Excel.RequestContext): Promise<ActiveCell> {
  const sheet = context.workbook.worksheets.getActiveWorksheet().load("name");
  const cell = context.workbook.getActiveCell().load(["address", "values", "valueTypes"]);
  const source = ((await spillAnchor(context, cell)) ?? cell).load(["formulas", "values"]);
  await context.sync();
  const [[value]] = cell.values;
  const error = cell.valueTypes[0][0] === "Error" ? { code: inEnglish(value) } : undefined;
  return { sheet: sheet.name, address: localPart(cell.address), value, formula: formulaOf(source), error };
}
