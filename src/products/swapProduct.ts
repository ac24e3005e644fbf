import { is, type Fields } from "../checks/is";
import { isFrequency } from "../checks/time";
import { isConventions } from "../market/checks";
import { conventionsKey, type Conventions } from "../market/conventions";
import type { Curve } from "../market/curve";
import { curveOfIndex, fixingsFor, type Market } from "../market/market";
import { remember } from "../math/remember";
import { VOLATILITY_FIELDS } from "../models/volatility";
import { isVolatilityTerms } from "../models/volatilityTable";
import { AMORTIZING_FIELDS } from "./amortization";
import type { ConstantMaturity } from "./constantMaturity";
import { FloatingIndex } from "./floatingIndex";
import type { Trade } from "./flows";
import { plainSwapTrade, type PlainSwap } from "./plainSwap";
import { discountIn, FLOATING_FIELDS, isNotional, isSide, PAR_RATE_SEARCH, signOf, type Product } from "./product";
import type { QuantoTerms } from "./rateAdjustments";
import {
  legsOfSwap,
  makeSwap,
  swapMarketIn,
  swapOn,
  swapTrade,
  type DeferralTerms,
  type PlainSwapTerms,
  type SwapTerms,
} from "./swap";
import { TERMINABLE_FIELDS } from "./termination";

/** Swaps that share a curve and their conventions share an index, and so its past rates and its grid. */
class SharedIndices {
  private readonly byKey = new Map<string, FloatingIndex>();
  /** A book repeats a few objects, which are quicker to look up than their keys. */
  private readonly byObject = new WeakMap<Conventions, FloatingIndex>();

  constructor(private readonly market: Market) {}

  of(curve: Curve, conventions: Conventions): FloatingIndex {
    const recent = this.byObject.get(conventions);
    return recent?.curve === curve ? recent : this.find(curve, conventions);
  }

  private find(curve: Curve, conventions: Conventions): FloatingIndex {
    const { market } = this;
    const make = () => new FloatingIndex(curve, conventions, fixingsFor(market), { hindsight: market.hindsight });
    const index = remember(this.byKey, `${curve.spec.name} ${conventionsKey(conventions)}`, make);
    this.byObject.set(conventions, index);
    return index;
  }
}

const indicesByMarket = new WeakMap<Market, SharedIndices>();
const indicesFor = (market: Market) => new SharedIndices(market);

/** Undefined unless the swap has one notional, one rate and one spread, and pays every period. */
function asPlainSwap({
  side,
  notional,
  rate,
  spread = 0,
  start,
  end,
  fixedDeferral,
  floatDeferral,
  fee,
  amortization,
}: SwapTerms): PlainSwap | undefined {
  if (typeof notional !== "number" || typeof rate !== "number" || typeof spread !== "number") return undefined;
  if (fixedDeferral || floatDeferral || fee || amortization) return undefined;
  const fixed = signOf(side) * notional;
  return { fixed, floating: -fixed, rate, spread, start, end };
}

function resolveSwap(terms: SwapTerms, market: Market): Trade {
  if (terms.other || terms.volatility || terms.constantMaturity || terms.quanto)
    return swapTrade(makeSwap(terms, swapMarketIn(market, terms)));
  const curve = curveOfIndex(market, terms.conventions, terms.curve);
  const discount = discountIn(market, curve, terms.discount);
  const shared = remember(indicesByMarket, market, indicesFor).of(curve.projecting, terms.conventions);
  const index =
    terms.fixing === undefined
      ? shared
      : new FloatingIndex(shared.curve, shared.conventions, { current: terms.fixing }, { hindsight: market.hindsight });
  const plain = asPlainSwap(terms);
  return (plain && plainSwapTrade(plain, discount, index)) ?? swapTrade(swapOn(terms, discount, index));
}

const isDeferral = is.only<DeferralTerms>({
  payment: (value) => (typeof value === "string" ? is.oneOf(["end"]) : isFrequency)(value),
  compounding: (value) => (typeof value === "number" ? is.rate : is.oneOf(["none", "own"]))(value),
});

export const PLAIN_SWAP_FIELDS: Fields<PlainSwapTerms> = {
  ...FLOATING_FIELDS,
  ...AMORTIZING_FIELDS,
  side: isSide,
  notional: isNotional,
  rate: is.oneOrList(is.rate),
  start: is.day,
  end: is.day,
  spread: is.optional(is.oneOrList(is.spread)),
};

export const SWAP: Product<SwapTerms> = {
  fields: {
    ...PLAIN_SWAP_FIELDS,
    ...TERMINABLE_FIELDS,
    type: is.optional(is.oneOf(["swap"])),
    fixedDeferral: is.optional(isDeferral),
    floatDeferral: is.optional(isDeferral),
    fee: is.optional(is.only({ amount: is.number, date: is.optional(is.day) })),
    volatility: is.optional(isVolatilityTerms()),
    constantMaturity: is.optional(
      is.only<ConstantMaturity>({
        term: isFrequency,
        fixings: is.optional(is.listOf(is.only({ date: is.day, rate: is.rate }))),
      }),
    ),
    quanto: is.optional(is.only<QuantoTerms>({ fxSigma: VOLATILITY_FIELDS.sigma, correlation: is.between(-1, 1) })),
    other: is.optional(is.only({ conventions: isConventions, curve: is.optional(is.text) })),
  },
  resolve: resolveSwap,
  legs: (terms, market) => legsOfSwap(makeSwap(terms, swapMarketIn(market, terms))),
  par: PAR_RATE_SEARCH,
};
