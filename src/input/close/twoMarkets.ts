import { pairName } from "../../market/exchangeRates";
import { marketOf } from "../../market/market";
import type { MarketTable } from "../../market/tables";
import { fail, say, within } from "../../messages";
import { firstFew } from "../../risk/history";
import { keyOf } from "../../text/keys";
import type { Day } from "../../time/day";
import { isBlank, type Cell, type Cells } from "../cells";
import { readCurveSet, readMarketAndOptions } from "../market/market";
import { readMarketTables } from "../market/marketTables";
import { readPositive } from "../numbers";
import { optionEntries, splitList, type OptionSpec } from "../options";

export const isPair = (key: Cell): boolean =>
  /^[a-z]{6}$/.test(keyOf(key)) && /^(mxn|usd|eur|udi)|(mxn|usd|eur|udi)$/.test(keyOf(key));

/** Those of the closing date cannot stand for the opening's, as past prices can. */
const hasForwardPrices = (table: MarketTable, today: Day) =>
  table.kind === "prices" && table.points.at(-1)!.date > today;

/** The markets of two dates. An exchange rate has a figure for each, as in `USDMXN=17.5|18.1`, or a row for each. */
export function readTwoMarkets<Spec extends OptionSpec>(
  {
    curvesBefore,
    curvesAfter,
    ...cells
  }: Record<"trades" | "curvesBefore" | "curvesAfter" | "fixings" | "options" | "schedules", Cells>,
  spec: Spec,
) {
  const entries = within("options", () => optionEntries(cells.options));
  const rows: Cell[][] = [];
  for (const [key, values] of entries) {
    const earlier = isPair(key) ? rows.find(([other]) => keyOf(other) === keyOf(key)) : undefined;
    const cells = isPair(key) ? splitList(values, /\|/).filter((cell) => !isBlank(cell)) : values;
    if (earlier) earlier.push(...cells);
    else rows.push([key, ...cells]);
  }
  const pairs = rows.filter(([key]) => isPair(key));
  const odd = pairs.find(({ length }) => length < 2 || length > 3);
  if (odd) within("options", () => within(String(odd[0]), () => fail("twoExchangeRates")));

  const closing = rows.map((row) => (pairs.includes(row) ? [row[0], row[row.length - 1]] : [...row, ""]));
  const [after, options] = readMarketAndOptions(
    { ...cells, curves: curvesAfter, options: closing },
    spec,
    "curvesAfter",
  );
  const set = readCurveSet(curvesBefore, "curvesBefore");
  const given = new Map(pairs.map(([key, ...rates]) => [keyOf(key), rates]));
  const exchangeRates = after.exchangeRates.map((pair) => {
    const [opening] = given.get(keyOf(pairName(pair))) ?? [pair.rate];
    return { ...pair, rate: within("options", () => within(pairName(pair), () => readPositive(opening))) };
  });
  const held = after.exchangeRates.map(pairName).filter((pair) => given.get(keyOf(pair))?.length !== 2);
  const own = readMarketTables(curvesBefore, "curvesBefore");
  const borrowed = (after.tables ?? []).filter(
    (table) => !own.some(({ name }) => keyOf(name) === keyOf(table.name)) && !hasForwardPrices(table, after.date),
  );
  return {
    before: marketOf(set, { exchangeRates, tables: [...own, ...borrowed] }),
    after,
    options,
    notes: [
      ...held.map((pair) => say("exchangeRateHeld", { pair })),
      ...(borrowed.length > 0 ? [say("tablesBorrowed", { names: firstFew(borrowed.map(({ name }) => name)) })] : []),
    ],
  };
}
