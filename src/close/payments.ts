import type { Market } from "../market/market";
import { remember } from "../math/remember";
import { resolveLegs } from "../products/catalogue";
import { TODAY, type Scenario } from "../products/flows";
import { currencyOfFlow, listFlows } from "../products/listedFlows";
import { LEG_KINDS, type LegKind } from "../products/tradeLegs";
import type { Day } from "../time/day";
import { standingOf, type Position } from "./positions";

/** What one trade pays on one date, in one currency. Amounts received are positive. */
export interface TradePayment extends Readonly<Record<LegKind, number>> {
  readonly payment: Day;
  readonly currency: string;
  readonly net: number;
  /** No rate that is still to be published can change it. */
  readonly isSet: boolean;
}

const HALF_CENTAVO = 0.005;

/** A move of every zero rate, price and volatility, which changes any amount that is not set. */
const PROBE: Scenario = { ...TODAY, curve: (base) => base.withZeroShift(() => 0.01), level: (_, today) => 1.1 * today };

/** After the market's date and up to `until`, in order of date. A future's daily margin is not among them. */
export function paymentsOf(position: Position, market: Market, until: Day): TradePayment[] {
  if (standingOf(position, market) !== "held") return [];
  const rows = new Map<string, { -readonly [Key in keyof TradePayment]: TradePayment[Key] }>();
  for (const { kind, trade } of resolveLegs(position.terms, market)) {
    for (const flow of listFlows(trade, market.date, until)) {
      const { payment, amount } = flow;
      if (amount === 0) continue;
      const currency = currencyOfFlow(flow);
      const empty = () => ({ payment, currency, fixed: 0, floating: 0, principal: 0, other: 0, net: 0, isSet: true });
      const row = remember(rows, `${payment} ${currency}`, empty);
      row[kind] += amount;
      row.net += amount;
      row.isSet &&= flow.isUnmovedBy(PROBE);
    }
  }
  const isPaid = (row: TradePayment) => LEG_KINDS.some((kind) => Math.abs(row[kind]) >= HALF_CENTAVO);
  return [...rows.values()].filter(isPaid).sort((a, b) => a.payment - b.payment);
}
