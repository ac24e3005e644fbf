import type { Value } from "../../input/cells";
import { isOfOutrights } from "../../input/columns/roles";
import { fail, say, shown } from "../../messages";
import { keyOf } from "../../text/keys";
import { isFigure } from "../contents";
import type { Field } from "../field";
import type { TableColumn } from "../headers";
import type { Inquiry } from "../inquiry";
import type { Facts } from "../reading";
import { noteUnread, readFields, withoutRepeats, type FieldRows } from "../rows";
import { columnFor, mostly, narrowed, type FoundTable } from "../table";
import { curveFacts } from "./curveFacts";
import { termColumn } from "./quotes";

const SPOT = "spot";
const SHORT_TERMS = new Map(Object.entries({ on: "ON", tn: "TN", spot: SPOT, contado: SPOT }));

export const shortTerm = (cell: Value): string | undefined => SHORT_TERMS.get(keyOf(cell));

/** Where the header names no column for them, the only other column of figures. */
function figuresBeside(table: FoundTable, term: TableColumn, name: string): TableColumn {
  const others = table.columns.filter((column) => column !== term && mostly(table, column, isFigure));
  return others.length === 1 ? others[0] : fail("missingColumn", { name });
}

const spreadField = (column: TableColumn, isOptional: boolean): Field => ({
  name: "spread",
  type: "rate",
  column,
  isSpread: true,
  isOptional,
});

/** Forward points in pips or outright rates, with basis spreads beside them if there are any, and the exchange rate in a row `spot`. */
export function readPointRows(whole: FoundTable, inquiry: Inquiry): FieldRows & Facts {
  const term = termColumn(whole);
  const spreads = columnFor(whole, "spread");
  const outrights = columnFor(whole, "points") ? undefined : whole.columns.find(({ header }) => isOfOutrights(header));
  const points =
    columnFor(whole, "points") ??
    outrights ??
    (spreads ? fail("missingColumn", { name: "points" }) : figuresBeside(whole, term, "points"));
  const table = narrowed(whole, ({ cells }) => {
    const hasFigure = !spreads || [points, spreads].some(({ position }) => /\d/.test(`${cells[position]}`));
    return hasFigure ? undefined : say("noFigureInRow");
  });
  const fields: Field[] = [
    { name: "term", type: "term", column: term, read: shortTerm },
    { name: outrights ? "outright" : "points", type: "number", column: points, isOptional: !!spreads },
    ...(spreads ? [spreadField(spreads, true)] : []),
  ];
  const read = withoutRepeats(readFields(table, fields, inquiry, { assumesTerms: true }), table);
  noteUnread(table, [term, points, spreads], inquiry);
  const spot = read.rows.find(({ cells }) => cells[0] === SPOT)?.cells[1];
  if (spot !== undefined && !(Number(spot) > 0)) fail("notPositive", { value: shown(spot) });
  const rows = read.rows.filter(({ cells }) => cells[0] !== SPOT);
  if (rows.length === 0) fail("noRowsInTable");
  return { ...read, rows, date: curveFacts(table, term).date, spot: spot as number | undefined };
}

/** Cross-currency basis: a term and a spread. */
export function readBasisRows(table: FoundTable, inquiry: Inquiry): FieldRows & Facts {
  const term = termColumn(table);
  const spreads = columnFor(table, "spread") ?? figuresBeside(table, term, "spread");
  const fields: Field[] = [{ name: "term", type: "term", column: term }, spreadField(spreads, false)];
  const read = withoutRepeats(readFields(table, fields, inquiry, { assumesTerms: true }), table);
  noteUnread(table, [term, spreads], inquiry);
  return { ...read, date: curveFacts(table, term).date };
}
