export interface Minimum {
  readonly at: number;
  readonly value: number;
}

const GOLDEN = (3 - Math.sqrt(5)) / 2;
const MAX_STEPS = 80;

/** Brent's method from `start`: parabolic steps, with golden sections when they stall. */
function refine(f: (x: number) => number, lower: number, upper: number, start: Minimum, tolerance: number): Minimum {
  let best = start;
  let second = start;
  let third = start;
  let step = 0;
  let stepBefore = 0;
  for (let i = 0; i < MAX_STEPS && Math.max(best.at - lower, upper - best.at) > 2 * tolerance; i++) {
    const wider = best.at < (lower + upper) / 2 ? upper - best.at : lower - best.at;
    const toSecond = best.at - second.at;
    const toThird = best.at - third.at;
    const r = toSecond * (best.value - third.value);
    const q = toThird * (best.value - second.value);
    const vertex = (toSecond * r - toThird * q) / (2 * (q - r));
    const isTrusted =
      Math.abs(vertex) < Math.abs(stepBefore) / 2 && best.at + vertex > lower && best.at + vertex < upper;
    stepBefore = isTrusted ? step : wider;
    step = isTrusted ? vertex : GOLDEN * wider;
    const isCramped = Math.min(best.at + step - lower, upper - best.at - step, Math.abs(step)) < tolerance;
    if (isCramped) step = Math.sign(wider) * tolerance;
    const trial = { at: best.at + step, value: f(best.at + step) };
    const isBetter = trial.value < best.value;
    const edge = isBetter ? best.at : trial.at;
    if (step > 0 === isBetter) lower = edge;
    else upper = edge;
    if (isBetter) [best, second, third] = [trial, best, second];
    else if (trial.value <= second.value || second === best) [second, third] = [trial, second];
    else if (trial.value <= third.value || third === best || third === second) third = trial;
  }
  return best;
}

/** Flat stretches show many dips that are only rounding noise. */
const MAX_VALLEYS = 4;

/** The lowest point of an interval, ends included: scans it at `spacing`, then refines the deepest valleys. */
export function minimizeOver(
  f: (x: number) => number,
  lower: number,
  upper: number,
  spacing: number,
  tolerance: number,
): Minimum {
  if (upper <= lower) return { at: lower, value: f(lower) };
  const last = Math.max(2, Math.ceil((upper - lower) / spacing));
  const scan = Array.from({ length: last + 1 }, (_, i) => {
    const at = i === last ? upper : lower + ((upper - lower) * i) / last;
    return { at, value: f(at), i };
  });
  const around = (i: number) => [scan[Math.max(i - 1, 0)], scan[Math.min(i + 1, last)]];
  const risesInward = ({ at, value, i }: (typeof scan)[number]) =>
    (i === 0 || i === last) && f(at + (i === 0 ? 1 : -1) * spacing * 1e-4) >= value;
  return scan
    .filter(({ value, i }) => around(i).every((neighbour) => !(neighbour.value < value)))
    .sort((a, b) => a.value - b.value)
    .slice(0, MAX_VALLEYS)
    .map((dip) => (risesInward(dip) ? dip : refine(f, around(dip.i)[0].at, around(dip.i)[1].at, dip, tolerance)))
    .reduce((best, found) => (found.value < best.value ? found : best));
}
