import { withColumnChoice } from "../../../src/input/columns/columnChoices";
import type { ColumnReading } from "../../../src/input/columns/readings";
import type { Measure } from "../../../src/input/columns/remarks";

const words = (text: string) => text.split(" ");

export const TRADE_ROLES = words(
  "id type side notional quantity rate start end curve spread frequency daycount currency discount fixing vol pay receive status",
);
export const OTHER_ROLES = words(
  "date term rate zero bid ask coupon price spread points amount repayment interest balance value duration convexity id",
);

const SCALES = words("percent decimal bp");
export const UNITS: Readonly<Record<Measure, readonly string[]>> = {
  amount: words("units thousands millions billions"),
  rate: SCALES,
  spread: SCALES,
  volatility: SCALES,
  term: words("days weeks periods months years"),
};

/** Blank where the cells say it themselves, or where it is in doubt. */
export function unitOf({ measure, unit }: ColumnReading): string {
  const stated = words(unit).find((word) => measure && UNITS[measure].includes(word));
  return stated ?? (measure === "amount" && !unit.includes("?") ? "units" : "");
}

/** A new unit keeps the meaning that the user gave the column. */
export function withUnit(text: string, { label, measure }: ColumnReading, unit: string): string {
  const isKept = (word: string) => word && !UNITS[measure!].includes(word);
  return withColumnChoice(text, label, (before = "") => [...words(before).filter(isKept), unit].join(" "));
}
