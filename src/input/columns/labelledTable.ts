import { range } from "../../math/arrays";
import { fail, say, shown } from "../../messages";
import { checkRowCount, isBlank, type Cell, type Cells } from "../cells";
import { filledRows, isLabel, isOfLabels, textsOf, usedColumns, type Grid } from "../grid";
import type { Column } from "../rateColumn";
import { runsAcross, turned } from "./across";
import { choicesFor, columnLabel, HEADER_ROWS, readHeaders, type ColumnChoices } from "./columnChoices";
import { isIgnored, isKnownHeader, withoutTag, type Header } from "./header";
import { filledIn, isOfUnits, isRemark, joinedHeaders, refuseUnitBetween, remarkOf } from "./layout";
import { clausesIn, withRemarks, type Clause, type Measure } from "./remarks";

/** A range as people lay one out, with its titles, footnotes and totals set apart from its rows. */
export interface LabelledTable extends Grid {
  /** One for each column; with no text if the table has no header. */
  readonly headers: readonly Header[];
  /** The units that titles and footnotes give. */
  readonly clauses: readonly Clause[];
  /** The rows under the header that are totals or remarks. */
  readonly leftOut: readonly number[];
  /** Its headers ran down the side, so its rows are the range's columns. */
  readonly isTurned?: boolean;
}

export interface TableSettings {
  readonly columns?: ColumnChoices;
  /** The first row is the header if no other is, whatever it holds. */
  readonly hasHeader?: boolean;
}

/** A wide header may name a column or two by a date or a quarter, as in `2T26`. */
function knownCount(row: readonly Cell[]): number {
  const others = filledIn(row).filter((cell) => !isLabel(cell)).length;
  const known = others > 2 ? 0 : row.filter((cell) => isLabel(cell) && isKnownHeader(cell)).length;
  return others === 0 || known > 2 * others + 1 ? known : 0;
}

/** Under any titles: the first row of known headers, or a fuller one right under it. */
function headerAt(body: Grid["body"], hasHeader = false): number {
  const top = body.slice(0, HEADER_ROWS);
  const isCandidate = (row: readonly Cell[]) => filledIn(row).length > 1 && knownCount(row) > 0;
  let best = top.findIndex(
    (row) => isCandidate(row) && 2 * filledIn(row).length > filledIn(top[top.indexOf(row) + 1] ?? []).length,
  );
  for (let at = best + 1; best >= 0 && at < top.length && (isOfLabels(top[at]) || knownCount(top[at]) > 0); at++)
    if (knownCount(top[at]) > knownCount(top[best])) best = at;
  const isTitle = (row: readonly Cell[]) =>
    isLabel(filledIn(row)[0]) && filledIn(row).length <= Math.max(2, filledIn(top[best]).length - 1);
  if (best >= 0 && top.slice(0, best).every(isTitle)) return best;
  return hasHeader || isOfLabels(body[0]) ? 0 : -1;
}

/** Tells rows from remarks, from the line `first` on. A header that is repeated, as on each printed page, is neither. */
function sortLines(lines: Pick<Grid, "body" | "rows">, first: number, width: number, header?: readonly Cell[]) {
  const isAsInHeader = (cell: Cell, position: number) => cell === header![position];
  const remarks: number[] = [];
  const kept = range(lines.body.length).filter((at) => {
    const row = lines.body[at];
    if (at < first || (header && row.every(isAsInHeader))) return false;
    if (!isRemark(row, width)) return true;
    remarks.push(at);
    return false;
  });
  return {
    body: kept.map((at) => lines.body[at]),
    rows: kept.map((at) => lines.rows[at]),
    footnotes: remarks.map((at) => remarkOf(lines.body[at])),
    leftOut: remarks.map((at) => lines.rows[at]),
  };
}

