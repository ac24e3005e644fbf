import {
  futureExpiry,
  MOST_FUTURE_PERIODS,
  SWAP_FUTURE,
  TIIE_FUTURE_FACE,
  type SwapFuture,
} from "../../products/futureContracts";
import type { Day } from "../../time/day";
import { DAYS_PER_PERIOD, lengthInDays, periods, swapLength } from "../../time/term";
import type { Cell } from "../cells";
import { choice } from "../choices";
import { isContractMonth, readContractMonth } from "../contractMonths";
import { readDate } from "../dates";
import { readRate, wholeNumber } from "../numbers";
import { parseTenor } from "../terms";
import { NO_OPTIONS, type TradeRow, type TradeType } from "./row";
import { readPaperSide } from "./sides";

export const FUTURE_OPTIONS = {
  factor: choice<SwapFuture["factor"]>({ printed: "9 impreso", "8-decimals": "8 text 8decimales" }),
};

export const readContractCount = wholeNumber(1, 120);

/** 26, or `26x1`, or `2Y`. */
export function readPeriods(cell: Cell): number {
  const tenor = typeof cell === "string" ? parseTenor(cell) : undefined;
  return wholeNumber(
    1,
    MOST_FUTURE_PERIODS,
  )(tenor ? lengthInDays(swapLength(tenor, periods(1)))! / DAYS_PER_PERIOD : cell);
}

export function readExpiryOfMonth(cell: Cell): Day {
  return futureExpiry(readContractMonth(cell));
}

/** A date, or a contract's month. */
export function readExpiry(cell: Cell): Day {
  return isContractMonth(cell) ? readExpiryOfMonth(cell) : readDate(cell);
}

function readPosition(row: TradeRow, face: number) {
  return {
    ...row.links(row.curve()),
    side: row.read("side", readPaperSide),
    notional: row.notional(face),
    rate: row.fixedRate(),
  };
}

const ROW_OPTIONS = { ...FUTURE_OPTIONS, coupon: readRate };

export const FUTURE_ROWS: TradeType = {
  options: ROW_OPTIONS,
  read(row) {
    const { coupon, factor } = row.options(ROW_OPTIONS);
    return {
      type: "future",
      periods: row.read("end", readPeriods),
      expiry: row.read("start", readExpiry),
      ...readPosition(row, SWAP_FUTURE.face),
      coupon,
      factor,
    };
  },
};

export const STRIP_ROWS: TradeType = {
  options: NO_OPTIONS,
  read(row) {
    row.options(NO_OPTIONS);
    return {
      type: "strip",
      ...readPosition(row, TIIE_FUTURE_FACE),
      firstMonth: row.read("start", readContractMonth),
      count: row.read("end", readPeriods),
    };
  },
};
