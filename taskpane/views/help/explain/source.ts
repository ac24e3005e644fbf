import { cornersOf, offset, positionOf } from "../../../sheets/address";
import { withSheet } from "../../../sheets/reference";
import type { RangeEntries, Workbook } from "../../../workbook";

/** So far is a spill's first cell looked for, up and to the left. */
const SPILL_REACH = { rows: 60, columns: 14 };

/** The formula of a range's first cell, or of the spill that it lies in. */
export async function sourceOf(workbook: Workbook, { sheet, range, entries }: RangeEntries) {
  const [[first]] = entries;
  const [address] = range.split(":");
  if (typeof first === "object") return { sheet, address, formula: first.formula };
  const { row, column } = positionOf(address);
  const top = offset(address, -Math.min(row, SPILL_REACH.rows), -Math.min(column, SPILL_REACH.columns));
  const around = (await workbook.readEntries(withSheet(sheet, `${top}:${address}`))).entries;
  const formulas = around.flatMap((cells, down) =>
    cells.flatMap((entry, across) =>
      typeof entry === "object" ? [{ sheet, address: offset(top, down, across), ...entry }] : [],
    ),
  );
  for (const candidate of formulas.reverse()) {
    const spill = await workbook.readEntries(withSheet(sheet, `${candidate.address}#`)).catch(() => undefined);
    const end = spill && cornersOf(spill.range).last;
    if (end && end.row >= row && end.column >= column) return candidate;
  }
  return undefined;
}
