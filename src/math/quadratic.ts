import { clamp, dot } from "./arrays";

/** `½ xᵀ·gram·x + linear·x + Σ cost·|x|`, with `gram` positive definite. */
export interface Quadratic {
  readonly gram: readonly Float64Array[];
  readonly linear: Float64Array;
  readonly cost: Float64Array;
}

export interface Box {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

/** `Σ size·|x|` may not pass `limit`. */
export interface Budget {
  readonly size: Float64Array;
  readonly limit: number;
}

/** A slope this small is rounding, in a problem whose terms are about 1. */
const FLAT = 1e-13;
const BUDGET_STEPS = 100;

export function spent({ size }: Budget, x: Float64Array): number {
  return x.reduce((total, value, i) => total + size[i] * Math.abs(value), 0);
}

/** The point of the box that is nearest to zero. */
export function smallest({ lower, upper }: Box): Float64Array {
  return lower.map((least, i) => clamp(0, least, upper[i]));
}

/** An active-set method, made for the thousands of warm starts of a branch and bound. */
export class QuadraticSolver {
  /** A count of operations, to bound a search the same way on every machine. */
  effort = 0;
  private readonly factor: Float64Array[];
  private readonly step: Float64Array;

  constructor(private readonly problem: Quadratic) {
    this.factor = problem.gram.map((row) => new Float64Array(row.length));
    this.step = new Float64Array(problem.gram.length);
  }

  value(x: Float64Array): number {
    const { gram, linear, cost } = this.problem;
    return x.reduce(
      (total, value, i) => total + value * (dot(gram[i], x) / 2 + linear[i]) + cost[i] * Math.abs(value),
      0,
    );
  }

  /** Without the cost. */
  slope(x: Float64Array, i: number): number {
    return dot(this.problem.gram[i], x) + this.problem.linear[i];
  }

  /** Newton's step in the free variables, by Cholesky. `step` comes in holding minus their slopes. */
  private newtonStep(free: readonly number[]): void {
    const { factor, step } = this;
    const count = free.length;
    this.effort += count ** 3 / 6 + 3 * step.length ** 2 + 500;
    for (let a = 0; a < count; a++) {
      const row = factor[a];
      const gram = this.problem.gram[free[a]];
      for (let b = 0; b <= a; b++) {
        let value = gram[free[b]];
        for (let k = 0; k < b; k++) value -= row[k] * factor[b][k];
        row[b] = a === b ? Math.sqrt(Math.max(value, 1e-30)) : value / factor[b][b];
      }
      for (let k = 0; k < a; k++) step[a] -= row[k] * step[k];
      step[a] /= row[a];
    }
    for (let a = count - 1; a >= 0; a--) {
      for (let k = a + 1; k < count; k++) step[a] -= factor[k][a] * step[k];
      step[a] /= factor[a][a];
    }
  }

  private inBox({ lower, upper }: Box, cost: Float64Array, start: Float64Array): Float64Array {
    const x = start.map((value, i) => clamp(value, lower[i], upper[i]));
    // A cost has a corner at zero, so a free variable keeps to one side of it.
    const side = x.map(Math.sign);
    const floor = (i: number) => (cost[i] && side[i] > 0 ? Math.max(lower[i], 0) : lower[i]);
    const ceiling = (i: number) => (cost[i] && side[i] < 0 ? Math.min(upper[i], 0) : upper[i]);
    const free: number[] = [];
    x.forEach((value, i) => value > lower[i] && value < upper[i] && (value !== 0 || !cost[i]) && free.push(i));
    for (let round = 0; round < 50 + 20 * x.length; round++) {
      free.forEach((i, a) => (this.step[a] = -this.slope(x, i) - cost[i] * side[i]));
      this.newtonStep(free);
      let length = 1;
      let blocked = -1;
      free.forEach((i, a) => {
        const room = ((this.step[a] > 0 ? ceiling(i) : floor(i)) - x[i]) / this.step[a];
        if (this.step[a] !== 0 && room < length) [length, blocked] = [room, a];
      });
      free.forEach(
        (i, a) => (x[i] = a === blocked ? (this.step[a] > 0 ? ceiling(i) : floor(i)) : x[i] + length * this.step[a]),
      );
      if (blocked >= 0) {
        free.splice(blocked, 1);
        continue;
      }
      let gain = FLAT;
      let released = -1;
      let direction = 0;
      for (let i = 0; i < x.length; i++) {
        if (free.includes(i)) continue;
        const slope = this.slope(x, i);
        const up = x[i] < upper[i] ? -slope - (x[i] >= 0 ? cost[i] : -cost[i]) : 0;
        const down = x[i] > lower[i] ? slope - (x[i] <= 0 ? cost[i] : -cost[i]) : 0;
        if (Math.max(up, down) > gain) [gain, released, direction] = [Math.max(up, down), i, up > down ? 1 : -1];
      }
      if (released < 0) break;
      side[released] = Math.sign(x[released]) || direction;
      free.push(released);
    }
    return x;
  }

  /** Undefined if nothing in the box is within the budget. The budget becomes a cost, raised until it is kept. */
  solve(box: Box, budget: Budget | undefined, start: Float64Array): Float64Array | undefined {
    const { cost } = this.problem;
    let x = this.inBox(box, cost, start);
    if (!budget || spent(budget, x) <= budget.limit) return x;
    const least = smallest(box);
    const room = budget.limit - spent(budget, least);
    if (room <= 1e-12 * budget.limit) return room < -1e-12 * budget.limit ? undefined : least;
    // At this price nothing is worth more than its least.
    const dearest = least.reduce((most, _, i) => Math.max(most, Math.abs(this.slope(least, i)) / budget.size[i]), 0);
    const cheap = { price: 0, excess: spent(budget, x) - budget.limit };
    const dear = { price: dearest, excess: -room };
    let last: typeof cheap | undefined;
    for (let round = 0; round < BUDGET_STEPS; round++) {
      const price = (cheap.price * dear.excess - dear.price * cheap.excess) / (dear.excess - cheap.excess);
      x = this.inBox(
        box,
        cost.map((own, i) => own + price * budget.size[i]),
        x,
      );
      const excess = spent(budget, x) - budget.limit;
      if (Math.abs(excess) <= 1e-12 * budget.limit) break;
      const [moved, other] = excess > 0 ? [cheap, dear] : [dear, cheap];
      // The Illinois rule, so that one end never stalls.
      if (moved === last) other.excess /= 2;
      last = Object.assign(moved, { price, excess });
    }
    const share = Math.min(1, room / (spent(budget, x) - spent(budget, least)));
    return x.map((value, i) => least[i] + share * (value - least[i]));
  }
}
