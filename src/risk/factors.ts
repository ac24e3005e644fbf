import { ratesOf } from "../curves/build";
import { clamp } from "../math/arrays";
import { linear } from "../math/splines";
import { fail } from "../messages";
import type { Scenario } from "../products/flows";
import type { Day } from "../time/day";
import type { Ledger } from "./ledger";
import { converter, pairName, type MarketSet, type NamedCurve } from "./marketSet";
import { BASIS_POINT, scenarioOf, SPOT_STEP } from "./scenario";

/** A point on a curve, or an exchange rate: something that a history or a stress table has a column for. */
export type Factor =
  | {
      readonly kind: "rate";
      readonly on: NamedCurve;
      readonly term: string;
      readonly pillar: Day;
      readonly level: number;
    }
  | { readonly kind: "fx"; readonly position: number; readonly term: string; readonly level: number };

export function factorName(factor: Factor): string {
  return factor.kind === "rate" ? `${factor.on.name} ${factor.term}` : factor.term;
}

/** The move that its sensitivity is stated for. */
export function stepOf({ kind }: Factor): number {
  return kind === "rate" ? BASIS_POINT : SPOT_STEP;
}

export function quoteFactors(on: NamedCurve): (Factor & { kind: "rate" })[] {
  const pillars = on.curve.quotedDates;
  return on.curve.spec.quotes.map(({ label, rate }, i) => ({
    kind: "rate",
    on,
    term: label,
    pillar: pillars[i],
    level: rate,
  }));
}

export function exchangeFactors({ exchangeRates }: MarketSet): Factor[] {
  return exchangeRates.map((pair, position) => ({ kind: "fx", position, term: pairName(pair), level: pair.rate }));
}

/** Turns changes in the factors' levels into a scenario in which every curve is built again. */
export type Mover = (changes: ArrayLike<number>) => Scenario;

/** A quote that is no factor stays where it is, or moves in line with the factors on either side of it. */
export function moverOf(market: MarketSet, factors: readonly Factor[], others: "hold" | "interpolate"): Mover {
  const byCurve = new Map(
    market.curves.map(({ curve }) => {
      const own = factors.flatMap((factor, at) =>
        factor.kind === "rate" && factor.on.curve === curve ? [{ at, pillar: factor.pillar }] : [],
      );
      own.sort((a, b) => a.pillar - b.pillar);
      const pillars = curve.quotedDates;
      const nodes = own.map(({ pillar }) => pillar);
      const positions = new Map(own.map(({ pillar }, node) => [pillar, node]));
      const rates = ratesOf(curve.spec);
      const moved = (changes: ArrayLike<number>) => {
        const moves = own.map(({ at }) => changes[at]);
        if (moves.every((move) => move === 0)) return undefined;
        if (others === "hold") return rates.map((rate, i) => rate + (moves[positions.get(pillars[i]) ?? -1] ?? 0));
        const { value } = linear(nodes, moves);
        return rates.map((rate, i) => rate + value(clamp(pillars[i], nodes[0], nodes[nodes.length - 1])));
      };
      return [curve.fingerprint, moved];
    }),
  );
  return (changes) => {
    const levels = market.exchangeRates.map(({ rate }) => rate);
    factors.forEach((factor, at) => {
      if (factor.kind === "fx" && !((levels[factor.position] += changes[at]) > 0))
        fail("exchangeRateGone", { pair: factor.term });
    });
    return scenarioOf({ rates: (curve) => byCurve.get(curve.fingerprint)?.(changes), fx: converter(market, levels) });
  };
}

/** Whether a factor can change the value of any of the ledgers. */
export function mattersTo(market: MarketSet, ledgers: readonly Ledger[]): (factor: Factor) => boolean {
  const used = new Set(ledgers.flatMap(({ curves }) => curves.map(({ fingerprint }) => fingerprint)));
  const currencies = ledgers.flatMap((ledger) => ledger.currencies);
  const fx = converter(market);
  return (factor) => {
    if (factor.kind === "rate") return used.has(factor.on.curve.fingerprint);
    const doubled = converter(
      market,
      market.exchangeRates.map(({ rate }, i) => (i === factor.position ? 2 * rate : rate)),
    );
    return currencies.some((currency) => doubled(currency) !== fx(currency));
  };
}
