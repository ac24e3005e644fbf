import type { Curve } from "../market/curve";
import { converter } from "../market/exchangeRates";
import type { Market } from "../market/market";
import { sum } from "../math/arrays";
import type { Day } from "../time/day";
import { productOf, resolve, type TradeTerms } from "./catalogue";
import { Tally, TODAY, type Scenario } from "./flows";

/** Adds up the flows paid after the curves' date and up to `until`, and works out no others. */
class PaidTally extends Tally {
  constructor(
    discount: Curve,
    projection: Curve,
    private readonly until: Day,
  ) {
    super(discount, projection, TODAY);
  }

  private isPaid(payment: Day): boolean {
    return payment > this.discount.date && payment <= this.until;
  }

  override fixed(payment: Day, amount: number): void {
    if (this.isPaid(payment)) super.fixed(payment, amount);
  }

  override contingent(payment: Day, amount: (scenario: Scenario) => number): void {
    if (this.isPaid(payment)) super.contingent(payment, amount);
  }

  /** Periods that no fixing has reached are paid later. */
  run(): void {}
}

/**
 * What a trade really paid after one market's date and up to the other's, by the fixings.
 * It is in the reporting currency, at the later exchange rates.
 */
export function paymentsBetween(before: Market, after: Market): (terms: TradeTerms) => number {
  const withHindsight = { ...before, hindsight: after.date };
  const worthOf = converter(after);
  return (terms) => {
    const trade = productOf(terms).paidBetween?.(terms, before, after) ?? resolve(terms, withHindsight);
    const streams: { tally: Tally; currency: string }[] = [];
    trade({
      stream(discount, projection = discount) {
        const tally = new PaidTally(discount, projection, after.date);
        streams.push({ tally, currency: discount.spec.conventions.currency });
        return tally;
      },
    });
    return sum(streams.map(({ tally, currency }) => tally.amount * worthOf(currency)));
  };
}
