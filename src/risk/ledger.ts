import type { Curve } from "../market/curve";
import { withParents } from "../market/curveSet";
import { mapQuick, type Work } from "../math/work";
import type { Scenario, Trade } from "../products/flows";
import type { Day } from "../time/day";
import { Account } from "./account";
import { Streams } from "./streams";

export const TRADE_BATCH = 250;

/** All that is paid on one date in one currency. */
export interface DatedTotal {
  readonly payment: Day;
  readonly currency: string;
  known: number;
  projected: number;
  /** In the reporting currency. */
  value: number;
}

/** A book collapsed so that valuing it in a scenario costs the same whatever the number of its linear trades. */
export class Ledger {
  private readonly streams = new Streams((discount, projection) => new Account(discount, projection));
  private readonly accounts = this.streams.all;

  static *of(trades: readonly Trade[]): Work<Ledger> {
    const ledger = new Ledger();
    yield* mapQuick(trades, TRADE_BATCH, (trade) => ledger.add(trade));
    return yield* ledger.close();
  }

  add(trade: Trade): void {
    trade(this.streams);
  }

  /** Once, after the last trade and before any valuation. */
  *close(): Work<Ledger> {
    yield* mapQuick(this.accounts, 1, (account) => account.close());
    return this;
  }

  /** The curves that its flows read, with those that they were built on. */
  get curves(): Curve[] {
    return this.accounts.flatMap(({ discount, projection }) => [discount, projection].flatMap(withParents));
  }

  get currencies(): string[] {
    return this.accounts.map(({ discount }) => discount.spec.conventions.currency);
  }

  /** In the scenario's reporting currency. */
  *value(scenario: Scenario): Work<number> {
    let total = 0;
    for (const account of this.accounts)
      total += (yield* account.value(scenario)) * scenario.fx(account.discount.spec.conventions.currency);
    return total;
  }

  *byDate(scenario: Scenario): Work<Map<string, DatedTotal>> {
    const totals = new Map<string, DatedTotal>();
    for (const account of this.accounts) {
      const discount = scenario.curve(account.discount);
      const { currency } = account.discount.spec.conventions;
      yield* account.eachFlow(scenario, (payment, known, projected) => {
        const key = `${payment} ${currency}`;
        const total = totals.get(key) ?? { payment, currency, known: 0, projected: 0, value: 0 };
        totals.set(key, total);
        total.known += known;
        total.projected += projected;
        total.value += (known + projected) * discount.discount(payment) * scenario.fx(currency);
      });
    }
    return totals;
  }
}
