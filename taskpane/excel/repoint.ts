import { absolute, area, cellAt, cornersOf, onSheet } from "../sheets/address";
import { isTaken } from "../sheets/names";
import { localPart, parseReference } from "../sheets/reference";
import type { WorkbookEdit } from "../workbook";
import type { Undo } from "./backup";
import type { Text } from "./text";

type Context = Excel.RequestContext;
type Target = NonNullable<WorkbookEdit["names"]>[number];

/** How to point one name at its new cells, and how to point it back. */
export interface Repointing {
  readonly apply: () => void;
  readonly undo: Undo;
  /** The table that holds the cells afterwards. */
  readonly table?: Target;
}

/** Changes nothing. Throws the message for the user if the name cannot be moved. */
export async function planRepointing(context: Context, target: Target, t: Text): Promise<Repointing> {
  const { names, tables } = context.workbook;
  const defined = names.getItemOrNullObject(target.name).load("formula");
  await context.sync();
  const before = defined.isNullObject ? undefined : defined.formula;
  const through = parseReference(before ?? "");
  const table = tables.getItemOrNullObject(through?.kind === "table" ? through.name : target.name).load("name");
  await context.sync();

  const resizing = table.isNullObject ? undefined : await planResizing(context, table, target, t);
  if (resizing) return resizing;
  const formula = `=${onSheet(target.sheet, absolute(target.range))}`;
  if (before !== undefined) {
    return {
      apply: () => void (defined.formula = formula),
      undo: (later) => void (later.workbook.names.getItem(target.name).formula = before),
    };
  }
  if (!table.isNullObject) throw new Error(t("tableCannotMove", { table: table.name, range: target.range }));
  return {
    apply: () => void names.add(target.name, formula),
    undo: (later) => later.workbook.names.getItemOrNullObject(target.name).delete(),
  };
}

/** Undefined if the new cells do not start where the table does. */
async function planResizing(context: Context, table: Excel.Table, target: Target, t: Text) {
  const whole = table.getRange().load("address");
  const sheet = whole.worksheet.load("name");
  await context.sync();
  const before = localPart(whole.address);
  const { first, last } = cornersOf(target.range);
  if (!isTaken(sheet.name, [target.sheet]) || cellAt(first) !== cellAt(cornersOf(before).first)) return undefined;

  const { name } = table;
  // A table keeps one row under its header, even an empty one.
  const range = area(cellAt(first), Math.max(2, last.row - first.row + 1), last.column - first.column + 1);
  const held = { name, sheet: target.sheet, range };
  if (range === before) return { apply() {}, undo() {}, table: held };
  if (!Office.context.requirements.isSetSupported("ExcelApi", "1.13"))
    throw new Error(t("cannotResize", { table: name, range }));
  return {
    apply: () => table.resize(sheet.getRange(range)),
    undo(later: Context) {
      const cells = later.workbook.worksheets.getItem(target.sheet).getRange(before);
      later.workbook.tables.getItem(name).resize(cells);
    },
    table: held,
  };
}
