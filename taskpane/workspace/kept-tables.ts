import type { Table } from "../components/study/tables";
import { STUDY_TEXT } from "../components/study/text";
import { absolute, area } from "../sheets/address";
import { freeDefinedName, freeSheetName } from "../sheets/names";
import { cell, sheetPlan } from "../sheets/plan";
import { parseReference, withSheet } from "../sheets/reference";
import { inLanguage, translator, type Language, type Phrase } from "../text";
import { CURVE_COLUMN_WIDTHS } from "../views/curve/formats";
import type { RangeFormat, SheetPlan, Workbook } from "../workbook";
import { currentWorkspace, workspaceStore } from "./choices";
import { DatedTable } from "./dated-table";
import { fixedExtent, growingName } from "./growth";
import { WORKSPACE_TEXT } from "./text";

interface KeptLayout {
  readonly name: Phrase;
  readonly title: Phrase;
  readonly header: string[];
  readonly widths: readonly number[];
}

/** The tables that the daily update adds to, each on a sheet of its own. */
export const KEPT_TABLES = {
  fixings: { name: STUDY_TEXT.fixingsName, title: STUDY_TEXT.fixings, header: ["date"], widths: [96, 96, 96, 96] },
  history: {
    name: STUDY_TEXT.historyName,
    title: ["Quotes of each date", "Cotizaciones de cada fecha"],
    header: ["date"],
    widths: new Array<number>(60).fill(104),
  },
  archive: {
    name: ["PastCurves", "Curvas_anteriores"],
    title: ["Curves of earlier dates", "Curvas de fechas anteriores"],
    header: ["date", "curves", "", "", "", "", ""],
    widths: [96, ...CURVE_COLUMN_WIDTHS],
  },
  exchangeRates: {
    name: ["ExchangeRates", "Tipos_de_cambio"],
    title: ["Exchange rates", "Tipos de cambio"],
    header: ["pair", "rate"],
    widths: [96, 96],
  },
} satisfies Record<string, KeptLayout>;

export type KeptTable = keyof typeof KEPT_TABLES;

const TOP = "A4";

interface KeptSheet {
  readonly name: string;
  readonly sheet: string;
  readonly cells: Table;
  readonly formats?: (at: string) => RangeFormat[];
  readonly note?: string;
}

export function keptSheet(
  choice: KeptTable,
  { name, sheet, cells, formats, note }: KeptSheet,
  language: Language,
): SheetPlan {
  const { title, widths } = KEPT_TABLES[choice];
  const columns = cells[0].length;
  return sheetPlan(
    sheet,
    widths,
    cell("A1", inLanguage(title, language), { style: "title" }),
    cell("A2", [note, translator(WORKSPACE_TEXT, language)("keptNote", { name })].filter(Boolean).join(" "), {
      style: "note",
    }),
    {
      blocks: [{ at: TOP, cells }],
      formats: [{ range: area(TOP, 1, columns), style: "header", align: "right" }, ...(formats?.(TOP) ?? [])],
      names: [{ name, refersTo: absolute(area(TOP, cells.length, columns)) }],
    },
  );
}

/** The reference of one of them, which from here on is a name or an Excel table. A workbook that lacks it gains its sheet. */
export async function keptTable(workbook: Workbook, choice: KeptTable, language: Language): Promise<string> {
  const { growing, [choice]: chosen } = await currentWorkspace(workbook);
  const { name: word, header } = KEPT_TABLES[choice];
  const given = parseReference(chosen);
  if (given && given.kind !== "cells") return chosen.trim();
  let name: string;
  if (given) name = await growingName(workbook, (await fixedExtent(workbook, chosen))!, inLanguage(word, language));
  else {
    const taken = await workbook.takenNames();
    const shown = await workbook.activeCell();
    name = freeDefinedName(inLanguage(word, language), taken.names);
    await workbook.insertSheet(
      keptSheet(choice, { name, sheet: freeSheetName(name, taken.sheets), cells: [header] }, language),
    );
    await workbook.show(withSheet(shown.sheet, shown.address));
  }
  await workspaceStore(workbook).update({ [choice]: name, growing: [...new Set([...growing, name])] });
  return name;
}

export async function keptDatedTable(
  workbook: Workbook,
  choice: "fixings" | "history",
  language: Language,
): Promise<DatedTable> {
  const reference = await keptTable(workbook, choice, language);
  return new DatedTable((await workbook.readRange(reference)).values, reference, translator(WORKSPACE_TEXT, language));
}
