import { dot, type Vector } from "./arrays";

export type Bounds = readonly [lower: number, upper: number];

export interface LeastSquares {
  readonly solution: number[];
  readonly residuals: readonly number[];
  readonly squaredError: number;
}

/** A column that keeps less than this share of its length, once the others are taken out, is left at zero. */
const DEPENDENT = 1e-11;

let scratch = new Float64Array(0);

/** Modified Gram-Schmidt on the columns whose entry in `pinned` is NaN; the others keep that value. */
function solveFree(columns: readonly Vector[], target: Vector, pinned: readonly number[]): LeastSquares {
  const n = target.length;
  const k = columns.length;
  const residual = k * n;
  const factors = (k + 1) * n;
  if (scratch.length < factors + k * (k + 1)) scratch = new Float64Array(2 * (factors + k * (k + 1)));
  const work = scratch;
  const solution = pinned.slice();
  const free: number[] = [];
  const takeOut = (unit: number, from: number) => {
    let share = 0;
    for (let i = 0; i < n; i++) share += work[unit + i] * work[from + i];
    for (let i = 0; i < n; i++) work[from + i] -= share * work[unit + i];
    return share;
  };
  for (let i = 0; i < n; i++) work[residual + i] = target[i];
  for (let j = 0; j < k; j++) {
    if (!Number.isNaN(pinned[j])) for (let i = 0; i < n; i++) work[residual + i] -= pinned[j] * columns[j][i];
  }
  for (let j = 0; j < k; j++) {
    if (!Number.isNaN(pinned[j])) continue;
    const column = columns[j];
    const at = j * n;
    for (let i = 0; i < n; i++) work[at + i] = column[i];
    for (const earlier of free) work[factors + earlier * k + j] = takeOut(earlier * n, at);
    let squared = 0;
    for (let i = 0; i < n; i++) squared += work[at + i] ** 2;
    solution[j] = 0;
    if (!(squared > DEPENDENT ** 2 * dot(column, column))) continue;
    const length = (work[factors + j * k + j] = Math.sqrt(squared));
    for (let i = 0; i < n; i++) work[at + i] /= length;
    solution[j] = takeOut(at, residual);
    free.push(j);
  }
  for (let a = free.length - 1; a >= 0; a--) {
    const j = free[a];
    for (let b = a + 1; b < free.length; b++) solution[j] -= work[factors + j * k + free[b]] * solution[free[b]];
    solution[j] /= work[factors + j * k + j];
  }
  const residuals: number[] = [];
  for (let i = 0; i < n; i++) residuals.push(work[residual + i]);
  return { solution, residuals, squaredError: dot(residuals, residuals) };
}

/**
 * Least squares in a few bounded unknowns, for the inner loop of a fit, where a matrix library's set-up would dominate.
 * The problem is convex, so the optimum holds at least one of the bounds that the free solution breaks.
 */
export function boxedLeastSquares(
  columns: readonly Vector[],
  target: Vector,
  bounds: readonly Bounds[],
  pinned: readonly number[] = bounds.map((bound) => (bound[0] === bound[1] ? bound[0] : NaN)),
): LeastSquares {
  const free = solveFree(columns, target, pinned);
  let best: LeastSquares | undefined;
  for (let j = 0; j < bounds.length; j++) {
    const value = free.solution[j];
    const lower = bounds[j][0];
    const upper = bounds[j][1];
    if (!(value < lower || value > upper)) continue;
    const held = pinned.slice();
    held[j] = value < lower ? lower : upper;
    const candidate = boxedLeastSquares(columns, target, bounds, held);
    if (!best || candidate.squaredError < best.squaredError) best = candidate;
  }
  return best ?? free;
}
