import { paperQuote, withParCoupon } from "../../curves/quotes";
import type { CurveSpec } from "../../market/curve";
import { fail, say, shown, within } from "../../messages";
import { BILL_FACE } from "../../products/bill";
import { isBlank, readEach, type Cells } from "../cells";
import { choice } from "../choices";
import { isIgnored } from "../columns/header";
import { columnOf, notesOnLeftOut, type LabelledTable } from "../columns/labelledTable";
import { columnFor, placeColumns } from "../columns/placing";
import { readPositive } from "../numbers";
import { readQuoteColumn, type Column, type RateContext } from "../rateColumn";
import { readSparseRates } from "../series";
import { readTermColumn } from "../termColumn";
import { isSecurityType, onGovernmentCurve } from "./priceVector";
import {
  readCurveTable,
  readQuoteTable,
  termPosition,
  withZeroAsBlank,
  type QuoteOptions,
  type QuoteTable,
} from "./quotes";

export const readQuoteKind = choice({ yield: "rate rendimiento tasa", price: "precio" });

type Dated = Pick<CurveSpec, "date" | "conventions">;

export interface GovernmentOptions extends QuoteOptions {
  readonly quote?: "yield" | "price";
}

/** Undefined for a bill. */
function readCoupons(column: Column, context: RateContext): (number | undefined)[] {
  return readSparseRates(column, context).map((rate) => rate || undefined);
}

/** In a column with no header, 9.85 could be a bill's price or its yield in percent. */
function refuseLikePrices({ used, body }: LabelledTable): void {
  if (used.length > 2) fail("governmentHeaders");
  const figures = body.map((row) => row[used[used.length - 1]]);
  const looksLikePrice = (cell: unknown) => typeof cell === "number" && ((cell > 7 && cell < BILL_FACE) || cell > 70);
  if (figures.every(looksLikePrice)) fail("priceOrYield", { value: shown(figures[0]) });
}

/** A bond's maturity date places its coupons, which its days to maturity may be stale for. */
function maturityPosition(table: LabelledTable): number | undefined {
  const isMaturity = (position: number) =>
    table.headers[position].concepts.has("maturity") &&
    !table.headers[position].time &&
    table.body.every((row) => !isBlank(row[position]));
  return table.used.find(isMaturity) ?? termPosition(table);
}

/** Of a price vector, only the paper that makes the curve. */
export function readPaperTable(
  cells: Cells,
  options: QuoteOptions,
  currency = "MXN",
): { table: LabelledTable; notes: string[] } {
  const table = readCurveTable(cells, options);
  const types = table.headers.findIndex((header) => isSecurityType(header) && !isIgnored(header));
  const maturities = types < 0 ? undefined : maturityPosition(table);
  if (maturities === undefined) return { table, notes: [] };
  const isKept = onGovernmentCurve(
    table.body.map((row) => ({ type: row[types], maturity: row[maturities] })),
    currency,
  );
  const body = table.body.filter((_, at) => isKept[at]);
  const isReal = currency === "UDI";
  if (body.length === 0) fail(isReal ? "noUdibonos" : "noGovernmentPaper");
  const kept = { body, rows: table.rows.filter((_, at) => isKept[at]), used: table.used.filter((at) => at !== types) };
  const count = table.body.length - body.length;
  return {
    table: { ...table, ...kept },
    notes: count > 0 ? [say(isReal ? "onlyUdibonosKept" : "otherPaperLeftOut", { count })] : [],
  };
}

/** Bills and bonds by yield or by clean price. Prices become yields, so that a basis point means one thing. */
export function readGovernmentQuotes(cells: Cells, spec: Dated, options: GovernmentOptions): QuoteTable {
  const { table, notes: ofVector } = readPaperTable(cells, options, spec.conventions.currency);
  const coupon = columnFor(table, "coupon");
  const price = columnFor(table, "price");
  const rate = columnFor(table, "rate", "zero");
  const isPrice = options.quote ? options.quote === "price" : price !== undefined && rate === undefined;
  if (options.quote === "yield" && rate === undefined && price !== undefined) fail("missingColumn", { name: "yield" });
  if (options.quote === "price" && price === undefined && rate !== undefined) fail("missingColumn", { name: "price" });
  if (!isPrice && coupon === undefined) {
    if (rate === undefined && columnFor(table, "bid") === undefined && (!options.quote || table.used.length > 2))
      refuseLikePrices(table);
    const { quotes, unit, notes } = readQuoteTable(table, { ...spec, holds: "yield" }, options);
    const read = quotes.map((quote) => withParCoupon(spec, quote));
    const hasBonds = read.some(({ coupon }) => coupon !== undefined);
    return { quotes: read, unit, notes: [...(hasBonds ? [say("parBondsRead")] : []), ...ofVector, ...notes] };
  }
  const placed: Record<string, number> = placeColumns<string>(table, {
    term: maturityPosition(table) ?? [],
    ...(coupon !== undefined && { coupon }),
    [isPrice ? "price" : "yield"]: (isPrice ? price : rate) ?? [],
  });
  const context = { isPeso: spec.conventions.currency === "MXN" };
  const { terms, unit } = readTermColumn(withZeroAsBlank(columnOf(table, placed.term, "term")), options.terms);
  const coupons = coupon === undefined ? [] : readCoupons(columnOf(table, coupon, "rate"), context);
  const figures = isPrice
    ? readEach(columnOf(table, placed.price).cells, readPositive, table.rows)
    : readQuoteColumn(columnOf(table, placed.yield, "rate"), context);
  const quotes = terms.map((each, i) =>
    within(table.rows[i], () => paperQuote(spec, each, coupons[i], figures[i], isPrice)),
  );
  return {
    quotes,
    unit,
    notes: [...(isPrice ? [say("pricesAsYields")] : []), ...ofVector, ...notesOnLeftOut(table, Object.values(placed))],
  };
}
