import type { Curve } from "../market/curve";
import { compoundedGrowth, type FlowSink, type FlowStream, type ProjectedStep, type Trade } from "../products/flows";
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

  constructor(trade: Trade, unknown: Curve) {
    const stream: FlowSink["stream"] = (discount, projection = discount) => {
      const isOwn = discount === unknown;
      const paidOn = (payment: Day) => (isOwn ? payment - unknown.date : 0);
      const knownFactor = (payment: Day) => (isOwn ? 1 : discount.discount(payment));
      const fixed = (payment: Day, amount: number) => this.addFixed(paidOn(payment), amount * knownFactor(payment));
      const own: FlowStream = {
        fixed,
        floating: (start, end, payment, amount) => {
          if (projection !== unknown) return fixed(payment, amount * projection.growth(start, end));
          // On its own curve and with no lag, a period is worth one unit at its start less one at its end.
          if (isOwn && payment === end) {
            this.addFixed(start - unknown.date, amount);
            return this.addFixed(end - unknown.date, -amount);
          }
          this.floatingDays.push(start - unknown.date, end - unknown.date, paidOn(payment));
          this.floatingWeights.push(amount * knownFactor(payment));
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
        run(grid, from, to, coupon, amount) {
          // Periods that cancel down to their two ends are as one long period.
          const isOnePeriod = isOwn && projection === unknown && grid.paysAsEarned;
          if (isOnePeriod && amount !== 0) own.floating(grid.rolled(from), grid.rolled(to), grid.rolled(to), amount);
          if (coupon !== 0 || !isOnePeriod) grid.spellOut(own, from, to, coupon, isOnePeriod ? 0 : amount);
        },
        contingent() {
          throw new Error("A curve's instruments must be linear");
        },
      };
      return own;
    };
    trade({ stream });
  }

  /** Joins a term to the last one if they share a day, so a floating leg's periods cancel down to its two ends. */
  private addFixed(paid: number, weight: number): void {
    const { fixedPaid, fixedWeights } = this;
    const last = fixedPaid.length - 1;
    if (weight === 0) return;
    if (last < 0 || fixedPaid[last] !== paid) {
      fixedPaid.push(paid);
      fixedWeights.push(weight);
    } else if ((fixedWeights[last] += weight) === 0) {
      fixedPaid.pop();
      fixedWeights.pop();
    }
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
