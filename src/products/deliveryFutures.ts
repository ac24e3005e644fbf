import { is } from "../checks/is";
import { fxSpotDate } from "../market/fxSpot";
import { curveNamed, type Market } from "../market/market";
import { failMissing } from "../messages";
import { calendarOf } from "../time/calendar";
import { addMonths, iso, type Day } from "../time/day";
import { thirdWednesday } from "../time/imm";
import { makeBond } from "./bond";
import { BOND, type BondTerms } from "./bondProduct";
import { BONO_M } from "./couponDates";
import { checkTwoCurrencies } from "./crossCurrency";
import { knownFlows, NO_FLOWS, presentValue, todayIn, type Trade } from "./flows";
import { forwardRatio, fxConventions, fxMarketOf, type FxForwardTerms } from "./fxForward";
import { checkNotExpired, isHolderSide, PAR_PRICE_SEARCH, signOf, type Product } from "./product";

/** MexDer's dollar future. */
export interface FxFutureTerms extends Pick<FxForwardTerms, "side" | "notional" | "rate" | "curve" | "foreignCurve"> {
  readonly type: "fxfuture";
  readonly expiry: Day;
}

/** MexDer's future on one issue of Bonos M. */
export interface BondFutureTerms extends Pick<BondTerms, "side" | "notional" | "coupon" | "maturity" | "curve"> {
  readonly type: "bondfuture";
  /** The dirty price per 100 that it was traded or last settled at. */
  readonly rate: number;
  readonly expiry: Day;
}

export const FX_FUTURE_SIZE = 10_000;
export const BOND_FUTURE_FACE = 100_000;

/** The Monday before the month's third Wednesday, or the business day before that. */
export function fxFutureExpiry(dayInMonth: Day): Day {
  return calendarOf("mexico").preceding(thirdWednesday(dayInMonth) - 2);
}

/** The month's last business day. */
export function bondFutureExpiry(dayInMonth: Day): Day {
  return calendarOf("mexico").preceding(addMonths(dayInMonth, 0, true));
}

/** The forward rate less the traded one, undiscounted. The foreign part is left for the market to convert at spot. */
function fxFutureGain({ side, notional, rate, expiry, curve, foreignCurve }: FxFutureTerms, market: Market): Trade {
  const curves = { home: curveNamed(market, curve), foreign: curveNamed(market, foreignCurve) };
  checkTwoCurrencies(curves);
  const fx = fxMarketOf(curves);
  const delivery = fxSpotDate(expiry, fxConventions(curves), curves.foreign.spec.conventions.currency);
  const bought = signOf(side) * notional;
  return (sink) => {
    sink.stream(fx.curves.home).contingent(market.date, () => -bought * rate);
    sink.stream(fx.curves.foreign).contingent(market.date, (scenario) => bought * forwardRatio(fx, delivery, scenario));
  };
}

/** The bond's forward dirty price less the traded one, undiscounted. */
function bondFutureGain(
  { side, notional, rate, expiry, maturity, coupon, curve }: BondFutureTerms,
  market: Market,
): Trade {
  const discount = curveNamed(market, curve).discounting;
  const bond = knownFlows(
    discount,
    makeBond({ settlement: expiry, maturity, coupon, redemption: 100, rule: BONO_M }).flows,
  );
  return (sink) =>
    sink.stream(discount).contingent(market.date, (scenario) => {
      const forwardPrice = presentValue(bond, scenario) / scenario.curve(discount).discount(expiry);
      return (signOf(side) * notional * (forwardPrice - rate)) / 100;
    });
}

/** A future that ends in a delivery. Its final gain is its value on the day it expires, so that day's market is needed. */
function delivered<Terms extends FxFutureTerms | BondFutureTerms>(
  gain: (terms: Terms, market: Market) => Trade,
  size: number,
): Omit<Product<Terms>, "fields"> {
  return {
    resolve(terms, market) {
      checkNotExpired(terms.expiry, market.date);
      return gain(terms, market);
    },
    par: PAR_PRICE_SEARCH,
    contract: () => size,
    paidBetween(terms, before, after) {
      if (terms.expiry < before.date || terms.expiry >= after.date) return NO_FLOWS;
      if (terms.expiry > before.date) failMissing("missingExpiryMarket", { date: iso(terms.expiry) });
      const home = curveNamed(before, terms.curve).discounting;
      const amount = presentValue(
        gain(terms, before),
        todayIn({ ...before, currency: home.spec.conventions.currency }),
      );
      return knownFlows(home, [{ date: after.date, amount }]);
    },
    isSettled: ({ expiry }, date) => expiry < date,
  };
}

const POSITION_FIELDS = {
  side: isHolderSide,
  notional: is.notNegative,
  rate: is.positive,
  expiry: is.day,
  curve: is.optional(is.text),
};

export const FX_FUTURE: Product<FxFutureTerms> = {
  fields: { ...POSITION_FIELDS, type: is.oneOf(["fxfuture"]), foreignCurve: is.text },
  ...delivered(fxFutureGain, FX_FUTURE_SIZE),
  gainAt: ({ side, notional, rate }, price) => signOf(side) * notional * (price - rate),
};

export const BOND_FUTURE: Product<BondFutureTerms> = {
  fields: { ...POSITION_FIELDS, type: is.oneOf(["bondfuture"]), coupon: BOND.fields.coupon, maturity: is.day },
  ...delivered(bondFutureGain, BOND_FUTURE_FACE),
  gainAt: ({ side, notional, rate }, price) => (signOf(side) * notional * (price - rate)) / 100,
};
