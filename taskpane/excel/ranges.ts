import { localPart, MOST_NAME_LINKS, parseReference, type Reference } from "../sheets/reference";
import { refuseLargeRead } from "../sheets/refusals";
import type { CellValue, RangeContent, RangeEntries } from "../workbook";
import { inRequests, startsOfChunks } from "./requests";
import type { Text } from "./text";

type Context = Excel.RequestContext;

/** Keeps each response well under the 5 MB that Excel on the web allows. */
const CELLS_PER_READ = 50_000;

/** `trimmed` leaves out the empty rows and columns around the values. */
export interface Place {
  readonly range: Excel.Range;
  readonly trimmed: boolean;
}

/** The place's rows, a few at a time, with `properties` loaded. There are no pieces if it is trimmed to nothing. */
async function readPieces(context: Context, place: Place, properties: string[], t: Text, limit?: number) {
  const range = place.trimmed ? place.range.getUsedRangeOrNullObject(true) : place.range;
  place.range.load("address");
  range.load(["address", "rowIndex", "columnIndex", "rowCount", "columnCount"]);
  await context.sync();
  const pieces: Excel.Range[] = [];
  if (range.isNullObject) return { address: place.range.address, pieces };

  const { address, rowIndex, columnIndex, rowCount, columnCount } = range;
  refuseLargeRead(address, rowCount * columnCount, limit, t);
  const rowsPerRead = Math.max(1, Math.floor(CELLS_PER_READ / properties.length / columnCount));
  await inRequests(context, startsOfChunks(rowCount, rowsPerRead), (first) => {
    const rows = Math.min(rowsPerRead, rowCount - first);
    pieces.push(range.worksheet.getRangeByIndexes(rowIndex + first, columnIndex, rows, columnCount).load(properties));
  });
  return { address, pieces };
}

export async function readCells(context: Context, place: Place, t: Text, limit?: number): Promise<RangeContent> {
  const { address, pieces } = await readPieces(context, place, ["values"], t, limit);
  return { address, values: pieces.flatMap((piece): CellValue[][] => piece.values) };
}

/** Formulas come as Excel has them, with any namespace. */
export async function readEntries(context: Context, place: Place, t: Text): Promise<RangeEntries> {
  const sheet = place.range.worksheet.load("name");
  const { address, pieces } = await readPieces(context, place, ["values", "formulas"], t);
  const entries = pieces.flatMap(({ values, formulas }) =>
    values.map((cells, row) =>
      cells.map((value, column) =>
        isFormula(formulas[row][column], value) ? { formula: formulas[row][column] } : value,
      ),
    ),
  );
  return { sheet: sheet.name, range: localPart(address), entries };
}

export async function show(context: Context, { range }: Place): Promise<void> {
  range.worksheet.activate();
  range.select();
  await context.sync();
}

/** Does `work` on the cells that `text` refers to, through any names. */
export function atReference<Result>(context: Context, text: string, t: Text, work: (place: Place) => Promise<Result>) {
  const notARange = () => new Error(t("notARange", { reference: text }));

  async function follow(reference: Reference | undefined, links: number): Promise<Result> {
    if (!reference || links > MOST_NAME_LINKS) throw notARange();
    const sheet = await sheetOf(context, reference, t);
    const use = (range: Excel.Range) => work({ range, trimmed: reference.kind === "lines" });
    if (reference.kind === "spill") return use(await spillOf(context, sheet.getRange(reference.range), t));
    if ("range" in reference) return use(sheet.getRange(reference.range));

    // As in a formula, a sheet's own name hides the workbook's. Copying a sheet makes such names.
    const scopes = reference.sheet ? [sheet.names, context.workbook.names] : [context.workbook.names];
    const names = scopes.map((scope) => scope.getItemOrNullObject(reference.name).load("formula"));
    const table = context.workbook.tables.getItemOrNullObject(reference.name).load("name");
    await context.sync();
    if (!table.isNullObject) return use(reference.kind === "table" ? table.getRange() : table.getDataBodyRange());
    const name = names.find(({ isNullObject }) => !isNullObject);
    return follow(name && reference.kind === "name" ? parseReference(name.formula) : undefined, links + 1);
  }

  return follow(parseReference(text), 0).catch((error: { code?: string }) => {
    // An address past the sheet's edge.
    throw error.code === "InvalidArgument" ? notARange() : error;
  });
}

export async function sheetOf(
  context: Context,
  { sheet: name }: Pick<Reference, "sheet">,
  t: Text,
): Promise<Excel.Worksheet> {
  if (name === undefined) return context.workbook.worksheets.getActiveWorksheet();
  const sheet = context.workbook.worksheets.getItemOrNullObject(name).load("name");
  await context.sync();
  if (sheet.isNullObject) throw new Error(t("noSuchSheet", { sheet: name }));
  return sheet;
}

/** A formula whose result is one cell, such as an error, is its own spill. */
async function spillOf(context: Context, anchor: Excel.Range, t: Text): Promise<Excel.Range> {
  const spill = anchor.getSpillingToRangeOrNullObject().load("address");
  anchor.load(["address", "formulas", "values"]);
  await context.sync();
  if (!spill.isNullObject) return spill;
  if (formulaOf(anchor)) return anchor;
  throw new Error(t("noSpill", { cell: anchor.address }));
}

/** Takes a cell's `formulas` and `values`. Text that starts with `=` is the same in both. */
export function isFormula(typed: unknown, value: unknown): boolean {
  return typeof typed === "string" && typed.startsWith("=") && typed !== value;
}

/** Needs `formulas` and `values` loaded. */
export function formulaOf({ formulas, values }: Excel.Range): string | undefined {
  return isFormula(formulas[0][0], values[0][0]) ? formulas[0][0] : undefined;
}
