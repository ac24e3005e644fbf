import { refuseWith } from "../checks/conflicts";
import { range } from "../math/arrays";
import { covariance } from "../math/statistics";
import { mapQuick, type Work } from "../math/work";
import { fail, say, within } from "../messages";
import type { History } from "./history";
import type { Ledger } from "./ledger";
import { backtest, empiricalRisk, normalRisk, tailOf, type Backtest } from "./tail";
import { gains, movesFor, SIMULATION, valueAtRisk, type RiskResult, type RiskSettings } from "./valueAtRisk";

const USUAL_WINDOW = 250;

export function riskSettingsOf(given: Partial<RiskSettings>, { moves }: History): RiskSettings {
  const {
    method = "historical",
    confidence = 0.99,
    horizon = 1,
    paths = SIMULATION.paths,
    seed = SIMULATION.seed,
  } = given;
  if (method !== "monte-carlo") refuseWith(given, ["paths", "seed"], `method=${method}`);
  if (method !== "historical" && moves.length < 2)
    within("history", () => fail("shortHistory", { needed: 3, count: moves.length + 1 }));
  return { method, confidence, horizon, paths, seed };
}

export interface RiskReport extends RiskResult {
  readonly settings: RiskSettings;
  /** Of the historical move that sets the VaR. */
  readonly date?: number;
  readonly notes: readonly string[];
}

export function* riskReport(ledger: Ledger, history: History, given: Partial<RiskSettings>): Work<RiskReport> {
  const settings = riskSettingsOf(given, history);
  const { method, confidence } = settings;
  const risk = yield* valueAtRisk(ledger, history, settings);
  const count = risk.results.length;
  const isThin = method !== "delta-normal" && count * (1 - confidence) < 1 - 1e-9;
  return {
    ...risk,
    settings,
    date: method === "historical" ? history.snapshots[1 + tailOf(risk.results, confidence).at(-1)!].day : undefined,
    notes: [...history.notes, ...(isThin ? [say("thinTail", { count })] : [])],
  };
}

export interface BacktestSettings extends Partial<Pick<RiskSettings, "method" | "confidence">> {
  /** How many moves each day's VaR looks back on: 250, or half the history. */
  readonly window?: number;
}

export interface RollingBacktest extends Backtest {
  readonly window: number;
  readonly exceptionDays: readonly number[];
}

/** Today's book on each past day's move, against the VaR of the `window` moves before it. */
export function* rollingBacktest(ledger: Ledger, history: History, given: BacktestSettings): Work<RollingBacktest> {
  const { method, confidence } = riskSettingsOf(given, history);
  if (method === "monte-carlo") fail("optionConflict", { option: "method=monte-carlo", other: "BOOK.BACKTEST" });
  // A VaR of either kind is set against the full revaluation.
  const results = (yield* gains([ledger], history)).map(([gain]) => gain);
  const { window = Math.min(USUAL_WINDOW, results.length >> 1) } = given;
  if (window < 2 || results.length <= window)
    within("history", () => fail("shortHistory", { needed: Math.max(window + 2, 5), count: results.length + 1 }));
  const riskOf = (past: number[]) =>
    method === "historical"
      ? empiricalRisk(past, confidence)
      : normalRisk(Math.sqrt(covariance(past, past)), confidence);
  const limits = yield* mapQuick(
    range(results.length - window),
    20,
    (from) => riskOf(results.slice(from, from + window)).var,
  );
  const exceptionDays = limits.flatMap((limit, i) =>
    -results[window + i] > limit ? [history.snapshots[window + i + 1].day] : [],
  );
  return { ...backtest(results.slice(window), limits, confidence), window, exceptionDays };
}

/** The level of every factor in each of VaR's scenarios. */
export function* scenarioLevels(history: History, settings: RiskSettings): Work<number[][]> {
  const moves = yield* movesFor(history, settings);
  return yield* mapQuick(moves, 500, ({ changes }) => history.factors.map(({ level }, k) => level + changes[k]));
}
