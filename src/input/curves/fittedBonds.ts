import { quotedSpec } from "../../curves/specs";
import { marketConventions } from "../../market/conventions";
import type { CurveSpec } from "../../market/curve";
import { within } from "../../messages";
import type { Day } from "../../time/day";
import { readEach, type Cells } from "../cells";
import { choice } from "../choices";
import { CONVENTION_OPTIONS, withConventions } from "../conventions";
import { columnAt, namedColumns, readGrid } from "../grid";
import { readNotNegative } from "../numbers";
import type { Options } from "../options";
import { readBareUnit } from "../terms";
import { readGovernmentQuotes, readQuoteKind } from "./governmentQuotes";
import { MAX_CURVE_ROWS } from "./quotes";

const { frequency, daycount } = CONVENTION_OPTIONS;

export const FITTED_BOND_OPTIONS = { frequency, daycount, terms: readBareUnit, quote: readQuoteKind };

export const readErrorKind = choice({ yield: "rendimiento tasa", price: "precio" });

export function readFittedBonds(date: Day, bonds: Cells, options: Options<typeof FITTED_BOND_OPTIONS>): CurveSpec {
  const spec = quotedSpec(date, withConventions(marketConventions("MXGOV"), options));
  return { ...spec, quotes: within("bonds", () => readGovernmentQuotes(bonds, spec, options)).quotes };
}

export function readBondWeights(bonds: Cells): number[] | undefined {
  const grid = readGrid(bonds, MAX_CURVE_ROWS);
  const { weight } = namedColumns(grid, { weight: "weights peso ponderacion" });
  return weight === undefined ? undefined : readEach(columnAt(grid, weight).cells, readNotNegative, grid.rows);
}
