import type { Market } from "../market/market";
import { range } from "../math/arrays";
import { mapQuick, type Work } from "../math/work";
import { orRefusal, type PermutaError } from "../messages";
import { productOf, type TradeTerms } from "../products/catalogue";
import type { TradeList } from "../risk/book";
import type { Day } from "../time/day";

/** What a close knows of a trade besides its terms. */
export interface TradeFacts {
  /** The day on which it was agreed. Without one it is held on every date. */
  readonly tradeDate?: Day;
  /** The counterparty's own value for it, from the holder's side and in the reporting currency. */
  readonly mark?: number;
  /** The rate or price at which a future ended. */
  readonly finalLevel?: number;
}

export interface Position extends TradeFacts {
  readonly terms: TradeTerms;
}

export interface PositionList extends TradeList {
  facts(position: number): TradeFacts;
}

export type Standing = "held" | "not yet traded" | "expired";

export function standingOf({ terms, tradeDate }: Position, { date }: Market): Standing {
  if (tradeDate !== undefined && tradeDate > date) return "not yet traded";
  const product = productOf(terms);
  const isExpired = product.expiry ? product.expiry(terms) < date : product.isSettled?.(terms, date);
  return isExpired ? "expired" : "held";
}

const BATCH = 50;

/** A bad trade fails in its own place. */
export function measureEach<Measures>(
  list: PositionList,
  measure: (position: Position) => Measures,
): Work<(Measures | PermutaError)[]> {
  return mapQuick(range(list.count), BATCH, (at) =>
    orRefusal(() => measure({ terms: list.terms(at), ...list.facts(at) })),
  );
}

/** The trades that count on the market's date. A bad one stays, to fail where it is valued. */
export function* heldOn(list: PositionList, market: Market): Work<TradeList> {
  const standings = yield* measureEach(list, (position) => standingOf(position, market));
  const held = range(list.count).filter((at) => standings[at] === "held" || typeof standings[at] === "object");
  return {
    count: held.length,
    terms: (at) => list.terms(held[at]),
    locate: (error, at) => list.locate(error, held[at]),
  };
}
