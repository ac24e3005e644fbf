import type { IDefinedNamesServiceParam } from "@univerjs/preset-sheets-core";
import { isTaken } from "../../taskpane/sheets/names";
import { parseReference } from "../../taskpane/sheets/reference";
import { replaceTables, type Table } from "../table-references";
import { valuesIn } from "./cells";
import type { Grid } from "./grid";
import { corners, holderOf, namesIn, tableHeldBy } from "./ranges";
import { rewriteFormulas } from "./rewriting";

/** The Excel tables of an opened workbook, as they stand. */
export function tablesIn(grid: Grid): Table[] {
  return namesIn(grid).flatMap((holder) => {
    const name = tableHeldBy(holder);
    const cells = name ? parseReference(holder.formulaOrRefString) : undefined;
    const sheet = cells && grid.book.getSheets().find((other) => isTaken(cells.sheet ?? "", [other.getSheetName()]));
    if (!name || !sheet || cells.kind !== "cells") return [];
    const range = corners(cells.range, sheet.getSheet());
    const header = valuesIn(grid, sheet.getSheet(), { ...range, endRow: range.startRow })[0].map(String);
    return [{ name, sheet: sheet.getSheetName(), range: cells.range, header, headerRows: 1, totalRows: 0 }];
  });
}

/**
 * On its way to the calculation, each `Trades[Notional]` becomes a name for its cells. To Univer that name is the
 * table's holder, so the formula is calculated again when the table grows. The cell keeps the text that was typed.
 */
export function enableTableReferences(grid: Grid): void {
  rewriteFormulas(grid.injector, () => {
    const tables = tablesIn(grid);
    const standIns = new Map<string, IDefinedNamesServiceParam>();
    const withStandIns = (text: string) =>
      replaceTables(text, tables, ({ table, address }) => {
        const standIn = `_table_cells_${standIns.size}_`;
        standIns.set(standIn, { ...holderOf(grid, table.name)!, formulaOrRefString: `=${address}` });
        return standIn;
      });
    return { ofFormula: withStandIns, ofName: withStandIns, standIns };
  });
}
