import { is, type Fields } from "../checks/is";
import { VOLATILITY_MODELS, type VolatilityModel } from "../market/tables";
import { normalDensity, normalProbability } from "../math/normal";
import { findRoot } from "../math/roots";
import { fail, percent, shown } from "../messages";

export interface Volatility {
  /** A year's, as a share of the rate (Black) or in rate units (normal). */
  readonly sigma: number;
  readonly model: VolatilityModel;
  /** Added to the rate and the strike, under Black. */
  readonly shift?: number;
}

/** 1 gains when the rate rises, -1 when it falls. */
export type Direction = 1 | -1;

/** The expected payoff of an option on a rate, in rate units. */
export function expectedPayoff(
  forward: number,
  strike: number,
  direction: Direction,
  years: number,
  { sigma, model, shift = 0 }: Volatility,
): number {
  const deviation = sigma * Math.sqrt(years);
  const gain = direction * (forward - strike);
  if (deviation === 0) return Math.max(gain, 0);
  if (model === "normal")
    return gain * normalProbability(gain / deviation) + deviation * normalDensity(gain / deviation);
  if (!(forward + shift > 0) || strike + shift < 0)
    fail("blackNeedsPositive", { rate: percent(Math.min(forward, strike)) });
  return blackPayoff(forward + shift, strike + shift, direction, deviation);
}

/** `deviation` is that of the forward's logarithm, up to the expiry. */
export function blackPayoff(forward: number, strike: number, direction: Direction, deviation: number): number {
  if (deviation === 0) return Math.max(direction * (forward - strike), 0);
  const upper = Math.log(forward / strike) / deviation + deviation / 2;
  return (
    direction *
    (forward * normalProbability(direction * upper) - strike * normalProbability(direction * (upper - deviation)))
  );
}

/** In rate units, for a small move. */
export function normalSigma(forward: number, { sigma, model, shift = 0 }: Volatility): number {
  return model === "black" ? sigma * (forward + shift) : sigma;
}

/** Of the rate on its expiry. */
export function rateVariance(forward: number, years: number, { sigma, model, shift = 0 }: Volatility): number {
  return model === "black" ? (forward + shift) ** 2 * Math.expm1(sigma ** 2 * years) : sigma ** 2 * years;
}

const SEARCH = { black: { guess: 0.25, upper: 20 }, normal: { guess: 0.01, upper: 5 } };

export function impliedVolatility(
  valueAt: (sigma: number) => number,
  price: number,
  model: VolatilityModel = "black",
): number {
  const { guess, upper } = SEARCH[model];
  const least = valueAt(0);
  const most = valueAt(upper);
  if (!(price > least && price < most))
    fail("noVolatility", { price: shown(price), least: least.toFixed(2), most: most.toFixed(2) });
  return findRoot((sigma) => valueAt(sigma) / price - 1, {
    guess,
    step: guess / 100,
    lower: 0,
    upper,
    tolerance: 1e-14,
  })!;
}

export const VOLATILITY_FIELDS: Fields<Volatility> = {
  sigma: is.all(is.notNegative, is.rate),
  model: is.oneOf(VOLATILITY_MODELS),
  shift: is.optional(is.all(is.notNegative, is.rate)),
};
