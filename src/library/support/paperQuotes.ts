import { is, type Check } from "../../checks/is";
import { isTerm } from "../../checks/time";
import { paperQuote, quoteOf, withParCoupon } from "../../curves/quotes";
import type { CurveSpec, Quote } from "../../market/curve";
import { within } from "../../messages";
import type { Term } from "../../time/term";
import { itemPlace } from "./arguments";

/** A bill, or a bond if it has a coupon, by its yield or by its clean price. */
export type PaperQuote = { readonly term: Term; readonly coupon?: number } & (
  { readonly rate: number } | { readonly price: number }
);

export const isPaperQuote: Check = (value) =>
  is.only<object>({
    term: isTerm,
    coupon: is.optional(is.rate),
    ...("price" in Object(value) ? { price: is.positive } : { rate: is.rate }),
  })(value);

export function paperQuotes(spec: CurveSpec, quotes: readonly PaperQuote[]): Quote[] {
  const quoteFor = (quote: PaperQuote) => {
    if ("price" in quote) return paperQuote(spec, quote.term, quote.coupon, quote.price, true);
    return quote.coupon === undefined
      ? withParCoupon(spec, quoteOf(quote.term, quote.rate))
      : paperQuote(spec, quote.term, quote.coupon, quote.rate, false);
  };
  return quotes.map((quote, i) => within(itemPlace(i), () => quoteFor(quote)));
}
