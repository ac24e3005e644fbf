import { FACTOR_GROUPS } from "../market/ownFactors";
import * as shocks from "../risk/shocks";
import * as tail from "../risk/tail";
import { checkSameLength } from "../checks/conflicts";
import { is } from "../checks/is";
import type { Market } from "../market/market";
import { finish } from "../math/work";
import type { PermutaError } from "../messages";
import type { TradeTerms } from "../products/catalogue";
import { flowsByDate, ledgerOf, totalDv01, totalValue, valueBook, type DatedFlow } from "../risk/book";
import {
  riskReport,
  riskSettingsOf,
  rollingBacktest,
  scenarioLevels,
  type BacktestSettings,
  type RiskReport,
  type RollingBacktest,
} from "../risk/bookRisk";
import { deltaNormalRisk, simulatedRisk, type CorrelatedPositions } from "../risk/correlatedPositions";
import { factorName, mattersTo, ownFactorsOf } from "../risk/factors";
import { MAX_HISTORY_ROWS } from "../risk/history";
import { bookLadderOf, type LadderRow, type LadderSettings } from "../risk/ladder";
import {
  stressModel,
  stressResults,
  type StressResult,
  type StressScenario,
  type StressSettings,
} from "../risk/shocks";
import { empiricalRisk, type Backtest, type TailRisk } from "../risk/tail";
import { contributions, type RiskSettings } from "../risk/valueAtRisk";
import {
  areSettings,
  bookOf,
  isConfidence,
  isList,
  isMarket,
  isNumbers,
  LADDER_FIELDS,
  SIMULATION_FIELDS,
  STRESS_FIELDS,
  tradeListOf,
} from "./support/arguments";
import { checked } from "./support/checked";
import { areScenarios, historyFrom, isMarketHistory, type MarketHistory } from "./support/moves";

type Trades = readonly TradeTerms[];

const OF_BOOK = { trades: isList, market: isMarket };

/** Each trade's value in the reporting currency, or why it has none. */
export const bookValues = checked(
  (trades: Trades, market: Market): readonly (number | PermutaError)[] =>
    finish(valueBook(tradeListOf("trades", trades), market, "values")).values,
  OF_BOOK,
);

export const bookTotal = checked((trades: Trades, market: Market): { npv: number; dv01: number } => {
  const book = bookOf("trades", trades, market);
  return { npv: totalValue(book), dv01: finish(totalDv01(book)) };
}, OF_BOOK);

export const bookCashFlows = checked(
  (trades: Trades, market: Market): DatedFlow[] => finish(flowsByDate(bookOf("trades", trades, market))),
  OF_BOOK,
);

export const bookLadder = checked(
  (trades: Trades, market: Market, settings: LadderSettings = {}): LadderRow[] =>
    finish(bookLadderOf(finish(ledgerOf(bookOf("trades", trades, market))), market, settings)),
  {
    ...OF_BOOK,
    settings: areSettings({ ...LADDER_FIELDS, by: is.optional(is.oneOf(["quote", "zero", "fx", ...FACTOR_GROUPS])) }),
  },
);

/** Parallel moves and twists, and 10% each way on every exchange rate. */
export const standardScenarios = checked(
  (market: Market, settings?: StressSettings) => shocks.standardScenarios(market, settings),
  {
    market: isMarket,
    settings: areSettings(STRESS_FIELDS),
  },
);

/** By full revaluation; under the standard scenarios by default. */
export const bookStress = checked(
  (trades: Trades, market: Market, scenarios?: readonly StressScenario[]): StressResult[] =>
    finish(
      stressResults(bookOf("trades", trades, market), (own) =>
        stressModel(market, scenarios ?? shocks.standardScenarios(market, {}, own), own),
      ),
    ),
  { ...OF_BOOK, scenarios: is.optional(areScenarios) },
);

