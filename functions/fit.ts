import { fitErrors, fitRates } from "../src/curves/models/fit";
import { bondResiduals, fitToBonds } from "../src/curves/models/fitBonds";
import { modelForward, modelRate } from "../src/curves/models/models";
import { optional, single, type Cells, type Table } from "../src/input/cells";
import { parameterOptions, readFitOptions, readFitPoints } from "../src/input/curves/fitPoints";
import { FITTED_BOND_OPTIONS, readBondWeights, readErrorKind, readFittedBonds } from "../src/input/curves/fittedBonds";
import { readFit, readModelName, type StoredFit } from "../src/input/curves/readFit";
import { rangeWithZeroTerm } from "../src/input/curves/zeroTerm";
import { readDate } from "../src/input/dates";
import { readOptions } from "../src/input/options";
import { likelyUnit } from "../src/input/termColumn";
import { readTerm } from "../src/input/terms";
import type { ModelName } from "../src/market/curveMethods";
import { finish, type Work } from "../src/math/work";
import { fail, say, within } from "../src/messages";
import { writeBondResiduals, writeFit } from "../src/output/fits";
import { dated, spill } from "../src/output/spill";
import { termLabel, yearsTo } from "../src/time/term";
import { fittedResult } from "./support/fittedResult";
import { result } from "./support/result";

function withNote(table: Table, note: string): Table {
  return table.map(([name, value]) => [name, name === "note" ? `${value} ${note}`.trim() : value]);
}

function* fitTable(model: ModelName, terms: Cells, rates: Cells, options: Cells, weights: Cells): Work<Table> {
  const given = readFitOptions(model, options);
  const points = readFitPoints(terms, rates, weights, given);
  const fit = yield* fitRates(model, points, given);
  const table = writeFit(fit, fitErrors(fit, points), points);
  // A blank first term would look the same, so the note says how it was read.
  return points.times.includes(0) ? withNote(table, say("shortRateRead")) : table;
}

/** A table typed by hand names no unit, so its bare terms are years if none exceeds 60, else days. */
function spillOverFit(fit: StoredFit, terms: Cells, compute: (years: number) => number) {
  const unit = fit.unit ?? likelyUnit(terms?.flat() ?? []);
  return spill([dated("term", rangeWithZeroTerm(terms), (cell) => yearsTo(readTerm(cell, unit), fit.date))], compute);
}

/**
 * Fits Nelson-Siegel to rates, at the global optimum and with no starting guess.
 * @customfunction NS.FIT
 * @param terms Terms such as 26x1 or 6M, or bare days or years.
 * @param rates A rate for each term.
 * @param [options] terms=days, months or years for bare terms; a parameter to hold, such as "lambda1=2".
 * @param [weights] A weight for each squared error.
 */
export function nsFit(terms: any[][], rates: any[][], options?: any[][], weights?: any[][]): any[][] {
  return result(() => finish(fitTable("nelson-siegel", terms, rates, options, weights)));
}

/**
 * Fits Svensson to rates, at the global optimum and with no starting guess.
 * @customfunction NSS.FIT
 * @cancelable
 * @param terms Terms such as 26x1 or 6M, or bare days or years.
 * @param rates A rate for each term.
 * @param [options] terms=days, months or years for bare terms; a parameter to hold, such as "lambda1=2".
 * @param [weights] A weight for each squared error.
 */
export function nssFit(
  terms: any[][],
  rates: any[][],
  options?: any[][],
  weights?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): any[][] {
  return fittedResult(invocation, () => fitTable("svensson", terms, rates, options, weights));
}

/**
 * Fits Vasicek's zero curve to rates, at the global optimum and with no starting guess.
 * @customfunction VASICEK.FIT
 * @param terms Terms such as 26x1 or 6M, or bare days or years.
 * @param rates A rate for each term.
 * @param [options] terms=days, months or years for bare terms; a parameter to hold, such as "r0=7%".
 * @param [weights] A weight for each squared error.
 */
export function vasicekFit(terms: any[][], rates: any[][], options?: any[][], weights?: any[][]): any[][] {
  return result(() => finish(fitTable("vasicek", terms, rates, options, weights)));
}

