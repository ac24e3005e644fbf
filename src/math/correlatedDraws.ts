import { argMin } from "./arrays";
import { normalQuantile } from "./normal";
import { uniformDraws } from "./uniformDraws";

type Square = readonly (readonly number[])[];

/** A share of a variable's variance that is only rounding. */
const NEGLIGIBLE = 1e-12;

/** Vectors whose outer products add up to the matrix: Cholesky with pivots, which a singular matrix just ends early. */
export function covarianceRoots(covariance: Square): Float64Array[] {
  const left = covariance.map((row, i) => row[i]);
  const roots: Float64Array[] = [];
  while (roots.length < left.length) {
    const pivot = argMin(left.map((variance, i) => -variance / covariance[i][i] || 0));
    if (!(left[pivot] > NEGLIGIBLE * covariance[pivot][pivot])) break;
    const root = Float64Array.from(covariance[pivot]);
    for (const earlier of roots) for (let i = 0; i < root.length; i++) root[i] -= earlier[pivot] * earlier[i];
    const deviation = Math.sqrt(left[pivot]);
    for (let i = 0; i < root.length; i++) left[i] -= (root[i] /= deviation) ** 2;
    left[pivot] = 0;
    roots.push(root);
  }
  return roots;
}

/** Normal vectors with mean zero and this covariance. One seed always gives the same ones. */
export function correlatedDraws(covariance: Square, seed: number): () => Float64Array {
  const roots = covarianceRoots(covariance);
  const uniform = uniformDraws(seed);
  return () => {
    const draw = new Float64Array(covariance.length);
    for (const root of roots) {
      const normal = normalQuantile(uniform() || Number.EPSILON);
      for (let i = 0; i < draw.length; i++) draw[i] += normal * root[i];
    }
    return draw;
  };
}
