import { converter } from "../market/exchangeRates";
import type { Market } from "../market/market";
import { sum } from "../math/arrays";
import { productOf, resolve, type TradeTerms } from "./catalogue";
import { currencyOfFlow, listFlows, type ListedFlow } from "./listedFlows";

/** What a trade really paid after one market's date and up to the other's, by the fixings. */
export function flowsPaidBetween(before: Market, after: Market): (terms: TradeTerms) => ListedFlow[] {
  const withHindsight = { ...before, hindsight: after.date };
  return (terms) => {
    const trade = productOf(terms).paidBetween?.(terms, before, after) ?? resolve(terms, withHindsight);
    return listFlows(trade, before.date, after.date);
  };
}

/** Their total in the reporting currency, at the later exchange rates. */
export function paymentsBetween(before: Market, after: Market): (terms: TradeTerms) => number {
  const paidBy = flowsPaidBetween(before, after);
  const worthOf = converter(after);
  return (terms) => sum(paidBy(terms).map((flow) => flow.amount * worthOf(currencyOfFlow(flow))));
}
