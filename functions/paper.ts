import { optional, single, type Cells } from "../src/input/cells";
import { choice } from "../src/input/choices";
import { COLUMN_OPTIONS } from "../src/input/columns/columnChoices";
import { RATE_BASIS_OPTIONS } from "../src/input/conventions";
import { readHoldings } from "../src/input/holdings";
import { readPositive, readRate } from "../src/input/numbers";
import { readOptions } from "../src/input/options";
import { readSpread } from "../src/input/rateColumn";
import { readSwapCurves } from "../src/input/trades/arguments";
import { readBillPrice, readDays } from "../src/input/trades/bond";
import { readDealDates } from "../src/input/trades/fields";
import { noteTermsOn, ONE_LEG_OPTIONS } from "../src/input/trades/note";
import { discountRateOf, yieldFromDiscount, type RateBasis } from "../src/market/compounding";
import { writeHoldings } from "../src/output/holdings";
import { dated, figures, optionalDated, optionally, spill, type SpillArgument } from "../src/output/spill";
import { billPrice, billYield, zeroCouponPrice, zeroCouponYield } from "../src/products/bill";
import { cleanPrice, yieldOf } from "../src/products/bond";
import { notePricer } from "../src/products/notes";
import { spreadFor } from "../src/products/zSpread";
import { ACT_360 } from "../src/time/dayCount";
import { years } from "../src/time/term";
import { spillBonds } from "./support/bonds";
import { result } from "./support/result";

function spillBills(days: Cells, figure: SpillArgument<number>, compute: (years: number, figure: number) => number) {
  return spill([dated("days", days, readDays), figure], (count, given) => compute(count / 360, given));
}

function spillZeros(
  days: Cells,
  figure: SpillArgument<number>,
  face: Cells,
  options: Cells,
  compute: (years: number, figure: number, face: number, basis: RateBasis) => number,
) {
  const { compounding = years(1), daycount: dayCount = ACT_360 } = readOptions(options, RATE_BASIS_OPTIONS);
  return spill(
    [dated("days", days, readDays), figure, optionalDated("face", face, readPositive)],
    (count, given, faceValue = 100) =>
      compute(count / dayCount.daysInYear, given, faceValue, { compounding, dayCount }),
  );
}

const NOTE_OPTIONS = { ...ONE_LEG_OPTIONS, price: choice({ clean: "limpio", dirty: "sucio" }) };

/** The price per 100 against the discount margin. */
function readNotePricer(
  cells: Readonly<Record<"curve" | "start" | "end" | "spread" | "fixings" | "options" | "discountCurve", Cells>>,
) {
  const given = readOptions(cells.options, NOTE_OPTIONS);
  const curves = readSwapCurves(cells.curve, cells.fixings, cells.discountCurve);
  const deal = {
    side: "buy",
    notional: 100,
    ...readDealDates(cells.start, cells.end),
    spread: single("spread", cells.spread, readSpread),
  } as const;
  return notePricer(noteTermsOn(curves.curve, deal, given), curves, given.price);
}

/**
 * Price of CETES on a face value of 10.
 * @customfunction CETES.PRICE
 * @param days Days to maturity, or a range of them.
 * @param yld Simple ACT/360 yield, or a range of them.
 */
export function cetesPrice(days: any[][], yld: any[][]): any[][] {
  return result(() => spillBills(days, figures("yield", yld, readRate), billPrice));
}

/**
 * Simple ACT/360 yield of CETES, from their price.
 * @customfunction CETES.YIELD
 * @param days Days to maturity, or a range of them.
 * @param price Price on a face value of 10, or a range of them.
 */
export function cetesYield(days: any[][], price: any[][]): any[][] {
  return result(() => spillBills(days, figures("price", price, readBillPrice), billYield));
}

/**
 * Discount rate of CETES, from their yield.
 * @customfunction CETES.DISCOUNT
 * @param days Days to maturity, or a range of them.
 * @param yld Simple ACT/360 yield, or a range of them.
 */
export function cetesDiscount(days: any[][], yld: any[][]): any[][] {
  return result(() => spillBills(days, figures("yield", yld, readRate), discountRateOf));
}

/**
 * Yield of CETES, from their discount rate.
 * @customfunction CETES.FROMDISCOUNT
 * @param days Days to maturity, or a range of them.
 * @param discount Discount rate, or a range of them.
 */
export function cetesFromDiscount(days: any[][], discount: any[][]): any[][] {
  return result(() => spillBills(days, figures("discount", discount, readRate), yieldFromDiscount));
}

/**
 * Price of a zero-coupon note.
 * @customfunction ZERO.PRICE
 * @param days Days to maturity, or a range of them.
 * @param yld Yield, compounded once a year unless the options say otherwise.
 * @param [face] What it repays; 100 by default.
 * @param [options] compounding (annual) and daycount (ACT/360), such as "daycount=ACT/364".
 */
export function zeroPrice(days: any[][], yld: any[][], face?: any[][], options?: any[][]): any[][] {
  return result(() => spillZeros(days, figures("yield", yld, readRate), face, options, zeroCouponPrice));
}

