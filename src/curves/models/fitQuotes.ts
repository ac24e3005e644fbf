import type { Fit, ModelCurve, ModelName, Shape } from "../../market/curveMethods";
import { dot, range } from "../../math/arrays";
import type { Work } from "../../math/work";
import type { Equations, Targets } from "../equations";
import { fitLinear, type FitSettings } from "./fit";
import type { LinearProblem } from "./linearProblem";
import { modelRate } from "./models";

const MAX_ROUNDS = 25;
/** Rounds that search every shape. The second is linearised on a curve of the model itself. */
const GLOBAL_ROUNDS = 2;

export function modelShape(curve: ModelCurve): Shape {
  const rate = modelRate(curve);
  return (time) => time * rate(time);
}

function linearise(equations: Equations, targets: Targets, shape: Shape, weights?: readonly number[]): LinearProblem {
  const { times } = equations;
  const zeros = times.map((time) => shape(time) / time);
  const rows = equations.errors(shape, targets).map((error, i) => {
    const scale = Math.sqrt(weights?.[i] ?? 1);
    const gradient = equations.gradient(i, targets);
    const at = range(times.length).filter((k) => Math.abs(gradient[k]) > 1e-14);
    return { at, weights: at.map((k) => scale * gradient[k]), target: scale * (dot(gradient, zeros) - error) };
  });
  return { times, rows };
}

export interface QuoteFitSettings extends FitSettings {
  /** A curve close to the quotes, to linearise them on first. */
  readonly start: Shape;
  readonly weights?: readonly number[];
}

/** Least squares on the quotes themselves. They are nearly linear in zero rates, so it repeats a linear fit. */
export function* fitQuotes(
  model: ModelName,
  equations: Equations,
  rates: readonly number[],
  settings: QuoteFitSettings,
): Work<Fit> {
  const targets = equations.targets(rates);
  const errorOf = (shape: Shape) =>
    equations.errors(shape, targets).reduce((total, error, i) => total + (settings.weights?.[i] ?? 1) * error ** 2, 0);
  let shape = settings.start;
  let best: { fit: Fit; error: number } | undefined;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const near = settings.near || round >= GLOBAL_ROUNDS ? (best?.fit ?? settings.near) : undefined;
    const fit = yield* fitLinear(model, linearise(equations, targets, shape, settings.weights), { ...settings, near });
    const error = errorOf(modelShape(fit));
    const hasSettled = best !== undefined && !(error < best.error * (1 - 1e-11));
    if (!best || error < best.error) best = { fit, error };
    if (hasSettled && near) break;
    shape = modelShape(best.fit);
  }
  return best!.fit;
}
