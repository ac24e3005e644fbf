import type { Curve, CurveSpec } from "../../market/curve";
import { curveSetOf, type CurveSet } from "../../market/curveSet";
import { pairName } from "../../market/exchangeRates";
import { currenciesOf, curveNames, marketOf, type Market } from "../../market/market";
import { remember } from "../../math/remember";
import { fail, shown, within } from "../../messages";
import { keyOf } from "../../text/keys";
import { filled, isOmitted, type Cell, type Cells } from "../cells";
import { bindChoices, COLUMN_OPTIONS, type ColumnChoices } from "../columns/columnChoices";
import { indexNamedIn, type NamedIndex } from "../columns/indexNames";
import { findMarket, readCurrency } from "../conventions";
import { readCurves } from "../curves/readCurve";
import { readPositive } from "../numbers";
import { readOptions, type Options, type OptionSpec } from "../options";
import { marketNamed } from "../trades/floatingText";
import { BookFixings } from "./fixings";
import { readMarketTables } from "./marketTables";
import { BookSchedules, UNMATCHED_OPTION } from "./schedules";

/** A market as a formula's arguments give it. */
export interface GivenMarket extends Market {
  readonly series: BookFixings;
  /** What the user said of the columns of the formula's tables. */
  readonly columns?: ColumnChoices;
  readonly schedules?: BookSchedules;
}

/** By its name; else by its market or its currency, where only one curve has it. */
export function findCurve({ curves }: CurveSet, name: Cell): Curve | undefined {
  const only = (has: (spec: CurveSpec) => boolean) => {
    const found = curves.filter(({ spec }) => has(spec));
    return found.length === 1 ? found[0] : undefined;
  };
  return (
    only((spec) => keyOf(spec.name) === keyOf(name)) ??
    only(({ conventions, source }) => conventions.market === findMarket(name) && source !== "basis") ??
    only(({ conventions }) => keyOf(conventions.currency) === keyOf(name))
  );
}

/** The index that a curve was asked for by, such as `TIIE 91`, if it is not the one of that curve's own swaps. */
export function indexBeyondMarket(name: Cell, { spec }: Curve): NamedIndex["name"] {
  const index = indexNamedIn(name);
  return index?.market === spec.conventions.market && index.name !== index.market ? index.name : undefined;
}

export function readCurveName(set: CurveSet, name: Cell): Curve {
  if (name === undefined) return set.main ?? fail("whichCurve", { choices: curveNames(set) });
  const market = findMarket(name) ?? marketNamed(name);
  const found = findCurve(set, filled(name)) ?? (market && findCurve(set, market));
  if (found) return found;
  const choices = curveNames(set);
  const isShared = ({ spec }: Curve) =>
    spec.conventions.market === market || keyOf(spec.conventions.currency) === keyOf(name);
  return set.curves.some(isShared)
    ? fail("whichCurve", { choices })
    : fail("curveMissing", { value: shown(name), choices });
}

/** Kept for as long as the reading of their tables is, so that a sheet's formulas share one set's work. */
const curveSets = new WeakMap<readonly Curve[], CurveSet>();

export function readCurveSet(cells: Cells, name: string): CurveSet {
  return remember(curveSets, readCurves(cells, name), (tables) => within(name, () => curveSetOf(tables)));
}

/** Any other entry is a table that `columns=` may speak of. */
export type MarketCells = Readonly<Record<"curves" | "fixings" | "options", Cells> & Record<string, Cells>>;

/** The trades come first. */
export function tablesIn({ trades, assets, schedules, ...others }: MarketCells): Cells[] {
  const rest = Object.entries(others).filter(([name]) => !["curves", "fixings", "options"].includes(name));
  return [trades, assets, ...rest.map(([, table]) => table), isOmitted(schedules) ? undefined : schedules].filter(
    (table) => table !== undefined,
  );
}

/** The market, and a function's options with those of every book: `columns`, `currency`, and rates such as `USDMXN`. */
export function readMarketAndOptions<Spec extends OptionSpec>(
  cells: MarketCells,
  spec: Spec,
  curvesName = "curves",
): [GivenMarket, Options<Spec>] {
  const set = readCurveSet(cells.curves, curvesName);
  const currencies = [...new Set([...currenciesOf(set), "MXN", "USD"])];
  const pairs = currencies.flatMap((base) =>
    currencies.filter((quote) => quote !== base).map((quote) => ({ base, quote })),
  );
  const pairSpec = Object.fromEntries(pairs.map((pair) => [keyOf(pairName(pair)), readPositive]));
  const read: Record<string, unknown> = readOptions(cells.options, {
    ...spec,
    ...pairSpec,
    ...COLUMN_OPTIONS,
    ...UNMATCHED_OPTION,
    currency: readCurrency,
  });
  const given = read.columns as ColumnChoices | undefined;
  const columns = tablesIn(cells).length > 0 ? bindChoices(given, tablesIn(cells)) : given;
  const exchangeRates = pairs
    .map((pair) => ({ ...pair, rate: read[keyOf(pairName(pair))] as number }))
    .filter(({ rate }) => rate);
  const series = new BookFixings(cells.fixings, set.curves);
  const schedules = isOmitted(cells.schedules)
    ? undefined
    : new BookSchedules(cells.schedules, columns, read.unmatched === "ignore");
  const data = {
    tables: readMarketTables(cells.curves, curvesName),
    fixings: series.byIndex,
    exchangeRates,
    currency: read.currency as string | undefined,
  };
  return [{ series, columns, schedules, ...within("options", () => marketOf(set, data)) }, read as Options<Spec>];
}

/** Refuses fixings that served two indices, and a schedule that served no trade. Call it once all trades are read. */
export function checkUse(market: GivenMarket): void {
  market.series.checkUse();
  market.schedules?.checkUse();
}
