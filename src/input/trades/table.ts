import { fail, say } from "../../messages";
import { FIRST_DAY } from "../../time/day";
import { isBlank, type Cell, type Cells } from "../cells";
import { noteOnMultiple } from "../columns/amounts";
import type { ColumnChoices } from "../columns/columnChoices";
import {
  labelOfColumn,
  notesOnLeftOut,
  quotedColumn,
  readLabelledTable,
  withoutTotals,
  type LabelledTable,
} from "../columns/labelledTable";
import { filledIn, isTotalLabel } from "../columns/layout";
import { parseDate } from "../dates";
import { bareNumber } from "../terms";
import { LAG_ROLES, MEASURES, placeTradeColumns, type TradeColumn, type TradeField } from "./columns";
import { isSideText } from "./sides";
import { afterFixed, saysFloating } from "./termTexts";

/** At about 33 bytes a row of results, this is what Excel's 5 MB a call holds. */
export const MAX_TRADES = 150_000;

const ROWS_SEARCHED_FOR_LEGS = 200;

/** Of the tables of trades that Permuta writes, under each choice of labels. */
export const NOTE_HEADERS = ["note", "Note", "Nota"];

export interface TradeTable extends LabelledTable {
  readonly columns: readonly TradeColumn[];
  /** Blank cells arrive as such, so a 0 is a 0. */
  readonly showsBlanks: boolean;
}

export const columnsAs = ({ columns }: Pick<TradeTable, "columns">, ...roles: string[]): TradeColumn[] =>
  columns.filter(({ role, isDoubtful }) => roles.includes(role!) && !isDoubtful);

const isDate = (cell: Cell) => (typeof cell === "string" ? !!parseDate(cell) : Number(cell) >= FIRST_DAY);

/** A total has no side and no dates. It has a label, or else it is the last row and adds up the notionals above it. */
export function totalTest(table: Pick<TradeTable, "columns" | "body">): (row: readonly Cell[], at: number) => boolean {
  const sides = columnsAs(table, "side", "leg");
  const dates = columnsAs(table, "start", "end", "settles");
  const addsUp = (row: readonly Cell[]) =>
    columnsAs(table, "notional").some(({ position }) => {
      const sum = table.body.slice(0, -1).reduce((total, above) => total + (bareNumber(above[position]) ?? 0), 0);
      return sum > 0 && Math.abs(sum - (bareNumber(row[position]) ?? 0)) <= 1e-9 * sum;
    });
  return (row, at) => {
    const first = sides[0] && row[sides[0].position];
    if (first === "pay" || first === "receive") return false;
    const isUnlabelled = at === table.body.length - 1 && filledIn(row).every((cell) => bareNumber(cell) !== undefined);
    if (!isUnlabelled && !row.some(isTotalLabel)) return false;
    const isTrade =
      sides.some(({ position }) => isSideText(row[position])) || dates.some(({ position }) => isDate(row[position]));
    return !isTrade && (!isUnlabelled || (sides.length > 0 && addsUp(row)));
  };
}

/** Every column with what it was taken for. Nothing is refused yet, so that the reading can be shown. */
export function layOutTrades(cells: Cells, optionNames: readonly string[], columns?: ColumnChoices): TradeTable {
  if (cells && cells.length > 10 * MAX_TRADES) fail("tooManyRows", { count: cells.length, limit: MAX_TRADES });
  const labelled = readLabelledTable(cells, MAX_TRADES, { columns, hasHeader: true });
  const showsBlanks = labelled.body.some((row) => row.includes("") || row.includes(null));
  const place = (table: LabelledTable) => ({ showsBlanks, ...table, columns: placeTradeColumns(table, optionNames) });
  const whole = place(labelled);
  const table = withoutTotals(whole, totalTest(whole));
  return table === whole ? whole : place(table);
}

/** Its role, in the words that `columns=` takes. */
export function nameOfColumn({ role = "ignore", header }: TradeColumn): string {
  if (role === "leg") return header.concepts.has("receive") ? "receive" : "pay";
  return role === "settles" ? "settlement date" : role;
}

