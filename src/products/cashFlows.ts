import type { Day } from "../time/day";
import { evaluate, knownFlows, type Payment, type Trade } from "./flows";
import { emitInterest, paymentDate, unpaidPeriods, type Leg } from "./leg";
import { inPeriod } from "./perPeriod";
import type { Swap } from "./swap";

/** One line of a cash-flow table. Its `trade` is that line's flows alone, so the lines add up to the product. */
export interface CashFlow {
  readonly leg: string;
  readonly currency: string;
  readonly payment: Day;
  readonly amount: number;
  readonly discountFactor: number;
  readonly trade: Trade;
  /** Absent for a notional or a fee. */
  readonly period?: {
    readonly start: Day;
    readonly end: Day;
    readonly notional: number;
    /** With its spread. */
    readonly rate: number;
  };
}

function line(name: string, { discount }: Leg, payment: Day, trade: Trade, period?: CashFlow["period"]): CashFlow {
  const { currency } = discount.spec.conventions;
  return {
    leg: name,
    currency,
    payment,
    amount: evaluate(trade).amount,
    discountFactor: discount.discount(payment),
    trade,
    period,
  };
}

export function periodOf(leg: Leg, period: number): NonNullable<CashFlow["period"]> {
  const start = leg.schedule[period];
  const end = leg.schedule[period + 1];
  const rate = inPeriod(leg.rate, period) + (leg.index?.rate(start, end) ?? 0);
  return { start, end, notional: inPeriod(leg.notional, period), rate };
}

export function interestLines(name: string, leg: Leg): CashFlow[] {
  return unpaidPeriods(leg).map((period) => {
    const trade: Trade = (sink) => emitInterest(leg, sink, period, period + 1);
    return line(name, leg, paymentDate(leg, period), trade, periodOf(leg, period));
  });
}

export function knownLines(name: string, leg: Leg, flows: readonly Payment[]): CashFlow[] {
  return flows
    .filter(({ date }) => date > leg.discount.date)
    .map((flow) => line(name, leg, flow.date, knownFlows(leg.discount, [flow])));
}

export function byPayment<Line extends CashFlow>(lines: readonly Line[]): Line[] {
  return [...lines].sort((a, b) => a.payment - b.payment);
}

export function cashFlowsOf({ fixed, floating, fee }: Swap): CashFlow[] {
  return byPayment([
    ...knownLines("fee", fixed, fee ? [fee] : []),
    ...interestLines(fixed.index ? "other" : "fixed", fixed),
    ...interestLines("floating", floating),
  ]);
}