export function readLabelledTable(
  cells: Cells,
  limit: number,
  { columns, hasHeader }: TableSettings = {},
): LabelledTable {
  const written = filledRows(cells);
  if (written.body.length === 0) fail("emptyTable");
  const across = runsAcross(written.body) ? turned(written.body) : undefined;
  const all = across ? { body: across.map(({ cells }) => cells), rows: across.map(({ row }) => row) } : written;
  const at = headerAt(all.body, hasHeader);
  const units = at >= 0 && all.body[at + 1] && isOfUnits(all.body[at + 1]) ? all.body[at + 1] : undefined;
  const header = at < 0 ? undefined : joinedHeaders(textsOf(all.body[at]), all.body[at - 1], units);
  const width = filledIn(all.body[Math.max(at, 0)]).length;

  const titles = all.body.slice(0, Math.max(at, 0)).map(remarkOf);
  const first = at + (units ? 2 : 1);
  const { body, rows, footnotes, leftOut } = sortLines(all, first, width, all.body[at]);
  if (footnotes.length > 0) {
    const lines = all.body.map((line, i) => ({ row: all.rows[i], cells: line }));
    refuseUnitBetween(lines.slice(first), width, titles);
  }
  if (body.length === 0) fail("emptyTable");
  checkRowCount(body.length, limit);
  const headers = readHeaders(header ?? body[0].map(() => ""), choicesFor(cells, columns));
  const filled = new Set(usedColumns(body));
  const used = headers.flatMap(({ text }, position) => (text || filled.has(position) ? [position] : []));
  return {
    header,
    headers,
    body,
    rows,
    used,
    leftOut,
    clauses: clausesIn([...titles, ...footnotes]),
    isTurned: !!across,
  };
}

/** Without the rows that `isTotal` picks. */
export function withoutTotals<Table extends LabelledTable>(
  table: Table,
  isTotal: (row: readonly Cell[], at: number) => boolean,
): Table {
  const totals = new Set(table.rows.filter((_, at) => isTotal(table.body[at], at)));
  if (totals.size === 0) return table;
  if (totals.size === table.body.length) fail("emptyTable");
  return {
    ...table,
    body: table.body.filter((_, at) => !totals.has(table.rows[at])),
    rows: table.rows.filter((row) => !totals.has(row)),
    leftOut: [...table.leftOut, ...totals].sort((a, b) => a - b),
  };
}

/** A column's header, with the units that titles and footnotes give it. */
export const headerIn = (
  { headers, clauses }: Pick<LabelledTable, "headers" | "clauses">,
  position: number,
  measure?: Measure,
): Header => (measure ? withRemarks(headers[position], measure, clauses, headers) : headers[position]);

export function columnOf(table: LabelledTable, position: number, measure?: Measure): Column & { header: Header } {
  return {
    cells: table.body.map((row) => row[position]),
    rows: table.rows,
    header: headerIn(table, position, measure),
  };
}

export type Headed = Pick<LabelledTable, "headers">;

/** The user's header in quotes, or the column's number. */
export function quotedColumn({ headers }: Headed, position: number): string {
  const text = withoutTag(headers[position].text);
  return text ? shown(text) : `#${position + 1}`;
}

export const labelOfColumn = ({ headers }: Headed, position: number): string =>
  columnLabel(
    headers.map(({ text }) => text),
    position,
  );

/** Says which columns and rows a reading left out. */
export function notesOnLeftOut(table: LabelledTable, read: Iterable<number>): string[] {
  const taken = new Set(read);
  const unused = table.used.filter((position) => !taken.has(position));
  const holdsAny = (position: number) => table.body.some((row) => !isBlank(row[position]));
  const names = unused
    .filter((position) => holdsAny(position) || isIgnored(table.headers[position]))
    .map((position) => quotedColumn(table, position));
  const rows = table.leftOut.slice(0, 20).join(", ") + (table.leftOut.length > 20 ? "…" : "");
  return [
    ...(table.isTurned ? [say("tableTurned")] : []),
    ...(names.length > 0 ? [say("columnsNotUsed", { names: names.join(", ") })] : []),
    ...(table.leftOut.length > 0 ? [say("rowsLeftOut", { rows })] : []),
  ];
}
