import { betweenTerms, PLAIN_METHODS } from "../src/curves/betweenTerms";
import { buildInSlices } from "../src/curves/build";
import { criteriaOf } from "../src/curves/criteria";
import { checkQuoted, compareMethodsOn, gridPoints } from "../src/curves/reports";
import { suspectQuotes } from "../src/curves/suspects";
import { isOmitted, optional, readEach, type Cell, type Cells, type Table } from "../src/input/cells";
import { choice } from "../src/input/choices";
import { RATE_BASIS_OPTIONS, rateBasisOf } from "../src/input/conventions";
import { CURVE_FORMAT, readInterpolation } from "../src/input/curves/curveFormat";
import { readBasisInputs, readFundingInputs } from "../src/input/curves/derived";
import { alignedColumns } from "../src/input/curves/fitPoints";
import { readBuildInputs, readZeroInputs, type CurveInputs } from "../src/input/curves/quoted";
import { MAX_CURVE_ROWS, withZeroAsBlank } from "../src/input/curves/quotes";
import { readCurve, readCurves } from "../src/input/curves/readCurve";
import { findMarketTables } from "../src/input/market/marketTables";
import { readRatio } from "../src/input/numbers";
import { list, readOptions } from "../src/input/options";
import { readTermColumn } from "../src/input/termColumn";
import { readFilledTerm, readTenor, readTerm } from "../src/input/terms";
import { forwardRate, zeroRate, type Curve } from "../src/market/curve";
import { finish, type Work } from "../src/math/work";
import { within } from "../src/messages";
import { writeCurveCheck, writeCurveGrid, writeMethodReports } from "../src/output/curveReports";
import { writeMarketTable } from "../src/output/marketTable";
import { dated, figures, spill } from "../src/output/spill";
import { writeCurve } from "../src/output/writeCurve";
import { dateAfter, days } from "../src/time/term";
import { fittedResult } from "./support/fittedResult";
import { longResult } from "./support/longResult";
import { labelledResult, result } from "./support/result";

function* built({ spec, notes }: CurveInputs): Work<Table> {
  return writeCurve(yield* buildInSlices(spec), notes);
}

const datesOn = (curve: Curve, name: string, cells: Cells, kind = dated) =>
  kind(name, cells, (cell) => dateAfter(curve.date, readTerm(cell)));

const readPlainMethod = choice<keyof typeof PLAIN_METHODS>({
  linear: "lineal",
  exponential: "exponencial",
  bessel: "hermite",
  "natural-cubic": "cubiconatural splinenatural",
});
const readOutside = choice({ error: "", flat: "plano constante" });
const readGridStep = (cell: Cell) => (cell === 1 || cell === 7 ? days(cell) : readTenor(cell));

const COMPARE_OPTIONS = { interpolation: list((all) => readEach(all, readInterpolation), /[|,]/) };

/**
 * Builds a curve that reprices market quotes, and spills it as a table for the other functions.
 * @customfunction CURVE.BUILD
 * @cancelable
 * @param date Valuation date.
 * @param quotes Term and rate, or term, bid and ask. Under a header, also start, type (swap, deposit, future) and price; for MXGOV, coupon and yield.
 * @param [market] TIIE28 (default), FTIIE, SOFR, ESTR, MXGOV, UDIBONOS or UDITIIE.
 * @param [options] Such as "interpolation=linear-zero". Also name, futurevol (for convexity), and any convention: calendar, holidays, spot, frequency, daycount.
 * @param [discountCurve] The curve that discounts the quoted swaps, such as F-TIIE for TIIE 28. For UDITIIE, the peso leg's.
 * @param [fixings] For a future whose period has begun: a table of date and overnight rate, or its rate so far.
 */
export function curveBuild(
  date: any[][],
  quotes: any[][],
  market?: any[][],
  options?: any[][],
  discountCurve?: any[][],
  fixings?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): any[][] {
  return fittedResult(invocation, () => built(readBuildInputs(date, quotes, market, options, discountCurve, fixings)));
}

