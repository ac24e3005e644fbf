import { is } from "../checks/is";
import { isConventions } from "../market/checks";
import type { Conventions } from "../market/conventions";
import type { Curve } from "../market/curve";
import { fxSpotDate } from "../market/fxSpot";
import { curveNamed } from "../market/market";
import type { Day } from "../time/day";
import { dateAfter, type Term } from "../time/term";
import { bothLegs, checkTwoCurrencies, crossCurrencyConventions, type BothLegs } from "./crossCurrency";
import { combine, knownFlows, presentValue, TODAY, type Scenario, type Trade } from "./flows";
import { isHolderSide, PAR_PRICE_SEARCH, signOf, type HolderSide, type Product } from "./product";

export interface FxForwardTerms {
  readonly type: "fxforward";
  /** What happens to the foreign currency. */
  readonly side: HolderSide;
  /** In the foreign currency. */
  readonly notional: number;
  /** Home units for one foreign unit. */
  readonly rate: number;
  readonly delivery: Day;
  readonly curve?: string;
  readonly foreignCurve: string;
  /** For the spot date; by default two business days, on both markets' calendars. */
  readonly conventions?: Conventions;
}

/** Foreign exchange settles two days after the trade. */
export const FX_SPOT_DAYS = 2;

/** An outright's term is in calendar months from spot, and stays within its month. */
export function deliveryDate(today: Day, term: Term, conventions: Conventions, foreignCurrency: string): Day {
  const isMonthly = term.unit === "month" || term.unit === "year";
  return conventions.calendar.roll(
    dateAfter(fxSpotDate(today, conventions, foreignCurrency), term),
    isMonthly ? "modified-following" : "following",
  );
}

export interface FxMarket {
  /** The discount curve of each currency. */
  readonly curves: BothLegs<Curve>;
  /** When the spot rate is delivered. */
  readonly spotDate: Day;
}

export function fxConventions(curves: BothLegs<Curve>): Conventions {
  return { ...crossCurrencyConventions(bothLegs((name) => curves[name].spec.conventions)).home, spot: FX_SPOT_DAYS };
}

export function fxMarketOf(curves: BothLegs<Curve>, conventions = fxConventions(curves)): FxMarket {
  const spotDate = fxSpotDate(curves.home.date, conventions, curves.foreign.spec.conventions.currency);
  return { curves: bothLegs((name) => curves[name].discounting), spotDate };
}

/** The rate for delivery on `day`, over the spot rate. */
export function forwardRatio({ curves, spotDate }: FxMarket, day: Day, scenario: Scenario = TODAY): number {
  const home = scenario.curve(curves.home);
  const foreign = scenario.curve(curves.foreign);
  return (foreign.discount(day) / foreign.discount(spotDate)) * (home.discount(spotDate) / home.discount(day));
}

type FxDeal = Pick<FxForwardTerms, "side" | "notional" | "rate" | "delivery">;

/** Each side in its own currency, to be converted at spot. */
function fxForwardLegs({ side, notional, rate, delivery }: FxDeal, market: FxMarket): BothLegs<Trade> {
  const { home, foreign } = market.curves;
  const bought = signOf(side) * notional;
  return {
    home: knownFlows(home, [{ date: delivery, amount: -bought * rate }]),
    foreign(sink) {
      if (delivery <= home.date) return;
      const stream = sink.stream(foreign);
      stream.fixed(delivery, bought);
      if (market.spotDate === home.date) return;
      // A present value changes hands at today's rate, which is spot less the points up to the spot date.
      stream.contingent(
        home.date,
        (scenario) =>
          bought * scenario.curve(foreign).discount(delivery) * (forwardRatio(market, home.date, scenario) - 1),
        () => ({ kind: "part", of: delivery }),
      );
    },
  };
}

/** In the home currency. */
export function fxForwardValue(deal: FxDeal, market: FxMarket, spot: number): number {
  const { home, foreign } = fxForwardLegs(deal, market);
  return presentValue(home) + spot * presentValue(foreign);
}

export const FX_FORWARD: Product<FxForwardTerms> = {
  fields: {
    type: is.oneOf(["fxforward"]),
    side: isHolderSide,
    notional: is.notNegative,
    rate: is.positive,
    delivery: is.day,
    curve: is.optional(is.text),
    foreignCurve: is.text,
    conventions: is.optional(isConventions),
  },
  resolve(terms, market) {
    const curves = { home: curveNamed(market, terms.curve), foreign: curveNamed(market, terms.foreignCurve) };
    checkTwoCurrencies(curves);
    const { home, foreign } = fxForwardLegs(terms, fxMarketOf(curves, terms.conventions));
    return combine(home, foreign);
  },
  legs: (terms, market) => [{ kind: "principal", trade: FX_FORWARD.resolve(terms, market) }],
  par: PAR_PRICE_SEARCH,
};
