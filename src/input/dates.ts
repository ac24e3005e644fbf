import { fail, isSpanish, shown } from "../messages";
import { checkDay, dayOf, daysInMonth, FIRST_DAY, type Day } from "../time/day";
import { filled, type Cell } from "./cells";

const MONTH_NAMES = [
  "january enero",
  "february febrero",
  "march marzo",
  "april abril",
  "may mayo",
  "june junio",
  "july julio",
  "august agosto",
  "september septiembre setiembre",
  "october octubre",
  "november noviembre",
  "december diciembre",
].map((names) => names.split(" "));

const TIME_OF_DAY = /[t ]\d{1,2}:\d{2}(:\d{2}(\.\d+)?)?( ?[ap]\.? ?m\.?|z)?$/;

/** Which comes first in a date such as 01/02/2026. */
export type DateOrder = "day-first" | "month-first";
/** `mixed` is a table with dates of both orders, which settles none. */
type TableOrder = DateOrder | "mixed";

export const usualOrder = (): DateOrder | undefined => (isSpanish() ? "day-first" : undefined);

function valid(year: number, month: number, day: number): Day | undefined {
  return month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month) ? dayOf(year, month, day) : undefined;
}

function monthNamed(word: string): number {
  return word.length < 3 ? 0 : MONTH_NAMES.findIndex((names) => names.some((name) => name.startsWith(word))) + 1;
}

/** Two digits mean 1970 to 2069, since maturities run decades ahead. */
function fullYear(digits: string): number {
  const year = Number(digits);
  return digits.length === 4 ? year : year + (year < 70 ? 2000 : 1900);
}

/** Undefined if the text is no date, and "ambiguous" if day and month could swap and no order is given. */
export function parseDate(text: string, order?: DateOrder): Day | "ambiguous" | undefined {
  if (text.length > 60) return undefined;
  const bare = text
    .trim()
    .toLowerCase()
    .replace(TIME_OF_DAY, "")
    .replace(/\s+del?\s+/g, " ")
    .trim();
  if (/[^a-z0-9\s/.,-]/.test(bare)) return undefined;
  const parts = bare.match(/\d+|[a-z]+/g) ?? [];
  if (parts.length !== 3) return undefined;
  const [first, second, third] = parts;
  if (/^\d{4}$/.test(first)) return valid(Number(first), Number(second) || monthNamed(second), Number(third));
  if (!/^(\d{2}|\d{4})$/.test(third)) return undefined;
  const year = fullYear(third);
  if (monthNamed(second)) return valid(year, monthNamed(second), Number(first));
  if (monthNamed(first)) return valid(year, monthNamed(first), Number(second));
  const dayFirst = valid(year, Number(second), Number(first));
  const monthFirst = valid(year, Number(first), Number(second));
  if (order) return order === "day-first" ? dayFirst : monthFirst;
  return dayFirst && monthFirst && dayFirst !== monthFirst ? "ambiguous" : (dayFirst ?? monthFirst);
}

/** Undefined if the text is no date at all. In Spanish, the day comes first unless the date shows otherwise. */
export function dateInText(text: string): Day | undefined {
  const either = parseDate(text);
  const date = either === "ambiguous" ? parseDate(text, usualOrder()) : either;
  if (date === "ambiguous") fail("ambiguousDate", { value: shown(text) });
  return date === undefined ? undefined : checkDay(date);
}

/** A time of day is dropped, as Excel's own date functions drop it. */
export function readDate(cell: Cell): Day {
  const value = filled(cell === 0 ? null : cell);
  const serial = typeof value === "string" && /^\s*\d{5,6}\s*$/.test(value) ? Number(value) : value;
  if (typeof serial === "number" && serial >= FIRST_DAY) return checkDay(Math.floor(serial));
  return dateInText(String(value)) ?? fail("notDate", { value: shown(value) });
}

/** The order that a date such as 23/01/2012 proves for its column. Undefined if none does. */
export function provenOrder(cells: Iterable<Cell>): TableOrder | undefined {
  const proven = new Set<DateOrder>();
  for (const cell of cells) {
    if (typeof cell !== "string" || !/^\s*\d\d?\D\d\d?\D/.test(cell)) continue;
    const dayFirst = parseDate(cell, "day-first");
    if (!dayFirst !== !parseDate(cell, "month-first")) proven.add(dayFirst ? "day-first" : "month-first");
  }
  return proven.size > 1 ? "mixed" : [...proven][0];
}

/** A date as systems export one, 20260630, or in an order that its table proves. Undefined for any other cell. */
export function exportedDate(cell: Cell, order?: TableOrder): Day | undefined {
  if (typeof cell === "number" ? cell < 19_000_000 : typeof cell !== "string") return undefined;
  const date = parseDate(
    String(cell).replace(/^((?:19|20|21)\d\d)(\d\d)(\d\d)$/, "$1-$2-$3"),
    order === "mixed" ? undefined : order,
  );
  if (date === "ambiguous" && order === "mixed") fail("ambiguousDate", { value: shown(cell) });
  return typeof date === "number" ? checkDay(date) : undefined;
}

/** Reads the dates of one column, in which one date settles the order of day and month for all. */
export function dateReaderFor(cells: readonly Cell[]): (cell: Cell) => Day {
  const order = provenOrder(cells);
  return (cell) => exportedDate(cell, order) ?? readDate(cell);
}
