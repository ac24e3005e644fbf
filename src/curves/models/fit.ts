import type { Fit, ModelCurve, ModelName } from "../../market/curveMethods";
import { clamp, maxAbs, sum } from "../../math/arrays";
import { boxedLeastSquares, type Bounds } from "../../math/boxedLeastSquares";
import type { Work } from "../../math/work";
import { fail } from "../../messages";
import { condensed, type LinearProblem } from "./linearProblem";
import { modelRate, MODELS, type DataScale, type Model } from "./models";
import { searchShape } from "./shapeSearch";

export interface FitSettings {
  readonly scale: DataScale;
  /** Parameters held at the user's values. */
  readonly fixed?: Readonly<Record<string, number | undefined>>;
  /** Searches only around this earlier fit. */
  readonly near?: ModelCurve;
}

const USUAL_LEVEL = 0.5;
/** In the logs of the shape parameters. */
const NEAR_REACH = 0.2;

/**
 * The long-run level stays within ±50%, unless the rates themselves do not. A curve that discounts is also read before
 * its first term, so it may decay less fast than a fit to rates.
 */
export function scaleOf(times: readonly number[], rates: readonly number[], use: "rates" | "discounting"): DataScale {
  const shortest = times.reduce((a, b) => Math.min(a, b));
  const highest = maxAbs(rates);
  return {
    fastestDecay: use === "rates" ? clamp(shortest / 5, 0.05, 5) : clamp(shortest, 0.05, 1),
    level: highest > USUAL_LEVEL ? 2 * highest : USUAL_LEVEL,
  };
}

export function checkEnoughPoints(name: ModelName, count: number, fixed: FitSettings["fixed"] = {}): void {
  const needed = Math.max(1, MODELS[name].order.filter((parameter) => fixed[parameter] === undefined).length);
  if (count < needed) fail("tooFewPoints", { model: name, needed, count });
}

/** Each row's weighted sum of values that are given by time. */
function sumRows(rows: LinearProblem["rows"], values: Float64Array, into: Float64Array): void {
  for (let row = 0; row < rows.length; row++) {
    const { at, weights } = rows[row];
    let total = 0;
    for (let i = 0; i < at.length; i++) total += weights[i] * values[at[i]];
    into[row] = total;
  }
}

function weightSolver(model: Model, { times, rows }: LinearProblem, bounds: readonly Bounds[]) {
  const atOneTime = model.weights.map(() => 0.5);
  const loadings = model.weights.map(() => new Float64Array(times.length));
  const columns = model.weights.map(() => new Float64Array(rows.length));
  const target = Float64Array.from(rows, (row) => row.target);
  // A search moves one parameter at a time, which leaves most of Svensson's loadings as they were.
  const hasMoved = model.weights.map(() => false);
  return (shape: readonly number[]) => {
    for (let i = 0; i < times.length; i++) {
      model.loadings(times[i], shape, atOneTime);
      for (let k = 0; k < loadings.length; k++) {
        if (loadings[k][i] !== atOneTime[k]) hasMoved[k] = true;
        loadings[k][i] = atOneTime[k];
      }
    }
    for (let k = 0; k < loadings.length; k++) {
      if (hasMoved[k]) sumRows(rows, loadings[k], columns[k]);
      hasMoved[k] = false;
    }
    return boxedLeastSquares(columns, target, bounds);
  };
}

/** The global least-squares fit: the weights are solved exactly for each shape, and the shapes are scanned. */
export function* fitLinear(
  name: ModelName,
  problem: LinearProblem,
  { scale, fixed = {}, near }: FitSettings,
): Work<Fit> {
  const model = MODELS[name];
  const boundsOf = ({ name, bounds }: Model["shape"][number]): Bounds => {
    const held = fixed[name];
    return held === undefined ? bounds(scale) : [held, held];
  };
  const limits = model.weights.map((weight): Bounds => {
    const [lower, upper] = boundsOf(weight);
    return weight.isSquared ? [lower ** 2, upper ** 2] : [lower, upper];
  });
  const solve = weightSolver(model, yield* condensed(problem), limits);
  const ranges = model.shape.map((parameter): Bounds => {
    const [lower, upper] = boundsOf(parameter).map(Math.log);
    if (!near) return [lower, upper];
    const from = Math.log(near.parameters[parameter.name]);
    return [clamp(from - NEAR_REACH, lower, upper), clamp(from + NEAR_REACH, lower, upper)];
  });
  const isShapeFixed = model.shape.every(({ name }) => fixed[name] !== undefined);
  const gap = isShapeFixed ? 0 : Math.log(model.separation ?? 1);
  const logs = yield* searchShape((trial) => solve(trial.map(Math.exp)), ranges, gap);
  const shape = model.shape.map(({ name }, i) => fixed[name] ?? Math.exp(logs[i]));
  const { solution } = weightSolver(model, problem, limits)(shape);

  const parameters: Record<string, number> = {};
  model.weights.forEach(
    ({ name, isSquared }, k) => (parameters[name] = isSquared ? Math.sqrt(solution[k]) : solution[k]),
  );
  model.shape.forEach(({ name }, i) => (parameters[name] = shape[i]));
  const touches = (value: number, bound: number) => Math.abs(value - bound) <= 1e-6 * Math.abs(value);
  const atBound = [...model.weights, ...model.shape]
    .filter(
      ({ name, bounds }) =>
        fixed[name] === undefined && bounds(scale).some((bound) => touches(parameters[name], bound)),
    )
    .map(({ name }) => name);
  if (gap && touches(Math.abs(logs[0] - logs[1]), gap)) atBound.push("lambda1/lambda2");
  return { model: name, parameters, atBound };
}

export interface RatePoints {
  /** In years. */
  readonly times: readonly number[];
  readonly rates: readonly number[];
  /** On the squared errors. */
  readonly weights?: readonly number[];
}

/** Fits the rates as they are quoted, with no change of compounding. */
export function fitRates(
  name: ModelName,
  { times, rates, weights }: RatePoints,
  { fixed, near }: Omit<FitSettings, "scale"> = {},
): Work<Fit> {
  const used = times.map((_, i) => i).filter((i) => weights?.[i] !== 0);
  checkEnoughPoints(name, new Set(used.map((i) => times[i])).size, fixed);
  const rows = used.map((i, row) => {
    const weight = Math.sqrt(weights?.[i] ?? 1);
    return { at: [row], weights: [weight], target: weight * rates[i] };
  });
  const usedTimes = used.map((i) => times[i]);
  return fitLinear(
    name,
    { times: usedTimes, rows },
    {
      scale: scaleOf(
        usedTimes,
        used.map((i) => rates[i]),
        "rates",
      ),
      fixed,
      near,
    },
  );
}

/** The model's rates less the market's. */
export function fitErrors(fit: ModelCurve, { times, rates }: RatePoints): number[] {
  const rate = modelRate(fit);
  return times.map((time, i) => rate(time) - rates[i]);
}

export function fitQuality(errors: readonly number[], weights: readonly number[] = errors.map(() => 1)) {
  const mse = sum(errors.map((error, i) => weights[i] * error ** 2)) / sum(weights);
  const used = errors.filter((_, i) => weights[i] > 0);
  return { mse, rmse: Math.sqrt(mse), maxError: maxAbs(used), points: used.length };
}
