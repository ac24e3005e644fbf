import { is } from "../../checks/is";
import { fail } from "../../messages";
import { cdsMaturity } from "../../products/cdsLegs";
import { iso } from "../../time/day";
import { LONGEST_ROLL } from "../../time/schedule";
import { dateAfter } from "../../time/term";
import { filled, readName, type Cell } from "../cells";
import { notNegativeSpread, readRecovery } from "../market/priceTables";
import { readSpread } from "../rateColumn";
import type { TradeType } from "./row";
import { readHolderSide } from "./sides";

const readCreditSpread = (cell: Cell): number => notNegativeSpread(readSpread(cell));

/** A larger coupon is one in basis points, among rates in percent. */
function checkCoupon(coupon: number): number {
  is.between(0, 0.2)(coupon);
  return coupon;
}

const ROW_OPTIONS = { marketspread: readCreditSpread, underlying: readName, recovery: readRecovery };

export const CDS_ROWS: TradeType = {
  options: ROW_OPTIONS,
  read(row) {
    const { marketspread: marketSpread, underlying, recovery } = row.options(ROW_OPTIONS);
    const { date, spec } = row.curve();
    const start = row.has("start") ? row.start() : undefined;
    if (start && dateAfter(date, start) > date + LONGEST_ROLL)
      row.read("start", () => fail("forwardCds", { date: iso(dateAfter(date, start)) }));
    row.refuse("fixing");
    const coupon = row.fixedRate();
    return {
      type: "cds",
      ...{ marketSpread, underlying, recovery },
      curve: spec.name,
      discount: row.discountName(),
      side: row.read("side", (cell) => readHolderSide(String(filled(cell)).replace(/\s+(de\s+)?protec\S*$/i, ""))),
      notional: row.notional(),
      rate: row.read("rate", () => checkCoupon(coupon)),
      maturity: cdsMaturity(start?.unit === "date" ? start.date : date, row.end()),
    };
  },
};
