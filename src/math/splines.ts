/** A function through given nodes, defined from the first to the last. */
export interface Interpolant {
  value(x: number): number;
  /** The slopes on leaving the first node and on arriving at the last. */
  readonly startSlope: number;
  readonly endSlope: number;
}

/** Finds `i` with `xs[i] <= x <= xs[i + 1]`, trying the last answer first because look-ups mostly come in order. */
export function segmentFinder(xs: readonly number[]): (x: number) => number {
  let last = 0;
  return (x) => {
    if (x >= xs[last] && x < xs[last + 1]) return last;
    let low = 0;
    for (let high = xs.length - 1; high - low > 1;) {
      const middle = (low + high) >> 1;
      if (xs[middle] <= x) low = middle;
      else high = middle;
    }
    return (last = low);
  };
}

export function chordSlopes(xs: readonly number[], ys: readonly number[]): number[] {
  return xs.slice(1).map((x, i) => (ys[i + 1] - ys[i]) / (x - xs[i]));
}

export function linear(xs: readonly number[], ys: readonly number[]): Interpolant {
  if (xs.length === 1) return { value: () => ys[0], startSlope: 0, endSlope: 0 };
  const segment = segmentFinder(xs);
  const slopes = chordSlopes(xs, ys);
  return {
    value(x) {
      const i = segment(x);
      return ys[i] + slopes[i] * (x - xs[i]);
    },
    startSlope: slopes[0],
    endSlope: slopes[slopes.length - 1],
  };
}

/** Linear in the log, so every value must be positive. */
export function exponential(xs: readonly number[], ys: readonly number[]): Interpolant {
  const logs = linear(xs, ys.map(Math.log));
  return {
    value: (x) => Math.exp(logs.value(x)),
    startSlope: logs.startSlope * ys[0],
    endSlope: logs.endSlope * ys[ys.length - 1],
  };
}

function hermite(xs: readonly number[], ys: readonly number[], slopes: readonly number[]): Interpolant {
  const segment = segmentFinder(xs);
  const chords = chordSlopes(xs, ys);
  const squares = chords.map((chord, i) => (3 * chord - 2 * slopes[i] - slopes[i + 1]) / (xs[i + 1] - xs[i]));
  const cubes = chords.map((chord, i) => (slopes[i] + slopes[i + 1] - 2 * chord) / (xs[i + 1] - xs[i]) ** 2);
  return {
    value(x) {
      const i = segment(x);
      const dx = x - xs[i];
      return ys[i] + dx * (slopes[i] + dx * (squares[i] + dx * cubes[i]));
    },
    startSlope: slopes[0],
    endSlope: slopes[slopes.length - 1],
  };
}

/** The slope at a node is that of the parabola through it and its neighbours; at an end, through the nearest three. */
export function bessel(xs: readonly number[], ys: readonly number[]): Interpolant {
  if (xs.length < 3) return linear(xs, ys);
  const chords = chordSlopes(xs, ys);
  const slopes = xs.map((x, node) => {
    const i = Math.min(Math.max(node - 1, 0), xs.length - 3);
    return chords[i] + ((chords[i + 1] - chords[i]) / (xs[i + 2] - xs[i])) * (2 * x - xs[i] - xs[i + 1]);
  });
  return hermite(xs, ys, slopes);
}

/** Twice differentiable, with no curvature at either end. The slopes solve a tridiagonal system. */
export function naturalCubic(xs: readonly number[], ys: readonly number[]): Interpolant {
  if (xs.length < 3) return linear(xs, ys);
  const chords = chordSlopes(xs, ys);
  const last = xs.length - 1;
  const couplings = [0.5];
  const slopes = [1.5 * chords[0]];
  for (let i = 1; i <= last; i++) {
    const before = 1 / (xs[i] - xs[i - 1]);
    const after = i < last ? 1 / (xs[i + 1] - xs[i]) : 0;
    const pivot = 2 * (before + after) - before * couplings[i - 1];
    couplings.push(after / pivot);
    slopes.push((3 * (before * chords[i - 1] + after * (chords[i] ?? 0)) - before * slopes[i - 1]) / pivot);
  }
  for (let i = last - 1; i >= 0; i--) slopes[i] -= couplings[i] * slopes[i + 1];
  return hermite(xs, ys, slopes);
}

/** On the straight lines through points in any order, and flat beyond them. */
export function between(points: readonly (readonly [x: number, y: number])[], x: number): number {
  let below: readonly [number, number] | undefined;
  let above: readonly [number, number] | undefined;
  for (const point of points) {
    if (point[0] <= x && !(below && below[0] >= point[0])) below = point;
    if (point[0] > x && !(above && above[0] <= point[0])) above = point;
  }
  if (!below || !above) return (below ?? above)![1];
  return below[1] + ((above[1] - below[1]) * (x - below[0])) / (above[0] - below[0]);
}
