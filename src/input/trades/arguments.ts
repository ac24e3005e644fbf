import { fail } from "../../messages";
import type { SwapMarket } from "../../products/swap";
import { isOmitted, type Cells } from "../cells";
import { readCurve, readOptionalCurve } from "../curves/readCurve";
import { readFixings } from "../fixingTables";
import { readMarketTables } from "../market/marketTables";

/** The curves and fixings that a formula for one trade takes as arguments. */
export function readSwapCurves(
  curve: Cells,
  fixings?: Cells,
  discountCurve?: Cells,
  otherCurve?: Cells,
  otherFixings?: Cells,
): SwapMarket {
  const other = readOptionalCurve(otherCurve, "otherCurve");
  if (!other && !isOmitted(otherFixings)) fail("optionNeeds", { option: "otherFixings", needed: "otherCurve" });
  const own = readCurve(curve);
  return {
    curve: own,
    tables: readMarketTables(curve, "curve"),
    discount: readOptionalCurve(discountCurve, "discountCurve")?.discounting,
    fixings: readFixings(fixings, own.spec.conventions.market),
    other: other && { curve: other, fixings: readFixings(otherFixings, other.spec.conventions.market, "otherFixings") },
  };
}
