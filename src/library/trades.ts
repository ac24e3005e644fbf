import { checkSameLength } from "../checks/conflicts";
import { is } from "../checks/is";
import * as candidates from "../hedging/candidates";
import { isCurrency, isCurve, isFixings } from "../market/checks";
import type { Curve } from "../market/curve";
import { curveSetOf } from "../market/curveSet";
import type { ExchangeRate } from "../market/exchangeRates";
import { NO_FIXINGS, type Fixings } from "../market/fixings";
import { INDEX_NAMES } from "../market/indices";
import { marketOf, type Market, type MarketData } from "../market/market";
import { isMarketTable } from "../market/tableChecks";
import { fail, within } from "../messages";
import * as catalogue from "../products/catalogue";
import { isTradeTerms, type TradeTerms } from "../products/catalogue";
import * as flows from "../products/flows";
import type { Scenario, Trade } from "../products/flows";
import { paymentsBetween } from "../products/paid";
import * as scenarios from "../risk/scenario";
import type { Moves } from "../risk/scenario";
import { iso } from "../time/day";
import { areSettings, isMarket, isScenario, isTrade } from "./support/arguments";
import { checked } from "./support/checked";

export interface MarketInputs extends MarketData {
  /** Of one date. The curves that they were built on come with them. */
  readonly curves: readonly Curve[];
}

function copyOf({ byDate, current }: Fixings): Fixings {
  return { byDate: byDate && new Map(byDate), current };
}

/** Everything known on one date. It keeps its own copy of the fixings. */
export const makeMarket = checked(
  ({ curves, fixings = {}, exchangeRates = [], currency, tables }: MarketInputs): Market => {
    const copies = Object.fromEntries(
      Object.entries(fixings).map(([index, each = NO_FIXINGS]) => [index, copyOf(each)]),
    );
    return marketOf(curveSetOf(curves), {
      fixings: copies,
      exchangeRates: exchangeRates.map((pair) => ({ ...pair })),
      currency,
      tables: tables && [...tables],
    });
  },
  {
    inputs: is.only<MarketInputs>({
      curves: is.listOf(isCurve, 1),
      fixings: areSettings(Object.fromEntries(INDEX_NAMES.map((name) => [name, is.optional(isFixings)]))),
      exchangeRates: is.optional(
        is.listOf(is.only<ExchangeRate>({ base: isCurrency, quote: isCurrency, rate: is.positive })),
      ),
      currency: is.optional(isCurrency),
      tables: is.optional(is.listOf(isMarketTable)),
    }),
  },
);

const OF_TRADE = { terms: isTradeTerms, market: isMarket };

/** The flows that a trade has yet to pay, tied to the market's curves. */
export const resolve = checked(catalogue.resolve, OF_TRADE);

/** In the market's reporting currency, with accrued interest. */
export const valueOf = checked(
  (terms: TradeTerms, market: Market): number =>
    flows.presentValue(catalogue.resolve(terms, market), flows.todayIn(market)),
  OF_TRADE,
);

/** The terms with the rate, or the exchange rate, at which they are worth nothing. */
export const atPar = checked(candidates.atPar, OF_TRADE);

/** Its par rate, spread or price, as the market quotes it. */
export const parRateOf = checked(candidates.parRateOf, OF_TRADE);

/** What a trade really paid after one market's date and up to the other's, by the later one's fixings and exchange rates. */
export const paidBetween = checked(
  (terms: TradeTerms, before: Market, after: Market): number => {
    if (after.date <= before.date) fail("endNotAfterStart", { start: iso(before.date), end: iso(after.date) });
    return paymentsBetween({ ...before, fixings: after.fixings }, after)(terms);
  },
  { terms: isTradeTerms, before: isMarket, after: isMarket },
);

/** Flows in two currencies need a scenario that converts them, such as `todayIn(market)`. */
export const presentValue = checked(flows.presentValue, { trade: isTrade, scenario: is.optional(isScenario) });

export function combine(...trades: readonly Trade[]): Trade {
  within("trades", () => is.listOf(isTrade)(trades));
  return flows.combine(...trades);
}

/** The market as it is, in its reporting currency. */
export const todayIn = checked(flows.todayIn, { market: isMarket });

/** Builds again every curve whose quotes or parents move. */
export const scenarioOf = checked(
  ({ rates, fx }: Moves): Scenario => {
    const checkedRates = (curve: Curve) => {
      const moved = rates?.(curve);
      within("rates", () => is.optional(is.listOf(is.rate))(moved));
      checkSameLength({ quotes: curve.spec.quotes, rates: moved });
      return moved;
    };
    return scenarios.scenarioOf({ rates: checkedRates, fx });
  },
  { moves: is.having<Moves>({ rates: is.optional(is.callable), fx: is.optional(is.callable) }) },
);

/** Every curve's quotes up by one basis point, or only those of the curves that `moves` picks. */
export const oneBasisPoint = checked(scenarios.oneBasisPoint, {
  fx: is.optional(is.callable),
  moves: is.optional(is.callable),
});
export const changeInValue = checked(scenarios.changeInValue, { trade: isTrade, move: is.listOf(isScenario, 2) });

/** The market after a scenario's moves. */
export const marketIn = checked(scenarios.marketIn, { market: isMarket, scenario: isScenario });
