import { labelIn } from "../../src/output/labels";
import type { Table } from "../components/study/tables";
import { absolute, area, offset } from "../sheets/address";
import { cell, heading, table, tableFormats, type Column, type Part } from "../sheets/plan";
import type { Language } from "../text";
import { CURVE_COLUMN_WIDTHS, curveFormats } from "../views/curve/formats";
import type { Block, Formula } from "../workbook";
import type { ColumnLook } from "./looks";

/** In pixels. */
const GAP_WIDTH = 20;
const COLUMN_WIDTH = 104;
const LETTER_WIDTH = 7.5;
/** A spill that grows keeps its number formats for so many more rows. */
export const SPARE_ROWS = 400;

/** A table of the report, whose header is at `at`. */
export class Band {
  constructor(
    readonly at: string,
    readonly titles: readonly string[],
    readonly rowCount: number,
    private readonly spills = false,
  ) {}

  /** The whole table, however a spill grows. */
  get whole(): string {
    return this.spills ? `${absolute(this.at)}#` : this.range;
  }

  /** Today's rows, with the header. */
  get range(): string {
    return absolute(area(this.at, this.rowCount + 1, this.titles.length));
  }

  /** Today's cells under a title. */
  column(title: string): string {
    return area(this.cell(title, 0), this.rowCount);
  }

  /** A column with its title, however a spill grows. */
  wholeColumn(title: string): string {
    return `INDEX(${this.whole},0,${this.positionOf(title) + 1})`;
  }

  /** The total of a column. */
  sum(title: string): string {
    return `SUM(${this.wholeColumn(title)})`;
  }

  cell(title: string, row: number): string {
    return offset(this.at, row + 1, this.positionOf(title));
  }

  private positionOf(title: string): number {
    if (!this.titles.includes(title)) throw new RangeError(`The table at ${this.at} has no column ${title}`);
    return this.titles.indexOf(title);
  }
}

/** Tables side by side, each in columns of its own, so that no spill can grow into another. */
export class Bands {
  readonly parts: Part[] = [];
  /** In pixels, from column A. */
  readonly widths: number[];

  /** `top` is in column A, and `widths` are those of the columns to leave free. */
  constructor(
    private readonly top: string,
    widths: readonly number[],
    private readonly language: Language,
  ) {
    this.widths = [...widths, GAP_WIDTH];
  }

  /** A function's table, which today is `preview` with the default labels. `looks` goes by them. */
  spill(title: string, source: Formula, preview: Table, looks: Readonly<Record<string, ColumnLook>>): Band {
    const labels = preview[0].map(String);
    const columns = labels.map((label) => {
      const { width = COLUMN_WIDTH, ...look } = looks[label] ?? {};
      return {
        title: label,
        ...look,
        width: Math.max(width, Math.ceil(12 + LETTER_WIDTH * labelIn(this.language, label).length)),
      };
    });
    const at = this.band(title, columns);
    this.parts.push(cell(at, source), { formats: tableFormats(at, columns, preview.length - 1 + SPARE_ROWS) });
    return new Band(at, labels, preview.length - 1, true);
  }

  /** A table of values or formulas, which may refer to its own cells. */
  table(
    title: string,
    columns: readonly (Column & ColumnLook)[],
    rowCount: number,
    rowAt: (row: number, band: Band) => Block["cells"][number],
  ): Band {
    const titles = columns.map((column) => column.title);
    const band = new Band(this.band(title, columns), titles, rowCount);
    const rows = Array.from({ length: rowCount }, (_, row) => rowAt(row, band));
    this.parts.push(table(band.at, columns, rows));
    return band;
  }

  /** A table of inputs, with its header. */
  values(title: string, [header, ...rows]: Table, looks: Readonly<Record<string, ColumnLook>>): Band {
    const columns = header.map((label) => ({ title: String(label), input: true, ...looks[String(label)] }));
    return this.table(title, columns, rows.length, (row) => rows[row]);
  }

  /** A curve's table, from its formula or as values. Returns how to refer to it. */
  curve(title: string, preview: Table, source?: Formula): string {
    const at = this.band(
      title,
      CURVE_COLUMN_WIDTHS.map((width) => ({ width })),
    );
    this.parts.push({ blocks: [{ at, cells: source ? [[source]] : preview }], formats: curveFormats(at, preview) });
    return source ? `${absolute(at)}#` : absolute(area(at, preview.length, preview[0].length));
  }

  /** Takes the next free columns, and returns the cell under their heading. */
  band(title: string, columns: readonly ColumnLook[]): string {
    const at = offset(this.top, 0, this.widths.length);
    this.widths.push(...columns.map(({ width }) => width ?? COLUMN_WIDTH), GAP_WIDTH);
    this.parts.push(heading(at, title, columns.length));
    return offset(at, 1);
  }
}
