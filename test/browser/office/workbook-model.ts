import { area, covers, offset, positionOf } from "../../../taskpane/sheets/address";
import { localPart, withSheet } from "../../../taskpane/sheets/reference";
import type { CalculationEngine } from "./calculation";
import { chartModel, recorder } from "./chart-model";

export class HostError extends Error {
  constructor(readonly code: string) {
    super(`The stand-in host answered ${code}.`);
  }
}

export interface ModelSheet {
  name: string;
  /** What was assigned to `formulas`, by cell, exactly as it was sent. */
  typed: Record<string, unknown>;
  /** Every other property that was set, by range and then by path, such as `Format.Font.Bold`. */
  settings: Record<string, Record<string, unknown>>;
}

/**
 * The part of Excel's object model that the adapter uses, under the names that office.js sends.
 * It records what it is told, and calculates nothing unless it is given an engine.
 */
export class WorkbookModel {
  sheets: ModelSheet[] = [{ name: "Sheet1", typed: {}, settings: {} }];
  names: Record<string, string> = {};
  /** Each `range` has its header. Other properties that were set are kept under their own names. */
  tables: { Name: string; sheet: string; range: string }[] = [];
  /** What the last request selected, with its sheet. */
  selected?: string;
  /** The block of cells around any cell. */
  region = "A1";
  active = "Sheet1";
  /** On Sheet1: `values` is the part in use, with its top-left cell at `at`. */
  selection = { address: "A1", at: "A1", values: [] as unknown[][] };
  /** What cells show, by address with its sheet, such as `Sheet1!E4`. */
  shown: Record<string, unknown> = {};
  /** Spilled ranges of Sheet1, such as `E4:F9`. */
  spills: string[] = [];
  /** Names that belong to Sheet1 alone. */
  sheetNames: Record<string, string> = {};
  charts = [];
  savedSettings: Record<string, unknown> = {};
  uses1904 = false;
  /** The files that were opened as new workbooks, in base 64. */
  opened: string[] = [];
  calculationState = "Done";
  calculationMode = "Automatic";
  /** What Excel keeps of a name's formula, when the name is added or its formula is set. */
  keepName: (formula: string, step: "add" | "set") => string = (formula) => formula;
  /** With one, formulas have values. */
  engine?: CalculationEngine;
  /** What every sheet reports of its layout. Sizes are in points, and the picture is in base 64. */
  layout = { used: "A1", look: {}, merged: "", chart: undefined as { Top; Left; Width; Height; picture } };
  private newestChart: object;

  root() {
    const named = (names: string[]) => names.map((Name) => ({ Name, Id: Name }));
    return {
      GetSelectedRange: () => this.range(this.sheets[0], this.selection.address),
      GetActiveCell: () => this.range(this.sheets[0], this.selection.address.split(":")[0]),
      Tables: this.tableList(this.tables),
      Application: {
        CalculationState: this.calculationState,
        CalculationMode: this.calculationMode,
        CultureInfo: { Name: "es-MX" },
        CreateWorkbook: (file) => ({ Open: () => void this.opened.push(file) }),
      },
      Functions: {
        Date: (year, month, day) => {
          const epoch = this.uses1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
          return { Value: (Date.UTC(year, month - 1, day) - epoch) / 86_400_000 };
        },
      },
      Settings: {
        Add: (key, value) => ({ Key: key, Value: (this.savedSettings[key] = value) }),
        GetItemOrNullObject: (key) => (key in this.savedSettings ? { Value: this.savedSettings[key] } : null),
      },
      Worksheets: {
        _Items: named(this.sheets.map(({ name }) => name)),
        GetItem: (name) => this.worksheet(name),
        GetItemOrNullObject: (name) => (this.sheets.some((sheet) => sheet.name === name) ? this.worksheet(name) : null),
        GetActiveWorksheet: () => this.worksheet(this.active),
        Add: (name) => {
          if (this.sheets.some((sheet) => sheet.name === name)) throw new HostError("ItemAlreadyExists");
          this.sheets.push({ name, typed: {}, settings: {} });
          return this.worksheet(name);
        },
      },
      Names: {
        _Items: named(Object.keys(this.names)).map((item) => ({
          ...item,
          Formula: this.names[item.Name],
          Visible: !item.Name.startsWith("_xl"),
        })),
        GetItemOrNullObject: (name) => (name in this.names ? this.definedName(name) : null),
        GetItem: (name) => this.definedName(name),
        Add: (name, reference) => {
          if (name in this.names) throw new HostError("ItemAlreadyExists");
          this.names[name] = this.keepName(reference, "add");
          return this.definedName(name);
        },
      },
    };
  }

