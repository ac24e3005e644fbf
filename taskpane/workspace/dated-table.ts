import { readHeader } from "../../src/input/columns/header";
import { dateReaderFor } from "../../src/input/dates";
import { isOfDates } from "../../src/input/market/history";
import { parseNumber, parseScaledRate } from "../../src/input/numbers";
import { bareNumber } from "../../src/input/terms";
import { priceOfRate } from "../../src/market/rateFutures";
import { argMin } from "../../src/math/arrays";
import { remember } from "../../src/math/remember";
import { shiftDecimal } from "../../src/math/shiftDecimal";
import { orRefusal } from "../../src/messages";
import type { Day } from "../../src/time/day";
import type { Table } from "../components/study/tables";
import { area, offset } from "../sheets/address";
import { NUMBER_FORMATS } from "../sheets/plan";
import { GAP, rateCell } from "../views/data/columns";
import type { Block, CellValue, RangeFormat, Workbook, WorkbookEdit } from "../workbook";
import { extentOfReference, joinEdits, resize } from "./edits";
import type { WorkspaceText } from "./text";

/** Under this size, a column's figures are decimals. */
const LARGEST_DECIMAL = 0.25;
const PLACES = { decimal: 0, percent: 2, bp: 4 };

export function datedFormats(at: string, rows: number, columns: number): RangeFormat[] {
  return [
    { range: area(at, rows), numberFormat: NUMBER_FORMATS.date },
    { range: area(offset(at, 0, 1), rows, columns - 1), numberFormat: NUMBER_FORMATS.rate, align: "right" },
  ];
}

/** A table with a row for each date, such as fixings or a history, and the changes to make to it. */
export class DatedTable {
  readonly header: string[];
  readonly datesAt: number;
  private readonly rows: Table;
  private readonly rowOf = new Map<Day, number>();
  /** By column, the format of the cells that are added. */
  private readonly formats = new Map<number, string>();
  private readonly changed: [row: number, column: number][] = [];

  constructor(
    readonly cells: Table,
    readonly reference: string,
    private readonly t: WorkspaceText,
  ) {
    if (reference.endsWith("#")) throw new Error(t("isSpill", { reference }));
    this.header = cells[0].map(String);
    this.rows = cells.slice(1).map((row) => [...row]);
    this.datesAt = this.header.findIndex(isOfDates);
    if (this.datesAt < 0) throw new Error(t("notDated", { reference }));
    const read = dateReaderFor(this.rows.map((row) => row[this.datesAt]));
    this.rows.forEach((row, at) => {
      const date = orRefusal(() => read(row[this.datesAt]));
      if (typeof date === "number") this.rowOf.set(date, at);
    });
    this.formats.set(this.datesAt, NUMBER_FORMATS.date);
  }

  addColumn(title: string): number {
    for (const row of this.rows) row.push(GAP);
    return this.header.push(title) - 1;
  }

  /** A rate as the column writes its own: in decimals, percent or basis points, or as a future's price. */
  rateAsWritten(column: number, rate: number): CellValue {
    const { scale } = readHeader(this.header[column]);
    const figures = this.figuresIn(column);
    const isDecimal = scale ? scale === "decimal" : figures.every((figure) => Math.abs(figure) < LARGEST_DECIMAL);
    this.formats.set(column, isDecimal ? NUMBER_FORMATS.rate : NUMBER_FORMATS.decimal);
    if (isDecimal || rate === 0) return rateCell(rate);
    const forms = scale
      ? [shiftDecimal(rate, PLACES[scale])]
      : [shiftDecimal(rate, 2), shiftDecimal(rate, 4), priceOfRate(rate)];
    return forms[argMin(forms.map((form) => Math.abs(form - (figures.at(-1) ?? 0))))];
  }

  set(column: number, date: Day, value: CellValue): void {
    const row = remember(
      this.rowOf,
      date,
      () => this.rows.push(this.header.map((_, at) => (at === this.datesAt ? date : GAP))) - 1,
    );
    if (isSameFigure(this.rows[row][column], value)) return;
    this.rows[row][column] = value;
    if (row < this.cells.length - 1 && column < this.cells[0].length) this.changed.push([row, column]);
  }

  async edit(workbook: Workbook): Promise<WorkbookEdit> {
    const extent = await extentOfReference(workbook, this.reference);
    const { sheet, top } = extent;
    const oldRows = this.cells.length - 1;
    const oldColumns = this.cells[0].length;
    const blocks: Block[] = this.changed.map(([row, column]) => ({
      at: offset(top, row + 1, column),
      cells: [[this.rows[row][column]]],
    }));
    const formats: RangeFormat[] = [];
    if (this.header.length > oldColumns) {
      blocks.push({
        at: offset(top, 0, oldColumns),
        cells: [this.header, ...this.rows.slice(0, oldRows)].map((row) => row.slice(oldColumns)),
      });
      formats.push({
        range: area(offset(top, 0, oldColumns), 1, this.header.length - oldColumns),
        style: "header",
        align: "right",
      });
    }
    if (this.rows.length > oldRows) blocks.push({ at: offset(top, oldRows + 1), cells: this.rows.slice(oldRows) });
    this.formats.forEach((numberFormat, column) => {
      const first = column < oldColumns ? oldRows : 0;
      if (this.rows.length > first)
        formats.push({
          range: area(offset(top, first + 1, column), this.rows.length - first),
          numberFormat,
          align: "right",
        });
    });
    const size = { rows: this.rows.length + 1, columns: this.header.length };
    return joinEdits(
      { writes: blocks.length > 0 ? [{ sheet, blocks, formats }] : [] },
      await resize(workbook, this.reference, extent, size, this.t),
    );
  }

  private figuresIn(column: number): number[] {
    return this.cells.slice(1).flatMap((row) => bareNumber(row[column]) ?? []);
  }
}

function isSameFigure(first: CellValue | undefined, second: CellValue): boolean {
  const [one, other] = [first, second].map((cell) =>
    typeof cell === "string" ? (parseScaledRate(cell) ?? parseNumber(cell)) : cell,
  );
  return (
    typeof one === "number" && typeof other === "number" && Math.abs(one - other) <= 1e-12 * Math.max(1, Math.abs(one))
  );
}
