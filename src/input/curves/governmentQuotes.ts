import { paperQuote, withParCoupon } from "../../curves/quotes";
import type { CurveSpec } from "../../market/curve";
import { fail, say, shown, within } from "../../messages";
import { BILL_FACE } from "../../products/bill";
import { isBlank, readEach, type Cells } from "../cells";
import { choice } from "../choices";
import { columnAt, columnsInOrder, namedColumns, readGrid, type Grid } from "../grid";
import { readPositive } from "../numbers";
import { readQuoteColumn, readRateColumn, type Column } from "../rateColumn";
import { readTermColumn, type BareUnit } from "../terms";
import {
  BID_ASK,
  MAX_CURVE_ROWS,
  RATE_HEADERS,
  readQuoteTable,
  TERM_HEADERS,
  withZeroAsBlank,
  type QuoteTable,
} from "./quotes";

export const readQuoteKind = choice({ yield: "rate rendimiento tasa", price: "precio" });

export const BOND_HEADERS = {
  term: TERM_HEADERS,
  coupon: "cupon tasacupon couponrate",
  price: "precio cleanprice preciolimpio",
  rate: `${RATE_HEADERS} ytm`,
};

type Dated = Pick<CurveSpec, "date" | "conventions">;

export interface GovernmentOptions {
  readonly terms?: BareUnit;
  readonly quote?: "yield" | "price";
}

/** Undefined for a bill. */
function readCoupons({ cells, rows, header }: Column): (number | undefined)[] {
  const paying = cells.flatMap((cell, i) => (isBlank(cell) ? [] : [i]));
  const rates = readRateColumn({ cells: paying.map((i) => cells[i]), rows: paying.map((i) => rows[i]), header });
  return cells.map((_, i) => rates[paying.indexOf(i)] || undefined);
}

/** In a column with no header, 9.85 could be a bill's price or its yield in percent. */
function refuseLikePrices(grid: Grid): void {
  if (grid.used.length > 2) fail("governmentHeaders");
  const figures = columnAt(grid, grid.used[grid.used.length - 1]).cells;
  const looksLikePrice = (cell: unknown) => typeof cell === "number" && ((cell > 7 && cell < BILL_FACE) || cell > 70);
  if (figures.every(looksLikePrice)) fail("priceOrYield", { value: shown(figures[0]) });
}

/** Bills and bonds by yield or by clean price. Prices become yields, so that a basis point means one thing. */
export function readGovernmentQuotes(cells: Cells, spec: Dated, options: GovernmentOptions): QuoteTable {
  const grid = readGrid(cells, MAX_CURVE_ROWS);
  const named = namedColumns(grid, { ...BOND_HEADERS, ...BID_ASK });
  const isPrice = options.quote ? options.quote === "price" : named.price !== undefined && named.rate === undefined;
  if (options.quote === "yield" && named.rate === undefined && named.price !== undefined)
    fail("missingColumn", { name: "yield" });
  if (options.quote === "price" && named.price === undefined && named.rate !== undefined)
    fail("missingColumn", { name: "price" });
  if (!isPrice && named.coupon === undefined) {
    if (named.rate === undefined && named.bid === undefined && (!options.quote || grid.used.length > 2))
      refuseLikePrices(grid);
    const { quotes, unit } = readQuoteTable(cells, options.terms);
    const read = quotes.map((quote) => withParCoupon(spec, quote));
    return {
      quotes: read,
      unit,
      note: read.some(({ coupon }) => coupon !== undefined) ? say("parBondsRead") : undefined,
    };
  }
  const { term, coupon, price, rate } = BOND_HEADERS;
  const wanted = { term, ...(named.coupon === undefined ? {} : { coupon }), ...(isPrice ? { price } : { rate }) };
  const columns: Record<string, Column> = columnsInOrder(grid, wanted as Record<string, string>);
  const { terms, unit } = readTermColumn(withZeroAsBlank(columns.term), options.terms);
  const coupons = columns.coupon ? readCoupons(columns.coupon) : [];
  const figures = isPrice ? readEach(columns.price.cells, readPositive, grid.rows) : readQuoteColumn(columns.rate);
  const quotes = terms.map((each, i) =>
    within(grid.rows[i], () => paperQuote(spec, each, coupons[i], figures[i], isPrice)),
  );
  return { quotes, unit, note: isPrice ? say("pricesAsYields") : undefined };
}
