import { is, type Fields } from "../checks/is";
import { isConventions } from "../market/checks";
import { converter } from "../market/exchangeRates";
import type { Market } from "../market/market";
import { inCentavos } from "../math/money";
import { AMORTIZING_FIELDS } from "./amortization";
import {
  bothLegs,
  checkTwoCurrencies,
  CURRENCY_LEGS,
  currencyLegTrade,
  legsOf,
  makeCrossCurrencySwap,
  type CrossCurrencySwap,
  type CrossCurrencyTerms,
  type CurrencyLegTerms,
} from "./crossCurrency";
import { crossCurrencyLegs } from "./crossCurrencyLines";
import { combine } from "./flows";
import { inPeriod } from "./perPeriod";
import { curvesIn, FLOATING_FIELDS, isNotional, isSide, PAR_RATE_SEARCH, type Product } from "./product";
import type { FxFixing } from "./resetting";
import { TERMINABLE_FIELDS } from "./termination";

export function crossCurrencySwapIn(market: Market, terms: CrossCurrencyTerms): CrossCurrencySwap {
  const curves = bothLegs((name) => curvesIn(market, legsOf(terms)[name]));
  checkTwoCurrencies(bothLegs((name) => curves[name].curve));
  return makeCrossCurrencySwap(terms, curves);
}

/** The terms with the foreign notional that is worth the home one at spot. */
export function withForeignAtSpot(terms: CrossCurrencyTerms, market: Market): CrossCurrencyTerms {
  const worthOf = converter(market);
  const notional =
    (inPeriod(terms.notional, 0) * worthOf(terms.conventions.currency)) / worthOf(terms.foreign.conventions.currency);
  return { ...terms, foreign: { ...terms.foreign, notional } };
}

const LEG_FIELDS: Fields<CurrencyLegTerms> = {
  conventions: isConventions,
  curve: is.optional(is.text),
  notional: isNotional,
  rate: is.oneOrList(is.rate),
  floats: is.optional(is.flag),
};

export const CROSS_CURRENCY: Product<CrossCurrencyTerms> = {
  fields: {
    ...LEG_FIELDS,
    ...AMORTIZING_FIELDS,
    ...TERMINABLE_FIELDS,
    type: is.oneOf(["xccy"]),
    fixing: FLOATING_FIELDS.fixing,
    side: isSide,
    start: is.day,
    end: is.day,
    foreign: is.only(LEG_FIELDS),
    exchange: is.optional(is.oneOf(["both", "final", "none"])),
    reset: is.optional(is.oneOf(CURRENCY_LEGS)),
    fxFixings: is.optional(is.listOf(is.only<FxFixing>({ date: is.day, rate: is.positive }))),
  },
  resolve(terms, market) {
    const swap = crossCurrencySwapIn(market, terms);
    return combine(currencyLegTrade(swap, "home"), currencyLegTrade(swap, "foreign"));
  },
  legs(terms, market) {
    const worthOf = converter(market);
    const spot = worthOf(terms.foreign.conventions.currency) / worthOf(terms.conventions.currency);
    return crossCurrencyLegs(crossCurrencySwapIn(market, terms), spot);
  },
  par: PAR_RATE_SEARCH,
  resized(terms, notional) {
    const foreign = inCentavos((inPeriod(terms.foreign.notional, 0) * notional) / inPeriod(terms.notional, 0));
    return { ...terms, notional, foreign: { ...terms.foreign, notional: foreign } };
  },
};
