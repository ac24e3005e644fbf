import type { MarketName } from "../market/conventions";
import { NO_FIXINGS, type Fixings } from "../market/fixings";
import { fail, within } from "../messages";
import { keyOf } from "../text/keys";
import { iso, type Day } from "../time/day";
import { isBlank, isOmitted, readEach, remembered, type Cell, type Cells } from "./cells";
import { findMarket } from "./conventions";
import { RATE_HEADERS } from "./curves/quotes";
import { readDate } from "./dates";
import { columnAt, columnsInOrder, headerName, namedColumns, readGrid } from "./grid";
import { readPositive, readRate } from "./numbers";
import { readRateColumn, type Column } from "./rateColumn";

export const MAX_SERIES_ROWS = 50_000;
export const DATE_HEADERS = "dates fecha fechas day dia";

/** A blank, or the `N/E` and `N/D` that Banco de México writes where a series has no figure. */
export function isGap(cell: Cell): boolean {
  return isBlank(cell) || (typeof cell === "string" && ["ne", "nd", "na", ""].includes(keyOf(cell)));
}

/** The column without its gaps, and where in the column each remaining cell was. */
export function withoutGaps({ cells, rows, header }: Column): { column: Column; positions: number[] } {
  const positions = cells.flatMap((cell, i) => (isGap(cell) ? [] : [i]));
  return { column: { cells: positions.map((i) => cells[i]), rows: positions.map((i) => rows[i]), header }, positions };
}

export function readLevelColumn({ cells, rows }: Column): number[] {
  return readEach(cells, readPositive, rows);
}

/** A gap is left out, so a date that needs it is reported as missing. */
export function byDate(dates: Column, values: Column, read: (column: Column) => number[]): Map<Day, number> {
  const { column, positions } = withoutGaps(values);
  const days = readEach(
    positions.map((i) => dates.cells[i]),
    readDate,
    column.rows,
  );
  const series = new Map<Day, number>();
  read(column).forEach((value, i) => {
    if ((series.get(days[i]) ?? value) !== value)
      within(column.rows[i], () => fail("dateTwice", { date: iso(days[i]) }));
    series.set(days[i], value);
  });
  return series;
}

function seriesReader(read: (column: Column) => number[]) {
  return remembered((cells) => {
    const { date, rate } = columnsInOrder(readGrid(cells, MAX_SERIES_ROWS), { date: DATE_HEADERS, rate: RATE_HEADERS });
    return byDate(date, rate, read);
  });
}

const readRateSeries = seriesReader(readRateColumn);

/** Dates and positive levels, such as the UDI's. */
export const readLevelSeries = seriesReader(readLevelColumn);

const findIndex = (header: string) => findMarket(headerName(header));

/** The series that a header names by their index. */
const readIndexSeries = remembered((cells): Map<MarketName, Map<Day, number>> => {
  const series = new Map<MarketName, Map<Day, number>>();
  if (!cells.find((row) => !row.every(isBlank))?.some((cell) => typeof cell === "string" && findIndex(cell)))
    return series;
  const grid = readGrid(cells, MAX_SERIES_ROWS, true);
  const dates = columnAt(grid, namedColumns(grid, { date: DATE_HEADERS }).date ?? grid.used[0]);
  grid.header!.forEach((header, position) => {
    const index = findIndex(header);
    if (index && series.has(index)) fail("columnTwice", { name: index });
    if (index)
      series.set(
        index,
        within(header, () => byDate(dates, columnAt(grid, position), readRateColumn)),
      );
  });
  return series;
});

/** Whether the table says which index each rate belongs to. */
export function namesIndices(cells: Cells): boolean {
  return !!cells && (isRateByIndex(cells) || readIndexSeries(cells).size > 0);
}

function isRateByIndex(cells: NonNullable<Cells>): boolean {
  return (
    cells[0]?.length === 2 &&
    cells.every((row) => row.every(isBlank) || (typeof row[0] === "string" && findIndex(row[0])))
  );
}

/** One rate, a table of date and rate, a column for each index, or a row for each index with its one rate. */
export function readFixings(cells: Cells, index: MarketName, name = "fixings"): Fixings {
  if (!cells || isOmitted(cells)) return NO_FIXINGS;
  return within(name, () => {
    if (cells.length === 1 && cells[0].length === 1) return { current: readRate(cells[0][0]) };
    if (isRateByIndex(cells)) {
      const [own, twice] = cells.filter(([label]) => findIndex(String(label ?? "")) === index);
      if (twice) fail("optionTwice", { name: index });
      return own ? { current: within(index, () => readRate(own[1])) } : NO_FIXINGS;
    }
    const named = readIndexSeries(cells);
    return { byDate: named.size ? named.get(index) : readRateSeries(cells) };
  });
}
