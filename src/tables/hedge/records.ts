import { deliveryDate } from "../../curves/sources/basis";
import type { Value } from "../../input/cells";
import { withConventions, type ConventionOptions } from "../../input/conventions";
import type { BookFixings } from "../../input/market/fixings";
import type { BookMarket } from "../../input/market/market";
import { readTradeTable } from "../../input/trades/columns";
import { TradeRow } from "../../input/trades/row";
import { startDate } from "../../market/conventions";
import { findRoot } from "../../math/roots";
import { shiftDecimal } from "../../math/shiftDecimal";
import { fail } from "../../messages";
import { bothLegs, crossCurrencyConventions } from "../../products/crossCurrency";
import type { Trade } from "../../products/flows";
import { valuerIn } from "../../risk/valuer";
import { readRow, todayIn } from "../book/book";
import { maturityOf, TRADE_OPTIONS, TRADE_TYPES, typeOf } from "../book/tradeTypes";
import { fxMarketOf } from "../currencyInputs";

/** A trade as its filled cells, by the English names of their columns. Rates are decimals, or text with a scale. */
export type TradeRecord = Readonly<Record<string, Value>>;

export interface TradeContext {
  readonly market: BookMarket;
  readonly fixings: BookFixings;
}

export const asPercentText = (rate: number): string => `${shiftDecimal(rate, 2)}%`;

/** A bare 0 would read as a blank, and a number above 1 as percent. */
export const rateCell = (rate: number): Value => (rate === 0 || Math.abs(rate) > 1 ? asPercentText(rate) : rate);

export function rowOf(record: TradeRecord, { market, fixings }: TradeContext): TradeRow {
  const table = readTradeTable(
    [
      [...Object.keys(record), ""],
      [...Object.values(record), ""],
    ],
    TRADE_OPTIONS,
    [],
  );
  const row = new TradeRow(table, market, fixings);
  row.cells = table.body[0];
  return row;
}

export function tradeOf(record: TradeRecord, context: TradeContext): Trade {
  return readRow(rowOf(record, context));
}

export function optionsOf(
  row: TradeRow,
): ConventionOptions & { foreigncurve?: string; foreignnotional?: unknown; fxrate?: number; fee?: number } {
  return row.options(TRADE_TYPES[typeOf(row)].options) as ConventionOptions;
}

/** With dates in place of terms that count from today, so that it stays the same trade tomorrow. */
export function dated(record: TradeRecord, context: TradeContext): TradeRecord {
  const row = rowOf(record, context);
  const type = typeOf(row);
  const options = optionsOf(row);
  const curve = row.curve();
  if (type === "future" || type === "strip" || type === "swaption") return record;
  if (type === "bond" || type === "zero") return { ...record, end: maturityOf(row, curve.date) };
  const curves = { home: curve, foreign: options.foreigncurve ? row.readCurve(options.foreigncurve) : curve };
  if (type === "fxforward")
    return { ...record, end: deliveryDate(curve.date, row.end(), fxMarketOf(curves, options).conventions) };
  const conventions = withConventions(
    crossCurrencyConventions(bothLegs((name) => curves[name].spec.conventions)).home,
    options,
  );
  return {
    ...record,
    start: startDate(curve.date, row.has("start") ? row.start() : { unit: "day", count: 0 }, conventions),
  };
}

/** With the rate, or the exchange rate, at which it is worth nothing. */
export function atPar(record: TradeRecord, column: "rate" | "fxrate", context: TradeContext): TradeRecord {
  const valueOf = valuerIn(todayIn(context.market));
  const withFigure = (figure: number) => ({ ...record, [column]: column === "rate" ? rateCell(figure) : figure });
  const search =
    column === "rate"
      ? { guess: 0.05, step: 0.01, lower: -0.9, upper: 10 }
      : { guess: 1, step: 1, lower: 1e-9, upper: 1e9 };
  const valueAt = (figure: number) => valueOf(tradeOf(withFigure(figure), context));
  const slope = (valueAt(search.guess + search.step) - valueAt(search.guess)) / search.step;
  if (slope === 0) fail("nothingLeft");
  return withFigure(
    findRoot((figure) => valueAt(figure) / slope, { ...search, tolerance: 1e-15 }) ?? fail("noParRate"),
  );
}
