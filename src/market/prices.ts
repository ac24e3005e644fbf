import { failMissing, shown } from "../messages";
import { iso, type Day } from "../time/day";
import { LONGEST_ROLL } from "../time/schedule";
import type { PricePoint, PriceTable } from "./tables";

export const refuseMissingPrice = ({ name }: PriceTable, day: Day): never =>
  failMissing("missingPrice", { name: shown(name), date: iso(day) });

/** The price of a day, or the last one before a weekend or a holiday. */
export function priceOn(table: PriceTable, day: Day): number {
  const last = pricesBetween(table, day - LONGEST_ROLL, day).at(-1);
  return last?.price ?? refuseMissingPrice(table, day);
}

/** With both ends. */
export function pricesBetween({ points }: PriceTable, first: Day, last: Day): PricePoint[] {
  return points.filter(({ date }) => date >= first && date <= last);
}
