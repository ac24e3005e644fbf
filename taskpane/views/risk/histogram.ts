const BINS = 24;
/** A one-day VaR that comes back from a longer horizon is off in its last digits. */
const ROUNDING = 1e-9;

export interface Histogram {
  /** The lower edge of the first bin. A bin holds its upper edge. */
  readonly from: number;
  readonly width: number;
  readonly counts: readonly number[];
  /** The bins before this one hold the losses of `loss` or more. */
  readonly firstWithin: number;
}

/** One edge lies on the loss, so that no bin is partly beyond it. */
export function histogramAround(results: readonly number[], loss: number): Histogram {
  const [low, high] = [Math.min, Math.max].map((pick) => results.reduce((a, b) => pick(a, b), -loss));
  // Results that are all alike still need a width.
  const width = Math.max((high - low) / BINS, Math.abs(loss) / 1000) || 1;
  const binOf = (result: number) => Math.ceil((result + loss) / width - ROUNDING);
  const first = binOf(low);
  const counts = new Array<number>(binOf(high) - first + 1).fill(0);
  for (const result of results) counts[binOf(result) - first]++;
  return { from: (first - 1) * width - loss, width, counts, firstWithin: 1 - first };
}

/** Its place in the palette. */
export const LOSS_COLOR = 5;
