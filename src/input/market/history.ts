import type { Curve } from "../../market/curve";
import type { Market } from "../../market/market";
import { ownFactorName, type OwnFactor } from "../../market/ownFactors";
import { rateOfPrice } from "../../market/rateFutures";
import { mapQuick, type Work } from "../../math/work";
import { fail, say, shown, within } from "../../messages";
import { factorName, ownLevelOf, quoteAt, type Factor, type RateFactor } from "../../risk/factors";
import { checkCoverage, checkScale, firstFew, historyOf, MAX_HISTORY_ROWS, type History } from "../../risk/history";
import { MAX_BUCKETS } from "../../risk/ladder";
import { FIRST_DAY } from "../../time/day";
import type { Term } from "../../time/term";
import { isBlank, readEach, rowsOf, type Cell, type Cells } from "../cells";
import { choice } from "../choices";
import { readHeader } from "../columns/header";
import { roleOf } from "../columns/roles";
import { FAR_TERM } from "../columns/scale";
import { isFuturePrice } from "../contractMonths";
import { dateReaderFor } from "../dates";
import { columnAt, readGrid, type Grid } from "../grid";
import { readRatio } from "../numbers";
import type { Options } from "../options";
import { readRateColumn, type Column, type RateContext } from "../rateColumn";
import { readLevelColumn, withoutGaps } from "../series";
import { hasPesoPeriods, isWholeYearsOfPeriods, monthsAsPeriods } from "../termColumn";
import { bareNumber } from "../terms";
import { ownHeading, readHeading } from "./factorHeaders";

const readShock = choice({ absolute: "absoluto absoluta", relative: "relativo relativa" });

export const LEVEL_OPTIONS = {
  gaps: choice({ skip: "omitir", carry: "arrastrar", interpolate: "interpolar" }),
  missing: choice({ error: "", interpolate: "interpolar", hold: "mantener" }),
};
export const HISTORY_OPTIONS = { ...LEVEL_OPTIONS, shock: readShock, fxshock: readShock };

interface FactorColumn {
  readonly factor: Factor;
  readonly position: number;
  readonly isInverse: boolean;
}

/** Where a peso curve has no quote at 26 months, `26M` is its 26x1. */
function quoteHeaded(curve: Curve, { term, label }: { term?: Term; label: string }): RateFactor | undefined {
  const countsPeriods =
    term?.unit === "month" && isWholeYearsOfPeriods(term.count) && hasPesoPeriods(curve.spec.conventions);
  return (
    quoteAt(curve, { term, label }) ?? (countsPeriods ? quoteAt(curve, { term: monthsAsPeriods(term) }) : undefined)
  );
}

export function factorColumns(
  grid: Grid,
  datesAt: number,
  market: Market,
): { columns: FactorColumn[]; unused: string[] } {
  const quoted = market.curves.filter(({ spec }) => spec.quotes.length);
  const columns: FactorColumn[] = [];
  const unused: string[] = [];
  grid.header!.forEach((header, position) => {
    if (position === datesAt || !header) return;
    const heading = readHeading(market, header);
    if (heading?.kind === "rate" && !heading.on && quoted.length > 1)
      fail("headerNeedsCurve", { value: shown(header), example: `${quoted[0].spec.name} ${header.slice(0, 12)}` });
    const factor = heading?.kind === "rate" ? quoteHeaded(heading.on ?? quoted[0], heading) : heading?.factor;
    if (!factor) return unused.push(header);
    if (columns.some((column) => factorName(column.factor) === factorName(factor)))
      fail("columnTwice", { name: factorName(factor) });
    columns.push({ factor, position, isInverse: heading?.kind === "fx" && heading.isInverse });
  });
  if (columns.length > MAX_BUCKETS) fail("tooManyBuckets", { count: columns.length, limit: MAX_BUCKETS });
  return { columns, unused };
}

function contextOf({ on, pillar }: RateFactor): RateContext {
  const isFar = on.spec.source === "zeros" && pillar - on.date > 365 * FAR_TERM;
  const isBasis = on.spec.source === "basis";
  return { isPeso: !isBasis && on.spec.conventions.currency === "MXN", isFar: () => isFar };
}

