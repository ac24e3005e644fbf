import { clamp, range } from "../../math/arrays";
import { mapQuick, type Work } from "../../math/work";

/** Least squares that is linear in the zero rates: each row asks that `Σ weight · rate(times[at])` be its target. */
export interface LinearProblem {
  /** In years, above zero. */
  readonly times: readonly number[];
  readonly rows: readonly {
    readonly at: readonly number[];
    readonly weights: readonly number[];
    readonly target: number;
  }[];
}

const NODES = 32;
const ROW_BATCH = 500;
/** Of the polynomial through neighbouring nodes. It follows a model's rate to about a thousandth of a basis point. */
const DEGREE = 7;

/** Rotates `row` into the triangle, which leaves every sum of squares as it was, but for a constant. */
function rotateInto(triangle: Float64Array[], row: Float64Array): void {
  triangle.forEach((kept, k) => {
    if (row[k] === 0) return;
    const length = Math.hypot(kept[k], row[k]);
    const cos = kept[k] / length;
    const sin = row[k] / length;
    for (let j = k; j <= NODES; j++) {
      const value = kept[j];
      kept[j] = cos * value + sin * row[j];
      row[j] = cos * row[j] - sin * value;
    }
  });
}

/** Nearly the same problem on a few times and rows, for a search that solves it thousands of times. */
export function* condensed(problem: LinearProblem): Work<LinearProblem> {
  if (problem.times.length <= 2 * NODES) return problem;
  const logs = problem.times.map(Math.log);
  const first = logs.reduce((a, b) => Math.min(a, b));
  const spacing = (logs.reduce((a, b) => Math.max(a, b)) - first) / (NODES - 1) || 1;
  const stencils = logs.map((log) => {
    const place = (log - first) / spacing;
    const from = clamp(Math.floor(place) - (DEGREE >> 1), 0, NODES - DEGREE - 1);
    const shares = new Float64Array(DEGREE + 1).fill(1);
    for (let j = 0; j <= DEGREE; j++)
      for (let k = 0; k <= DEGREE; k++) if (k !== j) shares[j] *= (place - from - k) / (j - k);
    return { from, shares };
  });
  const triangle = range(NODES).map(() => new Float64Array(NODES + 1));
  yield* mapQuick(problem.rows, ROW_BATCH, ({ at, weights, target }) => {
    const row = new Float64Array(NODES + 1);
    at.forEach((time, i) =>
      stencils[time].shares.forEach((share, j) => (row[stencils[time].from + j] += weights[i] * share)),
    );
    row[NODES] = target;
    rotateInto(triangle, row);
  });
  const rows = triangle.flatMap((row, k) =>
    row[k] ? [{ at: range(NODES).slice(k), weights: [...row.slice(k, NODES)], target: row[NODES] }] : [],
  );
  return { times: range(NODES).map((k) => Math.exp(first + k * spacing)), rows };
}
