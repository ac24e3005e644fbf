/**
 * One factor, fitted to the curve. The state `x` is a driftless normal of variance `ζ(t)`, and a bond over the
 * numeraire is `P(0,T)·exp(−H(T)·x − H(T)²·ζ(t)/2)`. Time is in ACT/365 years.
 */
export interface HullWhite {
  /** The short rate's normal volatility. */
  readonly vol: number;
  readonly reversion: number;
}

export const USUAL_REVERSION = 0.03;
export const REVERSION_LIMITS = { lower: -0.1, upper: 0.5 };

/** `(1 − e^(−at)) / a`, which tends to `t`. */
export function decayed(reversion: number, years: number): number {
  return reversion === 0 ? years : -Math.expm1(-reversion * years) / reversion;
}

/** `H(t)`. Only its differences matter, so under strong reversion it drops the constant that would drown them. */
export function loadingAt(reversion: number, years: number): number {
  return reversion > 0.1 ? -Math.exp(-reversion * years) / reversion : decayed(reversion, years);
}

/** `ζ(t)`. */
export function stateVariance({ vol, reversion }: HullWhite, years: number): number {
  return vol ** 2 * decayed(-2 * reversion, years);
}

/** Bonds that are held together: their value today, by their loading `H`. */
export type Claim = ReadonlyMap<number, number>;
