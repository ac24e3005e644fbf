import { is, type Check } from "../checks/is";
import type { Market } from "../market/market";
import { BOND, ZERO, type BondTerms, type ZeroTerms } from "./bondProduct";
import { CAP, COLLAR, type CapTerms, type CollarTerms } from "./cap";
import { CROSS_CURRENCY, type CrossCurrencyTerms } from "./crossCurrency";
import type { Trade } from "./flows";
import { FRA, type FraTerms } from "./fra";
import { FUTURE, STRIP, type FutureTerms, type StripTerms } from "./futures";
import { FX_FORWARD, type FxForwardTerms } from "./fxForward";
import { NOTE, type NoteTerms } from "./notes";
import type { Product } from "./product";
import type { SwapTerms } from "./swap";
import { SWAP } from "./swapProduct";
import { SWAPTION, type SwaptionTerms } from "./swaption";

export type TradeTerms =
  | SwapTerms
  | FraTerms
  | CrossCurrencyTerms
  | FxForwardTerms
  | BondTerms
  | ZeroTerms
  | NoteTerms
  | FutureTerms
  | StripTerms
  | CapTerms
  | CollarTerms
  | SwaptionTerms;

export type TradeTypeName = NonNullable<TradeTerms["type"]>;

export const PRODUCTS = {
  swap: SWAP,
  fra: FRA,
  xccy: CROSS_CURRENCY,
  fxforward: FX_FORWARD,
  bond: BOND,
  zero: ZERO,
  frn: NOTE,
  future: FUTURE,
  strip: STRIP,
  cap: CAP,
  floor: CAP,
  collar: COLLAR,
  swaption: SWAPTION,
} satisfies Record<TradeTypeName, unknown>;

export function productOf<Terms extends TradeTerms>({ type = "swap" }: Terms): Product<Terms> {
  return PRODUCTS[type] as unknown as Product<Terms>;
}

/** The flows that a trade has yet to pay on the market's date, tied to its curves. */
export function resolve(terms: TradeTerms, market: Market): Trade {
  return productOf(terms).resolve(terms, market);
}

export const isTradeTerms: Check = (value) => {
  is.having({ type: is.optional(is.oneOf(Object.keys(PRODUCTS))) })(value);
  is.only(productOf(value as TradeTerms).fields)(value);
};
