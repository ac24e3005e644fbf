import { remember } from "../math/remember";
import { fail, listed, shown } from "../messages";
import { keyOf } from "../text/keys";
import type { Day } from "../time/day";
import { marketIndex, type Conventions } from "./conventions";
import type { Curve } from "./curve";
import type { CurveSet } from "./curveSet";
import { refuseLoops, type ExchangeRate } from "./exchangeRates";
import { NO_FIXINGS, type Fixings } from "./fixings";
import type { IndexName } from "./indices";
import type { MarketTable } from "./tables";

/** Everything known on one date. Trades find things in it by name. */
export interface Market extends CurveSet {
  readonly date: Day;
  readonly fixings: Readonly<Partial<Record<IndexName, Fixings>>>;
  readonly exchangeRates: readonly ExchangeRate[];
  readonly tables?: readonly MarketTable[];
  /** The reporting currency. */
  readonly currency: string;
  /** A later date up to which the fixings are known, for finding what was really paid by then. */
  readonly hindsight?: Day;
}

export type MarketData = Partial<Pick<Market, "fixings" | "exchangeRates" | "currency" | "tables">>;

export function currenciesOf({ curves }: CurveSet): string[] {
  return [...new Set(curves.map(({ spec }) => spec.conventions.currency))];
}

/** It reports in pesos if a curve is in them, and else in the first curve's currency. */
export function marketOf(
  set: CurveSet,
  { fixings = {}, exchangeRates = [], currency, tables }: MarketData = {},
): Market {
  const { curves, main } = set;
  const currencies = currenciesOf(set);
  refuseLoops(exchangeRates);
  currency ??= currencies.includes("MXN") ? "MXN" : currencies[0];
  return { date: curves[0].date, curves, main, fixings, exchangeRates, currency, tables };
}

export function curveNames({ curves }: CurveSet): string {
  return listed(curves.map(({ spec }) => spec.name));
}

export function curveNamed(set: CurveSet, name: string | undefined): Curve {
  if (name === undefined) return set.main ?? fail("curveNotNamed", { choices: curveNames(set) });
  for (const curve of set.curves) if (curve.spec.name === name) return curve;
  return (
    set.curves.find(({ spec }) => keyOf(spec.name) === keyOf(name)) ??
    fail("notChoice", { value: shown(name), choices: curveNames(set) })
  );
}

function usualCurveOf(set: CurveSet, conventions: Conventions): Curve {
  const found = set.curves.filter(
    ({ spec }) => spec.conventions.market === conventions.market && spec.source !== "basis",
  );
  return set.main ?? (found.length === 1 ? found[0] : curveNamed(set, undefined));
}

/** The curve of a floating leg: the one named, or else the only one of its index. */
export function curveOfIndex(set: CurveSet, conventions: Conventions, name: string | undefined): Curve {
  const curve = name === undefined ? usualCurveOf(set, conventions) : curveNamed(set, name);
  const own = curve.spec.conventions;
  return own.market === conventions.market && own.currency === conventions.currency
    ? curve
    : refuseOtherIndex(curve, conventions);
}

export function refuseOtherIndex({ spec }: Curve, conventions: Conventions): never {
  const describe = (each: Conventions) => `${marketIndex(each.market).name} (${each.currency})`;
  fail("curveOfOtherIndex", {
    index: describe(conventions),
    name: shown(spec.name),
    other: describe(spec.conventions),
  });
}

const fixingsByMarket = new WeakMap<Market, Fixings>();
const fixingsOfMarket = ({ fixings }: Market): Fixings => ({ ofIndex: (index) => fixings[index] ?? NO_FIXINGS });

/** `own` is a trade's own rate for its period in progress, which stands in for the market's fixings. */
export function fixingsFor(market: Market, own?: number): Fixings {
  return own === undefined ? remember(fixingsByMarket, market, fixingsOfMarket) : { current: own };
}
