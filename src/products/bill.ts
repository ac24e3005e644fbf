import { logGrowth, rateOf, remainingShare, type RateBasis } from "../market/compounding";

/** The face value of CETES, in pesos. */
export const BILL_FACE = 10;

export function billPrice(years: number, simpleYield: number): number {
  return BILL_FACE / remainingShare(1 + simpleYield * years);
}

export function billYield(years: number, price: number, face = BILL_FACE): number {
  return (face / price - 1) / years;
}

export function zeroCouponPrice(years: number, rate: number, face: number, basis: RateBasis): number {
  return face * Math.exp(-logGrowth(rate, years, basis));
}

export function zeroCouponYield(years: number, price: number, face: number, basis: RateBasis): number {
  return rateOf(Math.log(face / price), years, basis);
}
