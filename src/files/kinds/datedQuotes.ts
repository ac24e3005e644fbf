import type { Value } from "../../input/cells";
import { isIgnored, readHeader } from "../../input/columns/header";
import { contractIn } from "../../input/contractMonths";
import { datedLabelOf } from "../../input/curves/quoteLabels";
import { isLikeFuturePrice } from "../../input/curves/quotes";
import { findQuoteKind } from "../../input/curves/swapQuotes";
import { quoteLabelOf } from "../../input/curves/tickers";
import { fail, orRefusal, say } from "../../messages";
import { keyOf } from "../../text/keys";
import { isTenor } from "../contents";
import type { Field } from "../field";
import type { TableColumn } from "../headers";
import { Inquiry } from "../inquiry";
import { plainFigure } from "../numberSpelling";
import type { Row } from "../reading";
import { noteUnread, readFields, type FieldRows } from "../rows";
import { columnFor, narrowed, rearranged, type FoundTable } from "../table";
import { isConstant } from "./curveFacts";

const labelOf = (cell: Value) => (orRefusal(() => contractIn(cell) ?? datedLabelOf(cell)) ? cell : undefined);

const holding = ({ columns, sample }: FoundTable, test: (cell: Value) => unknown) =>
  columns.find(({ header, position }) => !isIgnored(header) && sample.some(({ cells }) => test(cells[position])));

const kindColumn = (table: FoundTable) => holding(table, (cell) => (findQuoteKind(cell) ?? "swap") !== "swap");

/** Whether a column has futures' codes, or calls a row a deposit or a future. */
export const namesInstruments = (table: FoundTable): boolean => !!(holding(table, labelOf) ?? kindColumn(table));

/** Swaps from spot all start on one day, so a row with another start is a forward or a future. */
export function laterStartIn(table: FoundTable): { column: TableColumn; row: number } | undefined {
  const column = columnFor(table, "start");
  const dated = column ? table.sample.filter(({ cells }) => /[1-9]/.test(`${cells[column.position]}`)) : [];
  if (!column || dated.length === 0) return undefined;
  const startOf = ({ cells }: Row) => cells[column.position];
  const isOneDay = dated.length === table.sample.length && isConstant(table, column) && !isTenor(startOf(dated[0]));
  return isOneDay
    ? undefined
    : { column, row: (dated.find((row) => startOf(row) !== startOf(table.sample[0])) ?? dated[0]).row };
}

/** A future's price may stand among the rates. It is moved to a column of its own, so that it says nothing of their scale. */
function withPricesApart(table: FoundTable, rates: TableColumn, isFuture: (row: Row) => boolean): FoundTable {
  const width = table.headers.length;
  const body = table.body.map((row) => {
    const figure = row.cells[rates.position];
    const isPrice = isFuture(row) && isLikeFuturePrice(Number(plainFigure(figure, false)));
    const cells = table.headers.map((_, position) =>
      isPrice && position === rates.position ? "" : (row.cells[position] ?? ""),
    );
    return { ...row, cells: [...cells.slice(0, width), isPrice ? figure : ""] };
  });
  return rearranged(table, [...table.headers, readHeader("price")], body);
}

/** Quotes with their own starts, deposits and futures. The cells are only spelled out here: CURVE.BUILD says what each row is. */
export function readDatedQuoteRows(found: FoundTable, inquiry: Inquiry): FieldRows {
  const codes = holding(found, labelOf);
  const kinds = kindColumn(found);
  const isFuture = ({ cells }: Row) =>
    !!(codes && contractIn(cells[codes.position])) || (!!kinds && findQuoteKind(cells[kinds.position]) === "future");
  const others = found.columns.filter((column) => column !== codes && column !== kinds && !column.role);
  const named = columnFor(found, "rate") ?? (columnFor(found, "price") || others.length !== 1 ? undefined : others[0]);
  const table =
    named && !columnFor(found, "price") && found.body.some(isFuture) ? withPricesApart(found, named, isFuture) : found;
  const rates = named && table.columns[named.position];
  const prices = columnFor(table, "price");
  if (!rates && !prices) fail("missingColumn", { name: "rate" });

  const terms = table.columns.filter(
    ({ role, position }) => position !== codes?.position && (role === "term" || role === "end"),
  );
  const isTerm = codes && terms.length === 0;
  const field = (name: string, column: TableColumn | undefined, rest: Omit<Field, "name" | "column">): Field[] =>
    column ? [{ name, column, isOptional: true, ...rest }] : [];
  const when = { type: "term", read: (cell: Value) => labelOf(cell) ?? quoteLabelOf(cell)?.term } as const;
  const fields = [
    ...field(isTerm ? "term" : "contract", codes, isTerm ? { ...when, isOptional: false } : { type: "text" }),
    ...field("type", kinds, { type: "text" }),
    ...field("start", columnFor(table, "start"), {
      type: "term",
      read: (cell) => (keyOf(cell) === "spot" ? "spot" : undefined),
    }),
    ...terms
      .slice(0, 2)
      .flatMap((column, at) =>
        field(
          at === 0 && column.role === "term" ? "term" : at === 0 || column.role === "end" ? "end" : "term",
          column,
          when,
        ),
      ),
    ...field("rate", rates, { type: "rate", isQuoted: true }),
    ...field("price", prices, { type: "number", isSmall: true }),
    ...field("convexity", columnFor(table, "convexity"), { type: "rate", isSpread: true }),
  ];
  const quoted = narrowed(table, ({ cells }) =>
    [rates, prices].some((column) => column && /[1-9]/.test(`${cells[column.position]}`))
      ? undefined
      : say("noFigureInRow"),
  );
  noteUnread(
    table,
    fields.map(({ column }) => column),
    inquiry,
  );
  return readFields(quoted, fields, inquiry, { assumesTerms: true });
}
