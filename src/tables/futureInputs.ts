import type { Cell } from "../input/cells";
import { choice } from "../input/choices";
import { dateInText, readDate } from "../input/dates";
import { wholeNumber } from "../input/numbers";
import { parseTenor } from "../input/terms";
import { fail, shown } from "../messages";
import { futureExpiry, monthlyExpiries, SWAP_FUTURE, type SwapFuture } from "../products/futures";
import type { Swap } from "../products/swap";
import { iso, type Day } from "../time/day";
import { DAYS_PER_PERIOD, lengthInDays, onDate, periods, swapLength } from "../time/term";
import { swapOf, type SwapCurves } from "./swapInputs";

export const FUTURE_OPTIONS = {
  factor: choice<SwapFuture["factor"]>({ printed: "9 impreso", "8-decimals": "8 text 8decimales" }),
};

const MOST_PERIODS = 390;
export const readContractCount = wholeNumber(1, 120);

/** 26, or `26x1`, or `2Y`. */
export function readPeriods(cell: Cell): number {
  const tenor = typeof cell === "string" ? parseTenor(cell) : undefined;
  return wholeNumber(1, MOST_PERIODS)(tenor ? lengthInDays(swapLength(tenor, periods(1)))! / DAYS_PER_PERIOD : cell);
}

export function isContractMonth(cell: Cell): cell is string {
  return typeof cell === "string" && /^\s*(\d{4}[-/]\d\d?|[a-z]+[-/ ]*\d+)\s*$/i.test(cell);
}

/** Any date in a contract's month, or the month as `2026-09` or `sep-26`. */
export function readContractMonth(value: Cell): Day {
  if (!isContractMonth(value)) return readDate(value);
  return (
    dateInText(/^\s*\d{4}/.test(value) ? `${value}-15` : `15-${value}`) ?? fail("notDate", { value: shown(value) })
  );
}

export function readExpiryOfMonth(cell: Cell): Day {
  return futureExpiry(readContractMonth(cell));
}

/** A date, or a contract's month. */
export function readExpiry(cell: Cell): Day {
  return isContractMonth(cell) ? readExpiryOfMonth(cell) : readDate(cell);
}

export function contractOf(
  count: number,
  coupon = SWAP_FUTURE.coupon,
  factor: SwapFuture["factor"] = "printed",
): SwapFuture {
  return { periods: count, coupon, factor };
}

/** The swap that starts at a future's expiry. */
export function underlyingOf(curves: SwapCurves, expiry: Day, count: number): Swap {
  if (expiry < curves.curve.date) fail("optionExpired", { expiry: iso(expiry), curveDate: iso(curves.curve.date) });
  return swapOf(
    curves,
    { side: "pay", notional: 1, rate: 0, start: onDate(expiry), end: periods(count) },
    { frequency: periods(1) },
  );
}

export function stripOf(
  curves: SwapCurves,
  firstMonth: Day,
  count: number,
  which: "all" | "live" = "all",
): { expiry: Day; underlying: Swap }[] {
  return monthlyExpiries(firstMonth, count)
    .filter((expiry) => which === "all" || expiry >= curves.curve.date)
    .map((expiry) => ({ expiry, underlying: underlyingOf(curves, expiry, 1) }));
}
