import { fail } from "../messages";
import { iso, type Day } from "../time/day";
import { ACT_365, countsDaysAlike, type DayCount } from "../time/dayCount";
import { notBefore, type Term } from "../time/term";
import { rateOf, type Compounding, type RateBasis } from "./compounding";
import type { Conventions } from "./conventions";
import type { Fit, Interpolation, Shape } from "./curveMethods";

/** One input of a curve. It is always a rate, so that one basis point means the same on every curve. */
export interface Quote {
  readonly label: string;
  readonly term: Term;
  readonly rate: number;
  /** Of a government bond; a bill has none. A pillar that is filled in pays its own par rate. */
  readonly coupon?: number | "par";
  /** An FX swap, whose rate is the forward premium. `ON` and `TN` run before spot. */
  readonly fxSwap?: "ON" | "TN" | "outright";
  /** One rate from its start to its term, where a swap has periods. A future's is the forward rate that is left to come. */
  readonly kind?: "deposit" | "future";
  /** A date, or a term from spot; spot by default. A `term` that is no date counts from it. */
  readonly start?: Term;
}

export const SOURCES = ["swaps", "zeros", "government", "funding", "basis"] as const;
export type SourceName = (typeof SOURCES)[number];

export const PARENT_ROLES = ["discount", "index", "foreign"] as const;
export type Parents = { readonly [Role in (typeof PARENT_ROLES)[number]]?: Curve };

/** All that it takes to build a curve again. */
export interface CurveSpec {
  /** How trades, fixings and histories refer to it. */
  readonly name: string;
  readonly date: Day;
  readonly source: SourceName;
  readonly conventions: Conventions;
  readonly interpolation: Interpolation;
  /** The measure of time for interpolation, and the day count of zero-rate quotes. */
  readonly timeBasis: DayCount;
  readonly quotes: readonly Quote[];
  /** The curves that it was built on. */
  readonly parents: Parents;
  /** Of zero-rate quotes. */
  readonly compounding?: Compounding;
  /** The leg of a cross-currency basis quote that carries the spread. */
  readonly spreadLeg?: "home" | "foreign";
}

export interface Pillar {
  readonly label: string;
  readonly date: Day;
  /** Absent where the method filled the pillar in. */
  readonly quote?: number;
}

/** A move in the continuous zero rate, against ACT/365 years. */
export type ZeroShift = (years: number) => number;

export interface CurveSolution {
  readonly pillars: readonly Pillar[];
  readonly shape: Shape;
  /** The shape is a straight line from each pillar to the next, and past the last. */
  readonly isStraight?: boolean;
  readonly fit?: Fit;
  /** Projects a period's interest by a rule of its own, where the index is defined by one. */
  readonly growth?: (start: Day, end: Day) => number;
  /** Added to the continuous ACT/365 zero rate, in a scenario. */
  readonly shift?: ZeroShift;
}

const LOOKUPS_BEFORE_MEMO = 600;
const MEMO_DAYS_PAST_END = 800;
/** In days. Each product adds its rounding, so a longer chain would be off by more than 1e-14. */
const LONGEST_CHAIN = 32;
const NO_MEMO = new Float64Array(0);

export class Curve {
  readonly date: Day;
  /** Discount factors by days from the curve's date, kept once the curve is in heavy use. 0 is not yet computed. */
  private memo = NO_MEMO;
  private lookups = 0;
  private identity?: string;
  /** The spec's and the solution's own, which come in too many layouts to be read quickly for every day. */
  private readonly timeBasis: DayCount;
  private readonly shape: Shape;
  private readonly shift?: ZeroShift;
  private readonly hasFlatForwards: boolean;

  constructor(
    readonly spec: CurveSpec,
    readonly solution: CurveSolution,
  ) {
    this.date = spec.date;
    this.timeBasis = spec.timeBasis;
    this.shape = solution.shape;
    this.shift = solution.shift;
    this.hasFlatForwards = !!solution.isStraight && !solution.shift && countsDaysAlike(spec.timeBasis);
  }

  /** The curve that discounts this curve's trades. */
  get discounting(): Curve {
    return this.spec.parents.discount ?? this;
  }

  /** The curve that projects this curve's floating rates. */
  get projecting(): Curve {
    return this.spec.parents.index ?? this;
  }

  get lastDate(): Day {
    return this.solution.pillars.at(-1)?.date ?? this.date;
  }

  /** The pillar of each quote. */
  get quotedDates(): Day[] {
    return this.solution.pillars.filter(({ quote }) => quote !== undefined).map(({ date }) => date);
  }

