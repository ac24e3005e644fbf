import { is } from "../checks/is";
import type { Conventions } from "../market/conventions";
import { converter } from "../market/exchangeRates";
import { curveNamed, type Market } from "../market/market";
import type { MarketTable } from "../market/tables";
import { sum } from "../math/arrays";
import { normalProbability } from "../math/normal";
import { findRoot } from "../math/roots";
import { fail, shown } from "../messages";
import { blackPayoff, impliedVolatility, VOLATILITY_FIELDS, type Direction } from "../models/volatility";
import { isTable, isTableSource, volatilityAt, volatilityIn, type TableSource } from "../models/volatilityTable";
import { iso, type Day } from "../time/day";
import { ACT_365 } from "../time/dayCount";
import { checkTwoCurrencies } from "./crossCurrency";
import { combine, knownFlows, presentValue, spotIn, TODAY, type Scenario, type Trade } from "./flows";
import { forwardRatio, FX_FORWARD, fxConventions, fxMarketOf, type FxForwardTerms, type FxMarket } from "./fxForward";
import { checkNotExpired, paidOnExpiry, signOf, type Product } from "./product";

export type FxRight = "call" | "put";

/** A European option on the foreign currency. `side` is what happens to the option, and `rate` is its strike. */
export interface FxOptionTerms extends Omit<FxForwardTerms, "type"> {
  readonly type: "fxoption";
  readonly right: FxRight;
  readonly expiry: Day;
  /** Black's. */
  readonly vol: number | TableSource;
}

/** The buyer of the foreign currency holds the call at `rate`, and writes the put. */
export interface FxCollarTerms extends Omit<FxOptionTerms, "type" | "right"> {
  readonly type: "fxcollar";
  readonly putStrike: number;
  /** The call's by default. */
  readonly putVol?: number | TableSource;
}

export type FxOptionDeal = Pick<FxOptionTerms, "side" | "right" | "notional" | "rate" | "expiry" | "delivery" | "vol">;

export interface FxOptionMarket extends FxMarket {
  readonly spot: number;
  readonly conventions: Conventions;
  readonly tables?: readonly MarketTable[];
}

const directionOf = ({ right }: Pick<FxOptionDeal, "right">): Direction => (right === "call" ? 1 : -1);

export const forwardFor = (delivery: Day, market: FxOptionMarket): number =>
  market.spot * forwardRatio(market, delivery);

/** A strike this many times the forward, or this share of it, is of the pair the other way round. */
const FARTHEST_STRIKE = 10;

function optionOn(deal: FxOptionDeal, market: FxOptionMarket) {
  const { expiry, delivery, rate: strike } = deal;
  const { date: today, spec } = market.curves.home;
  checkNotExpired(expiry, today);
  if (delivery < expiry) fail("deliveryBeforeExpiry", { date: iso(delivery) });
  const home = spec.conventions.currency;
  const foreign = market.curves.foreign.spec.conventions.currency;
  const forwardIn = (scenario: Scenario) =>
    spotIn(scenario, foreign, home, market.spot) * forwardRatio(market, delivery, scenario);
  const forward = forwardIn(TODAY);
  if (Math.max(strike / forward, forward / strike) > FARTHEST_STRIKE)
    fail("strikeFar", { value: shown(strike), forward: forward.toPrecision(6) });
  const point = { today, conventions: market.conventions, expiry, strike, forward: () => forward };
  return {
    weight: signOf(deal.side) * deal.notional,
    forward,
    forwardIn,
    strike,
    direction: directionOf(deal),
    years: ACT_365.fraction(today, expiry),
    volatility: volatilityAt({ sigma: deal.vol }, market.tables, point, `${foreign}${home} vol`),
  };
}

/** Garman and Kohlhagen's formula. Its flow is the payoff expected on delivery, in the home currency. */
export function fxOptionTrade(deal: FxOptionDeal, market: FxOptionMarket): Trade {
  const { home, foreign } = market.curves;
  const option = optionOn(deal, market);
  const { weight, forwardIn, strike, direction, years, volatility } = option;
  return (sink) => {
    sink.stream(foreign);
    sink.stream(home).contingent(
      deal.delivery,
      (scenario) =>
        weight *
        blackPayoff(
          forwardIn(scenario),
          strike,
          direction,
          volatilityIn(scenario, volatility).sigma * Math.sqrt(years),
        ),
      () => ({ ...option, kind: "fx", foreign }),
    );
  };
}

