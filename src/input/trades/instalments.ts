import type { Header } from "../columns/header";
import { roleOf } from "../columns/roles";

/** One row of an amortization table, as it was written. */
export interface Instalment {
  readonly row: number;
  readonly repayment?: number;
  readonly balance?: number;
}

/** Whether a row's balance is the one before its repayment, or after. */
export type Timing = "before" | "after";

/** Each figure is rounded: to cents, or to the last digit of a table in thousands. */
export const isNear = (a: number, b: number, scale: number) => Math.abs(a - b) <= Math.max(0.02, 2e-4 * scale);

/** The first row whose balance does not follow from its neighbour's. */
export function firstBreak(loan: readonly Instalment[], timing: Timing): Instalment | undefined {
  const scale = Math.abs(loan[0].balance ?? 0);
  return loan.find(({ balance, repayment = 0 }, at) => {
    const last = loan[at - 1];
    if (!last || balance === undefined || last.balance === undefined) return false;
    return !isNear(last.balance - (timing === "after" ? repayment : (last.repayment ?? 0)), balance, scale);
  });
}

/** Level repayments fit both ways, and then the last balance tells: 0 after the last payment, or all of it before. */
export function likelyTiming(loans: readonly (readonly Instalment[])[], hasRepayments: boolean): Timing | undefined {
  const fitting = (["after", "before"] as const).filter(
    (timing) => !hasRepayments || !loans.some((loan) => firstBreak(loan, timing)),
  );
  if (fitting.length === 1) return fitting[0];
  const endsAt = (expected: (last: Instalment) => number | undefined) =>
    loans.every((loan) =>
      isNear(loan[loan.length - 1].balance ?? NaN, expected(loan[loan.length - 1]) ?? NaN, loan[0].balance ?? 0),
    );
  return endsAt(() => 0) ? "after" : endsAt(({ repayment }) => repayment) ? "before" : undefined;
}

export function timingInHeader(header: Header): Timing | undefined {
  return roleOf(header, true) === "opening" ? "before" : header.concepts.has("final") ? "after" : undefined;
}

/** Some systems write what is paid as a negative amount. */
export const repaymentSign = (repayments: readonly (number | undefined)[]): number =>
  repayments.some((amount) => amount! > 0) ? 1 : -1;
