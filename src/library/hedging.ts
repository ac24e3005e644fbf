import * as changes from "../hedging/changes";
import { checkSameLength } from "../checks/conflicts";
import { is, type Fields } from "../checks/is";
import {
  hedgedLadder,
  solveBookHedge,
  type BookHedge,
  type HedgedBucket,
  type HistorySource,
} from "../hedging/bookHedge";
import { prospectiveChanges, retrospectiveChanges } from "../hedging/changes";
import {
  coverage,
  effectiveness,
  USUAL_THRESHOLDS,
  USUAL_TOLERANCE,
  type Coverage,
  type Effectiveness,
  type Thresholds,
} from "../hedging/effectiveness";
import { hedgeFromSensitivities, type SensitivityHedge } from "../hedging/matrixHedge";
import type { HedgeSolution } from "../hedging/problem";
import type { HedgeSettings } from "../hedging/targets";
import type { Market } from "../market/market";
import { finish } from "../math/work";
import type { TradeTerms } from "../products/catalogue";
import { swapMarketIn, type SwapTerms } from "../products/swap";
import { SWAP } from "../products/swapProduct";
import { ledgerOf } from "../risk/book";
import { mattersTo, ownFactorsOf } from "../risk/factors";
import type { LadderSettings } from "../risk/ladder";
import { standardScenarios, stressModel, type StressScenario } from "../risk/shocks";
import {
  areSettings,
  bookOf,
  isList,
  isMarket,
  isNumbers,
  itemPlace,
  LADDER_FIELDS,
  LIMIT_FIELDS,
  TRADE_LIMIT_FIELDS,
  tradeListOf,
} from "./support/arguments";
import { areCandidates, candidatesIn, type HedgeCandidate } from "./support/candidates";
import { checked } from "./support/checked";
import { areScenarios, historyFrom, isMarketHistory, type MarketHistory } from "./support/moves";

type Trades = readonly TradeTerms[];

const HEDGE_FIELDS: Fields<HedgeSettings> = {
  ...TRADE_LIMIT_FIELDS,
  target: is.optional(is.oneOf(["buckets", "dv01", "variance"])),
  ratio: is.optional(is.all(is.positive, is.rate)),
  move: is.optional(is.all(is.positive, is.spread)),
};

/** The amount of each hedge that best offsets an exposure. For least variance, `moves` has each bucket's past moves. */
export const solveHedge = checked(
  (...args: Parameters<typeof hedgeFromSensitivities>): HedgeSolution => finish(hedgeFromSensitivities(...args)),
  {
    exposure: isNumbers,
    hedges: is.listOf(is.only<SensitivityHedge>({ ...LIMIT_FIELDS, risk: isNumbers, cost: is.optional(is.share) }), 1),
    settings: areSettings(HEDGE_FIELDS),
    moves: is.optional(
      is.all(is.listOf(isNumbers, 1), (value) =>
        checkSameLength(Object.fromEntries((value as number[][]).map((each, i) => [itemPlace(i), each]))),
      ),
    ),
  },
);

/** The trades that hedge a book, and what they achieve. With a history, the aim is least variance. */
export const hedgeBook = checked(
  (
    trades: Trades,
    candidates: readonly HedgeCandidate[],
    market: Market,
    settings: HedgeSettings & LadderSettings = {},
    history?: MarketHistory,
  ): BookHedge => {
    const historyFor: HistorySource | undefined = history && ((matters) => historyFrom(history, market, matters));
    return finish(
      solveBookHedge(bookOf("trades", trades, market), candidatesIn(market, candidates), settings, historyFor),
    );
  },
  {
    trades: isList,
    candidates: areCandidates,
    market: isMarket,
    settings: areSettings({ ...HEDGE_FIELDS, ...LADDER_FIELDS }),
    history: is.optional(isMarketHistory),
  },
);

export const hedgeLadder = checked(
  (trades: Trades, hedges: Trades, market: Market, settings: LadderSettings = {}): HedgedBucket[] =>
    finish(hedgedLadder(bookOf("trades", trades, market), bookOf("hedges", hedges, market), settings)),
  { trades: isList, hedges: isList, market: isMarket, settings: areSettings(LADDER_FIELDS) },
);

/** Each bucket, then the total. With a `minimum`, the total passes when the hedge offsets at least that share. */
export const hedgeCoverage = checked(
  (
    exposures: readonly number[],
    hedges: readonly number[],
    tolerance = USUAL_TOLERANCE,
    minimum?: number,
  ): Coverage[] => {
    checkSameLength({ exposures, hedges });
    return coverage(exposures, hedges, tolerance, minimum);
  },
  { exposures: isNumbers, hedges: isNumbers, tolerance: is.optional(is.share), minimum: is.optional(is.share) },
);

/** Dollar offset and regression of a hedge's changes in value on the item's. */
export const hedgeEffectiveness = checked(
  (items: readonly number[], hedges: readonly number[], thresholds: Partial<Thresholds> = {}): Effectiveness => {
    checkSameLength({ items, hedges });
    const { lower = USUAL_THRESHOLDS.lower, upper = USUAL_THRESHOLDS.upper, r2 = USUAL_THRESHOLDS.r2 } = thresholds;
    return effectiveness(items, hedges, { lower, upper, r2 });
  },
  {
    items: isNumbers,
    hedges: isNumbers,
    thresholds: areSettings<Thresholds>({
      lower: is.optional(is.share),
      upper: is.optional(is.all(is.positive, is.rate)),
      r2: is.optional(is.share),
    }),
  },
);

const OF_PAIR = { items: isList, hedges: isList, market: isMarket };

/** Before the fact: under each scenario, the standard ones by default, or under each day's move in a history. */
export const prospectiveTest = checked(
  (items: Trades, hedges: Trades, market: Market, moves?: readonly StressScenario[] | MarketHistory) => {
    const ledgers = [
      finish(ledgerOf(bookOf("items", items, market))),
      finish(ledgerOf(bookOf("hedges", hedges, market))),
    ] as const;
    const own = finish(ownFactorsOf(market, ledgers));
    const model =
      moves && "dates" in moves
        ? finish(historyFrom(moves, market, mattersTo(market, ledgers), own))
        : stressModel(market, moves ?? standardScenarios(market, {}, own), own);
    return finish(prospectiveChanges(ledgers, model));
  },
  { ...OF_PAIR, moves: is.optional((value) => (Array.isArray(value) ? areScenarios : isMarketHistory)(value)) },
);

/** After the fact: between each two dates of a history, the change in value plus what was really paid. */
export const retrospectiveTest = checked(
  (items: Trades, hedges: Trades, market: Market, history: MarketHistory) => {
    const past = finish(historyFrom(history, market, () => true));
    return finish(retrospectiveChanges([tradeListOf("items", items), tradeListOf("hedges", hedges)], market, past));
  },
  { ...OF_PAIR, history: isMarketHistory },
);

/** The hypothetical derivative of a floating-rate loan, whose `side` pays or receives its interest. */
export const hypotheticalSwap = checked(
  (loan: Omit<SwapTerms, "rate">, market: Market): SwapTerms =>
    changes.hypotheticalSwap(loan, swapMarketIn(market, { ...loan, rate: 0 })),
  { loan: is.only({ ...SWAP.fields, rate: is.anything }), market: isMarket },
);
