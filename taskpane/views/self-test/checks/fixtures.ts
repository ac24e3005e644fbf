import { dayOf } from "../../../../src/time/day";
import type { CellValue } from "../../../workbook";
import type { Layout, Placed } from "../layout";

// Made-up inputs that several checks share.

export const TODAY = dayOf(2024, 1, 15);

export const quotesAt = (level: number): CellValue[][] =>
  ["3x1", "13x1", "65x1", "130x1"].map((term, at) => [term, level + at / 1000]);

export async function placeCurve(layout: Layout): Promise<{ quotes: Placed; curve: Placed }> {
  const quotes = layout.put(quotesAt(0.08));
  return { quotes, curve: await layout.call("CURVE.BUILD", layout.value(TODAY), quotes, layout.value("TIIE28")) };
}

export const TRADE_HEADER = ["notional", "side", "rate", "start", "end"];

/** With its header. No two swaps have one notional, so a row that is lost changes the result. */
export function tradeTable(count: number): CellValue[][] {
  const swap = (at: number) => [1_000_000 + at, "pay", 0.07, TODAY + 30, "26x1"];
  return [TRADE_HEADER, ...Array.from({ length: count }, (_, at) => swap(at))];
}

/** A formula that spills one figure for each of `dates`. */
export function placeYears(layout: Layout, dates: Placed, from = layout.value(TODAY)): Promise<Placed> {
  return layout.call("CAL.YEARFRAC", from, dates, layout.value("ACT/360"));
}

export const daysAhead = (...days: number[]): CellValue[][] => days.map((count) => [TODAY + count]);
