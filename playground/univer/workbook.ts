import { SCOPE_WORKBOOK_VALUE_DEFINED_NAME, ScrollToCellCommand } from "@univerjs/preset-sheets-core";
import { DateSystem } from "@univerjs/presets";
import type { Probes } from "../../taskpane/probes";
import { cornersOf } from "../../taskpane/sheets/address";
import { ChangeNotifier } from "../../taskpane/sheets/changes";
import { withNamespace, withoutNamespace } from "../../taskpane/sheets/namespace";
import { localPart, withSheet } from "../../taskpane/sheets/reference";
import { refuseBadEdit, refuseBadPlan, refuseLargeRead, type WorkbookText } from "../../taskpane/sheets/refusals";
import type {
  ActiveCell,
  Change,
  DefinedName,
  RangeContent,
  RangeEntries,
  SheetPlan,
  Workbook,
  WorkbookEdit,
} from "../../taskpane/workbook";
import type { FileSheet } from "../../taskpane/xlsx/model";
import { trackCalculation } from "./calculation";
import { activeError } from "./cell-errors";
import { cellValue, formulaAt, spillAround, storedCell, valuesIn } from "./cells";
import { watchChanges } from "./changes";
import { applyEdit } from "./edit";
import type { Grid } from "./grid";
import { newNameId } from "./growing-names";
import { univerProbes } from "./probes";
import { addressOf, localAddress, locate, namesIn, oneCell, type Place, sheetOf, usedPart } from "./ranges";
import { readSheet } from "./read-sheet";
import { fitTallRows } from "./row-heights";
import { referenceTo, regionOf } from "./selection";
import { sheetData } from "./sheet-data";
import { tablesIn } from "./tables";

const PATIENCE_MS = 2000;

/** The pane's way into the browser workbook. */
export class UniverWorkbook implements Workbook {
  /** Resolves once every edit so far has been calculated. */
  readonly calculated: () => Promise<void>;
  readonly probes: Probes;
  private readonly changes = new ChangeNotifier();

  constructor(
    private readonly grid: Grid,
    private readonly t: WorkbookText,
    readonly namespace: string,
    /** The names of the add-in's functions, without the namespace. */
    private readonly functions: readonly string[],
    private readonly settings: { get(key: string): string | undefined; set(key: string, json: string): void },
  ) {
    this.calculated = trackCalculation(grid);
    this.probes = univerProbes(grid, this.calculated);
    watchChanges(grid, (change) => this.changes.report(change));
  }

  async readSelection(): Promise<RangeContent> {
    await this.calculated();
    return this.read({ ...this.selection(), trimmed: true });
  }

  async selectionReference(): Promise<string> {
    await this.calculated();
    return referenceTo(this.grid, this.selection());
  }

  async readRegion(): Promise<string> {
    await this.calculated();
    return referenceTo(this.grid, regionOf(this.grid, this.selection()));
  }

  async readRange(reference: string, limit?: number): Promise<RangeContent> {
    await this.calculated();
    return this.read(locate(this.grid, reference, this.t), limit);
  }

  async readEntries(reference: string): Promise<RangeEntries> {
    await this.calculated();
    const place = locate(this.grid, reference, this.t);
    const { address, values } = this.read(place);
    const range = localPart(address);
    const { first } = cornersOf(range);
    const entries = values.map((cells, down) =>
      cells.map((value, across) => {
        const formula = formulaAt(this.grid, place.sheet, first.row + down, first.column + across);
        return formula ? { formula: withoutNamespace(formula, this.namespace, this.functions) } : value;
      }),
    );
    return { sheet: place.sheet.getName(), range, entries };
  }

  async show(reference: string): Promise<void> {
    await this.calculated();
    const { sheet: target, range } = locate(this.grid, reference, this.t);
    const sheet = this.grid.book.setActiveSheet(target.getSheetId());
    sheet.getRange(localAddress(range)).activate();
    await this.grid.api.executeCommand(ScrollToCellCommand.id, { range: oneCell(range.startRow, range.startColumn) });
  }

