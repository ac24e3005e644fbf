import { maturityOf } from "../../curves/sources/government";
import { endDate, spotDate } from "../../market/conventions";
import type { Curve, Quote } from "../../market/curve";
import { PermutaError } from "../../messages";
import { exchangeFactors, quoteFactors, type Factor } from "../../risk/factors";
import type { NamedCurve } from "../../risk/marketSet";
import { keyOf } from "../../text/keys";
import type { Day } from "../../time/day";
import { dateAfter, type Term } from "../../time/term";
import { readFilledTerm } from "../terms";
import { findCurve, type BookMarket } from "./market";

/** What a column of a history or a stress table is about. */
export type Heading =
  | { readonly kind: "fx"; readonly factor: Factor; readonly isInverse: boolean }
  | { readonly kind: "rate"; readonly on?: NamedCurve; readonly label: string; readonly term?: Term };

function termIn(text: string): Term | undefined {
  try {
    return readFilledTerm(text);
  } catch (error) {
    if (error instanceof PermutaError) return undefined;
    throw error;
  }
}

/** Bonds and FX swaps have labels that are more than a term. */
const hasLabel = (label: string) => (quote: Quote) =>
  Boolean(quote.coupon ?? quote.fxSwap) && keyOf(quote.label) === keyOf(label);

/** `26x1`, `SOFR 5Y`, `MXN_6M`, `MXN-USD FX 3M` or `USDMXN`, with any unit in brackets after it. */
export function readHeading(market: BookMarket, header: string): Heading | undefined {
  const text = header.replace(/\(.*\)|\[.*\]|\s(bps?|pbs?|%)\s*$/gi, "").trim();
  for (const factor of exchangeFactors(market)) {
    const names = [factor.term, factor.term.slice(3) + factor.term.slice(0, 3)].map(keyOf);
    if (names.includes(keyOf(text))) return { kind: "fx", factor, isInverse: keyOf(text) === names[1] };
  }
  const splits = [0, ...[...text.matchAll(/[\s_:./]+/g)].map(({ index }) => index)];
  for (const at of splits) {
    const on = at ? findCurve(market, text.slice(0, at)) : undefined;
    const label = text.slice(at).replace(/^[\s_:./]+/, "");
    const term = termIn(label);
    const isLabel = (on ? [on] : market.curves).some(({ curve }) => curve.spec.quotes.some(hasLabel(label)));
    if ((on || !at) && (term || isLabel)) return { kind: "rate", on, label, term };
  }
  return undefined;
}

/** Where a term ends, as this curve's own quotes count it, so that 1Y finds 13x1. */
export function endOn({ spec }: Curve, term: Term): Day {
  if (spec.source === "government") return maturityOf(term, spec);
  if (spec.source === "zeros") return dateAfter(spec.date, term);
  return spec.conventions.calendar.roll(
    endDate(spotDate(spec.date, spec.conventions), term, spec.conventions),
    spec.conventions.roll,
  );
}

/** The quote that a heading names on a curve. */
export function quoteFinder(
  on: NamedCurve,
): (heading: Heading & { kind: "rate" }) => (Factor & { kind: "rate" }) | undefined {
  const factors = quoteFactors(on);
  const { quotes } = on.curve.spec;
  const ends = quotes.map(({ term, fxSwap }) => (fxSwap ? NaN : endOn(on.curve, term)));
  return ({ label, term }) => {
    const labelled = quotes.findIndex(hasLabel(label));
    return factors[labelled >= 0 || !term ? labelled : ends.indexOf(endOn(on.curve, term))];
  };
}
