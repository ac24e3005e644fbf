import { placementDate } from "../market/auctions";
import { asTyped, Money, toCentavos, truncated } from "../math/money";
import { fail, within } from "../messages";
import { calendarOf } from "../time/calendar";
import { addMonths, type Day } from "../time/day";
import { thirdWednesday } from "../time/imm";
import { DAYS_PER_PERIOD } from "../time/term";

export const SWAP_FUTURE = { face: 1_000_000, tick: 0.00005, coupon: 0.08 };
export const TIIE_FUTURE_FACE = 100_000;

/** 28/36000, as MexDer's terms print it and as their text says to cut it. */
export const TIME_FACTORS = { printed: "0.000777777", "8-decimals": "0.00077777" };

export interface SwapFuture {
  readonly periods: number;
  readonly coupon: number;
  readonly factor: keyof typeof TIME_FACTORS;
}

export const MOST_FUTURE_PERIODS = 390;

export function contractOf(
  periods: number,
  coupon = SWAP_FUTURE.coupon,
  factor: SwapFuture["factor"] = "printed",
): SwapFuture {
  return { periods, coupon, factor };
}

const cut = (value: Money) => truncated(value, 8);

/** The value of one contract, with the exchange's truncations. */
export function swapFutureValue(rate: number, { periods, coupon, factor }: SwapFuture): number {
  if (rate === 0) fail("futureAtZero");
  const inPercent = asTyped(rate).times(100);
  const share = cut(asTyped(coupon).times(100).div(inPercent));
  const discount = cut(inPercent.times(TIME_FACTORS[factor]).plus(1).pow(-periods));
  return toCentavos(share.plus(cut(discount.times(cut(share.negated().plus(1))))).times(SWAP_FUTURE.face));
}

/** What `contracts` gain, to the centavo, when the value of one goes from `before` to `after`. */
export function gainOn(contracts: number, before: number, after: number): number {
  return toCentavos(asTyped(after).minus(asTyped(before)).times(contracts));
}

/** What one contract loses when its rate rises by a tick. */
export function tickValue(rate: number, contract: SwapFuture): number {
  return gainOn(-1, swapFutureValue(rate, contract), swapFutureValue(rate + SWAP_FUTURE.tick, contract));
}

/** `rates` are the traded rate, then each day's settlement rate. `contracts` is negative if they were sold. */
export function dailySettlements(contracts: number, rates: readonly number[], contract: SwapFuture) {
  const values = rates.map((rate, i) => within(i + 1, () => swapFutureValue(rate, contract)));
  return rates.map((rate, day) => ({
    rate,
    value: values[day],
    pnl: gainOn(contracts, values[Math.max(day - 1, 0)], values[day]),
    cumulative: gainOn(contracts, values[0], values[day]),
  }));
}

/** The same for a face value of 1 and without the truncations, whose steps would show in a sensitivity. */
export function smoothValue(rate: number, { periods, coupon, factor }: SwapFuture): number {
  const length = 100 * Number(TIME_FACTORS[factor]);
  const discounted = -Math.expm1(-periods * Math.log1p(rate * length));
  return 1 - discounted + coupon * (rate === 0 ? periods * length : discounted / rate);
}

/** The value of one 28-day TIIE future. */
export function tiieFutureValue(rate: number): number {
  const interest = cut(asTyped(rate).times(100).times(TIME_FACTORS["8-decimals"]));
  return toCentavos(new Money(TIIE_FUTURE_FACE).div(interest.plus(1)));
}

const TIIE_YEARS = DAYS_PER_PERIOD / 360;
export const tiieDiscount = (rate: number) => 1 / (1 + rate * TIIE_YEARS);

/** Business days from the weekly auction of government paper to its placement. */
const AUCTION_LEAD = 2;

/** The business day after the auction in the week of the month's third Wednesday. */
export function futureExpiry(dayInMonth: Day): Day {
  const calendar = calendarOf("mexico");
  const placement = placementDate(calendar, thirdWednesday(dayInMonth) + 1);
  const auction = calendar.addBusinessDays(placement, -AUCTION_LEAD);
  return calendar.addBusinessDays(auction, 1);
}

export function monthlyExpiries(dayInFirstMonth: Day, count: number): Day[] {
  return Array.from({ length: count }, (_, i) => futureExpiry(addMonths(dayInFirstMonth, i)));
}

/** The one rate at which an engrapado is worth what its contracts are, each at its own rate. */
export function stripRate(rates: readonly number[]): number {
  return (rates.length / rates.reduce((total, rate) => total + tiieDiscount(rate), 0) - 1) / TIIE_YEARS;
}
