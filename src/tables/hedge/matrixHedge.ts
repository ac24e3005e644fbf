import { solveHedge } from "../../hedging/solve";
import { everyBucket, leastVariance, totalOnly } from "../../hedging/targets";
import { checkRowCount, isEmpty, isOmitted, type Cells, type Table } from "../../input/cells";
import { choice } from "../../input/choices";
import { readFigures } from "../../input/figures";
import { MAX_HISTORY_ROWS } from "../../input/market/history";
import { parseNumber, readNumber } from "../../input/numbers";
import { readOptions } from "../../input/options";
import { sum, transpose } from "../../math/arrays";
import { covarianceMatrix } from "../../math/statistics";
import type { Work } from "../../math/work";
import { fail, within } from "../../messages";
import { MAX_BUCKETS } from "../../risk/ladder";
import {
  checkCandidateCount,
  COST_OPTIONS,
  costShare,
  eachCandidate,
  forCandidate,
  notesOf,
  readDirection,
  signedLimits,
  SIZE_OPTIONS,
  tradeLimitsOf,
} from "./constraints";

export const readHedgeTarget = choice({ buckets: "bucket ladder nodos", dv01: "total", variance: "varianza" });

const SOLVE_OPTIONS = {
  ...SIZE_OPTIONS,
  ...COST_OPTIONS,
  target: readHedgeTarget,
  side: eachCandidate(readDirection),
  min: eachCandidate(readNumber),
};

/** A history is used by one target alone, and that target needs one. */
export function targetWith(target: ReturnType<typeof readHedgeTarget> | undefined, history: Cells, name: string) {
  const chosen = target ?? (isOmitted(history) ? "buckets" : "variance");
  if (chosen === "variance" && isOmitted(history)) fail("optionNeeds", { option: "target=variance", needed: name });
  if (chosen !== "variance" && !isOmitted(history)) fail("optionConflict", { option: name, other: `target=${chosen}` });
  return chosen;
}

/** By column. Here a 0 is a figure, and an empty cell in a row of figures is 0 too. */
function readMatrix(cells: Cells, limit: number): { names?: string[]; columns: number[][] } {
  const rows = (cells ?? []).map((row, i) => ({ row, number: i + 1 })).filter(({ row }) => !row.every(isEmpty));
  const hasHeader =
    rows.length > 1 && rows[0].row.every((cell) => typeof cell === "string" && parseNumber(cell) === undefined);
  const body = rows.slice(hasHeader ? 1 : 0);
  if (!body.length) fail("emptyTable");
  checkRowCount(body.length, limit);
  const figures = body.map(({ row, number }) =>
    within(number, () => row.map((cell) => (isEmpty(cell) ? 0 : readNumber(cell)))),
  );
  return { names: hasHeader ? rows[0].row.map(String) : undefined, columns: transpose(figures) };
}

/** The arguments of HEDGE.SOLVE. */
export function* matrixHedgeTable(
  exposureCells: Cells,
  sensitivities: Cells,
  optionCells: Cells,
  moves: Cells,
): Work<Table> {
  const options = readOptions(optionCells, SOLVE_OPTIONS);
  const exposure = readFigures("exposure", exposureCells, readNumber, MAX_BUCKETS).map(
    (value) => value * (options.ratio ?? 1),
  );
  const { names, columns } = within("sensitivities", () => readMatrix(sensitivities, MAX_BUCKETS));
  const checkBuckets = (second: string, secondCount: number) =>
    secondCount === exposure.length ||
    fail("lengthsDiffer", { first: "exposure", firstCount: exposure.length, second, secondCount });
  checkBuckets("sensitivities", columns[0].length);
  checkCandidateCount(columns.length);
  const candidates = columns.map((risk, i) => {
    const limits = signedLimits(options, i, columns.length);
    const lower = Math.max(limits.lower, forCandidate("min", options.min, i, columns.length) ?? -Infinity);
    return {
      ...limits,
      lower,
      risk,
      cost: costShare(forCandidate("cost", options.cost, i, columns.length) ?? 0, sum(risk), exposure, options.move),
    };
  });
  const problem = { exposure, candidates, ...tradeLimitsOf(options) };
  const target = targetWith(options.target, moves, "moves");
  let aimed =
    target === "dv01"
      ? totalOnly(
          problem,
          exposure.map(() => 1),
        )
      : everyBucket(problem);
  if (target === "variance") {
    const past = within("moves", () => readMatrix(moves, MAX_HISTORY_ROWS)).columns;
    checkBuckets("moves", past.length);
    if (past[0].length < 2) within("moves", () => fail("shortHistory", { needed: 2, count: 1 }));
    aimed = leastVariance(problem, yield* covarianceMatrix(past));
  }
  const solution = yield* solveHedge(aimed);
  return [
    ["hedge", "amount", "note"],
    ...notesOf(solution).map((note, i) => [names?.[i] ?? i + 1, solution.amounts[i], note]),
  ];
}
