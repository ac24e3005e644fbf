import type { Curve } from "../market/curve";
import { pairName } from "../market/exchangeRates";
import { curveNamed, type Market } from "../market/market";
import { FACTOR_GROUPS, ownFactorName, type OwnFactor } from "../market/ownFactors";
import { clamp } from "../math/arrays";
import { remember } from "../math/remember";
import { linear } from "../math/splines";
import type { Work } from "../math/work";
import { fail, failMissing, percent, shown, within } from "../messages";
import { keyOf } from "../text/keys";
import type { Day } from "../time/day";
import { ACT_365 } from "../time/dayCount";
import { termLabel } from "../time/term";
import { ledgerOf, totalValue, type Book } from "./book";
import {
  allFactors,
  endOn,
  exchangeFactorNamed,
  isCalled,
  moverOf,
  ownFactorsOf,
  ownLevelOf,
  quoteAt,
  type CurvePoint,
  type Factor,
} from "./factors";
import { bothWays, inBasisPoints, parallel, standardStresses, twist } from "./stress";
import { gains, type RiskModel } from "./valueAtRisk";

/** A move in curves' quotes, or in an exchange rate. With no `curve`, it moves all but the cross-currency bases. */
export type Shock =
  | { readonly type: "parallel" | "twist"; readonly size: number; readonly curve?: string }
  | PointShock
  /** `size` is a share of the rate, and `pair` may be written either way round. */
  | { readonly type: "fx"; readonly size: number; readonly pair: string }
  | OwnShock;

/** `size` is a share of a volatility or a price, or a move in credit spreads. */
export interface OwnShock {
  readonly type: "own";
  readonly size: number;
  /** A factor's name, or `vol`, `price` or `credit` for all of a group. */
  readonly name: string;
}

/** Between a curve's points the move is a straight line, and beyond them it is flat. */
export interface PointShock extends CurvePoint {
  readonly type: "point";
  readonly size: number;
  readonly curve?: string;
}

/** Its shocks add up. */
export interface StressScenario {
  readonly name: string;
  readonly shocks: readonly Shock[];
}

export interface StressSettings {
  /** The sizes of the standard scenarios, each taken both ways. */
  readonly shifts?: readonly number[];
  readonly twists?: readonly number[];
  /** Shares of every volatility. 25% by default, unless the only volatilities are those of caps, floors and swaptions. */
  readonly volShifts?: readonly number[];
}

const FX_STRESS = 0.1;

const OWN_STRESSES = { vol: 0.25, price: 0.1, credit: 0.01 };

function ownScenarios(own: readonly OwnFactor[], volShifts?: readonly number[]): StressScenario[] {
  return FACTOR_GROUPS.flatMap((group) => {
    // A book of plain options on rates keeps the rows that its saved sheets have room for.
    const isUsed = own.some((factor) => factor.group === group && (group !== "vol" || factor.name !== undefined));
    const sizes = (group === "vol" && volShifts) || (isUsed ? [OWN_STRESSES[group]] : []);
    return bothWays(sizes).map((size) => ({
      name: `${group} ${group === "credit" ? inBasisPoints(size) : `${size > 0 ? "+" : ""}${percent(size)}`}`,
      shocks: [{ type: "own", size, name: group } as const],
    }));
  });
}

export function standardScenarios(
  market: Market,
  { shifts, twists, volShifts }: StressSettings = {},
  own: readonly OwnFactor[] = [],
): StressScenario[] {
  const rates = standardStresses(shifts, twists).map(({ name, type, size }) => ({ name, shocks: [{ type, size }] }));
  const exchange = market.exchangeRates.map(pairName).flatMap((pair) =>
    [-FX_STRESS, FX_STRESS].map((size) => ({
      name: `${pair} ${size > 0 ? "+" : ""}${100 * size}%`,
      shocks: [{ type: "fx", size, pair } as const],
    })),
  );
  return [...rates, ...exchange, ...ownScenarios(own, volShifts)];
}

type Change = (factor: Factor) => number;

