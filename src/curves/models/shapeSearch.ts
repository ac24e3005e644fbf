import { clamp, dot } from "../../math/arrays";
import type { Bounds, LeastSquares } from "../../math/boxedLeastSquares";
import { minimizeOver, type Minimum } from "../../math/minimize";
import { mapEach, mapQuick, type Work } from "../../math/work";
import { fail } from "../../messages";

/** The best weights for the logs of a shape's parameters. */
type Solve = (logs: number[]) => LeastSquares;

interface Found {
  readonly logs: number[];
  readonly value: number;
}

/** Where two parameters may lie: the first's range, and the second's for each value of the first. */
interface Region {
  readonly first: Bounds;
  second(first: number): Bounds;
}

const FINE_SPACING = 0.05;
const COARSE_SPACING = 0.2;
const START_SPACING = 0.4;
const TOLERANCE = 1e-8;
const SLOPE_STEP = 1e-6;
const DESCENT_STEPS = 25;

const better = (best: Found, found: Found) => (found.value < best.value ? found : best);

/** With a gap between them, the second parameter lies either below the first or above it. */
function regionsOf(first: Bounds, second: Bounds, gap: number): Region[] {
  if (!gap) return [{ first, second: () => second }];
  const regions: Region[] = [
    {
      first: [Math.max(first[0], second[0] + gap), first[1]],
      second: (x) => [second[0], Math.min(second[1], x - gap)],
    },
    {
      first: [first[0], Math.min(first[1], second[1] - gap)],
      second: (x) => [Math.max(second[0], x + gap), second[1]],
    },
  ];
  return regions.filter(({ first: [lower, upper] }) => lower <= upper);
}

/** Each trial of the first parameter gets its own best second. It is exact on bounds, but can step over a narrow valley. */
function scan(solve: Solve, region: Region): Found {
  const bestSecond = (x: number): Minimum =>
    minimizeOver((y) => solve([x, y]).squaredError, ...region.second(x), COARSE_SPACING, TOLERANCE);
  const { at, value } = minimizeOver((x) => bestSecond(x).value, ...region.first, COARSE_SPACING, TOLERANCE);
  return { logs: [at, bestSecond(at).at], value };
}

/** Gauss-Newton, which falls into a narrow valley from well outside it. It stops where it is not gaining fast. */
function descend(solve: Solve, region: Region, start: number[]): Found {
  let logs = start;
  let fit = solve(start);
  for (let step = 0; step < DESCENT_STEPS; step++) {
    const { residuals, squaredError } = fit;
    const slopes = (moved: number[]) =>
      solve(moved).residuals.map((residual, i) => (residual - residuals[i]) / SLOPE_STEP);
    const u = slopes([logs[0] + SLOPE_STEP, logs[1]]);
    const v = slopes([logs[0], logs[1] + SLOPE_STEP]);
    const uu = dot(u, u);
    const uv = dot(u, v);
    const vv = dot(v, v);
    const ur = dot(u, residuals);
    const vr = dot(v, residuals);
    const move = [uv * vr - vv * ur, uv * ur - uu * vr].map((part) => part / (uu * vv - uv * uv));
    const length = Math.hypot(...move);
    for (
      let share = Math.min(1, START_SPACING / length), tries = 0;
      tries < 3 && length > TOLERANCE;
      share /= 3, tries++
    ) {
      const x = clamp(logs[0] + share * move[0], ...region.first);
      const trial = [x, clamp(logs[1] + share * move[1], ...region.second(x))];
      const trialFit = solve(trial);
      if (!(trialFit.squaredError < squaredError)) continue;
      [logs, fit] = [trial, trialFit];
      break;
    }
    if (!(fit.squaredError < 0.98 * squaredError)) break;
  }
  return { logs, value: fit.squaredError };
}

function starts([lower, upper]: Bounds): number[] {
  const count = Math.max(1, Math.ceil((upper - lower) / START_SPACING));
  return Array.from({ length: count }, (_, i) => lower + ((upper - lower) * (i + 0.5)) / count);
}

function* searchRegion(solve: Solve, region: Region): Work<Found> {
  yield;
  const scanned = scan(solve, region);
  yield;
  const fromEach = yield* mapQuick(starts(region.first), 1, (x) =>
    starts(region.second(x)).map((y) => descend(solve, region, [x, y])),
  );
  const descended = fromEach.flat().reduce(better);
  if (!(descended.value < scanned.value)) return scanned;
  const around = (at: number, [lower, upper]: Bounds): Bounds => [
    clamp(at - FINE_SPACING, lower, upper),
    clamp(at + FINE_SPACING, lower, upper),
  ];
  const [x, y] = descended.logs;
  return better(
    descended,
    scan(solve, { first: around(x, region.first), second: (first) => around(y, region.second(first)) }),
  );
}

/** The logs of the best shape, of one parameter or of two that are at least `gap` apart. */
export function* searchShape(solve: Solve, [first, second]: Bounds[], gap: number): Work<number[]> {
  if (!second) return [minimizeOver((x) => solve([x]).squaredError, ...first, FINE_SPACING, TOLERANCE).at];
  const found = yield* mapEach(regionsOf(first, second, gap), (region) => searchRegion(solve, region));
  return found.length ? found.reduce(better).logs : fail("lambdasTooClose");
}
