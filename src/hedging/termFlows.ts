import { within } from "../messages";
import type { Payment } from "../products/flows";
import type { Day } from "../time/day";
import { dateAfter, notBefore, type Term } from "../time/term";

/** An amount that is due at a term or on a date. */
export interface TermFlow {
  readonly term: Term;
  readonly amount: number;
}

/** Flows, with the name of each in an error. */
export interface FlowList {
  readonly flows: readonly TermFlow[];
  placeOf(position: number): string | number;
}

export function paymentsOf({ flows, placeOf }: FlowList, today: Day): Payment[] {
  return flows.map(({ term, amount }, i) => ({
    date: within(placeOf(i), () => notBefore(today, dateAfter(today, term))),
    amount,
  }));
}
