import { isOmitted, single, type Cell, type Cells } from "../src/input/cells";
import { readCurve } from "../src/input/curves/readCurve";
import { findMarketTables } from "../src/input/market/marketTables";
import { notNegativeSpread, readCreditQuotes, readRecovery } from "../src/input/market/priceTables";
import { readRate } from "../src/input/numbers";
import { readOptions } from "../src/input/options";
import { readFilledTerm } from "../src/input/terms";
import { readNotional } from "../src/input/trades/fields";
import { readHolderSide } from "../src/input/trades/sides";
import type { CreditQuote } from "../src/market/tables";
import { within } from "../src/messages";
import { survivalTo, USUAL_RECOVERY } from "../src/models/credit";
import { writeCds } from "../src/output/credit";
import { dated, spill } from "../src/output/spill";
import { cdsMeasures, type CdsMeasures } from "../src/products/cds";
import { cdsMaturity, creditCurveOf } from "../src/products/cdsLegs";
import { dateAfter, notBefore, years } from "../src/time/term";
import { labelledResult, result } from "./support/result";

const readRateOfCredit = (cell: Cell) => notNegativeSpread(readRate(cell));

const CDS_OPTIONS = { side: readHolderSide };

/** A table that MARKET.TABLE wrote may bring its own recovery. */
function readCredit(
  spread: Cells,
  recovery: Cells,
): { marketSpread: number | readonly CreditQuote[]; recovery: number } {
  const [stored] = within("spread", () => findMarketTables(spread));
  const table = stored?.kind === "credit" ? stored : undefined;
  const isOneCell = spread?.length === 1 && spread[0].length === 1;
  // A blank cell may arrive as 0, but taking 40% for a 0 that was meant would pass unseen.
  const isGiven = recovery?.[0]?.[0] === 0 || !isOmitted(recovery);
  return {
    marketSpread:
      table?.points ??
      (isOneCell ? single("spread", spread, readRateOfCredit) : within("spread", () => readCreditQuotes(spread))),
    recovery: isGiven ? single("recovery", recovery, readRecovery) : (table?.recovery ?? USUAL_RECOVERY),
  };
}

function measuresOf(
  cells: Record<"curve" | "spread" | "notional" | "coupon" | "end" | "recovery" | "options", Cells>,
): CdsMeasures {
  const discount = readCurve(cells.curve).discounting;
  const terms = {
    type: "cds",
    side: readOptions(cells.options, CDS_OPTIONS).side ?? "buy",
    notional: single("notional", cells.notional, readNotional),
    rate: single("coupon", cells.coupon, readRateOfCredit),
    maturity: cdsMaturity(discount.date, single("end", cells.end, readFilledTerm)),
    ...readCredit(cells.spread, cells.recovery),
  } as const;
  return cdsMeasures(terms, { discount });
}

/**
 * The clean upfront that the buyer of a credit default swap pays, by ISDA's standard model.
 * @customfunction CDS.UPFRONT
 * @param curve The curve that discounts. It gives the trade date.
 * @param spread The quoted spread, or a table of term and par spread.
 * @param notional The amount protected.
 * @param coupon The running coupon, such as 1% or 5%.
 * @param end Maturity date, or a standard term such as 5Y.
 * @param [recovery] The share recovered in a default: 40% by default.
 * @param [options] side (buy or sell the protection), labels.
 */
export function cdsUpfront(
  curve: any[][],
  spread: any[][],
  notional: any[][],
  coupon: any[][],
  end: any[][],
  recovery?: any[][],
  options?: any[][],
): number {
  return result(() => measuresOf({ curve, spread, notional, coupon, end, recovery, options }).upfront);
}

/**
 * A credit default swap's value, upfront, accrued coupon, par spread, spread DV01 and survival.
 * @customfunction CDS.VALUE
 * @param curve The curve that discounts. It gives the trade date.
 * @param spread The quoted spread, or a table of term and par spread.
 * @param notional The amount protected.
 * @param coupon The running coupon, such as 1% or 5%.
 * @param end Maturity date, or a standard term such as 5Y.
 * @param [recovery] The share recovered in a default: 40% by default.
 * @param [options] side (buy or sell the protection), labels.
 */
export function cdsValue(
  curve: any[][],
  spread: any[][],
  notional: any[][],
  coupon: any[][],
  end: any[][],
  recovery?: any[][],
  options?: any[][],
): any[][] {
  return labelledResult(options, () =>
    writeCds(measuresOf({ curve, spread, notional, coupon, end, recovery, options })),
  );
}

/**
 * The probability of no default up to a date, from the spreads of credit default swaps.
 * @customfunction CDS.SURVIVAL
 * @param curve The curve that discounts. It gives the trade date.
 * @param spread The 5Y spread, or a table of term and par spread.
 * @param date A date, or a term from the curve's date; or a range of them.
 * @param [recovery] The share recovered in a default: 40% by default.
 */
export function cdsSurvival(curve: any[][], spread: any[][], date: any[][], recovery?: any[][]): any[][] {
  return result(() => {
    const discount = readCurve(curve).discounting;
    const { marketSpread, recovery: recovered } = readCredit(spread, recovery);
    const quotes = typeof marketSpread === "number" ? [{ term: years(5), spread: marketSpread }] : marketSpread;
    const credit = creditCurveOf(quotes, recovered, discount);
    return spill([dated("date", date, readFilledTerm)], (term) =>
      survivalTo(credit, notBefore(discount.date, dateAfter(discount.date, term))),
    );
  });
}
