import { is } from "../checks/is";
import type { VolatilityTerms } from "../models/volatilityTable";
import { CAP, capTrade, optionLeg, type CapTerms } from "./cap";
import { combine } from "./flows";
import type { PerPeriod } from "./perPeriod";
import { curvesIn, PAR_RATE_SEARCH, type Product } from "./product";
import { legsOfSwap, makeSwap, swapTrade, type PlainSwapTerms, type SwapTerms } from "./swap";
import { PLAIN_SWAP_FIELDS } from "./swapProduct";

/** The payer never pays more than `rate`, and keeps a share of any fall below it. The receiver is the other party. */
export interface ParticipatingTerms extends PlainSwapTerms {
  readonly type: "participating";
  /** The share of the notional that is capped. The rest is swapped. */
  readonly participation: number;
  readonly volatility: VolatilityTerms<PerPeriod>;
}

function partsOf({ participation, volatility, ...terms }: ParticipatingTerms): { swap: SwapTerms; cap: CapTerms } {
  const { notional, side, rate } = terms;
  const part = (share: number) =>
    typeof notional === "number" ? share * notional : notional.map((each) => share * each);
  return {
    swap: { ...terms, type: "swap", notional: part(1 - participation) },
    cap: {
      ...terms,
      type: "cap",
      notional: part(participation),
      side: side === "pay" ? "buy" : "sell",
      strike: rate,
      volatility,
    },
  };
}

export const PARTICIPATING: Product<ParticipatingTerms> = {
  fields: {
    ...PLAIN_SWAP_FIELDS,
    type: is.oneOf(["participating"]),
    participation: is.share,
    volatility: CAP.fields.volatility,
  },
  resolve(terms, market) {
    const { swap, cap } = partsOf(terms);
    const curves = curvesIn(market, terms);
    return combine(swapTrade(makeSwap(swap, curves)), capTrade(cap, curves, "participating vol"));
  },
  legs(terms, market) {
    const { swap, cap } = partsOf(terms);
    const curves = curvesIn(market, terms);
    return [...legsOfSwap(makeSwap(swap, curves)), optionLeg(cap, curves)];
  },
  par: { ...PAR_RATE_SEARCH, lower: 0 },
};
