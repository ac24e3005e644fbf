import type { Table, Value } from "../input/cells";
import type { TradeRows } from "../input/trades/rows";
import { say, type PermutaError } from "../messages";
import type { Book, DatedFlow } from "../risk/book";
import type { RiskReport, RollingBacktest } from "../risk/bookRisk";
import { factorName } from "../risk/factors";
import { dayLabel, type History, type Snapshot } from "../risk/history";
import type { LadderRow } from "../risk/ladder";
import type { Backtest } from "../risk/tail";
import type { RiskSettings } from "../risk/valueAtRisk";
import { writeColumns, writeFields, writeLabelled } from "./columns";

/** A bad trade holds its error, so that a sum over the column fails too. The first note also speaks of the whole table. */
export function writeBookValues({
  list,
  values,
}: Pick<Book<TradeRows>, "list" | "values">): (Value | PermutaError)[][] {
  const rows = values.map((value, i) => [list.idOf(i), value, typeof value === "number" ? "" : value.message]);
  for (const i of list.empty) rows[i][2] ||= say("notionalIsZero");
  rows[0][2] = [rows[0][2], ...list.notes()].join(" ").trim();
  rows.unshift(["id", "npv", "note"]);
  return rows;
}

/** A trade that is bought at a price has no par rate, and says so in its own row. */
export function writeParRates(list: TradeRows, rates: readonly (number | PermutaError)[]): (Value | PermutaError)[][] {
  const [, ...rows] = writeBookValues({ list, values: rates });
  return [["id", "rate", "note"], ...rows];
}

export function writeLadder(rows: readonly LadderRow[]): Table {
  return writeFields(rows, ["curve", "term", "dv01"]);
}

export function writeDatedFlows(flows: readonly DatedFlow[]): Table {
  return writeColumns(flows, {
    payment: "payment",
    currency: "currency",
    known: "known",
    projected: "projected",
    amount: ({ known, projected }) => known + projected,
    value: "value",
    dv01: "dv01",
  });
}

export function writePnl({ settings, results }: RiskReport, { snapshots, heldNotes }: History): Table {
  if (settings.method === "monte-carlo") return writeColumns(results, { path: (_, i) => i + 1, pnl: (pnl) => pnl });
  const noteOf = ({ note }: Snapshot, i: number) => [note, ...(i ? [] : heldNotes)].join(" ").trim();
  return writeColumns(snapshots.slice(1), { date: "day", pnl: (_, i) => results[i], note: noteOf });
}

export function writeRiskReport(report: RiskReport, { gaps }: History, { market, list }: Book<TradeRows>): Table {
  const { method, confidence, horizon } = report.settings;
  return writeLabelled({
    var: report.var,
    es: report.es,
    method,
    confidence,
    horizon,
    currency: market.currency,
    scenarios: report.results.length,
    "var date": report.date,
    gaps,
    note: [...report.notes, ...list.notes()].join(" "),
  });
}

export function writeBacktest({ observations, exceptions, expected, ratio, pValue, passes }: Backtest): Table {
  return writeLabelled({ observations, exceptions, expected, kupiec: ratio, "p-value": pValue, pass: passes });
}

const MOST_DATES_LISTED = 100;

export function writeRollingBacktest(test: RollingBacktest, { notes }: History): Table {
  const dates = test.exceptionDays.slice(0, MOST_DATES_LISTED).map(dayLabel);
  return [
    ...writeBacktest(test),
    ...writeLabelled({ window: test.window, "exception dates": dates.join(", "), note: notes.join(" ") }),
  ];
}

export function writeScenarioLevels(
  levels: readonly number[][],
  { factors, snapshots }: History,
  { method }: RiskSettings,
): Table {
  const isSimulated = method === "monte-carlo";
  return [
    [isSimulated ? "path" : "date", ...factors.map(factorName)],
    ...levels.map((row, i) => [isSimulated ? i + 1 : snapshots[i + 1].day, ...row]),
  ];
}