  /** @deprecated Rounding can change it. A market knows a curve by `spec.name`. */
  get fingerprint(): string {
    const { name, date, source, interpolation, conventions, parents } = this.spec;
    return (this.identity ??= [
      [name, date, source, interpolation, conventions.market, conventions.currency],
      this.solution.pillars.map(
        (pillar) => `${pillar.date}:${pillar.quote?.toFixed(12)}:${this.discount(pillar.date).toFixed(12)}`,
      ),
      Object.values(parents).map((parent) => parent.fingerprint),
    ].join(" "));
  }

  time(day: Day): number {
    return this.timeBasis.fraction(this.date, day);
  }

  discount(day: Day): number {
    const offset = day - this.date;
    const known = offset >= 0 && offset < this.memo.length ? this.memo[offset] : 0;
    return known === 0 ? this.compute(day) : known;
  }

  /**
   * Fills `factors` for rising days. Where the forward rate is flat, each day's discount factor is the one before
   * times one ratio, which is much quicker than an exponential.
   */
  discounts(days: readonly Day[], factors: Float64Array): Float64Array {
    const { pillars } = this.solution;
    for (let i = 0, next = 0; i < days.length;) {
      let day = notBefore(this.date, days[i]);
      while (next < pillars.length && pillars[next].date <= day) next++;
      const flatUntil = next < pillars.length ? pillars[next].date : Infinity;
      const last = this.hasFlatForwards ? Math.min(flatUntil, day + LONGEST_CHAIN) : day;
      let factor = this.factorOn(day);
      const daily = last > day ? this.factorOn(day + 1) / factor : 1;
      for (; i < days.length && days[i] <= last; i++) {
        for (; day < days[i]; day++) factor *= daily;
        factors[i] = factor;
      }
    }
    return factors;
  }

  /** What one unit earns from `start` to `end`. */
  growth(start: Day, end: Day): number {
    const { growth } = this.solution;
    return growth ? growth(start, end) : this.discount(start) / this.discount(end) - 1;
  }

  /** The same curve with its continuous zero rates moved. Its pillars' quotes no longer describe it. */
  withZeroShift(shift: ZeroShift): Curve {
    return new Curve(this.spec, { ...this.solution, shift });
  }

  private factorOn(day: Day): number {
    const { shape, shift } = this;
    const log = shape(this.time(day));
    if (!shift) return Math.exp(-log);
    const years = ACT_365.fraction(this.date, day);
    return Math.exp(-log - years * shift(years));
  }

  private compute(day: Day): number {
    const offset = notBefore(this.date, day) - this.date;
    if (++this.lookups === LOOKUPS_BEFORE_MEMO)
      this.memo = new Float64Array(this.lastDate - this.date + MEMO_DAYS_PAST_END);
    const factor = this.factorOn(day);
    if (offset < this.memo.length) this.memo[offset] = factor;
    return factor;
  }
}

export function forwardRate(curve: Curve, start: Day, end: Day, basis: RateBasis): number {
  const years = basis.dayCount.fraction(start, end);
  if (!(years > 0)) fail("endNotAfterStart", { start: iso(start), end: iso(end) });
  const growth = curve.growth(start, end);
  // Near -1, adding 1 back would lose the digits that the two discount factors still hold.
  const logGrown = growth > -0.5 ? Math.log1p(growth) : Math.log(curve.discount(start) / curve.discount(end));
  return rateOf(logGrown, years, basis);
}

export function zeroRate(curve: Curve, day: Day, basis: RateBasis): number {
  const years = basis.dayCount.fraction(curve.date, day);
  const logGrown = -Math.log(curve.discount(day));
  if (!(years > 0)) fail("notAfterCurve", { term: iso(day), curveDate: iso(curve.date) });
  return rateOf(logGrown, years, basis);
}

export const currencyOf = ({ spec }: Curve): string => spec.conventions.currency;

export function checkSameDate(curve: Curve, other: Curve): void {
  if (curve.date !== other.date) fail("curveDatesDiffer", { first: iso(curve.date), second: iso(other.date) });
}

export function checkDiscounts(discount: Curve, date: Day, currency: string): Curve {
  if (discount.date !== date) fail("curveDatesDiffer", { first: iso(date), second: iso(discount.date) });
  const own = discount.spec.conventions.currency;
  if (own !== currency) fail("discountCurrency", { discount: own, currency });
  return discount;
}
