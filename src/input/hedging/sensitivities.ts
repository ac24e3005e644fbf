import type { SensitivityHedge } from "../../hedging/matrixHedge";
import { checkCandidateCount } from "../../hedging/problem";
import { transpose } from "../../math/arrays";
import { fail, within } from "../../messages";
import { checkRowCount, isEmpty, type Cells } from "../cells";
import { parseNumber, readNumber } from "../numbers";
import type { Options } from "../options";
import {
  COST_OPTIONS,
  eachCandidate,
  forCandidate,
  readDirection,
  readHedgeTarget,
  signedLimits,
  SIZE_OPTIONS,
} from "./constraints";

export const SOLVE_OPTIONS = {
  ...SIZE_OPTIONS,
  ...COST_OPTIONS,
  target: readHedgeTarget,
  side: eachCandidate(readDirection),
  min: eachCandidate(readNumber),
};

/** By column. Here a 0 is a figure, and an empty cell in a row of figures is 0 too. */
export function readMatrix(cells: Cells, limit: number): { names?: string[]; columns: number[][] } {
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

/** A hedge for each column, with its limits and its cost. */
export function sensitivityHedges(
  columns: readonly number[][],
  options: Options<typeof SOLVE_OPTIONS>,
): SensitivityHedge[] {
  checkCandidateCount(columns.length);
  return columns.map((risk, i) => {
    const limits = signedLimits(options, i, columns.length);
    const least = forCandidate("min", options.min, i, columns.length) ?? -Infinity;
    return {
      ...limits,
      lower: Math.max(limits.lower, least),
      risk,
      cost: forCandidate("cost", options.cost, i, columns.length),
    };
  });
}
