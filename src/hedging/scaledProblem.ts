import { EigenvalueDecomposition } from "ml-matrix";
import { dot, norm, sum, type Vector } from "../math/arrays";
import type { DiscreteProblem } from "../math/branchAndBound";
import { fail } from "../messages";
import type { Candidate, HedgeProblem } from "./problem";

/** Eigenvalues of the scaled Gram matrix: below the first a combination has no risk; below the second, little. */
const RISKLESS = 1e-12;

const NEARLY_RISKLESS = 2.5e-3;

const TIE_BREAK = 1e-8;

/** Adds a penalty on each combination of candidates that nearly cancels out, so that it is not traded in size. */
function dampDuplicates(gram: Float64Array[], linear: Float64Array, leverage: number) {
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(
    gram.map((row) => [...row]),
    { assumeSymmetric: true },
  );
  const involved = new Float64Array(gram.length);
  const damped = realEigenvalues.map((value, k) => {
    const direction = eigenvectorMatrix.getColumn(k);
    const isLevered = value < NEARLY_RISKLESS && Math.abs(dot(direction, linear)) > leverage * value;
    if (value > RISKLESS && !isLevered) return value;
    const penalty = value > RISKLESS ? Math.min(100 * Math.sqrt(value), 0.05) : TIE_BREAK;
    direction.forEach((first, i) => {
      involved[i] += first ** 2;
      direction.forEach((second, j) => (gram[i][j] += penalty * first * second));
    });
    return Math.max(value, 0) + penalty;
  });
  return { curvature: Math.min(...damped), isDuplicate: (i: number) => involved[i] > 0.01 };
}

function wholeLots({ lower, upper, lot }: Candidate, position: number): [number, number] {
  const ends: [number, number] = lot
    ? [Math.ceil(lower / lot - 1e-9) * lot, Math.floor(upper / lot + 1e-9) * lot]
    : [lower, upper];
  return ends[0] <= ends[1] ? ends : fail("emptyRange", { candidate: position + 1 });
}

/** A hedge as least squares in scaled units, of which one has the exposure's risk whatever the candidate. */
export interface ScaledProblem extends DiscreteProblem {
  /** The amount of each candidate in one scaled unit. */
  readonly units: readonly number[];
  /** The least and the most of each candidate, unscaled and in whole lots. */
  readonly ends: readonly (readonly [number, number])[];
  /** The objective's value with no hedge. */
  readonly unhedged: number;
  readonly isIdle: readonly boolean[];
  isDuplicate(candidate: number): boolean;
  /** The share of the aimed risk that these scaled amounts leave. */
  leftBy(scaled: Vector): number;
}

/** What is to be offset, and what one scaled unit of each candidate offsets, in the combinations aimed at. */
function aimedRisks({ exposure, candidates, aim }: HedgeProblem) {
  const aimed = (risk: Vector) => (aim ? aim.map((row) => dot(row, risk)) : Array.from(risk));
  const largest = Math.max(...candidates.map(({ risk }) => norm(risk)));
  const isIdle = candidates.map(({ risk }) => !(norm(risk) > 1e-13 * largest && norm(aimed(risk)) > 0));
  const units = candidates.map(({ risk }, i) => (isIdle[i] ? 1 : (norm(exposure) || 1) / norm(risk)));
  const columns = candidates.map(({ risk }, i) => aimed(risk).map((value) => (isIdle[i] ? 0 : value * units[i])));
  return { target: aimed(exposure), columns, units, isIdle };
}

export function scaleProblem(problem: HedgeProblem): ScaledProblem {
  const { candidates, mostTrades = Infinity, gross, leverage } = problem;
  const { target, columns, units, isIdle } = aimedRisks(problem);
  const each = (value: (candidate: Candidate, i: number) => number) => Float64Array.from(candidates, value);

  // The normal equations, divided so that their diagonal averages 1.
  const meanSquare = sum(columns.map((column) => dot(column, column))) / isIdle.filter((idle) => !idle).length || 1;
  const gram = columns.map((column, i) =>
    each((_, j) => (isIdle[i] && i === j ? 1 : dot(column, columns[j]) / meanSquare)),
  );
  const linear = each((_, i) => dot(columns[i], target) / meanSquare);
  const unhedged = dot(target, target) / meanSquare / 2;
  const { curvature, isDuplicate } = dampDuplicates(gram, linear, leverage);

  const ends = candidates.map(wholeLots);
  const residual = (scaled: Vector) =>
    target.map((value, k) => value + sum(columns.map((column, i) => column[k] * scaled[i])));
  return {
    gram,
    linear,
    curvature,
    cost: each(({ cost }, i) => cost * units[i] * unhedged),
    box: { lower: each((_, i) => ends[i][0] / units[i]), upper: each((_, i) => ends[i][1] / units[i]) },
    budget: gross === undefined ? undefined : { size: each((_, i) => units[i] / gross), limit: 1 },
    lot: each(({ lot }, i) => lot / units[i]),
    mostNonZero: mostTrades,
    units,
    ends,
    unhedged,
    isIdle,
    isDuplicate,
    leftBy: (scaled) => norm(residual(scaled)) / (norm(target) || 1),
  };
}
