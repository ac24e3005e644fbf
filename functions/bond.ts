import { filled, single } from "../src/input/cells";
import { readPositive } from "../src/input/numbers";
import { readSpread } from "../src/input/rateColumn";
import { readBond, readBondRate } from "../src/input/trades/bond";
import { writeBondFlows } from "../src/output/cashFlows";
import { figures, optionally } from "../src/output/spill";
import {
  bondDv01Of,
  cleanPrice,
  convexity,
  discountedFlows,
  macaulayDuration,
  modifiedDuration,
  quotedYield,
} from "../src/products/bond";
import { priceOnCurve, zSpreadOf } from "../src/products/zSpread";
import { spillBonds, spillCurveBonds } from "./support/bonds";
import { labelledResult, result } from "./support/result";

/**
 * Clean price per 100 from a yield. A Bono M by default; with a frequency, as Excel's PRICE.
 * @customfunction BOND.PRICE
 * @param settlement Settlement date.
 * @param maturity Maturity date.
 * @param coupon Annual coupon rate.
 * @param yld Annual yield.
 * @param [redemption] Redemption per 100 of face value; 100 by default.
 * @param [frequency] Leave out for a Bono M. Otherwise 1, 2 or 4 coupons a year as in Excel, or days such as 91D.
 * @param [basis] Excel's day-count basis, 0 (default) to 4. It needs a frequency.
 * @param [options] issue and first (the first coupon date) for an odd first coupon; roll, such as "roll=following", and its calendar.
 */
export function bondPrice(
  settlement: any[][],
  maturity: any[][],
  coupon: any[][],
  yld: any[][],
  redemption?: any[][],
  frequency?: any[][],
  basis?: any[][],
  options?: any[][],
): any[][] {
  return result(() =>
    spillBonds({ settlement, maturity, coupon, redemption, frequency, basis, options }, "yield", yld, cleanPrice),
  );
}

/**
 * Yield from a clean price. A Bono M by default; with a frequency, as Excel's YIELD.
 * @customfunction BOND.YIELD
 * @param settlement Settlement date.
 * @param maturity Maturity date.
 * @param coupon Annual coupon rate.
 * @param price Clean price per 100 of face value.
 * @param [redemption] Redemption per 100 of face value; 100 by default.
 * @param [frequency] Leave out for a Bono M. Otherwise 1, 2 or 4 coupons a year as in Excel, or days such as 91D.
 * @param [basis] Excel's day-count basis, 0 (default) to 4. It needs a frequency.
 * @param [options] issue and first (the first coupon date) for an odd first coupon; roll, such as "roll=following", and its calendar.
 */
export function bondYield(
  settlement: any[][],
  maturity: any[][],
  coupon: any[][],
  price: any[][],
  redemption?: any[][],
  frequency?: any[][],
  basis?: any[][],
  options?: any[][],
): any[][] {
  return result(() =>
    spillBonds({ settlement, maturity, coupon, redemption, frequency, basis, options }, "price", price, quotedYield),
  );
}

/**
 * Macaulay duration in years. A Bono M by default; with a frequency, as Excel's DURATION.
 * @customfunction BOND.DURATION
 * @param settlement Settlement date.
 * @param maturity Maturity date.
 * @param coupon Annual coupon rate.
 * @param yld Annual yield.
 * @param [frequency] Leave out for a Bono M. Otherwise 1, 2 or 4 coupons a year as in Excel, or days such as 91D.
 * @param [basis] Excel's day-count basis, 0 (default) to 4. It needs a frequency.
 * @param [options] issue and first (the first coupon date) for an odd first coupon; roll, such as "roll=following", and its calendar.
 */
export function bondDuration(
  settlement: any[][],
  maturity: any[][],
  coupon: any[][],
  yld: any[][],
  frequency?: any[][],
  basis?: any[][],
  options?: any[][],
): any[][] {
  return result(() =>
    spillBonds({ settlement, maturity, coupon, frequency, basis, options }, "yield", yld, macaulayDuration),
  );
}

