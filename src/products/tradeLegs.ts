import type { Curve } from "../market/curve";
import { knownFlows, type Payment, type Trade } from "./flows";
import { accruedInterest, interestOf, notionalFlows, type Leg } from "./leg";

/** `other` is a fee, an option's payoff, or the second floating leg of a basis swap. */
export const LEG_KINDS = ["fixed", "floating", "principal", "other"] as const;
export type LegKind = (typeof LEG_KINDS)[number];

/** A part of a trade, as a statement shows it. */
export interface TradeLeg {
  readonly kind: LegKind;
  readonly trade: Trade;
  /** Earned and not yet paid, in the currency of `discount`. */
  readonly accrued?: { readonly discount: Curve; readonly amount: number };
}

export function interestLeg(leg: Leg, kind: LegKind = leg.index ? "floating" : "fixed"): TradeLeg {
  return { kind, trade: interestOf(leg), accrued: { discount: leg.discount, amount: accruedInterest(leg) } };
}

export function knownLeg(kind: LegKind, discount: Curve, flows: readonly Payment[]): TradeLeg {
  return { kind, trade: knownFlows(discount, flows) };
}

export function loanLegs(leg: Leg): TradeLeg[] {
  return [interestLeg(leg), knownLeg("principal", leg.discount, notionalFlows(leg, true))];
}
