import { isMet, MET, type Binding, type CandidateState, type HedgeSolution } from "../hedging/problem";
import { percent, say } from "../messages";

const BINDINGS = {
  limit: "max",
  side: "side",
  gross: "gross",
  trades: "maxtrades",
  lots: "lot",
  cost: "cost",
} satisfies Record<Binding, string>;

const STATES = {
  limit: "atLimit",
  side: "wrongSide",
  duplicate: "duplicateCandidate",
  idle: "idleCandidate",
} as const satisfies Record<CandidateState, string>;

/** By the names of their options. */
export const bindingNames = ({ binding }: HedgeSolution): string => binding.map((name) => BINDINGS[name]).join(", ");

export function verdictOf(solution: HedgeSolution): string {
  if (isMet(solution)) return "";
  const [left, atBest] = [solution.left, solution.leftAtBest].map((share) => percent(Number(share.toPrecision(3))));
  if (!solution.binding.length) return say("targetOutOfReach", { left });
  return [
    say("targetConstrained", { left, names: bindingNames(solution) }),
    solution.leftAtBest > MET && say("leftAtBest", { left: atBest }),
    !solution.isProven && say("searchStopped"),
  ]
    .filter(Boolean)
    .join(" ");
}

/** One for each candidate. The first also says what holds for them all. */
export function notesOf(solution: HedgeSolution, general: readonly string[] = []): string[] {
  return solution.states.map((states, i) =>
    [...(i ? [] : [verdictOf(solution), ...general]), ...states.map((state) => say(STATES[state]))]
      .filter(Boolean)
      .join(" "),
  );
}
