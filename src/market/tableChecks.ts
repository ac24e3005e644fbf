import { is, type Check } from "../checks/is";
import { isTerm } from "../checks/time";
import { fail } from "../messages";
import { iso } from "../time/day";
import { VOLATILITY_MODELS, type CreditQuote, type CreditTable, type MarketTable } from "./tables";
import type { PricePoint, PriceTable, VolatilityPoint, VolatilityTable } from "./tables";

const isSize = is.all(is.notNegative, is.rate);

export const isVolatilityTable = is.only<VolatilityTable>({
  kind: is.oneOf(["volatility"]),
  name: is.text,
  model: is.oneOf(VOLATILITY_MODELS),
  shift: is.optional(isSize),
  isRelative: is.optional(is.flag),
  isByMaturity: is.optional(is.flag),
  points: is.listOf(
    is.only<VolatilityPoint>({
      expiry: isTerm,
      term: is.optional(isTerm),
      strike: is.optional(is.number),
      sigma: isSize,
    }),
    1,
  ),
});

const areInOrder: Check = (value) =>
  (value as PricePoint[]).forEach(({ date }, at, all) => {
    if (at > 0 && date <= all[at - 1].date) fail("datesOutOfOrder", { date: iso(date), before: iso(all[at - 1].date) });
  });

const isPriceTable = is.only<PriceTable>({
  kind: is.anything,
  name: is.text,
  points: is.all(
    is.listOf(is.only<PricePoint>({ date: is.day, price: is.positive, income: is.optional(is.number) }), 1),
    areInOrder,
  ),
});

const areCreditQuotes = is.listOf(is.only<CreditQuote>({ term: isTerm, spread: isSize }), 1);

/** One spread, or par spreads by term. */
export const isCreditSpread: Check = (value) => (Array.isArray(value) ? areCreditQuotes : is.share)(value);

export const isRecovery: Check = (value) => {
  is.share(value);
  if (value === 1) fail("fullRecovery");
};

const isCreditTable = is.only<CreditTable>({
  kind: is.anything,
  name: is.text,
  recovery: is.optional(isRecovery),
  points: areCreditQuotes,
});

const BY_KIND = { volatility: isVolatilityTable, prices: isPriceTable, credit: isCreditTable };

export const isMarketTable: Check = (value) => {
  is.having({ kind: is.oneOf(Object.keys(BY_KIND)) })(value);
  BY_KIND[(value as MarketTable).kind](value);
};
