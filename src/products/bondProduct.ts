import { is, type Check, type Fields } from "../checks/is";
import { SCHEDULE_FIELDS } from "../checks/time";
import type { Market } from "../market/market";
import { fail } from "../messages";
import { iso, type Day } from "../time/day";
import { LONGEST_ROLL } from "../time/schedule";
import { makeBond } from "./bond";
import { BONO_M, redemptionDate, type CouponRule, type OddTerms } from "./couponDates";
import { knownFlows, type Trade } from "./flows";
import {
  CURVE_NAME_FIELDS,
  curvesIn,
  isHolderSide,
  signOf,
  type CurveNames,
  type HolderSide,
  type Product,
} from "./product";

export interface ZeroTerms extends CurveNames {
  readonly type: "zero";
  readonly side: HolderSide;
  /** The face value. */
  readonly notional: number;
  readonly maturity: Day;
}

export interface BondTerms extends Omit<ZeroTerms, "type"> {
  readonly type: "bond";
  readonly coupon: number;
  /** The holder is paid the coupons after this date. */
  readonly start?: Day;
  /** Per 100 of face value; 100 by default. */
  readonly redemption?: number;
  /** A Bono M's by default. */
  readonly rule?: CouponRule;
}

function resolveBond(terms: BondTerms, market: Market): Trade {
  const { side, notional, coupon, start = market.date, maturity, redemption = 100, rule = BONO_M } = terms;
  const { discount } = curvesIn(market, terms);
  const heldFrom = Math.max(start, rule.issue ?? start, market.date);
  if (heldFrom > market.date && heldFrom >= maturity)
    fail("endNotAfterStart", { start: iso(start), end: iso(maturity) });
  const redemptionDay = redemptionDate(maturity, rule);
  // A coupon that is due on a holiday is still owed on the days up to its payment.
  const isPaidLate = "perYear" in rule && rule.roll !== undefined && heldFrom === market.date;
  const settlement = isPaidLate ? Math.max(heldFrom - LONGEST_ROLL - 1, rule.issue ?? 0) : heldFrom;
  const flows = redemptionDay > heldFrom ? makeBond({ settlement, maturity, coupon, redemption, rule }).flows : [];
  const face = signOf(side) * notional;
  return knownFlows(
    discount,
    flows.map(({ date, amount }) => ({ date, amount: (amount * face) / 100 })),
  );
}

const ODD_FIELDS: Fields<OddTerms> = {
  issue: is.optional(is.day),
  first: is.optional(is.day),
  roll: is.optional(SCHEDULE_FIELDS.roll),
  calendar: is.optional(SCHEDULE_FIELDS.calendar),
};
const isDayRule = is.only({ ...ODD_FIELDS, days: is.whole(1, 3660) });
const isExcelRule = is.only({ ...ODD_FIELDS, perYear: is.oneOf([1, 2, 4]), basis: is.whole(0, 4) });

export const isCouponRule: Check = (value) => ("days" in Object(value) ? isDayRule : isExcelRule)(value);

export const ZERO: Product<ZeroTerms> = {
  fields: {
    ...CURVE_NAME_FIELDS,
    type: is.oneOf(["zero"]),
    side: isHolderSide,
    notional: is.notNegative,
    maturity: is.day,
  },
  resolve: (terms, market) =>
    knownFlows(curvesIn(market, terms).discount, [
      { date: terms.maturity, amount: signOf(terms.side) * terms.notional },
    ]),
};

export const BOND: Product<BondTerms> = {
  fields: {
    ...ZERO.fields,
    type: is.oneOf(["bond"]),
    coupon: is.all(is.notNegative, is.rate),
    start: is.optional(is.day),
    redemption: is.optional(is.positive),
    rule: is.optional(isCouponRule),
  },
  resolve: resolveBond,
};
