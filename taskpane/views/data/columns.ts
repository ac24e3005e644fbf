import { isDateIn, type ReadColumn, type Reading } from "../../../src/files/reading";
import { iso } from "../../../src/time/day";
import { formatMoney, formatNumber, formatRate } from "../../format";
import { NUMBER_FORMATS } from "../../sheets/plan";
import { inLanguage, type Language } from "../../text";
import type { CellValue } from "../../workbook";
import { COLUMN_TITLES } from "./text";

const MOST_DECIMALS = 6;

export function columnTitle(name: string, language: Language): string {
  return Object.hasOwn(COLUMN_TITLES, name)
    ? inLanguage(COLUMN_TITLES[name as keyof typeof COLUMN_TITLES], language)
    : name;
}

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

export function numberFormatOf({ type }: ReadColumn, rows: Reading["rows"], at: number): string | undefined {
  if (type === "number") return `#,##0.${"0".repeat(decimalsIn(rows, at))}`.replace(/\.$/, "");
  if (type === "term") return rows.some((row) => typeof row[at] === "number") ? NUMBER_FORMATS.date : undefined;
  return { date: NUMBER_FORMATS.date, rate: NUMBER_FORMATS.rate, amount: NUMBER_FORMATS.money, text: undefined }[type];
}

/** A bare 0 would read as a blank cell, and a number above 1 as percent, so those rates go on a sheet as text. */
export function rateCell(rate: CellValue): CellValue {
  if (typeof rate !== "number" || (rate !== 0 && Math.abs(rate) <= 1)) return rate;
  return `${Number((rate * 100).toPrecision(15))}%`;
}
