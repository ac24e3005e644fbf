import { refuseWith } from "../checks/conflicts";
import { is, type Fields } from "../checks/is";
import { isConventions, isFixings, isSeriesOf } from "../market/checks";
import type { Conventions } from "../market/conventions";
import { converter } from "../market/exchangeRates";
import { curveNamed, type Market } from "../market/market";
import * as caps from "../products/cap";
import { capVolatility, COLLAR, type CapTerms, type CollarTerms } from "../products/cap";
import { isTradeTerms } from "../products/catalogue";
import * as currencies from "../products/crossCurrency";
import {
  bothLegs,
  checkTwoCurrencies,
  legsOf,
  type BothLegs,
  type CrossCurrencySwap,
  type CrossCurrencyTerms,
} from "../products/crossCurrency";
import { CROSS_CURRENCY, crossCurrencySwapIn } from "../products/crossCurrencyProduct";
import * as contracts from "../products/futureContracts";
import {
  contractOf,
  dailySettlements,
  swapFutureValue,
  tickValue,
  TIIE_FUTURE_FACE,
} from "../products/futureContracts";
import { FUTURE, STRIP, stripContracts, type FutureTerms, type StripTerms } from "../products/futures";
import { forwardRatio, FX_FORWARD, fxMarketOf, type FxForwardTerms } from "../products/fxForward";
import { currencySettlementsOf } from "../products/netSettlements";
import { curvesIn, signOf } from "../products/product";
import { swaptionVolatility, type SwaptionTerms } from "../products/swaption";
import { currencyFlows, currencySensitivities } from "../risk/currencyMeasures";
import { areSettings, isMarket } from "./support/arguments";
import { checked } from "./support/checked";

/** The one volatility at which the holder's option is worth `price`, in the terms' model. Their `sigma` is not looked at. */
export const impliedVolatility = checked(
  (terms: CapTerms | SwaptionTerms, market: Market, price: number): number =>
    terms.type === "swaption"
      ? swaptionVolatility(terms, curvesIn(market, terms), price)
      : capVolatility(terms, curvesIn(market, terms), price),
  {
    terms: is.all(is.having({ type: is.oneOf(["cap", "floor", "swaption"]) }), isTradeTerms),
    market: isMarket,
    price: is.positive,
  },
);

/** The floor's strike that makes a collar cost nothing. */
export const zeroCostFloor = checked(
  (terms: Omit<CollarTerms, "floorStrike">, market: Market): number =>
    caps.zeroCostFloor(terms, curvesIn(market, terms)),
  {
    terms: is.only({ ...COLLAR.fields, strike: is.rate, floorStrike: is.anything }),
    market: isMarket,
  },
);

/** Home units for one foreign unit, by the market's exchange rates. */
function spotIn(market: Market, { home, foreign }: BothLegs<Conventions>): number {
  return converter({ ...market, currency: home.currency })(foreign.currency);
}

/** Home units for one foreign unit on `delivery`, by covered interest parity. */
export const fxForwardRate = checked(
  (terms: Pick<FxForwardTerms, "curve" | "foreignCurve" | "conventions" | "delivery">, market: Market): number => {
    const curves = { home: curveNamed(market, terms.curve), foreign: curveNamed(market, terms.foreignCurve) };
    checkTwoCurrencies(curves);
    return (
      spotIn(
        market,
        bothLegs((name) => curves[name].spec.conventions),
      ) * forwardRatio(fxMarketOf(curves, terms.conventions), terms.delivery)
    );
  },
  {
    terms: is.only({
      ...FX_FORWARD.fields,
      type: is.anything,
      side: is.anything,
      notional: is.anything,
      rate: is.anything,
    }),
    market: isMarket,
  },
);

/** Both legs keep the home market's dates, on the days that both markets are open. */
export const crossCurrencyConventions = checked(currencies.crossCurrencyConventions, {
  markets: is.only({ home: isConventions, foreign: isConventions }),
});

const isCrossCurrency = is.only(CROSS_CURRENCY.fields);

function ofCrossCurrencySwap<T>(
  measure: (swap: CrossCurrencySwap, spot: number) => T,
): (terms: CrossCurrencyTerms, market: Market) => T {
  const compute = (terms: CrossCurrencyTerms, market: Market) =>
    measure(
      crossCurrencySwapIn(market, terms),
      spotIn(
        market,
        bothLegs((name) => legsOf(terms)[name].conventions),
      ),
    );
  return checked(compute, { terms: isCrossCurrency, market: isMarket });
}

export const crossCurrencyCashFlows = ofCrossCurrencySwap(currencyFlows);

/** The change in value for +1 bp on each curve, +0.01 on spot, and all three together. */
export const crossCurrencySensitivities = ofCrossCurrencySwap(currencySensitivities);

/** What it pays on each date, from fixings alone. `fx` is one exchange rate, or one for each payment date. */
export const crossCurrencySettlements = checked(currencySettlementsOf, {
  terms: is.only({
    ...CROSS_CURRENCY.fields,
    fixing: (value) => refuseWith({ fixing: value }, ["fixing"], "crossCurrencySettlements"),
  } satisfies Fields<CrossCurrencyTerms>),
  fx: (value) => (typeof value === "number" ? is.positive : isSeriesOf(is.positive))(value),
  fixings: areSettings({ home: is.optional(isFixings), foreign: is.optional(isFixings) }),
  until: is.optional(is.day),
});

/** MexDer's swap future. Its coupon is 8% by default. */
export type FutureContract = Pick<FutureTerms, "periods" | "coupon" | "factor">;

const { periods: isPeriods, coupon: isCoupon, factor: isFactor } = FUTURE.fields;
const isContract = is.having<FutureContract>({ periods: isPeriods, coupon: isCoupon, factor: isFactor });
const isContractCount = is.whole(-10_000_000, 10_000_000);

const completed = ({ periods, coupon, factor }: FutureContract) => contractOf(periods, coupon, factor);

/** The expiry of the contract of a day's month. */
export const futureExpiry = checked(contracts.futureExpiry, { dayInMonth: is.day });

/** Of one contract, with the exchange's truncations. */
export const futurePrice = checked(
  (rate: number, contract: FutureContract): number => swapFutureValue(rate, completed(contract)),
  { rate: is.rate, contract: isContract },
);
export const futureTick = checked(
  (rate: number, contract: FutureContract): number => tickValue(rate, completed(contract)),
  { rate: is.rate, contract: isContract },
);

/** `rates` are the traded rate, then each day's settlement rate. `count` is negative if the contracts were sold. */
export const futureSettlements = checked(
  (count: number, rates: readonly number[], contract: FutureContract) =>
    dailySettlements(count, rates, completed(contract)),
  {
    count: isContractCount,
    rates: is.listOf(is.rate, 1),
    contract: isContract,
  },
);

/** Each month of an engrapado, with its fair rate, its value and the position's gain. */
export const stripMonths = checked(
  (terms: StripTerms, market: Market) =>
    stripContracts(
      curvesIn(market, terms),
      terms.firstMonth,
      terms.count,
      terms.rate,
      (signOf(terms.side) * terms.notional) / TIIE_FUTURE_FACE,
    ),
  { terms: is.only(STRIP.fields), market: isMarket },
);
