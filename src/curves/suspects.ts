import type { Curve, Quote } from "../market/curve";
import { argMin, range, sum } from "../math/arrays";
import { median } from "../math/statistics";

export interface Suspect {
  readonly label: string;
  readonly rate: number;
  /** What its neighbours suggest. */
  readonly expected: number;
}

interface Point {
  readonly label: string;
  /** The log of its days, which spreads a market's terms about evenly. */
  readonly x: number;
  readonly rate: number;
}

/** A quote is suspect when it is this far from its neighbours' line, and this many times as far as the others are. */
const LEAST_GAP = 0.0015;
const TIMES_USUAL = 6;
/** The first and last quotes are extrapolated to, which is less sure. */
const ALLOWANCE = { first: 2, last: 5 };
const FEWEST_QUOTES = 5;
const MOST_SUSPECTS = 3;

function expectedAt(points: readonly Point[], i: number): number {
  const last = points.length - 1;
  const [a, b] = (i === 0 ? [1, 2] : i === last ? [last - 1, last - 2] : [i - 1, i + 1]).map((at) => points[at]);
  return a.rate + ((b.rate - a.rate) * (points[i].x - a.x)) / (b.x - a.x);
}

function innerGaps(points: readonly Point[]): number[] {
  return points.slice(1, -1).map(({ rate }, i) => Math.abs(rate - expectedAt(points, i + 1)));
}

/** A wrong quote also bends its neighbours' lines, so the suspect is the one whose removal smooths the curve most. */
function findAmong(points: readonly Point[], left: number): Suspect[] {
  if (points.length < FEWEST_QUOTES || left === 0) return [];
  const worst = 1 + argMin(innerGaps(points).map((gap) => -gap));
  const near = range(3).map((step) => worst - 1 + step);
  const without = near.map((at) => points.filter((_, i) => i !== at));
  const best = argMin(without.map((rest) => sum(innerGaps(rest))));
  const at = near[best];
  const rest = without[best];
  const { label, rate } = points[at];
  const expected = expectedAt(points, at);
  const allowed =
    Math.max(LEAST_GAP, TIMES_USUAL * median(innerGaps(rest))) *
    (at === 0 ? ALLOWANCE.first : at === rest.length ? ALLOWANCE.last : 1);
  // Without a neighbour that was itself suspect, an end cannot be judged.
  const isJudged = left === MOST_SUSPECTS || (at > 0 && at < rest.length);
  return isJudged && Math.abs(rate - expected) > allowed
    ? [{ label, rate, expected }, ...findAmong(rest, left - 1)]
    : [];
}

/** Quotes that look mistyped. FX premiums, futures and forward rates are each judged among their own kind. */
export function suspectQuotes(curve: Curve): Suspect[] {
  const dates = curve.quotedDates;
  const points = curve.spec.quotes.map((quote, i) => ({ ...quote, x: Math.log(dates[i] - curve.date) }));
  const kindOf = ({ fxSwap, start }: Quote) => fxSwap ?? (start ? "forward" : "spot");
  return ["spot", "outright", "forward"].flatMap((kind) =>
    findAmong(
      points.filter((point) => kindOf(point) === kind),
      MOST_SUSPECTS,
    ),
  );
}
