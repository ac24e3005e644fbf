import { is } from "../checks/is";
import { isTerm } from "../checks/time";
import { isCurve, isFixings, RATE_BASIS_FIELDS } from "../market/checks";
import { discountRateOf, yieldFromDiscount, type RateBasis } from "../market/compounding";
import type { Curve } from "../market/curve";
import { publishedTermRate, TIIE_TERMS } from "../market/fundingRule";
import type { Market } from "../market/market";
import * as quoting from "../market/quoting";
import type { Quoting } from "../market/quoting";
import { billPrice, billYield, checkBillPrice, zeroCouponPrice, zeroCouponYield } from "../products/bill";
import * as bonds from "../products/bond";
import { bondDv01Of, discountedFlows, type Bond, type BondDetails } from "../products/bond";
import { isCouponRule } from "../products/bondProduct";
import { FLOATER_KIND_FIELDS } from "../products/floaterProduct";
import * as floaters from "../products/floaters";
import { NOTE, notePricer, type NoteTerms } from "../products/notes";
import { curvesIn } from "../products/product";
import { priceOnCurve, spreadFor, zSpreadOf } from "../products/zSpread";
import { ACT_360 } from "../time/dayCount";
import { isBond, isMarket, isRateBasis } from "./support/arguments";
import { checked } from "./support/checked";

const AT_YIELD = { bond: isBond, yield: is.rate };

export const makeBond = checked(bonds.makeBond, {
  details: is.having<BondDetails>({
    settlement: is.day,
    maturity: is.day,
    coupon: is.all(is.notNegative, is.rate),
    redemption: is.notNegative,
    rule: isCouponRule,
  }),
});

export const cleanPrice = checked(bonds.cleanPrice, AT_YIELD);
/** With a rule of so many coupons a year, as Excel's YIELD. */
export const yieldOf = checked(bonds.quotedYield, { bond: isBond, price: is.positive });
export const macaulayDuration = checked(bonds.macaulayDuration, AT_YIELD);
export const modifiedDuration = checked(bonds.modifiedDuration, AT_YIELD);
export const convexity = checked(bonds.convexity, AT_YIELD);
/** The change in the price per 100 when the yield rises by one basis point. */
export const bondDv01 = checked(bondDv01Of, AT_YIELD);
export const bondCashFlows = checked(discountedFlows, AT_YIELD);

const CONTINUOUS: RateBasis = { compounding: "continuous", dayCount: ACT_360 };

function settledOn(curve: Curve, details: Omit<BondDetails, "settlement">): Bond {
  return makeBond({ ...details, settlement: curve.date });
}

/** Clean, per 100, settled on the curve's date. The Z-spread is continuous ACT/360 unless `basis` says otherwise. */
export const bondPriceOnCurve = checked(
  (details: Omit<BondDetails, "settlement">, curve: Curve, spread = 0, basis = CONTINUOUS): number =>
    priceOnCurve(settledOn(curve, details), curve.discounting, spread, basis),
  { details: is.anything, curve: isCurve, spread: is.optional(is.spread), basis: is.optional(isRateBasis) },
);

export const zSpread = checked(
  (details: Omit<BondDetails, "settlement">, curve: Curve, price: number, basis = CONTINUOUS): number =>
    zSpreadOf(settledOn(curve, details), curve.discounting, price, basis),
  { details: is.anything, curve: isCurve, price: is.positive, basis: is.optional(isRateBasis) },
);

const isDays = is.whole(1, 36_600);

function overDays(compute: (years: number, figure: number) => number): (days: number, figure: number) => number {
  return (count, figure) => compute(count / ACT_360.daysInYear, figure);
}

/** On a face value of 10, from days to maturity and a simple ACT/360 yield. */
export const cetesPrice = checked(overDays(billPrice), { days: isDays, yield: is.rate });
export const cetesYield = checked(overDays(billYield), {
  days: isDays,
  price: is.all(is.positive, (price) => checkBillPrice(price as number)),
});
export const cetesDiscountRate = checked(overDays(discountRateOf), { days: isDays, yield: is.rate });
export const cetesYieldFromDiscount = checked(overDays(yieldFromDiscount), { days: isDays, discount: is.rate });

export const zeroPrice = checked(zeroCouponPrice, {
  years: is.positive,
  yield: is.rate,
  face: is.positive,
  basis: isRateBasis,
});
export const zeroYield = checked(zeroCouponYield, {
  years: is.positive,
  price: is.positive,
  face: is.positive,
  basis: isRateBasis,
});

const OF_NOTE = { terms: is.only(NOTE.fields), market: isMarket };
const isPriceKind = is.optional(is.oneOf(["clean", "dirty"]));

/** Per 100, at a discount margin (sobretasa). */
export const notePrice = checked(
  (terms: NoteTerms, market: Market, margin = 0, kind?: "clean" | "dirty"): number =>
    notePricer(terms, curvesIn(market, terms), kind)(margin),
  { ...OF_NOTE, margin: is.optional(is.spread), kind: isPriceKind },
);

export const noteMargin = checked(
  (terms: NoteTerms, market: Market, price: number, kind?: "clean" | "dirty"): number =>
    spreadFor(notePricer(terms, curvesIn(market, terms), kind), price),
  { ...OF_NOTE, price: is.positive, kind: isPriceKind },
);

const isQuoting = is.only<Quoting>({ ...RATE_BASIS_FIELDS, isDiscount: is.optional(is.flag) });

/** The rate that earns the same. Only simple and discount rates need the term. */
export const convertRate = checked(quoting.convertRate, {
  rate: is.rate,
  from: isQuoting,
  to: isQuoting,
  term: is.optional(isTerm),
  start: is.optional(is.day),
});

/** TIIE of 28 days, or of 91 or 182, as it is published, from the TIIE de Fondeo of two business days before and any change of the target rate. */
export const tiieFromFunding = checked(
  (overnight: number, adjustment = 0, days?: number): number => publishedTermRate(overnight, adjustment, days),
  { overnight: is.rate, adjustment: is.optional(is.spread), days: is.optional(is.oneOf(TIIE_TERMS)) },
);

/** A Bonde, a BPA or a floating certificado, as price vendors value it. Its `bond` and `yieldAt` serve the bond functions. */
export const makeFloater = checked(floaters.makeFloater, {
  details: is.only<floaters.FloaterDetails>({
    ...FLOATER_KIND_FIELDS,
    settlement: is.day,
    maturity: is.day,
    rate: is.rate,
    coupon: (value) => (typeof value === "number" ? is.rate : isFixings)(value),
  }),
});

const isFloater = is.madeBy("Floater", "makeFloater", (value) => "bond" in value && "yieldAt" in value);

/** Clean, per 100, at a margin (sobretasa). */
export const floaterPrice = checked(floaters.floaterPrice, { floater: isFloater, margin: is.spread });
export const floaterMargin = checked(floaters.floaterMargin, { floater: isFloater, price: is.positive });
