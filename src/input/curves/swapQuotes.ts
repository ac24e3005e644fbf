import { futureQuote, type FutureSettings } from "../../curves/futureQuotes";
import { datedQuote } from "../../curves/quotes";
import { spotDate } from "../../market/conventions";
import type { Quote } from "../../market/curve";
import { futurePeriod, rateOfPrice } from "../../market/rateFutures";
import { fail, listed, percent, say, shown, within } from "../../messages";
import { onDate, termLabel, type Term } from "../../time/term";
import { isBlank, type Cell } from "../cells";
import { lookup } from "../choices";
import { isIgnored, readHeader, type Header } from "../columns/header";
import { columnOf, type LabelledTable } from "../columns/labelledTable";
import { columnFor, columnsFor } from "../columns/placing";
import { roleOf } from "../columns/roles";
import { contractIn, isFuturePrice } from "../contractMonths";
import { exportedDate } from "../dates";
import { asPercentText } from "../numbers";
import { readSparseRates } from "../series";
import { bareNumber, readStart, readTerm } from "../terms";
import { isDate } from "../trades/columnRules";
import { datedLabelOf } from "./quoteLabels";
import {
  isBySpot,
  readQuoteTable,
  termPosition,
  type QuoteOptions,
  type QuotePurpose,
  type QuoteTable,
} from "./quotes";

/** What a row says of its instrument, beside its term and its rate. */
interface Shape extends Pick<Quote, "kind" | "start"> {
  /** Where the row's term column does not hold it as it is. */
  readonly term?: Term;
}

export interface SwapQuoteOptions extends QuoteOptions, FutureSettings {}

export const findQuoteKind = lookup({
  deposit: "depo deposito depositos deposits cash mm moneymarket fra",
  future: "futures futuro futuros fut",
  swap: "swaps irs ois",
});

const LARGEST_ADJUSTMENT = 0.01;
const LONGEST_DEPOSIT = 366;

function positionsIn(table: LabelledTable) {
  const holding = (test: (cell: Cell) => unknown) =>
    table.used.find(
      (at) => !isIgnored(table.headers[at]) && table.body.some((row) => typeof row[at] === "string" && test(row[at])),
    );
  const code = holding((cell) => contractIn(cell) ?? datedLabelOf(cell));
  const kind = holding(findQuoteKind);
  const term = termPosition(table) ?? code;
  return {
    code,
    kind,
    term,
    /** Swaps may go by their terms, and futures by their dates. */
    otherTerms: columnsFor(table, ["term", "end"]).filter((at) => at !== term),
    start: columnFor(table, "start"),
    price: columnFor(table, "price"),
    rate: columnFor(table, "rate"),
    convexity: columnFor(table, "convexity"),
  };
}

type Positions = ReturnType<typeof positionsIn>;

const cellAt = (row: readonly Cell[], position?: number) =>
  position === undefined || isBlank(row[position]) ? undefined : row[position];

function readKind(cell: Cell): Quote["kind"] {
  const kind =
    findQuoteKind(cell) ?? fail("notChoice", { value: shown(cell), choices: listed(["swap", "deposit", "future"]) });
  return kind === "swap" ? undefined : kind;
}

/** A row's end: a date if any of its columns gives one and it has a start, and else its term. */
function endCellOf(row: readonly Cell[], at: Positions, hasStart: boolean): Cell {
  const cells = [at.term, ...at.otherTerms]
    .map((position) => cellAt(row, position))
    .filter((cell) => cell !== undefined);
  return (hasStart ? cells.find(isDate) : undefined) ?? cells[0];
}

function shapeOf(row: readonly Cell[], at: Positions, purpose: QuotePurpose): Shape {
  const { date, conventions } = purpose;
  const named = cellAt(row, at.code);
  const contract = contractIn(named);
  if (contract) {
    if (contract.market !== conventions.market)
      fail("tickerOfOtherMarket", { value: shown(named), market: contract.market, wanted: conventions.market });
    const { start, end } = futurePeriod(contract.month(date), contract.months);
    return { kind: "future", start: onDate(start), term: onDate(end) };
  }
  const labelled = datedLabelOf(named);
  if (labelled) return labelled;

  const kindCell = cellAt(row, at.kind);
  const startCell = cellAt(row, at.start);
  const start = startCell === undefined ? undefined : readStart(exportedDate(startCell) ?? startCell);
  const isPriced =
    cellAt(row, at.price) !== undefined &&
    (cellAt(row, at.rate) === undefined || (!!start && isFuturePrice(row[at.price!])));
  const kind = kindCell === undefined ? (isPriced ? "future" : undefined) : readKind(kindCell);
  const endCell = endCellOf(row, at, !!start && (!!kind || !isBySpot(start, purpose)));
  const term = isDate(endCell) ? readTerm(exportedDate(endCell) ?? endCell) : undefined;
  if (kind === "future" && (start?.unit !== "date" || !term)) fail("futureNeedsDates");
  const isSpot = start?.unit === "date" ? start.date === spotDate(date, conventions) : !start?.count;
  if (kind) return { kind, start: isSpot && kind === "deposit" && !term ? undefined : start, term };
  if (isSpot || (!term && isBySpot(start!, purpose))) return { term };
  // No swap starts before spot, so a rate from the curve's own date is the cash rate up to the first future.
  const isCash =
    kindCell === undefined &&
    start!.unit === "date" &&
    start!.date === date &&
    term?.unit === "date" &&
    term.date - date <= LONGEST_DEPOSIT;
  return { kind: isCash ? "deposit" : undefined, start, term };
}

