import { useState } from "react";
import { usePane, useText } from "../../context";
import type { Language } from "../../text";
import type { SheetPlan, Workbook } from "../../workbook";
import { ActionButton } from "../action";
import { SaveReport } from "../save-report";
import { STUDY_TEXT } from "./text";
import type { Study } from "./use-study";

export type Taken = Awaited<ReturnType<Workbook["takenNames"]>>;

interface InsertReportProps<Result> {
  readonly label: string;
  readonly study: Study<Result>;
  readonly plan: (result: Result, taken: Taken, language: Language) => SheetPlan;
  /** Adds what the report needs and the workbook may lack. */
  readonly prepare?: (result: Result) => Promise<Result>;
}

/** The button that inserts a study's report, and then the one that saves it. */
export function InsertReport<Result>({ label, study, plan, prepare }: InsertReportProps<Result>) {
  const t = useText(STUDY_TEXT);
  const { workbook, language } = usePane();
  const [inserted, setInserted] = useState<string>();

  async function insert() {
    const result = (await prepare?.(study.result!)) ?? study.result!;
    const sheet = plan(result, await workbook.takenNames(), language);
    await workbook.insertSheet(sheet);
    setInserted(sheet.name);
    return t("inserted", { sheet: sheet.name });
  }

  return (
    <>
      <ActionButton
        key={study.runs}
        appearance="primary"
        label={label}
        disabled={study.isOutdated || !!study.stage}
        work={insert}
      />
      {inserted && <SaveReport key={inserted} sheet={inserted} />}
    </>
  );
}
