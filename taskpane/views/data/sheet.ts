import type { Kind, Reading } from "../../../src/files/reading";
import { say } from "../../../src/messages";
import { absolute, area, offset } from "../../sheets/address";
import { isDefinedName } from "../../sheets/names";
import { cell, heading, join, sheetPlan, table } from "../../sheets/plan";
import { inLanguage, translator, type Language } from "../../text";
import type { CellValue, SheetPlan } from "../../workbook";
import { columnCell, GAP, numberFormatOf } from "./columns";
import { remarksOn } from "./summary";
import { DATA_TEXT, DEFAULT_NAMES } from "./text";

const TABLE_AT = "A5";

const WIDTHS = { date: 100, term: 100, rate: 90, amount: 140, number: 100, text: 110 };
const PIXELS_PER_LETTER = 8;
const WIDEST = 260;
const SKIPPED_WIDTHS = [100, 60, 380, 420];

/** Such as `Fixings`, `TIIE28_Fixings` or `UDI`. */
export function defaultNameOf({ kind, columns }: Reading, language: Language): string {
  const word = inLanguage(DEFAULT_NAMES[kind], language);
  const series = columns.length === 2 && /^[A-Z][A-Z\d]+$/.test(columns[1].name) ? columns[1].name : undefined;
  if (!series) return word;
  if (kind === "levels" && isDefinedName(series)) return series;
  return language === "es" ? `${word}_${series}` : `${series}_${word}`;
}

const SERIES: readonly Kind[] = ["fixings", "levels", "history", "series"];

/** The rows as the functions take them.  */
function sheetCells({ kind, columns, rows }: Pick<Reading, "kind" | "columns" | "rows">): CellValue[][] {
  const isSeries = SERIES.includes(kind);
  return rows.map((row) => row.map((value, at) => (value === "" && isSeries ? GAP : columnCell(columns[at], value))));
}

export interface DataSheet {
  readonly reading: Reading;
  readonly source: string;
  readonly sheet: string;
  readonly name: string;
}

/**
 * The table under its name, and beside it the rows that were skipped, for whoever audits it. Unread trades and payments
 * stay in it, so that a total fails until they are mended or cleared.
 */
export function dataPlan({ reading, source, sheet, name }: DataSheet, language: Language): SheetPlan {
  const t = translator(DATA_TEXT, language);
  const { kind, currency, skipped, toMend = [] } = reading;
  const { columns, rows: read } = reading.own ?? reading;
  const rows = [...toMend, ...read];
  const widths = columns.map(({ name, type }, at) => {
    const letters = rows.reduce(
      (most, row) => Math.max(most, type === "text" || typeof row[at] === "string" ? String(row[at]).length : 0),
      name.length,
    );
    return Math.min(WIDEST, Math.max(WIDTHS[type], PIXELS_PER_LETTER * letters + 16));
  });
  const titles = columns.map((column, at) => ({
    title: column.type === "amount" && currency && !reading.own ? `${column.name} (${currency})` : column.name,
    numberFormat: numberFormatOf(column, read, at),
    input: true,
  }));
  const skippedAt = offset(TABLE_AT, 0, columns.length + 1);
  const skippedTable = join(
    heading(skippedAt, t("skippedIn", { source }), SKIPPED_WIDTHS.length - 1),
    table(
      offset(skippedAt, 1),
      [{ title: t("row") }, { title: t("content") }, { title: t("reason") }],
      skipped.map(({ row, content, reason }) => [row, content, reason]),
    ),
    { formats: [{ range: area(offset(skippedAt, 2), Math.max(1, skipped.length), 3), style: "note" }] },
  );
  return sheetPlan(
    sheet,
    skipped.length > 0 ? [...widths, ...SKIPPED_WIDTHS] : widths,
    cell("A1", say(`${kind}Kind`), { style: "title" }),
    cell("A2", t("sheetNote", { source, name }), { style: "note" }),
    cell("A3", remarksOn(reading, language).join(" "), { style: "note" }),
    table(TABLE_AT, titles, sheetCells({ kind, columns, rows })),
    skipped.length > 0 ? skippedTable : {},
    { names: [{ name, refersTo: absolute(area(TABLE_AT, rows.length + 1, columns.length)), grows: true }] },
  );
}
