import { dot, type Vector } from "../math/arrays";
import { covarianceRoots } from "../math/correlatedDraws";
import { fail } from "../messages";
import type { Candidate, HedgeProblem } from "./problem";

/** Hedges that trade more than this many times the exposure against each other are damped. */
const LEVERAGE = 3;

type Unaimed = Omit<HedgeProblem, "aim" | "leverage">;

export function everyBucket(problem: Unaimed): HedgeProblem {
  return { ...problem, leverage: LEVERAGE };
}

/** One total needs no trade against another, so each candidate keeps to the side that offsets it. */
export function totalOnly(problem: Unaimed, inTotal: Vector): HedgeProblem {
  const total = dot(inTotal, problem.exposure);
  const offsetting = (candidate: Candidate): Candidate =>
    total * dot(inTotal, candidate.risk) < 0
      ? { ...candidate, lower: Math.max(candidate.lower, Math.min(candidate.upper, 0)) }
      : { ...candidate, upper: Math.min(candidate.upper, Math.max(candidate.lower, 0)) };
  return { ...everyBucket(problem), aim: [inTotal], candidates: problem.candidates.map(offsetting) };
}

/** `covariance` is that of the buckets' moves, in the steps that the risks are stated for. */
export function leastVariance(problem: Unaimed, covariance: readonly (readonly number[])[]): HedgeProblem {
  return { ...everyBucket(problem), aim: covarianceRoots(covariance) };
}

export type HedgeTarget = "buckets" | "dv01" | "variance";

/** Past moves are used by one target alone, and that target needs them. `name` is their argument's. */
export function targetWith(target: HedgeTarget | undefined, hasMoves: boolean, name: string): HedgeTarget {
  const chosen = target ?? (hasMoves ? "variance" : "buckets");
  if (chosen === "variance" && !hasMoves) fail("optionNeeds", { option: "target=variance", needed: name });
  if (chosen !== "variance" && hasMoves) fail("optionConflict", { option: name, other: `target=${chosen}` });
  return chosen;
}

export interface HedgeSettings extends Pick<HedgeProblem, "mostTrades" | "gross"> {
  /** Every bucket by default, or least variance if there are past moves. */
  readonly target?: HedgeTarget;
  /** The share of the exposure to hedge; all of it by default. */
  readonly ratio?: number;
  /** The move in rates that the unhedged risk is priced at, against the cost of trading; 25 bp by default. */
  readonly move?: number;
}
