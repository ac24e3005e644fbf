import type { MarketName } from "../market/conventions";
import { NO_FIXINGS, type Fixings } from "../market/fixings";
import { INDICES, type IndexName, type ListedIndexName } from "../market/indices";
import { remember } from "../math/remember";
import { fail, shown, within } from "../messages";
import type { Day } from "../time/day";
import { isBlank, isOmitted, remembered, type Cell, type Cells } from "./cells";
import { headerName, readHeader, type Header } from "./columns/header";
import { columnOf, readLabelledTable, type LabelledTable } from "./columns/labelledTable";
import { filledIn } from "./columns/layout";
import { columnFor, columnsFor, placeColumns, refuseBoth } from "./columns/placing";
import { roleOf } from "./columns/roles";
import { findMarket } from "./conventions";
import { isLabel } from "./grid";
import { readRate } from "./numbers";
import { readRateColumn, type Column } from "./rateColumn";
import { byDate, datePosition, MAX_SERIES_ROWS } from "./series";

type Rows = NonNullable<Cells>;

/** A column of fixings. `index` is `other` for one that no market here floats on, and undefined where none is named. */
interface Series {
  readonly index?: ListedIndexName | "other";
  readonly dates: Column;
  readonly rates: Column;
  readonly name?: string;
}

const OF_AN_INDEX = ["rate", "fixing", "value", "quote", "interest", "floating"];

/** `TIIE a 28 días (%)` is that index. `SOFR 5Y`, `SOFR Index` and `30-Day Average SOFR` are other series. */
export function indexOfHeader({ text, index, concepts, unknown, time }: Header): Series["index"] {
  const isJustIndex =
    [...concepts].every((concept) => OF_AN_INDEX.includes(concept)) &&
    !time &&
    !/\d ?[a-z]/i.test(index?.rest ?? "") &&
    unknown.every((word) => word === "banxico");
  const name = index?.name === "TERMSOFR" ? undefined : index?.name;
  return findMarket(headerName(text)) ?? (index && ((isJustIndex && name) || "other"));
}

const indexOfCell = (cell: Cell) => (typeof cell === "string" ? indexOfHeader(readHeader(cell)) : undefined);

/** VSTACK pads a narrower table with errors. */
const isPadding = (cell: Cell) => isBlank(cell) || typeof cell === "object";

function isHeaderRow(row: readonly Cell[]): boolean {
  if (!row.every((cell) => isPadding(cell) || isLabel(cell))) return false;
  const isOfDates = (cell: Cell) => ["date", "start", "term"].includes(roleOf(readHeader(String(cell)))!);
  return row.filter(isLabel).length > 1 && row.some((cell) => isLabel(cell) && (isOfDates(cell) || indexOfCell(cell)));
}

/** Each of the tables that stand one under another, with the rows of the others blanked so that rows keep their numbers. */
function stackedTables(cells: Rows): Rows[] {
  const starts = [0];
  let hasFigures = false;
  cells.forEach((row, at) => {
    if (hasFigures && isHeaderRow(row)) {
      starts.push(at);
      hasFigures = false;
    } else hasFigures ||= filledIn(row).length > 1 && !isLabel(filledIn(row)[0]);
  });
  return starts.map((start, i) => {
    const own = cells.slice(start, starts[i + 1]);
    const isPadded = (position: number) => own.every((row) => isPadding(row[position]));
    const padded = own[0].map((_, position) => starts.length > 1 && isPadded(position));
    const kept = padded.includes(true)
      ? own.map((row) => row.map((cell, position) => (padded[position] ? "" : cell)))
      : own;
    return [...new Array<readonly Cell[]>(start).fill([]), ...kept];
  });
}

/** From rows of date, index and rate. */
function seriesByRow(table: LabelledTable, names: number, dates: Column, rates: Column): Series[] {
  const { cells } = columnOf(table, names);
  return [...new Set(cells)].map((name) => {
    const own = (column: Column) => ({
      ...column,
      cells: column.cells.filter((_, at) => cells[at] === name),
      rows: column.rows.filter((_, at) => cells[at] === name),
    });
    return { index: indexOfCell(name) ?? "other", dates: own(dates), rates: own(rates) };
  });
}

