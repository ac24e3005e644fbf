import Decimal from "decimal.js";

/** Decimal arithmetic, for figures that a contract rounds or truncates. Halves round away from zero. */
export const Money = Decimal.clone({ precision: 40, rounding: Decimal.ROUND_HALF_UP });
export type Money = Decimal;

/** To the 15 digits that Excel shows, so that 0.07 - 0.0001 counts as 0.0699. */
export function asTyped(value: number): Money {
  return new Money(value.toPrecision(15));
}

/** Rounding at 20 places first restores a true half centavo that a division by 360 left just short. */
export function toCentavos(amount: Money): number {
  return amount.toDecimalPlaces(20).toDecimalPlaces(2).toNumber() + 0;
}

export function truncated(value: Money, places: number): Money {
  return value.toDecimalPlaces(places, Decimal.ROUND_DOWN);
}

export function inCentavos(amount: number): number {
  return Math.round(amount * 100) / 100;
}
