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
import { interestLeg, knownLeg, type TradeLeg } from "./tradeLegs";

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

/** The flows of periods yet to reset, in the currency that they will be paid in. */
function unsetLegs(swap: CrossCurrencySwap, name: CurrencyLeg, spot: number): TradeLeg[] {
  const { discount, index } = swap[name];
  const ownPerOther = name === "home" ? spot : 1 / spot;
  return unsetFlowsOf(swap).map(({ kind, payment, trade }) => ({
    kind: kind === "notional" ? "principal" : index ? "floating" : "fixed",
    trade: (sink) =>
      sink
        .stream(discount)
        .contingent(
          payment,
          (scenario) => (presentValue(trade, scenario) * ownPerOther) / scenario.curve(discount).discount(payment),
        ),
  }));
}

export function crossCurrencyLegs(swap: CrossCurrencySwap, spot: number): TradeLeg[] {
  return CURRENCY_LEGS.flatMap((name) => [
    interestLeg(swap[name]),
    knownLeg("principal", swap[name].discount, exchangedNotionals(swap[name], swap.exchange)),
    ...(swap.unset?.leg === name ? unsetLegs(swap, name, spot) : []),
  ]);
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
