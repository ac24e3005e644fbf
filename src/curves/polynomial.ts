import type { Curve } from "../market/curve";
import { compoundedGrowth, type FlowSink, type ProjectedStep, type Trade } from "../products/flows";
import type { Day } from "../time/day";

interface CompoundedTerm {
  readonly steps: readonly ProjectedStep[];
  readonly paid: number;
  readonly weight: number;
}

const grownIn = (factors: Float64Array, { start, end, scale }: ProjectedStep) =>
  1 + scale * (factors[start] / factors[end] - 1);

const grownOver = (factors: Float64Array, steps: readonly ProjectedStep[]) =>
  steps.reduce((grown, step) => grown * grownIn(factors, step), 1);

/**
 * A trade's value as a function of the unknown curve P alone: `Σ weight · P[paid] · (P[start]/P[end] − 1)` over its
 * floating terms and `Σ weight · P[paid]` over its fixed ones. A compounded term multiplies out its steps.
 * Dates are days from the curve's date, where P is 1.
 */
export class Polynomial {
  private readonly fixedPaid: number[] = [];
  private readonly fixedWeights: number[] = [];
  /** Start, end and payment of each floating term. */
  private readonly floatingDays: number[] = [];
  private readonly floatingWeights: number[] = [];
  private readonly compounded: CompoundedTerm[] = [];

  constructor(trade: Trade, unknown: Curve, joinsPeriods: boolean) {
    const stream: FlowSink["stream"] = (discount, projection = discount) => {
      const isOwn = discount === unknown;
      const mayJoinPeriods = joinsPeriods && isOwn && projection === unknown;
      const paidOn = (payment: Day) => (isOwn ? payment - unknown.date : 0);
      const knownFactor = (payment: Day) => (isOwn ? 1 : discount.discount(payment));
      const fixed = (payment: Day, amount: number) => {
        if (amount === 0) return;
        this.fixedPaid.push(paidOn(payment));
        this.fixedWeights.push(amount * knownFactor(payment));
      };
      const floating = (start: Day, end: Day, payment: Day, amount: number) => {
        if (projection !== unknown) return fixed(payment, amount * projection.growth(start, end));
        this.floatingDays.push(start - unknown.date, end - unknown.date, paidOn(payment));
        this.floatingWeights.push(amount * knownFactor(payment));
      };
      return {
        fixed,
        floating,
        run(grid, from, to, coupon, amount) {
          // On its own curve each period is worth one unit at its start less one at its end, and so is the whole run.
          if (mayJoinPeriods && grid.paysAsEarned && coupon === 0)
            return floating(grid.rolled(from), grid.rolled(to), grid.rolled(to), amount);
          for (let day = from; day < to; day += grid.step) {
            const start = grid.rolled(day);
            const end = grid.rolled(day + grid.step);
            fixed(grid.payment(end), coupon * grid.accrual(start, end));
            if (amount !== 0) floating(start, end, grid.payment(end), amount * grid.indexShare(start, end));
          }
        },
        compounded: (steps, payment, amount) => {
          if (projection !== unknown) return fixed(payment, amount * compoundedGrowth(projection, steps));
          this.compounded.push({
            steps: steps.map(({ start, end, scale }) => ({
              start: start - unknown.date,
              end: end - unknown.date,
              scale,
            })),
            paid: paidOn(payment),
            weight: amount * knownFactor(payment),
          });
        },
        contingent() {
          throw new Error("A curve's instruments must be linear");
        },
      };
    };
    trade({ stream });
  }

  value(factors: Float64Array): number {
    const { fixedPaid, fixedWeights, floatingDays: days, floatingWeights } = this;
    let total = 0;
    for (let i = 0; i < fixedPaid.length; i++) total += fixedWeights[i] * factors[fixedPaid[i]];
    for (let i = 0, at = 0; at < days.length; i++, at += 3) {
      total += floatingWeights[i] * factors[days[at + 2]] * (factors[days[at]] / factors[days[at + 1]] - 1);
    }
    for (const { steps, paid, weight } of this.compounded)
      total += weight * factors[paid] * (grownOver(factors, steps) - 1);
    return total;
  }

  /** Adds `scale` times the value's derivative in each day's `−log P`. */
  addGradient(factors: Float64Array, scale: number, into: Float64Array): void {
    const { fixedPaid, fixedWeights, floatingDays: days, floatingWeights } = this;
    fixedPaid.forEach((paid, i) => (into[paid] -= scale * fixedWeights[i] * factors[paid]));
    floatingWeights.forEach((weight, i) => {
      const start = days[3 * i];
      const end = days[3 * i + 1];
      const paid = days[3 * i + 2];
      const discounted = scale * weight * factors[paid];
      const ratio = factors[start] / factors[end];
      into[paid] -= discounted * (ratio - 1);
      into[start] -= discounted * ratio;
      into[end] += discounted * ratio;
    });
    for (const { steps, paid, weight } of this.compounded) {
      const discounted = scale * weight * factors[paid];
      const grown = grownOver(factors, steps);
      into[paid] -= discounted * (grown - 1);
      for (const step of steps) {
        const slope =
          (discounted * grown * step.scale * factors[step.start]) / factors[step.end] / grownIn(factors, step);
        into[step.start] -= slope;
        into[step.end] += slope;
      }
    }
  }

  /** Marks each day that it reads. */
  mark(days: Uint8Array): void {
    for (const read of [this.fixedPaid, this.floatingDays]) for (let i = 0; i < read.length; i++) days[read[i]] = 1;
    for (const { steps, paid } of this.compounded) {
      days[paid] = 1;
      for (const { start, end } of steps) days[start] = days[end] = 1;
    }
  }

  lastDay(): number {
    let last = 0;
    for (const read of [this.fixedPaid, this.floatingDays])
      for (let i = 0; i < read.length; i++) if (read[i] > last) last = read[i];
    for (const { steps, paid } of this.compounded) last = Math.max(last, paid, steps[steps.length - 1].end);
    return last;
  }
}
