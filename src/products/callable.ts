import { is } from "../checks/is";
import { findRoot } from "../math/roots";
import { fail } from "../messages";
import type { Day } from "../time/day";
import { exerciseDates } from "./exercise";
import { combine, NO_FLOWS, presentValue, type Trade } from "./flows";
import { annuity } from "./leg";
import { parRate } from "./parRate";
import {
  checkNotExpired,
  curvesIn,
  isHolderSide,
  isSide,
  PAR_RATE_SEARCH,
  signOf,
  type HolderSide,
  type Product,
  type Side,
  type TradeCurves,
} from "./product";
import { legsOfSwap, makeSwap, swapTrade, type PlainSwapTerms, type SwapTerms } from "./swap";
import { PLAIN_SWAP_FIELDS, SWAP } from "./swapProduct";
import { RIGHT_FIELDS, rightTrade, type RightTerms } from "./swapRight";

/** The right to enter what is left of a swap, on its start or on a later date. */
export interface BermudanTerms extends Omit<PlainSwapTerms, "side">, RightTerms {
  readonly type: "bermudan";
  readonly side: HolderSide;
  /** What the holder may do with the fixed rate. */
  readonly right: Side;
}

/** A swap that one party may cancel. With one date to do so, it is also a shorter swap that may be extended. */
export interface CallableTerms
  extends PlainSwapTerms, Pick<SwapTerms, "fee" | "fixedDeferral" | "floatDeferral">, RightTerms {
  readonly type: "callable";
  /** The first date on which it can end. */
  readonly cancel: Day;
  /** Who may cancel: `us` by default. */
  readonly holder?: "us" | "them";
  /** It ends unless it is extended, so once its dates have passed nothing tells what became of it. */
  readonly isExtension?: boolean;
}

const enteredSwap = (terms: BermudanTerms) => ({ ...terms, type: "swap", side: terms.right }) as const;
const wholeSwap = (terms: CallableTerms) => ({ ...terms, type: "swap" }) as const;
const lastNotice = (terms: BermudanTerms) => exerciseDates(enteredSwap(terms), terms.start).at(-1)!.notice;

/** The par rate of the whole swap. */
export function bermudanForward(terms: BermudanTerms, curves: TradeCurves): number {
  return parRate(makeSwap(enteredSwap(terms), curves));
}

export function bermudanTrade(terms: BermudanTerms, curves: TradeCurves): Trade {
  const dates = exerciseDates(enteredSwap(terms), terms.start);
  checkNotExpired(dates.at(-1)!.notice, curves.curve.date);
  return rightTrade(
    terms,
    makeSwap(enteredSwap(terms), curves),
    { enters: 1, held: signOf(terms.side), dates },
    curves,
  );
}

/** The swap, and the right to enter its opposite. The bank's right to cancel is its right to enter ours. */
export function callableTrade(terms: CallableTerms, curves: TradeCurves): Trade {
  const swap = makeSwap(wholeSwap(terms), curves);
  const held = terms.holder === "them" ? -1 : 1;
  const dates = exerciseDates(wholeSwap(terms), terms.cancel);
  if (terms.isExtension) checkNotExpired(dates.at(-1)!.notice, curves.curve.date);
  return combine(swapTrade(swap), rightTrade(terms, swap, { enters: -held, held, dates }, curves));
}

/** The fixed rate at which the swap and its right are together worth nothing. */
export function callableRate(terms: CallableTerms, curves: TradeCurves): number {
  const swap = makeSwap(wholeSwap(terms), curves);
  const valueAt = (rate: number) => presentValue(callableTrade({ ...terms, rate }, curves)) / annuity(swap.fixed);
  const search = { ...PAR_RATE_SEARCH, guess: parRate(swap), step: 0.001, tolerance: 1e-12 };
  return findRoot(valueAt, search) ?? fail("noParRate");
}

export const BERMUDAN: Product<BermudanTerms> = {
  fields: { ...PLAIN_SWAP_FIELDS, ...RIGHT_FIELDS, type: is.oneOf(["bermudan"]), side: isHolderSide, right: isSide },
  resolve: (terms, market) => bermudanTrade(terms, curvesIn(market, terms)),
  expiry: lastNotice,
  paidBetween: () => NO_FLOWS,
  legs: () => [],
};

export const CALLABLE: Product<CallableTerms> = {
  fields: {
    ...PLAIN_SWAP_FIELDS,
    ...RIGHT_FIELDS,
    fee: SWAP.fields.fee,
    fixedDeferral: SWAP.fields.fixedDeferral,
    floatDeferral: SWAP.fields.floatDeferral,
    type: is.oneOf(["callable"]),
    cancel: is.day,
    isExtension: is.optional(is.flag),
    holder: is.optional(is.oneOf(["us", "them"])),
  },
  resolve: (terms, market) => callableTrade(terms, curvesIn(market, terms)),
  paidBetween: (terms, before, after) => SWAP.resolve(wholeSwap(terms), { ...before, hindsight: after.date }),
  legs: (terms, market) => legsOfSwap(makeSwap(wholeSwap(terms), curvesIn(market, terms))),
  par: PAR_RATE_SEARCH,
  parRate: (terms, market) => callableRate(terms, curvesIn(market, terms)),
};
