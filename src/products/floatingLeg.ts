import { is, type Fields } from "../checks/is";
import { withFrequency } from "../market/conventions";
import type { Day } from "../time/day";
import { AMORTIZING_FIELDS, type AmortizingTerms } from "./amortization";
import type { Leg } from "./leg";
import type { PerPeriod } from "./perPeriod";
import {
  FLOATING_FIELDS,
  isHolderSide,
  isNotional,
  type FloatingTerms,
  type HolderSide,
  type TradeCurves,
} from "./product";
import { makeSwap } from "./swap";

export interface FloatingLegTerms extends FloatingTerms, AmortizingTerms {
  readonly side: HolderSide;
  readonly notional: PerPeriod;
  /** Over the index. */
  readonly spread?: PerPeriod;
  /** Both unrolled. */
  readonly start: Day;
  readonly end: Day;
}

/** One floating leg, received by the buyer. */
export function floatingLegOf(terms: FloatingLegTerms, curves: TradeCurves): Leg {
  const { notional, amortization, spread, start, end } = terms;
  const conventions = withFrequency(terms.conventions, terms.conventions.floatFrequency);
  const side = terms.side === "buy" ? "pay" : "receive";
  return makeSwap({ conventions, side, notional, amortization, rate: 0, spread, start, end }, curves).floating;
}

export const FLOATING_LEG_FIELDS: Fields<FloatingLegTerms> = {
  ...FLOATING_FIELDS,
  ...AMORTIZING_FIELDS,
  side: isHolderSide,
  notional: isNotional,
  spread: is.optional(is.oneOrList(is.spread)),
  start: is.day,
  end: is.day,
};
