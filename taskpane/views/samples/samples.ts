import type { Taken } from "../../components/study/insert-report";
import type { Language, Phrase } from "../../text";
import type { SheetPlan, Workbook } from "../../workbook";
import { currentWorkspace, workspaceStore } from "../../workspace/choices";

export interface SamplePlan extends SheetPlan {
  /** Sheets that it rests on, in the order in which they are inserted. */
  readonly earlier?: readonly SheetPlan[];
  /** Points a view's choices at the new sheet. */
  readonly fillIn?: (workbook: Workbook) => Promise<void>;
}

export interface Sample {
  readonly title: Phrase;
  readonly summary: Phrase;
  /** The tab that it fills in, if any. */
  readonly view?: Phrase;
  plan(taken: Taken, language: Language): SamplePlan;
}

/** Resolves to the new sheet's name. */
export async function insertSampleSheet(sample: Sample, workbook: Workbook, language: Language): Promise<string> {
  const { fillIn, earlier = [], ...plan } = sample.plan(await workbook.takenNames(), language);
  const sheets = [...earlier, plan];
  const names = sheets.flatMap((sheet) => sheet.names.map(({ name }) => name));
  await workspaceStore(workbook).update({
    samples: [...new Set([...(await currentWorkspace(workbook)).samples, ...names])],
  });
  for (const sheet of sheets) await workbook.insertSheet(sheet);
  await fillIn?.(workbook);
  return plan.name;
}
