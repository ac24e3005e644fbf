import { EigenvalueDecomposition } from "ml-matrix";
import { dot, range, sum } from "../math/arrays";
import { correlatedDraws } from "../math/correlatedDraws";
import { mapQuick, type Work } from "../math/work";
import { fail, shown, within } from "../messages";
import { empiricalRisk, normalRisk, type TailRisk } from "./tail";
import { SIMULATION, type RiskSettings } from "./valueAtRisk";

export const MAX_POSITIONS = 200;

/** Positions that each change by amount × (mean + volatility × a correlated normal draw). */
export interface CorrelatedPositions {
  readonly amounts: readonly number[];
  /** A day's. */
  readonly volatilities: readonly number[];
  readonly correlations: readonly (readonly number[])[];
  /** A day's mean returns, in a simulation; 0 by default. */
  readonly means?: readonly number[];
}

/** Rounded correlations can miss being consistent by about this much. */
const ROUNDING = 0.01;

function checkCorrelations(matrix: CorrelatedPositions["correlations"], size: number): void {
  if (matrix.length !== size || matrix.some((row) => row.length !== size)) fail("correlationSize", { size });
  matrix.forEach((row, i) =>
    row.forEach((value, j) => {
      const isWrong = Math.abs(value) > 1 + 1e-9 || Math.abs(value - (i === j ? 1 : matrix[j][i])) > 1e-6;
      if (isWrong) within(i + 1, () => fail("notCorrelation", { value: shown(value), column: j + 1 }));
    }),
  );
  const { realEigenvalues } = new EigenvalueDecomposition(matrix as number[][], { assumeSymmetric: true });
  if (Math.min(...realEigenvalues) < -ROUNDING) fail("impossibleCorrelations");
}

/** The covariance of the positions' gains, in money. */
function gainCovariance({ amounts, volatilities, correlations }: CorrelatedPositions): number[][] {
  within("correlations", () => checkCorrelations(correlations, amounts.length));
  const risks = amounts.map((amount, i) => amount * volatilities[i]);
  return correlations.map((row, i) => row.map((rho, j) => rho * risks[i] * risks[j]));
}

export function deltaNormalRisk(positions: CorrelatedPositions, confidence: number, horizon?: number): TailRisk {
  const variance = sum(gainCovariance(positions).map(sum));
  return normalRisk(Math.sqrt(Math.max(variance, 0)), confidence, horizon);
}

export function* simulatedRisk(
  positions: CorrelatedPositions,
  confidence: number,
  {
    horizon,
    paths = SIMULATION.paths,
    seed = SIMULATION.seed,
  }: Partial<Pick<RiskSettings, "horizon" | "paths" | "seed">> = {},
): Work<TailRisk> {
  const draw = correlatedDraws(gainCovariance(positions), seed);
  const drift = positions.means ? dot(positions.amounts, positions.means) : 0;
  return empiricalRisk(yield* mapQuick(range(paths), 100, () => drift + sum(draw())), confidence, horizon);
}
