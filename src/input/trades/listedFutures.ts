import { futurePeriod, priceOfRate } from "../../market/rateFutures";
import { fail, shown } from "../../messages";
import { BOND_FUTURE_FACE, bondFutureExpiry, FX_FUTURE_SIZE, fxFutureExpiry } from "../../products/deliveryFutures";
import { rateFutureSize } from "../../products/rateFuture";
import type { Day } from "../../time/day";
import { LONGEST_ROLL } from "../../time/schedule";
import { months, timesInto } from "../../time/term";
import { filled, readName, type Cell } from "../cells";
import { isFuturePrice, readContractMonth } from "../contractMonths";
import { readDate } from "../dates";
import { readFigure, readPositive, readRate } from "../numbers";
import { readTerm } from "../terms";
import { readForeignPosition, readRowCurvePair } from "./fxForward";
import type { TradeType } from "./row";
import { readHolderSide } from "./sides";

const PRICE_OPTION = { price: readPositive };

/** From 50 up it is a price. Under 1, or with its scale, it is the rate that the price is 100 less. */
function readRateFuturePrice(cell: Cell): number {
  const { value, isScaled } = readFigure(cell);
  if (!isScaled && isFuturePrice(value)) return value;
  return Math.abs(value) < 0.5 && (isScaled || value !== 0)
    ? priceOfRate(value)
    : fail("notFuturePrice", { value: shown(cell) });
}

/** `1M` or `3M`, or a date near the end of the contract's period. */
function readMonths(cell: Cell, month: Day): 1 | 3 {
  const term = readTerm(filled(cell), "months");
  const fits = (count: 1 | 3) =>
    term.unit === "date"
      ? Math.abs(term.date - futurePeriod(month, count).end) <= LONGEST_ROLL
      : timesInto(term, months(count)) === 1;
  return ([1, 3] as const).find(fits) ?? fail("notFutureLength", { value: shown(cell) });
}

const RATE_FUTURE_OPTIONS = { price: readRateFuturePrice };

export const RATE_FUTURE_ROWS: TradeType = {
  options: RATE_FUTURE_OPTIONS,
  read(row) {
    const { price } = row.options(RATE_FUTURE_OPTIONS);
    const curve = row.curve();
    const month = row.read("start", readContractMonth);
    const length = row.read("end", (cell) => readMonths(cell, month));
    row.refuse("discount");
    return {
      type: "ratefuture",
      side: row.read("side", readHolderSide),
      notional: row.notional(rateFutureSize(curve, length)),
      rate: row.needed("price", price),
      month,
      months: length,
      curve: curve.spec.name,
      fixing: row.fixing(),
    };
  },
};

const FX_FUTURE_OPTIONS = { ...PRICE_OPTION, fxrate: readPositive, foreigncurve: readName };

export const FX_FUTURE_ROWS: TradeType = {
  options: FX_FUTURE_OPTIONS,
  read(row) {
    const { fxrate, price = fxrate, foreigncurve = "USD" } = row.options(FX_FUTURE_OPTIONS);
    const curves = readRowCurvePair(row, foreigncurve);
    return {
      type: "fxfuture",
      ...readForeignPosition(row, curves, FX_FUTURE_SIZE),
      rate: row.needed("price", price),
      expiry: fxFutureExpiry(row.read("end", readContractMonth)),
    };
  },
};

const BOND_FUTURE_OPTIONS = { ...PRICE_OPTION, coupon: readRate };

export const BOND_FUTURE_ROWS: TradeType = {
  options: BOND_FUTURE_OPTIONS,
  read(row) {
    const { price, coupon } = row.options(BOND_FUTURE_OPTIONS);
    row.refuse("discount", "fixing");
    return {
      type: "bondfuture",
      side: row.read("side", readHolderSide),
      notional: row.notional(BOND_FUTURE_FACE),
      rate: row.needed("price", price),
      expiry: bondFutureExpiry(row.read("start", readContractMonth)),
      maturity: row.read("end", readDate),
      coupon: row.needed("coupon", coupon),
      curve: row.curve().spec.name,
    };
  },
};
