import { is, type Check, type Fields } from "../../checks/is";
import { isTerm } from "../../checks/time";
import { MAX_CANDIDATES, type Limits } from "../../hedging/problem";
import { checkMethodOf, CONVENTION_FIELDS, RATE_BASIS_FIELDS } from "../../market/checks";
import type { Market } from "../../market/market";
import { finish } from "../../math/work";
import { fail, located, percent } from "../../messages";
import { isTradeTerms, type TradeTerms } from "../../products/catalogue";
import { valueBook, type Book, type TradeList } from "../../risk/book";
import type { LadderSettings } from "../../risk/ladder";
import type { StressSettings } from "../../risk/shocks";
import { SIMULATION_LIMITS, type RiskSettings } from "../../risk/valueAtRisk";

export const isMarket = is.madeBy("Market", "makeMarket", (value) => "curves" in value && "date" in value);
export const isSwap = is.madeBy("Swap", "makeSwap, swapIn", (value) => "fixed" in value && "floating" in value);
export const isBond = is.madeBy("Bond", "makeBond", (value) => "flows" in value && "accrued" in value);
export const isTrade = is.madeBy("Trade", "resolve, swapTrade", (value) => typeof value === "function");
export const isScenario = is.madeBy("Scenario", "todayIn, scenarioOf", (value) => "curve" in value && "fx" in value);

/** Allows fields of the caller's own. */
export const hasConventions = is.all(is.having(CONVENTION_FIELDS), checkMethodOf);

export const isRateBasis = is.having(RATE_BASIS_FIELDS);
export const isNumbers = is.listOf(is.number, 1);
export const isList = is.listOf(is.anything);

export const isConfidence: Check = (value) => {
  is.number(value);
  if (!((value as number) >= 0.5 && (value as number) < 1)) fail("notConfidence", { value: percent(value as number) });
};

export const SIMULATION_FIELDS: Fields<Pick<RiskSettings, "horizon" | "paths" | "seed">> = {
  horizon: is.optional(is.whole(1, SIMULATION_LIMITS.horizon)),
  paths: is.optional(is.whole(...SIMULATION_LIMITS.paths)),
  seed: is.optional(is.whole(0, SIMULATION_LIMITS.seed)),
};

export const LADDER_FIELDS: Fields<LadderSettings> = {
  by: is.optional(is.oneOf(["quote", "zero", "fx"])),
  buckets: is.optional(is.listOf(isTerm, 1)),
};

export const STRESS_FIELDS: Fields<StressSettings> = {
  shifts: is.optional(is.listOf(is.spread)),
  twists: is.optional(is.listOf(is.spread)),
  volShifts: is.optional(is.listOf(is.spread)),
};

export const TRADE_LIMIT_FIELDS = {
  mostTrades: is.optional(is.whole(1, MAX_CANDIDATES)),
  gross: is.optional(is.positive),
};

/** A bound may be infinite. */
const isBound: Check = (value) => (value === Infinity || value === -Infinity ? undefined : is.number(value));

export const LIMIT_FIELDS: Fields<Limits> = {
  lower: is.optional(isBound),
  upper: is.optional(isBound),
  lot: is.optional(is.notNegative),
};

/** Settings may be left out as a whole. */
export function areSettings<Settings>(fields: Fields<Settings>): Check {
  return is.optional(is.only(fields));
}

export const itemPlace = (position: number): string => `[${position}]`;

/** Each trade is checked as it is valued, so that a bad one fails in its own place. */
export function tradeListOf(name: string, trades: readonly TradeTerms[]): TradeList {
  return {
    count: trades.length,
    terms(position) {
      isTradeTerms(trades[position]);
      return trades[position];
    },
    locate: (error, position) => located(located(error, itemPlace(position)), name),
  };
}

export function bookOf(name: string, trades: readonly TradeTerms[], market: Market): Book {
  return finish(valueBook(tradeListOf(name, trades), market));
}
