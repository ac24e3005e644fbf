import type { CurveSolution, Pillar } from "../market/curve";
import type { ExactInterpolation, Interpolation, ModelName, Shape } from "../market/curveMethods";
import { bessel, linear, naturalCubic, type Interpolant } from "../math/splines";
import { MODELS } from "./models/models";
import { monotoneConvex } from "./monotoneConvex";

type Nodes = readonly number[];
type Method = (times: Nodes, logs: Nodes) => Interpolant;

function fromOrigin(method: Method): Method {
  return (times, logs) => method([0, ...times], [0, ...logs]);
}

/** Interpolates the continuous zero rate. Before the first pillar it is flat, or keeps its slope so that forwards do not jump. */
function onZeros(method: Method, before: "flat" | "sloped"): Method {
  return (times, logs) => {
    const zeros = logs.map((log, i) => log / times[i]);
    const rates = method(times, zeros);
    const last = times.length - 1;
    const slope = before === "flat" ? 0 : rates.startSlope;
    return {
      value: (time) => time * (time < times[0] ? zeros[0] + slope * (time - times[0]) : rates.value(time)),
      startSlope: zeros[0] - slope * times[0],
      endSlope: zeros[last] + times[last] * rates.endSlope,
    };
  };
}

const logLinear = fromOrigin(linear);

const EXACT_METHODS: Readonly<Record<ExactInterpolation, Method>> = {
  "log-linear": logLinear,
  "linear-zero": onZeros(linear, "flat"),
  // These two add a pillar for every period before the bootstrap.
  "linear-par": logLinear,
  "exponential-par": logLinear,
  bessel: onZeros(bessel, "sloped"),
  "natural-cubic": onZeros(naturalCubic, "sloped"),
  "monotone-convex": fromOrigin(monotoneConvex),
};

export const INTERPOLATIONS = [...Object.keys(EXACT_METHODS), ...Object.keys(MODELS)] as Interpolation[];

export function isModel(interpolation: Interpolation): interpolation is ModelName {
  return interpolation in MODELS;
}

export function fillsParRates(interpolation: Interpolation): boolean {
  return interpolation === "linear-par" || interpolation === "exponential-par";
}

/** Passes through the pillars. Past the last one the instantaneous forward rate stays flat. */
export function shapeThrough(interpolation: ExactInterpolation, times: Nodes, logs: Nodes): Shape {
  const inside = EXACT_METHODS[interpolation](times, logs);
  const endTime = times[times.length - 1];
  const endLog = logs[logs.length - 1];
  return (time) => (time < endTime ? inside.value(time) : endLog + inside.endSlope * (time - endTime));
}

export function solutionThrough(
  interpolation: ExactInterpolation,
  pillars: readonly Pillar[],
  times: Nodes,
  logs: Nodes,
): CurveSolution {
  const isStraight = EXACT_METHODS[interpolation] === logLinear;
  return { pillars, shape: shapeThrough(interpolation, times, logs), isStraight };
}
