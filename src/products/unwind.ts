import { refuseWith } from "../checks/conflicts";
import { clamp, sum } from "../math/arrays";
import { fail, shown } from "../messages";
import type { Day } from "../time/day";
import { notBefore } from "../time/term";
import { accruedInterest, paymentDate, unpaidPeriods } from "./leg";
import { inPeriod } from "./perPeriod";
import { swapTrade, type Swap } from "./swap";
import { valueAfter } from "./termination";

export interface UnwindRequest {
  /** When the amount is paid; the curve's date by default. */
  readonly date?: Day;
  /** The share of the swap to end, or else the part of its notional on that date. The whole by default. */
  readonly share?: number;
  readonly notional?: number;
  /** What the bank charges, as a rate on the notional that is ended. */
  readonly cost?: number;
}

/** Amounts are as of `date`, and received if positive. */
export interface Unwind {
  readonly date: Day;
  readonly share: number;
  readonly notionalEnded: number;
  readonly notionalLeft: number;
  /** Of the flows that are cancelled, with accrued interest. */
  readonly valueEnded: number;
  readonly valueLeft: number;
  /** The part of `valueEnded` that has been earned up to the date. */
  readonly accrued: number;
  readonly cost: number;
  readonly amount: number;
}

/** What it takes to cancel a share of all that a swap pays after a date. */
export function unwindOf(swap: Swap, request: UnwindRequest = {}): Unwind {
  const { fixed, floating } = swap;
  const { discount } = fixed;
  const date = notBefore(discount.date, request.date ?? discount.date);

  const cancelled = unpaidPeriods(fixed).filter((period) => paymentDate(fixed, period) > date);
  const current = cancelled.find((period) => fixed.schedule[period + 1] > date) ?? cancelled[0] ?? fail("nothingLeft");
  const outstanding = inPeriod(fixed.notional, current);
  if (request.notional !== undefined) refuseWith({ unwindshare: request.share }, ["unwindshare"], "unwindnotional");
  const share = request.notional === undefined ? (request.share ?? 1) : request.notional / outstanding;
  if (!(share <= 1)) fail("unwindAboveNotional", { value: shown(request.notional), notional: shown(outstanding) });

  const value = valueAfter(date, discount, swapTrade(swap));
  // The charge is on the time that is left, and not on the days already accrued.
  const yearsLeft = (period: number) => {
    const end = fixed.schedule[period + 1];
    return fixed.dayCount.fraction(clamp(date, fixed.schedule[period], end), end);
  };
  const perUnit = sum(
    cancelled.map(
      (period) => inPeriod(fixed.notional, period) * yearsLeft(period) * discount.discount(paymentDate(fixed, period)),
    ),
  );
  const cost = (share * (request.cost ?? 0) * perUnit) / discount.discount(date);
  return {
    date,
    share,
    notionalEnded: share * outstanding,
    notionalLeft: (1 - share) * outstanding,
    valueEnded: share * value,
    valueLeft: (1 - share) * value,
    accrued: share * (accruedInterest(fixed, date) + accruedInterest(floating, date)),
    cost,
    amount: share * value - cost,
  };
}
