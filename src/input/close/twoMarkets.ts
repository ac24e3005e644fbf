import { pairName } from "../../market/exchangeRates";
import { marketOf } from "../../market/market";
import { fail, say, within } from "../../messages";
import { keyOf } from "../../text/keys";
import { isBlank, type Cell, type Cells } from "../cells";
import { readCurveSet, readMarketAndOptions } from "../market/market";
import { readPositive } from "../numbers";
import { optionEntries, splitList, type OptionSpec } from "../options";

export const isPair = (key: Cell): boolean =>
  /^[a-z]{6}$/.test(keyOf(key)) && /^(mxn|usd|eur|udi)|(mxn|usd|eur|udi)$/.test(keyOf(key));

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
  return {
    before: marketOf(set, { exchangeRates }),
    after,
    options,
    notes: held.map((pair) => say("exchangeRateHeld", { pair })),
  };
}
