import { is } from "../checks/is";
import type { Market } from "../market/market";
import { inCentavos } from "../math/money";
import { findRoot } from "../math/roots";
import { mapEach, type Work } from "../math/work";
import { fail, shown, within } from "../messages";
import { productOf, resolve, type TradeTerms } from "../products/catalogue";
import { todayIn, type Trade } from "../products/flows";
import { signOf, type HolderSide, type Side } from "../products/product";
import { Ledger } from "../risk/ledger";
import { valuerIn } from "../risk/valuer";
import { limitsOf, type Limits } from "./problem";

/** The terms with the rate, or the exchange rate, at which they are worth nothing. */
export function atPar<Terms extends TradeTerms>(terms: Terms, market: Market): Terms {
  const search = productOf(terms).par ?? fail("notTradedAtPar", { type: terms.type! });
  const valueOf = valuerIn(todayIn(market));
  const valueAt = (rate: number) => valueOf(resolve({ ...terms, rate } as TradeTerms, market));
  const slope = (valueAt(search.guess + search.step) - valueAt(search.guess)) / search.step;
  if (slope === 0) fail("nothingLeft");
  const rate = findRoot((trial) => valueAt(trial) / slope, { ...search, tolerance: 1e-15 }) ?? fail("noParRate");
  return { ...terms, rate };
}

/** As the market quotes it: a rate, a spread, a price or an exchange rate. */
export function parRateOf(terms: TradeTerms, market: Market): number {
  return productOf(terms).parRate?.(terms, market) ?? (atPar(terms, market) as { rate: number }).rate;
}

/** On the side that holds or receives if `sign` is positive, and else on the other. */
function onSide(terms: TradeTerms, sign: number): TradeTerms {
  const sides = terms.side === "buy" || terms.side === "sell" ? ["buy", "sell"] : ["receive", "pay"];
  return { ...terms, side: sides[sign < 0 ? 1 : 0] } as TradeTerms;
}

export interface CandidateLimits {
  /** The largest notional. */
  readonly max?: number;
  readonly lot?: number;
  /** The only side that may be traded. */
  readonly side?: Side | HolderSide;
  /** Half the bid and ask, as a rate. */
  readonly cost?: number;
}

/** A trade that a hedge may do in any size. */
export interface TradeCandidate {
  /** On the side that holds or receives, with a notional of `size`. */
  readonly terms: TradeTerms;
  readonly size: number;
  readonly trade: Trade;
  readonly limits: Limits;
  readonly cost: number;
}

export function candidateOf(
  given: TradeTerms,
  market: Market,
  { max, lot, side, cost = 0 }: CandidateLimits,
): TradeCandidate {
  within("notional", () => is.positive(given.notional));
  if ("fee" in given && given.fee) fail("optionConflict", { option: "fee", other: "candidates" });
  if ("termination" in given && given.termination) fail("optionConflict", { option: "unwind", other: "candidates" });
  if (given.type === "xccy" && typeof given.foreign.notional !== "number") fail("candidateNotionals");
  const terms = onSide(given, 1);
  const trade = resolve(terms, market);
  // A missing fixing or exchange rate must fail here, where the candidate can be named.
  valuerIn(todayIn(market))(trade);
  const contract = productOf(terms).contract?.(terms, market);
  const step = lot || contract;
  if (contract && step! % contract) fail("wholeContracts", { value: shown(step), face: contract });
  return { terms, size: terms.notional as number, trade, limits: limitsOf(max, step, side && signOf(side)), cost };
}

/** The trade to do, for a signed amount of a candidate. */
export function sizedTerms({ terms }: TradeCandidate, amount: number): TradeTerms {
  const notional = inCentavos(Math.abs(amount));
  return onSide(productOf(terms).resized?.(terms, notional) ?? { ...terms, notional }, amount);
}

export function ledgersOf(candidates: readonly TradeCandidate[]): Work<Ledger[]> {
  return mapEach(candidates, ({ trade }) => Ledger.of([trade]));
}
