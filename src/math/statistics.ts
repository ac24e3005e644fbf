import { dot, mean, type Vector } from "./arrays";
import { mapQuick, type Work } from "./work";

export function centred(values: Vector): Float64Array {
  const centre = mean(values);
  return Float64Array.from(values, (value) => value - centre);
}

/** The sample's, with n − 1. */
export function covariance(first: Vector, second: Vector): number {
  return dot(centred(first), centred(second)) / (first.length - 1);
}

export function median(values: readonly number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export interface Regression {
  readonly slope: number;
  readonly intercept: number;
  readonly r2: number;
  /** The slope's. */
  readonly standardError: number;
}

/** Of `ys` on `xs`, with an intercept. It needs three points, and `xs` that vary. */
export function regress(xs: Vector, ys: Vector): Regression {
  const xx = covariance(xs, xs);
  const xy = covariance(xs, ys);
  const yy = covariance(ys, ys);
  const slope = xy / xx;
  return {
    slope,
    intercept: mean(ys) - slope * mean(xs),
    r2: yy ? Math.min((xy * xy) / (xx * yy), 1) : 0,
    standardError: Math.sqrt(Math.max(yy - slope * xy, 0) / xx / (xs.length - 2)),
  };
}

export function* covarianceMatrix(series: readonly Vector[]): Work<number[][]> {
  const columns = yield* mapQuick(series, 10, centred);
  return yield* mapQuick(columns, 1, (first) => columns.map((second) => dot(first, second) / (first.length - 1)));
}
