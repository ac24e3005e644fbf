export interface RootSearch {
  readonly guess: number;
  /** A small move in the unknown, to measure the first slope. */
  readonly step: number;
  readonly lower: number;
  readonly upper: number;
  /** A residual this small ends the search. */
  readonly tolerance: number;
}

const SECANT_STEPS = 12;
const BISECTIONS = 200;

/** A root near the guess: secant steps while they behave, else bisection. Undefined if the bounds hold none. */
export function findRoot(f: (x: number) => number, search: RootSearch): number | undefined {
  const { guess, step, lower, upper, tolerance } = search;
  let x0 = guess;
  let f0 = f(guess);
  let x1 = guess + step;
  if (Math.abs(f0) <= tolerance) return guess;
  for (let i = 0; i < SECANT_STEPS && x1 >= lower && x1 <= upper; i++) {
    const f1 = f(x1);
    if (Math.abs(f1) <= tolerance) return x1;
    const move = (f1 * (x1 - x0)) / (f1 - f0);
    // The residual has reached its rounding noise.
    if (Math.abs(move) <= 4 * Number.EPSILON * Math.abs(x1) && Math.abs(x1 - x0) < Math.abs(step)) return x1 - move;
    x0 = x1;
    f0 = f1;
    x1 -= move;
  }
  return bracketAndBisect(f, search);
}

function bracketAndBisect(f: (x: number) => number, { guess, step, lower, upper }: RootSearch): number | undefined {
  const sign = Math.sign(f(guess));
  for (let reach = Math.abs(step); reach < 2 * (upper - lower); reach *= 2) {
    for (let far of [Math.min(guess + reach, upper), Math.max(guess - reach, lower)]) {
      if (!(f(far) * sign <= 0)) continue;
      let near = guess;
      for (let i = 0; i < BISECTIONS; i++) {
        const middle = (near + far) / 2;
        if (middle === near || middle === far) break;
        if (f(middle) * sign > 0) near = middle;
        else far = middle;
      }
      return far;
    }
  }
  return undefined;
}
