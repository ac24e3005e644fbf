import { area, offset } from "../sheets/address";
import { parseReference, withSheet } from "../sheets/reference";
import { widthOf } from "../sheets/refusals";
import type { Block, RangeEntries, RangeFormat, Workbook, WorkbookEdit } from "../workbook";
import { extentOf, rangeOf, type Extent } from "./growth";
import type { WorkspaceText } from "./text";

export const NO_EDIT: WorkbookEdit = { writes: [] };

export function joinEdits(...edits: readonly WorkbookEdit[]): WorkbookEdit {
  return { writes: edits.flatMap(({ writes }) => writes), names: edits.flatMap(({ names = [] }) => names) };
}

export function writeTo(
  sheet: string,
  at: string,
  cells: Block["cells"],
  formats?: readonly RangeFormat[],
): WorkbookEdit {
  return { writes: [{ sheet, blocks: [{ at, cells }], formats }] };
}

export async function extentOfReference(
  workbook: Workbook,
  reference: string,
): Promise<Extent & Pick<RangeEntries, "entries">> {
  const { sheet, range, entries } = await workbook.readEntries(reference);
  return { ...extentOf(sheet, range), entries };
}

/** Refuses to grow a table over cells that hold anything. Gives the edit that points its name, if it has one, at the new size. */
export async function resize(
  workbook: Workbook,
  reference: string,
  from: Extent,
  size: Pick<Extent, "rows" | "columns">,
  t: WorkspaceText,
): Promise<WorkbookEdit> {
  const { sheet, top } = from;
  const gained = [
    { sheet, top: offset(top, from.rows), rows: size.rows - from.rows, columns: size.columns },
    { sheet, top: offset(top, 0, from.columns), rows: from.rows, columns: size.columns - from.columns },
  ].filter(({ rows, columns }) => rows > 0 && columns > 0);
  for (const extent of gained) {
    const { entries } = await workbook.readEntries(withSheet(sheet, rangeOf(extent)));
    const row = entries.findIndex((cells) => cells.some((entry) => entry !== ""));
    if (row >= 0)
      throw new Error(
        t("noRoom", {
          cell: withSheet(
            sheet,
            offset(
              extent.top,
              row,
              entries[row].findIndex((entry) => entry !== ""),
            ),
          ),
        }),
      );
  }
  const given = parseReference(reference);
  const isSame = size.rows === from.rows && size.columns === from.columns;
  return isSame || !given || !("name" in given)
    ? NO_EDIT
    : { writes: [], names: [{ name: given.name, sheet, range: rangeOf({ ...from, ...size }) }] };
}

/** What an edit's cells and names hold now, as the edit that would put them back. */
export async function stateUnder(workbook: Workbook, edit: WorkbookEdit): Promise<WorkbookEdit> {
  const writes = [];
  for (const { sheet, blocks } of edit.writes) {
    const held: Block[] = [];
    for (const block of blocks) {
      const range = area(block.at, block.cells.length, Math.max(1, widthOf(block)));
      held.push({ at: block.at, cells: (await workbook.readEntries(withSheet(sheet, range))).entries });
    }
    writes.push({ sheet, blocks: held });
  }
  const names = [];
  for (const { name } of edit.names ?? []) {
    const { sheet, range } = await workbook.readEntries(name);
    names.push({ name, sheet, range });
  }
  return { writes, names };
}
