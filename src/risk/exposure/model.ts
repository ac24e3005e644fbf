import { inversePair } from "../../market/exchangeRates";
import { currenciesOf, type Market } from "../../market/market";
import { range } from "../../math/arrays";
import { covarianceRoots } from "../../math/correlatedDraws";
import { fail, failMissing, listed, shown, within } from "../../messages";
import { USUAL_REVERSION } from "../../models/hullWhite";

/** One figure for all, or one for each name. */
export type ByName = number | Readonly<Record<string, number>>;

/** A Hull-White factor for each currency, and a lognormal exchange rate for each but one. */
export interface ExposureModel {
  /** The short rate's normal volatility, by currency. */
  readonly vol?: ByName;
  /** Of every currency. 3% by default. */
  readonly reversion?: number;
  /** By pair, such as USDMXN, written either way round. */
  readonly fxVol?: ByName;
  /** Between two currencies' rates or pairs, such as `MXN/USD` or `MXN/USDMXN`. 0 by default. */
  readonly correlations?: Readonly<Record<string, number>>;
  /** Draws for each date. */
  readonly paths?: number;
  readonly seed?: number;
}

export const USUAL_PATHS = 4096;

/** A source of chance: a currency's short rate, or a pair. */
export interface Driver {
  readonly name: string;
  readonly vol: number;
}

/** The model for some currencies. The first is the one that the others are priced in. */
export interface Drivers {
  readonly currencies: readonly string[];
  readonly reversion: number;
  /** By currency, and then a pair for each currency but the first. */
  readonly all: readonly Driver[];
  readonly correlations: readonly (readonly number[])[];
}

/** A pair that is written the other way round has the opposite correlations. */
const spellings = (name: string): [string, number][] =>
  name.length > 3
    ? [
        [name, 1],
        [inversePair(name), -1],
      ]
    : [[name, 1]];

function figureFor(figures: ByName | undefined, name: string): number | undefined {
  return typeof figures === "object" ? (figures[name] ?? figures[inversePair(name)]) : figures;
}

function correlationOf({ correlations = {} }: ExposureModel, first: string, second: string): number {
  for (const [one, oneSign] of spellings(first))
    for (const [other, otherSign] of spellings(second)) {
      const given = correlations[`${one}/${other}`] ?? correlations[`${other}/${one}`];
      if (given !== undefined) return oneSign * otherSign * given;
    }
  return first === second ? 1 : 0;
}

function checkPossible(correlations: number[][]): void {
  const roots = covarianceRoots(correlations);
  const rebuilt = (i: number, j: number) => roots.reduce((total, root) => total + root[i] * root[j], 0);
  if (correlations.some((row, i) => row.some((value, j) => Math.abs(rebuilt(i, j) - value) > 1e-6)))
    fail("correlationsImpossible");
}

export function driversOf(model: ExposureModel, currencies: readonly string[]): Drivers {
  const rates = currencies.map((name) => ({
    name,
    vol: figureFor(model.vol, name) ?? failMissing("exposureNeedsVol", { currency: name }),
  }));
  const pairs = currencies.slice(1).map((currency) => {
    const name = currency + currencies[0];
    return { name, vol: figureFor(model.fxVol, name) ?? failMissing("exposureNeedsFxVol", { pair: name }) };
  });
  const all = [...rates, ...pairs];
  const correlations = range(all.length).map((i) => all.map(({ name }) => correlationOf(model, all[i].name, name)));
  checkPossible(correlations);
  return { currencies, reversion: model.reversion ?? USUAL_REVERSION, all, correlations };
}

function checkNames(option: string, figures: ByName | undefined, known: readonly string[]): void {
  const names = typeof figures === "object" ? Object.keys(figures).flatMap((key) => key.split("/")) : [];
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined)
    within(option, () => fail("notChoice", { value: shown(unknown), choices: listed(known.slice(0, 12)) }));
}

/** A misspelt name would leave its figure unused. */
export function checkModelNames(model: ExposureModel, market: Market): ExposureModel {
  const currencies = currenciesOf(market);
  const pairs = currencies.flatMap((base) => currencies.filter((quote) => quote !== base).map((quote) => base + quote));
  checkNames("vol", model.vol, currencies);
  checkNames("fxvol", model.fxVol, pairs);
  checkNames("correlation", model.correlations, [...currencies, ...pairs]);
  const isOfTwo = ([first, second, third]: string[]) => second !== undefined && first !== second && third === undefined;
  if (!Object.keys(model.correlations ?? {}).every((key) => isOfTwo(key.split("/")))) fail("correlationSyntax");
  return model;
}

/** The figures of `given`, and those of `estimated` where it has none. */
export function withEstimates(given: ExposureModel, estimated: ExposureModel): ExposureModel {
  const merged = (own?: ByName, other?: ByName): ByName | undefined => {
    if (typeof own !== "object" || typeof other !== "object") return own ?? other;
    return {
      ...Object.fromEntries(Object.entries(other).filter(([name]) => figureFor(own, name) === undefined)),
      ...own,
    };
  };
  return {
    ...given,
    vol: merged(given.vol, estimated.vol),
    fxVol: merged(given.fxVol, estimated.fxVol),
    reversion: given.reversion ?? estimated.reversion,
    // Correlations are possible only as a whole.
    correlations: given.correlations ?? estimated.correlations,
  };
}
