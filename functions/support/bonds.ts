import { filled, type Cells, type Table, type Value } from "../../src/input/cells";
import { RATE_BASIS_OPTIONS, readExcelBasis } from "../../src/input/conventions";
import { readCurve } from "../../src/input/curves/readCurve";
import { readDate } from "../../src/input/dates";
import { readPositive } from "../../src/input/numbers";
import { readOptions, type Options } from "../../src/input/options";
import { readFilledTerm } from "../../src/input/terms";
import {
  bondOf,
  couponRule,
  ODD_OPTIONS,
  oddTermsOf,
  readBondFrequency,
  readBondRate,
  readRedemption,
  type BondCells,
} from "../../src/input/trades/bond";
import type { RateBasis } from "../../src/market/compounding";
import type { Curve } from "../../src/market/curve";
import { within } from "../../src/messages";
import { dated, figures, optionally, spill, type SpillArgument } from "../../src/output/spill";
import type { Bond } from "../../src/products/bond";
import { ACT_360 } from "../../src/time/dayCount";
import { dateAfter } from "../../src/time/term";

/** Computes for each bond of the ranges, with one more figure: its yield or its price. */
export function spillBonds(
  cells: BondCells,
  name: "yield" | "price",
  figure: Cells,
  compute: (bond: Bond, figure: number) => Value,
): Table {
  const odd = oddTermsOf(readOptions(cells.options, ODD_OPTIONS));
  return spill(
    [
      dated("settlement", cells.settlement, readDate),
      dated("maturity", cells.maturity, readDate),
      figures("coupon", cells.coupon, filled),
      figures(name, figure, filled),
      optionally("redemption", cells.redemption, readRedemption),
      optionally("frequency", cells.frequency, readBondFrequency),
      optionally("basis", cells.basis, readExcelBasis),
    ],
    (settlement, maturity, coupon, given, redemption, frequency, basis) => {
      const rule = couponRule(frequency, basis, odd);
      const value = name === "yield" ? readBondRate(name, given, rule) : within(name, () => readPositive(given));
      return compute(bondOf(settlement, maturity, coupon, redemption, rule), value);
    },
  );
}

/** A Z-spread is continuous ACT/360 unless the options say otherwise. */
function spreadBasisOf(options: Options<typeof RATE_BASIS_OPTIONS>): RateBasis {
  return { compounding: options.compounding ?? "continuous", dayCount: options.daycount ?? ACT_360 };
}

const CURVE_BOND_OPTIONS = { ...RATE_BASIS_OPTIONS, ...ODD_OPTIONS };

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
  const options = readOptions(cells.options, CURVE_BOND_OPTIONS);
  const rateBasis = spreadBasisOf(options);
  const odd = oddTermsOf(options);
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
        bondOf(curve.date, dateAfter(curve.date, maturity), coupon, redemption, couponRule(frequency, basis, odd)),
        curve,
        rateBasis,
        given as T,
      ),
  );
}
