import {
  MAX_CANDIDATES,
  type Binding,
  type Candidate,
  type CandidateState,
  type HedgeProblem,
  type HedgeSolution,
} from "../../hedging/solve";
import { readEach, type Cell, type Reader } from "../../input/cells";
import { choice } from "../../input/choices";
import { readNotNegative, readPositive, readRate, readRatio, wholeNumber } from "../../input/numbers";
import { list, type Options } from "../../input/options";
import { dot, type Vector } from "../../math/arrays";
import { fail, percent, say, shown } from "../../messages";
import { BASIS_POINT } from "../../risk/scenario";

/** One value for all candidates, or one for each. */
export const eachCandidate = <T>(read: Reader<T>) =>
  list((cells) => (cells.length === 1 ? [read(cells[0])] : readEach(cells, read)));

export function forCandidate<T>(
  name: string,
  values: readonly T[] | undefined,
  position: number,
  count: number,
): T | undefined {
  if (values && values.length !== 1 && values.length !== count)
    fail("lengthsDiffer", { first: name, firstCount: values.length, second: "candidates", secondCount: count });
  return values?.[values.length === 1 ? 0 : position];
}

/** Half a percent is far more than any bid and ask, so a larger figure is in basis points. */
const DEAREST = 0.005;

export function readCost(cell: Cell): number {
  const cost = readNotNegative(readRatio(cell));
  return cost <= DEAREST || (typeof cell === "string" && /%|b/i.test(cell))
    ? cost
    : fail("moveScale", { value: shown(cost) });
}

const MOST_RATIO = 3;

function readHedgeRatio(cell: Cell): number {
  const ratio = readPositive(readRatio(cell));
  return ratio <= MOST_RATIO ? ratio : readRate(ratio);
}

export const SIZE_OPTIONS = {
  max: eachCandidate(readNotNegative),
  lot: eachCandidate(readNotNegative),
  maxtrades: wholeNumber(1, MAX_CANDIDATES),
  gross: readPositive,
  ratio: readHedgeRatio,
};

export const COST_OPTIONS = { cost: eachCandidate(readCost), move: (cell: Cell) => readPositive(readRate(cell)) };

export const readDirection = choice({
  both: "any ambos",
  positive: "buy long compra positivo",
  negative: "sell short venta negativo",
});

export type Limits = Omit<Candidate, "risk" | "cost">;

/** `direction` is 1 or -1 where the amount may have only that sign. */
export function limitsOf(max = Infinity, lot = 0, direction = 0): Limits {
  return { lower: direction > 0 ? 0 : -max, upper: direction < 0 ? 0 : max, lot };
}

export function signedLimits(
  options: Options<typeof SIZE_OPTIONS> & { side?: readonly ReturnType<typeof readDirection>[] },
  position: number,
  count: number,
): Limits {
  const direction = { both: 0, positive: 1, negative: -1 }[
    forCandidate("side", options.side, position, count) ?? "both"
  ];
  return limitsOf(
    forCandidate("max", options.max, position, count),
    forCandidate("lot", options.lot, position, count),
    direction,
  );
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

export function tradeLimitsOf({
  maxtrades,
  gross,
}: Options<typeof SIZE_OPTIONS>): Pick<HedgeProblem, "mostTrades" | "gross"> {
  return { mostTrades: maxtrades, gross };
}

/** A share of the risk that is left by rounding alone. */
const MET = 1e-6;

export const isMet = ({ left }: HedgeSolution): boolean => left <= MET;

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
