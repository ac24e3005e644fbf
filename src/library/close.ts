import { is } from "../checks/is";
import { attributorBetween, type Attribution } from "../close/attribution";
import { paymentsOf, type TradePayment } from "../close/payments";
import type { Position } from "../close/positions";
import { reservePeriods, type ReservePeriod, type ReserveSettings } from "../close/reserve";
import { summarizerOn, type TradeSummary } from "../close/summary";
import * as loans from "../hedging/loanHedge";
import type { LoanHedgeSettings } from "../hedging/loanHedge";
import * as interest from "../hedging/loanInterest";
import type { Market } from "../market/market";
import { finish } from "../math/work";
import { isVolatilityTerms } from "../models/volatilityTable";
import { isTradeTerms, type TradeTerms } from "../products/catalogue";
import { NOTE } from "../products/notes";
import { LAST_DAY, type Day } from "../time/day";
import { areSettings, isList, isMarket, tradeListOf } from "./support/arguments";
import { checked } from "./support/checked";
import { historyFrom, isMarketHistory, type MarketHistory } from "./support/moves";

const isPosition = is.only<Position>({
  terms: isTradeTerms,
  tradeDate: is.optional(is.day),
  mark: is.optional(is.number),
  finalLevel: is.optional(is.number),
});

/** A trade's value, accrued interest and DV01, as an asset or a liability, and its gap to the bank's mark. */
export const summaryOf = checked((position: Position, market: Market): TradeSummary => summarizerOn(market)(position), {
  position: isPosition,
  market: isMarket,
});

/** What a trade is to pay up to a date, by leg. */
export const paymentsUntil = checked(
  (position: Position, market: Market, until: Day = LAST_DAY): TradePayment[] => paymentsOf(position, market, until),
  { position: isPosition, market: isMarket, until: is.optional(is.day) },
);

/** Why a trade's value changed between two markets. */
export const attributionOf = checked(
  (position: Position, before: Market, after: Market): Attribution => attributorBetween(before, after)(position),
  { position: isPosition, before: isMarket, after: isMarket },
);

/** A swap, a cap and a collar on a floating loan's own schedule. */
export const loanHedges = checked(loans.loanHedges, {
  loan: is.only(NOTE.fields),
  market: isMarket,
  settings: areSettings<LoanHedgeSettings>({
    share: is.optional(is.all(is.share, is.positive)),
    rate: is.optional(is.rate),
    cap: is.optional(is.rate),
    floor: is.optional(is.rate),
    volatility: is.optional(isVolatilityTerms()),
  }),
});

const areLoanHedges = is.madeBy("LoanHedges", "loanHedges", (value) => "loan" in value && "swap" in value);

/** The all-in rate of each, and its interest on several paths of rates. */
export const compareLoanHedges = checked(interest.compareLoanHedges, {
  hedges: areLoanHedges,
  market: isMarket,
  shifts: is.optional(is.listOf(is.spread)),
});

/** The hedged item of one of them, as trades. */
export const hypotheticalOf = checked(loans.hypotheticalOf, {
  hedges: areLoanHedges,
  kind: is.oneOf(["swap", "cap", "collar"]),
  market: isMarket,
});

/** Each period's split of a hedge's change between the reserve and profit or loss. */
export const hedgeReserve = checked(
  (
    items: readonly TradeTerms[],
    hedges: readonly TradeTerms[],
    market: Market,
    history: MarketHistory,
    settings: ReserveSettings = {},
  ): ReservePeriod[] => {
    const past = finish(historyFrom({ ...history, fewestDates: 1 }, market, () => true));
    return finish(reservePeriods([tradeListOf("items", items), tradeListOf("hedges", hedges)], market, past, settings));
  },
  {
    items: isList,
    hedges: isList,
    market: isMarket,
    history: isMarketHistory,
    settings: areSettings<ReserveSettings>({
      from: is.optional(is.day),
      every: is.optional(is.oneOf(["month", "date"])),
      kind: is.optional(is.oneOf(["cash-flow", "fair-value"])),
    }),
  },
);
