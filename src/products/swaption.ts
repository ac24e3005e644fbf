import { is } from "../checks/is";
import { spotDate } from "../market/conventions";
import { expectedPayoff, impliedVolatility, VOLATILITY_FIELDS, type Volatility } from "../models/volatility";
import type { Day } from "../time/day";
import { ACT_365 } from "../time/dayCount";
import { AMORTIZING_FIELDS, type AmortizingTerms } from "./amortization";
import { NO_FLOWS, presentValue, type Trade } from "./flows";
import { annuity, interestOf } from "./leg";
import type { PerPeriod } from "./perPeriod";
import {
  checkNotExpired,
  curvesIn,
  FLOATING_FIELDS,
  isHolderSide,
  isNotional,
  isSide,
  signOf,
  type FloatingTerms,
  type HolderSide,
  type Product,
  type Side,
  type TradeCurves,
} from "./product";
import { makeSwap } from "./swap";

/** A European option to enter a swap that starts at spot from the expiry. */
export interface SwaptionTerms extends FloatingTerms, AmortizingTerms {
  readonly type: "swaption";
  readonly side: HolderSide;
  /** What the holder may do with the fixed rate. */
  readonly right: Side;
  readonly notional: PerPeriod;
  readonly strike: number;
  readonly expiry: Day;
  /** The swap's, unrolled. */
  readonly end: Day;
  /** Over the floating rate. */
  readonly spread?: PerPeriod;
  readonly volatility: Volatility;
}

/** Settled by delivering the swap. Its flow is the value expected on the expiry. */
export function swaptionTrade(terms: SwaptionTerms, curves: TradeCurves): Trade {
  const { conventions, right, notional, amortization, strike, expiry, end, spread, volatility } = terms;
  const start = spotDate(expiry, conventions);
  const { fixed, floating } = makeSwap(
    { conventions, side: right, notional, amortization, rate: strike, spread, start, end },
    curves,
  );
  const { discount } = fixed;
  checkNotExpired(expiry, discount.date);
  const years = ACT_365.fraction(discount.date, expiry);
  const direction = right === "pay" ? 1 : -1;
  return (sink) =>
    sink.stream(discount, floating.index!.curve).contingent(expiry, (scenario) => {
      const perUnit = annuity(fixed, scenario) * fixed.sign;
      if (perUnit === 0) return 0;
      const forward = (presentValue(interestOf(floating), scenario) * floating.sign) / perUnit;
      const payoff = expectedPayoff(forward, strike, direction, years, volatility);
      return (signOf(terms.side) * perUnit * payoff) / scenario.curve(discount).discount(expiry);
    });
}

/** The volatility at which the holder's option is worth `price`. */
export function swaptionVolatility(terms: SwaptionTerms, curves: TradeCurves, price: number): number {
  const { model } = terms.volatility;
  const valueAt = (sigma: number) =>
    presentValue(swaptionTrade({ ...terms, side: "buy", volatility: { sigma, model } }, curves));
  return impliedVolatility(valueAt, price, model);
}

export const SWAPTION: Product<SwaptionTerms> = {
  fields: {
    ...FLOATING_FIELDS,
    ...AMORTIZING_FIELDS,
    type: is.oneOf(["swaption"]),
    side: isHolderSide,
    right: isSide,
    notional: isNotional,
    strike: is.rate,
    expiry: is.day,
    end: is.day,
    spread: is.optional(is.oneOrList(is.spread)),
    volatility: is.only(VOLATILITY_FIELDS),
  },
  resolve: (terms, market) => swaptionTrade(terms, curvesIn(market, terms)),
  // It delivers a swap and no cash, and on its expiry it is still valued.
  paidBetween: () => NO_FLOWS,
  legs: () => [],
};
