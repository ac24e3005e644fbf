import { mapQuick, type Work } from "../../math/work";
import { fail, percent, say, shown, within } from "../../messages";
import { exchangeFactors, factorName, moverOf, quoteFactors, type Factor } from "../../risk/factors";
import { MAX_BUCKETS } from "../../risk/ladder";
import type { FactorMove, RiskModel } from "../../risk/valueAtRisk";
import { FIRST_DAY, iso } from "../../time/day";
import { readEach, type Cell, type Cells } from "../cells";
import { choice } from "../choices";
import { readDate } from "../dates";
import { columnAt, namedColumns, readGrid, type Grid } from "../grid";
import type { Options } from "../options";
import { readRateColumn } from "../rateColumn";
import { DATE_HEADERS, readLevelColumn, withoutGaps } from "../series";
import { quoteFinder, readHeading } from "./factorHeaders";
import type { BookMarket } from "./market";

export const MAX_HISTORY_ROWS = 10_001;

const readShock = choice({ absolute: "absoluto absoluta", relative: "relativo relativa" });

export const LEVEL_OPTIONS = {
  gaps: choice({ skip: "omitir", carry: "arrastrar" }),
  missing: choice({ error: "", interpolate: "interpolar", hold: "mantener" }),
};
export const HISTORY_OPTIONS = { ...LEVEL_OPTIONS, shock: readShock, fxshock: readShock };

export interface Observation {
  /** A date, or a day's number where the history counts its days. */
  readonly day: number;
  readonly levels: readonly number[];
  /** What was done about gaps since the observation before. */
  readonly note: string;
}

export interface History extends RiskModel {
  /** Oldest first. Each but the first ends a move. */
  readonly observations: readonly Observation[];
  readonly gaps: number;
  readonly notes: readonly string[];
}

export const dayLabel = (day: number): string => (day < FIRST_DAY ? say("dayNumber", { day }) : iso(day));

interface FactorColumn {
  readonly factor: Factor;
  readonly position: number;
  readonly isInverse: boolean;
}

function factorColumns(grid: Grid, datesAt: number, market: BookMarket): { columns: FactorColumn[]; unused: string[] } {
  const finders = new Map(market.curves.map((named) => [named, quoteFinder(named)]));
  const quoted = market.curves.filter(({ curve }) => curve.spec.quotes.length);
  const [columns, unused]: [FactorColumn[], string[]] = [[], []];
  grid.header!.forEach((header, position) => {
    if (position === datesAt || !header) return;
    const heading = readHeading(market, header);
    if (heading?.kind === "rate" && !heading.on && quoted.length > 1)
      fail("headerNeedsCurve", { value: shown(header), example: `${quoted[0].name} ${header.slice(0, 12)}` });
    const factor = heading?.kind === "rate" ? finders.get(heading.on ?? quoted[0])!(heading) : heading?.factor;
    if (!factor) return unused.push(header);
    if (columns.some((column) => factorName(column.factor) === factorName(factor)))
      fail("columnTwice", { name: factorName(factor) });
    columns.push({ factor, position, isInverse: heading?.kind === "fx" && heading.isInverse });
  });
  if (columns.length > MAX_BUCKETS) fail("tooManyBuckets", { count: columns.length, limit: MAX_BUCKETS });
  return { columns, unused };
}

/** A history in another scale than today's quote would multiply every move. */
function checkScale({ kind, level }: Factor, latest: number): void {
  const isOff =
    kind === "fx" ? Math.max(latest / level, level / latest) > 10 : Math.abs(latest) > 0.03 + 20 * Math.abs(level);
  if (isOff)
    fail("historyScale", {
      value: kind === "fx" ? shown(latest) : percent(latest),
      level: kind === "fx" ? shown(level) : percent(level),
    });
}

/** NaN marks a gap. */
function readLevels(grid: Grid, { factor, position, isInverse }: FactorColumn, days: readonly number[]): Float64Array {
  const { column, positions } = withoutGaps(columnAt(grid, position));
  const read = factor.kind === "fx" ? readLevelColumn(column) : readRateColumn(column);
  if (!read.length) fail("emptyTable");
  const levels = new Float64Array(grid.body.length).fill(NaN);
  positions.forEach((at, i) => (levels[at] = isInverse ? 1 / read[i] : read[i]));
  checkScale(factor, levels[positions.reduce((latest, at) => (days[at] > days[latest] ? at : latest))]);
  return levels;
}

const readDay = (cell: Cell) =>
  typeof cell === "number" && Number.isInteger(cell) && cell > 0 && cell < FIRST_DAY ? cell : readDate(cell);

