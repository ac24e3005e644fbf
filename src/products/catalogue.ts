import { is, type Check } from "../checks/is";
import type { Market } from "../market/market";
import { BOND, ZERO, type BondTerms, type ZeroTerms } from "./bondProduct";
import { BERMUDAN, CALLABLE, type BermudanTerms, type CallableTerms } from "./callable";
import { CAP, COLLAR, type CapTerms, type CollarTerms } from "./cap";
import { CDS, type CdsTerms } from "./cds";
import { COMMODITY_SWAP, type CommoditySwapTerms } from "./commoditySwap";
import type { CrossCurrencyTerms } from "./crossCurrency";
import { CROSS_CURRENCY } from "./crossCurrencyProduct";
import { BOND_FUTURE, FX_FUTURE, type BondFutureTerms, type FxFutureTerms } from "./deliveryFutures";
import { EQUITY_SWAP, type EquitySwapTerms } from "./equitySwap";
import { FIXED_LOAN, type FixedLoanTerms } from "./fixedLoan";
import { FLOATER, type FloaterTerms } from "./floaterProduct";
import type { Trade } from "./flows";
import { FRA, type FraTerms } from "./fra";
import { FUTURE, STRIP, type FutureTerms, type StripTerms } from "./futures";
import { FX_FORWARD, type FxForwardTerms } from "./fxForward";
import { FX_COLLAR, FX_OPTION, type FxCollarTerms, type FxOptionTerms } from "./fxOption";
import { NOTE, type NoteTerms } from "./notes";
import { PARTICIPATING, type ParticipatingTerms } from "./participating";
import { curvesIn, type Product } from "./product";
import { RATE_FUTURE, type RateFutureTerms } from "./rateFuture";
import { SPREAD_LOCK, type SpreadLockTerms } from "./spreadLock";
import type { SwapTerms } from "./swap";
import { SWAP } from "./swapProduct";
import { SWAPTION, type SwaptionTerms } from "./swaption";
import { terminated, terminatedLegs } from "./termination";
import type { TradeLeg } from "./tradeLegs";
import { UDI_SWAP, type UdiSwapTerms } from "./udiSwap";

export type TradeTerms =
  | SwapTerms
  | FraTerms
  | CrossCurrencyTerms
  | FxForwardTerms
  | BondTerms
  | ZeroTerms
  | UdiSwapTerms
  | NoteTerms
  | FixedLoanTerms
  | FloaterTerms
  | RateFutureTerms
  | FxFutureTerms
  | BondFutureTerms
  | FutureTerms
  | StripTerms
  | CapTerms
  | CollarTerms
  | SwaptionTerms
  | BermudanTerms
  | CallableTerms
  | ParticipatingTerms
  | SpreadLockTerms
  | FxOptionTerms
  | FxCollarTerms
  | CdsTerms
  | EquitySwapTerms
  | CommoditySwapTerms;

export type TradeTypeName = NonNullable<TradeTerms["type"]>;

export const PRODUCTS = {
  swap: SWAP,
  fra: FRA,
  xccy: CROSS_CURRENCY,
  udiswap: UDI_SWAP,
  fxforward: FX_FORWARD,
  bond: BOND,
  zero: ZERO,
  frn: NOTE,
  fixedloan: FIXED_LOAN,
  bonde: FLOATER,
  bpa: FLOATER,
  cb: FLOATER,
  future: FUTURE,
  strip: STRIP,
  ratefuture: RATE_FUTURE,
  fxfuture: FX_FUTURE,
  bondfuture: BOND_FUTURE,
  cap: CAP,
  floor: CAP,
  collar: COLLAR,
  swaption: SWAPTION,
  bermudan: BERMUDAN,
  callable: CALLABLE,
  participating: PARTICIPATING,
  spreadlock: SPREAD_LOCK,
  fxoption: FX_OPTION,
  fxcollar: FX_COLLAR,
  cds: CDS,
  equity: EQUITY_SWAP,
  commodity: COMMODITY_SWAP,
} satisfies Record<TradeTypeName, unknown>;

export function productOf<Terms extends TradeTerms>({ type = "swap" }: Terms): Product<Terms> {
  return PRODUCTS[type] as unknown as Product<Terms>;
}

/** The flows that a trade has yet to pay on the market's date, tied to its curves. */
export function resolve(terms: TradeTerms, market: Market): Trade {
  const trade = productOf(terms).resolve(terms, market);
  if (!("termination" in terms) || !terms.termination) return trade;
  return terminated(terms.termination, curvesIn(market, terms).discount, trade);
}

/** The same flows by leg, with the interest accrued. What is no payment, such as a swaption's value, may be left out. */
export function resolveLegs(terms: TradeTerms, market: Market): TradeLeg[] {
  const product = productOf(terms);
  const termination = "termination" in terms ? terms.termination : undefined;
  if (termination && termination.date <= market.date && (termination.share ?? 1) === 1) return [];
  const legs = product.legs?.(terms, market) ?? [{ kind: "other", trade: product.resolve(terms, market) }];
  return termination ? terminatedLegs(termination, curvesIn(market, terms).discount, legs) : legs;
}

export const isTradeTerms: Check = (value) => {
  is.having({ type: is.optional(is.oneOf(Object.keys(PRODUCTS))) })(value);
  is.only(productOf(value as TradeTerms).fields)(value);
};
