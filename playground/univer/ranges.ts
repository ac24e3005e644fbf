import {
  IDefinedNamesService,
  type IDefinedNamesServiceParam,
  SCOPE_WORKBOOK_VALUE_DEFINED_NAME,
  deserializeRangeWithSheet,
  serializeRange,
} from "@univerjs/preset-sheets-core";
import { type IRange, Range, type Worksheet } from "@univerjs/presets";
import { isTaken } from "../../taskpane/sheets/names";
import { MOST_NAME_LINKS, parseReference, type Reference, withSheet } from "../../taskpane/sheets/reference";
import type { WorkbookText } from "../../taskpane/sheets/refusals";
import { cellValue, spillAround, storedCell } from "./cells";
import type { Grid } from "./grid";

export interface Place {
  readonly sheet: Worksheet;
  readonly range: IRange;
  /** Whether to read only the part that is in use. */
  readonly trimmed?: boolean;
}

/** Only the corners: with a range's type, Univer would write a whole column as `A:A`. */
export function localAddress({ startRow, startColumn, endRow, endColumn }: IRange): string {
  return serializeRange({ startRow, startColumn, endRow, endColumn });
}

export function addressOf({ sheet, range }: Place): string {
  return withSheet(sheet.getName(), localAddress(range));
}

export function oneCell(row: number, column: number): IRange {
  return { startRow: row, endRow: row, startColumn: column, endColumn: column };
}

/** The names of the whole workbook, or those of one sheet. */
export function namesIn({ injector, book }: Grid, scope = SCOPE_WORKBOOK_VALUE_DEFINED_NAME) {
  const all = Object.values(injector.get(IDefinedNamesService).getDefinedNameMap(book.getId()) ?? {});
  return all.filter(({ localSheetId }) => (localSheetId || SCOPE_WORKBOOK_VALUE_DEFINED_NAME) === scope);
}

/** The grid has no tables. One from an opened file is held by a hidden name that grows, with this before its own. */
const TABLE_HOLDER = "_table.";

export const holderName = (table: string) => TABLE_HOLDER + table;

export function tableHeldBy({ name, hidden }: IDefinedNamesServiceParam): string | undefined {
  return hidden && name.startsWith(TABLE_HOLDER) ? name.slice(TABLE_HOLDER.length) : undefined;
}

export function holderOf(grid: Grid, table: string): IDefinedNamesServiceParam | undefined {
  return namesIn(grid).find((name) => isTaken(table, [tableHeldBy(name) ?? ""]));
}

/** Throws the message for the user if `text` is no range of this workbook. */
export function locate(grid: Grid, text: string, t: WorkbookText): Place {
  let reference = parseReference(text);
  for (let links = 0; reference && links <= MOST_NAME_LINKS; links++) {
    const holder = "name" in reference ? holderOf(grid, reference.name) : undefined;
    if (holder) {
      const { sheet, range } = locate(grid, holder.formulaOrRefString, t);
      const headerRows = reference.kind === "table" ? 0 : 1;
      return { sheet, range: { ...range, startRow: range.startRow + headerRows } };
    }
    if (reference.kind === "table") break;
    const sheet = sheetOf(grid, reference, t);
    if (reference.kind === "name") {
      const wanted = [reference.name];
      const names = [...(reference.sheet ? namesIn(grid, sheet.getSheetId()) : []), ...namesIn(grid)];
      reference = parseReference(names.find(({ name }) => isTaken(name, wanted))?.formulaOrRefString ?? "");
      continue;
    }
    const range = corners(reference.range, sheet);
    if (reference.kind !== "spill") return { sheet, range, trimmed: reference.kind === "lines" };
    const { f, si } = sheet.getCellRaw(range.startRow, range.startColumn) ?? {};
    if (!f && !si) throw new Error(t("noSpill", { cell: addressOf({ sheet, range }) }));
    return { sheet, range: spillAround(grid, sheet, range.startRow, range.startColumn) ?? range };
  }
  throw new Error(t("notARange", { reference: text }));
}

export function sheetOf({ book }: Grid, { sheet: name }: Pick<Reference, "sheet">, t: WorkbookText): Worksheet {
  if (name === undefined) return book.getActiveSheet().getSheet();
  const sheet = book.getSheets().find((other) => isTaken(name, [other.getSheetName()]));
  if (!sheet) throw new Error(t("noSuchSheet", { sheet: name }));
  return sheet.getSheet();
}

/** Univer gives NaN for the ends of whole columns and rows. */
export function corners(address: string, sheet: Worksheet): IRange {
  const { startRow, startColumn, endRow, endColumn } = deserializeRangeWithSheet(address).range;
  return {
    startRow: startRow || 0,
    startColumn: startColumn || 0,
    endRow: Number.isNaN(endRow) ? sheet.getRowCount() - 1 : endRow,
    endColumn: Number.isNaN(endColumn) ? sheet.getColumnCount() - 1 : endColumn,
  };
}

/** The smallest range that holds every value in the place, if it has any. */
export function usedPart(grid: Grid, { sheet, range }: Place): IRange | undefined {
  let used: IRange | undefined;
  const endRow = Math.min(range.endRow, sheet.getRowCount() - 1);
  const endColumn = Math.min(range.endColumn, sheet.getColumnCount() - 1);
  Range.foreach({ ...range, endRow, endColumn }, (row, column) => {
    if (cellValue(storedCell(grid, sheet, row, column)) === "") return;
    used ??= oneCell(row, column);
    used.endRow = row;
    used.startColumn = Math.min(used.startColumn, column);
    used.endColumn = Math.max(used.endColumn, column);
  });
  return used;
}