/**
 * Puts curves and market tables one under another, as one argument for the functions of a book.
 * @customfunction CURVE.JOIN
 * @param curve1 A range that holds one or more curve tables.
 * @param curve2 Another curve.
 * @param [curve3] Another curve.
 * @param [curve4] Another curve.
 * @param [curve5] Another curve.
 * @param [curve6] Another curve.
 */
export function curveJoin(
  curve1: any[][],
  curve2: any[][],
  curve3?: any[][],
  curve4?: any[][],
  curve5?: any[][],
  curve6?: any[][],
): any[][] {
  return result(() => {
    const given = Object.entries({ curve1, curve2, curve3, curve4, curve5, curve6 }).filter(
      ([, cells], at) => at === 0 || !isOmitted(cells),
    );
    const tables = given.map(([name, cells]) => within(name, () => findMarketTables(cells)));
    const holdsCurves = (cells: Cells, at: number) =>
      tables[at].length === 0 || cells!.flat().some((cell) => String(cell).startsWith(CURVE_FORMAT.marker));
    const curves = given.flatMap(([name, cells], at) => (holdsCurves(cells, at) ? readCurves(cells, name) : []));
    return [...curves.flatMap((curve) => writeCurve(curve)), ...tables.flat().flatMap(writeMarketTable)];
  });
}

/**
 * Makes a curve from zero rates, as price vendors publish them.
 * @customfunction CURVE.FROMZEROS
 * @cancelable
 * @param date Valuation date.
 * @param zeros Term and zero rate. Terms count from the date and are not rolled.
 * @param [options] compounding (simple), daycount (ACT/360), interpolation (log-linear), market (TIIE28), name, currency.
 */
export function curveFromZeros(
  date: any[][],
  zeros: any[][],
  options?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): any[][] {
  return fittedResult(invocation, () => built(readZeroInputs(date, zeros, options)));
}

/**
 * Derives a TIIE 28 curve from an F-TIIE curve by Banco de México's rule, and discounts on F-TIIE.
 * @customfunction CURVE.FROMFUNDING
 * @param fundingCurve An F-TIIE curve's table.
 * @param [options] name, and any convention of its swaps.
 */
export function curveFromFunding(fundingCurve: any[][], options?: any[][]): any[][] {
  return result(() => finish(built(readFundingInputs(fundingCurve, options))));
}

/**
 * Builds the home currency's discount curve from FX points and cross-currency basis swaps.
 * @customfunction CURVE.FROMBASIS
 * @cancelable
 * @param homeCurve The home index's curve, such as F-TIIE.
 * @param foreignCurve The foreign curve, such as SOFR.
 * @param spot Home units for one foreign unit.
 * @param [points] Term (ON, TN, 1W, 1M…) and forward points in pips, or outright rates under that header.
 * @param [basis] Term and spread of each basis swap.
 * @param [options] spreadleg (home or foreign), pip (0.0001), quote (points or outright), interpolation, name, and any convention.
 */
export function curveFromBasis(
  homeCurve: any[][],
  foreignCurve: any[][],
  spot: any[][],
  points?: any[][],
  basis?: any[][],
  options?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): any[][] {
  return fittedResult(invocation, () => built(readBasisInputs(homeCurve, foreignCurve, spot, points, basis, options)));
}

/**
 * Discount factor to a term or date.
 * @customfunction CURVE.DF
 * @param curve A curve's table.
 * @param term A term such as 28D or 130x1, a date, or days; or a range of them.
 */
export function curveDf(curve: any[][], term: any[][]): any[][] {
  return result(() => {
    const read = readCurve(curve);
    return spill([datesOn(read, "term", term)], (day) => read.discount(day));
  });
}

/**
 * Zero rate to a term or date, simple ACT/360 unless the options say otherwise.
 * @customfunction CURVE.ZERO
 * @param curve A curve's table.
 * @param term A term such as 28D or 130x1, a date, or days; or a range of them.
 * @param [options] compounding (simple, continuous, annual, 28D…) and daycount.
 */