function curvesUnder({ curve: name, size }: Exclude<Shock, { type: "fx" | "own" }>, market: Market): readonly Curve[] {
  // A basis is a spread between curves, and moves only by name.
  if (name === undefined) return market.curves.filter(({ spec }) => spec.source !== "basis");
  const curve = curveNamed(market, name);
  const { spec } = curve;
  if (spec.source === "funding" && size !== 0)
    fail("stressOnDerived", { name: shown(spec.name), parent: shown(spec.parents.discount!.spec.name) });
  return [curve];
}

function wholeChange(shock: Exclude<Shock, PointShock>, market: Market, own: readonly OwnFactor[]): Change {
  if (shock.type === "own") {
    if (![...own.map(ownFactorName), ...FACTOR_GROUPS].some((name) => keyOf(name) === keyOf(shock.name)))
      fail("stressColumn", { value: shown(shock.name) });
    return (factor) => (factor.kind === "own" && isCalled(factor.of, shock.name) ? shock.size : 0);
  }
  if (shock.type === "fx") {
    const { factor: pair, isInverse } =
      exchangeFactorNamed(market, shock.pair) ?? failMissing("missingExchangeRate", { pair: shock.pair });
    const change = pair.level * (isInverse ? 1 / (1 + shock.size) - 1 : shock.size);
    return ({ kind, term }) => (kind === "fx" && term === pair.term ? change : 0);
  }
  const curves = curvesUnder(shock, market);
  const { shift } = shock.type === "twist" ? twist(shock.size) : parallel(shock.size);
  return (factor) =>
    factor.kind === "rate" && curves.includes(factor.on) ? shift(ACT_365.fraction(market.date, factor.pillar)) : 0;
}

function pointChanges(shocks: readonly PointShock[], market: Market): Change[] {
  const byCurve = new Map<Curve, Map<Day, number>>();
  for (const shock of shocks) {
    const { term, label = term ? termLabel(term) : "" } = shock;
    const curves = curvesUnder(shock, market);
    const days = curves.map((curve) => quoteAt(curve, shock)?.pillar ?? (term && endOn(curve, term)));
    if (!days.some(Boolean)) fail("stressColumn", { value: shown(label) });
    days.forEach((day, i) => {
      if (!day) return;
      const sizes = remember(byCurve, curves[i], () => new Map<Day, number>());
      if (sizes.has(day)) fail("columnTwice", { name: label });
      sizes.set(day, shock.size);
    });
  }
  return [...byCurve].map(([curve, sizes]) => {
    const days = [...sizes.keys()].sort((a, b) => a - b);
    const { value } = linear(
      days,
      days.map((day) => sizes.get(day)!),
    );
    return (factor) =>
      factor.kind === "rate" && factor.on === curve ? value(clamp(factor.pillar, days[0], days[days.length - 1])) : 0;
  });
}

/** `placeOf` names a scenario in an error. */
export function stressModel(
  market: Market,
  scenarios: readonly StressScenario[],
  own: readonly OwnFactor[] = [],
  placeOf: (position: number) => string | number = (position) => scenarios[position].name,
): RiskModel {
  const factors = [...allFactors(market), ...own.map(ownLevelOf)];
  const moves = scenarios.map(({ name, shocks }, i) =>
    within(placeOf(i), () => {
      const parts = [
        ...shocks.filter((shock) => shock.type !== "point").map((shock) => wholeChange(shock, market, own)),
        ...pointChanges(
          shocks.filter((shock) => shock.type === "point"),
          market,
        ),
      ];
      return { label: name, changes: factors.map((factor) => parts.reduce((total, part) => total + part(factor), 0)) };
    }),
  );
  return { factors, move: moverOf(market, factors, "hold"), moves };
}

export interface StressResult {
  readonly name: string;
  readonly pnl: number;
  readonly npv: number;
}

export function* stressResults(book: Book, modelFor: (own: readonly OwnFactor[]) => RiskModel): Work<StressResult[]> {
  const ledger = yield* ledgerOf(book);
  const model = modelFor(yield* ownFactorsOf(book.market, [ledger]));
  const results = yield* gains([ledger], model);
  const today = totalValue(book);
  return results.map(([pnl], i) => ({ name: model.moves[i].label, pnl, npv: today + pnl }));
}
