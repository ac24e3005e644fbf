import { checkSameLength } from "../checks/conflicts";
import { sum } from "../math/arrays";
import { covarianceMatrix } from "../math/statistics";
import type { Work } from "../math/work";
import { fail, within } from "../messages";
import { checkCandidateCount, costShare, type HedgeSolution, type Limits } from "./problem";
import { solveHedge } from "./solve";
import { everyBucket, leastVariance, targetWith, totalOnly, type HedgeSettings } from "./targets";

/** A hedge that is known only by its sensitivities. */
export interface SensitivityHedge extends Partial<Limits> {
  /** Of one unit, by bucket. */
  readonly risk: readonly number[];
  /** Half the bid and ask, as a rate. */
  readonly cost?: number;
}

/** `moves` has each bucket's past moves. */
export function* hedgeFromSensitivities(
  whole: readonly number[],
  hedges: readonly SensitivityHedge[],
  settings: HedgeSettings = {},
  moves?: readonly (readonly number[])[],
): Work<HedgeSolution> {
  const { ratio = 1, move, mostTrades, gross } = settings;
  const exposure = whole.map((value) => value * ratio);
  checkCandidateCount(hedges.length);
  const candidates = hedges.map(({ risk, lower = -Infinity, upper = Infinity, lot = 0, cost = 0 }) => {
    checkSameLength({ exposure, sensitivities: risk });
    return { risk, lower, upper, lot, cost: costShare(cost, sum(risk), exposure, move) };
  });
  const problem = { exposure, candidates, mostTrades, gross };
  const target = targetWith(settings.target, moves !== undefined, "moves");
  if (target === "dv01")
    return yield* solveHedge(
      totalOnly(
        problem,
        exposure.map(() => 1),
      ),
    );
  if (!moves) return yield* solveHedge(everyBucket(problem));
  checkSameLength({ exposure, moves });
  if (moves[0].length < 2) within("moves", () => fail("shortHistory", { needed: 2, count: 1 }));
  return yield* solveHedge(leastVariance(problem, yield* covarianceMatrix(moves)));
}