function adjustmentsIn(table: LabelledTable, position?: number): (number | undefined)[] {
  if (position === undefined) return [];
  const adjustments = readSparseRates(columnOf(table, position, "spread"), { kind: "basis" });
  const wide = adjustments.findIndex((each = 0) => Math.abs(each) >= LARGEST_ADJUSTMENT);
  if (wide >= 0) within(table.rows[wide], () => fail("adjustmentTooWide", { value: percent(adjustments[wide]!) }));
  return adjustments;
}

/** The table as one of terms and rates alone, with each future's price turned into its rate. */
function asTermsAndRates(table: LabelledTable, at: Positions, shapes: readonly Shape[]): LabelledTable {
  const hasRates = at.rate !== undefined || columnFor(table, "bid") !== undefined;
  const figures = table.used.filter(
    (position) =>
      position !== at.term &&
      (!table.header || ["rate", "bid", "ask", "price"].includes(roleOf(table.headers[position], true)!)),
  );
  const body = table.body.map((row, i) => {
    const { kind, term } = shapes[i];
    const cells = [...row];
    if (at.term !== undefined) cells[at.term] = term ? termLabel(term) : endCellOf(row, at, false);
    if (kind !== "future") return cells;
    const price = cellAt(row, at.price);
    if (price !== undefined && !isFuturePrice(price))
      within(table.rows[i], () => fail("notFuturePrice", { value: shown(price) }));
    for (const position of figures) {
      const figure = isFuturePrice(row[position]) ? row[position] : (price ?? row[position]);
      cells[position] = isFuturePrice(figure) ? asPercentText(rateOfPrice(bareNumber(figure)!)) : figure;
    }
    return cells;
  });
  const hasFutures = shapes.some(({ kind }) => kind === "future");
  const read = [
    at.code,
    at.kind,
    at.start,
    at.convexity,
    hasRates && hasFutures ? at.price : undefined,
    ...(shapes.some(({ term }) => term) ? at.otherTerms : []),
  ];
  const isRead = (position: number) => position !== at.term && read.includes(position);
  const headerAt = (header: Header, position: number) =>
    isRead(position) ? readHeader() : position === at.price && !hasRates && hasFutures ? readHeader("rate") : header;
  return {
    ...table,
    body,
    headers: table.headers.map(headerAt),
    used: table.used.filter((position) => !isRead(position)),
  };
}

/** Swaps from spot or from a later start, deposits and futures, in any mix. */
export function readSwapQuotes(
  table: LabelledTable,
  spec: Omit<QuotePurpose, "holds">,
  options: SwapQuoteOptions,
): QuoteTable {
  const purpose = { ...spec, holds: "par" } as const;
  const at = positionsIn(table);
  const isPlain = [at.code, at.kind, at.start, at.price].every((position) => position === undefined);
  const shapes = isPlain ? [] : table.body.map((row, i) => within(table.rows[i], () => shapeOf(row, at, purpose)));
  const futures = shapes.filter(({ kind }) => kind === "future");
  if (futures.length === 0 && options.sigma !== undefined) fail("noFutures", { option: "futurevol" });
  if (isPlain) return readQuoteTable(table, purpose, options);

  const adjustments = adjustmentsIn(table, at.convexity);
  const read = readQuoteTable(asTermsAndRates(table, at, shapes), purpose, options, at.term);
  const quotes = read.quotes.map(({ term, rate }, i) => {
    const { kind, start } = shapes[i];
    if (kind !== "future") return datedQuote({ kind, start, term, rate });
    return within(table.rows[i], () => {
      if (start?.unit !== "date" || term.unit !== "date") fail("futureNeedsDates");
      return futureQuote(spec, { start: start.date, end: term.date, rate, adjustment: adjustments[i] }, options);
    });
  });
  const isRunning = futures.some(({ start }) => start?.unit === "date" && start.date < spec.date);
  const isAdjusted = options.sigma || adjustments.some(Boolean);
  const notes = [
    ...(futures.length > 0 ? [say(isAdjusted ? "futuresAdjusted" : "futuresAsRates")] : []),
    ...(isRunning ? [say(options.fixings ? "futureFromFixings" : "futureWithoutFixings")] : []),
  ];
  return { ...read, quotes, notes: [...notes, ...read.notes] };
}
