import { byPayment, interestLines, knownLines, periodOf, type CashFlow } from "./cashFlows";
import {
  CURRENCY_LEGS,
  exchangedNotionals,
  otherLeg,
  unsetFlowsOf,
  type CrossCurrencySwap,
  type CurrencyLeg,
} from "./crossCurrency";
import { presentValue } from "./flows";

/** A line's amount is in its leg's currency, and its `trade` in that of `valuedIn`. */
export type CurrencyLine = CashFlow & { readonly valuedIn: CurrencyLeg };

/** At the notionals that the forward exchange rates give. */
function unsetLines(swap: CrossCurrencySwap, name: CurrencyLeg, spot: number): CurrencyLine[] {
  const leg = swap[name];
  const ownPerOther = name === "home" ? spot : 1 / spot;
  return unsetFlowsOf(swap).map(({ kind, period, payment, notionalAtSpot, trade }) => {
    const discountFactor = leg.discount.discount(payment);
    return {
      leg: kind === "notional" ? `${name} notional` : name,
      currency: leg.conventions.currency,
      payment,
      amount: (presentValue(trade) * ownPerOther) / discountFactor,
      discountFactor,
      trade,
      period: kind === "interest" ? { ...periodOf(leg, period), notional: notionalAtSpot * ownPerOther } : undefined,
      valuedIn: otherLeg(name),
    };
  });
}

export function crossCurrencyCashFlows(swap: CrossCurrencySwap, spot: number): CurrencyLine[] {
  return byPayment(
    CURRENCY_LEGS.flatMap((name) => {
      const resets = swap.unset?.leg === name;
      const set = [
        ...interestLines(name, swap[name]).filter(({ period }) => !resets || period!.notional !== 0),
        ...knownLines(`${name} notional`, swap[name], exchangedNotionals(swap[name], swap.exchange)),
      ];
      return [...set.map((line) => ({ ...line, valuedIn: name })), ...(resets ? unsetLines(swap, name, spot) : [])];
    }),
  );
}
