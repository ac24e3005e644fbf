import { EigenvalueDecomposition } from "ml-matrix";
import { fail, percent, shown, within } from "../messages";
import type { Backtest } from "../risk/tail";
import { checkRowCount, isEmpty, line, readEach, type Cell, type Cells, type Reader, type Table } from "./cells";
import { isLabel } from "./grid";
import { readNumber, readRate, readRatio, wholeNumber } from "./numbers";
import type { Column } from "./rateColumn";

export const SIMULATION = { paths: 10_000, seed: 1 };
export const MAX_RESULTS = 500_000;
export const MAX_POSITIONS = 200;

export const readPaths = wholeNumber(100, 100_000);
export const readSeed = wholeNumber(0, 2 ** 31 - 1);
export const readHorizon = wholeNumber(1, 3650);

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

/** Rounded correlations can miss being consistent by about this much. */
const ROUNDING = 0.01;

export function readCorrelations(cells: Cells, size: number): number[][] {
  return within("correlations", () => {
    const rows = cells ?? [];
    if (rows.length !== size || rows[0].length !== size) fail("correlationSize", { size });
    const matrix = rows.map((row, i) => within(i + 1, () => row.map(readRatio)));
    matrix.forEach((row, i) =>
      row.forEach((value, j) => {
        const isWrong = Math.abs(value) > 1 + 1e-9 || Math.abs(value - (i === j ? 1 : matrix[j][i])) > 1e-6;
        if (isWrong) within(i + 1, () => fail("notCorrelation", { value: shown(value), column: j + 1 }));
      }),
    );
    if (Math.min(...new EigenvalueDecomposition(matrix, { assumeSymmetric: true }).realEigenvalues) < -ROUNDING)
      fail("impossibleCorrelations");
    return matrix;
  });
}

/** The covariance of the positions' gains, in money. */
export function readPositions(amountCells: Cells, volatilities: Cells, correlations: Cells) {
  const [amounts, sigmas] = readPairedFigures({ amounts: amountCells, volatilities }, readRatio, MAX_POSITIONS);
  within("volatilities", () =>
    readEach(sigmas, (sigma) => (readRate(sigma) >= 0 ? sigma : fail("negative", { value: shown(sigma) }))),
  );
  const risks = amounts.map((amount, i) => amount * sigmas[i]);
  return readCorrelations(correlations, amounts.length).map((row, i) => row.map((rho, j) => rho * risks[i] * risks[j]));
}

const SIGNIFICANCE = 0.05;

export function backtestRows({ observations, exceptions, expected, ratio, pValue }: Backtest): Table {
  return [
    ["observations", observations],
    ["exceptions", exceptions],
    ["expected", expected],
    ["kupiec", ratio],
    ["p-value", pValue],
    ["pass", pValue >= SIGNIFICANCE],
  ];
}
