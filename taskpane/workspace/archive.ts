import type { Day } from "../../src/time/day";
import { optionsIn } from "../components/study/entries";
import type { Table } from "../components/study/tables";
import { area, offset } from "../sheets/address";
import { NUMBER_FORMATS } from "../sheets/plan";
import { withSheet } from "../sheets/reference";
import { translator, type Language } from "../text";
import { curveFormats } from "../views/curve/formats";
import type { RangeFormat, Workbook, WorkbookEdit } from "../workbook";
import { extentOfReference, joinEdits, NO_EDIT, resize, writeTo } from "./edits";
import { fixedExtent, rangeOf, type Extent } from "./growth";
import { ratesIn, type Rates } from "./history";
import { keptTable } from "./kept-tables";
import { WORKSPACE_TEXT } from "./text";

// Format 1. A date's first row holds the date and its exchange rates as text. Its curve tables follow, from the second column.

export interface PastMarket {
  readonly date: Day;
  readonly curves: Table;
  readonly rates: Rates;
}

export function archiveBlock({ date, curves, rates }: PastMarket) {
  const first = [date, rates.map(([pair, rate]) => `${pair}=${rate}`).join("; "), ...curves[0].slice(1).map(() => "")];
  return {
    cells: [first, ...curves.map((row) => ["", ...row])],
    formats: (at: string): RangeFormat[] => [
      { range: area(at, 1, first.length), style: "header", align: "left" },
      { range: at, numberFormat: NUMBER_FORMATS.date },
      ...curveFormats(offset(at, 1, 1), curves, 0),
    ],
  };
}

/** Where each date's rows lie. Of two entries for one date, the later counts. */
async function entriesOf(
  workbook: Pick<Workbook, "readRange" | "definedNames">,
  archive: string,
): Promise<Map<Day, Extent>> {
  const whole = await fixedExtent(workbook, archive);
  if (!whole) return new Map();
  const { values } = await workbook.readRange(withSheet(whole.sheet, area(whole.top, whole.rows)));
  const starts = values.flatMap(([date], row) => (typeof date === "number" ? [{ date, row }] : []));
  return new Map(
    starts.map(({ date, row }, at) => [
      date,
      { ...whole, top: offset(whole.top, row), rows: (starts[at + 1]?.row ?? whole.rows) - row },
    ]),
  );
}

/** The latest first. */
export async function archivedDates(
  workbook: Pick<Workbook, "readRange" | "definedNames">,
  archive: string,
): Promise<Day[]> {
  return [...(await entriesOf(workbook, archive)).keys()].sort((a, b) => b - a);
}

export async function readArchived(
  workbook: Pick<Workbook, "readRange" | "definedNames">,
  archive: string,
  date: Day,
): Promise<PastMarket | undefined> {
  const extent = (await entriesOf(workbook, archive)).get(date);
  if (!extent) return undefined;
  const [[, rates], ...rows] = (await workbook.readRange(withSheet(extent.sheet, rangeOf(extent)))).values;
  return { date, rates: ratesIn(optionsIn(String(rates))), curves: rows.map((row) => row.slice(1)) };
}

/** The edit that keeps a date's curves, unless the workbook has those very curves already. */
export async function archiveEdit(workbook: Workbook, market: PastMarket, language: Language): Promise<WorkbookEdit> {
  const reference = await keptTable(workbook, "archive", language);
  const kept = await readArchived(workbook, reference, market.date);
  const checksOf = ({ curves, rates }: PastMarket) => String([curves.filter(([label]) => label === "check"), rates]);
  if (kept && checksOf(kept) === checksOf(market)) return NO_EDIT;
  const extent = (await fixedExtent(workbook, reference)) ?? (await extentOfReference(workbook, reference));
  const { cells, formats } = archiveBlock(market);
  const at = offset(extent.top, extent.rows);
  const size = { ...extent, rows: extent.rows + cells.length };
  return joinEdits(
    writeTo(extent.sheet, at, cells, formats(at)),
    await resize(workbook, reference, extent, size, translator(WORKSPACE_TEXT, language)),
  );
}
