import { argMin } from "../../math/arrays";
import { remember } from "../../math/remember";
import { fail, within } from "../../messages";
import { plain } from "../../text/keys";
import type { Day } from "../../time/day";
import { filled, isBlank, isEmpty, readEach, type Cell, type Cells } from "../cells";
import { placesOf, readAmountColumn, type Amounts } from "../columns/amounts";
import type { ColumnChoices } from "../columns/columnChoices";
import { readHeader } from "../columns/header";
import {
  columnOf,
  headerIn,
  labelOfColumn,
  notesOnLeftOut,
  quotedColumn,
  readLabelledTable,
  withoutTotals,
  type LabelledTable,
} from "../columns/labelledTable";
import { isTotalLabel } from "../columns/layout";
import { columnFor, columnsFor, refuseBoth } from "../columns/placing";
import { columnReading, type ColumnReading } from "../columns/readings";
import { dateReaderFor } from "../dates";
import { readSparseRates } from "../series";
import { isDate } from "./columnRules";
import { repaymentSign, timingInHeader, type Instalment, type Timing } from "./instalments";

export const MAX_SCHEDULE_ROWS = 150_000;

export interface ScheduleRow extends Instalment {
  readonly date: Day;
  readonly rate?: number;
}

/** One trade's rows of an amortization table, in order of date and in whole units. */
export interface LoanTable {
  readonly id: Cell;
  readonly rows: readonly ScheduleRow[];
  readonly hasRepayments: boolean;
  readonly hasBalances: boolean;
  /** Where the header of the balances says so. */
  readonly timing?: Timing;
  /** What one of its figures may have lost to rounding. */
  readonly rounding: number;
  readonly currency?: string;
  /** The header of its rates, as `columns=` names it. */
  readonly rateLabel?: string;
}

export interface ScheduleTable {
  /** By `idKey`. A table with no ids has one, under "". */
  readonly loans: ReadonlyMap<string, LoanTable>;
  readonly notes: readonly string[];
}

/** `L-1` and `L1` may be two loans, so only case and spaces are ignored. */
export const idKey = (cell: Cell): string => (isBlank(cell) || typeof cell === "object" ? "" : plain(String(cell)));

/** Of a period's start, end and payment date, the end is when the balance changes. */
function datePositionOf(table: LabelledTable): number {
  const dated = columnsFor(table, ["date"]);
  const paid = dated.length > 1 ? dated.find((position) => table.headers[position].concepts.has("payment")) : undefined;
  const holdsDates = (position: number) => table.body.some((row) => isDate(row[position]));
  const position =
    columnFor(table, "end") ??
    paid ??
    columnFor(table, "date") ??
    columnsFor(table, ["term", "start"]).find(holdsDates);
  return position ?? fail("missingColumn", { name: "date" });
}

/** An id that differs on every row numbers the payments. It names loans only if no other column does. */
function idPositionOf(table: LabelledTable): number | undefined {
  const ids = columnsFor(table, ["id"]);
  const distinct = (position: number) => new Set(table.body.map((row) => row[position])).size;
  const countsRows = (position: number) =>
    table.body.length > 1 && table.body.every((row, at) => row[position] === Number(table.body[0][position]) + at);
  const named = ids.filter((position) => !countsRows(position));
  return (
    named[argMin(named.map(distinct))] ??
    columnFor({ headers: table.headers.map((header, at) => (ids.includes(at) ? readHeader() : header)) }, "id")
  );
}

/** Accountants' formats show 0 as a dash. */
function amountsIn(table: LabelledTable, position: number, blank: Cell): Amounts {
  const figure = (cell: Cell) => (isEmpty(cell) ? blank : /^\s*\$?\s*[-–—]\s*$/.test(String(cell)) ? 0 : cell);
  const body = table.body.map((row) => row.map((cell, at) => (at === position ? figure(cell) : cell)));
  return within(quotedColumn(table, position), () => readAmountColumn({ ...table, body }, position));
}

