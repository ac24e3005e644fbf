import { fxSwapQuotes, quoteOf, type FxPoints } from "../../curves/quotes";
import { basisSpec, fundingConventions, fundingSpec } from "../../curves/specs";
import type { CurveSpec, Quote } from "../../market/curve";
import { fail, percent, say, within } from "../../messages";
import { fxConventions } from "../../products/fxForward";
import { keyOf } from "../../text/keys";
import { isOmitted, readEach, readName, single, type Cell, type Cells } from "../cells";
import { CONVENTION_OPTIONS, withConventions } from "../conventions";
import { columnsInOrder, readGrid } from "../grid";
import { readNumber, readPositive } from "../numbers";
import { readOptions } from "../options";
import { headerScale, readRateColumn } from "../rateColumn";
import { readFilledTerm, readTermColumn } from "../terms";
import { readInterpolation } from "./curveFormat";
import type { CurveInputs } from "./quoted";
import { MAX_CURVE_ROWS, RATE_HEADERS, TERM_HEADERS, withZeroAsBlank } from "./quotes";
import { readCurve, readCurvePair, readSpreadLeg } from "./readCurve";

const FUNDING_OPTIONS = { ...CONVENTION_OPTIONS, name: readName };
const BASIS_OPTIONS = {
  ...FUNDING_OPTIONS,
  interpolation: readInterpolation,
  spreadleg: readSpreadLeg,
  pip: readPositive,
};

const PIP = 1e-4;
/** No basis is this wide; such a figure is in percent or in basis points. */
const WIDEST_BASIS = 0.05;

/** The arguments of CURVE.FROMFUNDING. */
export function readFundingInputs(fundingCurve: Cells, options: Cells): CurveInputs {
  const overnight = readCurve(fundingCurve, "fundingCurve");
  const given = readOptions(options, FUNDING_OPTIONS);
  const usual = within("fundingCurve", () => fundingConventions(overnight));
  return { spec: fundingSpec(overnight, withConventions(usual, given), given.name), notes: [] };
}

function readFxTerm(cell: Cell): FxPoints["term"] {
  const key = keyOf(cell).toUpperCase();
  return key === "ON" || key === "TN" ? key : readFilledTerm(cell);
}

function readFxSwaps(cells: Cells, spec: CurveSpec, spot: number, pip: number): Quote[] {
  const columns = columnsInOrder(readGrid(cells, MAX_CURVE_ROWS), {
    term: TERM_HEADERS,
    points: "puntos pips fxpoints puntosforward",
  });
  const terms = readEach(columns.term.cells, readFxTerm, columns.term.rows);
  const pips = readEach(columns.points.cells, readNumber, columns.points.rows);
  const points = terms.map((term, i) => ({ term, move: pips[i] * pip }));
  return fxSwapQuotes(points, spec, spot, (position) => columns.term.rows[position]);
}

function readBasisSwaps(cells: Cells): Quote[] {
  const { term, spread } = columnsInOrder(readGrid(cells, MAX_CURVE_ROWS), {
    term: TERM_HEADERS,
    spread: `basis sobretasa diferencial ${RATE_HEADERS}`,
  });
  // A basis in percent is as small as a rate in decimals, so here a header with % is believed.
  const inPercent =
    headerScale(spread.header) === -2 && spread.cells.some((cell) => typeof cell === "number" && Math.abs(cell) > 0.02);
  const asText = (cell: Cell) => (inPercent && typeof cell === "number" ? `${cell}%` : cell);
  const spreads = readRateColumn({ ...spread, cells: spread.cells.map(asText) });
  const wide = spreads.findIndex((value) => Math.abs(value) > WIDEST_BASIS);
  if (wide >= 0) within(spread.rows[wide], () => fail("basisTooWide", { value: percent(spreads[wide]) }));
  return readTermColumn(withZeroAsBlank(term)).terms.map((each, i) => quoteOf(each, spreads[i]));
}

/** The arguments of CURVE.FROMBASIS. */
export function readBasisInputs(
  homeCurve: Cells,
  foreignCurve: Cells,
  spot: Cells,
  points: Cells,
  basis: Cells,
  options: Cells,
): CurveInputs {
  const curves = readCurvePair(homeCurve, foreignCurve);
  const given = readOptions(options, BASIS_OPTIONS);
  const spec = basisSpec(curves, withConventions(fxConventions(curves), given), {
    ...given,
    spreadLeg: given.spreadleg,
  });
  const rate = single("spot", spot, readPositive);
  const fxSwaps =
    isOmitted(points) && !isOmitted(basis)
      ? []
      : within("points", () => readFxSwaps(points, spec, rate, given.pip ?? PIP));
  const basisSwaps = isOmitted(basis) ? [] : within("basis", () => readBasisSwaps(basis));
  return {
    spec: { ...spec, quotes: [...fxSwaps, ...basisSwaps] },
    notes: fxSwaps.length ? [say("pointsAsPremiums")] : [],
  };
}
