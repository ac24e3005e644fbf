import { quoteOfFuture } from "../../curves/futureQuotes";
import type { Curve } from "../../market/curve";
import type { Market } from "../../market/market";
import type { FactorGroup, OwnFactor } from "../../market/ownFactors";
import { futurePeriod } from "../../market/rateFutures";
import { PermutaError } from "../../messages";
import { exchangeFactorNamed, quoteAt, type Factor } from "../../risk/factors";
import { keyOf } from "../../text/keys";
import type { Term } from "../../time/term";
import { lookup } from "../choices";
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

export const withoutUnit = (header: string) => header.replace(/\(.*\)|\[.*\]|\s(bps?|pbs?|%)\s*$/gi, "").trim();

/** `26x1`, `SOFR 5Y`, `MXN_6M`, `MXN-USD FX 3M` or `USDMXN`, with any unit in brackets after it. */
export function readHeading(market: Market, header: string): Heading | undefined {
  const text = withoutUnit(header);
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

export const FACTOR_GROUP_NAMES: Readonly<Record<FactorGroup, string>> = {
  vol: "vols volatility volatilidad vega",
  price: "prices precio precios",
  credit: "credito creditspread spreaddecredito",
};
const findGroup = lookup(FACTOR_GROUP_NAMES);

/** The name of the volatility, price or credit spread that a column is for, or that of their whole group. */
export function ownHeading(
  own: readonly OwnFactor[],
  header: string,
): { name: string; group: FactorGroup } | undefined {
  const text = withoutUnit(header);
  const named = own.find(({ name }) => name !== undefined && keyOf(name) === keyOf(text));
  const group = named?.group ?? findGroup(text);
  return group && { name: named?.name ?? group, group };
}
