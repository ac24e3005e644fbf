import { BASIS_POINT } from "../market/compounding";
import { dot, type Vector } from "../math/arrays";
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

export type Limits = Omit<Candidate, "risk" | "cost">;

/** `direction` is 1 or -1 where the amount may have only that sign. */
export function limitsOf(max = Infinity, lot = 0, direction = 0): Limits {
  return { lower: direction > 0 ? 0 : -max, upper: direction < 0 ? 0 : max, lot };
}

/** The move in rates that the unhedged risk is priced at, against the cost of trading. */
const USUAL_MOVE = 25 * BASIS_POINT;

/** Half the bid and ask on a unit's DV01, as a share of what the exposure loses in that move. */
export function costShare(cost: number, unitDv01: number, exposure: Vector, move = USUAL_MOVE): number {
  return cost && (cost * Math.abs(unitDv01)) / (move * (Math.sqrt(dot(exposure, exposure)) || 1));
}

export function checkCandidateCount(count: number): void {
  if (count > MAX_CANDIDATES) fail("tooManyCandidates", { count, limit: MAX_CANDIDATES });
}

/** A share of the risk that is left by rounding alone. */
export const MET = 1e-6;

export const isMet = ({ left }: HedgeSolution): boolean => left <= MET;
