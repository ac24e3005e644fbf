import { fail, shown, within } from "../../messages";
import type { Cell, Cells } from "../cells";
import { choice } from "../choices";
import type { ColumnChoices } from "../columns/columnChoices";
import { idKey, readScheduleTable, type LoanTable, type ScheduleTable } from "../trades/scheduleTable";

export const UNMATCHED_OPTION = { unmatched: choice({ refuse: "error rechazar", ignore: "ignorar" }) };

/** The amortization tables that a formula passes beside its trades. */
export class BookSchedules {
  private readonly table: ScheduleTable;
  private readonly asked = new Set<string>();

  constructor(
    cells: Cells,
    columns: ColumnChoices | undefined,
    private readonly allowsUnmatched: boolean,
  ) {
    this.table = within("schedules", () => readScheduleTable(cells, columns));
  }

  get notes(): readonly string[] {
    return this.table.notes;
  }

  /** Notes a table's trades before they are read, so that one which fails still counts as having its schedule. */
  expect(ids: readonly Cell[]): void {
    if (this.table.loans.has("") && ids.length > 1) within("schedules", () => fail("missingColumn", { name: "id" }));
    for (const id of ids) this.asked.add(idKey(id));
  }

  has(id: Cell): boolean {
    return idKey(id) !== "" && this.table.loans.has(idKey(id));
  }

  find(id: Cell): LoanTable | undefined {
    const { loans } = this.table;
    this.asked.add(idKey(id));
    return loans.get(idKey(id)) ?? loans.get("");
  }

  /** A misspelt id would leave its trade with no repayments. */
  checkUse(): void {
    const [, unused] = [...this.table.loans].find(([key]) => key !== "" && !this.asked.has(key)) ?? [];
    if (unused && !this.allowsUnmatched)
      within("schedules", () =>
        within(unused.rows[0].row, () => fail("scheduleUnmatched", { value: shown(unused.id) })),
      );
  }
}
