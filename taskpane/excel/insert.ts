import { columnLetters, onSheet } from "../sheets/address";
import { isSameReference } from "../sheets/reference";
import { POINTS_PER_PIXEL } from "../xlsx/model";
import { printSetup } from "../xlsx/printing";
import { refuseBadPlan } from "../sheets/refusals";
import type { SheetPlan } from "../workbook";
import { addChart } from "./charts";
import { applyFormats } from "./formats";
import { setNameFormula, takenNames } from "./names";
import { explain, inRequests } from "./requests";
import { makeTables } from "./tables";
import type { Text } from "./text";
import { batchWrites } from "./writes";

export async function insertSheet(context: Excel.RequestContext, plan: SheetPlan, t: Text): Promise<void> {
  refuseBadPlan(plan, await takenNames(context), t);
  const batches = batchWrites(plan.blocks);

  const sheet = context.workbook.worksheets.add(plan.name);
  await context.sync();
  const addedNames: string[] = [];
  try {
    // Names come before the formulas that use them, and one at a time, so that a failure shows which are ours.
    for (const { name, refersTo } of plan.names) {
      await inRequests(context, [name], () => context.workbook.names.add(name, `=${onSheet(plan.name, refersTo)}`));
      addedNames.push(name);
    }
    await inRequests(context, batches, (writes) => {
      for (const { range, formulas } of writes) sheet.getRange(range).formulas = formulas;
    });
    await confirmNames(context, plan, t);
    await makeTables(context, sheet, plan);
    plan.columnWidths.forEach((pixels, column) => {
      const letters = columnLetters(column);
      sheet.getRange(`${letters}:${letters}`).format.columnWidth = pixels * POINTS_PER_PIXEL;
    });
    await applyFormats(context, sheet, plan.formats);
    for (const chart of plan.charts ?? []) await addChart(context, sheet, chart);
    sheet.showGridlines = false;
    sheet.activate();
    await context.sync();
  } catch (error) {
    // In a context of its own, since the failed one may still hold queued writes.
    await Excel.run((later) => removeSheet(later, plan.name, addedNames)).catch(() => {
      throw new Error(t("leftBehind", { cause: explain(error, t), name: plan.name }));
    });
    throw error;
  }
  // A sheet that Excel will not set up for printing is still worth having.
  await setUpPrinting(context, sheet, plan).catch(() => undefined);
}

/** A name fixed to today's cells would cut off a curve that has more quotes tomorrow. */
async function confirmNames(context: Excel.RequestContext, plan: SheetPlan, t: Text): Promise<void> {
  for (const { name, refersTo } of plan.names) {
    const wanted = `=${onSheet(plan.name, refersTo)}`;
    const kept = await setNameFormula(context, name, wanted);
    if (!isSameReference(kept, wanted)) throw new Error(t("nameChanged", { name, wanted, kept }));
  }
}

async function setUpPrinting(context: Excel.RequestContext, sheet: Excel.Worksheet, plan: SheetPlan): Promise<void> {
  const { landscape, area, breaks } = printSetup(plan);
  // No limit on the height is written as 0 pages.
  sheet.pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: 0 };
  sheet.pageLayout.orientation = landscape ? "Landscape" : "Portrait";
  if (area) sheet.pageLayout.setPrintArea(area);
  for (const row of breaks) sheet.horizontalPageBreaks.add(`A${row + 1}`);
  await context.sync();
}

export async function removeSheet(
  context: Excel.RequestContext,
  sheet: string,
  names: readonly string[],
): Promise<void> {
  for (const name of names) context.workbook.names.getItem(name).delete();
  context.workbook.worksheets.getItem(sheet).delete();
  await context.sync();
}
