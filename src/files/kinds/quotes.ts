import { checkRowCount, isEmpty, type Value } from "../../input/cells";
import { labelOfColumn } from "../../input/columns/labelledTable";
import { contractIn } from "../../input/contractMonths";
import { isLikeFuturePrice, MAX_CURVE_ROWS, WIDEST_MARKET } from "../../input/curves/quotes";
import { quoteLabelOf } from "../../input/curves/tickers";
import { monthLadder, monthsAsPeriods } from "../../input/termColumn";
import { bareNumber, readTerm } from "../../input/terms";
import type { MarketName } from "../../market/conventions";
import { fail, percent, say, shown, within } from "../../messages";
import { termLabel } from "../../time/term";
import { isDateText, isFigure, isTenor } from "../contents";
import type { Field } from "../field";
import { marketOf, type TableColumn } from "../headers";
import type { Inquiry } from "../inquiry";
import type { Facts, Row } from "../reading";
import { noteUnread, readFields, withoutRepeats, type FieldRows } from "../rows";
import { columnFor, mostly, narrowed, type FoundTable } from "../table";
import { curveFacts, isConstant } from "./curveFacts";
import { laterStartIn, namesInstruments, readDatedQuoteRows } from "./datedQuotes";

type Holds = "par" | "zero";

const BID_AND_ASK = "bid-ask";

/** The distinct values of a column in the rows that hold data. */
function valuesIn({ body }: FoundTable, { position }: TableColumn): Value[] {
  const filled = body.filter(({ cells }) => cells.some(isFigure) && cells.filter((cell) => !isEmpty(cell)).length > 2);
  return [...new Set(filled.map(({ cells }) => cells[position]))].filter((cell) => !isEmpty(cell));
}

const tickerColumn = ({ columns, sample }: FoundTable) =>
  columns.find(({ position }) => sample.some(({ cells }) => quoteLabelOf(cells[position])?.market));

export function termColumn(table: FoundTable): TableColumn {
  const named = table.columns.filter(({ role }) => role === "term" || role === "period");
  const written = (columns: readonly TableColumn[]) => columns.find((column) => mostly(table, column, isTenor));
  const tickers = tickerColumn(table);
  const isTermLike = (column: TableColumn) =>
    (!column.role || column.role === "date") &&
    !isConstant(table, column) &&
    mostly(table, column, (cell) => isFigure(cell) || isDateText(cell));
  const column =
    written(named) ??
    tickers ??
    named[0] ??
    columnFor(table, "end") ??
    written(table.columns) ??
    table.columns.find(isTermLike);
  return column ?? fail("missingColumn", { name: "term" });
}

/** Keeps one curve of a table that lists several, one under another. */
function oneCurve(table: FoundTable, inquiry: Inquiry): { table: FoundTable; name?: string } {
  const tickers = tickerColumn(table);
  const column = tickers ?? table.columns.find(({ role }) => role === "curve");
  if (!column) return { table };
  const nameOf = ({ cells }: Row) =>
    tickers ? quoteLabelOf(cells[column.position])?.market : String(cells[column.position]);
  const names = tickers
    ? [...new Set(table.body.flatMap((row) => nameOf(row) ?? []))]
    : valuesIn(table, column).map(String);
  if (names.length < 2 || (!tickers && names.length > table.body.length / 2))
    return { table, name: tickers && names[0] };
  const name = inquiry.ask({
    topic: "series",
    text: say("askSeries"),
    choices: names.map((value) => ({ value, label: value })),
  });
  const reason = (other = name) =>
    other !== name && names.includes(other) ? say("otherSeries", { name: other }) : undefined;
  return { table: narrowed(table, (row) => reason(nameOf(row))), name };
}

/** One column of rates, or a bid and an ask. Of market and zero rates side by side, those that are wanted. */
function rateColumns(table: FoundTable, term: TableColumn, holds: Holds, inquiry: Inquiry): TableColumn[] {
  const others = table.columns.filter(
    (column) => column !== term && column.role !== "factor" && !/factor/i.test(column.title),
  );
  const rates = others.filter(({ role }) => role === "rate");
  const zeros = others.filter(({ role }) => role === "zero");
  const bid = columnFor(table, "bid");
  const ask = columnFor(table, "ask");
  const named = holds === "zero" && zeros.length > 0 ? zeros : rates.length > 0 || (bid && ask) ? rates : zeros;
  if (named.length === 1) return named;
  if (named.length === 0 && bid && ask) return [bid, ask];
  const isOfRates = (column: TableColumn) =>
    !["term", "period", "date", "start", "end", "price", "dirtyprice", "points"].includes(column.role ?? "") &&
    mostly(table, column, (cell) => isFigure(cell) && !isDateText(cell));
  const figures = named.length > 0 ? named : others.filter(isOfRates);
  // Without a header, a constant before the terms is the vendor's code or date.
  const candidates = figures.filter(
    (column) => column.title || column.position > term.position || !isConstant(table, column),
  );
  if (candidates.length < 2) return candidates.length === 1 ? candidates : fail("missingColumn", { name: "rate" });

  const valueOf = ({ title, position }: TableColumn) =>
    title && candidates.filter((other) => other.title === title).length === 1 ? title : String(position + 1);
  const isPair = candidates.length === 2 && candidates[1].position === candidates[0].position + 1;
  const chosen = inquiry.ask({
    topic: "series",
    text: say("askRateColumn"),
    choices: [
      ...candidates.map((column) => ({
        value: valueOf(column),
        label: column.title || say("column", { column: column.position + 1 }),
      })),
      ...(isPair ? [{ value: BID_AND_ASK, label: say("bothAsBidAndAsk") }] : []),
    ],
    assumed: isPair && !table.header ? BID_AND_ASK : undefined,
  });
  if (chosen === BID_AND_ASK) inquiry.note(say("readAsBidAndAsk"));
  return chosen === BID_AND_ASK ? candidates : candidates.filter((column) => valueOf(column) === chosen);
}

