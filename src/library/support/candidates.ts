import { is } from "../../checks/is";
import { candidateOf, type CandidateLimits, type TradeCandidate } from "../../hedging/candidates";
import { checkCandidateCount } from "../../hedging/problem";
import type { Market } from "../../market/market";
import { within } from "../../messages";
import { isTradeTerms, type TradeTerms } from "../../products/catalogue";
import { itemPlace } from "./arguments";

/** A trade that a hedge may do in any size. `atPar` gives its terms the market's rate. */
export interface HedgeCandidate extends CandidateLimits {
  readonly terms: TradeTerms;
}

export const areCandidates = is.listOf(
  is.only<HedgeCandidate>({
    terms: isTradeTerms,
    max: is.optional(is.notNegative),
    lot: is.optional(is.notNegative),
    side: is.optional(is.oneOf(["pay", "receive", "buy", "sell"])),
    cost: is.optional(is.share),
  }),
  1,
);

export function candidatesIn(market: Market, candidates: readonly HedgeCandidate[]): TradeCandidate[] {
  return within("candidates", () => {
    checkCandidateCount(candidates.length);
    return candidates.map(({ terms, ...limits }, i) => within(itemPlace(i), () => candidateOf(terms, market, limits)));
  });
}
