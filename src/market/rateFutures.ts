import { shiftDecimal } from "../math/shiftDecimal";
import { addMonths, civil, type Day } from "../time/day";
import { thirdWednesday } from "../time/imm";
import type { Conventions, MarketName } from "./conventions";

/** The days whose overnight rates settle one of CME's futures. */
export interface FuturePeriod {
  readonly start: Day;
  readonly end: Day;
}

/** A monthly contract runs through its calendar month, and a quarterly one from its month's third Wednesday. */
export function futurePeriod(dayInMonth: Day, months: 1 | 3): FuturePeriod {
  if (months === 3) return { start: thirdWednesday(dayInMonth), end: thirdWednesday(dayInMonth, 3) };
  const start = dayInMonth - civil(dayInMonth).day + 1;
  return { start, end: addMonths(start, 1) };
}

/** By CME's code. */
export const CONTRACTS = {
  SR1: { market: "SOFR", months: 1 },
  SR3: { market: "SOFR", months: 3 },
  TIE: { market: "FTIIE", months: 1 },
  TI3: { market: "FTIIE", months: 3 },
} as const;

const MONTH_CODES = "JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC".split(" ");

/** Such as `SR3 SEP26`. Undefined if the period is no listed contract's, or two digits would not tell its year. */
export function contractName(market: MarketName, { start, end }: FuturePeriod): string | undefined {
  const { year, month } = civil(start);
  const [code] =
    Object.entries(CONTRACTS).find(([, contract]) => {
      const period = futurePeriod(start, contract.months);
      return contract.market === market && period.start === start && period.end === end;
    }) ?? [];
  return code && year >= 1970 && year < 2070 ? `${code} ${MONTH_CODES[month - 1]}${String(year).slice(2)}` : undefined;
}

/** One-month SOFR settles on the month's average. Every other contract compounds. */
export function isAveraged({ start, end }: FuturePeriod, { market }: Pick<Conventions, "market">): boolean {
  const month = futurePeriod(start, 1);
  return market === "SOFR" && start === month.start && end === month.end;
}

export const rateOfPrice = (price: number): number => shiftDecimal(Number((100 - price).toFixed(10)), -2);
export const priceOfRate = (rate: number): number => 100 * (1 - rate);

/**
 * The forward rate that goes with a future's, if the short rate has a normal volatility of `sigma` and no reversion (Ho
 * and Lee). Its period starts `from` years away and ends `to` years away; `years` is its length as the rate is quoted.
 */
export function withoutConvexity(
  rate: number,
  sigma: number,
  { from, to, years }: Record<"from" | "to" | "years", number>,
  averages: boolean,
): number {
  const drift = (sigma ** 2 * (to ** 3 - from ** 3)) / 6;
  if (averages) return rate - drift / years;
  const variance = sigma ** 2 * (to - from) ** 2 * (from + (to - from) / 3);
  return ((1 + rate * years) * Math.exp(-drift - variance / 2) - 1) / years;
}
