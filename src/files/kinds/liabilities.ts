import { fail } from "../../messages";
import type { Field } from "../field";
import type { Inquiry } from "../inquiry";
import { noteUnread, readFields, type FieldRows } from "../rows";
import { columnFor, isFigure, mostly, type FoundTable } from "../table";
import { termColumn } from "./quotes";

/** An actuary's or a custodian's summary: value, duration and convexity, with each row's name if it has one. */
function summaryFields(table: FoundTable): Field[] {
  const name = table.columns.find((column) => !column.role && !mostly(table, column, isFigure));
  const value = columnFor(table, "value", "amount") ?? fail("missingColumn", { name: "value" });
  const duration = columnFor(table, "duration")!;
  const convexity = columnFor(table, "convexity");
  return [
    ...(name ? [{ name: "name", type: "text", column: name, isOptional: true } as const] : []),
    { name: "value", type: "amount", column: value },
    { name: "duration", type: "number", column: duration, isSmall: true },
    ...(convexity ? [{ name: "convexity", type: "number", column: convexity } as const] : []),
  ];
}

function flowFields(table: FoundTable): Field[] {
  const dates = columnFor(table, "date");
  const when = dates ?? termColumn(table);
  const figures = table.columns.filter((column) => column !== when && mostly(table, column, isFigure));
  const amounts = columnFor(table, "amount", "value") ?? (figures.length === 1 ? figures[0] : undefined);
  return [
    { name: dates ? "date" : "term", type: "term", column: when },
    { name: "amount", type: "amount", column: amounts ?? fail("missingColumn", { name: "amount" }) },
  ];
}

/** Several payments may fall on one date, so repeated rows are kept. */
export function readLiabilityRows(table: FoundTable, inquiry: Inquiry): FieldRows {
  const fields = columnFor(table, "duration") ? summaryFields(table) : flowFields(table);
  const read = readFields(table, fields, inquiry, { isSummed: true });
  noteUnread(
    table,
    fields.map(({ column }) => column),
    inquiry,
  );
  return read;
}
