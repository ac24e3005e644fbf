import { mean, range } from "../math/arrays";
import { normalDensity, normalProbability, normalQuantile } from "../math/normal";

/** Losses, as positive numbers. */
export interface TailRisk {
  readonly var: number;
  readonly es: number;
}

/** The positions of the `ceil(n(1 − confidence))` worst results, worst first. */
export function tailOf(results: readonly number[], confidence: number): number[] {
  // 100 × (1 − 0.95) is 5.000000000000004 in floating point.
  const count = Math.max(1, Math.ceil(results.length * (1 - confidence) - 1e-9));
  return range(results.length)
    .sort((a, b) => results[a] - results[b])
    .slice(0, count);
}

export function empiricalRisk(results: readonly number[], confidence: number, horizon = 1): TailRisk {
  const losses = tailOf(results, confidence).map((at) => (0 - results[at]) * Math.sqrt(horizon));
  return { var: losses[losses.length - 1], es: mean(losses) };
}

/** For gains that are normal with mean zero. */
export function normalRisk(deviation: number, confidence: number, horizon = 1): TailRisk {
  const z = normalQuantile(confidence);
  const scaled = deviation * Math.sqrt(horizon);
  return { var: z * scaled, es: (normalDensity(z) / (1 - confidence)) * scaled };
}

const SIGNIFICANCE = 0.05;

export interface Backtest {
  readonly observations: number;
  readonly exceptions: number;
  readonly expected: number;
  /** Kupiec's likelihood ratio, which is chi-squared with one degree of freedom if the VaR is right. */
  readonly ratio: number;
  readonly pValue: number;
  /** At 5% significance. */
  readonly passes: boolean;
}

/** An exception is a loss above that day's VaR. */
export function backtest(results: readonly number[], limits: readonly number[], confidence: number): Backtest {
  const observations = results.length;
  const exceptions = results.filter((result, i) => -result > limits[i]).length;
  const term = (count: number, chance: number) => count && count * Math.log(count / (observations * chance));
  const ratio = Math.max(0, 2 * (term(exceptions, 1 - confidence) + term(observations - exceptions, confidence)));
  const pValue = 2 * normalProbability(-Math.sqrt(ratio));
  return {
    observations,
    exceptions,
    expected: observations * (1 - confidence),
    ratio,
    pValue,
    passes: pValue >= SIGNIFICANCE,
  };
}