/**
 * Modified duration in years. A Bono M by default; with a frequency, as Excel's MDURATION.
 * @customfunction BOND.MDURATION
 * @param settlement Settlement date.
 * @param maturity Maturity date.
 * @param coupon Annual coupon rate.
 * @param yld Annual yield.
 * @param [frequency] Leave out for a Bono M. Otherwise 1, 2 or 4 coupons a year as in Excel, or days such as 91D.
 * @param [basis] Excel's day-count basis, 0 (default) to 4. It needs a frequency.
 * @param [options] issue and first (the first coupon date) for an odd first coupon; roll, such as "roll=following", and its calendar.
 */
export function bondMDuration(
  settlement: any[][],
  maturity: any[][],
  coupon: any[][],
  yld: any[][],
  frequency?: any[][],
  basis?: any[][],
  options?: any[][],
): any[][] {
  return result(() =>
    spillBonds({ settlement, maturity, coupon, frequency, basis, options }, "yield", yld, modifiedDuration),
  );
}

/**
 * Convexity: the dirty price's second derivative in the yield, over that price.
 * @customfunction BOND.CONVEXITY
 * @param settlement Settlement date.
 * @param maturity Maturity date.
 * @param coupon Annual coupon rate.
 * @param yld Annual yield.
 * @param [frequency] Leave out for a Bono M. Otherwise 1, 2 or 4 coupons a year as in Excel, or days such as 91D.
 * @param [basis] Excel's day-count basis, 0 (default) to 4. It needs a frequency.
 * @param [options] issue and first (the first coupon date) for an odd first coupon; roll, such as "roll=following", and its calendar.
 */
export function bondConvexity(
  settlement: any[][],
  maturity: any[][],
  coupon: any[][],
  yld: any[][],
  frequency?: any[][],
  basis?: any[][],
  options?: any[][],
): any[][] {
  return result(() => spillBonds({ settlement, maturity, coupon, frequency, basis, options }, "yield", yld, convexity));
}

/**
 * Change in the price per 100 when the yield rises by one basis point. It is negative.
 * @customfunction BOND.DV01
 * @param settlement Settlement date.
 * @param maturity Maturity date.
 * @param coupon Annual coupon rate.
 * @param yld Annual yield.
 * @param [frequency] Leave out for a Bono M. Otherwise 1, 2 or 4 coupons a year as in Excel, or days such as 91D.
 * @param [basis] Excel's day-count basis, 0 (default) to 4. It needs a frequency.
 * @param [options] issue and first (the first coupon date) for an odd first coupon; roll, such as "roll=following", and its calendar.
 */
export function bondDv01(
  settlement: any[][],
  maturity: any[][],
  coupon: any[][],
  yld: any[][],
  frequency?: any[][],
  basis?: any[][],
  options?: any[][],
): any[][] {
  return result(() =>
    spillBonds({ settlement, maturity, coupon, frequency, basis, options }, "yield", yld, bondDv01Of),
  );
}

/**
 * Accrued interest per 100 of face value.
 * @customfunction BOND.ACCRUED
 * @param settlement Settlement date.
 * @param maturity Maturity date.
 * @param coupon Annual coupon rate.
 * @param [frequency] Leave out for a Bono M. Otherwise 1, 2 or 4 coupons a year as in Excel, or days such as 91D.
 * @param [basis] Excel's day-count basis, 0 (default) to 4. It needs a frequency.
 * @param [options] issue and first (the first coupon date) for an odd first coupon; roll, such as "roll=following", and its calendar.
 */
export function bondAccrued(
  settlement: any[][],
  maturity: any[][],
  coupon: any[][],
  frequency?: any[][],
  basis?: any[][],
  options?: any[][],
): any[][] {
  return result(() =>
    spillBonds({ settlement, maturity, coupon, frequency, basis, options }, "yield", [[0]], (bond) => bond.accrued),
  );
}

