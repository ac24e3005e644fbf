import { isDateIn, type Kind, type ReadColumn, type Reading } from "../../../src/files/reading";
import { LARGEST_DECIMAL, LOWEST_DECIMAL, type RateKind } from "../../../src/input/columns/scale";
import { iso } from "../../../src/time/day";
import { COLUMN_TITLES } from "../../components/columns/text";
import { formatMoney, formatNumber, formatRate } from "../../format";
import { NUMBER_FORMATS } from "../../sheets/plan";
import { nameIn, type Language } from "../../text";
import type { CellValue } from "../../workbook";

export const CURVE_KINDS: readonly Kind[] = ["quotes", "zeros", "bonds", "points", "basis"];

/** A missing figure of a series. Excel may hand over a blank cell as 0. */
export const GAP = "N/E";
const MOST_DECIMALS = 6;

export const columnTitle = (name: string, language: Language): string => nameIn(COLUMN_TITLES, name, language);

/** As many as the column's figures have. */
function decimalsIn(rows: Reading["rows"], at: number): number {
  const most = rows.reduce((count, row) => Math.max(count, String(row[at]).split(".")[1]?.length ?? 0), 0);
  return Math.min(most, MOST_DECIMALS);
}

export function textFormatter(column: ReadColumn, rows: Reading["rows"], at: number): (value: CellValue) => string {
  const decimals = column.type === "number" ? decimalsIn(rows, at) : 0;
  return (value) => {
    if (isDateIn(column, value)) return iso(value);
    if (typeof value !== "number" || column.type === "text") return String(value);
    return column.type === "rate"
      ? formatRate(value)
      : column.type === "amount"
        ? formatMoney(value)
        : formatNumber(value, decimals);
  };
}

export function numberFormatOf(column: ReadColumn, rows: Reading["rows"], at: number): string | undefined {
  const { type } = column;
  if (type === "number") return `#,##0.${"0".repeat(decimalsIn(rows, at))}`.replace(/\.$/, "");
  if (type === "term") return rows.some((row) => isDateIn(column, row[at])) ? NUMBER_FORMATS.date : undefined;
  return { date: NUMBER_FORMATS.date, rate: NUMBER_FORMATS.rate, amount: NUMBER_FORMATS.money, text: undefined }[type];
}

/** A bare 0 would read as a blank cell, and the scale of a large figure would be in doubt, so those go on a sheet as text. */
export function rateCell(rate: CellValue, kind: RateKind = "rate"): CellValue {
  const isPlain = typeof rate !== "number" || (rate > LOWEST_DECIMAL && rate < LARGEST_DECIMAL[kind].plain);
  return isPlain && rate !== 0 ? rate : `${Number((Number(rate) * 100).toPrecision(15))}%`;
}

export function columnCell({ name, type }: ReadColumn, value: CellValue): CellValue {
  return type === "rate" ? rateCell(value, name === "spread" ? "basis" : "rate") : value;
}
