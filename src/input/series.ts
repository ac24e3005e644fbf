import { range } from "../math/arrays";
import { fail, within } from "../messages";
import { keyOf } from "../text/keys";
import { iso, type Day } from "../time/day";
import { isBlank, readEach, remembered, type Cell } from "./cells";
import { columnOf, readLabelledTable, type LabelledTable } from "./columns/labelledTable";
import { columnFor, placeColumns } from "./columns/placing";
import { dateReaderFor } from "./dates";
import { readPositive } from "./numbers";
import { readRateColumn, type Column, type RateContext } from "./rateColumn";

export const MAX_SERIES_ROWS = 50_000;

/** A blank, or the `N/E` and `N/D` that Banco de México writes where a series has no figure. */
export function isGap(cell: Cell): boolean {
  return isBlank(cell) || (typeof cell === "string" && ["ne", "nd", "na", ""].includes(keyOf(cell)));
}

/** The column without its gaps, and where in the column each remaining cell was. */
export function withoutGaps({ cells, rows, header }: Column): { column: Column; positions: number[] } {
  const positions = range(cells.length).filter((i) => !isGap(cells[i]));
  return { column: { cells: positions.map((i) => cells[i]), rows: positions.map((i) => rows[i]), header }, positions };
}

export function readLevelColumn({ cells, rows }: Column): number[] {
  return readEach(cells, readPositive, rows);
}

/** A gap is left out, so a date that needs it is reported as missing. The figures are added to `series`. */
export function byDate(
  dates: Column,
  values: Column,
  read: (column: Column) => number[],
  series = new Map<Day, number>(),
): Map<Day, number> {
  const { column, positions } = withoutGaps(values);
  const written = positions.map((i) => dates.cells[i]);
  const days = readEach(written, dateReaderFor(written), column.rows);
  read(column).forEach((value, i) => {
    if ((series.get(days[i]) ?? value) !== value)
      within(column.rows[i], () => fail("dateTwice", { date: iso(days[i]) }));
    series.set(days[i], value);
  });
  return series;
}

/** A series may head its dates `Día` or `Effective Date`. */
export const datePosition = (table: LabelledTable): number | undefined => columnFor(table, "date", "start", "term");

/** Dates and positive levels, such as the UDI's. */
export const readLevelSeries = remembered((cells) => {
  const table = readLabelledTable(cells, MAX_SERIES_ROWS);
  const { date, level } = placeColumns(table, { date: datePosition(table) ?? [], level: ["rate", "value", "price"] });
  return byDate(columnOf(table, date), columnOf(table, level), readLevelColumn);
});

/** A column of rates in which a gap is undefined. */
export function readSparseRates(whole: Column, context?: RateContext): (number | undefined)[] {
  const { column, positions } = withoutGaps(whole);
  const rates = new Array<number | undefined>(whole.cells.length).fill(undefined);
  readRateColumn(column, context).forEach((rate, at) => (rates[positions[at]] = rate));
  return rates;
}
