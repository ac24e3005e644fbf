import type { Curve, CurveSpec } from "../../market/curve";
import { curveSetOf, type CurveSet } from "../../market/curveSet";
import { pairName } from "../../market/exchangeRates";
import { currenciesOf, curveNames, marketOf, type Market } from "../../market/market";
import { remember } from "../../math/remember";
import { fail, shown, within } from "../../messages";
import { keyOf } from "../../text/keys";
import { filled, type Cell, type Cells } from "../cells";
import { findMarket, readCurrency } from "../conventions";
import { readCurves } from "../curves/readCurve";
import { readPositive } from "../numbers";
import { readOptions, type Options, type OptionSpec } from "../options";
import { BookFixings } from "./fixings";

/** A market as a formula's arguments give it. */
export interface GivenMarket extends Market {
  readonly series: BookFixings;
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

export function readCurveName(set: CurveSet, name: Cell): Curve {
  if (name === undefined) return set.main ?? fail("whichCurve", { choices: curveNames(set) });
  return findCurve(set, filled(name)) ?? fail("notChoice", { value: shown(name), choices: curveNames(set) });
}

/** Kept for as long as the reading of their tables is, so that a sheet's formulas share one set's work. */
const curveSets = new WeakMap<readonly Curve[], CurveSet>();

export type MarketCells = Readonly<Record<"curves" | "fixings" | "options", Cells>>;

/** The market, and a function's options with those of every book: `currency`, and exchange rates such as `USDMXN`. */
export function readMarketAndOptions<Spec extends OptionSpec>(
  cells: MarketCells,
  spec: Spec,
): [GivenMarket, Options<Spec>] {
  const set = remember(curveSets, readCurves(cells.curves), (tables) => within("curves", () => curveSetOf(tables)));
  const currencies = [...new Set([...currenciesOf(set), "MXN", "USD"])];
  const pairs = currencies.flatMap((base) =>
    currencies.filter((quote) => quote !== base).map((quote) => ({ base, quote })),
  );
  const pairSpec = Object.fromEntries(pairs.map((pair) => [keyOf(pairName(pair)), readPositive]));
  const read: Record<string, unknown> = readOptions(cells.options, { ...spec, ...pairSpec, currency: readCurrency });
  const exchangeRates = pairs
    .map((pair) => ({ ...pair, rate: read[keyOf(pairName(pair))] as number }))
    .filter(({ rate }) => rate);
  const series = new BookFixings(cells.fixings, set.curves);
  const data = { fixings: series.byIndex, exchangeRates, currency: read.currency as string | undefined };
  return [{ ...within("options", () => marketOf(set, data)), series }, read as Options<Spec>];
}