/** The slope of the value against spot, in units of the foreign currency. */
export function fxDelta(deal: FxOptionDeal, market: FxOptionMarket): number {
  const { weight, forward, strike, direction, years, volatility } = optionOn(deal, market);
  const deviation = volatility.sigma * Math.sqrt(years);
  const upper = forward === strike ? deviation / 2 : Math.log(forward / strike) / deviation + deviation / 2;
  const forwardDelta = weight * direction * normalProbability(direction * upper);
  return (forwardDelta * market.curves.home.discount(deal.delivery) * forward) / market.spot;
}

export function fxVolatility(deal: Omit<FxOptionDeal, "vol">, market: FxOptionMarket, price: number): number {
  return impliedVolatility((vol) => presentValue(fxOptionTrade({ ...deal, side: "buy", vol }, market)), price);
}

/** The strike of the other option, put or call, that is worth as much as this one. */
export function zeroCostStrike(deal: FxOptionDeal, market: FxOptionMarket, otherVol = deal.vol): number {
  const valueOf = (each: FxOptionDeal) => presentValue(fxOptionTrade({ ...each, side: "buy", notional: 1 }, market));
  const { forward, direction } = optionOn(deal, market);
  const price = valueOf(deal);
  const right = deal.right === "call" ? "put" : "call";
  const [lower, upper] = direction > 0 ? [forward / 5, deal.rate] : [deal.rate, 5 * forward];
  const search = { guess: deal.rate, step: (-direction * forward) / 100, lower, upper, tolerance: 1e-14 * forward };
  return (
    findRoot((rate) => valueOf({ ...deal, right, rate, vol: otherVol }) - price, search) ??
    fail("noZeroCostStrike", { forward: forward.toPrecision(6) })
  );
}

export function fxOptionMarketIn(
  market: Market,
  terms: Pick<FxOptionTerms, "curve" | "foreignCurve" | "conventions">,
): FxOptionMarket {
  const curves = { home: curveNamed(market, terms.curve), foreign: curveNamed(market, terms.foreignCurve) };
  checkTwoCurrencies(curves);
  const { conventions = fxConventions(curves) } = terms;
  const spot = converter({ ...market, currency: curves.home.spec.conventions.currency })(
    curves.foreign.spec.conventions.currency,
  );
  return { ...fxMarketOf(curves, conventions), spot, conventions, tables: market.tables };
}

function optionsOf(terms: FxOptionTerms | FxCollarTerms): FxOptionDeal[] {
  if (terms.type === "fxoption") return [terms];
  if (terms.putStrike > terms.rate) fail("putAboveCall");
  const side = terms.side === "buy" ? "sell" : "buy";
  return [
    { ...terms, right: "call" },
    { ...terms, right: "put", side, rate: terms.putStrike, vol: terms.putVol ?? terms.vol },
  ];
}

function gainAt(terms: FxOptionTerms | FxCollarTerms, spot: number): number {
  return sum(
    optionsOf(terms).map(
      (deal) => signOf(deal.side) * deal.notional * blackPayoff(spot, deal.rate, directionOf(deal), 0),
    ),
  );
}

const isVol = (value: unknown) => (isTableSource(value) ? isTable : VOLATILITY_FIELDS.sigma)(value);
const SHARED_FIELDS = { ...FX_FORWARD.fields, expiry: is.day, vol: isVol };

const ON_EXCHANGE_RATE: Omit<Product<FxOptionTerms | FxCollarTerms>, "fields" | "resized"> = {
  resolve: (terms, market) =>
    combine(...optionsOf(terms).map((deal) => fxOptionTrade(deal, fxOptionMarketIn(market, terms)))),
  readsSpot: true,
  isSettled: ({ expiry }, date) => expiry < date,
  paidBetween(terms, before, after) {
    if (before.date !== terms.expiry) return paidOnExpiry(terms.expiry, before, after);
    const { curves, spot } = fxOptionMarketIn(before, terms);
    return knownFlows(curves.home, [{ date: after.date, amount: gainAt(terms, spot) }]);
  },
  gainAt,
};

export const FX_OPTION: Product<FxOptionTerms> = {
  ...ON_EXCHANGE_RATE,
  fields: { ...SHARED_FIELDS, type: is.oneOf(["fxoption"]), right: is.oneOf(["call", "put"]) },
};

export const FX_COLLAR: Product<FxCollarTerms> = {
  ...ON_EXCHANGE_RATE,
  fields: { ...SHARED_FIELDS, type: is.oneOf(["fxcollar"]), putStrike: is.positive, putVol: is.optional(isVol) },
};
