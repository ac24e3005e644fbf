import { fail } from "../messages";
import type { DayCount } from "../time/dayCount";
import { lengthInYears, type Tenor } from "../time/term";

/** A tenor compounds once every such length. */
export type Compounding = "simple" | "continuous" | Tenor;

export interface RateBasis {
  readonly dayCount: DayCount;
  readonly compounding: Compounding;
}

/** The log of what one unit grows to. NaN for a rate so negative that nothing is left. */
export function logGrowth(rate: number, years: number, { compounding, dayCount }: RateBasis): number {
  if (compounding === "continuous") return rate * years;
  if (compounding === "simple") return Math.log1p(rate * years);
  const period = lengthInYears(compounding, dayCount.daysInYear);
  return (Math.log1p(rate * period) * years) / period;
}

export function rateOf(logGrown: number, years: number, { compounding, dayCount }: RateBasis): number {
  if (compounding === "continuous") return logGrown / years;
  const period = compounding === "simple" ? years : lengthInYears(compounding, dayCount.daysInYear);
  return Math.expm1((logGrown * period) / years) / period;
}

/** What is left of one unit, which a very negative rate would take whole. */
export function remainingShare(share: number): number {
  return share > 0 ? share : fail("yieldTooLow");
}

export function discountRateOf(years: number, simpleYield: number): number {
  return simpleYield / remainingShare(1 + simpleYield * years);
}

export function yieldFromDiscount(years: number, discountRate: number): number {
  return discountRate * years < 1 ? discountRate / (1 - discountRate * years) : fail("discountTooHigh");
}

export const BASIS_POINT = 1e-4;
