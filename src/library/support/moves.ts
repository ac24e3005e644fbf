import { checkSameLength } from "../../checks/conflicts";
import { is, type Check } from "../../checks/is";
import { isTerm } from "../../checks/time";
import { curveNamed, type Market } from "../../market/market";
import { ownFactorName, type OwnFactor } from "../../market/ownFactors";
import type { Work } from "../../math/work";
import { fail, failMissing, shown, within } from "../../messages";
import { exchangeFactorNamed, factorName, ownLevelOf, quoteAt, type CurvePoint, type Factor } from "../../risk/factors";
import { checkCoverage, checkScale, historyOf, type History, type HistorySettings } from "../../risk/history";
import type { Shock, StressScenario } from "../../risk/shocks";
import { keyOf } from "../../text/keys";
import type { Day } from "../../time/day";
import { termLabel } from "../../time/term";
import { itemPlace } from "./arguments";

/** The level on each date of a quote, an exchange rate, or a volatility, price or credit spread by its `name`. `undefined` marks a gap. */
export type PastSeries = { readonly levels: readonly (number | undefined)[] } & (
  (CurvePoint & { readonly curve?: string }) | { readonly pair: string } | { readonly name: string }
);

export interface MarketHistory extends Omit<HistorySettings, "fewestDates"> {
  readonly dates: readonly Day[];
  readonly series: readonly PastSeries[];
}

const POINT_FIELDS = { curve: is.optional(is.text), term: is.optional(isTerm), label: is.optional(is.text) };

const isPairSeries = is.only({ pair: is.text, levels: is.listOf(is.optional(is.positive)) });
const isOwnSeries = is.only({ name: is.text, levels: is.listOf(is.optional(is.notNegative)) });
const isQuoteSeries = is.only({ ...POINT_FIELDS, levels: is.listOf(is.optional(is.rate)) });
const isShockKind = is.optional(is.oneOf(["absolute", "relative"]));

export const isMarketHistory = is.only<MarketHistory>({
  dates: is.listOf(is.day, 1),
  series: is.listOf((value) =>
    ("pair" in Object(value) ? isPairSeries : "name" in Object(value) ? isOwnSeries : isQuoteSeries)(value),
  ),
  gaps: is.optional(is.oneOf(["skip", "carry", "interpolate"])),
  missing: is.optional(is.oneOf(["error", "interpolate", "hold"])),
  shock: isShockKind,
  fxShock: isShockKind,
});

const SHOCK_FIELDS = {
  parallel: { curve: POINT_FIELDS.curve },
  twist: { curve: POINT_FIELDS.curve },
  point: POINT_FIELDS,
  fx: { pair: is.text },
  own: { name: is.text },
};

const isShock: Check = (value) => {
  is.having({ type: is.oneOf(Object.keys(SHOCK_FIELDS)) })(value);
  is.only<object>({ type: is.anything, size: is.spread, ...SHOCK_FIELDS[(value as Shock).type] })(value);
};

export const areScenarios = is.listOf(is.only<StressScenario>({ name: is.text, shocks: is.listOf(isShock) }));

type MarketSeries = Exclude<PastSeries, { name: string }>;

function factorOf(series: MarketSeries, market: Market): { factor: Factor; isInverse: boolean } {
  if ("pair" in series)
    return exchangeFactorNamed(market, series.pair) ?? failMissing("missingExchangeRate", { pair: series.pair });
  const curve = curveNamed(market, series.curve);
  const label = series.label ?? (series.term ? termLabel(series.term) : "");
  return {
    factor: quoteAt(curve, series) ?? fail("noSuchQuote", { name: shown(curve.spec.name), term: shown(label) }),
    isInverse: false,
  };
}

/** The history of the factors that `matters` picks. */
export function historyFrom(
  history: MarketHistory & HistorySettings,
  market: Market,
  matters: (factor: Factor) => boolean,
  own: readonly OwnFactor[] = [],
): Work<History> {
  const { dates, series } = history;
  const names = new Set<string>();
  const columnOf = (each: MarketSeries) => {
    checkSameLength({ dates, levels: each.levels });
    const { factor, isInverse } = factorOf(each, market);
    if (names.has(factorName(factor))) fail("optionTwice", { name: factorName(factor) });
    names.add(factorName(factor));
    const levels = Array.from(each.levels, (level = NaN) => (isInverse ? 1 / level : level));
    checkScale(factor, levels, dates);
    return { factor, levels };
  };
  const ofMarket = within("history", () =>
    series.flatMap((each, i) => ("name" in each ? [] : [within(`series, ${itemPlace(i)}`, () => columnOf(each))])),
  ).filter(({ factor }) => matters(factor));
  const named = (name: string) => series.find((each) => "name" in each && keyOf(each.name) === keyOf(name));
  const ofOwn = own.flatMap((factor) => {
    const { levels } = named(ownFactorName(factor)) ?? named(factor.group) ?? {};
    if (!levels) return [];
    within("history", () => checkSameLength({ dates, levels }));
    return [{ factor: ownLevelOf(factor), levels: Array.from(levels, (level = NaN) => level) }];
  });
  const columns = [...ofMarket, ...ofOwn];
  const factors = columns.map(({ factor }) => factor);
  const notes = within("history", () => checkCoverage(market, factors, matters, history));
  return historyOf(
    market,
    { days: dates, factors, levels: columns.map(({ levels }) => levels), placeOf: itemPlace },
    history,
    notes,
    own,
  );
}
