import { buildCurve } from "../curves/build";
import { parentsIn } from "../market/curveSet";
import type { Market } from "../market/market";
import { ownFactorName, type OwnFactor } from "../market/ownFactors";
import { argMin, clamp, range } from "../math/arrays";
import { linear } from "../math/splines";
import { mapQuick, type Work } from "../math/work";
import { fail, percent, say, shown, within } from "../messages";
import { FIRST_DAY, iso } from "../time/day";
import { allFactors, factorName, moverOf, type Factor } from "./factors";
import { lazyScenario, marketIn } from "./scenario";
import type { FactorMove, RiskModel } from "./valueAtRisk";

export const MAX_HISTORY_ROWS = 10_001;

export interface Snapshot {
  /** A date, or a day's number where the history counts its days. */
  readonly day: number;
  readonly levels: readonly number[];
  /** What was done about gaps since the snapshot before. */
  readonly note: string;
}

export interface History extends RiskModel {
  /** Oldest first. Each but the first ends a move. */
  readonly snapshots: readonly Snapshot[];
  readonly gaps: number;
  /** On the volatilities, prices and credit spreads that it leaves as they are. They are among `notes` too. */
  readonly heldNotes: readonly string[];
  readonly notes: readonly string[];
}

export const dayLabel = (day: number): string => (day < FIRST_DAY ? say("dayNumber", { day }) : iso(day));

/** A history in another scale than today's quote would multiply every move. */
export function checkScale({ kind, level }: Factor, levels: ArrayLike<number>, days: readonly number[]): void {
  const latest = levels[argMin(days.map((day, at) => (Number.isNaN(levels[at]) ? Infinity : -day)))];
  const isOff =
    kind === "fx" ? Math.max(latest / level, level / latest) > 10 : Math.abs(latest) > 0.03 + 20 * Math.abs(level);
  const written = kind === "fx" ? shown : percent;
  if (isOff) fail("historyScale", { value: written(latest), level: written(level) });
}

export interface HistorySettings {
  /** A date with a gap is left out, so that its move joins the next one; or it keeps the last figure; or its quote moves in line with that date's others. */
  readonly gaps?: "skip" | "carry" | "interpolate";
  /** What to do about a quote or an exchange rate that has no series; an error by default. */
  readonly missing?: "error" | "interpolate" | "hold";
  /** How a past move applies to today's rates: absolute by default. */
  readonly shock?: "absolute" | "relative";
  /** The same for exchange rates: relative by default. */
  readonly fxShock?: "absolute" | "relative";
  /** A history needs two dates, unless today's market is the second. */
  readonly fewestDates?: 1 | 2;
}

/** The factors' past levels, in any order of dates. */
export interface PastLevels {
  readonly days: readonly number[];
  readonly factors: readonly Factor[];
  /** For each factor, a level for each day. NaN marks a gap. */
  readonly levels: readonly ArrayLike<number>[];
  /** Names a day in an error. */
  placeOf(position: number): string | number;
}

/** A missing quote stands as far from today's as its curve's quotes on either side of it do. */
function withGapsInterpolated(factors: readonly Factor[], levels: readonly number[]): number[] {
  return factors.map((factor, at) => {
    if (!Number.isNaN(levels[at]) || factor.kind !== "rate") return levels[at];
    const known = factors.flatMap((other, k) =>
      other.kind === "rate" && other.on === factor.on && !Number.isNaN(levels[k])
        ? [{ pillar: other.pillar, move: levels[k] - other.level }]
        : [],
    );
    if (known.length === 0) return NaN;
    known.sort((a, b) => a.pillar - b.pillar);
    const pillars = known.map(({ pillar }) => pillar);
    const moves = linear(
      pillars,
      known.map(({ move }) => move),
    );
    return factor.level + moves.value(clamp(factor.pillar, pillars[0], pillars[pillars.length - 1]));
  });
}

