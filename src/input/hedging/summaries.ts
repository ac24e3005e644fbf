import type { Holding } from "../../hedging/positions";
import { transpose } from "../../math/arrays";
import { fail, within } from "../../messages";
import { isBlank, readEach, type Cell, type Cells } from "../cells";
import { lookup } from "../choices";
import { columnAt, headerName, namedColumns, readGrid } from "../grid";
import { readNumber } from "../numbers";

export const MAX_HOLDINGS = 50_000;

const FIGURES = {
  value: "valor marketvalue valordemercado valormercado presentvalue valorpresente amount monto",
  duration: "duracion",
  convexity: "convexidad",
};
const findFigure = lookup(FIGURES);
const figureNamed = (cell: Cell) => (typeof cell === "string" ? findFigure(headerName(cell)) : undefined);

export interface Summary {
  readonly holdings: Holding[];
  readonly names: (string | undefined)[];
}

function filledRows(cells: Cells) {
  return (cells ?? []).filter((row) => !row.every(isBlank));
}

/** Names down the side, as ALM.MOMENTS gives them, and not along the top. */
function isSideways(cells: Cells): boolean {
  const rows = filledRows(cells);
  return (
    rows.some(([name, value]) => figureNamed(name) === "duration" && typeof value === "number") ||
    rows.slice(1).some(([name]) => figureNamed(name) === "duration")
  );
}

export function isSummary(cells: Cells): boolean {
  return isSideways(cells) || (filledRows(cells)[0]?.some((cell) => figureNamed(cell) === "duration") ?? false);
}

/** From columns, or rows, named value, duration and convexity. Figures for one unit need no value. */
export function readSummary(name: string, cells: Cells, per: "value" | "unit" = "value"): Summary {
  return within(name, () => {
    const upright = isSideways(cells)
      ? transpose(
          filledRows(cells)
            .filter(([label]) => figureNamed(label))
            .map((row) => row.slice(0, 2)),
        )
      : cells;
    const grid = readGrid(upright, MAX_HOLDINGS, true);
    const named = namedColumns(grid, FIGURES);
    const column = (figure: keyof typeof FIGURES) => {
      const position = named[figure] ?? fail("missingColumn", { name: figure });
      return within(figure, () => readEach(columnAt(grid, position).cells, readNumber, grid.rows));
    };
    const labelsAt = grid.used.find(
      (position) => !Object.values(named).includes(position) && typeof grid.body[0][position] === "string",
    );
    const names = grid.body.map((row) =>
      labelsAt === undefined || isBlank(row[labelsAt]) ? undefined : String(row[labelsAt]),
    );
    const total = names.findIndex((label) => /^\s*(gran |grand |sub)?(total|suma?)(es)?\s*:?\s*$/i.test(label ?? ""));
    if (total >= 0) within(grid.rows[total], () => fail("totalRow"));
    const values = per === "value" ? column("value") : undefined;
    const convexities = named.convexity === undefined ? undefined : column("convexity");
    return {
      names,
      holdings: column("duration").map((duration, i) => ({
        amount: values?.[i] ?? 1,
        duration,
        convexity: convexities?.[i],
      })),
    };
  });
}
