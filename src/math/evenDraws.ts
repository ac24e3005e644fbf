import { mean, norm, range } from "./arrays";
import { normalQuantile } from "./normal";
import { covariance } from "./statistics";
import { uniformDraws } from "./uniformDraws";

/** Independent sets of draws. The spread of their results gives the standard error. */
export const BATCHES = 8;

function primes(count: number): number[] {
  const found: number[] = [];
  for (let candidate = 2; found.length < count; candidate++)
    if (found.every((prime) => candidate % prime !== 0)) found.push(candidate);
  return found;
}

const GOLDEN = (Math.sqrt(5) - 1) / 2;

/**
 * Standard normal draws for each dimension, batch after batch. A batch is a lattice, shifted at random, which fills
 * the space more evenly than chance does and best of all in its first dimension. Its mean is 0 and its variance 1.
 */
export function evenDraws(dimensions: number, perBatch: number, seed: number): Float64Array[] {
  const uniform = uniformDraws(seed);
  const strides = [
    1 / perBatch,
    GOLDEN,
    ...primes(dimensions + 1)
      .filter((prime) => prime !== 5)
      .map(Math.sqrt),
  ];
  return range(dimensions).map((dimension) => {
    const draws = new Float64Array(BATCHES * perBatch);
    for (let batch = 0; batch < BATCHES; batch++) {
      const shift = uniform();
      const raw = new Float64Array(perBatch).map((_, i) =>
        normalQuantile((shift + i * strides[dimension]) % 1 || Number.EPSILON),
      );
      const centre = mean(raw);
      const centred = raw.map((draw) => draw - centre);
      const deviation = norm(centred) / Math.sqrt(perBatch);
      draws.set(
        centred.map((draw) => draw / deviation),
        batch * perBatch,
      );
    }
    return draws;
  });
}

/** Of the mean of the batches' results. */
export function standardError(byBatch: ArrayLike<number>): number {
  return Math.sqrt(covariance(byBatch, byBatch) / byBatch.length);
}
