import { dot, range } from "../math/arrays";
import { correlatedDraws } from "../math/correlatedDraws";
import { covariance, covarianceMatrix } from "../math/statistics";
import { mapEach, mapQuick, type Work } from "../math/work";
import { located } from "../messages";
import type { Scenario, Trade } from "../products/flows";
import { stepOf, type Factor, type Mover } from "./factors";
import { factorBuckets, sensitivities, type Valuable } from "./ladder";
import { TRADE_BATCH } from "./ledger";
import { empiricalRisk, normalRisk, tailOf, type TailRisk } from "./tail";
import { valuerIn } from "./valuer";

/** Changes in today's levels of the factors. */
export interface FactorMove {
  /** Names it in an error. */
  readonly label: string;
  readonly changes: ArrayLike<number>;
}

export interface RiskModel {
  readonly factors: readonly Factor[];
  readonly move: Mover;
  /** One for each day of the history. */
  readonly moves: readonly FactorMove[];
}

export interface RiskSettings {
  readonly method: "historical" | "delta-normal" | "monte-carlo";
  readonly confidence: number;
  /** In days. */
  readonly horizon: number;
  readonly paths: number;
  readonly seed: number;
}

export function unmoved({ factors, move }: Pick<RiskModel, "factors" | "move">): Scenario {
  return move(factors.map(() => 0));
}

/** For each move, each holding's gain by full revaluation. */
export function* gains(holdings: readonly Valuable[], model: RiskModel, moves = model.moves): Work<number[][]> {
  const today = unmoved(model);
  const base: number[] = [];
  for (const holding of holdings) base.push(yield* holding.value(today));
  return yield* mapEach(moves, function* ({ label, changes }) {
    try {
      const scenario = model.move(changes);
      const found: number[] = [];
      for (const holding of holdings) found.push((yield* holding.value(scenario)) - base[found.length]);
      return found;
    } catch (error) {
      throw located(error, label);
    }
  });
}

/** Of the factors' moves, each counted in `unit`s. */
export function factorCovariance(
  { factors, moves }: RiskModel,
  unit: (factor: Factor) => number = () => 1,
): Work<number[][]> {
  return covarianceMatrix(factors.map((factor, at) => moves.map(({ changes }) => changes[at] / unit(factor))));
}

/** The history's own moves, or draws from their covariance. */
export function* movesFor(model: RiskModel, { method, paths, seed }: RiskSettings): Work<readonly FactorMove[]> {
  if (method !== "monte-carlo") return model.moves;
  const draw = correlatedDraws(yield* factorCovariance(model), seed);
  return yield* mapQuick(range(paths), 100, (path) => ({ label: `path ${path + 1}`, changes: draw() }));
}

export interface RiskResult extends TailRisk {
  readonly moves: readonly FactorMove[];
  /** The one-day gain in each move; to first order for delta-normal. */
  readonly results: readonly number[];
}

export function* valueAtRisk(book: Valuable, model: RiskModel, settings: RiskSettings): Work<RiskResult> {
  const { method, confidence, horizon } = settings;
  const moves = yield* movesFor(model, settings);
  if (method !== "delta-normal") {
    const results = (yield* gains([book], model, moves)).map(([gain]) => gain);
    return { ...empiricalRisk(results, confidence, horizon), moves, results };
  }
  const ladder = yield* sensitivities([book], factorBuckets(model.factors, model.move));
  const slopes = ladder.map(([change], at) => change / stepOf(model.factors[at]));
  // The variance of these gains is aᵀΣa.
  const results = moves.map(({ changes }) => dot(slopes, changes));
  return { ...normalRisk(Math.sqrt(covariance(results, results)), confidence, horizon), moves, results };
}

function valuesIn(trades: readonly Trade[], scenario: Scenario): Work<number[]> {
  return mapQuick(trades, TRADE_BATCH, valuerIn(scenario));
}

/** A share of one deviation, small enough to be first order. */
const NUDGE = 0.05;

/** Each trade's first-order loss in the likeliest move that costs the book one deviation. */
function* normalShares(
  trades: readonly Trade[],
  model: RiskModel,
  { results }: RiskResult,
  settings: RiskSettings,
): Work<TailRisk[]> {
  const deviation = Math.sqrt(covariance(results, results));
  const direction = model.factors.map(
    (_, at) =>
      deviation &&
      covariance(
        model.moves.map(({ changes }) => changes[at]),
        results,
      ) / deviation,
  );
  const up = yield* valuesIn(trades, model.move(direction.map((change) => NUDGE * change)));
  const down = yield* valuesIn(trades, model.move(direction.map((change) => -NUDGE * change)));
  const perDeviation = normalRisk(1, settings.confidence, settings.horizon);
  return up.map((value, i) => {
    const share = (value - down[i]) / (2 * NUDGE);
    return { var: share * perDeviation.var, es: share * perDeviation.es };
  });
}

/** Each trade's part of the book's VaR and expected shortfall. The parts add up to the whole. */
export function* contributions(
  trades: readonly Trade[],
  model: RiskModel,
  risk: RiskResult,
  settings: RiskSettings,
): Work<TailRisk[]> {
  if (settings.method === "delta-normal") return yield* normalShares(trades, model, risk, settings);
  const base = yield* valuesIn(trades, unmoved(model));
  const tail = tailOf(risk.results, settings.confidence);
  const shares = trades.map(() => ({ var: 0, es: 0 }));
  yield* mapEach(tail, function* (at) {
    (yield* valuesIn(trades, model.move(risk.moves[at].changes))).forEach((value, i) => {
      // The tail ends on the VaR's own scenario.
      shares[i].var = (base[i] - value) * Math.sqrt(settings.horizon);
      shares[i].es += shares[i].var / tail.length;
    });
  });
  return shares;
}

export const SIMULATION = { paths: 10_000, seed: 1 };

export const SIMULATION_LIMITS = { paths: [100, 100_000], seed: 2 ** 31 - 1, horizon: 3650 } as const;
