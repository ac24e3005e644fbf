import { clamp, dot, type Vector } from "../math/arrays";
import { solveDiscrete } from "../math/branchAndBound";
import { QuadraticSolver, spent } from "../math/quadratic";
import type { Work } from "../math/work";
import { fail } from "../messages";
import type { Binding, Candidate, CandidateState, HedgeProblem, HedgeSolution } from "./problem";
import { scaleProblem, type ScaledProblem } from "./scaledProblem";

/** Shares of the exposure. */
const NOISE = 1e-10;
const NOTICEABLE = 1e-4;
/** Lots that add less than this share to the risk left are not what holds the hedge back. */
const SLIGHT = 0.02;

function amountOf({ lot }: Candidate, scaled: ScaledProblem, solution: Vector, i: number): number {
  if (lot) return Math.round(solution[i] / scaled.lot[i]) * lot;
  const [least, most] = scaled.ends[i];
  const isNothing = Math.abs(solution[i]) < NOISE && least <= 0 && most >= 0;
  return isNothing ? 0 : clamp(solution[i] * scaled.units[i], least, most);
}

/** The bound that keeps a candidate from lowering the risk further, if one does. */
function holdingBound({ gram, linear, cost, box }: ScaledProblem, relaxed: Vector, i: number): number | undefined {
  const slope = dot(gram[i], relaxed) + linear[i];
  if (Math.abs(slope) <= cost[i] + 1e-7) return undefined;
  const bound = slope > 0 ? box.lower[i] : box.upper[i];
  return Math.abs(relaxed[i] - bound) < 1e-9 ? bound : undefined;
}

function statesOf(scaled: ScaledProblem, relaxed: Vector, i: number): CandidateState[] {
  const states: CandidateState[] = [];
  const bound = holdingBound(scaled, relaxed, i);
  if (scaled.isIdle[i]) states.push("idle");
  if (bound !== undefined) states.push(bound === 0 ? "side" : "limit");
  if (scaled.isDuplicate(i)) states.push("duplicate");
  return states;
}

/** `relaxed` is the best solution with no lots and no limit on the number of trades. */
function bindingOf(
  scaled: ScaledProblem,
  solution: Vector,
  relaxed: Float64Array,
  states: readonly CandidateState[],
): Binding[] {
  const { budget, mostNonZero, lot, cost, leftBy } = scaled;
  const binds: Record<Binding, boolean> = {
    limit: states.includes("limit"),
    side: states.includes("side"),
    gross: budget !== undefined && spent(budget, relaxed) > 1 - 1e-9,
    trades: relaxed.filter((value) => Math.abs(value) > NOISE).length > mostNonZero,
    lots: lot.some((step) => step > 0) && leftBy(solution) > leftBy(relaxed) * (1 + SLIGHT) + NOISE,
    cost: cost.some((price) => price > 0),
  };
  return (Object.keys(binds) as Binding[]).filter((name) => binds[name]);
}

function unconstrainedSolution({ gram, linear }: ScaledProblem): Float64Array {
  const filledWith = (value: number) => new Float64Array(linear.length).fill(value);
  const anywhere = { lower: filledWith(-Infinity), upper: filledWith(Infinity) };
  return new QuadraticSolver({ gram, linear, cost: filledWith(0) }).solve(anywhere, undefined, filledWith(0))!;
}

/** When the target cannot be met, this is the nearest solution, with the constraints that bind. */
export function* solveHedge(problem: HedgeProblem): Work<HedgeSolution> {
  const scaled = scaleProblem(problem);
  yield;
  const { x: solution, relaxed, gap } = (yield* solveDiscrete(scaled)) ?? fail("constraintsContradict");
  const states = problem.candidates.map((_, i) => statesOf(scaled, relaxed, i));
  return {
    // Adding 0 turns −0 into 0.
    amounts: problem.candidates.map((candidate, i) => amountOf(candidate, scaled, solution, i) + 0),
    states,
    left: scaled.leftBy(solution),
    leftAtBest: scaled.leftBy(unconstrainedSolution(scaled)),
    binding: bindingOf(scaled, solution, relaxed, states.flat()),
    isProven: gap <= scaled.unhedged * NOTICEABLE ** 2,
  };
}
