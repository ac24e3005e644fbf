import { ratesOf } from "../curves/build";
import { spotDateOf } from "../curves/sources/basis";
import { maturityOf } from "../curves/sources/government";
import { BASIS_POINT } from "../market/compounding";
import { endDate, spotDate } from "../market/conventions";
import type { Curve } from "../market/curve";
import { converter, inversePair, pairName } from "../market/exchangeRates";
import type { Market } from "../market/market";
import { factorRecorder, ownFactorName, type FactorGroup, type OwnFactor } from "../market/ownFactors";
import { clamp } from "../math/arrays";
import { remember } from "../math/remember";
import { linear } from "../math/splines";
import type { Work } from "../math/work";
import { fail } from "../messages";
import { todayIn, type Scenario } from "../products/flows";
import { keyOf } from "../text/keys";
import type { Day } from "../time/day";
import { dateAfter, type Term } from "../time/term";
import type { Ledger } from "./ledger";
import { scenarioOf, SPOT_STEP } from "./scenario";

export interface RateFactor {
  readonly kind: "rate";
  readonly on: Curve;
  readonly term: string;
  readonly pillar: Day;
  readonly level: number;
}

export interface ExchangeFactor {
  readonly kind: "fx";
  readonly position: number;
  readonly term: string;
  readonly level: number;
}

/** Scales a volatility or a price from a level of 1, or shifts credit spreads from a level of 0. */
export interface OwnLevel {
  readonly kind: "own";
  readonly of: OwnFactor;
  readonly term: string;
  readonly level: number;
}

/** Something that a history or a stress table has a column for. */
export type Factor = RateFactor | ExchangeFactor | OwnLevel;

export function ownLevelOf(of: OwnFactor): OwnLevel {
  return { kind: "own", of, term: ownFactorName(of), level: of.group === "credit" ? 0 : 1 };
}

/** By its own name, or by its group's: `vol`, `price` or `credit`. */
export const isCalled = (factor: OwnFactor, name: string): boolean =>
  [factor.group, ownFactorName(factor)].some((each) => keyOf(each) === keyOf(name));

export function factorName(factor: Factor): string {
  return factor.kind === "rate" ? `${factor.on.spec.name} ${factor.term}` : factor.term;
}

/** The move that its sensitivity is stated for. */
export function stepOf(factor: Factor): number {
  return factor.kind === "rate" || (factor.kind === "own" && factor.of.group === "credit") ? BASIS_POINT : SPOT_STEP;
}

export function quoteFactors(on: Curve): RateFactor[] {
  const pillars = on.quotedDates;
  return on.spec.quotes.map(({ label, rate }, i) => ({
    kind: "rate",
    on,
    term: label,
    pillar: pillars[i],
    level: rate,
  }));
}

export function exchangeFactors({ exchangeRates }: Market): Factor[] {
  return exchangeRates.map((pair, position) => ({ kind: "fx", position, term: pairName(pair), level: pair.rate }));
}

/** By its pair, such as USDMXN, or by the pair the other way round. */
export function exchangeFactorNamed(market: Market, name: string): { factor: Factor; isInverse: boolean } | undefined {
  for (const factor of exchangeFactors(market)) {
    const inverse = inversePair(factor.term);
    if ([factor.term, inverse].map(keyOf).includes(keyOf(name)))
      return { factor, isInverse: keyOf(name) === keyOf(inverse) };
  }
  return undefined;
}

export function allFactors(market: Market): Factor[] {
  return [...market.curves.flatMap(quoteFactors), ...exchangeFactors(market)];
}

/** A place on a curve. Bonds and FX swaps have labels that are more than a term. */
export interface CurvePoint {
  readonly term?: Term;
  readonly label?: string;
}

/** Where a term ends, as this curve's own quotes count it, so that 1Y finds 13x1. */
export function endOn({ spec }: Curve, term: Term): Day {
  const { source, date, conventions } = spec;
  if (source === "government") return maturityOf(term, spec);
  if (source === "zeros") return dateAfter(date, term);
  const spot = source === "basis" ? spotDateOf(spec) : spotDate(date, conventions);
  return conventions.calendar.roll(endDate(spot, term, conventions), conventions.roll);
}

