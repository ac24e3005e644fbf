import type { Block, CellValue, Formula, RangeFormat, SheetPlan } from "../workbook";
import { area, offset } from "./address";

export const NUMBER_FORMATS = {
  date: "yyyy-mm-dd",
  rate: "0.0000%",
  factor: "0.00000000",
  money: "#,##0.00",
  whole: "#,##0",
  decimal: "0.0000",
  exchangeRate: "0.0000##",
} as const;

/** A piece of a sheet. `sheetPlan` joins the pieces. */
export type Part = Partial<Pick<SheetPlan, "blocks" | "formats" | "names" | "charts">>;

export type Entry = CellValue | Formula;

export function join(...parts: readonly Part[]): Required<Part> {
  return {
    blocks: parts.flatMap((part) => part.blocks ?? []),
    formats: parts.flatMap((part) => part.formats ?? []),
    names: parts.flatMap((part) => part.names ?? []),
    charts: parts.flatMap((part) => part.charts ?? []),
  };
}

export function sheetPlan(name: string, columnWidths: readonly number[], ...parts: readonly Part[]): SheetPlan {
  return { name, columnWidths, ...join(...parts) };
}

/**
 * `=NAME(a,b)`, without its trailing blank arguments. The arguments are formula text: pass a user's text through
 * `quoted`, or put it in a cell.
 */
export function call(name: string, ...args: readonly (string | undefined)[]): Formula {
  const given = args.map((argument) => argument ?? "");
  while (given[given.length - 1] === "") given.pop();
  return { formula: `=${name}(${given.join(",")})` };
}

export const expression = (text: string): Formula => ({ formula: `=${text}` });

export function quoted(text: string): string {
  return `"${text.replace(/"/g, '""')}"`;
}

export function cell(at: string, entry: Entry, format?: Omit<RangeFormat, "range">): Part {
  return { blocks: [{ at, cells: [[entry]] }], formats: format ? [{ range: at, ...format }] : [] };
}

export function heading(at: string, text: string, columns: number): Part {
  return { ...cell(at, text), formats: [{ range: area(at, 1, columns), style: "heading" }] };
}

export interface Field {
  readonly label: string;
  readonly entry: Entry;
  readonly numberFormat?: string;
}

/** A label and a value on each row. Constants are styled as inputs, and formulas as results. */
export function fields(at: string, rows: readonly Field[]): Part {
  return {
    blocks: [{ at, cells: rows.map(({ label, entry }) => [label, entry]) }],
    formats: rows.map(({ entry, numberFormat }, row) => ({
      range: offset(at, row, 1),
      style: typeof entry === "object" ? "result" : "input",
      align: "right",
      numberFormat,
    })),
  };
}

export interface Column {
  readonly title: string;
  /** A column with a format holds numbers, and is aligned right. */
  readonly numberFormat?: string;
  readonly input?: boolean;
}

/** Formats for a header at `at` and so many rows under it, whether typed or spilled. */
export function tableFormats(at: string, columns: readonly Column[], rowCount: number): RangeFormat[] {
  return columns.flatMap(({ numberFormat, input }, column): RangeFormat[] => {
    const align = numberFormat ? "right" : "left";
    const header: RangeFormat = { range: offset(at, 0, column), style: "header", align };
    if (rowCount === 0) return [header];
    return [
      header,
      { range: area(offset(at, 1, column), rowCount), style: input ? "input" : undefined, align, numberFormat },
    ];
  });
}

export function table(at: string, columns: readonly Column[], rows: Block["cells"]): Part {
  return {
    blocks: [{ at, cells: [columns.map(({ title }) => title), ...rows] }],
    formats: tableFormats(at, columns, rows.length),
  };
}
