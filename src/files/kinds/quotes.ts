import { checkRowCount, isEmpty, type Value } from "../../input/cells";
import { MAX_CURVE_ROWS, WIDEST_MARKET } from "../../input/curves/quotes";
import type { MarketName } from "../../market/conventions";
import { fail, percent, say, shown, within } from "../../messages";
import { plain } from "../../text/keys";
import { parseFileDate } from "../dateSpelling";
import type { Field } from "../field";
import { marketOf } from "../headers";
import type { Inquiry } from "../inquiry";
import type { Facts } from "../reading";
import { noteUnread, readFields, withoutRepeats, type FieldRows } from "../rows";
import {
  columnFor,
  isDateText,
  isFigure,
  isTenor,
  mostly,
  narrowed,
  type FoundTable,
  type TableColumn,
} from "../table";

const DISCOUNT_FACTORS = /factor|^df$/i;
const BID_AND_ASK = "bid-ask";

/** The distinct values of a column in the rows that hold data. */
function valuesIn({ body }: FoundTable, { position }: TableColumn): Value[] {
  const filled = body.filter(({ cells }) => cells.some(isFigure) && cells.filter((cell) => !isEmpty(cell)).length > 2);
  return [...new Set(filled.map(({ cells }) => cells[position]))].filter((cell) => !isEmpty(cell));
}

/** Vendors repeat the curve's name and date on every row. */
function isConstant({ sample }: FoundTable, { position }: TableColumn): boolean {
  return sample.length > 1 && sample.every(({ cells }) => cells[position] === sample[0].cells[position]);
}

export function termColumn(table: FoundTable): TableColumn {
  const named = table.columns.filter(({ role }) => role === "term");
  const written = (columns: readonly TableColumn[]) => columns.find((column) => mostly(table, column, isTenor));
  const isTermLike = (column: TableColumn) =>
    (!column.role || column.role === "date") &&
    !isConstant(table, column) &&
    mostly(table, column, (cell) => isFigure(cell) || isDateText(cell));
  const column =
    written(named) ?? named[0] ?? columnFor(table, "end") ?? written(table.columns) ?? table.columns.find(isTermLike);
  return column ?? fail("missingColumn", { name: "term" });
}

/** The date and the market, where a column or a title gives just one. */
export function curveFacts(table: FoundTable, term: TableColumn): Facts {
  const constants = table.columns
    .filter((column) => column !== term && isConstant(table, column))
    .map(({ position }) => table.sample[0].cells[position]);
  const titles = table.above.flatMap(({ cells }) => cells).map((cell) => String(cell).slice(0, 200));
  const inTitles = titles.flatMap(
    (title) => title.match(/\d{1,4}( de |[-/ ])(\d\d?|[a-z]{3,10})( del? |[-/ ])\d{2,4}/gi) ?? [],
  );
  const dates = new Set([...constants, ...inTitles].map((cell) => parseFileDate(cell)).filter(Boolean));
  const [date] = dates;
  const words = plain([...titles, ...constants, ...table.columns.map(({ title }) => title)].join("|"));
  const signs = { FTIIE: /f-?tiie|fondeo/, TIIE28: /tiie(a|de)?-?28/, SOFR: /sofr/, MXGOV: /cetes|bonosm|mxgov/ };
  const markets = (Object.keys(signs) as MarketName[]).filter((market) => signs[market].test(words));
  return {
    date: dates.size === 1 && typeof date === "number" ? date : undefined,
    market: markets.length === 1 ? markets[0] : undefined,
  };
}

/** Keeps one curve of a table that lists several, one under another. */
function oneCurve(table: FoundTable, inquiry: Inquiry): { table: FoundTable; name?: string } {
  const column = table.columns.find(({ role }) => role === "curve");
  const names = column ? valuesIn(table, column).map(String) : [];
  if (!column || names.length < 2 || names.length > table.body.length / 2) return { table };
  const name = inquiry.ask({
    topic: "series",
    text: say("askSeries"),
    choices: names.map((value) => ({ value, label: value })),
  });
  const reason = (other: string) =>
    other !== name && names.includes(other) ? say("otherSeries", { name: other }) : undefined;
  return { table: narrowed(table, ({ cells }) => reason(String(cells[column.position]))), name };
}

/** One column of rates, or a bid and an ask. */
function rateColumns(table: FoundTable, term: TableColumn, inquiry: Inquiry): TableColumn[] {
  const others = table.columns.filter((column) => column !== term && !DISCOUNT_FACTORS.test(column.title));
  const named = others.filter(({ role }) => role === "rate");
  const bid = columnFor(table, "bid");
  const ask = columnFor(table, "ask");
  if (named.length === 1) return named;
  if (named.length === 0 && bid && ask) return [bid, ask];
  const isOfRates = (column: TableColumn) =>
    !["term", "date", "price", "points"].includes(column.role ?? "") &&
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

const termField = (column: TableColumn): Field => ({
  name: "term",
  type: "term",
  column,
  read: (cell) => (/^0+ ?d?$/i.test(String(cell)) ? fail("notPositive", { value: shown(cell) }) : undefined),
});

/** Par quotes or zero rates: a term and a rate, or a term, a bid and an ask. */
export function readQuoteRows(whole: FoundTable, inquiry: Inquiry): FieldRows & Facts {
  const { table, name } = oneCurve(whole, inquiry);
  const rates = rateColumns(table, termColumn(table), inquiry);
  const term = termBeside(table, rates[0]);
  const names = rates.length === 2 ? ["bid", "ask"] : ["rate"];
  const fields = rates.map((column, at): Field => ({ name: names[at], type: "rate", column, isQuoted: true }));
  const read = withoutRepeats(readFields(table, [termField(term), ...fields], inquiry, { assumesTerms: true }), table);
  checkRowCount(read.rows.length, MAX_CURVE_ROWS);
  if (rates.length === 2) checkSides(read);
  noteUnread(table, [term, ...rates], inquiry);
  const facts = curveFacts(table, term);
  return { ...read, ...facts, market: marketOf(name ?? rates[0].title) ?? (name ? undefined : facts.market) };
}

/** CETES and Bonos M: a term or maturity, a coupon that CETES leave blank, and a yield or else a price. */
export function readBondRows(table: FoundTable, inquiry: Inquiry): FieldRows & Facts {
  const term = columnFor(table, "end") ?? termColumn(table);
  const coupon = columnFor(table, "coupon");
  const yields = columnFor(table, "rate");
  const prices = columnFor(table, "price");
  const quote: Field = yields
    ? { name: "yield", type: "rate", column: yields, isQuoted: true }
    : { name: "price", type: "number", column: prices ?? fail("missingColumn", { name: "yield" }), isSmall: true };
  const coupons: Field[] = coupon ? [{ name: "coupon", type: "rate", column: coupon, isOptional: true }] : [];
  const read = readFields(table, [termField(term), ...coupons, quote], inquiry, { assumesTerms: true });
  checkRowCount(read.rows.length, MAX_CURVE_ROWS);
  noteUnread(table, [term, coupon, quote.column], inquiry);
  return { ...read, ...curveFacts(table, term), market: "MXGOV" };
}
