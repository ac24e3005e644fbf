import { fail, shown, within } from "../../messages";
import type { PerPeriod } from "../../products/perPeriod";
import type { Side } from "../../products/product";
import type { Term } from "../../time/term";
import { isEmpty, line, readEach, single, withoutTrailing, type Cell, type Cells } from "../cells";
import { isLabel } from "../grid";
import { readNumber, readRate } from "../numbers";
import { readQuoteColumn, readRateColumn, readSpread } from "../rateColumn";
import { readFilledTerm, readStart } from "../terms";
import { readSide } from "./sides";

export function readNotional(cell: Cell): number {
  const value = readNumber(cell);
  return value >= 0 ? value : fail("negativeNotional", { value: shown(value) });
}

/** A column of per-period values, with its header, if any, set apart. */
export function periodColumn(all: readonly Cell[]) {
  const header = all.length > 1 && isLabel(all[0]) ? all[0] : undefined;
  const cells = withoutTrailing(all, isEmpty).slice(header ? 1 : 0);
  return { cells, header, rows: cells.map((_, i) => i + (header ? 2 : 1)) };
}

export function readNotionals(all: readonly Cell[]): PerPeriod {
  if (all.length <= 1) return readNotional(all[0]);
  const { cells, rows } = periodColumn(all);
  // A range that shows its blanks has none that arrives as 0.
  const blank = all.some(isEmpty) ? -1 : cells.indexOf(0);
  if (blank >= 0) within(rows[blank], () => fail("zeroNotional"));
  return readEach(cells, readNotional, rows);
}

export function readRates(all: readonly Cell[]): PerPeriod {
  return all.length <= 1 ? readRate(all[0]) : readQuoteColumn(periodColumn(all), { isPeso: true });
}

export function readSpreads(all: readonly Cell[]): PerPeriod {
  return all.length <= 1 ? readSpread(all[0]) : readRateColumn(periodColumn(all), { kind: "spread" });
}

export function perPeriod(name: string, cells: Cells, read: (cells: readonly Cell[]) => PerPeriod): PerPeriod {
  return within(name, () => read(line(cells)));
}

export const SPOT: Term = { unit: "day", count: 0 };

/** As they are written: a start may count from spot, and an end from the start. */
export interface DealDates {
  readonly start: Term;
  readonly end: Term;
}

export interface Deal extends DealDates {
  readonly side: Side;
  readonly notional: PerPeriod;
  readonly rate: PerPeriod;
}

export function readDealDates(start: Cells, end: Cells): DealDates {
  return { start: single("start", start, readStart), end: single("end", end, readFilledTerm) };
}

export function readDeal(notional: Cells, rate: Cells, start: Cells, end: Cells, side: Cells): Deal {
  return {
    notional: perPeriod("notional", notional, readNotionals),
    rate: perPeriod("rate", rate, readRates),
    ...readDealDates(start, end),
    side: single("side", side, readSide),
  };
}
