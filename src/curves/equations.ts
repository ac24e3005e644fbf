import type { Curve, Quote } from "../market/curve";
import type { Shape } from "../market/curveMethods";
import type { Trade } from "../products/flows";
import type { Day } from "../time/day";
import { Polynomial } from "./polynomial";

/** A quoted trade, fairly priced when `base + level(quote) · perLevel` is worth nothing. */
export interface Instrument {
  readonly quote: Quote;
  /** Its last payment date. */
  readonly pillar: Day;
  /** Of a swap, whose payment may come some days later. */
  readonly accrualEnd?: Day;
  readonly base: Trade;
  readonly perLevel: Trade;
  /** For a quote that does not enter linearly, as a yield enters through a price. */
  readonly level?: (rate: number) => number;
}

/** The level that each quote stands for, and how fast it moves with the quote. */
export interface Targets {
  readonly levels: readonly number[];
  readonly slopes: readonly number[];
}

const SLOPE_STEP = 1e-6;

/** The instruments of one curve, reduced to arithmetic on a shared table of trial discount factors. */
export class Equations {
  /** The days that any instrument reads, in order, counted from the curve's date. */
  readonly days: number[] = [];
  readonly times: number[] = [];
  readonly pillarTimes: number[];
  /** The furthest day that each instrument reads, which an average can put past its pillar. */
  readonly reach: number[];
  /** The trial curve, by day. */
  readonly factors: Float64Array;
  private readonly bases: Polynomial[];
  private readonly perLevels: Polynomial[];

  constructor(
    /** In pillar order, for a bootstrap. */
    readonly instruments: readonly Instrument[],
    /** Stands in the instruments for the curve being solved. */
    readonly unknown: Curve,
    /** Takes a floating leg as one period where it can. That rounds otherwise, which a fit would magnify. */
    joinsPeriods = false,
  ) {
    this.bases = instruments.map(({ base }) => new Polynomial(base, unknown, joinsPeriods));
    this.perLevels = instruments.map(({ perLevel }) => new Polynomial(perLevel, unknown, joinsPeriods));
    this.reach = this.bases.map((base, i) => Math.max(base.lastDay(), this.perLevels[i].lastDay()));
    this.factors = new Float64Array(Math.max(...this.reach) + 1);
    this.factors[0] = 1;
    this.listDaysRead();
    this.pillarTimes = instruments.map(({ pillar }) => unknown.time(pillar));
  }

  private listDaysRead(): void {
    const { unknown } = this;
    const marks = new Uint8Array(this.factors.length);
    for (const polynomial of [...this.bases, ...this.perLevels]) polynomial.mark(marks);
    for (let day = marks.indexOf(1, 1); day > 0; day = marks.indexOf(1, day + 1)) {
      this.days.push(day);
      this.times.push(unknown.time(unknown.date + day));
    }
  }

  targets(rates: readonly number[]): Targets {
    const { instruments } = this;
    return {
      levels: instruments.map(({ level }, i) => (level ? level(rates[i]) : rates[i])),
      slopes: instruments.map(({ level }, i) =>
        level ? (level(rates[i] + SLOPE_STEP) - level(rates[i] - SLOPE_STEP)) / (2 * SLOPE_STEP) : 1,
      ),
    };
  }

  load(shape: Shape): void {
    const { days, times, factors } = this;
    for (let k = 0; k < days.length; k++) factors[days[k]] = Math.exp(-shape(times[k]));
  }

  /** The level at which the instrument is fair on the trial curve. */
  fairLevel(instrument: number): number {
    return -this.bases[instrument].value(this.factors) / this.perLevels[instrument].value(this.factors);
  }

  /** The trial curve's quote less the market's; to first order where the quote is a yield. */
  error(instrument: number, { levels, slopes }: Targets): number {
    return (this.fairLevel(instrument) - levels[instrument]) / slopes[instrument];
  }

  errors(shape: Shape, targets: Targets): number[] {
    this.load(shape);
    return this.instruments.map((_, i) => this.error(i, targets));
  }

  /** The error's derivative in the continuous zero rate of each of `days`. */
  gradient(instrument: number, { slopes }: Targets): number[] {
    const byDay = new Float64Array(this.factors.length);
    const scale = -1 / (this.perLevels[instrument].value(this.factors) * slopes[instrument]);
    this.bases[instrument].addGradient(this.factors, scale, byDay);
    this.perLevels[instrument].addGradient(this.factors, scale * this.fairLevel(instrument), byDay);
    return this.days.map((day, k) => byDay[day] * this.times[k]);
  }
}