const METHOD_FIELDS = {
  method: is.optional(is.oneOf(["historical", "delta-normal", "monte-carlo"])),
  confidence: is.optional(isConfidence),
};
const areRiskSettings = areSettings<RiskSettings>({ ...METHOD_FIELDS, ...SIMULATION_FIELDS });
const OF_RISK = { ...OF_BOOK, history: isMarketHistory, settings: areRiskSettings };

function openRisk(trades: Trades, market: Market, history: MarketHistory) {
  const book = bookOf("trades", trades, market);
  const ledger = finish(ledgerOf(book));
  return {
    book,
    ledger,
    past: finish(historyFrom(history, market, mattersTo(market, [ledger]), finish(ownFactorsOf(market, [ledger])))),
  };
}

/** Value at risk and expected shortfall as positive losses, with the gain in each move. */
export const bookVar = checked(
  (trades: Trades, market: Market, history: MarketHistory, settings: Partial<RiskSettings> = {}): RiskReport => {
    const { ledger, past } = openRisk(trades, market, history);
    return finish(riskReport(ledger, past, settings));
  },
  OF_RISK,
);

/** Each trade's part of the book's VaR and expected shortfall. */
export const bookContributions = checked(
  (trades: Trades, market: Market, history: MarketHistory, settings: Partial<RiskSettings> = {}): TailRisk[] => {
    const { book, ledger, past } = openRisk(trades, market, history);
    const report = finish(riskReport(ledger, past, settings));
    return finish(contributions(book.trades, past, report, report.settings));
  },
  OF_RISK,
);

export const bookBacktest = checked(
  (trades: Trades, market: Market, history: MarketHistory, settings: BacktestSettings = {}): RollingBacktest => {
    const { ledger, past } = openRisk(trades, market, history);
    return finish(rollingBacktest(ledger, past, settings));
  },
  {
    ...OF_RISK,
    settings: areSettings<BacktestSettings>({ ...METHOD_FIELDS, window: is.optional(is.whole(2, MAX_HISTORY_ROWS)) }),
  },
);

/** The level of every quote and exchange rate in each of VaR's scenarios. */
export const varScenarios = checked(
  (
    market: Market,
    history: MarketHistory,
    settings: Partial<RiskSettings> = {},
  ): { names: string[]; levels: number[][] } => {
    const past = finish(historyFrom(history, market, () => true));
    return {
      names: past.factors.map(factorName),
      levels: finish(scenarioLevels(past, riskSettingsOf(settings, past))),
    };
  },
  { market: isMarket, history: isMarketHistory, settings: areRiskSettings },
);

/** The VaR and expected shortfall of a list of gains. */
export const tailRisk = checked(empiricalRisk, {
  gains: isNumbers,
  confidence: isConfidence,
  horizon: SIMULATION_FIELDS.horizon,
});

/** Counts the losses above each day's VaR, with Kupiec's test. */
export const backtest = checked(
  (gains: readonly number[], limits: readonly number[], confidence: number): Backtest => {
    checkSameLength({ gains, limits });
    return tail.backtest(gains, limits, confidence);
  },
  { gains: isNumbers, limits: is.listOf(is.notNegative), confidence: isConfidence },
);

const arePositions = is.all(
  is.only<CorrelatedPositions>({
    amounts: isNumbers,
    volatilities: is.listOf(is.share),
    correlations: is.listOf(isNumbers),
    means: is.optional(is.listOf(is.spread)),
  }),
  (value) => {
    const { amounts, volatilities, means } = value as CorrelatedPositions;
    checkSameLength({ amounts, volatilities, means });
  },
);

export const deltaNormalVar = checked(deltaNormalRisk, {
  positions: arePositions,
  confidence: isConfidence,
  horizon: SIMULATION_FIELDS.horizon,
});

export const monteCarloVar = checked(
  (...args: Parameters<typeof simulatedRisk>): TailRisk => finish(simulatedRisk(...args)),
  {
    positions: arePositions,
    confidence: isConfidence,
    settings: areSettings(SIMULATION_FIELDS),
  },
);
