import type { Curve } from "../market/curve";
import type { Day } from "../time/day";
import { MAX_PERIODS } from "../time/schedule";
import type { FloatingIndex } from "./floatingIndex";
import type { FlowStream, Trade } from "./flows";
import { gridOf, type PeriodGrid } from "./periodGrid";

export interface PlainSwap {
  /** The notional of each leg, negative if it is paid. */
  readonly fixed: number;
  readonly floating: number;
  readonly rate: number;
  readonly spread: number;
  /** Both unrolled. */
  readonly start: Day;
  readonly end: Day;
}

function emitPeriod(
  swap: PlainSwap,
  grid: PeriodGrid,
  index: FloatingIndex,
  start: Day,
  end: Day,
  stream: FlowStream,
): void {
  const payment = grid.payment(end);
  if (payment <= index.curve.date) return;
  const weight = swap.floating * index.conventions.floatDayCount.fraction(start, end);
  stream.fixed(payment, swap.fixed * swap.rate * grid.accrual(start, end) + weight * swap.spread);
  index.emit(start, end, payment, weight, stream);
}

/** A payment lag keeps an ended period unpaid for no longer than this. */
const daysUnpaid = (index: FloatingIndex) =>
  (index.conventions.paymentLag + 2) * (index.conventions.calendar.longestClosure + 1);

/**
 * The flows of `swapTrade`, for a swap with one notional and rate, at a cost that does not grow with its length.
 * Undefined if its conventions have no grid.
 */
export function plainSwapTrade(swap: PlainSwap, discount: Curve, index: FloatingIndex): Trade | undefined {
  const { conventions } = index;
  const grid = gridOf(conventions);
  if (!grid || (swap.spread !== 0 && conventions.floatDayCount !== conventions.fixedDayCount)) return undefined;
  const { step } = grid;
  const last = grid.rolled(swap.end);
  if (last <= grid.rolled(swap.start) || swap.end - swap.start > (MAX_PERIODS - 1) * step) return undefined;
  // Whole periods end by `tail`. Those before `future` have started, or need a fixing.
  let tail = swap.start + (Math.floor((swap.end - swap.start) / step) + 1) * step;
  while (grid.rolled(tail) > last) tail -= step;
  const first = swap.start + Math.max(0, Math.floor((discount.date - daysUnpaid(index) - swap.start) / step)) * step;
  let future = first;
  while (future < tail && (future < discount.date || grid.rolled(future) <= index.lastFixedStart)) future += step;
  return (sink) => {
    const stream = sink.stream(discount, index.curve);
    const oneByOne = stream.run ? Math.min(future, tail) : tail;
    for (let day = first; day < oneByOne; day += step)
      emitPeriod(swap, grid, index, grid.rolled(day), grid.rolled(day + step), stream);
    if (future < tail)
      stream.run?.(grid, future, tail, swap.fixed * swap.rate + swap.floating * swap.spread, swap.floating);
    if (grid.rolled(tail) < last) emitPeriod(swap, grid, index, grid.rolled(tail), last, stream);
  };
}
