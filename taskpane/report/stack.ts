import { keyOf } from "../../src/text/keys";
import type { Option } from "../components/study/entries";
import type { Input } from "../components/study/job";
import type { Table } from "../components/study/tables";
import { absolute, area, offset } from "../sheets/address";
import { cell, expression, fields, heading, type Entry, type Part } from "../sheets/plan";
import { nameIn, type Language } from "../text";
import type { Formula, RangeFormat } from "../workbook";
import { OPTION_TITLES, OPTION_VALUES } from "./text";

/** Options on a sheet, as rows of a name and a value. */
export interface OptionRows {
  /** The range of the first so many; of all by default. Undefined if there are none. */
  range(count?: number): string | undefined;
  /** The same options as formulas that follow these cells, for another range. */
  readonly linked: readonly Option[];
}

/** Options whose values are words of ours. */
const WORDED = ["target", "side", "by", "markside", "gaps", "method", "metodo"];

/** Labels and values, one under another. */
export class Stack {
  readonly parts: Part[] = [];
  /** The first free cell. */
  next: string;

  constructor(
    private readonly top: string,
    private readonly language: Language,
    private readonly columns = 2,
  ) {
    this.next = top;
  }

  heading(text: string): void {
    if (this.next !== this.top) this.take(1);
    this.parts.push(heading(this.take(1), text, this.columns));
  }

  /** Returns the value's address. */
  field(label: string, entry: Entry, numberFormat?: string): string {
    const at = this.take(1);
    this.parts.push(fields(at, [{ label, entry, numberFormat }]));
    return absolute(offset(at, 0, 1));
  }

  /** A formula's argument for an input: its range, or a cell that holds its typed value. */
  input(label: string, { cells, reference }: Input, numberFormat?: string): string {
    return reference ?? this.field(label, cells[0][0], numberFormat);
  }

  options(options: readonly Option[]): OptionRows {
    const at = this.take(options.length);
    const rows = options.map(({ label, entry, source, numberFormat }) => ({
      label: nameIn(OPTION_TITLES, label, this.language),
      entry:
        source ??
        (typeof entry === "string" && WORDED.includes(keyOf(label))
          ? nameIn(OPTION_VALUES, entry, this.language)
          : entry),
      numberFormat,
    }));
    if (rows.length) this.parts.push(fields(at, rows));
    return {
      range: (count = rows.length) => (count ? absolute(area(at, count, 2)) : undefined),
      linked: options.map((option, row) => ({ ...option, source: expression(absolute(offset(at, row, 1))) })),
    };
  }

  /** Spills names and values, and returns a function that gives a value's address by its default label. */
  figures(source: Formula, preview: Table, formats: Readonly<Record<string, string>>): (label: string) => string {
    const at = this.take(preview.length);
    const looks = preview.map(([label], row): RangeFormat => {
      const range = area(offset(at, row, 1), 1, preview[0].length - 1);
      if (label === "note") return { range, style: "note", align: "left" };
      if (label === "measure") return { range, style: "header", align: "right" };
      return { range, style: "result", align: "right", numberFormat: formats[String(label)] };
    });
    this.parts.push(cell(at, source), { formats: looks });
    const rowOf = (label: string) => preview.findIndex(([name]) => name === label);
    return (label) => absolute(offset(at, rowOf(label), 1));
  }

  /** Returns the first of the rows. */
  take(rows: number): string {
    const at = this.next;
    this.next = offset(at, rows);
    return at;
  }
}
