import { isPair } from "../../src/input/close/twoMarkets";
import { optionsIn } from "../components/study/entries";
import { currenciesIn } from "../components/study/market";
import { offset } from "../sheets/address";
import { NUMBER_FORMATS } from "../sheets/plan";
import { translator, type Language } from "../text";
import type { Workbook, WorkbookEdit } from "../workbook";
import type { Workspace } from "./choices";
import { extentOfReference, joinEdits, resize, writeTo } from "./edits";
import { ratesIn, type Rates } from "./history";
import { keptTable } from "./kept-tables";
import type { WorkbookCurve } from "./named-curves";
import { WORKSPACE_TEXT } from "./text";

/** Those of the table, and over them any that were typed. */
export async function currentRates(
  workbook: Pick<Workbook, "readRange">,
  { exchangeRates, marketOptions }: Workspace,
): Promise<Rates> {
  const rows = exchangeRates ? (await workbook.readRange(exchangeRates)).values : [];
  return [
    ...new Map([
      ...ratesIn(rows.map(([pair, entry]) => ({ label: String(pair), entry }))),
      ...ratesIn(optionsIn(marketOptions)),
    ]),
  ];
}

/** Each pair that has a rate, and one for each other currency of the curves. */
export function pairsNeeded(curves: readonly WorkbookCurve[], rates: Rates): string[] {
  const pairs = rates.map(([pair]) => pair);
  const currencies = currenciesIn(curves.flatMap(({ table }) => table));
  const lacking = currencies.includes("MXN")
    ? currencies.filter((code) => code !== "MXN" && !pairs.some((pair) => pair.includes(code)))
    : [];
  return [...pairs, ...lacking.map((code) => `${code}MXN`)];
}

/** The typed options without their exchange rates, once the table has them. */
export const withoutRates = (marketOptions: string): string =>
  marketOptions
    .split(";")
    .filter((part) => !isPair(part.split("=")[0]))
    .join(";")
    .trim();

export async function ratesEdit(workbook: Workbook, rates: Rates, language: Language): Promise<WorkbookEdit> {
  const reference = await keptTable(workbook, "exchangeRates", language);
  const extent = await extentOfReference(workbook, reference);
  const pairs = extent.entries.map(([pair]) => String(pair).toUpperCase());
  const writes = rates.map(([pair, rate]) => {
    const at = offset(extent.top, pairs.includes(pair) ? pairs.indexOf(pair) : pairs.push(pair) - 1);
    return writeTo(
      extent.sheet,
      at,
      [[pair, rate]],
      [{ range: offset(at, 0, 1), style: "input", numberFormat: NUMBER_FORMATS.exchangeRate }],
    );
  });
  return joinEdits(
    ...writes,
    await resize(workbook, reference, extent, { ...extent, rows: pairs.length }, translator(WORKSPACE_TEXT, language)),
  );
}
