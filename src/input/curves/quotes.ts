import { quoteOf } from "../../curves/quotes";
import type { Quote } from "../../market/curve";
import { fail, percent, within } from "../../messages";
import { isBlank, isEmpty, type Cells } from "../cells";
import { columnsInOrder, namedColumns, readGrid, type Grid } from "../grid";
import { readQuoteColumn, type Column } from "../rateColumn";
import { readTermColumn, type BareUnit } from "../terms";

export const MAX_CURVE_ROWS = 20_000;
/** Wider than this, the two columns are hardly a bid and an ask. */
export const WIDEST_MARKET = 0.02;

export const TERM_HEADERS = "terms tenor plazo plazos maturity vencimiento days dias months meses years anos";
export const RATE_HEADERS =
  "rates tasa tasas quote cotizacion mid media par zero cero zerorate tasacero yield rendimiento";
export const BID_ASK = { bid: "compra", ask: "offer venta" };

export interface QuoteTable {
  readonly quotes: Quote[];
  /** The unit that bare terms were read in, if there were any. */
  readonly unit?: BareUnit;
  /** What else was assumed in reading. */
  readonly note?: string;
}

function midRates(bid: Column, ask: Column): number[] {
  const bids = readQuoteColumn(bid);
  const asks = readQuoteColumn(ask);
  return bids.map((low, i) => {
    const isTooWide = Math.abs(asks[i] - low) > Math.max(WIDEST_MARKET, Math.abs(low) / 10);
    if (isTooWide) within(bid.rows[i], () => fail("bidAskApart", { bid: percent(low), ask: percent(asks[i]) }));
    return (low + asks[i]) / 2;
  });
}

function termsAndRates(grid: Grid): { term: Column; rates: number[] } {
  const named = namedColumns(grid, { rate: RATE_HEADERS, ...BID_ASK });
  const isTwoSided =
    named.rate === undefined && (grid.used.length === 3 || (named.bid !== undefined && named.ask !== undefined));
  if (isTwoSided) {
    const { term, bid, ask } = columnsInOrder(grid, { term: TERM_HEADERS, ...BID_ASK });
    return { term, rates: midRates(bid, ask) };
  }
  const { term, rate } = columnsInOrder(grid, { term: TERM_HEADERS, rate: RATE_HEADERS });
  return { term, rates: readQuoteColumn(rate) };
}

/** In a column of terms, 0 is a blank. */
export function withZeroAsBlank(column: Column): Column {
  return { ...column, cells: column.cells.map((cell) => (isBlank(cell) && !isEmpty(cell) ? null : cell)) };
}

/** From term and rate, or term, bid and ask. */
export function readQuoteTable(cells: Cells, unitOption?: BareUnit): QuoteTable {
  const { term, rates } = termsAndRates(readGrid(cells, MAX_CURVE_ROWS));
  const { terms, unit } = readTermColumn(withZeroAsBlank(term), unitOption);
  return { quotes: terms.map((each, i) => quoteOf(each, rates[i])), unit };
}
