import { parseDate, type DateOrder } from "../../../src/input/dates";
import { parseNumber, parseScaledRate } from "../../../src/input/numbers";
import { optionEntries } from "../../../src/input/options";
import { parseAmountText } from "../../../src/input/trades/amountText";
import { shiftDecimal } from "../../../src/math/shiftDecimal";
import type { Day } from "../../../src/time/day";
import { NUMBER_FORMATS, type Field } from "../../sheets/plan";
import type { Language } from "../../text";
import { rateCell } from "../../views/data/columns";
import type { CellValue, Formula } from "../../workbook";

// What the user typed, as a cell should hold it. Text that does not read stays text, for the function to refuse.

export function amountEntry(text: string): CellValue {
  const worded = parseAmountText(text);
  const isPlain = worded?.places !== undefined && !worded.currency;
  return parseNumber(text) ?? (isPlain ? shiftDecimal(worded.figure, worded.places) : text.trim());
}

/** No rate that is typed bare is 100% or more, so `7.5` and `7,5` are in percent. */
export function rateEntry(text: string): CellValue {
  const bare = parseNumber(text);
  const rate =
    parseScaledRate(text) ?? (bare !== undefined && Math.abs(bare) >= 1 ? parseScaledRate(`${text}%`) : undefined);
  return rate === undefined ? (bare ?? text.trim()) : rateCell(rate);
}

/** For a field that is labelled in percent: a bare figure is taken so, whatever its size. */
export const inPercent = (text: string): string => (parseNumber(text) === undefined ? text : `${text.trim()}%`);

/** Spanish puts the day first. In English it is the browser's region that tells. */
function dateOrderIn(language: Language): DateOrder {
  if (language === "es") return "day-first";
  const parts = new Intl.DateTimeFormat().formatToParts().map(({ type }) => type);
  return parts.indexOf("day") < parts.indexOf("month") ? "day-first" : "month-first";
}

export function typedDate(text: string, language: Language): Day | undefined {
  const either = parseDate(text);
  const date = either === "ambiguous" ? parseDate(text, dateOrderIn(language)) : either;
  return typeof date === "number" ? date : undefined;
}

/** A date as its serial number; a term or `spot` as it is. */
export function termEntry(text: string, language: Language): CellValue {
  return typedDate(text, language) ?? text.trim();
}

/** A row of a range of options: its label is a name that the option goes by. */
export interface Option extends Field {
  readonly entry: CellValue;
  /** On a sheet, the formula that gives it. */
  readonly source?: Formula;
}

/** No row if the text is blank. */
export function option(label: string, text: string): Option[] {
  const [number, percent] = [parseNumber(text), text.includes("%") ? parseScaledRate(text) : undefined];
  // An option such as a confidence or a share runs up to 100%, as a volatility does.
  if (percent !== undefined) return [{ label, entry: rateCell(percent, "volatility"), numberFormat: "0.00%" }];
  if (number === undefined) return text.trim() ? [{ label, entry: text.trim() }] : [];
  return [{ label, entry: number, numberFormat: Number.isInteger(number) ? NUMBER_FORMATS.whole : undefined }];
}

/** From text such as `USDMXN=17.5; currency=USD`. A name with no value keeps its row, for the function to refuse. */
export function optionsIn(text: string): Option[] {
  return optionEntries([[text]]).map(
    ([name, [value]]) => option(String(name), String(value))[0] ?? { label: String(name), entry: "" },
  );
}

export function optionCells(options: readonly Option[]): CellValue[][] | undefined {
  return options.length ? options.map(({ label, entry }) => [label, entry]) : undefined;
}
