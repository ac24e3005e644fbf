import { BASIS_POINT } from "../market/compounding";
import { converter } from "../market/exchangeRates";
import type { Market } from "../market/market";
import { FACTOR_GROUPS, ownFactorName, type FactorGroup, type OwnFactor } from "../market/ownFactors";
import { VOLATILITY_MODELS } from "../market/tables";
import { clamp } from "../math/arrays";
import { linear } from "../math/splines";
import { mapEach, type Work } from "../math/work";
import { fail } from "../messages";
import { todayIn, type Scenario } from "../products/flows";
import { movedBySteps, NUDGE } from "../products/ownSensitivity";
import { ACT_365 } from "../time/dayCount";
import { dateAfter, months, termLabel, years, type Term } from "../time/term";
import { exchangeFactors, moverOf, ownFactorsOf, quoteFactors, stepOf, type Factor, type Mover } from "./factors";
import { Ledger } from "./ledger";
import { zeroShifted } from "./scenario";

/** One row of a ladder. */
export interface Bucket {
  readonly curve: string;
  readonly term: string;
  readonly isRate: boolean;
  /** The market with this bucket alone moved by so many steps. */
  moved(steps: number): Scenario;
}

/** Something that can be valued in a scenario. */
export interface Valuable {
  value(scenario: Scenario): Work<number>;
}

export const MAX_BUCKETS = 400;
export const ZERO_BUCKETS: readonly Term[] = [...[1, 3, 6].map(months), ...[1, 2, 3, 5, 7, 10, 15, 20, 30].map(years)];

export function factorBuckets(factors: readonly Factor[], move: Mover): Bucket[] {
  if (factors.length > MAX_BUCKETS) fail("tooManyBuckets", { count: factors.length, limit: MAX_BUCKETS });
  return factors.map((factor, at) => ({
    curve: factor.kind === "rate" ? factor.on.spec.name : "fx",
    term: factor.term,
    isRate: factor.kind === "rate",
    moved: (steps) => move(factors.map((_, i) => (i === at ? steps * stepOf(factor) : 0))),
  }));
}

function quoteBuckets(market: Market): Bucket[] {
  const factors = market.curves.flatMap(quoteFactors);
  return factorBuckets(factors, moverOf(market, factors, "hold"));
}

export function exchangeBuckets(market: Market): Bucket[] {
  const factors = exchangeFactors(market);
  return factorBuckets(factors, moverOf(market, factors, "hold"));
}

/** Each moves the continuous zero rate at its term, fading to nothing at its neighbours. Together they are parallel. */
function zeroBuckets(market: Market, terms = ZERO_BUCKETS): Bucket[] {
  const curves = market.curves.filter(({ spec }) => spec.source !== "funding");
  if (curves.length * terms.length > MAX_BUCKETS)
    fail("tooManyBuckets", { count: curves.length * terms.length, limit: MAX_BUCKETS });
  return curves.flatMap((curve) => {
    const { name } = curve.spec;
    const nodes = terms
      .map((term) => ({ term: termLabel(term), time: ACT_365.fraction(curve.date, dateAfter(curve.date, term)) }))
      .sort((a, b) => a.time - b.time);
    const times = nodes.map(({ time }) => time);
    return nodes.map(({ term, time }, at) => {
      if (time === times[at - 1]) fail("optionTwice", { name: term });
      const { value } = linear(
        times,
        times.map((_, i) => (i === at ? BASIS_POINT : 0)),
      );
      const shift = (steps: number) => (when: number) => steps * value(clamp(when, times[0], times[times.length - 1]));
      const moved = (steps: number) =>
        zeroShifted((base) => (base.spec.name === name ? shift(steps) : undefined), converter(market));
      return { curve: name, term, isRate: true, moved };
    });
  });
}

/** For each bucket, each holding's first-order change in value, by central differences of full revaluations. */
export function sensitivities(holdings: readonly Valuable[], buckets: readonly Bucket[]): Work<number[][]> {
  return mapEach(buckets, function* (bucket) {
    const up = bucket.moved(1);
    const down = bucket.moved(-1);
    const changes: number[] = [];
    for (const holding of holdings) changes.push(((yield* holding.value(up)) - (yield* holding.value(down))) / 2);
    return changes;
  });
}

export interface LadderSettings {
  /** By quote, unless `buckets` are given. */
  readonly by?: "quote" | "zero" | "fx" | FactorGroup;
  /** The terms of a ladder by zero rate. */
  readonly buckets?: readonly Term[];
}

export function bucketsOf(market: Market, { buckets, by = buckets ? "zero" : "quote" }: LadderSettings): Bucket[] {
  if (by === "zero") return zeroBuckets(market, buckets);
  if (buckets) fail("optionConflict", { option: "buckets", other: `by=${by}` });
  if (by !== "quote" && by !== "fx") fail("optionNeeds", { option: `by=${by}`, needed: "BOOK.LADDER" });
  return by === "quote" ? quoteBuckets(market) : exchangeBuckets(market);
}

export interface LadderRow {
  readonly curve: string;
  readonly term: string;
  readonly dv01: number;
}

export function* ladderOf(holding: Valuable, buckets: readonly Bucket[]): Work<LadderRow[]> {
  const changes = yield* sensitivities([holding], buckets);
  return buckets.map(({ curve, term }, i) => ({ curve, term, dv01: changes[i][0] }));
}

/** A row for each factor of a group: vega, the gain for 1% on a price, or that for one basis point of credit spread. */
function* ownLadder(ledger: Ledger, market: Market, group: FactorGroup): Work<LadderRow[]> {
  const names = (yield* ownFactorsOf(market, [ledger])).filter((factor) => factor.group === group).map(ownFactorName);
  // Points of Black's volatility and basis points of a normal one do not add up.
  const models = group === "vol" ? VOLATILITY_MODELS : [undefined];
  const buckets = names.flatMap((name) =>
    models.map((model): Bucket => {
      const isChosen = (factor: OwnFactor) =>
        factor.group === group && ownFactorName(factor) === name && factor.model === model;
      const step = { black: "black +1%", normal: "normal +1bp", price: "+1%", credit: "+1bp" }[
        model ?? (group as "price" | "credit")
      ];
      return {
        curve: name,
        term: step,
        isRate: false,
        moved: (steps) => ({ ...todayIn(market), ...movedBySteps(steps * NUDGE, isChosen) }),
      };
    }),
  );
  return (yield* ladderOf(ledger, buckets))
    .map((row) => ({ ...row, dv01: row.dv01 / NUDGE }))
    .filter(({ dv01 }) => dv01 !== 0);
}

export function bookLadderOf(ledger: Ledger, market: Market, settings: LadderSettings): Work<LadderRow[]> {
  const group = FACTOR_GROUPS.find((each) => each === settings.by);
  return group && !settings.buckets ? ownLadder(ledger, market, group) : ladderOf(ledger, bucketsOf(market, settings));
}
