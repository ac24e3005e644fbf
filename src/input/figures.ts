import { fail, percent, within } from "../messages";
import { MAX_POSITIONS, type CorrelatedPositions } from "../risk/correlatedPositions";
import { SIMULATION_LIMITS } from "../risk/valueAtRisk";
import { checkRowCount, isEmpty, line, readEach, type Cell, type Cells, type Reader } from "./cells";
import { isLabel } from "./grid";
import { readNotNegative, readNumber, readRate, readRatio, wholeNumber } from "./numbers";
import type { Column } from "./rateColumn";

export const MAX_RESULTS = 500_000;

export const readPaths = wholeNumber(...SIMULATION_LIMITS.paths);
export const readSeed = wholeNumber(0, SIMULATION_LIMITS.seed);
export const readHorizon = wholeNumber(1, SIMULATION_LIMITS.horizon);

export function readConfidence(cell: Cell): number {
  const value = readRate(cell);
  return value >= 0.5 && value < 1 ? value : fail("notConfidence", { value: percent(value) });
}

/** One column or row, without its header and its empty cells. A 0 is a figure. */
export function figureColumn(cells: Cells, limit = MAX_RESULTS): Column {
  const all = line(cells);
  const header = all.length > 1 && isLabel(all[0]) ? all[0] : undefined;
  const rows = all.flatMap((cell, i) => (isEmpty(cell) || (header && i === 0) ? [] : [i + 1]));
  if (!rows.length) fail("emptyTable");
  checkRowCount(rows.length, limit);
  return { header, rows, cells: rows.map((row) => all[row - 1]) };
}

export function readFigures(
  name: string,
  cells: Cells,
  read: Reader<number> = readNumber,
  limit = MAX_RESULTS,
): number[] {
  return within(name, () => {
    const column = figureColumn(cells, limit);
    return readEach(column.cells, read, column.rows);
  });
}

/** Columns that are read row by row together, so that a blank in one is an error and not a shift. */
export function readPairedFigures(
  named: Readonly<Record<string, Cells>>,
  read: Reader<number> = readNumber,
  limit = MAX_RESULTS,
): number[][] {
  const columns = Object.entries(named).map(([name, cells]) => ({
    name,
    ...within(name, () => figureColumn(cells, limit)),
  }));
  const [first] = columns;
  return columns.map(({ name, cells, rows }) => {
    if (rows.length !== first.rows.length)
      fail("lengthsDiffer", {
        first: first.name,
        firstCount: first.rows.length,
        second: name,
        secondCount: rows.length,
      });
    const shifted = rows.findIndex((row, i) => row - rows[0] !== first.rows[i] - first.rows[0]);
    if (shifted >= 0) within(name, () => within(rows[shifted], () => fail("blanksDiffer", { other: first.name })));
    return within(name, () => readEach(cells, read, rows));
  });
}

export function readPositions(amountCells: Cells, sigmaCells: Cells, correlationCells: Cells): CorrelatedPositions {
  const [amounts, volatilities] = readPairedFigures(
    { amounts: amountCells, volatilities: sigmaCells },
    readRatio,
    MAX_POSITIONS,
  );
  within("volatilities", () => readEach(volatilities, (sigma) => readNotNegative(readRate(sigma))));
  const correlations = within("correlations", () => {
    const rows = correlationCells ?? [];
    if (rows.length !== amounts.length || rows[0].length !== amounts.length)
      fail("correlationSize", { size: amounts.length });
    return rows.map((row, i) => within(i + 1, () => row.map(readRatio)));
  });
  return { amounts, volatilities, correlations };
}