  async activeCell(): Promise<ActiveCell> {
    await this.calculated();
    const sheet = this.grid.book.getActiveSheet();
    const cell = this.grid.book.getActiveCell() ?? sheet.getRange(0, 0);
    const place = [this.grid, sheet.getSheet(), cell.getRow(), cell.getColumn()] as const;
    const spill = spillAround(...place);
    const formula = (spill ? sheet.getRange(spill.startRow, spill.startColumn) : cell).getFormula();
    const error = activeError(this.grid);
    return {
      sheet: sheet.getSheetName(),
      address: localAddress(oneCell(cell.getRow(), cell.getColumn())),
      value: cellValue(storedCell(...place)),
      formula: formula ? withoutNamespace(formula, this.namespace, this.functions) : undefined,
      error: error && { code: error.code, message: error.message },
    };
  }

  async definedNames(): Promise<DefinedName[]> {
    await this.calculated();
    const firstCellOf = (name: string) => {
      try {
        const { sheet, range } = locate(this.grid, name, this.t);
        return cellValue(storedCell(this.grid, sheet, range.startRow, range.startColumn));
      } catch {
        return undefined;
      }
    };
    return namesIn(this.grid)
      .filter(({ hidden }) => !hidden)
      .map(({ name, formulaOrRefString }) => ({
        name,
        refersTo: formulaOrRefString.replace(/^=/, ""),
        firstCell: firstCellOf(name),
      }));
  }

  async takenNames() {
    const { book } = this.grid;
    return {
      sheets: book.getSheets().map((sheet) => sheet.getSheetName()),
      names: book
        .getDefinedNames()
        .map((name) => name.getName())
        .concat(tablesIn(this.grid).map(({ name }) => name)),
    };
  }

  async insertSheet(plan: SheetPlan): Promise<void> {
    const { book } = this.grid;
    refuseBadPlan(plan, await this.takenNames(), this.t);
    const sheet = book.insertSheet(plan.name, {
      sheet: sheetData(withNamespace(plan, this.namespace, this.functions)),
    });
    for (const { name, refersTo, grows } of plan.names) {
      // Not `insertDefinedName`, which unlike Excel refuses a name that a sheet also has.
      book.insertDefinedNameBuilder({
        id: newNameId(grows),
        unitId: book.getId(),
        name,
        formulaOrRefString: `=${withSheet(plan.name, refersTo)}`,
        localSheetId: SCOPE_WORKBOOK_VALUE_DEFINED_NAME,
      });
    }
    book.setActiveSheet(sheet);
    await this.calculated();
    fitTallRows(this.grid, sheet.getSheet());
  }

  async edit({ writes, names }: WorkbookEdit): Promise<void> {
    refuseBadEdit({ writes, names }, (await this.takenNames()).sheets, this.t);
    const typed = writes.map((write) => withNamespace(write, this.namespace, this.functions));
    applyEdit(this.grid, { writes: typed, names }, this.t);
    await this.calculated();
    for (const write of writes) fitTallRows(this.grid, sheetOf(this.grid, write, this.t));
  }

  async readSheet(name: string): Promise<FileSheet> {
    await this.refuseCalculating();
    return readSheet(this.grid, sheetOf(this.grid, { sheet: name }, this.t));
  }

  /** Gives a calculation a moment to end. */
  async refuseCalculating(): Promise<void> {
    const late = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, "late"));
    if (await Promise.race([this.calculated(), late])) throw new Error(this.t("calculating"));
  }

  async getSetting(key: string): Promise<unknown> {
    return JSON.parse(this.settings.get(key) ?? "null") ?? undefined;
  }

  async setSetting(key: string, value: unknown): Promise<void> {
    this.settings.set(key, JSON.stringify(value ?? null));
  }

  async uses1904Dates(): Promise<boolean> {
    return this.grid.book.getWorkbook().getDateSystem() === DateSystem.Date1904;
  }

  onChange(listener: (change: Change) => void): () => void {
    return this.changes.subscribe(listener);
  }

  private selection(): Place {
    const sheet = this.grid.book.getActiveSheet();
    return { sheet: sheet.getSheet(), range: (sheet.getActiveRange() ?? sheet.getRange(0, 0)).getRange() };
  }

  private read(place: Place, limit?: number): RangeContent {
    const range = place.trimmed ? usedPart(this.grid, place) : place.range;
    if (!range) return { address: addressOf(place), values: [] };
    const address = addressOf({ ...place, range });
    const cells = (range.endRow - range.startRow + 1) * (range.endColumn - range.startColumn + 1);
    refuseLargeRead(address, cells, limit, this.t);
    return { address, values: valuesIn(this.grid, place.sheet, range) };
  }
}