const quoteIndices = new WeakMap<Curve, Map<string | Day, RateFactor>>();

/** By its label if that is more than a term, and by its end. The first quote keeps a place that two share. */
function indexQuotes(curve: Curve): Map<string | Day, RateFactor> {
  const places = new Map<string | Day, RateFactor>();
  quoteFactors(curve).forEach((factor, i) => {
    const { label, term, coupon, fxSwap, kind, start } = curve.spec.quotes[i];
    if (coupon ?? fxSwap ?? kind ?? start) remember(places, keyOf(label), () => factor);
    if (!fxSwap && !start) remember(places, endOn(curve, term), () => factor);
  });
  return places;
}

export function quoteAt(curve: Curve, { term, label = "" }: CurvePoint): RateFactor | undefined {
  const places = remember(quoteIndices, curve, indexQuotes);
  return places.get(keyOf(label)) ?? (term && places.get(endOn(curve, term)));
}

/** Turns changes in the factors' levels into a scenario in which every curve is built again. */
export type Mover = (changes: ArrayLike<number>) => Scenario;

/** A quote that is no factor stays where it is, or moves in line with the factors on either side of it. */
export function moverOf(market: Market, factors: readonly Factor[], others: "hold" | "interpolate"): Mover {
  const byCurve = new Map(
    market.curves.map((curve) => {
      const own = factors.flatMap((factor, at) =>
        factor.kind === "rate" && factor.on === curve ? [{ at, pillar: factor.pillar }] : [],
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
      return [curve.spec.name, moved];
    }),
  );
  const ownAt = new Map<FactorGroup, Map<string | undefined, number>>();
  factors.forEach((factor, at) => {
    if (factor.kind === "own") remember(ownAt, factor.of.group, () => new Map()).set(factor.of.name, at);
  });
  const levelBy = (changes: ArrayLike<number>) => (factor: OwnFactor, today: number) => {
    const at = ownAt.get(factor.group)?.get(factor.name);
    const change = at === undefined ? 0 : changes[at];
    return Math.max(0, factor.group === "credit" ? today + change : today * (1 + change));
  };
  return (changes) => {
    const levels = market.exchangeRates.map(({ rate }) => rate);
    factors.forEach((factor, at) => {
      if (factor.kind === "fx" && !((levels[factor.position] += changes[at]) > 0))
        fail("exchangeRateGone", { pair: factor.term });
    });
    const scenario = scenarioOf({
      rates: (curve) => byCurve.get(curve.spec.name)?.(changes),
      fx: converter(market, levels),
    });
    return ownAt.size > 0 ? { ...scenario, level: levelBy(changes) } : scenario;
  };
}

/** Whether a factor can change the value of any of the ledgers. */
export function mattersTo(market: Market, ledgers: readonly Ledger[]): (factor: Factor) => boolean {
  const used = new Set(ledgers.flatMap(({ curves }) => curves.map(({ spec }) => spec.name)));
  const currencies = ledgers.flatMap((ledger) => ledger.currencies);
  const fx = converter(market);
  return (factor) => {
    if (factor.kind !== "fx") return factor.kind === "own" || used.has(factor.on.spec.name);
    const doubled = converter(
      market,
      market.exchangeRates.map(({ rate }, i) => (i === factor.position ? 2 * rate : rate)),
    );
    return currencies.some((currency) => doubled(currency) !== fx(currency));
  };
}

/** The volatilities, prices and credit spreads that the ledgers' trades rest on. */
export function* ownFactorsOf(market: Market, ledgers: readonly Ledger[]): Work<OwnFactor[]> {
  const { level, found } = factorRecorder();
  for (const ledger of ledgers) yield* ledger.value({ ...todayIn(market), level });
  return found();
}