function seriesOf(table: LabelledTable): Series[] {
  const named = table.used.filter((position) => indexOfHeader(table.headers[position]));
  const names = table.used.find(
    (position) =>
      table.body.every((row) => isLabel(row[position])) && table.body.some((row) => indexOfCell(row[position])),
  );
  if (named.length === 0 || names !== undefined) {
    const others = { ...table, used: table.used.filter((position) => position !== names) };
    const { date, rate } = placeColumns(others, {
      date: datePosition(table) ?? [],
      rate: columnFor(table, "rate", "value") ?? [],
    });
    const series = { dates: columnOf(table, date), rates: columnOf(table, rate, "rate") };
    return names === undefined ? [series] : seriesByRow(table, names, series.dates, series.rates);
  }
  // Tables side by side each have their own dates.
  const dated = columnsFor(table, ["date"]);
  const isSideBySide =
    dated.length > 1 && dated.every((position) => table.headers[position].text === table.headers[dated[0]].text);
  const datesFor = (position: number) =>
    (isSideBySide ? dated.filter((each) => each < position).pop() : datePosition(table)) ?? table.used[0];
  return named.map((position) => {
    const index = indexOfHeader(table.headers[position]);
    const first = named.find((other) => indexOfHeader(table.headers[other]) === index)!;
    if (first !== position && index !== "other") refuseBoth(table, index!, first, position);
    const rates = columnOf(table, position, "rate");
    return { index, name: rates.header.text, dates: columnOf(table, datesFor(position)), rates };
  });
}

/** Every series in a range. Their figures are read when an index asks for them. */
const readSeries = remembered((cells) => {
  const all = stackedTables(cells).flatMap((table) => seriesOf(readLabelledTable(table, MAX_SERIES_ROWS)));
  const unnamed = all.find(({ index }) => !index);
  const named = all.find(({ index }) => index);
  if (unnamed && named)
    within(unnamed.rates.rows[0], () => fail("seriesUnnamed", { value: shown(named.name ?? named.index) }));
  return { all, isNamed: !!named, known: new Map<IndexName, Map<Day, number> | undefined>() };
});

function seriesFor({ all, known }: ReturnType<typeof readSeries>, wanted: IndexName): Map<Day, number> | undefined {
  if (known.has(wanted)) return known.get(wanted);
  const own = all.filter(({ index = wanted }) => index === wanted);
  const isPeso = wanted === "UNLISTED" || INDICES[wanted].currency === "MXN";
  const read = (column: Column) => readRateColumn(column, { isPeso });
  const series = own.length > 0 ? new Map<Day, number>() : undefined;
  for (const { name, dates, rates } of own) {
    if (name) within(name, () => byDate(dates, rates, read, series));
    else byDate(dates, rates, read, series);
  }
  return known.set(wanted, series).get(wanted);
}

function isRateByIndex(cells: Rows): boolean {
  const rows = cells.filter((row) => !row.every(isBlank));
  return cells[0]?.length === 2 && rows.every((row) => indexOfCell(row[0]));
}

const isOneRate = (cells: Rows) => cells.length === 1 && cells[0].length === 1;

/** One rate, or one for each index, with no dates. */
export const areSingleRates = (cells: Rows): boolean => isOneRate(cells) || isRateByIndex(cells);

function rateOfIndex(cells: Rows, index: IndexName): Fixings {
  const [own, twice] = cells.filter(([label]) => indexOfCell(label) === index);
  if (twice) fail("optionTwice", { name: index });
  return own ? { current: within(index, () => readRate(own[1])) } : NO_FIXINGS;
}

interface OpenFixings {
  /** The cells say which index each rate belongs to. */
  readonly isNamed: boolean;
  read(index: IndexName): Fixings;
}

function inTheirForm(cells: Cells): OpenFixings {
  if (!cells || isOmitted(cells)) return { isNamed: false, read: () => NO_FIXINGS };
  if (isOneRate(cells)) return { isNamed: false, read: () => ({ current: readRate(cells[0][0]) }) };
  if (isRateByIndex(cells)) return { isNamed: true, read: (index) => rateOfIndex(cells, index) };
  const series = readSeries(cells);
  return { isNamed: series.isNamed, read: (index) => ({ byDate: seriesFor(series, index) }) };
}

/**
 * One rate, tables of date and rate, a column for each index, or a row for each index with its one rate. A long table is
 * looked up once, however many indices ask for it.
 */
export function openFixings(cells: Cells, name = "fixings"): OpenFixings {
  const { isNamed, read } = within(name, () => inTheirForm(cells));
  return { isNamed, read: (index) => within(name, () => read(index)) };
}

/** For one trade on a market's curve, whose legs may float on any index that the curve projects. */
export function readFixings(cells: Cells, market: MarketName, name?: string): Fixings {
  const { isNamed, read } = openFixings(cells, name);
  const known = new Map<IndexName, Fixings>();
  const ofIndex = (index: IndexName) => remember(known, index, read);
  const usual = ofIndex(market);
  return isNamed ? { ofIndex } : usual;
}
