import { is } from "../checks/is";
import type { Conventions, MarketName } from "../market/conventions";
import { Curve } from "../market/curve";
import { curveNamed, fixingsFor, type Market } from "../market/market";
import { futurePeriod, isAveraged, priceOfRate, type FuturePeriod } from "../market/rateFutures";
import { fail } from "../messages";
import type { Day } from "../time/day";
import { FloatingIndex } from "./floatingIndex";
import { knownFlows, NO_FLOWS, TODAY, type Scenario } from "./flows";
import {
  checkNotExpired,
  FLOATING_FIELDS,
  isHolderSide,
  PAR_PRICE_SEARCH,
  signOf,
  type FloatingTerms,
  type HolderSide,
  type Product,
} from "./product";

/** CME's future on F-TIIE or SOFR, whichever its curve projects. */
export interface RateFutureTerms extends Pick<FloatingTerms, "curve" | "fixing"> {
  readonly type: "ratefuture";
  readonly side: HolderSide;
  /** A basis point is worth this times 0.0001 times `months` / 12. */
  readonly notional: number;
  /** The price that it was traded or last settled at: 100 less a rate. */
  readonly rate: number;
  /** Any day in the month in which its period starts. */
  readonly month: Day;
  readonly months: 1 | 3;
}

/** The notionals that make a basis point worth 200 and 500 pesos, and 41.67 and 25 dollars. */
const SIZES: Partial<Record<MarketName, Record<1 | 3, number>>> = {
  FTIIE: { 1: 24_000_000, 3: 20_000_000 },
  SOFR: { 1: 5_000_000, 3: 1_000_000 },
};

export function rateFutureSize({ spec }: Curve, months: 1 | 3): number {
  const { market } = spec.conventions;
  return SIZES[market]?.[months] ?? fail("futureOfOtherMarket", { market });
}

/** The index as a contract settles on it, whatever lookback the curve's swaps have. */
export function futureConventions(conventions: Conventions, period: FuturePeriod): Conventions {
  return { ...conventions, floating: isAveraged(period, conventions) ? "average" : "compounded", fixingLag: 0 };
}

/** Futures settle every day, so the gain is not discounted. There is no convexity adjustment. */
function gainOf(terms: RateFutureTerms, market: Market): { curve: Curve; gain(scenario: Scenario): number } {
  const { side, notional, rate, month, months, fixing } = terms;
  const curve = curveNamed(market, terms.curve).projecting;
  rateFutureSize(curve, months);
  const period = futurePeriod(month, months);
  const conventions = futureConventions(curve.spec.conventions, period);
  const index = new FloatingIndex(curve, conventions, fixingsFor(market, fixing), { hindsight: market.hindsight });
  const perPoint = (signOf(side) * notional * months) / 1200;
  return { curve, gain: (scenario) => perPoint * (priceOfRate(index.rate(period.start, period.end, scenario)) - rate) };
}

const endOf = ({ month, months }: RateFutureTerms) => futurePeriod(month, months).end;

export const RATE_FUTURE: Product<RateFutureTerms> = {
  fields: {
    type: is.oneOf(["ratefuture"]),
    curve: FLOATING_FIELDS.curve,
    fixing: FLOATING_FIELDS.fixing,
    side: isHolderSide,
    notional: is.notNegative,
    rate: is.positive,
    month: is.day,
    months: is.oneOf([1, 3]),
  },
  resolve(terms, market) {
    checkNotExpired(endOf(terms), market.date);
    const { curve, gain } = gainOf(terms, market);
    return (sink) => sink.stream(curve).contingent(market.date, gain);
  },
  par: PAR_PRICE_SEARCH,
  contract: (terms, market) => rateFutureSize(curveNamed(market, terms.curve), terms.months),
  paidBetween(terms, before, after) {
    if (endOf(terms) < before.date || endOf(terms) >= after.date) return NO_FLOWS;
    const { curve, gain } = gainOf(terms, { ...before, hindsight: after.date });
    return knownFlows(curve, [{ date: after.date, amount: gain(TODAY) }]);
  },
  isSettled: (terms, date) => endOf(terms) < date,
};
