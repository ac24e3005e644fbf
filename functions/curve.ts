import { buildCurve } from "../src/curves/build";
import type { Cells } from "../src/input/cells";
import { RATE_BASIS_OPTIONS, rateBasisOf } from "../src/input/conventions";
import { readBasisInputs, readFundingInputs } from "../src/input/curves/derived";
import { readBuildInputs, readZeroInputs, type CurveInputs } from "../src/input/curves/quoted";
import { readCurve } from "../src/input/curves/readCurve";
import { readOptions } from "../src/input/options";
import { readTerm } from "../src/input/terms";
import { forwardRate, zeroRate, type Curve } from "../src/market/curve";
import { dated, figures, spill } from "../src/output/spill";
import { writeCurve } from "../src/output/writeCurve";
import { curveCheckTable, curveComparisonTable, curveGridTable } from "../src/tables/curveReports";
import { interpolationTable } from "../src/tables/plainInterpolation";
import { dateAfter } from "../src/time/term";
import { longResult } from "./support/longResult";
import { result } from "./support/result";

const built = ({ spec, notes }: CurveInputs) => writeCurve(buildCurve(spec), notes);

const datesOn = (curve: Curve, name: string, cells: Cells, kind = dated) =>
  kind(name, cells, (cell) => dateAfter(curve.date, readTerm(cell)));

/**
 * Builds a curve that reprices market quotes, and spills it as a table for the other functions.
 * @customfunction CURVE.BUILD
 * @param date Valuation date.
 * @param quotes Term and rate, or term, bid and ask, with or without a header. For MXGOV also columns headed term, coupon, and yield or price.
 * @param [market] TIIE28 (default), FTIIE, SOFR or MXGOV.
 * @param [options] Such as "interpolation=linear-zero". Also name, and any convention: calendar, holidays, spot, frequency, daycount.
 * @param [discountCurve] The curve that discounts the quoted swaps, such as F-TIIE for TIIE 28.
 */
export function curveBuild(
  date: any[][],
  quotes: any[][],
  market?: any[][],
  options?: any[][],
  discountCurve?: any[][],
): any[][] {
  return result(() => built(readBuildInputs(date, quotes, market, options, discountCurve)));
}

/**
 * Makes a curve from zero rates, as price vendors publish them.
 * @customfunction CURVE.FROMZEROS
 * @param date Valuation date.
 * @param zeros Term and zero rate. Terms count from the date and are not rolled.
 * @param [options] compounding (simple), daycount (ACT/360), interpolation (log-linear), market (TIIE28), name, currency.
 */
export function curveFromZeros(date: any[][], zeros: any[][], options?: any[][]): any[][] {
  return result(() => built(readZeroInputs(date, zeros, options)));
}

/**
 * Derives a TIIE 28 curve from an F-TIIE curve by Banco de México's rule, and discounts on F-TIIE.
 * @customfunction CURVE.FROMFUNDING
 * @param fundingCurve An F-TIIE curve's table.
 * @param [options] name, and any convention of its swaps.
 */
export function curveFromFunding(fundingCurve: any[][], options?: any[][]): any[][] {
  return result(() => built(readFundingInputs(fundingCurve, options)));
}

/**
 * Builds the home currency's discount curve from FX points and cross-currency basis swaps.
 * @customfunction CURVE.FROMBASIS
 * @param homeCurve The home index's curve, such as F-TIIE.
 * @param foreignCurve The foreign curve, such as SOFR.
 * @param spot Home units for one foreign unit.
 * @param [points] Term (ON, TN, 1W, 1M…) and forward points, in pips.
 * @param [basis] Term and spread of each basis swap.
 * @param [options] spreadleg (home or foreign), pip (0.0001), interpolation, name, and any convention.
 */
export function curveFromBasis(
  homeCurve: any[][],
  foreignCurve: any[][],
  spot: any[][],
  points?: any[][],
  basis?: any[][],
  options?: any[][],
): any[][] {
  return result(() => built(readBasisInputs(homeCurve, foreignCurve, spot, points, basis, options)));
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
  return result(() => curveGridTable(curve, step, until, options));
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
  return result(() => interpolationTable(terms, values, at, method, outside));
}

/**
 * Judges a curve on five criteria, and flags quotes that look mistyped.
 * @customfunction CURVE.CHECK
 * @cancelable
 * @param curve A curve's table.
 */
export function curveCheck(curve: any[][], invocation?: CustomFunctions.CancelableInvocation): Promise<any[][]> {
  return longResult(invocation, curveCheckTable(curve));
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
  return longResult(invocation, curveComparisonTable(curve, options));
}
