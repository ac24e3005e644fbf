import { readHeader } from "../../../src/input/columns/header";
import { areSingleRates, indexOfHeader, openFixings } from "../../../src/input/fixingTables";
import { BASIS_POINT } from "../../../src/market/compounding";
import type { ListedIndexName } from "../../../src/market/indices";
import type { Day } from "../../../src/time/day";
import type { Table } from "../../components/study/tables";
import { formatDay, formatRate } from "../../format";
import { parseReference } from "../../sheets/reference";
import { translator, type Language } from "../../text";
import type { Workbook } from "../../workbook";
import type { Workspace } from "../../workspace/choices";
import { DatedTable } from "../../workspace/dated-table";
import { isOfCurve, type ReadFile } from "./files";
import { inBasisPoints } from "./moves";
import { UPDATE_TEXT, type UpdateText } from "./text";

/** A policy rate seldom moves more at once. */
const LARGEST_JUMP = 0.008;
/** A download of many years has its real jumps, which no running trade takes. */
const DAYS_WATCHED = 366;

interface NewSeries {
  readonly index: string;
  readonly points: readonly (readonly [Day, number])[];
}

export function fixingsIn(files: readonly ReadFile[]): NewSeries[] {
  return files
    .filter(({ reading }) => !isOfCurve(reading))
    .flatMap(({ reading, target }) =>
      reading.columns.flatMap(({ name }, at) => {
        const index = at > 0 && indexOfHeader(readHeader(target ?? name));
        const points = reading.rows.flatMap((row) =>
          typeof row[at] === "number" ? [[Number(row[0]), row[at]] as const] : [],
        );
        return index && index !== "other" && points.length > 0 ? [{ index, points }] : [];
      }),
    );
}

/** The workbook's fixings, unless they are single rates, which a table then replaces. */
export async function datedFixings(workbook: Workbook, { fixings }: Workspace): Promise<Table | undefined> {
  const cells = parseReference(fixings) && (await workbook.readRange(fixings)).values;
  return cells && !areSingleRates(cells) ? cells : undefined;
}

/** A lone column that names no index is that of a workbook's only market. */
function columnFor(table: DatedTable, index: string, markets: readonly string[], t: UpdateText): number {
  const indices = table.header.map((text) => indexOfHeader(readHeader(text)));
  if (indices.includes(index as ListedIndexName)) return indices.indexOf(index as ListedIndexName);
  if (table.header.length === 1 || indices.some(Boolean)) return table.addColumn(index);
  if (table.header.length === 2 && String(markets) === index) return 1 - table.datesAt;
  throw new Error(t("unnamedFixings", { index }));
}

/** Adds the series to the table, and says what that changes. */
export function mergeFixings(
  table: DatedTable,
  series: readonly NewSeries[],
  markets: readonly string[],
  language: Language,
) {
  const t = translator(UPDATE_TEXT, language);
  const day = (date: Day) => formatDay(date, language);
  const lines: string[] = [];
  const warnings: string[] = [];
  for (const { index, points } of series) {
    const column = columnFor(table, index, markets, t);
    const known =
      (table.cells.length > 1 && openFixings(table.cells).read(index as ListedIndexName).byDate) ||
      new Map<Day, number>();
    const added = points.filter(([date]) => !known.has(date));
    const revised = points.filter(([date, rate]) => Math.abs((known.get(date) ?? rate) - rate) > 1e-12);
    for (const [date, rate] of [...added, ...revised]) table.set(column, date, table.rateAsWritten(column, rate));

    const last = added.at(-1);
    lines.push(
      last
        ? t("fixingsAdded", { index, count: added.length, date: day(last[0]), rate: formatRate(last[1]) })
        : t("fixingsKnown", { index }),
    );
    for (const [date, rate] of revised.slice(0, 1))
      warnings.push(
        t("fixingRevised", {
          index,
          date: day(date),
          before: formatRate(known.get(date)!),
          after: formatRate(rate),
          count: revised.length,
        }),
      );
    const all = [...new Map([...known, ...points])].sort(([a], [b]) => a - b);
    const jump = all
      .map(([date, rate], at) => ({ date, move: at && rate - all[at - 1][1] }))
      .reverse()
      .find(
        ({ date, move }) =>
          !known.has(date) && date > all[all.length - 1][0] - DAYS_WATCHED && Math.abs(move) > LARGEST_JUMP,
      );
    if (jump)
      warnings.push(t("fixingJumps", { index, date: day(jump.date), move: inBasisPoints(jump.move / BASIS_POINT) }));
  }
  return { lines, warnings };
}