export function curveZero(curve: any[][], term: any[][], options?: any[][]): any[][] {
  return result(() => {
    const read = readCurve(curve);
    const basis = rateBasisOf(readOptions(options, RATE_BASIS_OPTIONS));
    return spill([datesOn(read, "term", term)], (day) => zeroRate(read, day, basis));
  });
}

/**
 * Forward rate between two terms or dates, simple ACT/360 unless the options say otherwise.
 * @customfunction CURVE.FORWARD
 * @param curve A curve's table.
 * @param from Start, counted from the curve's date; or a range of starts.
 * @param to End, also counted from the curve's date; or a range of ends.
 * @param [options] compounding (simple, continuous, annual, 28D…) and daycount.
 */
export function curveForward(curve: any[][], from: any[][], to: any[][], options?: any[][]): any[][] {
  return result(() => {
    const read = readCurve(curve);
    const basis = rateBasisOf(readOptions(options, RATE_BASIS_OPTIONS));
    return spill([datesOn(read, "from", from, figures), datesOn(read, "to", to)], (start, end) =>
      forwardRate(read, start, end, basis),
    );
  });
}

/**
 * Lists a curve's discount factors, zero rates and forwards on a regular grid.
 * @customfunction CURVE.GRID
 * @param curve A curve's table.
 * @param [step] The grid's step; 28D by default.
 * @param [until] The last term or date; the last pillar by default.
 * @param [options] compounding (simple, continuous, annual, 28D…) and daycount.
 */
export function curveGrid(curve: any[][], step?: any[][], until?: any[][], options?: any[][]): any[][] {
  return labelledResult(options, () => {
    const read = readCurve(curve);
    const basis = rateBasisOf(readOptions(options, RATE_BASIS_OPTIONS));
    const tenor = optional("step", step, readGridStep) ?? days(28);
    const last = optional("until", until, (cell) => dateAfter(read.date, readFilledTerm(cell))) ?? read.lastDate;
    return writeCurveGrid(read, gridPoints(read, tenor, last, basis));
  });
}

/**
 * Interpolates values between terms, with no bootstrap.
 * @customfunction CURVE.INTERPOLATE
 * @param terms Terms, dates, or bare days or years.
 * @param values A value for each term.
 * @param at The term to interpolate at, or a range of them.
 * @param [method] linear (default), exponential, bessel or natural-cubic.
 * @param [outside] Beyond the first and last terms: error (default) or flat.
 */
export function curveInterpolate(
  terms: any[][],
  values: any[][],
  at: any[][],
  method?: any[][],
  outside?: any[][],
): any[][] {
  return result(() => {
    const [termColumn, valueColumn] = alignedColumns({ terms, values }, MAX_CURVE_ROWS);
    const { terms: nodes, unit } = within("terms", () => readTermColumn(withZeroAsBlank(termColumn)));
    const valueAt = betweenTerms(
      nodes,
      within("values", () => readEach(valueColumn.cells, readRatio, valueColumn.rows)),
      { method: optional("method", method, readPlainMethod), outside: optional("outside", outside, readOutside) },
    );
    return spill([dated("at", at, (cell) => readTerm(cell, unit))], valueAt);
  });
}

/**
 * Judges a curve on five criteria, and flags quotes that look mistyped.
 * @customfunction CURVE.CHECK
 * @cancelable
 * @param curve A curve's table.
 */
export function curveCheck(curve: any[][], invocation?: CustomFunctions.CancelableInvocation): Promise<any[][]> {
  return longResult(invocation, undefined, function* () {
    const read = checkQuoted(readCurve(curve));
    return writeCurveCheck(yield* criteriaOf(read), suspectQuotes(read));
  });
}

/**
 * Builds a curve's quotes by every method, and judges each on the five criteria.
 * @customfunction CURVE.COMPARE
 * @cancelable
 * @param curve A curve's table.
 * @param [options] The methods to compare, such as "interpolation=log-linear|bessel"; all by default.
 */
export function curveCompare(
  curve: any[][],
  options?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return longResult(invocation, options, function* () {
    const read = checkQuoted(readCurve(curve));
    return writeMethodReports(yield* compareMethodsOn(read, readOptions(options, COMPARE_OPTIONS).interpolation));
  });
}