export function refuseDoubt(table: Pick<TradeTable, "headers">, column: TradeColumn): never {
  const { position, header } = column;
  const quoted = { header: quotedColumn(table, position), name: nameOfColumn(column) };
  if (header.isChosen) fail("notRole", quoted);
  return fail(column.role === "leg" ? "legUnplaced" : "columnUnplaced", {
    ...quoted,
    label: labelOfColumn(table, position),
  });
}

/** Other columns that can give a field. */
const ALSO_FROM: Partial<Record<TradeField, string[]>> = {
  side: ["leg", "type"],
  notional: ["quantity"],
  end: ["settles"],
  rate: ["leg", "coupon"],
  start: ["settles"],
};

export const hasColumnFor = (table: Pick<TradeTable, "columns">, field: TradeField): boolean =>
  columnsAs(table, field, ...(ALSO_FROM[field] ?? [])).length > 0;

/** A doubtful column that could give the field. */
export function doubtFor({ columns }: Pick<TradeTable, "columns">, field: TradeField): TradeColumn | undefined {
  const doubts = columns.filter(({ isDoubtful }) => isDoubtful);
  return doubts.find(({ role }) => role === field) ?? doubts.find(({ role }) => ALSO_FROM[field]?.includes(role!));
}

export function refuseMissing(table: Pick<TradeTable, "columns" | "headers">, field: TradeField): never {
  const doubt = doubtFor(table, field);
  if (doubt) refuseDoubt(table, doubt);
  return field === "side" ? fail("missingSide") : fail("missingTradeColumn", { name: field });
}

/** Some systems export a row for each leg, under one id. Read as two swaps, it would count twice. */
function refuseLegRows(table: TradeTable): void {
  const [ids] = columnsAs(table, "id");
  const top = ids ? table.body.slice(0, ROWS_SEARCHED_FOR_LEGS) : [];
  const isFixed = (cell: Cell) => afterFixed(cell) === "";
  const areLegs = (first: readonly Cell[], second: readonly Cell[]) =>
    !isBlank(first[ids.position]) &&
    first[ids.position] === second[ids.position] &&
    first.some(
      (cell, at) => (isFixed(cell) && saysFloating(second[at])) || (saysFloating(cell) && isFixed(second[at])),
    );
  const at = top.findIndex((row, i) => i > 0 && areLegs(top[i - 1], row));
  if (at > 0) fail("rowsAreLegs", { first: table.rows[at - 1], second: table.rows[at] });
}

export function checkColumns(table: TradeTable, required: readonly TradeField[]): TradeTable {
  refuseLegRows(table);
  const misnamed = table.columns.find(({ header, isDoubtful }) => header.isChosen && isDoubtful);
  if (misnamed) refuseDoubt(table, misnamed);
  for (const field of required) if (!hasColumnFor(table, field)) refuseMissing(table, field);
  return table;
}

/** What was multiplied and what was left out. `idle` are columns that some of the rows have no use for. */
export function notesOnTable(
  table: TradeTable,
  idle: ReadonlySet<TradeColumn>,
  alsoRead: readonly number[] = [],
): string[] {
  const read = table.columns.filter(({ role, isDoubtful }) => role && !isDoubtful);
  const names = (columns: Iterable<TradeColumn>) => [...columns].map(({ position }) => quotedColumn(table, position));
  const multiplied = read.filter(
    ({ role, header, position }) =>
      MEASURES[role!] === "amount" && header.places && table.body.some((row) => !isBlank(row[position])),
  );
  const mayBeBlank = read.filter(
    ({ role, position }) =>
      !table.showsBlanks && LAG_ROLES.includes(role!) && table.body.some((row) => row[position] === 0),
  );
  // The notes that Permuta's own tables of trades carry are no news.
  const own = table.columns.filter(({ header }) => [...NOTE_HEADERS, "met"].includes(header.text));
  return [
    ...multiplied.map((column) => noteOnMultiple(names([column])[0], Number(column.header.places))),
    ...notesOnLeftOut(table, [...read, ...own].map(({ position }) => position).concat(alsoRead)),
    ...(mayBeBlank.length > 0 ? [say("zeroLag", { names: names(mayBeBlank).join(", ") })] : []),
    ...(idle.size > 0 ? [say("columnsIdle", { names: names(idle).join(", ") })] : []),
  ];
}
