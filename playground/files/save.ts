import { FormulaDataModel, IDefinedNamesService } from "@univerjs/preset-sheets-core";
import { type IRange, Rectangle, type Worksheet } from "@univerjs/presets";
import { cellAt } from "../../taskpane/sheets/address";
import { freeDefinedName } from "../../taskpane/sheets/names";
import { wholeTable, withSheet } from "../../taskpane/sheets/reference";
import type { FileBook, FileCell, FileName, FileTable, OwnData } from "../../taskpane/xlsx/model";
import { fitsTableHeader } from "../../taskpane/xlsx/table-header";
import { replaceTables } from "../table-references";
import { formulaAt, valuesIn } from "../univer/cells";
import type { Grid } from "../univer/grid";
import { growingNamesOn } from "../univer/growing-names";
import { localAddress, tableHeldBy } from "../univer/ranges";
import { readSheet } from "../univer/read-sheet";
import { tablesIn } from "../univer/tables";
import { Findings } from "./findings";
import { asSaved, type Vocabulary } from "./spelling";

/** A table, and the id of the growing name that it is made from. */
interface NamedTable extends FileTable {
  readonly nameId: string;
}

/** The spills of a sheet that are not blocked, by their first cell. */
function spillsOn(grid: Grid, sheet: Worksheet): Map<string, IRange> {
  const ranges = grid.injector.get(FormulaDataModel).getArrayFormulaRange()[sheet.getUnitId()]?.[sheet.getSheetId()];
  const spills = Object.values(ranges ?? {}).flatMap((row) => Object.values<IRange>(row ?? {}));
  const open = spills.filter((spill) => spill && sheet.getCellRaw(spill.startRow, spill.startColumn)?.v !== "#SPILL!");
  return new Map(open.map((spill) => [cellAt({ row: spill.startRow, column: spill.startColumn }), spill]));
}

/** The growing names that Excel can hold as tables. `taken` gains the names that they are given. */
function tablesOn(grid: Grid, sheet: Worksheet, taken: string[]): NamedTable[] {
  const obstacles = [...spillsOn(grid, sheet).values(), ...sheet.getMergeData()];
  return growingNamesOn(grid, sheet).flatMap(({ defined, range }) => {
    const [header] = valuesIn(grid, sheet, { ...range, endRow: range.startRow });
    const isTyped = header.every((_, across) => !formulaAt(grid, sheet, range.startRow, range.startColumn + across));
    const isClear = !obstacles.some((other) => Rectangle.intersects(other, range));
    if (!fitsTableHeader(header) || !isTyped || !isClear || range.endRow === range.startRow) return [];
    const name = tableHeldBy(defined) ?? freeDefinedName(`${defined.name}_Table`, taken);
    obstacles.push(range);
    taken.push(name);
    return [{ name, range: localAddress(range), header, nameId: defined.id }];
  });
}

/** The whole workbook, with each formula's last result, and what could not be saved as it is. */
export function bookToSave(grid: Grid, settings: OwnData["settings"], vocabulary: Vocabulary) {
  const findings = new Findings();
  const worksheets = grid.book.getWorkbook().getSheets();
  const defined = Object.values(grid.injector.get(IDefinedNamesService).getDefinedNameMap(grid.book.getId()) ?? {});
  const taken = defined.map((name) => tableHeldBy(name) ?? name.name);
  const tables = worksheets.map((sheet) => tablesOn(grid, sheet, taken));
  const unfit = tablesIn(grid).filter(({ name }) => !tables.flat().some((table) => table.name === name));
  for (const { name } of unfit) findings.add("tableSavedAsRange", name);
  const spell = (formula: string) =>
    asSaved(
      replaceTables(formula, unfit, ({ address }) => address),
      vocabulary,
    );

  const sheets = worksheets.map((sheet, index) => {
    const spills = spillsOn(grid, sheet);
    const withFormula = (cell: FileCell): FileCell => {
      const typed = formulaAt(grid, sheet, cell.row, cell.column);
      if (!typed) return cell;
      const saved = spell(typed);
      if (!saved) {
        findings.add("formulaSavedAsText", withSheet(sheet.getName(), cellAt(cell)));
        return { ...cell, value: typed, isError: false };
      }
      const spilled = spills.get(cellAt(cell));
      const spill = spilled ? localAddress(spilled) : saved.isArray ? cellAt(cell) : undefined;
      return { ...cell, value: cell.value ?? "", formula: { text: saved.text, spill } };
    };
    const content = readSheet(grid, sheet);
    return { ...content, cells: content.cells.map(withFormula), tables: tables[index] };
  });

  const names = defined.flatMap((each): FileName[] => {
    if (tableHeldBy(each)) return [];
    const { id, name, formulaOrRefString, localSheetId, hidden } = each;
    const table = tables.flat().find(({ nameId }) => nameId === id);
    const formula = table ? wholeTable(table.name) : spell(formulaOrRefString)?.text;
    if (!formula) findings.add("nameNotSaved", name);
    const sheet = worksheets.find((other) => other.getSheetId() === localSheetId)?.getName();
    return [{ name, formula: formula ?? "#REF!", sheet, hidden }];
  });
  const growing = worksheets
    .flatMap((sheet) => growingNamesOn(grid, sheet))
    .filter((each) => !tableHeldBy(each.defined));
  const own = { settings, growingNames: growing.map((each) => each.defined.name) };
  const activeSheet = worksheets.indexOf(grid.book.getActiveSheet().getSheet());
  return { book: { sheets, names, own, activeSheet } satisfies FileBook, findings };
}
