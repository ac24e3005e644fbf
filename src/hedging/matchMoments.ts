import { sum } from "../math/arrays";
import type { Work } from "../math/work";
import type { Moments } from "../risk/moments";
import type { Candidate, HedgeProblem, HedgeSolution } from "./problem";
import { solveHedge } from "./solve";

export interface MomentProblem extends Pick<HedgeProblem, "mostTrades" | "gross"> {
  /** The share of the liability that is to be matched. */
  readonly liability: Moments;
  readonly assets: Moments;
  /** For one unit of each. */
  readonly candidates: readonly (Omit<Candidate, "risk"> & Omit<Moments, "value">)[];
  readonly matches: readonly ("first" | "second")[];
  /** Fixes the signed sum of the amounts. */
  readonly total?: number;
}

/** Matching two moments takes long swaps against short ones, so only far larger offsets are damped. */
const LEVERAGE = 50;
const TOTAL_WEIGHT = 30;
const TOTAL_ROUNDS = 12;

/** Where not all can be matched, the total holds and the moments come nearest in proportion. */
export function* matchMoments({
  liability,
  assets,
  candidates,
  matches,
  total,
  ...limits
}: MomentProblem): Work<HedgeSolution> {
  const scales = matches.map((moment) => Math.abs(liability[moment]) || Math.abs(assets[moment]) || 1);
  const exposure = matches.map((moment, k) => (assets[moment] - liability[moment]) / scales[k]);
  const risks = candidates.map((candidate) => matches.map((moment, k) => candidate[moment] / scales[k]));
  const solve = (gaps: number[], weights: number[]) =>
    solveHedge({
      ...limits,
      leverage: LEVERAGE,
      exposure: [...exposure, ...gaps],
      candidates: candidates.map((own, i) => ({ ...own, risk: [...risks[i], ...weights] })),
    });
  if (total === undefined) return yield* solve([], []);
  // The total is one more equation, whose target is nudged until the answer meets it: the method of multipliers.
  const weight = TOTAL_WEIGHT * Math.max(...risks.flat().map(Math.abs)) || 1;
  let aimed = total;
  for (let round = 1; ; round++) {
    const solution = yield* solve([-aimed * weight], [weight]);
    const miss = total - sum(solution.amounts);
    const isDone = round === TOTAL_ROUNDS || Math.abs(miss) <= 1e-12 * sum(solution.amounts.map(Math.abs));
    if (isDone) return solution;
    aimed += miss;
  }
}
