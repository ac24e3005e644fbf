import { quoteOfFuture } from "../../curves/futureQuotes";
import type { Curve } from "../../market/curve";
import type { Market } from "../../market/market";
import { futurePeriod } from "../../market/rateFutures";
import { PermutaError } from "../../messages";
import { exchangeFactorNamed, quoteAt, type Factor } from "../../risk/factors";
import type { Term } from "../../time/term";
import { contractIn } from "../contractMonths";
import { quoteLabelOf } from "../curves/tickers";
import { readFilledTerm } from "../terms";
import { findCurve } from "./market";

/** What a column of a history or a stress table is about. */
export type Heading =
  | { readonly kind: "fx"; readonly factor: Factor; readonly isInverse: boolean }
  | { readonly kind: "rate"; readonly on?: Curve; readonly label: string; readonly term?: Term };

function termIn(text: string): Term | undefined {
  try {
    return readFilledTerm(text);
  } catch (error) {
    if (error instanceof PermutaError) return undefined;
    throw error;
  }
}

/** `26x1`, `SOFR 5Y`, `MXN_6M`, `MXN-USD FX 3M` or `USDMXN`, with any unit in brackets after it. */
export function readHeading(market: Market, header: string): Heading | undefined {
  const text = header.replace(/\(.*\)|\[.*\]|\s(bps?|pbs?|%)\s*$/gi, "").trim();
  const pair = exchangeFactorNamed(market, text);
  if (pair) return { kind: "fx", ...pair };
  const contract = contractIn(text);
  const ofContract = contract && findCurve(market, contract.market);
  if (ofContract) {
    const { label } = quoteOfFuture(contract.market, futurePeriod(contract.month(market.date), contract.months), 0);
    return quoteAt(ofContract, { label }) && { kind: "rate", on: ofContract, label };
  }
  const ticker = quoteLabelOf(text);
  const ofTicker = ticker?.market && findCurve(market, ticker.market);
  if (ofTicker) return { kind: "rate", on: ofTicker, label: ticker.term, term: termIn(ticker.term) };
  const splits = [0, ...[...text.matchAll(/[\s_:./]+/g)].map(({ index }) => index)];
  for (const at of splits) {
    const on = at ? findCurve(market, text.slice(0, at)) : undefined;
    const label = text.slice(at).replace(/^[\s_:./]+/, "");
    const term = termIn(label);
    const isQuote = (curve: Curve) => quoteAt(curve, { label }) !== undefined;
    if ((on || !at) && (term || (on ? [on] : market.curves).some(isQuote))) return { kind: "rate", on, label, term };
  }
  return undefined;
}
