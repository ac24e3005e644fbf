import { isOmitted, optional, single, type Cells } from "../src/input/cells";
import {
  checkNoTrailingZeros,
  measureResults,
  readConfidence,
  readFigures,
  readHorizon,
  readPairedFigures,
  readPaths,
  readPositions,
  readSeed,
} from "../src/input/figures";
import { readNotNegative, readRatio } from "../src/input/numbers";
import { readOptions } from "../src/input/options";
import { writeLabelled } from "../src/output/columns";
import { writeBacktest } from "../src/output/risk";
import { deltaNormalRisk, simulatedRisk } from "../src/risk/correlatedPositions";
import { backtest, empiricalRisk } from "../src/risk/tail";
import { longResult } from "./support/longResult";
import { result } from "./support/result";

function readLevel(confidence: Cells, horizon: Cells) {
  return [single("confidence", confidence, readConfidence), optional("horizon", horizon, readHorizon)] as const;
}

/**
 * Value at risk: the k-th worst result, with k = ceil(n × (1 − confidence)), as a positive loss.
 * @customfunction RISK.VAR
 * @param pnl A column of gains and losses.
 * @param confidence Confidence level, such as 99%.
 * @param [horizon] Days; the result is scaled by their square root. 1 by default.
 */
export function riskVar(pnl: any[][], confidence: any[][], horizon?: any[][]): number {
  return result(() =>
    measureResults("pnl", pnl, (results) => empiricalRisk(results, ...readLevel(confidence, horizon)).var),
  );
}

/**
 * Expected shortfall: the mean of the k worst results, as a positive loss.
 * @customfunction RISK.ES
 * @param pnl A column of gains and losses.
 * @param confidence Confidence level, such as 99%.
 * @param [horizon] Days; the result is scaled by their square root. 1 by default.
 */
export function riskEs(pnl: any[][], confidence: any[][], horizon?: any[][]): number {
  return result(() =>
    measureResults("pnl", pnl, (results) => empiricalRisk(results, ...readLevel(confidence, horizon)).es),
  );
}

/**
 * Delta-normal value at risk of positions with known volatilities and correlations.
 * @customfunction RISK.DELTANORMAL
 * @param amounts The value of each position.
 * @param volatilities Each one's daily volatility.
 * @param correlations Their square matrix of correlations.
 * @param confidence Confidence level, such as 99%.
 * @param [horizon] Days; the result is scaled by their square root. 1 by default.
 */
export function riskDeltaNormal(
  amounts: any[][],
  volatilities: any[][],
  correlations: any[][],
  confidence: any[][],
  horizon?: any[][],
): number {
  return result(
    () => deltaNormalRisk(readPositions(amounts, volatilities, correlations), ...readLevel(confidence, horizon)).var,
  );
}

/**
 * VaR and expected shortfall of positions that each change by amount × (mean + volatility × a correlated normal draw).
 * @customfunction RISK.MONTECARLO
 * @cancelable
 * @param amounts The value of each position.
 * @param volatilities Each one's daily volatility.
 * @param correlations Their square matrix of correlations.
 * @param confidence Confidence level, such as 99%.
 * @param [horizon] Days; the result is scaled by their square root. 1 by default.
 * @param [options] paths (10,000) and seed (1).
 * @param [means] Each position's mean daily return; 0 by default.
 */
export function riskMonteCarlo(
  amounts: any[][],
  volatilities: any[][],
  correlations: any[][],
  confidence: any[][],
  horizon?: any[][],
  options?: any[][],
  means?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return longResult(invocation, options, function* () {
    const given = readOptions(options, { paths: readPaths, seed: readSeed });
    const positions = readPositions(amounts, volatilities, correlations);
    const [level, days] = readLevel(confidence, horizon);
    const drifts = isOmitted(means) ? undefined : readPairedFigures({ amounts, means }, readRatio)[1];
    const risk = yield* simulatedRisk({ ...positions, means: drifts }, level, { ...given, horizon: days });
    return writeLabelled({ var: risk.var, es: risk.es });
  });
}

/**
 * Counts the losses above VaR, and tests that count with Kupiec's likelihood ratio.
 * @customfunction RISK.BACKTEST
 * @param pnl A column of gains and losses.
 * @param limits Each day's VaR, as a positive loss, or one VaR for all days.
 * @param confidence The VaR's confidence, such as 99%.
 */
export function riskBacktest(pnl: any[][], limits: any[][], confidence: any[][]): any[][] {
  return result(() => {
    const results = readFigures("pnl", pnl);
    const given = readFigures("limits", limits, readNotNegative);
    const each = given.length === 1 ? results.map(() => given[0]) : readPairedFigures({ pnl, limits })[1];
    checkNoTrailingZeros(given.length === 1 ? { pnl } : { pnl, limits });
    return writeBacktest(backtest(results, each, single("confidence", confidence, readConfidence)));
  });
}