/**
 * Lists a bond's remaining flows per 100. Their values add up to the dirty price.
 * @customfunction BOND.CASHFLOWS
 * @param settlement Settlement date.
 * @param maturity Maturity date.
 * @param coupon Annual coupon rate.
 * @param yld Annual yield.
 * @param [redemption] Redemption per 100 of face value; 100 by default.
 * @param [frequency] Leave out for a Bono M. Otherwise 1, 2 or 4 coupons a year as in Excel, or days such as 91D.
 * @param [basis] Excel's day-count basis, 0 (default) to 4. It needs a frequency.
 * @param [options] issue and first (the first coupon date) for an odd first coupon; roll, such as "roll=following", and its calendar.
 */
export function bondCashFlows(
  settlement: any[][],
  maturity: any[][],
  coupon: any[][],
  yld: any[][],
  redemption?: any[][],
  frequency?: any[][],
  basis?: any[][],
  options?: any[][],
): any[][] {
  return labelledResult(options, () => {
    const { bond, rule } = readBond({ settlement, maturity, coupon, redemption, frequency, basis, options });
    return writeBondFlows(discountedFlows(bond, readBondRate("yield", single("yield", yld, filled), rule)));
  });
}

/**
 * Clean price per 100 of a bond discounted on a curve.
 * @customfunction BOND.CURVEPRICE
 * @param curve A curve's table. The bond settles on its date.
 * @param maturity Maturity date, or a term.
 * @param coupon Annual coupon rate.
 * @param [spread] Z-spread over the curve's zero rates; 0 by default.
 * @param [redemption] Redemption per 100 of face value; 100 by default.
 * @param [frequency] Leave out for a Bono M. Otherwise 1, 2 or 4 coupons a year as in Excel, or days such as 91D.
 * @param [basis] Excel's day-count basis, 0 (default) to 4. It needs a frequency.
 * @param [options] How the spread is quoted: compounding (continuous) and daycount (ACT/360). Also issue, first and roll, as in BOND.PRICE.
 */
export function bondCurvePrice(
  curve: any[][],
  maturity: any[][],
  coupon: any[][],
  spread?: any[][],
  redemption?: any[][],
  frequency?: any[][],
  basis?: any[][],
  options?: any[][],
): any[][] {
  return result(() =>
    spillCurveBonds(
      { curve, maturity, coupon, redemption, frequency, basis, options },
      optionally("spread", spread, readSpread),
      (bond, on, quoted, over = 0) => priceOnCurve(bond, on, over, quoted),
    ),
  );
}

/**
 * Z-spread: the spread over a curve's zero rates that gives a bond's price.
 * @customfunction BOND.ZSPREAD
 * @param curve A curve's table. The bond settles on its date.
 * @param maturity Maturity date, or a term.
 * @param coupon Annual coupon rate.
 * @param price Clean price per 100.
 * @param [redemption] Redemption per 100 of face value; 100 by default.
 * @param [frequency] Leave out for a Bono M. Otherwise 1, 2 or 4 coupons a year as in Excel, or days such as 91D.
 * @param [basis] Excel's day-count basis, 0 (default) to 4. It needs a frequency.
 * @param [options] How the spread is quoted: compounding (continuous) and daycount (ACT/360). Also issue, first and roll, as in BOND.PRICE.
 */
export function bondZSpread(
  curve: any[][],
  maturity: any[][],
  coupon: any[][],
  price: any[][],
  redemption?: any[][],
  frequency?: any[][],
  basis?: any[][],
  options?: any[][],
): any[][] {
  return result(() =>
    spillCurveBonds(
      { curve, maturity, coupon, redemption, frequency, basis, options },
      figures("price", price, readPositive),
      (bond, on, quoted, paid) => zSpreadOf(bond, on, paid, quoted),
    ),
  );
}