function snapshotsOf(
  { days, factors, levels: series, placeOf }: PastLevels,
  rule: NonNullable<HistorySettings["gaps"]>,
  needed = 2,
) {
  const snapshots: Snapshot[] = [];
  let gaps = 0;
  let skipped = 0;
  const order = range(days.length).sort((a, b) => days[a] - days[b]);
  order.forEach((at, i) => {
    if (days[at] === days[order[i - 1]]) within(placeOf(at), () => fail("optionTwice", { name: dayLabel(days[at]) }));
    const given = series.map((each) => each[at]);
    const hasGap = given.some(Number.isNaN);
    const levels = hasGap && rule === "interpolate" ? withGapsInterpolated(factors, given) : given;
    const before = snapshots.at(-1);
    if (hasGap) gaps++;
    if (levels.some(Number.isNaN) && (rule !== "carry" || !before)) return skipped++;
    const spanned = skipped && before ? say("gapSpanned", { from: dayLabel(before.day), count: skipped }) : "";
    snapshots.push({
      day: days[at],
      levels: levels.map((level, k) => (Number.isNaN(level) ? before!.levels[k] : level)),
      note: hasGap ? `${say(rule === "carry" ? "gapCarried" : "gapInterpolated")} ${spanned}`.trim() : spanned,
    });
    skipped = 0;
  });
  if (snapshots.length < needed) fail("shortHistory", { needed, count: snapshots.length });
  return { snapshots, gaps };
}

function moveBetween(
  factors: readonly Factor[],
  from: Snapshot,
  to: Snapshot,
  { shock = "absolute", fxShock = "relative" }: HistorySettings,
): FactorMove {
  const label = dayLabel(to.day);
  const changes = factors.map((factor, k) => {
    const ownShock = factor.kind === "own" && (factor.of.group === "credit" ? "absolute" : "relative");
    if ((ownShock || (factor.kind === "fx" ? fxShock : shock)) === "absolute") return to.levels[k] - from.levels[k];
    const ratio = to.levels[k] / from.levels[k];
    return ratio > 0 && ratio < Infinity
      ? factor.level * (ratio - 1)
      : fail("relativeCrossesZero", { name: factorName(factor), date: label });
  });
  return { label, changes };
}

export const firstFew = (names: readonly string[]): string =>
  names.slice(0, 4).join(", ") + (names.length > 4 ? "…" : "");

/** Every factor that `matters` needs a series, unless `missing` says what to do without. Gives the notes on those. */
export function checkCoverage(
  market: Market,
  factors: readonly Factor[],
  matters: (factor: Factor) => boolean,
  { missing = "error" }: HistorySettings,
): string[] {
  const present = new Set(factors.map(factorName));
  const absent = allFactors(market).filter((factor) => matters(factor) && !present.has(factorName(factor)));
  const hasNeighbour = (factor: Factor) =>
    factor.kind === "rate" && factors.some((other) => other.kind === "rate" && other.on === factor.on);
  const needed = absent.filter((factor) => missing === "error" || (missing === "interpolate" && !hasNeighbour(factor)));
  if (needed.length) fail("historyLacks", { names: firstFew(needed.map(factorName)) });
  if (!absent.length) return [];
  return [say(missing === "hold" ? "factorsHeld" : "factorsInterpolated", { names: firstFew(absent.map(factorName)) })];
}

function notesOnHeld(own: readonly OwnFactor[], factors: readonly Factor[]): string[] {
  const held = own.filter((each) => !factors.some((factor) => factor.kind === "own" && factor.of === each));
  return held.length > 0 ? [say("factorsHeld", { names: firstFew(held.map(ownFactorName)) })] : [];
}

const GAP_NOTES = { skip: "gapsSkipped", carry: "gapsCarried", interpolate: "gapsInterpolated" } as const;

export function* historyOf(
  market: Market,
  past: PastLevels,
  settings: HistorySettings,
  notes: readonly string[],
  own: readonly OwnFactor[] = [],
): Work<History> {
  const { gaps: rule = "skip", missing } = settings;
  const { factors } = past;
  const { snapshots, gaps } = within("history", () => snapshotsOf(past, rule, settings.fewestDates));
  const moves = yield* mapQuick(snapshots.slice(1), 500, (to, i) =>
    within("history", () => moveBetween(factors, snapshots[i], to, settings)),
  );
  const heldNotes = notesOnHeld(own, factors);
  return {
    heldNotes,
    factors,
    move: moverOf(market, factors, missing === "interpolate" ? "interpolate" : "hold"),
    moves,
    snapshots,
    gaps,
    notes: [...(gaps ? [say(GAP_NOTES[rule], { count: gaps })] : []), ...notes, ...heldNotes],
  };
}

/** The market as it stood on a past date: its curves are built again from that date's quotes. */
export function marketOn(market: Market, history: History, { day, levels }: Snapshot): Market {
  const moved = history.move(history.factors.map(({ level }, k) => levels[k] - level));
  const redated = lazyScenario(
    (base, scenario) => buildCurve({ ...moved.curve(base).spec, date: day, parents: parentsIn(base, scenario.curve) }),
    moved.fx,
  );
  return marketIn(market, redated);
}
