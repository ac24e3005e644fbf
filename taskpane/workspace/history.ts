import { isPair } from "../../src/input/close/twoMarkets";
import { factorColumns } from "../../src/input/market/history";
import { readCurveSet } from "../../src/input/market/market";
import { marketOf } from "../../src/market/market";
import { within } from "../../src/messages";
import { allFactors, factorName } from "../../src/risk/factors";
import type { Option } from "../components/study/entries";
import type { Table } from "../components/study/tables";
import { type Language } from "../text";
import type { Workbook, WorkbookEdit } from "../workbook";
import { DatedTable } from "./dated-table";
import { keptDatedTable } from "./kept-tables";

/** Exchange rates by pair, such as USDMXN. */
export type Rates = readonly (readonly [pair: string, rate: number])[];

export const ratesIn = (options: readonly Pick<Option, "label" | "entry">[]): Rates =>
  options.flatMap(({ label, entry }) =>
    isPair(label) && typeof entry === "number" ? [[label.toUpperCase(), entry] as const] : [],
  );

/** Puts the quotes of one date's curves, and its exchange rates, in the history's row for that date. */
function recordQuotes(history: DatedTable, curves: Table, rates: Rates): void {
  const exchangeRates = rates.map(([pair, rate]) => ({ base: pair.slice(0, 3), quote: pair.slice(3), rate }));
  const market = marketOf(readCurveSet(curves, "curves"), { exchangeRates });
  const { columns } = factorColumns({ header: history.header, body: [], rows: [], used: [] }, history.datesAt, market);
  for (const factor of allFactors(market)) {
    const name = factorName(factor);
    const found = columns.find((column) => factorName(column.factor) === name);
    const position = found?.position ?? history.addColumn(name);
    const level = found?.isInverse ? 1 / factor.level : factor.level;
    history.set(position, market.date, factor.kind === "fx" ? level : history.rateAsWritten(position, level));
  }
}

/** The edit that records a date in the workbook's history, which it first makes if there is none. */
export async function historyEdit(
  workbook: Workbook,
  curves: Table,
  rates: Rates,
  language: Language,
): Promise<WorkbookEdit> {
  const history = await keptDatedTable(workbook, "history", language);
  within(history.reference, () => recordQuotes(history, curves, rates));
  return history.edit(workbook);
}