/**
 * Yield of a zero-coupon note.
 * @customfunction ZERO.YIELD
 * @param days Days to maturity, or a range of them.
 * @param price Its price.
 * @param [face] What it repays; 100 by default.
 * @param [options] compounding (annual) and daycount (ACT/360), such as "daycount=ACT/364".
 */
export function zeroYield(days: any[][], price: any[][], face?: any[][], options?: any[][]): any[][] {
  return result(() => spillZeros(days, figures("price", price, readPositive), face, options, zeroCouponYield));
}

/**
 * Clean price of an Udibono of 100 UDIs: in UDIs, or in pesos if the UDI is given.
 * @customfunction UDIBONO.PRICE
 * @param settlement Settlement date.
 * @param maturity Maturity date.
 * @param coupon Annual real coupon rate.
 * @param yld Annual real yield.
 * @param [udi] Pesos for one UDI on the settlement date.
 */
export function udibonoPrice(
  settlement: any[][],
  maturity: any[][],
  coupon: any[][],
  yld: any[][],
  udi?: any[][],
): any[][] {
  return result(() => {
    const pesos = optional("udi", udi, readPositive) ?? 1;
    return spillBonds(
      { settlement, maturity, coupon, frequency: null, basis: null },
      "yield",
      yld,
      (bond, rate) => pesos * cleanPrice(bond, rate),
    );
  });
}

/**
 * Real yield of an Udibono, from its clean price.
 * @customfunction UDIBONO.YIELD
 * @param settlement Settlement date.
 * @param maturity Maturity date.
 * @param coupon Annual real coupon rate.
 * @param price Clean price in UDIs, or in pesos if the UDI is given.
 * @param [udi] Pesos for one UDI on the settlement date.
 */
export function udibonoYield(
  settlement: any[][],
  maturity: any[][],
  coupon: any[][],
  price: any[][],
  udi?: any[][],
): any[][] {
  return result(() => {
    const pesos = optional("udi", udi, readPositive) ?? 1;
    return spillBonds({ settlement, maturity, coupon, frequency: null, basis: null }, "price", price, (bond, paid) =>
      yieldOf(bond, paid / pesos),
    );
  });
}

/**
 * Clean price per 100 of a floating-rate note.
 * @customfunction FRN.PRICE
 * @param curve A curve's table. It gives the valuation date and the conventions.
 * @param start Issue date, or the start of any coupon period.
 * @param end Maturity date, or a term from the start.
 * @param spread The coupon's spread over the index.
 * @param [margin] The spread over the curve that the market asks (sobretasa); 0 by default.
 * @param [fixings] Past floating rates: a table of date and rate, or one rate for the period in progress.
 * @param [options] "price=dirty" includes accrued interest. Also any convention, such as frequency.
 * @param [discountCurve] The curve that discounts, if it is another.
 */
export function frnPrice(
  curve: any[][],
  start: any[][],
  end: any[][],
  spread: any[][],
  margin?: any[][],
  fixings?: any[][],
  options?: any[][],
  discountCurve?: any[][],
): any[][] {
  return result(() => {
    const priceAt = readNotePricer({ curve, start, end, spread, fixings, options, discountCurve });
    return spill([optionally("margin", margin, readSpread)], (given = 0) => priceAt(given));
  });
}

/**
 * Discount margin (sobretasa) of a floating-rate note, from its price.
 * @customfunction FRN.MARGIN
 * @param curve A curve's table. It gives the valuation date and the conventions.
 * @param start Issue date, or the start of any coupon period.
 * @param end Maturity date, or a term from the start.
 * @param spread The coupon's spread over the index.
 * @param price Clean price per 100.
 * @param [fixings] Past floating rates: a table of date and rate, or one rate for the period in progress.
 * @param [options] "price=dirty" includes accrued interest. Also any convention, such as frequency.
 * @param [discountCurve] The curve that discounts, if it is another.
 */
export function frnMargin(
  curve: any[][],
  start: any[][],
  end: any[][],
  spread: any[][],
  price: any[][],
  fixings?: any[][],
  options?: any[][],
  discountCurve?: any[][],
): number {
  return result(() =>
    spreadFor(
      readNotePricer({ curve, start, end, spread, fixings, options, discountCurve }),
      single("price", price, readPositive),
    ),
  );
}

/**
 * Values a table of issues and titles at the prices of a vendor's vector. An issue that it lacks fails in its own row.
 * @customfunction BOND.HOLDINGS
 * @param holdings Columns tipo valor, emisora and serie, or one column issue; and titles.
 * @param vector A price vector with its header: tipo valor, emisora, serie, and clean and dirty prices.
 * @param [options] columns, to say what a column is or to leave it out, such as "columns=Saldo:titles".
 */
export function bondHoldings(holdings: any[][], vector: any[][], options?: any[][]): any[][] {
  return result(() => {
    const { held, notes } = readHoldings(holdings, vector, readOptions(options, COLUMN_OPTIONS).columns);
    return writeHoldings(held, notes);
  });
}
