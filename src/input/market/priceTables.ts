import type { CreditQuote, PricePoint } from "../../market/tables";
import { range } from "../../math/arrays";
import { fail, shown, within } from "../../messages";
import { iso } from "../../time/day";
import { readEach, type Cell, type Cells } from "../cells";
import { columnOf, readLabelledTable } from "../columns/labelledTable";
import { placeColumns } from "../columns/placing";
import { readNumber, readShare } from "../numbers";
import { readRateColumn, type Column } from "../rateColumn";
import { byDate, datePosition, MAX_SERIES_ROWS, readLevelColumn } from "../series";
import { readHeadedTerm } from "./volatilityTable";

const MOST_CREDIT_TERMS = 30;

/** Dates and prices, and perhaps a column of income. */
export function readPricePoints(cells: Cells): PricePoint[] {
  const whole = readLabelledTable(cells, MAX_SERIES_ROWS);
  const incomeAt = whole.headers.findIndex(({ key }) => /^(income|dividend|ingreso|coupon|cupon)/.test(key));
  const table = { ...whole, used: whole.used.filter((position) => position !== incomeAt) };
  const { date, price } = placeColumns(table, {
    date: datePosition(table) ?? [],
    price: ["price", "rate", "value", "forward"],
  });
  const seriesAt = (position: number, read: (column: Column) => number[]) =>
    byDate(columnOf(table, date), columnOf(table, position), read);
  const prices = seriesAt(price, readLevelColumn);
  const incomes =
    incomeAt < 0 ? undefined : seriesAt(incomeAt, ({ cells: amounts, rows }) => readEach(amounts, readNumber, rows));
  for (const day of incomes?.keys() ?? []) {
    if (!prices.has(day)) fail("incomeWithoutPrice", { date: iso(day) });
    // A column that repeats a coupon or a yield on every row.
    if (range(7).some((days) => incomes!.has(day + days + 1))) fail("incomeEachDay", { date: iso(day) });
  }
  if (prices.size === 0) fail("emptyTable");
  return [...prices]
    .sort((a, b) => a[0] - b[0])
    .map(([day, level]) => ({ date: day, price: level, income: incomes?.get(day) }));
}

export function notNegativeSpread(spread: number): number {
  return spread >= 0 ? spread : fail("negative", { value: shown(spread) });
}

/** Terms and par spreads. */
export function readCreditQuotes(cells: Cells): CreditQuote[] {
  const table = readLabelledTable(cells, MOST_CREDIT_TERMS);
  if (table.headers.some(({ key }) => /recovery|recuperacion|lgd/.test(key))) fail("recoveryColumn");
  const at = placeColumns(table, { term: ["term", "end", "date"], spread: ["spread", "rate"] });
  const terms = columnOf(table, at.term);
  const spreads = columnOf(table, at.spread, "spread");
  const blank = spreads.cells.indexOf(0);
  if (blank >= 0) within(table.rows[blank], () => fail("zeroRate"));
  return readRateColumn(spreads, { kind: "credit" }).map((spread, i) =>
    within(table.rows[i], () => ({
      term: readHeadedTerm(terms.cells[i], terms.header),
      spread: notNegativeSpread(spread),
    })),
  );
}

export function readRecovery(cell: Cell): number {
  const recovery = readShare(cell);
  return recovery < 1 ? recovery : fail("fullRecovery");
}
