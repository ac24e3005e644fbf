import { checkSameDate, type Curve } from "../../market/curve";
import { fail, listed, shown, within } from "../../messages";
import { pairName, type ExchangeRate, type MarketSet, type NamedCurve } from "../../risk/marketSet";
import { keyOf } from "../../text/keys";
import { filled, type Cell, type Cells } from "../cells";
import { findMarket, readCurrency } from "../conventions";
import { readCurves } from "../curves/readCurve";
import { readPositive } from "../numbers";
import { readOptions, type Options, type OptionSpec } from "../options";

export const MAX_CURVES = 20;

export interface BookMarket extends MarketSet {
  /** Those that the range holds as tables of their own. */
  readonly given: readonly NamedCurve[];
}

/** A curve that another was built on takes that one's name and its role, if its own name is taken. */
export function namedCurves(
  tables: readonly Curve[],
  namesakes: "refuse" | "number" = "refuse",
): Pick<BookMarket, "curves" | "given"> {
  const curves: NamedCurve[] = [];
  const isKnown = (curve: Curve) => curves.some((known) => known.curve.fingerprint === curve.fingerprint);
  const isTaken = (name: string) => curves.some((known) => keyOf(known.name) === keyOf(name));
  for (const curve of tables) {
    if (isKnown(curve)) continue;
    const { name } = curve.spec;
    if (isTaken(name) && namesakes === "refuse") fail("curveNameTwice", { name: shown(name) });
    checkSameDate(tables[0], curve);
    curves.push({ name: isTaken(name) ? `${name} ${curves.length + 1}` : name, curve });
  }
  const given = [...curves];
  for (const { name, curve } of curves) {
    for (const [role, parent] of Object.entries(curve.spec.parents)) {
      if (!isKnown(parent))
        curves.push({ name: isTaken(parent.spec.name) ? `${name} ${role}` : parent.spec.name, curve: parent });
    }
  }
  return curves.length <= MAX_CURVES
    ? { curves, given }
    : fail("tooManyCurves", { count: curves.length, limit: MAX_CURVES });
}

/** By its name; else by its market or its currency, where only one curve has it. */
export function findCurve({ curves }: MarketSet, name: Cell): NamedCurve | undefined {
  const only = (has: (curve: Curve) => boolean) => {
    const found = curves.filter(({ curve }) => has(curve));
    return found.length === 1 ? found[0] : undefined;
  };
  return (
    curves.find((named) => keyOf(named.name) === keyOf(name)) ??
    only(({ spec }) => spec.conventions.market === findMarket(name) && spec.source !== "basis") ??
    only(({ spec }) => keyOf(spec.conventions.currency) === keyOf(name))
  );
}

export function curveNamed(market: BookMarket, name: Cell): Curve {
  const choices = () => listed(market.curves.map((named) => named.name));
  if (name === undefined)
    return market.given.length === 1 ? market.given[0].curve : fail("whichCurve", { choices: choices() });
  return findCurve(market, filled(name))?.curve ?? fail("notChoice", { value: shown(name), choices: choices() });
}

/** A rate that the others already imply could contradict them. */
function refuseLoops(rates: readonly ExchangeRate[]): void {
  const groups = new Map<string, string>();
  const groupOf = (currency: string): string => (groups.has(currency) ? groupOf(groups.get(currency)!) : currency);
  for (const pair of rates) {
    if (groupOf(pair.base) === groupOf(pair.quote)) fail("exchangeRateImplied", { pair: pairName(pair) });
    groups.set(groupOf(pair.base), groupOf(pair.quote));
  }
}

/** The curves, and a function's options with those of every book: `currency`, and exchange rates such as `USDMXN`. */
export function readMarketAndOptions<Spec extends OptionSpec>(
  curveCells: Cells,
  options: Cells,
  spec: Spec,
): [BookMarket, Options<Spec>] {
  const tables = readCurves(curveCells);
  const { curves, given } = within("curves", () => namedCurves(tables));
  const own = [...new Set(curves.map(({ curve }) => curve.spec.conventions.currency))];
  const currencies = [...new Set([...own, "MXN", "USD"])];
  const pairs = currencies.flatMap((base) =>
    currencies.filter((quote) => quote !== base).map((quote) => ({ base, quote })),
  );
  const pairSpec = Object.fromEntries(pairs.map((pair) => [keyOf(pairName(pair)), readPositive]));
  const read: Record<string, unknown> = readOptions(options, { ...spec, ...pairSpec, currency: readCurrency });
  const exchangeRates = pairs
    .map((pair) => ({ ...pair, rate: read[keyOf(pairName(pair))] as number }))
    .filter(({ rate }) => rate);
  within("options", () => refuseLoops(exchangeRates));
  const currency = (read.currency as string | undefined) ?? (own.includes("MXN") ? "MXN" : own[0]);
  return [{ curves, given, exchangeRates, currency }, read as Options<Spec>];
}