  private definedName(name: string) {
    if (!(name in this.names)) throw new HostError("ItemNotFound");
    const { names } = this;
    return {
      _Id: name,
      get Formula() {
        return names[name];
      },
      set: (_property, formula) => void (names[name] = this.keepName(formula, "set")),
      Delete: () => void delete names[name],
    };
  }

  private tableList(tables: WorkbookModel["tables"]) {
    const find = (key: string) => this.tables.find((table) => [table.Name, this.table(table).Id].includes(key));
    return {
      _Items: tables.map((table) => this.table(table)),
      GetItem: (key) => this.table(find(key)),
      GetItemOrNullObject: (key) => (find(key) ? this.table(find(key)) : null),
      Add: ({ Address, Worksheet }) => {
        this.tables.push({ Name: "Table1", sheet: Worksheet.Name, range: localPart(Address) });
        return this.table(this.tables.at(-1));
      },
    };
  }

  private table(table: WorkbookModel["tables"][number]) {
    const sheet = this.sheets.find(({ name }) => name === table.sheet);
    const [first, last] = table.range.split(":");
    return {
      Id: `table ${this.tables.indexOf(table)}`,
      Name: table.Name,
      ...recorder(() => table),
      GetRange: () => this.range(sheet, table.range),
      GetDataBodyRange: () => this.range(sheet, `${offset(first, 1)}:${last}`),
      Resize: ({ Address }) => void (table.range = localPart(Address)),
    };
  }

  private worksheet(name: string) {
    const sheet = this.sheets.find((other) => other.name === name);
    if (!sheet) throw new HostError("ItemNotFound");
    const { chart } = this.layout;
    const ownNames = sheet === this.sheets[0] ? this.sheetNames : {};
    return {
      Id: name,
      Name: name,
      ...recorder(() => (sheet.settings.sheet ??= {})),
      Activate: () => void (this.active = name),
      Delete: () => {
        this.sheets = this.sheets.filter((other) => other !== sheet);
        this.tables = this.tables.filter((table) => table.sheet !== name);
      },
      Calculate: () => null,
      Names: { GetItemOrNullObject: (key) => (key in ownNames ? { Formula: ownNames[key] } : null) },
      Tables: this.tableList(this.tables.filter((table) => table.sheet === name)),
      Protection: { Protected: Boolean(sheet.settings.sheet?.Protected) },
      PageLayout: {
        ...recorder(() => (sheet.settings.page ??= {})),
        Orientation: sheet.settings.page?.Orientation ?? "Portrait",
        GetPrintAreaOrNullObject: () =>
          sheet.settings.page?.area ? { Address: `${name}!${sheet.settings.page.area}` } : null,
        SetPrintArea: (range) => void (sheet.settings.page.area = range),
      },
      HorizontalPageBreaks: { _Items: [], Add: (cell) => void (sheet.settings.page[`break at ${cell}`] = true) },
      ShowGridlines: sheet.settings.sheet?.ShowGridlines ?? true,
      GetUsedRange: () => this.range(sheet, this.layout.used),
      Charts: {
        _Items: chart
          ? [{ Id: "placed", Name: "Chart 1", ...chart }]
          : this.engine && this.newestChart
            ? [this.newestChart]
            : [],
        Add: (type) =>
          (this.newestChart = chartModel(this.charts[this.charts.push({ type }) - 1], (y) =>
            this.range(sheet, localPart(y))["Values"].flat(),
          )),
        GetItem: (id) => (id === "placed" ? { GetImage: () => chart.picture } : this.newestChart),
      },
      GetRangeByIndexes: (row, column, ...size: [number, number]) =>
        this.range(sheet, area(offset("A1", row, column), ...size)),
      GetRange: (address: string) => this.range(sheet, address.replaceAll("$", "")),
    };
  }

