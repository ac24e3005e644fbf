import { is, type Fields } from "../checks/is";
import { normalDensity, normalProbability } from "../math/normal";
import { findRoot } from "../math/roots";
import { fail, percent, shown } from "../messages";

export const VOLATILITY_MODELS = ["black", "normal"] as const;

export interface Volatility {
  /** A year's, as a share of the rate (Black) or in rate units (normal). */
  readonly sigma: number;
  readonly model: (typeof VOLATILITY_MODELS)[number];
}

/** 1 gains when the rate rises, -1 when it falls. */
export type Direction = 1 | -1;

/** The expected payoff of an option on a rate, in rate units. */
export function expectedPayoff(
  forward: number,
  strike: number,
  direction: Direction,
  years: number,
  { sigma, model }: Volatility,
): number {
  const deviation = sigma * Math.sqrt(years);
  const gain = direction * (forward - strike);
  if (deviation === 0) return Math.max(gain, 0);
  if (model === "normal")
    return gain * normalProbability(gain / deviation) + deviation * normalDensity(gain / deviation);
  if (!(forward > 0) || strike < 0) fail("blackNeedsPositive", { rate: percent(Math.min(forward, strike)) });
  const upper = Math.log(forward / strike) / deviation + deviation / 2;
  return (
    direction *
    (forward * normalProbability(direction * upper) - strike * normalProbability(direction * (upper - deviation)))
  );
}

const SEARCH = { black: { guess: 0.25, upper: 20 }, normal: { guess: 0.01, upper: 5 } };

export function impliedVolatility(
  valueAt: (sigma: number) => number,
  price: number,
  model: Volatility["model"],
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
};
