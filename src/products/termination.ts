import { is, type Fields } from "../checks/is";
import { Curve } from "../market/curve";
import { fail } from "../messages";
import { iso, type Day } from "../time/day";
import { combine, knownFlows, NO_FLOWS, presentValue, type Dynamics, type Trade } from "./flows";
import type { TradeLeg } from "./tradeLegs";

/** A swap is ended early, in whole or in part, for one payment. */
export interface Termination {
  readonly date: Day;
  /** Of all that would have been paid after the date. The whole by default. */
  readonly share?: number;
  /** Paid on the date, in the home currency, and received if positive. Once it has been paid it may be left out. */
  readonly amount?: number;
}

export interface TerminableTerms {
  readonly termination?: Termination;
}

/** A swap has no options among its flows. */
const scaledDynamics = (dynamics: Dynamics, scale: number): Dynamics =>
  dynamics.kind === "rates" ? { ...dynamics, gross: scale * dynamics.gross } : dynamics;

/** Periods come one by one, since a run of them could span the date. */
function scaledAfter(date: Day, kept: number, trade: Trade): Trade {
  const scale = (payment: Day) => (payment > date ? kept : 1);
  return (sink) =>
    trade({
      stream(discount, projection) {
        const stream = sink.stream(discount, projection);
        return {
          fixed: (payment, amount) => scale(payment) && stream.fixed(payment, scale(payment) * amount),
          floating: (start, end, payment, amount, isOvernight) =>
            scale(payment) && stream.floating(start, end, payment, scale(payment) * amount, isOvernight),
          compounded: (steps, payment, amount) =>
            scale(payment) && stream.compounded(steps, payment, scale(payment) * amount),
          contingent: (payment, amount, dynamics) =>
            scale(payment) &&
            stream.contingent(
              payment,
              (scenario) => scale(payment) * amount(scenario),
              dynamics && ((scenario) => scaledDynamics(dynamics(scenario), scale(payment))),
            ),
        };
      },
    });
}

/** What is left of a trade, with the payment that ends the rest. */
export function terminated({ date, share = 1, amount }: Termination, discount: Curve, trade: Trade): Trade {
  const isPast = date <= discount.date;
  if (isPast && share === 1) return NO_FLOWS;
  if (!isPast && amount === undefined) fail("unwindNeedsAmount", { date: iso(date) });
  return combine(scaledAfter(date, 1 - share, trade), knownFlows(discount, [{ date, amount: amount ?? 0 }]));
}

/** The same for its legs. Interest accrues in full until the day comes. */
export function terminatedLegs(termination: Termination, discount: Curve, legs: readonly TradeLeg[]): TradeLeg[] {
  const { date, share = 1 } = termination;
  const kept = date <= discount.date ? 1 - share : 1;
  const left = legs.map(({ kind, trade, accrued }) => ({
    kind,
    trade: scaledAfter(date, 1 - share, trade),
    accrued: accrued && { ...accrued, amount: kept * accrued.amount },
  }));
  return [...left, { kind: "other", trade: terminated(termination, discount, NO_FLOWS) }];
}

/** The value of all that a trade pays after a date, as of that date. */
export function valueAfter(date: Day, discount: Curve, trade: Trade): number {
  return (presentValue(trade) - presentValue(scaledAfter(date, 0, trade))) / discount.discount(date);
}

export const TERMINABLE_FIELDS: Fields<TerminableTerms> = {
  termination: is.optional(
    is.only<Termination>({ date: is.day, share: is.optional(is.share), amount: is.optional(is.number) }),
  ),
};
