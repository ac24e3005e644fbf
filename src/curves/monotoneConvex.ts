import { clamp } from "../math/arrays";
import { chordSlopes, linear, segmentFinder, type Interpolant } from "../math/splines";

/** Keeps a node's forward between zero and twice the nearer discrete forward, so that forwards keep their sign. */
function collared(forward: number, before: number, after: number): number {
  return clamp(forward, 2 * Math.min(Math.max(before, after), 0), 2 * Math.max(Math.min(before, after), 0));
}

function nodeForwards(times: readonly number[], discrete: readonly number[]): number[] {
  const inner = discrete.slice(1).map((after, i) => {
    const weight = (times[i + 1] - times[i]) / (times[i + 2] - times[i]);
    return weight * after + (1 - weight) * discrete[i];
  });
  const atEnd = (own: number, neighbour: number) => collared(own - (neighbour - own) / 2, own, own);
  return [
    atEnd(discrete[0], inner[0]),
    ...inner.map((forward, i) => collared(forward, discrete[i], discrete[i + 1])),
    atEnd(discrete[discrete.length - 1], inner[inner.length - 1]),
  ];
}

/** The integral over [0, x] of the forward's excess over the discrete one, which runs from g0 to g1 on [0, 1]. */
function excessIntegral(g0: number, g1: number, x: number): number {
  if (g0 === 0 || g1 === 0) return 0;
  const ratio = g1 / g0;
  if (ratio >= -2 && ratio <= -0.5) return g0 * x * (1 - x) ** 2 - g1 * x * x * (1 - x);
  // Otherwise two half parabolas meet at `turn`, at height `level`.
  const turn = ratio > 0 ? g1 / (g0 + g1) : (ratio < -2 ? g1 + 2 * g0 : 3 * g1) / (g1 - g0);
  const level = ratio > 0 ? (-g0 * g1) / (g0 + g1) : ratio < -2 ? g0 : g1;
  const falling = x < turn ? turn - (turn - x) ** 3 / turn ** 2 : turn;
  const rising = x > turn && turn < 1 ? (x - turn) ** 3 / (1 - turn) ** 2 : 0;
  return level * x + ((g0 - level) * falling + (g1 - level) * rising) / 3;
}

/** Hagan and West's monotone-convex method, on the log of the discount factor. `times` starts at zero. */
export function monotoneConvex(times: readonly number[], logs: readonly number[]): Interpolant {
  if (times.length < 3) return linear(times, logs);
  const discrete = chordSlopes(times, logs);
  const forwards = nodeForwards(times, discrete);
  const segment = segmentFinder(times);
  return {
    value(t) {
      const i = segment(t);
      const elapsed = t - times[i];
      const length = times[i + 1] - times[i];
      const excess = excessIntegral(forwards[i] - discrete[i], forwards[i + 1] - discrete[i], elapsed / length);
      return logs[i] + discrete[i] * elapsed + length * excess;
    },
    startSlope: forwards[0],
    endSlope: forwards[forwards.length - 1],
  };
}