/**
 * Fits the Cox-Ingersoll-Ross zero curve to rates, at the global optimum and with no starting guess.
 * @customfunction CIR.FIT
 * @cancelable
 * @param terms Terms such as 26x1 or 6M, or bare days or years.
 * @param rates A rate for each term.
 * @param [options] terms=days, months or years for bare terms; a parameter to hold, such as "r0=7%".
 * @param [weights] A weight for each squared error.
 */
export function cirFit(
  terms: any[][],
  rates: any[][],
  options?: any[][],
  weights?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): any[][] {
  return fittedResult(invocation, () => fitTable("cir", terms, rates, options, weights));
}

/**
 * Fits a model's continuous zero curve to the prices or yields of bills and bonds.
 * @customfunction FIT.BONDS
 * @cancelable
 * @param date Settlement date.
 * @param bonds Columns headed maturity, coupon (blank for CETES), and price or yield; optionally weight.
 * @param [model] nelson-siegel (default), svensson, vasicek or cir.
 * @param [options] errors=yield (default) or price; frequency (182D), daycount; a parameter to hold, such as "lambda1=2".
 */
export function fitBonds(
  date: any[][],
  bonds: any[][],
  model?: any[][],
  options?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): any[][] {
  return fittedResult(invocation, function* () {
    const name = optional("model", model, readModelName) ?? "nelson-siegel";
    const given = readOptions(options, { ...parameterOptions(name), ...FITTED_BOND_OPTIONS, errors: readErrorKind });
    const spec = readFittedBonds(single("date", date, readDate), bonds, given);
    const weights = within("bonds", () => readBondWeights(bonds, given));
    const { fit, errors } = yield* fitToBonds(name, spec, {
      fixed: given as Record<string, number | undefined>,
      weights,
      errors: given.errors,
    });
    return writeFit(fit, errors, { weights, date: spec.date });
  });
}

/**
 * A fitted model's rate at a term.
 * @customfunction FIT.RATE
 * @param fit A fit's table, or the model and its parameters typed as names and values.
 * @param term A term, or a range of them. Bare terms are in the fit's own unit.
 */
export function fitRate(fit: any[][], term: any[][]): any[][] {
  return result(() => {
    const read = readFit(fit);
    return spillOverFit(read, term, modelRate(read));
  });
}

/**
 * A fitted model's instantaneous forward rate at a term.
 * @customfunction FIT.FORWARD
 * @param fit A fit's table, or the model and its parameters typed as names and values.
 * @param term A term, or a range of them. Bare terms are in the fit's own unit.
 */
export function fitForward(fit: any[][], term: any[][]): any[][] {
  return result(() => {
    const read = readFit(fit);
    return spillOverFit(read, term, (years) => modelForward(read, years));
  });
}

/**
 * Lists each rate beside the model's. A residual is the rate less the model's.
 * @customfunction FIT.RESIDUALS
 * @param fit A fit's table, or the model and its parameters typed as names and values.
 * @param terms Terms such as 26x1 or 6M, or bare days or years.
 * @param rates A rate for each term.
 */
export function fitResiduals(fit: any[][], terms: any[][], rates: any[][]): any[][] {
  return result(() => {
    const read = readFit(fit);
    const points = readFitPoints(terms, rates, null, { terms: read.unit, date: read.date });
    const rate = modelRate(read);
    return [
      ["term", "rate", "fitted", "residual"],
      ...points.times.map((time, i) => [
        termLabel(points.terms[i]),
        points.rates[i],
        rate(time),
        points.rates[i] - rate(time),
      ]),
    ];
  });
}

/**
 * Lists each bond's yield and clean price per 100 beside the model's.
 * @customfunction FIT.BONDRESIDUALS
 * @param fit The table that FIT.BONDS spills.
 * @param bonds Columns headed maturity, coupon (blank for CETES), and price or yield; optionally weight.
 * @param [options] frequency (182D) and daycount, as in the fit.
 */
export function fitBondResiduals(fit: any[][], bonds: any[][], options?: any[][]): any[][] {
  return result(() => {
    const read = readFit(fit);
    const date = read.date ?? within("fit", () => fail("missingRow", { name: "date" }));
    return writeBondResiduals(
      bondResiduals(read, readFittedBonds(date, bonds, readOptions(options, FITTED_BOND_OPTIONS))),
    );
  });
}
