import { filled, single, type Cell, type Cells, type Table } from "../input/cells";
import { choice } from "../input/choices";
import { CONVENTION_OPTIONS, RATE_BASIS_OPTIONS } from "../input/conventions";
import { readCurve } from "../input/curves/readCurve";
import { readPositive, readRate } from "../input/numbers";
import { readOptions, without, type Options } from "../input/options";
import { readFilledTerm, readStart } from "../input/terms";
import type { RateBasis } from "../market/compounding";
import type { Curve } from "../market/curve";
import { fail, shown } from "../messages";
import { dated, figures, optionally, spill, type SpillArgument } from "../output/spill";
import { BILL_FACE } from "../products/bill";
import type { Bond } from "../products/bond";
import { accruedInterest, unpaidPeriods, type Leg, type PerPeriod } from "../products/leg";
import { floaterValue } from "../products/notes";
import { ACT_360 } from "../time/dayCount";
import { dateAfter, lengthInDays } from "../time/term";
import { bondOf, couponRule, readBondFrequency, readExcelBasis, readRedemption } from "./bondInputs";
import { readSwapCurves, swapOf, type Deal, type SwapCurves } from "./swapInputs";

/** A Z-spread is continuous ACT/360 unless the options say otherwise. */
export function spreadBasisOf(options: Options<typeof RATE_BASIS_OPTIONS>): RateBasis {
  return { compounding: options.compounding ?? "continuous", dayCount: options.daycount ?? ACT_360 };
}

export type CurveBondCells = Readonly<
  Record<"curve" | "maturity" | "coupon" | "redemption" | "frequency" | "basis" | "options", Cells>
>;

/** Computes for each bond of the ranges, settled on the curve's date, with one more figure: its spread or its price. */
export function spillCurveBonds<T>(
  cells: CurveBondCells,
  figure: SpillArgument<T>,
  compute: (bond: Bond, curve: Curve, basis: RateBasis, figure: T) => number,
): Table {
  const curve = readCurve(cells.curve).discounting;
  const rateBasis = spreadBasisOf(readOptions(cells.options, RATE_BASIS_OPTIONS));
  return spill(
    [
      dated("maturity", cells.maturity, readFilledTerm),
      figures("coupon", cells.coupon, filled),
      figure as SpillArgument<unknown>,
      optionally("redemption", cells.redemption, readRedemption),
      optionally("frequency", cells.frequency, readBondFrequency),
      optionally("basis", cells.basis, readExcelBasis),
    ],
    (maturity, coupon, given, redemption, frequency, basis) =>
      compute(
        bondOf(curve.date, dateAfter(curve.date, maturity), coupon, redemption, couponRule(frequency, basis)),
        curve,
        rateBasis,
        given as T,
      ),
  );
}

export const FLOATER_OPTIONS = without(CONVENTION_OPTIONS, "fixedfrequency", "fixeddaycount");
const FLOATER_PRICE_OPTIONS = { ...FLOATER_OPTIONS, price: choice({ clean: "limpio", dirty: "sucio" }) };

/** The holder's leg. A note is repaid with its last coupon. */
export function floaterOf(
  curves: SwapCurves,
  deal: Omit<Deal, "rate">,
  spread: PerPeriod,
  options: Options<typeof FLOATER_OPTIONS>,
): Leg {
  const frequency = options.floatfrequency ?? options.frequency ?? curves.curve.spec.conventions.floatFrequency;
  const side = deal.side === "receive" ? "pay" : "receive";
  return swapOf(curves, { ...deal, side, rate: 0 }, { ...options, frequency, floatfrequency: undefined, spread })
    .floating;
}

/** The price per 100 against the discount margin. */
export function readFloaterPrice(
  curve: Cells,
  start: Cells,
  end: Cells,
  spread: Cells,
  fixings: Cells,
  options: Cells,
  discountCurve: Cells,
) {
  const { price, ...given } = readOptions(options, FLOATER_PRICE_OPTIONS);
  const deal = {
    side: "receive",
    notional: 100,
    start: single("start", start, readStart),
    end: single("end", end, readFilledTerm),
  } as const;
  const leg = floaterOf(readSwapCurves(curve, fixings, discountCurve), deal, single("spread", spread, readRate), given);
  if (!unpaidPeriods(leg).length) fail("nothingLeft");
  const accrued = price === "dirty" ? 0 : accruedInterest(leg);
  return (margin: number) => floaterValue(leg, margin) - accrued;
}

/** A count of days, or a term that is one, such as `28D` or `26W`. */
export function readDays(cell: Cell): number {
  const term = readFilledTerm(cell);
  return (term.unit !== "date" && lengthInDays(term)) || fail("notDays", { value: shown(cell) });
}

export function readBillPrice(cell: Cell): number {
  const price = readPositive(cell);
  return price <= 2 * BILL_FACE ? price : fail("billPriceScale", { value: shown(price) });
}
