import { rateOf } from "../market/compounding";
import type { Curve } from "../market/curve";
import { argMin, range } from "../math/arrays";
import { mapEach, type Work } from "../math/work";
import type { Day } from "../time/day";
import { QUOTE_SOURCES, ratesOf, rebuildCurve } from "./build";
import { equationsOf, impliedQuotes } from "./quotedBuilder";

/** A measure, and the quote or the date where it is worst. */
export interface Finding {
  readonly value: number;
  readonly quote?: string;
  readonly date?: Day;
}

/** The five things that a curve is judged on. Forwards are instantaneous and continuous. */
export interface Criteria {
  readonly repricingError: Finding;
  readonly lowestForward: Finding;
  readonly largestJump: Finding;
  /** In years beyond the quote's two neighbours. */
  readonly reach: Finding;
  /** The largest move in a forward, over the move in the quote. */
  readonly amplification: Finding;
}

const BUMP = 1e-4;
/** A forward is reached when it moves by this share of the quote's move. */
const NOTICED = 0.1;
/** A vendor's daily curve has too many quotes to move each. */
const MOST_BUMPED = 40;
/** In years: half a minute. */
const INSTANT = 1e-6;
/** What the slope of a continuous forward shows over that instant. */
const SMOOTH = 1e-6;

function worst(findings: readonly Finding[], score = (value: number) => -value): Finding {
  return findings[argMin(findings.map(({ value }) => score(value)))] ?? { value: 0 };
}

/** The quotes that the curve itself gives, in their own order. */
export function repricedQuotes(curve: Curve): number[] {
  const { source, compounding = "simple", timeBasis } = curve.spec;
  const { shape, pillars } = curve.solution;
  if (source === "funding") return [];
  if (source !== "zeros") return impliedQuotes(equationsOf(QUOTE_SOURCES[source], curve.spec), shape);
  return pillars.map(({ date }) =>
    rateOf(shape(curve.time(date)), curve.time(date), { compounding, dayCount: timeBasis }),
  );
}

/** The mean forward over each day, from the curve's date to its last pillar. NaN where 30/360 skips a day. */
function dailyForwards(curve: Curve): number[] {
  const times = range(curve.lastDate - curve.date + 1).map((day) => curve.time(curve.date + day));
  const logs = times.map(curve.solution.shape);
  return times.slice(1).map((time, day) => (logs[day + 1] - logs[day]) / (time - times[day]));
}

function largestJump(curve: Curve): Finding {
  const { shape, pillars } = curve.solution;
  const jumps = pillars.slice(0, -1).map(({ date }) => {
    const time = curve.time(date);
    const jump = Math.abs(shape(time + INSTANT) - 2 * shape(time) + shape(time - INSTANT)) / INSTANT;
    return { value: jump, date };
  });
  const found = worst(jumps);
  return found.value > SMOOTH ? found : { value: 0 };
}

function* responses(curve: Curve): Work<{ reach: Finding; amplification: Finding }[]> {
  const rates = ratesOf(curve.spec);
  const dates = curve.quotedDates;
  const base = dailyForwards(rebuildCurve(curve, rates));
  const stride = Math.ceil(rates.length / MOST_BUMPED);
  return yield* mapEach(
    range(rates.length).filter((i) => i % stride === 0),
    function* (bumped) {
      yield;
      const moved = dailyForwards(
        rebuildCurve(
          curve,
          rates.map((rate, i) => (i === bumped ? rate + BUMP : rate)),
        ),
      );
      const from = (dates[bumped - 1] ?? curve.date) - curve.date;
      const to = (dates[bumped + 1] ?? Infinity) - curve.date;
      let largest = 0;
      let furthest = 0;
      moved.forEach((forward, day) => {
        const response = Math.abs(forward - base[day]) / BUMP;
        if (response > largest) largest = response;
        if (response > NOTICED) furthest = Math.max(furthest, from - day, day + 1 - to);
      });
      const quote = curve.spec.quotes[bumped].label;
      return {
        reach: { value: furthest / 365, quote: furthest ? quote : undefined },
        amplification: { value: largest, quote },
      };
    },
  );
}

export function* criteriaOf(curve: Curve): Work<Criteria> {
  const { quotes } = curve.spec;
  const errors = repricedQuotes(curve).map((rate, i) => ({
    value: Math.abs(rate - quotes[i].rate),
    quote: quotes[i].label,
  }));
  const forwards = dailyForwards(curve).flatMap((value, day) =>
    Number.isFinite(value) ? [{ value, date: curve.date + day }] : [],
  );
  const moves = yield* responses(curve);
  return {
    repricingError: worst(errors),
    lowestForward: worst(forwards, (value) => value),
    largestJump: largestJump(curve),
    reach: worst(moves.map(({ reach }) => reach)),
    amplification: worst(moves.map(({ amplification }) => amplification)),
  };
}