function inOrder(rows: readonly ScheduleRow[]): ScheduleRow[] {
  const ordered = rows[0].date > rows[rows.length - 1].date ? [...rows].reverse() : [...rows];
  const early = ordered.find(({ date }, at) => date <= ordered[at - 1]?.date);
  return early ? within(early.row, () => fail("scheduleOutOfOrder")) : ordered;
}

function layOut(cells: Cells, columns?: ColumnChoices) {
  const whole = readLabelledTable(cells, MAX_SCHEDULE_ROWS, { columns, hasHeader: true });
  const date = datePositionOf(whole);
  const table = withoutTotals(whole, (row) => row.some(isTotalLabel) && !isDate(row[date]));
  const repayment = columnFor(table, "repayment");
  const closing = columnsFor(table, ["balance"]).find((position) => table.headers[position].concepts.has("final"));
  const balance = closing ?? columnFor(table, "balance", "opening");
  const [rate, otherRate]: (number | undefined)[] = columnsFor(table, ["rate"]);
  if (otherRate !== undefined) refuseBoth(table, "rate", rate!, otherRate);
  if (repayment === undefined && balance === undefined) fail("missingColumn", { name: "repayment" });
  return { table, positions: { id: idPositionOf(table), date, repayment, balance, rate } };
}

export function scheduleColumnReadings(cells: Cells, columns?: ColumnChoices): ColumnReading[] {
  const { table, positions } = layOut(cells, columns);
  return table.used.map((position) => {
    const [role] = Object.entries(positions).find(([, at]) => at === position) ?? [];
    const measure = role === "rate" ? role : role === "repayment" || role === "balance" ? "amount" : undefined;
    const units = headerIn(table, position, measure);
    return columnReading(table.headers, position, { role: role && `schedule ${role}`, measure, units });
  });
}

export function readScheduleTable(cells: Cells, columns?: ColumnChoices): ScheduleTable {
  const { table, positions } = layOut(cells, columns);
  const { id: idAt, date: dateAt, repayment: repaymentAt, balance: balanceAt, rate: rateAt } = positions;

  const written = columnOf(table, dateAt).cells;
  const dates = readEach(written, dateReaderFor(written), table.rows);
  const repayments = repaymentAt === undefined ? undefined : amountsIn(table, repaymentAt, 0);
  const balances = balanceAt === undefined ? undefined : amountsIn(table, balanceAt, "");
  const rates =
    rateAt === undefined
      ? []
      : within(quotedColumn(table, rateAt), () => readSparseRates(columnOf(table, rateAt, "rate")));
  const sign = repaymentSign(repayments?.amounts ?? []);

  const byId = new Map<string, { id: Cell; rows: ScheduleRow[] }>();
  let id: Cell;
  table.body.forEach((row, at) => {
    // A merged cell names the loan in its first row only.
    if (idAt !== undefined && (at === 0 || !isBlank(row[idAt])))
      id = within(table.rows[at], () => filled(row[idAt] || null));
    remember(byId, idKey(id), () => ({ id, rows: [] })).rows.push({
      row: table.rows[at],
      date: dates[at],
      repayment: repayments && sign * repayments.amounts[at] + 0,
      balance: balances?.amounts[at],
      rate: rates[at],
    });
  });

  const amountAt = (repaymentAt ?? balanceAt)!;
  const shared = {
    hasRepayments: !!repayments,
    hasBalances: !!balances,
    timing: balanceAt === undefined ? undefined : timingInHeader(table.headers[balanceAt]),
    rounding: 0.5 * 10 ** placesOf(table, amountAt, headerIn(table, amountAt, "amount")),
    currency: (repayments ?? balances)!.currency,
    rateLabel: rateAt === undefined ? undefined : labelOfColumn(table, rateAt),
  };
  const read = Object.values(positions).filter((position) => position !== undefined);
  const notes = [...(repayments?.notes ?? []), ...(balances?.notes ?? []), ...notesOnLeftOut(table, read)];
  return {
    loans: new Map([...byId].map(([key, loan]) => [key, { ...shared, id: loan.id, rows: inOrder(loan.rows) }])),
    notes: notes.length > 0 ? [`schedules: ${notes.join(" ")}`] : [],
  };
}
