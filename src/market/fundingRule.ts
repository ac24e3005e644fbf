import { Money } from "../math/money";

const TERM_DAYS = 28;
export const TIIE_TERMS = [TERM_DAYS, 91, 182];
/** The gap that Banco de México fixed between the two rates. */
const GAP = 0.0024;

/** 28-day TIIE from one day's overnight rate, unrounded, for projection. */
export function termRateFromFunding(overnight: number): number {
  return (Math.expm1(TERM_DAYS * Math.log1p(overnight / 360)) * 360) / TERM_DAYS + GAP;
}

/** As it is published: in percent to four decimals. `adjustment` is a change of the target rate just announced. */
export function publishedTermRate(overnight: number, adjustment: number, days = TERM_DAYS): number {
  const grown = new Money(overnight).plus(adjustment).div(360).plus(1).pow(days);
  return grown.minus(1).times(360).div(days).plus(GAP).toDecimalPlaces(6).toNumber();
}
