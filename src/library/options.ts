import { is } from "../checks/is";
import type { Market } from "../market/market";
import { FACTOR_GROUPS, type FactorGroup } from "../market/ownFactors";
import { isVolatilityTable } from "../market/tableChecks";
import type { VolatilityTable } from "../market/tables";
import { finish } from "../math/work";
import { VOLATILITY_FIELDS } from "../models/volatility";
import { isTradeTerms, resolve, type TradeTerms } from "../products/catalogue";
import { todayIn } from "../products/flows";
import * as options from "../products/fxOption";
import { FX_OPTION, fxOptionMarketIn, type FxOptionTerms } from "../products/fxOption";
import { fitHullWhite, type HullWhiteFit } from "../products/hullWhiteFit";
import { ownSensitivity } from "../products/ownSensitivity";
import { CURVE_NAME_FIELDS, curvesIn, type CurveNames } from "../products/product";
import { isReversion } from "../products/swapRight";
import { areSettings, isMarket } from "./support/arguments";
import { checked } from "./support/checked";

/**
 * In the reporting currency: the gain for one point of Black volatility or one basis point of a normal one (vega), for
 * 1% on a price, or for one basis point of credit spread.
 */
export const sensitivityTo = checked(
  (terms: TradeTerms, market: Market, group: FactorGroup): number =>
    ownSensitivity(resolve(terms, market), group, todayIn(market)),
  { terms: isTradeTerms, market: isMarket, group: is.oneOf(FACTOR_GROUPS) },
);

/** To at-the-money swaptions. A `reversion` that is given is held. */
export const hullWhiteFit = checked(
  (
    table: VolatilityTable,
    market: Market,
    { reversion, ...names }: CurveNames & { readonly reversion?: number } = {},
  ): HullWhiteFit => finish(fitHullWhite(table, curvesIn(market, names), reversion)),
  {
    table: isVolatilityTable,
    market: isMarket,
    settings: areSettings({ ...CURVE_NAME_FIELDS, reversion: is.optional(isReversion) }),
  },
);

const OF_FX_OPTION = { terms: is.only(FX_OPTION.fields), market: isMarket };

/** The slope of the value against spot, in units of the foreign currency. */
export const fxDelta = checked(
  (terms: FxOptionTerms, market: Market): number => options.fxDelta(terms, fxOptionMarketIn(market, terms)),
  OF_FX_OPTION,
);

/** The volatility at which the holder's option is worth `price`, in the home currency. Its own `vol` is not looked at. */
export const fxVolatility = checked(
  (terms: FxOptionTerms, market: Market, price: number): number =>
    options.fxVolatility(terms, fxOptionMarketIn(market, terms), price),
  { ...OF_FX_OPTION, price: is.positive },
);

/** The strike of the put that pays for a call, or of the call that pays for a put. */
export const zeroCostStrike = checked(
  (terms: FxOptionTerms, market: Market, otherVol?: number): number =>
    options.zeroCostStrike(terms, fxOptionMarketIn(market, terms), otherVol),
  { ...OF_FX_OPTION, otherVol: is.optional(VOLATILITY_FIELDS.sigma) },
);