/** A date with a gap is left out, so that its move joins the next one; or it keeps the last figure. */
function observe(grid: Grid, days: readonly number[], columns: readonly Float64Array[], rule: "skip" | "carry") {
  const observations: Observation[] = [];
  let gaps = 0;
  let skipped = 0;
  const order = days.map((_, at) => at).sort((a, b) => days[a] - days[b]);
  order.forEach((at, i) => {
    if (days[at] === days[order[i - 1]]) within(grid.rows[at], () => fail("optionTwice", { name: dayLabel(days[at]) }));
    const levels = columns.map((column) => column[at]);
    const hasGap = levels.some(Number.isNaN);
    const before = observations.at(-1);
    if (hasGap) gaps++;
    if (hasGap && (rule === "skip" || !before)) return skipped++;
    const note = hasGap
      ? say("gapCarried")
      : skipped && before
        ? say("gapSpanned", { from: dayLabel(before.day), count: skipped })
        : "";
    observations.push({
      day: days[at],
      levels: levels.map((level, k) => (Number.isNaN(level) ? before!.levels[k] : level)),
      note,
    });
    skipped = 0;
  });
  return { observations, gaps };
}

function moveBetween(
  factors: readonly Factor[],
  from: Observation,
  to: Observation,
  options: Options<typeof HISTORY_OPTIONS>,
): FactorMove {
  const { shock = "absolute", fxshock = "relative" } = options;
  const label = dayLabel(to.day);
  const changes = factors.map((factor, k) => {
    if ((factor.kind === "fx" ? fxshock : shock) === "absolute") return to.levels[k] - from.levels[k];
    const ratio = to.levels[k] / from.levels[k];
    return ratio > 0 && ratio < Infinity
      ? factor.level * (ratio - 1)
      : fail("relativeCrossesZero", { name: factorName(factor), date: label });
  });
  return { label, changes };
}

const listing = (names: readonly string[]) => names.slice(0, 4).join(", ") + (names.length > 4 ? "…" : "");

/** Every quote and exchange rate that `matters` needs a column, unless the option `missing` says what to do without. */
export function* readHistory(
  cells: Cells,
  market: BookMarket,
  matters: (factor: Factor) => boolean,
  options: Options<typeof HISTORY_OPTIONS>,
): Work<History> {
  const { gaps: rule = "skip", missing = "error" } = options;
  const named = <T>(read: () => T) => within("history", read);
  const grid = named(() => readGrid(cells, MAX_HISTORY_ROWS, true));
  const datesAt = named(
    () => namedColumns(grid, { date: DATE_HEADERS }).date ?? fail("missingColumn", { name: "date" }),
  );
  const days = named(() => readEach(columnAt(grid, datesAt).cells, readDay, grid.rows));
  const found = named(() => factorColumns(grid, datesAt, market));
  const columns = found.columns.filter(({ factor }) => matters(factor));
  const factors = columns.map(({ factor }) => factor);
  const present = new Set(factors.map(factorName));
  const absent = [...market.curves.flatMap(quoteFactors), ...exchangeFactors(market)].filter(
    (factor) => matters(factor) && !present.has(factorName(factor)),
  );
  const hasNeighbour = (factor: Factor) =>
    factor.kind === "rate" && factors.some((other) => other.kind === "rate" && other.on === factor.on);
  const needed = absent.filter((factor) => missing === "error" || (missing === "interpolate" && !hasNeighbour(factor)));
  if (needed.length) named(() => fail("historyLacks", { names: listing(needed.map(factorName)) }));

  const levels = yield* mapQuick(columns, 1, (column) =>
    named(() => within(grid.header![column.position], () => readLevels(grid, column, days))),
  );
  const { observations, gaps } = named(() => observe(grid, days, levels, rule));
  if (observations.length < 2) named(() => fail("shortHistory", { needed: 2, count: observations.length }));
  const moves = yield* mapQuick(observations.slice(1), 500, (to, i) =>
    named(() => moveBetween(factors, observations[i], to, options)),
  );
  const notes = [
    gaps && say(rule === "skip" ? "gapsSkipped" : "gapsCarried", { count: gaps }),
    absent.length &&
      say(missing === "hold" ? "factorsHeld" : "factorsInterpolated", { names: listing(absent.map(factorName)) }),
    found.unused.length && say("columnsUnused", { names: listing(found.unused) }),
  ].filter((note) => typeof note === "string");
  return {
    factors,
    move: moverOf(market, factors, missing === "interpolate" ? "interpolate" : "hold"),
    moves,
    observations,
    gaps,
    notes,
  };
}
