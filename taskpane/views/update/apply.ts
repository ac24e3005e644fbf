import type { Day } from "../../../src/time/day";
import { today } from "../../components/fields";
import type { Language } from "../../text";
import type { Workbook, WorkbookEdit } from "../../workbook";
import { archiveEdit } from "../../workspace/archive";
import { workspaceStore, type Workspace } from "../../workspace/choices";
import { joinEdits, NO_EDIT, stateUnder } from "../../workspace/edits";
import { ratesEdit, withoutRates } from "../../workspace/exchange-rates";
import { historyEdit, type Rates } from "../../workspace/history";
import { keptDatedTable } from "../../workspace/kept-tables";
import { marketsOf, sharedDate, stacked } from "../../workspace/named-curves";
import type { Standing } from "./files";
import { datedFixings, fixingsIn, mergeFixings } from "./fixings";
import type { UpdatePlan } from "./plan";
import type { UpdateText } from "./text";

const UNDO_KEY = "permuta.undo";
const UNDO_VERSION = 1;

/** What the last update replaced. It is kept with the workbook. */
export interface Undo {
  readonly version: number;
  /** The day on which it was applied. */
  readonly applied: Day;
  readonly before: WorkbookEdit;
  /** What it left in the same cells. */
  readonly after: WorkbookEdit;
  readonly choices: Partial<Workspace>;
}

export async function lastUpdate(workbook: Workbook): Promise<Undo | undefined> {
  const stored = (await workbook.getSetting(UNDO_KEY)) as Undo | undefined;
  return stored?.version === UNDO_VERSION ? stored : undefined;
}

/** Keeps the curves as they last stood, with any change made by hand. That is a record of the past, and is not undone. */
async function keepCurrentDate(
  workbook: Workbook,
  { curves, rates }: Pick<Standing, "curves" | "rates">,
  language: Language,
): Promise<void> {
  const date = sharedDate(curves);
  if (date === undefined) return;
  const market = { date, curves: stacked(curves), rates };
  await workbook.edit(
    joinEdits(
      await historyEdit(workbook, market.curves, rates, language),
      await archiveEdit(workbook, market, language),
    ),
  );
}

async function fixingsEdit(
  workbook: Workbook,
  { files, standing }: UpdatePlan,
  language: Language,
): Promise<WorkbookEdit> {
  const series = fixingsIn(files);
  if (series.length === 0) return NO_EDIT;
  if (!(await datedFixings(workbook, standing.workspace))) await workspaceStore(workbook).update({ fixings: "" });
  const table = await keptDatedTable(workbook, "fixings", language);
  mergeFixings(table, series, marketsOf(standing.curves), language);
  return table.edit(workbook);
}

async function editsOf(workbook: Workbook, plan: UpdatePlan, language: Language): Promise<WorkbookEdit[]> {
  const { changes, curves, date, isPast, standing } = plan;
  const given: Rates = [...plan.rates];
  const dated = changes.length > 0 ? curves.filter((curve) => curve.date === date) : [];
  return [
    ...changes.map(({ edit }) => edit),
    await fixingsEdit(workbook, plan, language),
    dated.length > 0 ? await historyEdit(workbook, stacked(dated), given, language) : NO_EDIT,
    isPast ? await archiveEdit(workbook, { date: date!, curves: stacked(curves), rates: given }, language) : NO_EDIT,
    !isPast && given.length > 0
      ? await ratesEdit(workbook, [...new Map([...standing.rates, ...given])], language)
      : NO_EDIT,
  ];
}

/** The cells change in one edit, so an update that fails leaves the curves and the fixings as they were. */
export async function applyUpdate(workbook: Workbook, plan: UpdatePlan, language: Language): Promise<void> {
  const { standing, changes, isPast } = plan;
  const { samples, marketOptions, fixings, exchangeRates } = standing.workspace;
  const store = workspaceStore(workbook);
  if (!isPast && changes.some(({ before, after }) => before.date !== after.date))
    await keepCurrentDate(workbook, standing, language);
  const choices = { samples, marketOptions, fixings, exchangeRates };
  try {
    const edit = joinEdits(...(await editsOf(workbook, plan, language)));
    const before = await stateUnder(workbook, edit);
    await workbook.edit(edit);
    const undo: Undo = {
      version: UNDO_VERSION,
      applied: today(),
      before,
      after: await stateUnder(workbook, edit),
      choices,
    };
    await workbook.setSetting(UNDO_KEY, undo);
  } catch (error) {
    await store.update(choices);
    throw error;
  }
  if (isPast) return;
  await store.update({
    samples: samples.filter((name) => !changes.some(({ after }) => after.name === name)),
    marketOptions: plan.rates.size > 0 ? withoutRates(marketOptions) : marketOptions,
  });
}

export async function undoUpdate(workbook: Workbook, { before, after, choices }: Undo, t: UpdateText): Promise<void> {
  if (JSON.stringify(await stateUnder(workbook, after)) !== JSON.stringify(after)) throw new Error(t("changedSince"));
  await workbook.edit(before);
  await workspaceStore(workbook).update(choices);
  await workbook.setSetting(UNDO_KEY, null);
}
