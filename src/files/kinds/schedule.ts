import { isEmpty, type Value } from "../../input/cells";
import {
  firstBreak,
  likelyTiming,
  repaymentSign,
  timingInHeader,
  type Instalment,
  type Timing,
} from "../../input/trades/instalments";
import { fail, say, shown, within } from "../../messages";
import { isDateText } from "../contents";
import type { Field } from "../field";
import type { TableColumn } from "../headers";
import type { Inquiry } from "../inquiry";
import type { Facts, Row } from "../reading";
import { noteUnread, readFields, type FieldRows } from "../rows";
import { columnFor, mostly, type FoundTable } from "../table";
import { currencyOf } from "./liabilities";

function timingOf(
  loans: readonly (readonly Instalment[])[],
  balances: TableColumn,
  hasRepayments: boolean,
  inquiry: Inquiry,
): Timing {
  const timing = inquiry.ask<Timing>({
    topic: "balances",
    text: say("askBalances", { header: shown(balances.title) }),
    choices: (["after", "before"] as const).map((value) => ({ value, label: say(`${value}Payment`) })),
    assumed: timingInHeader(balances.header) ?? likelyTiming(loans, hasRepayments),
  });
  if (timing === "before") inquiry.note(say("balancesRestated", { header: shown(balances.title) }));
  const broken = hasRepayments ? loans.map((loan) => firstBreak(loan, timing)).find(Boolean) : undefined;
  if (broken) inquiry.note(say("balanceDoesNotFollow", { row: broken.row }));
  return timing;
}

/** Sums and differences of amounts, without the noise of binary fractions. */
const tidy = (amount: number) => Number(amount.toFixed(6));

/** The repayment and the balance after it, each from the other where the table gives only one. */
function completed(loan: readonly Instalment[], timing: Timing | undefined, hasRepayments: boolean): [Value, Value][] {
  let owed = loan.reduce((total, { repayment = 0 }) => total + repayment, 0);
  return loan.map(({ repayment = 0, balance = 0 }, at) => {
    if (!timing) return [repayment, tidy((owed -= repayment))];
    if (hasRepayments) return [repayment, timing === "after" ? balance : tidy(balance - repayment)];
    const next = loan[at + 1]?.balance ?? 0;
    if (timing === "before") return [tidy(balance - next), next];
    return [at === 0 ? "" : tidy(loan[at - 1].balance! - balance), balance];
  });
}

/** Of a period's start, end and payment date, the end is when the balance changes. */
function dateColumnOf(table: FoundTable): TableColumn {
  const byContents = table.columns.find((column) => column.role !== "start" && mostly(table, column, isDateText));
  const dates = table.columns.filter(({ role }) => role === "date");
  const paid = dates.length > 1 ? dates.find(({ header }) => header.concepts.has("payment")) : undefined;
  return (
    columnFor(table, "end") ?? paid ?? columnFor(table, "date") ?? byContents ?? fail("missingColumn", { name: "date" })
  );
}

/** An id that differs on every row numbers the payments, and names no loan. */
function idColumnOf(table: FoundTable): TableColumn | undefined {
  const repeats = ({ position }: TableColumn) =>
    new Set(table.sample.map(({ cells }) => cells[position])).size < table.sample.length;
  return table.columns.find((column) => column.role === "id" && repeats(column));
}

function loansOf(rows: readonly Row[], hasIds: boolean): Row[][] {
  const loans = new Map<Value, Row[]>();
  let id: Value = "";
  for (const { row, cells } of rows) {
    // A merged cell names the loan in its first row only.
    if (hasIds && !isEmpty(cells[0])) id = cells[0];
    const loan = loans.get(id) ?? loans.set(id, []).get(id)!;
    const before = loan[loan.length - 1]?.cells[Number(hasIds)];
    if (before !== undefined && cells[Number(hasIds)] <= before) within(row, () => fail("scheduleOutOfOrder"));
    loan.push({ row, cells: hasIds ? [id, ...cells.slice(1)] : cells });
  }
  return [...loans.values()];
}

/** An amortization table, as id, date, repayment, the balance after it, and the period's rate if there is one. */
export function readScheduleRows(table: FoundTable, inquiry: Inquiry): FieldRows & Facts {
  const ids = idColumnOf(table);
  const repayments = columnFor(table, "repayment");
  const closing = table.columns.filter(({ role }) => role === "balance");
  const balances = closing.find(({ header }) => header.concepts.has("final")) ?? columnFor(table, "balance", "opening");
  if (!repayments && !balances) fail("missingColumn", { name: "repayment" });
  const field = (name: string, column: TableColumn | undefined, rest: Omit<Field, "name" | "column">) =>
    column ? [{ name, column, ...rest }] : [];
  const fields: Field[] = [
    ...field("id", ids, { type: "text", isOptional: true, read: String }),
    ...field("date", dateColumnOf(table), { type: "date" }),
    ...field("repayment", repayments, { type: "amount", isOptional: !!balances }),
    ...field("balance", balances, { type: "amount" }),
    ...field("rate", columnFor(table, "rate"), { type: "rate", isOptional: true }),
  ];
  // Accountants' formats show 0 as a dash.
  const withDashes = fields.map((each) => (each.type === "amount" ? { ...each, isDashZero: true } : each));
  const read = readFields(table, withDashes, inquiry, { isSummed: true });
  noteUnread(table, [...fields.map(({ column }) => column), columnFor(table, "currency")], inquiry);

  const cellOf = (cells: Row["cells"], name: string) => cells[fields.findIndex((each) => each.name === name)];
  const amountOf = (cells: Row["cells"], name: string) =>
    isEmpty(cellOf(cells, name)) ? undefined : Number(cellOf(cells, name));
  const loans = loansOf(read.rows, !!ids);
  const sign = repaymentSign(read.rows.map(({ cells }) => amountOf(cells, "repayment")));
  const instalments = loans.map((loan) =>
    loan.map(({ row, cells }) => ({
      row,
      repayment: sign * (amountOf(cells, "repayment") ?? 0) + 0,
      balance: amountOf(cells, "balance"),
    })),
  );
  const timing = balances && timingOf(instalments, balances, !!repayments, inquiry);
  if (!balances) inquiry.note(say("balancesSummed"));

  const lead = ids ? 2 : 1;
  const hasRates = fields.some(({ name }) => name === "rate");
  const restated = (cells: Row["cells"], amounts: readonly Value[]) => [
    ...cells.slice(0, lead),
    ...amounts,
    ...(hasRates ? cells.slice(-1) : []),
  ];
  const amountColumns = (["repayment", "balance"] as const).map((name) => ({ name, type: "amount" as const }));
  return {
    ...read,
    columns: [...read.columns.slice(0, lead), ...amountColumns, ...(hasRates ? read.columns.slice(-1) : [])],
    rows: loans.flatMap((loan, i) => {
      const amounts = completed(instalments[i], timing, !!repayments);
      return loan.map(({ row, cells }, at) => ({ row, cells: restated(cells, amounts[at]) }));
    }),
    toMend: read.toMend?.map((cells) =>
      restated(
        cells,
        amountColumns.map(({ name }) => cellOf(cells, name) ?? say("cellMissing")),
      ),
    ),
    currency: currencyOf(
      table,
      fields.find(({ type }) => type === "amount")!,
      read,
      inquiry,
    ),
  };
}
