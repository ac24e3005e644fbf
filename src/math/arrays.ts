export type Vector = ArrayLike<number>;

export function range(count: number): number[] {
  const positions: number[] = [];
  for (let i = 0; i + 1 <= count; i++) positions.push(i);
  return positions;
}

export function sum(values: Vector): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

export function mean(values: Vector): number {
  return sum(values) / values.length;
}

export function dot(first: Vector, second: Vector): number {
  let total = 0;
  for (let i = 0; i < first.length; i++) total += first[i] * second[i];
  return total;
}

/** NaN if any value is. */
export function maxAbs(values: Vector): number {
  let largest = 0;
  for (let i = 0; i < values.length; i++) largest = Math.max(largest, Math.abs(values[i]));
  return largest;
}

/** The first position of the lowest score. */
export function argMin(scores: Vector): number {
  let best = 0;
  for (let i = 1; i < scores.length; i++) if (scores[i] < scores[best]) best = i;
  return best;
}

export function clamp(value: number, lower: number, upper: number): number {
  return Math.min(Math.max(value, lower), upper);
}

export function transpose<T>(rows: readonly (readonly T[])[]): T[][] {
  return (rows[0] ?? []).map((_, column) => rows.map((row) => row[column]));
}

export const norm = (values: Vector) => Math.sqrt(dot(values, values));
