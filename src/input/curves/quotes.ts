import { quoteOf } from "../../curves/quotes";
import { spotDate, type Conventions } from "../../market/conventions";
import type { Quote } from "../../market/curve";
import { fail, percent, shown, within } from "../../messages";
import type { Day } from "../../time/day";
import { yearsTo, type Term } from "../../time/term";
import { isBlank, isEmpty, readEach, type Cells } from "../cells";
import type { ColumnChoices } from "../columns/columnChoices";
import type { Header } from "../columns/header";
import {
  columnOf,
  notesOnLeftOut,
  quotedColumn,
  labelOfColumn,
  readLabelledTable,
  type LabelledTable,
} from "../columns/labelledTable";
import { columnFor, columnsFor, placeColumns } from "../columns/placing";
import { FAR_TERM } from "../columns/scale";
import { readQuoteColumn, type Column, type RateContext } from "../rateColumn";
import { bareCounts, lengthsOn, readTermColumn } from "../termColumn";
import { bareNumber, readStart, type BareUnit } from "../terms";
import { quoteLabelOf } from "./tickers";

export const MAX_CURVE_ROWS = 20_000;
/** Wider than this, the two columns are hardly a bid and an ask. */
export const WIDEST_MARKET = 0.02;

export const isLikeFuturePrice = (figure: number): boolean => figure >= 85 && figure <= 101;

export interface QuoteTable {
  readonly quotes: Quote[];
  /** The unit that bare terms were read in, if there were any. */
  readonly unit?: BareUnit;
  /** What else was assumed or left out in reading. */
  readonly notes: string[];
}

export interface QuoteOptions {
  readonly terms?: BareUnit;
  readonly columns?: ColumnChoices;
}

/** The curve that a table is read for. A `yield` may be headed as a par rate or as a zero rate. */
export interface QuotePurpose {
  readonly date: Day;
  readonly conventions: Conventions;
  readonly holds: "par" | "zero" | "yield";
}

export const readCurveTable = (cells: Cells, { columns }: QuoteOptions): LabelledTable =>
  readLabelledTable(cells, MAX_CURVE_ROWS, { columns });

/** In a column of terms, 0 is a blank. */
export function withZeroAsBlank(column: Column): Column {
  return { ...column, cells: column.cells.map((cell) => (isBlank(cell) && !isEmpty(cell) ? null : cell)) };
}

/** Of several columns that say when, the one with labels such as `26x1`; else tickers; else the first. */
export function termPosition(table: LabelledTable): number | undefined {
  const named = columnsFor(table, ["term", "end"]);
  const isWritten = (position: number) =>
    table.body.every((row) => typeof row[position] === "string" && !bareCounts([row[position]]).length);
  const tickers = table.used.find((position) => table.body.some((row) => quoteLabelOf(row[position])?.market));
  const written = named.find(isWritten);
  // Tables side by side each have their terms, and neither's may be given to the other.
  const twin = named.find((position) =>
    named.some((other) => other < position && table.headers[other].text === table.headers[position].text),
  );
  if (twin !== undefined) return columnFor(table, "term", "end");
  return written ?? tickers ?? named[0] ?? columnFor(table, "term", "end", "date", "period");
}

function midRates(bid: Column, ask: Column, context: RateContext): number[] {
  const bids = readQuoteColumn(bid, context);
  const asks = readQuoteColumn(ask, context);
  return bids.map((low, i) => {
    const isTooWide = Math.abs(asks[i] - low) > Math.max(WIDEST_MARKET, Math.abs(low) / 10);
    if (isTooWide) within(bid.rows[i], () => fail("bidAskApart", { bid: percent(low), ask: percent(asks[i]) }));
    return (low + asks[i]) / 2;
  });
}

/** The column of the kind of rate that is wanted. One of the other kind is never taken for it. */
function ratePosition(table: LabelledTable, holds: QuotePurpose["holds"]): number | undefined {
  const own = holds === "zero" ? columnFor(table, "zero", "rate") : columnFor(table, "rate");
  const position = own ?? (columnFor(table, "bid") === undefined ? columnFor(table, "zero") : undefined);
  if (position === undefined || holds === "yield" || table.headers[position].isChosen) return position;
  const { concepts } = table.headers[position];
  const quoted = { header: quotedColumn(table, position), label: labelOfColumn(table, position) };
  if (holds === "par" && own === undefined) fail("zerosAsQuotes", quoted);
  return holds === "zero" && concepts.has("par") ? fail("quotesAsZeros", quoted) : position;
}