  private range(sheet: ModelSheet, address: string) {
    const settings = () => (sheet.settings[address] ??= {});
    const anyRange = {
      Address: withSheet(sheet.name, address),
      Worksheet: this.worksheet(sheet.name),
      Format: {
        ...recorder(settings, "Format."),
        Font: recorder(settings, "Format.Font."),
        Fill: recorder(settings, "Format.Fill."),
        Borders: { GetItem: (edge) => recorder(settings, `${edge}.`) },
        AutofitRows: () => void (settings().autofit = true),
      },
      GetEntireRow: () => this.range(sheet, address),
      GetSurroundingRegion: () => this.range(sheet, this.region),
      Select: () => void (this.selected = withSheet(sheet.name, address)),
      GetUsedRangeOrNullObject: () => this.usedRange(),
    };
    if (!/^[A-Z]+\d/.test(address)) return { ...anyRange, GetCell: () => this.range(sheet, `${address[0]}1`) };

    const [first, last = first] = address.split(":");
    const [top, bottom] = [positionOf(first), positionOf(last)];
    const [RowCount, ColumnCount] = [bottom.row - top.row + 1, bottom.column - top.column + 1];
    const map = (read: (cell: string) => unknown) =>
      Array.from({ length: RowCount }, (_, row) =>
        Array.from({ length: ColumnCount }, (_, at) => read(offset(first, row, at))),
      );
    const value = (cell: string) => this.valueAt(sheet, cell);
    const spill = this.spills.find((range) => covers(range, top));
    const anchor = spill?.split(":")[0];
    return {
      ...anyRange,
      RowIndex: top.row,
      ColumnIndex: top.column,
      RowCount,
      ColumnCount,
      get Values() {
        return map(value);
      },
      get Formulas() {
        return map((cell) => asEntered(sheet.typed[cell]) ?? value(cell));
      },
      get NumberFormat() {
        return map((cell) => sheet.settings[cell]?.NumberFormat ?? "General");
      },
      get Text() {
        return map((cell) => asDisplayed(value(cell), sheet.settings[cell]?.NumberFormat));
      },
      HasSpill: this.spills.length > 0 ? null : false,
      GetCellProperties: () => map(() => ({ format: this.layout.look })),
      GetColumnProperties: () => Array(ColumnCount).fill({ format: { columnWidth: 60 } }),
      GetRowProperties: () => Array(RowCount).fill({ format: { rowHeight: 15 } }),
      GetMergedAreasOrNullObject: () => (this.layout.merged ? { Address: this.layout.merged } : null),
      SetCellProperties: () => null,
      get ValueTypes() {
        return map((cell) => (sheet.typed[cell] && /^#/.test(String(value(cell))) ? "Error" : "Unknown"));
      },
      Calculate: () => null,
      GetCell: (row, column) => this.range(sheet, offset(first, row, column)),
      // office.js writes a large range in bands of rows.
      _ValidateArraySize: () => null,
      GetRow: (row) => this.range(sheet, area(offset(first, row), 1, ColumnCount)),
      GetBoundingRect: ({ Address }) => this.range(sheet, `${first}:${localPart(Address).split(":").at(-1)}`),
      GetLastCell: () => this.range(sheet, last),
      GetSpillParentOrNullObject: () => (spill && anchor !== first ? this.range(sheet, anchor) : null),
      GetSpillingToRangeOrNullObject: () => (anchor === first ? this.range(sheet, spill) : null),
      set: (property, given) => {
        if (property !== "Formulas") return recorder(settings).set(property, given);
        if (!given.every((row) => area(first, given.length, row.length) === address))
          throw new HostError("InvalidArgument");
        given.forEach((cells, row) => cells.forEach((cell, at) => (sheet.typed[offset(first, row, at)] = cell)));
        this.engine?.edited(sheet, address);
      },
    };
  }

  private valueAt(sheet: ModelSheet, cell: string) {
    const [{ row, column }, origin] = [positionOf(cell), positionOf(this.selection.at)];
    const selected = sheet === this.sheets[0] ? this.selection.values : [];
    const calculated = this.engine?.valueAt(sheet, cell);
    if (calculated !== undefined) return calculated;
    const constant = /^=/.test(String(sheet.typed[cell])) ? undefined : asEntered(sheet.typed[cell]);
    return (
      this.shown[`${sheet.name}!${cell}`] ?? selected[row - origin.row]?.[column - origin.column] ?? constant ?? ""
    );
  }

  private usedRange() {
    const { at, values } = this.selection;
    return values.length ? this.range(this.sheets[0], area(at, values.length, values[0].length)) : null;
  }
}

/** Excel drops the apostrophe that marks a text. */
export function asEntered(typed: unknown): unknown {
  return typeof typed === "string" ? typed.replace(/^'/, "") : typed;
}

function asDisplayed(value, format): string {
  if (format === "yyyy-mm-dd") return new Date(Date.UTC(1899, 11, 30 + value)).toISOString().slice(0, 10);
  const digits = /\.(0+)/.exec(format)?.[1].length;
  const style = String(format).endsWith("%") ? "percent" : "decimal";
  return value.toLocaleString("es-MX", { style, minimumFractionDigits: digits, maximumFractionDigits: digits });
}