/** Of tables side by side, each has its own column of terms. */
function termBeside(table: FoundTable, rates: TableColumn): TableColumn {
  const first = termColumn(table);
  const isAlike = (column: TableColumn) =>
    first.title ? column.title === first.title : mostly(table, column, isTenor);
  return table.columns.filter((column) => column.position < rates.position && isAlike(column)).pop() ?? first;
}

function checkSides({ rows }: FieldRows): void {
  for (const { row, cells } of rows) {
    const bid = Number(cells[1]);
    const ask = Number(cells[2]);
    if (Math.abs(ask - bid) <= Math.max(WIDEST_MARKET, Math.abs(bid) / 10)) continue;
    within(row, () => fail("bidAskApart", { bid: percent(bid), ask: percent(ask) }));
  }
}

/** Zero rates run from the curve's date. */
function refuseLaterStarts(table: FoundTable): void {
  const { column, row } = laterStartIn(table) ?? {};
  if (column)
    within(row!, () =>
      fail("forwardStart", { header: shown(column.title), label: labelOfColumn(table, column.position) }),
    );
}

/** A future's price is 100 less its rate. Only peso rates have been so high, and not all along the curve. */
function refuseFuturePrices({ sample }: FoundTable, { position, header }: TableColumn): void {
  const figures = sample.map(({ cells }) => bareNumber(cells[position]) ?? 0);
  const at = figures.findIndex(isLikeFuturePrice);
  const mayBeCrisis = figures.some((figure) => figure > 20 && !isLikeFuturePrice(figure));
  if (at >= 0 && !mayBeCrisis && !header.isUnitChosen && header.scale !== "bp")
    within(sample[at].row, () => fail("futurePrice", { value: shown(figures[at]) }));
}

/** A ladder of 13M, 26M … 130M counts 28-day periods. */
function withPeriods(read: FieldRows, market: MarketName | undefined, inquiry: Inquiry): FieldRows {
  const terms = read.rows.map(({ cells }) => readTerm(cells[0]));
  const isSaid = inquiry.questions.some(({ topic, answer }) => topic === "terms" && answer === "months");
  if (isSaid || market === "SOFR" || market === "ESTR" || market === "MXGOV" || monthLadder(terms) !== "periods")
    return read;
  inquiry.note(say("monthsReadAsPeriods"));
  const labelOf = (at: number, cell: Value) =>
    terms[at].unit === "month" ? termLabel(monthsAsPeriods(terms[at])) : cell;
  return {
    ...read,
    rows: read.rows.map(({ row, cells: [term, ...rest] }, at) => ({ row, cells: [labelOf(at, term), ...rest] })),
  };
}

export const termField = (column: TableColumn): Field => ({
  name: "term",
  type: "term",
  column,
  read: (cell) =>
    /^0+ ?d?$/i.test(String(cell)) ? fail("notPositive", { value: shown(cell) }) : quoteLabelOf(cell)?.term,
});

function readDatedQuotes(table: FoundTable, name: string | undefined, inquiry: Inquiry): FieldRows & Facts {
  const read = readDatedQuoteRows(table, inquiry);
  checkRowCount(read.rows.length, MAX_CURVE_ROWS);
  const facts = curveFacts(table, columnFor(table, "end", "term") ?? table.columns[0]);
  const contract = read.rows.map(({ cells }) => contractIn(cells[0])).find(Boolean);
  return { ...read, ...facts, market: contract?.market ?? marketOf(name) ?? facts.market };
}

/** Par quotes or zero rates: a term and a rate, or a term, a bid and an ask. */
export function readQuoteRows(whole: FoundTable, inquiry: Inquiry, holds: Holds = "par"): FieldRows & Facts {
  const { table, name } = oneCurve(whole, inquiry);
  if (holds === "par" && (namesInstruments(table) || laterStartIn(table))) return readDatedQuotes(table, name, inquiry);
  const rates = rateColumns(table, termColumn(table), holds, inquiry);
  const term = termBeside(table, rates[0]);
  refuseLaterStarts(table);
  refuseFuturePrices(table, rates[0]);
  const names = rates.length === 2 ? ["bid", "ask"] : ["rate"];
  const fields = rates.map((column, at): Field => ({ name: names[at], type: "rate", column, isQuoted: true }));
  const rules = { assumesTerms: true, isZeroCurve: holds === "zero" };
  const read = withoutRepeats(readFields(table, [termField(term), ...fields], inquiry, rules), table);
  checkRowCount(read.rows.length, MAX_CURVE_ROWS);
  if (rates.length === 2) checkSides(read);
  noteUnread(table, [term, ...rates], inquiry);
  const facts = curveFacts(table, term);
  const market = marketOf(name ?? rates[0].title) ?? (name ? undefined : facts.market);
  return { ...(holds === "par" ? withPeriods(read, market, inquiry) : read), ...facts, market };
}
