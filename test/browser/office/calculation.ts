import { cellAt, cornersOf, offset } from "../../../taskpane/sheets/address";
import { parseCall } from "../../../taskpane/sheets/formula";
import { parseReference } from "../../../taskpane/sheets/reference";
import { errorCell, type StandInExcel } from "./host";
import { asEntered, type ModelSheet } from "./workbook-model";

const isFormula = (typed: unknown) => typeof typed === "string" && typed.startsWith("=");

/**
 * Calculates the formulas that the self-test writes. As in Excel, each call goes through office.js, its cell shows
 * #BUSY! until the answer comes, and a table takes in a row that is entered under it.
 */
export class CalculationEngine {
  /** What becomes of a call: the host may alter it, or never answer. */
  intercept = (_name: string, _args: unknown[], call: () => Promise<unknown[][]>) => call();
  private results = new Map<string, Promise<unknown[][]>>();
  private shown = new Map<string, unknown>();
  private isOutdated = false;

  constructor(private readonly excel: StandInExcel) {}

  edited(sheet: ModelSheet, range: string): void {
    const { first, last } = cornersOf(range);
    for (const table of this.excel.workbook.tables.filter((each) => each.sheet === sheet.name)) {
      const corners = cornersOf(table.range);
      if (first.row === corners.last.row + 1)
        table.range = `${cellAt(corners.first)}:${cellAt({ ...corners.last, row: last.row })}`;
    }
    this.isOutdated = true;
  }

  valueAt(sheet: ModelSheet, cell: string): unknown {
    if (this.isOutdated) {
      [this.results, this.shown, this.isOutdated] = [new Map(), new Map(), false];
      for (const at of Object.keys(sheet.typed)) if (isFormula(sheet.typed[at])) void this.resultAt(sheet, at);
    }
    return this.shown.get(cell) ?? (isFormula(sheet.typed[cell]) ? "#BUSY!" : undefined);
  }

  private resultAt(sheet: ModelSheet, cell: string): Promise<unknown[][]> {
    const { results, shown } = this;
    const spill = (rows) => {
      rows.forEach((cells, row) => cells.forEach((value, at) => shown.set(offset(cell, row, at), value.code ?? value)));
      return rows;
    };
    if (!results.has(cell)) results.set(cell, this.evaluate(sheet, sheet.typed[cell] as string).then(spill));
    return results.get(cell);
  }

  private async evaluate(sheet: ModelSheet, formula: string): Promise<unknown[][]> {
    if (formula === "=1/0") return [[errorCell("#DIV/0!")]];
    const { name, args } = parseCall(formula);
    if (name === "DATE") return [[this.excel.workbook.root().Functions.Date(+args[0], +args[1], +args[2]).Value]];
    if (name === "ISERROR") {
      await Promise.resolve();
      await Promise.all([...this.results].flatMap(([at, result]) => (sheet.typed[at] === formula ? [] : result)));
      return [[String(this.shown.get(args[0])).startsWith("#")]];
    }
    const values = await Promise.all(args.map((text) => (text ? this.cellsOf(sheet, text) : null)));
    return this.intercept(name, values, async () => {
      const { value, error } = await this.excel.call(name, ...values);
      return error ? [[errorCell(error)]] : Array.isArray(value) ? value : [[value]];
    });
  }

  private async cellsOf(sheet: ModelSheet, text: string): Promise<unknown[][]> {
    const { names, tables } = this.excel.workbook;
    const reference = parseReference(text);
    if (reference.kind === "name") return this.cellsOf(sheet, names[reference.name]);
    if (reference.kind === "table")
      return this.cellsOf(sheet, tables.find(({ Name }) => Name === reference.name).range);
    if (reference.kind === "spill") return this.resultAt(sheet, reference.range);
    const { first, last } = cornersOf(reference.range);
    const rows = [];
    for (let row = first.row; row <= last.row; row++) {
      rows.push([]);
      for (let column = first.column; column <= last.column; column++) {
        const cell = cellAt({ row, column });
        const typed = sheet.typed[cell];
        const value = isFormula(typed) ? (await this.resultAt(sheet, cell))[0][0] : asEntered(typed);
        // One of the forms in which a blank arrives.
        rows.at(-1).push(value === "" ? null : (value ?? this.shown.get(cell) ?? null));
      }
    }
    return rows;
  }
}
