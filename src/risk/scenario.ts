import { ratesOf, rebuildCurve } from "../curves/build";
import { BASIS_POINT } from "../market/compounding";
import type { Curve, ZeroShift } from "../market/curve";
import { parentsIn } from "../market/curveSet";
import type { ExchangeRate } from "../market/exchangeRates";
import type { Market } from "../market/market";
import { remember } from "../math/remember";
import { presentValue, TODAY, type Scenario, type Trade } from "../products/flows";

/** The move in an exchange rate that sensitivities are stated for. */
export const SPOT_STEP = 0.01;

export interface Moves {
  /** A curve's new quotes, in its own order; undefined leaves them. Curves built on it follow. */
  readonly rates?: (curve: Curve) => readonly number[] | undefined;
  readonly fx?: Scenario["fx"];
}

const unmoved = new WeakMap<Curve, Curve>();

/** Changes are measured between two builds, so that a stored table's rounding never passes for a sensitivity. */
function rebuiltAsItIs(curve: Curve): Curve {
  let rebuilt = unmoved.get(curve);
  if (!rebuilt)
    unmoved.set(curve, (rebuilt = rebuildCurve(curve, ratesOf(curve.spec), parentsIn(curve, rebuiltAsItIs))));
  return rebuilt;
}

/** A scenario that works out each curve once, when it is first asked for. */
export function lazyScenario(move: (base: Curve, scenario: Scenario) => Curve, fx = TODAY.fx): Scenario {
  const moved = new Map<Curve, Curve>();
  const scenario: Scenario = { fx, curve: (base) => remember(moved, base, moveOne) };
  const moveOne = (base: Curve) => move(base, scenario);
  return scenario;
}

/** Rebuilds in full every curve whose quotes or parents move. */
export function scenarioOf({ rates, fx }: Moves): Scenario {
  return lazyScenario((base, scenario) => {
    const own = rates?.(base);
    const parentsMoved = Object.values(base.spec.parents).some(
      (parent) => scenario.curve(parent) !== rebuiltAsItIs(parent),
    );
    if (!own && !parentsMoved) return rebuiltAsItIs(base);
    return rebuildCurve(base, own ?? ratesOf(base.spec), parentsIn(base, scenario.curve));
  }, fx);
}

export function shiftedRates(curve: Curve, shift: number): number[] {
  return curve.spec.quotes.map(({ rate }) => rate + shift);
}

const raised = new WeakMap<Curve, Curve>();

/** The curve with its own quotes and its parents' one basis point up. Kept, since a sheet asks once for each trade. */
function raisedCurve(curve: Curve): Curve {
  let moved = raised.get(curve);
  if (moved) return moved;
  // A cross-currency basis is a spread between two curves, and stays put when rates rise.
  const shift = curve.spec.source === "basis" ? 0 : BASIS_POINT;
  raised.set(curve, (moved = rebuildCurve(curve, shiftedRates(curve, shift), parentsIn(curve, raisedCurve))));
  return moved;
}

/** Before and after a move. */
export type Move = readonly [before: Scenario, after: Scenario];

/** Every curve's quotes up by one basis point, or only those of the curves that `moves` picks. */
export function oneBasisPoint(fx = TODAY.fx, moves?: (curve: Curve) => boolean): Move {
  const after = moves
    ? scenarioOf({ rates: (curve) => (moves(curve) ? shiftedRates(curve, BASIS_POINT) : undefined), fx })
    : { curve: raisedCurve, fx };
  return [{ curve: rebuiltAsItIs, fx }, after];
}

export function changeInValue(trade: Trade, [before, after]: Move): number {
  return presentValue(trade, after) - presentValue(trade, before);
}

/** Moves continuous zero rates, with no bootstrap. A curve that is derived by a rule follows its parent. */
export function zeroShifted(shiftOf: (curve: Curve) => ZeroShift | undefined, fx = TODAY.fx): Scenario {
  return lazyScenario((base, scenario) => {
    if (base.spec.source === "funding") return rebuildCurve(base, [], parentsIn(base, scenario.curve));
    const shift = shiftOf(base);
    return shift ? base.withZeroShift(shift) : base;
  }, fx);
}

/** The market after a scenario's moves, for valuing trades that did not exist before them. */
export function marketIn(market: Market, scenario: Scenario): Market {
  const curves = market.curves.map((curve) => scenario.curve(curve));
  const moved = (pair: ExchangeRate) => ({ ...pair, rate: scenario.fx(pair.base) / scenario.fx(pair.quote) });
  const exchangeRates = scenario.fx === TODAY.fx ? market.exchangeRates : market.exchangeRates.map(moved);
  return { ...market, date: curves[0].date, curves, main: market.main && scenario.curve(market.main), exchangeRates };
}
