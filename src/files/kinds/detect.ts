import type { Value } from "../../input/cells";
import { isOfOutrights, type Role } from "../../input/columns/roles";
import { isFigure, isTenor } from "../contents";
import { plainFigure } from "../numberSpelling";
import type { Kind } from "../reading";
import { hasRole, mostly, type FoundTable } from "../table";
import { isPriceVector } from "./bonds";
import { namesInstruments } from "./datedQuotes";
import { shortTerm } from "./fx";
import { kindOfSeries, type Series } from "./seriesColumns";
import { looksLikeTrades } from "./tradeFields";

/** No market quotes this many swaps, so a longer table is a vendor's zero curve. */
const MOST_QUOTES = 400;
/** No rate reaches this, even in basis points. */
const SMALLEST_AMOUNT = 20_000;

export interface Guess {
  /** Undefined if the table could as well be any of `possible`. */
  readonly likely?: Kind;
  readonly possible: readonly Kind[];
}

const certain = (kind: Kind): Guess => ({ likely: kind, possible: [kind] });

/** The columns of a history with a row for each date and term. */
export function longHistoryColumns(table: FoundTable) {
  const [dates, terms, rates] = [["date"], ["term", "period", "ticker"], ["rate", "zero"]].map((roles) =>
    table.columns.find(({ role }) => roles.includes(role!)),
  );
  if (!dates || !terms || !rates) return undefined;
  const distinct = (position: number) =>
    new Set(table.body.map(({ cells }) => cells[position]).filter((cell) => /\d/.test(`${cell}`))).size;
  return distinct(dates.position) > 1 && distinct(terms.position) < table.sample.length
    ? { dates, terms, rates }
    : undefined;
}

/** A balance or a repayment on each date. Where rows have a start, each period starts when the one before it ends. */
function looksLikeSchedule(table: FoundTable, has: (...roles: Role[]) => boolean): boolean {
  const says = (concept: "repayment" | "balance" | "notional") =>
    table.columns.some(({ role, header }) => role && header.concepts.has(concept));
  const [start, end] = [["start"], ["end", "term", "date"]].map((roles) =>
    table.columns.find(({ role }) => roles.includes(role!)),
  );
  if (has("coupon", "price", "duration") || !has("repayment", "balance", "opening")) return false;
  if (!start || !end)
    return (
      (has("repayment") && has("balance", "opening")) ||
      says("repayment") ||
      says("balance") ||
      (says("notional") && has("date"))
    );
  const follows = table.sample.filter(
    ({ cells }, at) => cells[start.position] === table.sample[at - 1]?.cells[end.position],
  );
  return says("repayment") || follows.length >= table.sample.length / 2;
}

/** `series` are the columns beside the dates, if the table has dates. */
export function guessKind(table: FoundTable, series: readonly Series[] | undefined): Guess {
  const has = (...roles: Role[]) => hasRole(table, ...roles);
  const trades = looksLikeTrades(table);
  if (isPriceVector(table)) return certain("bonds");
  if (trades === "surely") return certain("trades");
  if (!trades && namesInstruments(table)) return certain("quotes");
  if (looksLikeSchedule(table, has))
    return { likely: "schedule", possible: ["schedule", "liabilities", ...(trades ? (["trades"] as const) : [])] };
  if (trades) return certain("trades");
  const isOfFutures = has("start") && !has("coupon");
  if (
    has("coupon") ||
    (has("price") && has("term", "end") && !isOfFutures && !table.columns.some(({ role }) => role === "ticker"))
  )
    return certain("bonds");
  if (has("duration") || (has("amount") && !has("rate"))) return certain("liabilities");
  if (has("zero") && has("rate", "bid") && has("term", "end") && !longHistoryColumns(table))
    return { possible: ["quotes", "zeros"] };
  if (has("points") || table.columns.some(({ header }) => isOfOutrights(header))) return certain("points");
  if (has("spread") && !has("rate", "zero")) return certain("basis");
  if (longHistoryColumns(table)) return certain("history");

  const isLarge = (cell: Value) => isFigure(cell) && Math.abs(Number(plainFigure(cell, true))) >= SMALLEST_AMOUNT;
  const holdsAmounts = !has("rate", "zero") && table.columns.length === 2 && mostly(table, table.columns[1], isLarge);
  const hasTerms = has("term", "period", "end") || table.columns.some((column) => mostly(table, column, isTenor));
  if (series && !hasTerms) {
    const kind = kindOfSeries(series);
    if (kind === "fixings" && series.length === 1) return { likely: kind, possible: [kind, "quotes", "zeros"] };
    if (kind) return certain(kind);
    if (series.length > 1) return { possible: ["fixings", "levels", "series"] };
    return {
      likely: holdsAmounts ? "liabilities" : undefined,
      possible: ["fixings", "levels", "liabilities", "quotes", "zeros"],
    };
  }

  const words = [...table.above.flatMap(({ cells }) => cells), ...table.columns.map(({ title }) => title)].join("|");
  const isZeros = /zero|(^|[^a-z]|tasa|curva)cero/i.test(words) || table.body.length > MOST_QUOTES;
  // Two columns of numbers under unknown headers could be anything.
  const isUnknown = table.header && !hasTerms && !has("rate", "zero", "bid");
  const isPoints =
    !has("rate", "zero") && table.body.some(({ cells }) => cells.some((cell) => shortTerm(cell) === "TN"));
  return {
    likely: isUnknown ? undefined : holdsAmounts ? "liabilities" : isPoints ? "points" : isZeros ? "zeros" : "quotes",
    possible: has("rate", "zero", "bid") ? ["quotes", "zeros"] : ["quotes", "zeros", "points", "basis", "liabilities"],
  };
}
