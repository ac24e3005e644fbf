import { single } from "../src/input/cells";
import { readPositive } from "../src/input/numbers";
import { readSpread } from "../src/input/rateColumn";
import { writeBondFlows } from "../src/output/cashFlows";
import { figures } from "../src/output/spill";
import { discountedFlows, modifiedDuration } from "../src/products/bond";
import { floaterMargin, floaterPrice } from "../src/products/floaters";
import { readFloater, spillFloaters } from "./support/floaters";
import { labelledResult, result } from "./support/result";

/**
 * Clean price per 100 of a Bonde F, G or D, a BPA or a floating certificado bursátil, as price vendors work it out.
 * @customfunction BONDE.PRICE
 * @param settlement Settlement date.
 * @param maturity Maturity date.
 * @param rate The index's latest level: the overnight rate for a Bonde, CETES for a BPA, TIIE 28 or the overnight rate for a cb.
 * @param margin The spread that the market asks (sobretasa).
 * @param coupon The current coupon's rate; on an overnight index, so far. Or a table of date and rate.
 * @param [options] paper: bonde (default), bpa28, bpa91, bpa182 or cb. A cb needs index (TIIE28, FTIIE) and its issue spread.
 */
export function bondePrice(
  settlement: any[][],
  maturity: any[][],
  rate: any[][],
  margin: any[][],
  coupon: any[][],
  options?: any[][],
): any[][] {
  return result(() =>
    spillFloaters({ settlement, maturity, rate, coupon, options }, figures("margin", margin, readSpread), floaterPrice),
  );
}

/**
 * Sobretasa of a Bonde, a BPA or a floating certificado bursátil, from its clean price.
 * @customfunction BONDE.MARGIN
 * @param settlement Settlement date.
 * @param maturity Maturity date.
 * @param rate The index's latest level: the overnight rate for a Bonde, CETES for a BPA, TIIE 28 or the overnight rate for a cb.
 * @param price Clean price per 100.
 * @param coupon The current coupon's rate; on an overnight index, so far. Or a table of date and rate.
 * @param [options] paper: bonde (default), bpa28, bpa91, bpa182 or cb. A cb needs index (TIIE28, FTIIE) and its issue spread.
 */
export function bondeMargin(
  settlement: any[][],
  maturity: any[][],
  rate: any[][],
  price: any[][],
  coupon: any[][],
  options?: any[][],
): any[][] {
  return result(() =>
    spillFloaters(
      { settlement, maturity, rate, coupon, options },
      figures("price", price, readPositive),
      floaterMargin,
    ),
  );
}

/**
 * Accrued interest per 100 of a Bonde, a BPA or a floating certificado bursátil.
 * @customfunction BONDE.ACCRUED
 * @param settlement Settlement date.
 * @param maturity Maturity date.
 * @param coupon The current coupon's rate; on an overnight index, so far. Or a table of date and rate.
 * @param [options] paper: bonde (default), bpa28, bpa91, bpa182 or cb. A cb needs index (TIIE28, FTIIE) and its issue spread.
 */
export function bondeAccrued(settlement: any[][], maturity: any[][], coupon: any[][], options?: any[][]): any[][] {
  return result(() =>
    spillFloaters(
      { settlement, maturity, rate: [[0]], coupon, options },
      figures("margin", [[0]], readSpread),
      ({ bond }) => bond.accrued,
    ),
  );
}

/**
 * Modified duration in years of a Bonde, a BPA or a floating certificado bursátil, for a change in its sobretasa.
 * @customfunction BONDE.DURATION
 * @param settlement Settlement date.
 * @param maturity Maturity date.
 * @param rate The index's latest level: the overnight rate for a Bonde, CETES for a BPA, TIIE 28 or the overnight rate for a cb.
 * @param margin The spread that the market asks (sobretasa).
 * @param coupon The current coupon's rate; on an overnight index, so far. Or a table of date and rate.
 * @param [options] paper: bonde (default), bpa28, bpa91, bpa182 or cb. A cb needs index (TIIE28, FTIIE) and its issue spread.
 */
export function bondeDuration(
  settlement: any[][],
  maturity: any[][],
  rate: any[][],
  margin: any[][],
  coupon: any[][],
  options?: any[][],
): any[][] {
  return result(() =>
    spillFloaters(
      { settlement, maturity, rate, coupon, options },
      figures("margin", margin, readSpread),
      ({ bond, yieldAt }, given) => modifiedDuration(bond, yieldAt(given)),
    ),
  );
}

/**
 * Lists the remaining flows per 100 of a Bonde, a BPA or a floating certificado bursátil. Their values add up to the dirty price.
 * @customfunction BONDE.CASHFLOWS
 * @param settlement Settlement date.
 * @param maturity Maturity date.
 * @param rate The index's latest level: the overnight rate for a Bonde, CETES for a BPA, TIIE 28 or the overnight rate for a cb.
 * @param margin The spread that the market asks (sobretasa).
 * @param coupon The current coupon's rate; on an overnight index, so far. Or a table of date and rate.
 * @param [options] paper: bonde (default), bpa28, bpa91, bpa182 or cb. A cb needs index (TIIE28, FTIIE) and its issue spread.
 */
export function bondeCashFlows(
  settlement: any[][],
  maturity: any[][],
  rate: any[][],
  margin: any[][],
  coupon: any[][],
  options?: any[][],
): any[][] {
  return labelledResult(options, () => {
    const { bond, yieldAt } = readFloater({ settlement, maturity, rate, coupon, options });
    return writeBondFlows(discountedFlows(bond, yieldAt(single("margin", margin, readSpread))));
  });
}
