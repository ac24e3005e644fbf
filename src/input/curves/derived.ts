import { fxSwapDates } from "../../curves/sources/basis";
import { marketConventions, type Conventions } from "../../market/conventions";
import type { CurveSpec, Quote } from "../../market/curve";
import { fail, percent, say, within } from "../../messages";
import { FX_SPOT_DAYS } from "../../products/crossCurrency";
import { fxMarketOf, readCurvePair } from "../../tables/currencyInputs";
import { keyOf } from "../../text/keys";
import type { Day } from "../../time/day";
import { ACT_360 } from "../../time/dayCount";
import { isOmitted, readEach, readName, single, type Cell, type Cells } from "../cells";
import { CONVENTION_OPTIONS, withConventions } from "../conventions";
import { columnsInOrder, readGrid } from "../grid";
import { readNumber, readPositive } from "../numbers";
import { readOptions } from "../options";
import { headerScale, readRateColumn } from "../rateColumn";
import { readFilledTerm, readTermColumn } from "../terms";
import { readInterpolation } from "./curveFormat";
import type { CurveInputs } from "./quoted";
import { fxSwapQuote, quoteOf } from "./quoteLabels";
import { MAX_CURVE_ROWS, RATE_HEADERS, TERM_HEADERS, withZeroAsBlank } from "./quotes";
import { readCurve, readSpreadLeg } from "./readCurve";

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
  const { market, calendar } = overnight.spec.conventions;
  if (market !== "FTIIE" || overnight.discounting !== overnight || overnight.projecting !== overnight) {
    within("fundingCurve", () => fail("notFundingCurve"));
  }
  const spec: CurveSpec = {
    name: given.name ?? "TIIE28",
    date: overnight.date,
    source: "funding",
    conventions: withConventions({ ...marketConventions("TIIE28"), calendar }, given),
    interpolation: overnight.spec.interpolation,
    timeBasis: ACT_360,
    quotes: [],
    parents: { discount: overnight },
  };
  return { spec, notes: [] };
}

function readFxTerm(cell: Cell) {
  const key = keyOf(cell).toUpperCase();
  return key === "ON" || key === "TN" ? key : readFilledTerm(cell);
}

/** Points become forward premiums. Those of ON and TN count back from spot. */
function readFxSwaps(cells: Cells, today: Day, conventions: Conventions, spot: number, pip: number): Quote[] {
  const columns = columnsInOrder(readGrid(cells, MAX_CURVE_ROWS), {
    term: TERM_HEADERS,
    points: "puntos pips fxpoints puntosforward",
  });
  const terms = readEach(columns.term.cells, readFxTerm, columns.term.rows);
  const moves = readEach(columns.points.cells, readNumber, columns.points.rows).map((points) => points * pip);
  const beforeSpot = (name: "ON" | "TN") => moves[terms.indexOf(name)] ?? 0;
  if (terms.includes("ON") !== terms.includes("TN") || (terms.includes("ON") && conventions.spot !== FX_SPOT_DAYS))
    fail("overnightPoints");
  return terms.map((term, i) => {
    const near = typeof term === "string" ? spot - beforeSpot("TN") - (term === "ON" ? beforeSpot("ON") : 0) : spot;
    const years = ACT_360.fraction(...fxSwapDates(today, fxSwapQuote(term, 0), conventions));
    if (!(years > 0)) within(columns.term.rows[i], () => fail("notAfterSpot"));
    return fxSwapQuote(term, moves[i] / near / years);
  });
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
  const { home, foreign } = readCurvePair(homeCurve, foreignCurve);
  const given = readOptions(options, BASIS_OPTIONS);
  const conventions = withConventions(fxMarketOf({ home, foreign }, {}).conventions, given);
  const { currency } = foreign.spec.conventions;
  if (conventions.currency === currency) fail("sameCurrency", { currency });
  const rate = single("spot", spot, readPositive);
  const fxSwaps =
    isOmitted(points) && !isOmitted(basis)
      ? []
      : within("points", () => readFxSwaps(points, home.date, conventions, rate, given.pip ?? PIP));
  const spec: CurveSpec = {
    name: given.name ?? `${conventions.currency}-${currency}`,
    date: home.date,
    source: "basis",
    conventions,
    interpolation: given.interpolation ?? "log-linear",
    timeBasis: ACT_360,
    quotes: [...fxSwaps, ...(isOmitted(basis) ? [] : within("basis", () => readBasisSwaps(basis)))],
    parents: { index: home.projecting, foreign },
    spreadLeg: given.spreadleg ?? "home",
  };
  return { spec, notes: fxSwaps.length ? [say("pointsAsPremiums")] : [] };
}