/** A future's history may hold its prices. */
function readQuotes(column: Column, factor: RateFactor): number[] {
  const { spec, quotedDates } = factor.on;
  const arePrices =
    spec.quotes[quotedDates.indexOf(factor.pillar)].kind === "future" && column.cells.every(isFuturePrice);
  return arePrices
    ? column.cells.map((cell) => rateOfPrice(bareNumber(cell)!))
    : readRateColumn(column, contextOf(factor));
}

/** A factor takes the column of its own name, and else that of its group. */
function ownColumns({ header }: Grid, own: readonly OwnFactor[]): FactorColumn[] {
  const names = header!.map((text) => ownHeading(own, text)?.name);
  return own.flatMap((factor) => {
    const name = [ownFactorName(factor), factor.group].find((each) => names.includes(each));
    if (name === undefined) return [];
    if (names.indexOf(name) !== names.lastIndexOf(name)) fail("columnTwice", { name });
    return [{ factor: ownLevelOf(factor), position: names.indexOf(name), isInverse: false }];
  });
}

/** Only the ratios of volatilities and prices matter, so they may be in any unit. */
function readFigures(column: Column, factor: Factor): number[] {
  if (factor.kind !== "own") return factor.kind === "fx" ? readLevelColumn(column) : readQuotes(column, factor);
  return factor.of.group === "credit"
    ? readRateColumn(column, { kind: "credit" })
    : readEach(column.cells, readRatio, column.rows);
}

/** NaN marks a gap. */
function readLevels(grid: Grid, { factor, position, isInverse }: FactorColumn, days: readonly number[]): Float64Array {
  const { column, positions } = withoutGaps(columnAt(grid, position));
  const read = readFigures(column, factor);
  if (!read.length) fail("emptyTable");
  const levels = new Float64Array(grid.body.length).fill(NaN);
  positions.forEach((at, i) => (levels[at] = isInverse ? 1 / read[i] : read[i]));
  if (factor.kind !== "own") checkScale(factor, levels, days);
  return levels;
}

/** A history may number its days instead of dating them. */
function readDays({ cells, rows }: Column): number[] {
  const readDate = dateReaderFor(cells);
  const isNumbered = (cell: Cell): cell is number =>
    Number.isInteger(cell) && Number(cell) > 0 && Number(cell) < FIRST_DAY;
  return readEach(cells, (cell) => (isNumbered(cell) ? cell : readDate(cell)), rows);
}

export function isOfDates(cell: Cell): boolean {
  const header = readHeader(typeof cell === "string" ? cell : "");
  return roleOf(header) === "date" || ["day", "dia"].includes(header.key);
}

/** Only the columns of the factors that `matters` picks are read. */
export function* readHistory(
  cells: Cells,
  market: Market,
  matters: (factor: Factor) => boolean,
  options: Options<typeof HISTORY_OPTIONS>,
  { fewestDates, own = [] }: { readonly fewestDates?: 1 | 2; readonly own?: readonly OwnFactor[] } = {},
): Work<History> {
  const settings = {
    gaps: options.gaps,
    missing: options.missing,
    shock: options.shock,
    fxShock: options.fxshock,
    fewestDates,
  };
  const named = <T>(read: () => T) => within("history", read);
  const grid = named(() => readGrid(cells, MAX_HISTORY_ROWS, true));
  const datesAt = grid.header!.findIndex(isOfDates);
  if (datesAt < 0) named(() => fail("missingColumn", { name: "date" }));
  const days = named(() => readDays(columnAt(grid, datesAt)));
  const found = named(() => factorColumns(grid, datesAt, market));
  const ofOwn = named(() => ownColumns(grid, own));
  const columns = [...found.columns.filter(({ factor }) => matters(factor)), ...ofOwn];
  const unused = found.unused.filter((text) => !ofOwn.some(({ position }) => grid.header![position] === text));
  const factors = columns.map(({ factor }) => factor);
  const notes = named(() => checkCoverage(market, factors, matters, settings));
  if (unused.length) notes.push(say("columnsUnused", { names: firstFew(unused) }));
  const levels = yield* mapQuick(columns, 1, (column) =>
    named(() => within(grid.header![column.position], () => readLevels(grid, column, days))),
  );
  return yield* historyOf(market, { days, factors, levels, placeOf: (at) => grid.rows[at] }, settings, notes, own);
}

/** A history has a column of dates, and a table of scenarios has none. */
export function isHistory(cells: Cells): boolean {
  const header = rowsOf(cells).find((row) => !row.every(isBlank)) ?? [];
  return header.some(isOfDates);
}
