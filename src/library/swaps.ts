import { refuseWith } from "../checks/conflicts";
import { is, type Check } from "../checks/is";
import { isCurve, isFixings, isSeriesOf } from "../market/checks";
import { checkDiscounts } from "../market/curve";
import type { Fixings } from "../market/fixings";
import { refuseOtherIndex, type Market } from "../market/market";
import { isMarketTable } from "../market/tableChecks";
import { finish } from "../math/work";
import { VOLATILITY_FIELDS } from "../models/volatility";
import * as advantage from "../products/advantage";
import type { Borrower } from "../products/advantage";
import { cashFlowsOf } from "../products/cashFlows";
import { FloatingIndex } from "../products/floatingIndex";
import * as fras from "../products/fra";
import { FRA } from "../products/fra";
import { swapSettlementsOf, type SettlementSettings, type SwapSettlement } from "../products/netSettlements";
import * as rates from "../products/parRate";
import * as swaps from "../products/swap";
import { swapAccruedInterest, swapMarketIn, type Swap, type SwapMarket, type SwapTerms } from "../products/swap";
import { SWAP } from "../products/swapProduct";
import { unwindOf, type UnwindRequest } from "../products/unwind";
import type { LadderRow, LadderSettings } from "../risk/ladder";
import { changeInValue } from "../risk/scenario";
import { legMeasures, swapLadderOf, swapMove, type Bump } from "../risk/swapMeasures";
import { areSettings, hasConventions, isMarket, isSwap, LADDER_FIELDS } from "./support/arguments";
import { checked } from "./support/checked";

/** `makeSwap` also takes fields of the caller's own, a negative notional, and null for what is left out. */
const hasFilledTerms = is.having<SwapTerms>({
  ...SWAP.fields,
  conventions: hasConventions,
  notional: is.oneOrList(is.number),
  type: is.anything,
  curve: is.anything,
  discount: is.anything,
});

const hasSwapTerms: Check = (value) =>
  hasFilledTerms(value && Object.fromEntries(Object.entries(value).filter(([, field]) => field !== null)));

const hasSwapMarket = is.having<Omit<SwapMarket, "hindsight">>({
  curve: isCurve,
  discount: is.optional(isCurve),
  fixings: is.optional(isFixings),
  volatility: is.optional(is.having(VOLATILITY_FIELDS)),
  tables: is.optional(is.listOf(isMarketTable)),
  other: is.optional(is.only({ curve: isCurve, fixings: is.optional(isFixings) })),
  otherIndex: is.optional(is.madeBy("FloatingIndex", "makeSwap", (value) => value instanceof FloatingIndex)),
});

/** A swap on curves that are passed one by one. Its terms' names of curves are not looked at. */
export const makeSwap = checked(
  (terms: SwapTerms, market: SwapMarket): Swap => {
    const { curve, otherIndex } = market;
    refuseWith(terms, ["termination"], "makeSwap");
    const own = curve.spec.conventions;
    if (terms.conventions.market !== own.market && terms.conventions.currency !== own.currency)
      refuseOtherIndex(curve, terms.conventions);
    if (otherIndex) checkDiscounts(otherIndex.curve, curve.date, own.currency);
    return swaps.makeSwap(terms, { ...market, fixings: market.fixings ?? { current: terms.fixing ?? undefined } });
  },
  { terms: hasSwapTerms, market: hasSwapMarket },
);

/** A swap on a market's curves, for the functions that look into its legs. */
export const swapIn = checked(
  (terms: SwapTerms, market: Market): Swap => {
    refuseWith(terms, ["termination"], "swapIn");
    return swaps.makeSwap(terms, swapMarketIn(market, terms));
  },
  { terms: is.only(SWAP.fields), market: isMarket },
);

export const swapTrade = checked(swaps.swapTrade, { swap: isSwap });
export const swapCashFlows = checked(cashFlowsOf, { swap: isSwap });
export const swapAccrued = checked(swapAccruedInterest, { swap: isSwap });

/** The fixed rate, or the floating leg's spread, at which the swap is worth nothing. */
export const parRate = checked(rates.parRate, { swap: isSwap, which: is.optional(is.oneOf(["fixed", "floating"])) });

const isBump = is.optional(is.oneOf(["all", "curve", "discount"]));

export const swapDv01 = checked(
  (swap: Swap, bump?: Bump): number => changeInValue(swaps.swapTrade(swap), swapMove(swap, bump)),
  { swap: isSwap, bump: isBump },
);
export const swapLegs = checked(legMeasures, { swap: isSwap, bump: isBump });
export const swapLadder = checked(
  (swap: Swap, settings: LadderSettings = {}): LadderRow[] => finish(swapLadderOf(swap, settings)),
  { swap: isSwap, settings: areSettings(LADDER_FIELDS) },
);

/** What a swap paid on each date, from fixings alone. */
export const swapSettlements = checked(
  (terms: SwapTerms, fixings: Fixings, settings?: SettlementSettings): SwapSettlement[] => {
    refuseWith(terms, ["other", "fee", "fixing"], "swapSettlements");
    return swapSettlementsOf(terms, fixings, settings);
  },
  {
    terms: is.only(SWAP.fields),
    fixings: isFixings,
    settings: areSettings<SettlementSettings>({
      until: is.optional(is.day),
      udi: is.optional(isSeriesOf(is.positive)),
    }),
  },
);

/** What an FRA pays once its rate is set, to the centavo. */
export const fraSettlement = checked(fras.fraSettlement, {
  terms: is.only({ ...FRA.fields, type: is.optional(FRA.fields.type) }),
  fixing: is.rate,
});

/** `share` is the first borrower's part of the gain that is left after the bank's `fee`. */
export const comparativeAdvantage = checked(advantage.comparativeAdvantage, {
  borrowers: is.listOf(is.only<Borrower>({ fixed: is.rate, spread: is.spread }), 2),
  fee: is.share,
  share: is.share,
});

/** What it takes to end a swap early, in whole or in part. */
export const unwindSwap = checked(unwindOf, {
  swap: isSwap,
  request: areSettings<UnwindRequest>({
    date: is.optional(is.day),
    share: is.optional(is.share),
    notional: is.optional(is.positive),
    cost: is.optional(is.all(is.notNegative, is.spread)),
  }),
});
