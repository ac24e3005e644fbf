import { sum } from "../../math/arrays";
import { fail, within } from "../../messages";
import type { Day } from "../../time/day";
import { LONGEST_ROLL } from "../../time/schedule";
import { firstBreak, isNear, likelyTiming, type Timing } from "./instalments";
import type { LoanTable } from "./scheduleTable";

/** A table's balances: the one before its first row, and the one after each. */
export interface Balances {
  readonly opening: number;
  readonly after: readonly number[];
}

function fromRepayments({ rows, rounding }: LoanTable, notional: number): Balances {
  const repayments = rows.map(({ repayment = 0 }) => repayment);
  const total = sum(repayments);
  const leavesLastBlank = repayments[repayments.length - 1] === 0 && total < notional;
  const isRounded = Math.abs(total - notional) <= rounding * rows.length && isNear(total, notional, notional);
  const opening = leavesLastBlank || isRounded ? notional : total;
  let balance = opening;
  return { opening, after: repayments.map((repayment) => (balance -= repayment)) };
}

/** With no repayments to tell by, balances that start at the notional and never reach 0 are those of each period. */
function timingOf({ rows, hasRepayments, timing }: LoanTable, notional: number, start: Day): Timing {
  const isOfPeriods =
    (Number.isNaN(notional) || isNear(rows[0].balance!, notional, notional)) && rows[0].date > start + LONGEST_ROLL;
  return timing ?? likelyTiming([rows], hasRepayments) ?? (isOfPeriods ? "before" : "after");
}

function fromBalances(loan: LoanTable, notional: number, start: Day): Balances {
  const { rows, hasRepayments } = loan;
  const timing = timingOf(loan, notional, start);
  const balances = rows.map(({ balance }) => balance!);

  const broken = hasRepayments ? firstBreak(rows, timing) : undefined;
  if (broken) within(broken.row, () => fail("balanceBreaks"));
  if (timing === "before") return { opening: balances[0], after: [...balances.slice(1), 0] };
  return { opening: hasRepayments ? balances[0] + rows[0].repayment! : notional, after: balances };
}

/** `notional` is NaN where it is not known. */
export function balancesOf(loan: LoanTable, notional: number, start: Day): Balances {
  const balances = loan.hasBalances ? fromBalances(loan, notional, start) : fromRepayments(loan, notional);
  const overpaid = balances.after.findIndex((balance) => balance < 0 && !isNear(balance, 0, balances.opening));
  if (overpaid >= 0) within(loan.rows[overpaid].row, () => fail("balanceNegative"));
  return { ...balances, after: balances.after.map((balance) => Math.max(balance, 0)) };
}

/** No loan draws or repays all but this share of itself at once, so such a table is in other units. */
const WIDEST_RATIO = 100;

/** Whether a trade's notional is what the table starts with, or one of its later balances. */
export function isTableOf({ opening, after }: Balances, notional: number, { rounding, rows }: LoanTable): boolean {
  const peak = after.reduce((most, balance) => Math.max(most, balance), 0);
  if (peak > 0 && (peak > notional * WIDEST_RATIO || peak < notional / WIDEST_RATIO)) return false;
  return [opening, ...after].some(
    (balance) => Math.abs(balance - notional) <= rounding * rows.length && isNear(balance, notional, notional),
  );
}
