import type { Cells, Table } from "../../input/cells";
import { choice } from "../../input/choices";
import { backtestRows, readConfidence, readHorizon, readPaths, readSeed, SIMULATION } from "../../input/figures";
import { dayLabel, HISTORY_OPTIONS, MAX_HISTORY_ROWS, readHistory, type History } from "../../input/market/history";
import { readMarketAndOptions } from "../../input/market/market";
import { wholeNumber } from "../../input/numbers";
import { refuseWith, without, type Options } from "../../input/options";
import { range } from "../../math/arrays";
import { covariance } from "../../math/statistics";
import { mapQuick, type Work } from "../../math/work";
import { fail, say, within } from "../../messages";
import { checkResultSize } from "../../output/spill";
import { factorName, mattersTo } from "../../risk/factors";
import { backtest, empiricalRisk, normalRisk, tailOf } from "../../risk/tail";
import { contributions, gains, movesFor, valueAtRisk, type RiskSettings } from "../../risk/valueAtRisk";
import { idOf, ledgerOf } from "./book";
import { openBook, type BookCells } from "./valueTables";

const RISK_OPTIONS = {
  ...HISTORY_OPTIONS,
  method: choice<RiskSettings["method"]>({
    historical: "historico historica",
    "delta-normal": "parametric parametrico",
    "monte-carlo": "mc",
  }),
  confidence: readConfidence,
  horizon: readHorizon,
  paths: readPaths,
  seed: readSeed,
};
const BACKTEST_OPTIONS = {
  ...without(RISK_OPTIONS, "horizon", "paths", "seed"),
  window: wholeNumber(2, MAX_HISTORY_ROWS),
};

const USUAL_WINDOW = 250;

function settingsOf(options: Options<typeof RISK_OPTIONS>, { moves }: History): RiskSettings {
  const {
    method = "historical",
    confidence = 0.99,
    horizon = 1,
    paths = SIMULATION.paths,
    seed = SIMULATION.seed,
  } = options;
  if (method !== "monte-carlo") refuseWith(options, ["paths", "seed"], `method=${method}`);
  if (method !== "historical" && moves.length < 2)
    within("history", () => fail("shortHistory", { needed: 3, count: moves.length + 1 }));
  return { method, confidence, horizon, paths, seed };
}

function* openRisk(cells: BookCells, historyCells: Cells, spec: typeof RISK_OPTIONS | typeof BACKTEST_OPTIONS) {
  const { book, market, options } = yield* openBook(cells, spec);
  const ledger = yield* ledgerOf(book);
  const history = yield* readHistory(historyCells, market, mattersTo(market, [ledger]), options);
  return { book, market, options, ledger, history, settings: settingsOf(options, history) };
}

/** Its callers all take the options of BOOK.VAR, so that one range of options serves a whole sheet. */
function* measure(cells: BookCells, historyCells: Cells) {
  const opened = yield* openRisk(cells, historyCells, RISK_OPTIONS);
  return { ...opened, risk: yield* valueAtRisk(opened.ledger, opened.history, opened.settings) };
}

export function* bookPnlTable(cells: BookCells, historyCells: Cells): Work<Table> {
  const { history, settings, risk } = yield* measure(cells, historyCells);
  if (settings.method === "monte-carlo") return [["path", "pnl"], ...risk.results.map((pnl, path) => [path + 1, pnl])];
  return [
    ["date", "pnl", "note"],
    ...history.observations.slice(1).map(({ day, note }, i) => [day, risk.results[i], note]),
  ];
}

export function* bookVarTable(cells: BookCells, historyCells: Cells): Work<Table> {
  const { market, history, settings, risk } = yield* measure(cells, historyCells);
  const { method, confidence, horizon } = settings;
  const isThin = method !== "delta-normal" && risk.results.length * (1 - confidence) < 1 - 1e-9;
  const notes = [...history.notes, ...(isThin ? [say("thinTail", { count: risk.results.length })] : [])];
  const decisive =
    method === "historical" ? history.observations[1 + tailOf(risk.results, confidence).at(-1)!].day : "";
  return [
    ["var", risk.var],
    ["es", risk.es],
    ["method", method],
    ["confidence", confidence],
    ["horizon", horizon],
    ["currency", market.currency],
    ["scenarios", risk.results.length],
    ["var date", decisive],
    ["gaps", history.gaps],
    ["note", notes.join(" ")],
  ];
}

export function* bookContributionTable(cells: BookCells, historyCells: Cells): Work<Table> {
  const { book, history, settings, risk } = yield* measure(cells, historyCells);
  const shares = yield* contributions(book.trades, history, risk, settings);
  return [["id", "var", "es"], ...shares.map((share, i) => [idOf(book, i), share.var, share.es])];
}

/** Today's book on each past day's move, against the VaR of the `window` moves before it. */
export function* bookBacktestTable(cells: BookCells, historyCells: Cells): Work<Table> {
  const { options, ledger, history, settings } = yield* openRisk(cells, historyCells, BACKTEST_OPTIONS);
  if (settings.method === "monte-carlo")
    fail("optionConflict", { option: "method=monte-carlo", other: "BOOK.BACKTEST" });
  // A VaR of either kind is set against the full revaluation.
  const results = (yield* gains([ledger], history)).map(([gain]) => gain);
  const { window = Math.min(USUAL_WINDOW, results.length >> 1) } = options as Options<typeof BACKTEST_OPTIONS>;
  if (window < 2 || results.length <= window)
    within("history", () => fail("shortHistory", { needed: Math.max(window + 2, 5), count: results.length + 1 }));
  const limits = yield* mapQuick(range(results.length - window), 20, (from) => {
    const past = results.slice(from, from + window);
    return (
      settings.method === "historical"
        ? empiricalRisk(past, settings.confidence)
        : normalRisk(Math.sqrt(covariance(past, past)), settings.confidence)
    ).var;
  });
  const breaches = limits.flatMap((limit, i) =>
    -results[window + i] > limit ? [dayLabel(history.observations[window + i + 1].day)] : [],
  );
  return [
    ...backtestRows(backtest(results.slice(window), limits, settings.confidence)),
    ["window", window],
    ["exception dates", breaches.slice(0, 100).join(", ")],
    ["note", history.notes.join(" ")],
  ];
}

/** The level of every factor in each scenario. */
export function* scenarioTable(curves: Cells, historyCells: Cells, optionCells: Cells): Work<Table> {
  const [market, options] = readMarketAndOptions(curves, optionCells, RISK_OPTIONS);
  const history = yield* readHistory(historyCells, market, () => true, options);
  const settings = settingsOf(options, history);
  const isSimulated = settings.method === "monte-carlo";
  checkResultSize((isSimulated ? settings.paths : history.moves.length) * (history.factors.length + 1));
  const rows = yield* mapQuick(yield* movesFor(history, settings), 500, ({ changes }, i) => [
    isSimulated ? i + 1 : history.observations[i + 1].day,
    ...history.factors.map(({ level }, k) => level + changes[k]),
  ]);
  return [[isSimulated ? "path" : "date", ...history.factors.map(factorName)], ...rows];
}
