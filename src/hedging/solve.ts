import { EigenvalueDecomposition } from "ml-matrix";
import { clamp, dot, range, sum, type Vector } from "../math/arrays";
import { solveDiscrete } from "../math/branchAndBound";
import { QuadraticSolver, spent } from "../math/quadratic";
import type { Work } from "../math/work";
import { fail } from "../messages";

export const MAX_CANDIDATES = 100;

export interface Candidate {
  /** The risk of one unit, by bucket. */
  readonly risk: readonly number[];
  /** Signed amounts. */
  readonly lower: number;
  readonly upper: number;
  /** 0 for none. */
  readonly lot: number;
  /** Of one unit, as a share of what the unhedged risk is worth. */
  readonly cost: number;
}

/** Minimises `(|aim(exposure + Σ amount · risk)| / |aim(exposure)|)² + Σ cost · |amount|`. */
export interface HedgeProblem {
  /** What is to be hedged, by bucket. */
  readonly exposure: readonly number[];
  readonly candidates: readonly Candidate[];
  /** Combinations of the buckets to bring to zero; by default, each bucket. */
  readonly aim?: readonly Vector[];
  readonly mostTrades?: number;
  /** A limit on the sum of the amounts' sizes. */
  readonly gross?: number;
  /** How many times the exposure's risk near-duplicates may trade against each other before they are damped. */
  readonly leverage: number;
}

export type CandidateState = "limit" | "side" | "duplicate" | "idle";
export type Binding = "limit" | "side" | "gross" | "trades" | "lots" | "cost";

export interface HedgeSolution {
  readonly amounts: number[];
  readonly states: (readonly CandidateState[])[];
  /** The share of the aimed risk that is left. */
  readonly left: number;
  /** The share that these candidates would leave with no constraint and no cost. */
  readonly leftAtBest: number;
  readonly binding: readonly Binding[];
  /** False if the search stopped while a noticeably better answer was still possible. */
  readonly isProven: boolean;
}

const norm = (values: Vector) => Math.sqrt(dot(values, values));

/** Eigenvalues of the scaled Gram matrix: below the first a combination has no risk; below the second, little. */
const RISKLESS = 1e-12;
const NEARLY_RISKLESS = 2.5e-3;
const TIE_BREAK = 1e-8;
/** Shares of the exposure. */
const NOISE = 1e-10;
const NOTICEABLE = 1e-4;
/** Lots that add less than this share to the risk left are not what holds the hedge back. */
const SLIGHT = 0.02;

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

/** When the target cannot be met, this is the nearest solution, with the constraints that bind. */
export function* solveHedge({
  exposure,
  candidates,
  aim,
  mostTrades = Infinity,
  gross,
  leverage,
}: HedgeProblem): Work<HedgeSolution> {
  const aimed = (risk: Vector) => (aim ? aim.map((row) => dot(row, risk)) : Array.from(risk));
  const size = norm(exposure) || 1;
  const largest = Math.max(...candidates.map(({ risk }) => norm(risk)));
  const isIdle = candidates.map(({ risk }) => !(norm(risk) > 1e-13 * largest && norm(aimed(risk)) > 0));
  // One scaled unit of any candidate has the exposure's risk.
  const units = candidates.map(({ risk }, i) => (isIdle[i] ? 1 : size / norm(risk)));
  const columns = candidates.map(({ risk }, i) => aimed(risk).map((value) => (isIdle[i] ? 0 : value * units[i])));
  const target = aimed(exposure);
  const scale = sum(columns.map((column) => dot(column, column))) / isIdle.filter((idle) => !idle).length || 1;
  const gram = columns.map((first, i) =>
    Float64Array.from(columns, (second, j) => (isIdle[i] && i === j ? 1 : dot(first, second) / scale)),
  );
  const linear = Float64Array.from(columns, (column) => dot(column, target) / scale);
  const { curvature, isDuplicate } = dampDuplicates(gram, linear, leverage);
  yield;

  const each = (value: (candidate: Candidate, i: number) => number) => Float64Array.from(candidates, value);
  const ends = candidates.map(wholeLots);
  const box = { lower: each((_, i) => ends[i][0] / units[i]), upper: each((_, i) => ends[i][1] / units[i]) };
  const budget = gross === undefined ? undefined : { size: each((_, i) => units[i] / gross), limit: 1 };
  const whole = dot(target, target) / scale / 2;
  const cost = each((own, i) => own.cost * units[i] * whole);
  const lot = each((own, i) => own.lot / units[i]);
  const { x, relaxed, gap } =
    (yield* solveDiscrete({ gram, linear, cost, box, budget, lot, mostNonZero: mostTrades, curvature })) ??
    fail("constraintsContradict");

  const amounts = candidates.map(
    (own, i) =>
      (own.lot
        ? Math.round(x[i] / lot[i]) * own.lot
        : Math.abs(x[i]) < NOISE && ends[i][0] <= 0 && ends[i][1] >= 0
          ? 0
          : clamp(x[i] * units[i], ...ends[i])) + 0,
  );
  const leftBy = (scaled: Float64Array) =>
    norm(target.map((value, k) => value + sum(columns.map((column, i) => column[k] * scaled[i])))) /
    (norm(target) || 1);
  const states = range(candidates.length).map((i) => {
    const slope = dot(gram[i], relaxed) + linear[i];
    const pushedTo = Math.abs(slope) <= cost[i] + 1e-7 ? undefined : slope > 0 ? box.lower[i] : box.upper[i];
    const isHeld = pushedTo !== undefined && Math.abs(relaxed[i] - pushedTo) < 1e-9;
    const found: (CandidateState | false)[] = [
      isIdle[i] && "idle",
      isHeld && (pushedTo === 0 ? "side" : "limit"),
      isDuplicate(i) && "duplicate",
    ];
    return found.filter((state) => state !== false);
  });
  const isCrowded = relaxed.filter((value) => Math.abs(value) > NOISE).length > mostTrades;
  const binds: Record<Binding, boolean> = {
    limit: states.some((state) => state.includes("limit")),
    side: states.some((state) => state.includes("side")),
    gross: budget !== undefined && spent(budget, relaxed) > 1 - 1e-9,
    trades: isCrowded,
    lots: lot.some((step) => step > 0) && leftBy(x) > leftBy(relaxed) * (1 + SLIGHT) + NOISE,
    cost: cost.some((price) => price > 0),
  };
  const binding = (Object.keys(binds) as Binding[]).filter((name) => binds[name]);
  const none = each(() => 0);
  const anywhere = { lower: each(() => -Infinity), upper: each(() => Infinity) };
  const leftAtBest = leftBy(new QuadraticSolver({ gram, linear, cost: none }).solve(anywhere, undefined, none)!);
  return { amounts, states, left: leftBy(x), leftAtBest, binding, isProven: gap <= whole * NOTICEABLE ** 2 };
}
