import { is } from "../checks/is";
import { spotDate } from "../market/conventions";
import { expectedPayoff, impliedVolatility, type Direction } from "../models/volatility";
import { isVolatilityTerms, volatilityAt, volatilityIn, type VolatilityTerms } from "../models/volatilityTable";
import type { Day } from "../time/day";
import { ACT_365 } from "../time/dayCount";
import { AMORTIZING_FIELDS, type AmortizingTerms } from "./amortization";
import { NO_FLOWS, presentValue, TODAY, type Scenario, type Trade } from "./flows";
import { annuity, interestOf, type LegTerms } from "./leg";
import { inPeriod, type PerPeriod } from "./perPeriod";
import {
  checkNotExpired,
  curvesIn,
  FLOATING_FIELDS,
  isHolderSide,
  isNotional,
  isSide,
  paidOnExpiry,
  signOf,
  type FloatingTerms,
  type HolderSide,
  type Product,
  type Side,
  type TradeCurves,
} from "./product";
import { makeSwap, swapLegTerms, type Swap, type SwapTerms } from "./swap";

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
  readonly volatility: VolatilityTerms;
  /** In cash, it pays the swap's gain as discounted at the swap rate itself. By default it delivers the swap. */
  readonly settlement?: "cash" | "physical";
}

type Underlying = Omit<SwaptionTerms, "strike" | "volatility">;

function underlyingOf({ conventions, right, notional, amortization, expiry, end, spread }: Underlying): SwapTerms {
  return {
    conventions,
    side: right,
    notional,
    amortization,
    rate: 0,
    spread,
    start: spotDate(expiry, conventions),
    end,
  };
}

/** Per unit of rate, to the holder of the fixed leg. */
function measuresOf({ fixed, floating }: Swap, scenario: Scenario): { perUnit: number; forward: number } {
  const perUnit = annuity(fixed, scenario) * fixed.sign;
  return { perUnit, forward: (presentValue(interestOf(floating), scenario) * floating.sign) / perUnit };
}

export function forwardRateOf(terms: Underlying, curves: TradeCurves): number {
  return measuresOf(makeSwap(underlyingOf(terms), curves), TODAY).forward;
}

/** On the swap's first day, with every period discounted at `rate`. */
function cashAnnuity({ schedule, notional, dayCount }: LegTerms, rate: number): number {
  let total = 0;
  for (let period = schedule.length - 2; period >= 0; period--) {
    const years = dayCount.fraction(schedule[period], schedule[period + 1]);
    total = (total + inPeriod(notional, period) * years) / (1 + rate * years);
  }
  return total;
}

const directionOf = ({ right }: Underlying): Direction => (right === "pay" ? 1 : -1);

/** Its flow is the value expected on the expiry. */
export function swaptionTrade(terms: SwaptionTerms, curves: TradeCurves): Trade {
  const { conventions, strike, expiry, end } = terms;
  const swap = makeSwap(underlyingOf(terms), curves);
  const { discount, schedule } = swap.fixed;
  checkNotExpired(expiry, discount.date);
  const years = ACT_365.fraction(discount.date, expiry);
  const quoted = volatilityAt(terms.volatility, curves.tables, {
    today: discount.date,
    conventions,
    expiry,
    runs: [schedule[0], end],
    strike,
    forward: () => measuresOf(swap, TODAY).forward,
  });
  return (sink) =>
    sink.stream(discount, swap.floating.index!.curve).contingent(expiry, (scenario) => {
      const { perUnit, forward } = measuresOf(swap, scenario);
      if (perUnit === 0) return 0;
      const curve = scenario.curve(discount);
      const worth =
        terms.settlement === "cash" ? cashAnnuity(swap.fixed, forward) * curve.discount(schedule[0]) : perUnit;
      const payoff = expectedPayoff(forward, strike, directionOf(terms), years, volatilityIn(scenario, quoted));
      return (signOf(terms.side) * worth * payoff) / curve.discount(expiry);
    });
}

/** The volatility at which the holder's option is worth `price`. */
export function swaptionVolatility(terms: SwaptionTerms, curves: TradeCurves, price: number): number {
  const { volatility } = terms;
  const valueAt = (sigma: number) =>
    presentValue(swaptionTrade({ ...terms, side: "buy", volatility: { ...volatility, sigma } }, curves));
  return impliedVolatility(valueAt, price, volatility.model);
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
    volatility: isVolatilityTerms(),
    settlement: is.optional(is.oneOf(["cash", "physical"])),
  },
  resolve: (terms, market) => swaptionTrade(terms, curvesIn(market, terms)),
  // On its expiry it is still valued.
  expiry: ({ expiry }) => expiry,
  paidBetween: ({ settlement, expiry }, before, after) =>
    settlement === "cash" ? paidOnExpiry(expiry, before, after) : NO_FLOWS,
  isSettled: ({ settlement, expiry }, date) => settlement === "cash" && expiry < date,
  gainAt: (terms, rate) =>
    signOf(terms.side) *
    cashAnnuity(swapLegTerms(underlyingOf(terms)).fixed, rate) *
    Math.max(directionOf(terms) * (rate - terms.strike), 0),
  legs: () => [],
};
