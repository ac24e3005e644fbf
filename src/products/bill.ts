import { logGrowth, rateOf, remainingShare, type RateBasis } from "../market/compounding";
import { fail, shown } from "../messages";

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

/** A price per 100 would pass for one on the face value of 10. */
export function checkBillPrice(price: number): number {
  return price <= 2 * BILL_FACE ? price : fail("billPriceScale", { value: shown(price) });
}
