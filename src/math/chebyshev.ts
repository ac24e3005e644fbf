import { range } from "./arrays";

const DEGREE = 14;
/** Chebyshev's points from −1 to 1, and their weights in the barycentric formula. */
const POINTS = range(DEGREE + 1).map((k) => Math.sin(Math.PI * (k / DEGREE - 0.5)));
const WEIGHTS = POINTS.map((_, k) => (k % 2 ? -1 : 1) * (k % DEGREE ? 1 : 0.5));

/** Samples a smooth function on `[−1, 1]`, for `polynomialThrough`. */
export const sampled = (f: (x: number) => number): number[] => POINTS.map(f);

/** The polynomial through the samples, at `x`. */
export function polynomialThrough(samples: readonly number[], x: number): number {
  let weighted = 0;
  let total = 0;
  for (let k = 0; k <= DEGREE; k++) {
    if (x === POINTS[k]) return samples[k];
    const weight = WEIGHTS[k] / (x - POINTS[k]);
    weighted += weight * samples[k];
    total += weight;
  }
  return weighted / total;
}
