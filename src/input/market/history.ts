import type { Market } from "../../market/market";
import { mapQuick, type Work } from "../../math/work";
import { fail, say, shown, within } from "../../messages";
import { factorName, quoteAt, type Factor } from "../../risk/factors";
import { checkCoverage, checkScale, firstFew, historyOf, MAX_HISTORY_ROWS, type History } from "../../risk/history";
import { MAX_BUCKETS } from "../../risk/ladder";
import { keyOf } from "../../text/keys";
import { FIRST_DAY } from "../../time/day";
import { isBlank, readEach, type Cell, type Cells } from "../cells";
import { choice } from "../choices";
import { readDate } from "../dates";
import { columnAt, namedColumns, readGrid, type Grid } from "../grid";
import type { Options } from "../options";
import { readRateColumn } from "../rateColumn";
import { DATE_HEADERS, readLevelColumn, withoutGaps } from "../series";
import { readHeading } from "./factorHeaders";

const readShock = choice({ absolute: "absoluto absoluta", relative: "relativo relativa" });

export const LEVEL_OPTIONS = {
  gaps: choice({ skip: "omitir", carry: "arrastrar" }),
  missing: choice({ error: "", interpolate: "interpolar", hold: "mantener" }),
};
export const HISTORY_OPTIONS = { ...LEVEL_OPTIONS, shock: readShock, fxshock: readShock };

interface FactorColumn {
  readonly factor: Factor;
  readonly position: number;
  readonly isInverse: boolean;
}

function factorColumns(grid: Grid, datesAt: number, market: Market): { columns: FactorColumn[]; unused: string[] } {
  const quoted = market.curves.filter(({ spec }) => spec.quotes.length);
  const columns: FactorColumn[] = [];
  const unused: string[] = [];
  grid.header!.forEach((header, position) => {
    if (position === datesAt || !header) return;
    const heading = readHeading(market, header);
    if (heading?.kind === "rate" && !heading.on && quoted.length > 1)
      fail("headerNeedsCurve", { value: shown(header), example: `${quoted[0].spec.name} ${header.slice(0, 12)}` });
    const factor = heading?.kind === "rate" ? quoteAt(heading.on ?? quoted[0], heading) : heading?.factor;
    if (!factor) return unused.push(header);
    if (columns.some((column) => factorName(column.factor) === factorName(factor)))
      fail("columnTwice", { name: factorName(factor) });
    columns.push({ factor, position, isInverse: heading?.kind === "fx" && heading.isInverse });
  });
  if (columns.length > MAX_BUCKETS) fail("tooManyBuckets", { count: columns.length, limit: MAX_BUCKETS });
  return { columns, unused };
}

/** NaN marks a gap. */
function readLevels(grid: Grid, { factor, position, isInverse }: FactorColumn, days: readonly number[]): Float64Array {
  const { column, positions } = withoutGaps(columnAt(grid, position));
  const read = factor.kind === "fx" ? readLevelColumn(column) : readRateColumn(column);
  if (!read.length) fail("emptyTable");
  const levels = new Float64Array(grid.body.length).fill(NaN);
  positions.forEach((at, i) => (levels[at] = isInverse ? 1 / read[i] : read[i]));
  checkScale(factor, levels, days);
  return levels;
}

const readDay = (cell: Cell) =>
  typeof cell === "number" && Number.isInteger(cell) && cell > 0 && cell < FIRST_DAY ? cell : readDate(cell);

/** Only the columns of the factors that `matters` picks are read. */
export function* readHistory(
  cells: Cells,
  market: Market,
  matters: (factor: Factor) => boolean,
  options: Options<typeof HISTORY_OPTIONS>,
): Work<History> {
  const settings = { gaps: options.gaps, missing: options.missing, shock: options.shock, fxShock: options.fxshock };
  const named = <T>(read: () => T) => within("history", read);
  const grid = named(() => readGrid(cells, MAX_HISTORY_ROWS, true));
  const datesAt = named(
    () => namedColumns(grid, { date: DATE_HEADERS }).date ?? fail("missingColumn", { name: "date" }),
  );
  const days = named(() => readEach(columnAt(grid, datesAt).cells, readDay, grid.rows));
  const found = named(() => factorColumns(grid, datesAt, market));
  const columns = found.columns.filter(({ factor }) => matters(factor));
  const factors = columns.map(({ factor }) => factor);
  const notes = named(() => checkCoverage(market, factors, matters, settings));
  if (found.unused.length) notes.push(say("columnsUnused", { names: firstFew(found.unused) }));
  const levels = yield* mapQuick(columns, 1, (column) =>
    named(() => within(grid.header![column.position], () => readLevels(grid, column, days))),
  );
  return yield* historyOf(market, { days, factors, levels, placeOf: (at) => grid.rows[at] }, settings, notes);
}

/** A history has a column of dates, and a table of scenarios has none. */
export function isHistory(cells: Cells): boolean {
  const header = cells?.find((row) => !row.every(isBlank)) ?? [];
  return header.some((cell) => ["date", ...DATE_HEADERS.split(" ")].includes(keyOf(cell)));
}
