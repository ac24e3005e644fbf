import { fail, percent } from "../messages";

/** What one borrower would pay on its own. */
export interface Borrower {
  readonly fixed: number;
  /** Over the floating index. */
  readonly spread: number;
}

export interface Advantage {
  /** The gap in fixed rates less the gap in floating spreads. */
  readonly gain: number;
  /** Which of the two borrows at a fixed rate and swaps to floating. */
  readonly borrowsFixed: 0 | 1;
  readonly gains: readonly [number, number];
  /** Against the index flat: what that borrower receives, and what the other pays. The bank keeps the gap. */
  readonly received: number;
  readonly paid: number;
  /** After the swap: that borrower's spread over the index, and the other's fixed rate. */
  readonly netSpread: number;
  readonly netFixed: number;
}

/** `share` is the first borrower's part of the gain that is left after the bank's `fee`. */
export function comparativeAdvantage(borrowers: readonly [Borrower, Borrower], fee: number, share: number): Advantage {
  const [first, second] = borrowers;
  const gap = second.fixed - first.fixed - (second.spread - first.spread);
  const gain = Math.abs(gap);
  if (fee > gain + 1e-12) fail("feeAboveGain", { fee: percent(fee), gain: percent(gain) });
  const borrowsFixed = gap >= 0 ? 0 : 1;
  const gains = [(gain - fee) * share, (gain - fee) * (1 - share)] as const;
  const own = borrowers[borrowsFixed];
  const other = borrowers[1 - borrowsFixed];
  const netSpread = own.spread - gains[borrowsFixed];
  const netFixed = other.fixed - gains[1 - borrowsFixed];
  return {
    gain,
    borrowsFixed,
    gains,
    received: own.fixed - netSpread,
    paid: netFixed - other.spread,
    netSpread,
    netFixed,
  };
}
