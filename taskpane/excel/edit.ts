import { area, cellAt, cornersOf } from "../sheets/address";
import { isTaken } from "../sheets/names";
import { withSheet } from "../sheets/reference";
import { refuseBadEdit } from "../sheets/refusals";
import type { WorkbookEdit } from "../workbook";
import { backUpEntries, backUpLooks, type Undo } from "./backup";
import { applyFormats } from "./formats";
import { takenNames } from "./names";
import { planRepointing, type Repointing } from "./repoint";
import { explain, inRequests } from "./requests";
import { headerIn } from "./tables";
import type { Text } from "./text";
import { batchWrites } from "./writes";

type Context = Excel.RequestContext;

/** One change. Its undo is safe to run even if the change was refused, or only partly made. */
interface Step {
  /** For the user, should it not be undone. */
  readonly what: string;
  readonly run: () => Promise<void>;
  readonly undos: readonly Undo[];
}

export async function applyEdit(context: Context, edit: WorkbookEdit, t: Text): Promise<void> {
  refuseBadEdit(edit, (await takenNames(context)).sheets, t);
  await refuseProtected(context, edit, t);
  const repointings: Repointing[] = [];
  // Tables are resized first: one that still held a cleared header would name it "Column1".
  const steps: Step[] = [];
  for (const target of edit.names ?? []) {
    const repointing = await planRepointing(context, target, t);
    const undos = [repointing.undo];
    // A wider table writes headers of its own.
    if (repointing.table) undos.push(await backUpEntries(context, target.sheet, headerRow(repointing.table.range)));
    repointings.push(repointing);
    steps.push({ what: target.name, run: () => inRequests(context, [target], repointing.apply), undos });
  }
  for (const write of edit.writes) steps.push(...(await writingSteps(context, write)));

  const begun: Step[] = [];
  try {
    for (const step of steps) {
      begun.push(step);
      await step.run();
    }
    for (const { table } of repointings) if (table) await checkHeader(context, table, edit, t);
  } catch (error) {
    const failed = await putBack(begun);
    throw failed.length ? new Error(t("notPutBack", { cause: explain(error, t), ranges: failed.join(", ") })) : error;
  }
}

async function refuseProtected(context: Context, { writes }: WorkbookEdit, t: Text): Promise<void> {
  const locks = writes.map(({ sheet }) => context.workbook.worksheets.getItem(sheet).protection.load("protected"));
  await context.sync();
  const locked = writes.find((_, index) => locks[index].protected);
  if (locked) throw new Error(t("protectedSheet", { sheet: locked.sheet }));
}

async function writingSteps(context: Context, { sheet, blocks, formats = [] }: WorkbookEdit["writes"][number]) {
  const worksheet = context.workbook.worksheets.getItem(sheet);
  const listed = (parts: readonly { range: string }[]) => parts.map(({ range }) => withSheet(sheet, range)).join(", ");
  const steps: Step[] = [];
  for (const batch of batchWrites(blocks)) {
    const undos: Undo[] = [];
    for (const { range } of batch) undos.push(await backUpEntries(context, sheet, range));
    const write = () => batch.forEach(({ range, formulas }) => (worksheet.getRange(range).formulas = formulas));
    steps.push({ what: listed(batch), run: () => inRequests(context, [batch], write), undos });
  }
  const undos: Undo[] = [];
  for (const { range } of formats) undos.push(await backUpLooks(context, sheet, range));
  return [...steps, { what: listed(formats), run: () => applyFormats(context, worksheet, formats), undos }];
}

function headerRow(range: string): string {
  const { first, last } = cornersOf(range);
  return area(cellAt(first), 1, last.column - first.column + 1);
}

/** A table rewrites, without a word, a header that is empty, repeated or not text. */
async function checkHeader(context: Context, table: NonNullable<Repointing["table"]>, edit: WorkbookEdit, t: Text) {
  const blocks = edit.writes.filter(({ sheet }) => isTaken(sheet, [table.sheet])).flatMap((write) => write.blocks);
  const header = context.workbook.worksheets.getItem(table.sheet).getRange(headerRow(table.range)).load("values");
  await context.sync();
  const kept = headerIn(blocks, table.range).every(
    (entry, at) => entry === undefined || entry === header.values[0][at],
  );
  if (!kept) throw new Error(t("headerChanged", { table: table.name }));
}

/**
 * Each step in a context of its own, since a failed one may still hold queued writes. Returns what stays changed. The
 * order is that of the edit, as every backup was read before any change and tables need their size before their cells.
 */
async function putBack(steps: readonly Step[]): Promise<string[]> {
  const failed: string[] = [];
  for (const { what, undos } of steps) {
    await Excel.run((later) => inRequests(later, undos, (undo) => undo(later))).catch(() => failed.push(what));
  }
  return failed;
}