function quotePositions(
  table: LabelledTable,
  holds: QuotePurpose["holds"],
  termAt?: number,
): { term: number; rates: number[] } {
  const term = termAt ?? termPosition(table) ?? [];
  const named = ratePosition(table, holds);
  const prices = columnFor(table, "price", "dirtyprice");
  const isTwoSided =
    named === undefined &&
    (table.header
      ? columnFor(table, "bid") !== undefined && columnFor(table, "ask") !== undefined
      : table.used.length === 3);
  if (isTwoSided) {
    const placed = placeColumns(table, { term, bid: ["bid"], ask: ["ask"] });
    return { term: placed.term, rates: [placed.bid, placed.ask] };
  }
  if (named === undefined && prices !== undefined) fail("pricesAsQuotes", { header: quotedColumn(table, prices) });
  const placed = placeColumns(table, { term, rate: named ?? ["bid", "ask"] });
  return { term: placed.term, rates: [placed.rate] };
}

/** Zero rates and yields run from the curve's date, so a later start would be misread. */
function checkStarts(table: LabelledTable, purpose: QuotePurpose): number[] {
  const position = columnFor(table, "start");
  if (position === undefined) return [];
  const { cells, rows } = columnOf(table, position);
  const refuse = () =>
    fail("forwardStart", { header: quotedColumn(table, position), label: labelOfColumn(table, position) });
  readEach(cells, (cell) => isBlank(cell) || isBySpot(readStart(cell), purpose) || refuse(), rows);
  return [position];
}

/** Whether a start is spot, or a date from the curve's up to spot. */
export function isBySpot(start: Term, { date, conventions }: Pick<QuotePurpose, "date" | "conventions">): boolean {
  return start.unit === "date" ? start.date >= date && start.date <= spotDate(date, conventions) : start.count === 0;
}

function readQuoteTerms(column: Column, { conventions, holds }: QuotePurpose, option?: BareUnit) {
  const cells = readEach(
    column.cells,
    (cell) => {
      const { term, market = conventions.market } = quoteLabelOf(cell) ?? {};
      return market === conventions.market
        ? (term ?? cell)
        : fail("tickerOfOtherMarket", { value: shown(cell), market, wanted: conventions.market });
    },
    column.rows,
  );
  const { terms, unit } = readTermColumn(withZeroAsBlank({ ...column, cells }), option);
  return { unit, ...(holds === "par" ? lengthsOn(conventions, terms) : { terms, notes: [] }) };
}

/** A future's price is 100 less its rate. Only peso rates have been so high, and not all along the curve. */
function refuseFuturePrices({ cells, rows, header }: Column & { header: Header }, isPeso: boolean): void {
  const figures = cells.map((cell) => bareNumber(cell) ?? 0);
  const at = figures.findIndex(isLikeFuturePrice);
  const mayBeCrisis = isPeso && figures.some((figure) => figure > 20 && !isLikeFuturePrice(figure));
  if (at >= 0 && !mayBeCrisis && !header.isUnitChosen && header.scale !== "bp")
    within(rows[at], () => fail("futurePrice", { value: shown(figures[at]) }));
}

/** From term and rate, or term, bid and ask. */
export function readQuoteTable(
  table: LabelledTable,
  purpose: QuotePurpose,
  options: QuoteOptions,
  termAt?: number,
): QuoteTable {
  const positions = quotePositions(table, purpose.holds, termAt);
  const starts = checkStarts(table, purpose);
  const { terms, unit, notes } = readQuoteTerms(columnOf(table, positions.term, "term"), purpose, options.terms);
  const context = {
    isPeso: purpose.conventions.currency === "MXN",
    isFar: (at: number) => purpose.holds === "zero" && yearsTo(terms[at], purpose.date) > FAR_TERM,
  };
  const [first, second] = positions.rates.map((position) => columnOf(table, position, "rate"));
  refuseFuturePrices(first, context.isPeso);
  const rates = second ? midRates(first, second, context) : readQuoteColumn(first, context);
  return {
    quotes: terms.map((term, i) => quoteOf(term, rates[i])),
    unit,
    notes: [...notes, ...notesOnLeftOut(table, [positions.term, ...positions.rates, ...starts])],
  };
}
