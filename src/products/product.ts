import { is, type Fields } from "../checks/is";
import { isConventions } from "../market/checks";
import type { Conventions } from "../market/conventions";
import { checkDiscounts, type Curve } from "../market/curve";
import type { Fixings } from "../market/fixings";
import { curveNamed, curveOfIndex, fixingsFor, type Market } from "../market/market";
import type { MarketTable } from "../market/tables";
import type { RootSearch } from "../math/roots";
import { fail, failMissing } from "../messages";
import { iso, type Day } from "../time/day";
import { NO_FLOWS, type Trade } from "./flows";
import type { TradeLeg } from "./tradeLegs";

/** What happens to the fixed rate. */
export type Side = "pay" | "receive";
/** What happens to paper, an option or a foreign currency. */
export type HolderSide = "buy" | "sell";

export function signOf(side: Side | HolderSide): number {
  return side === "receive" || side === "buy" ? 1 : -1;
}

/** A family of trades. `Terms` is what its confirmation says: plain data, with no curve and no valuation date. */
export interface Product<Terms> {
  /** Checks the terms that a program passes. */
  readonly fields: Fields<Terms>;
  resolve(terms: Terms, market: Market): Trade;
  /** The parts that a statement shows, with their accrued interest. By default all its flows are `other`. */
  legs?(terms: Terms, market: Market): TradeLeg[];
  /** Where to look for the `rate` at which a new trade is worth nothing. Absent if it is bought at a price. */
  readonly par?: Omit<RootSearch, "tolerance">;
  /** Its par rate as the market quotes it, where that is not the rate at which its value is nothing. */
  parRate?(terms: Terms, market: Market): number;
  /** The face value of one contract, if it trades in whole ones. */
  contract?(terms: Terms, market: Market): number;
  /** The terms on another notional, if more than the notional changes. */
  resized?(terms: Terms, notional: number): Terms;
  /** Flows that hold what it really paid between two dates, if they are not simply its flows with hindsight. */
  paidBetween?(terms: Terms, before: Market, after: Market): Trade;
  /** The last day of a right that is taken by entering a swap, which is then a trade of its own. */
  expiry?(terms: Terms): Day;
  /** Its amounts, and not only their worth, depend on an exchange rate. */
  readonly readsSpot?: boolean;
  /** True once nothing is left of a trade that `resolve` would refuse as expired. */
  isSettled?(terms: Terms, date: Day): boolean;
  /** What a future or a cash-settled option has gained in all, in its curve's currency, if it ended at this rate or price. */
  gainAt?(terms: Terms, level: number): number;
}

export const PAR_RATE_SEARCH = { guess: 0.05, step: 0.01, lower: -0.9, upper: 10 };
export const PAR_PRICE_SEARCH = { guess: 1, step: 1, lower: 1e-9, upper: 1e9 };

export function checkNotExpired(expiry: Day, today: Day): void {
  if (expiry < today) fail("optionExpired", { expiry: iso(expiry), curveDate: iso(today) });
}

/** What an option that settles in cash has paid between two dates, which no curve can tell once it has expired. */
export function paidOnExpiry(expiry: Day, before: Market, after: Market): Trade {
  return before.date <= expiry && expiry < after.date
    ? failMissing("missingExpiryLevel", { date: iso(expiry) })
    : NO_FLOWS;
}

/** The names of a trade's curves in a market. */
export interface CurveNames {
  /** By default the market's only curve, or its only one of the trade's index. */
  readonly curve?: string;
  /** By default the curve that `curve` was built on, else `curve` itself. */
  readonly discount?: string;
}

export interface FloatingTerms extends CurveNames {
  readonly conventions: Conventions;
  /** The rate of the period in progress, in place of the market's fixings. */
  readonly fixing?: number;
}

export const isSide = is.oneOf(["pay", "receive"]);
export const isHolderSide = is.oneOf(["buy", "sell"]);
export const isNotional = is.oneOrList(is.notNegative);

export const CURVE_NAME_FIELDS: Fields<CurveNames> = { curve: is.optional(is.text), discount: is.optional(is.text) };
export const FLOATING_FIELDS: Fields<FloatingTerms> = {
  ...CURVE_NAME_FIELDS,
  conventions: isConventions,
  fixing: is.optional(is.rate),
};

/** What a trade in one currency reads of the market. A formula for a single trade passes these as arguments. */
export interface TradeCurves {
  readonly curve: Curve;
  /** By default, the one that `curve` was built on, else `curve` itself. */
  readonly discount?: Curve;
  readonly fixings?: Fixings;
  readonly hindsight?: Day;
  readonly tables?: readonly MarketTable[];
}

export function discountIn(market: Market, curve: Curve, name: string | undefined): Curve {
  if (name === undefined) return curve.discounting;
  return checkDiscounts(curveNamed(market, name), curve.date, curve.spec.conventions.currency).discounting;
}

export function curvesIn(market: Market, terms: Partial<FloatingTerms>): TradeCurves & { readonly discount: Curve } {
  const curve = terms.conventions
    ? curveOfIndex(market, terms.conventions, terms.curve)
    : curveNamed(market, terms.curve);
  return {
    curve,
    discount: discountIn(market, curve, terms.discount),
    fixings: fixingsFor(market, terms.fixing),
    hindsight: market.hindsight,
    tables: market.tables,
  };
}
