import { correlatedDraws } from "../../../src/math/correlatedDraws";
import { calendarOf } from "../../../src/time/calendar";
import type { Table } from "../../components/study/tables";
import type { CurveInputs } from "../curve/model";

const SEED = 2026;

/** A day's standard deviation, in the shortest quote and in the longest. */
const [SHORT_MOVE, LONG_MOVE] = [0.0002, 0.00055];
/** The correlation of two neighbouring quotes. */
const NEIGHBOURS = 0.96;
/** Each day closes this share of the gap to today's quotes, which keeps the curve in a likely shape. */
const PULL = 0.01;
/** Every so many days the moves are larger, as real ones have fat tails. */
const [ROUGH_EVERY, ROUGH_SCALE] = [23, 2.5];

/** A seeded random walk that ends on the market's quotes, a row for each business day, oldest first. */
export function madeUpHistory({ date, quotes }: CurveInputs, days = 500): Table {
  const today = quotes.map(([, rate]) => Number(rate));
  const deviations = today.map((_, at) => SHORT_MOVE + (LONG_MOVE - SHORT_MOVE) * Math.min(1, (2 * at) / today.length));
  const covariance = deviations.map((a, i) => deviations.map((b, k) => a * b * NEIGHBOURS ** Math.abs(i - k)));
  const [draw, calendar] = [correlatedDraws(covariance, SEED), calendarOf("mexico", [])];
  const rows: Table = [];
  for (let back = 0, day = date, levels = today; back <= days; back++, day = calendar.roll(day - 1, "preceding")) {
    rows.unshift([day, ...levels.map((level) => Number(level.toFixed(6)))]);
    const [moves, scale] = [draw(), (back + 1) % ROUGH_EVERY ? 1 : ROUGH_SCALE];
    levels = levels.map((level, at) => level + PULL * (today[at] - level) + scale * moves[at]);
  }
  return [["date", ...quotes.map(([term]) => term)], ...rows];
}
