import { is, type Check, type Fields } from "../checks/is";
import { SCHEDULE_FIELDS } from "../checks/time";
import type { Market } from "../market/market";
import { sum } from "../math/arrays";
import { fail } from "../messages";
import { iso, type Day } from "../time/day";
import { LONGEST_ROLL } from "../time/schedule";
import { makeBond } from "./bond";
import { BONO_M, redemptionDate, type CouponRule, type OddTerms } from "./couponDates";
import { knownFlows, type Payment } from "./flows";
import {
  CURVE_NAME_FIELDS,
  curvesIn,
  isHolderSide,
  signOf,
  type CurveNames,
  type HolderSide,
  type Product,
} from "./product";
import { knownLeg, type TradeLeg } from "./tradeLegs";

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

/** What the holder has yet to be paid. The last flow holds the principal. */
function unpaidFlows(terms: BondTerms, market: Market): Payment[] {
  const { side, notional, coupon, start = market.date, maturity, redemption = 100, rule = BONO_M } = terms;
  const heldFrom = Math.max(start, rule.issue ?? start, market.date);
  if (heldFrom > market.date && heldFrom >= maturity)
    fail("endNotAfterStart", { start: iso(start), end: iso(maturity) });
  const redemptionDay = redemptionDate(maturity, rule);
  // A coupon that is due on a holiday is still owed on the days up to its payment.
  const isPaidLate = "perYear" in rule && rule.roll !== undefined && heldFrom === market.date;
  const settlement = isPaidLate ? Math.max(heldFrom - LONGEST_ROLL - 1, rule.issue ?? 0) : heldFrom;
  const flows = redemptionDay > heldFrom ? makeBond({ settlement, maturity, coupon, redemption, rule }).flows : [];
  const face = signOf(side) * notional;
  return flows
    .filter(({ date }) => date > market.date)
    .map(({ date, amount }) => ({ date, amount: (amount * face) / 100 }));
}

function bondLegs(terms: BondTerms, market: Market): TradeLeg[] {
  const { side, notional, coupon, start = market.date, maturity, redemption = 100, rule = BONO_M } = terms;
  const { discount } = curvesIn(market, terms);
  const coupons = unpaidFlows({ ...terms, redemption: 0 }, market);
  const face = signOf(side) * notional;
  const principal = coupons.slice(-1).map(({ date }) => ({ date, amount: (face * redemption) / 100 }));
  const isHeld = coupons.length > 0 && Math.max(start, rule.issue ?? start) <= market.date;
  const running =
    isHeld && maturity > market.date
      ? makeBond({ settlement: market.date, maturity, coupon, redemption, rule })
      : undefined;
  // A coupon that fell due on a holiday is earned in full until it is paid.
  const overdue = isHeld ? coupons.slice(0, Math.max(0, coupons.length - (running?.flows.length ?? 0))) : [];
  const amount = (face * (running?.accrued ?? 0)) / 100 + sum(overdue.map((flow) => flow.amount));
  return [
    { ...knownLeg("fixed", discount, coupons), accrued: { discount, amount } },
    knownLeg("principal", discount, principal),
  ];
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
  legs: (terms, market) => [{ kind: "principal", trade: ZERO.resolve(terms, market) }],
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
  resolve: (terms, market) => knownFlows(curvesIn(market, terms).discount, unpaidFlows(terms, market)),
  legs: bondLegs,
};
