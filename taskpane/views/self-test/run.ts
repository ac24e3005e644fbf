import type { HostFacts } from "../../probes";
import { messageOf, translator, type Language } from "../../text";
import type { Workbook } from "../../workbook";
import { loadCatalogue } from "../help/catalogue";
import { failed, passed, skipped, type Check, type Finding, type Trial } from "./check";
import { checkBlanks, checkErrors } from "./checks/arguments";
import { checkLargestArgument, checkLargestResult, checkRecalculation } from "./checks/capacity";
import { checkChart, checkFormats } from "./checks/display";
import { checkExamples } from "./checks/examples";
import { checkIntersection, checkSpillName, checkTable } from "./checks/references";
import { checkDates, checkHost, checkLoaded, checkNames } from "./checks/setup";
import { FINDING_TEXT } from "./findings-text";

/** In the order in which they run. The largest go last, since they may leave a host busy. */
const CHECKS = {
  host: checkHost,
  dates: checkDates,
  formats: checkFormats,
  loaded: checkLoaded,
  names: checkNames,
  intersection: checkIntersection,
  examples: checkExamples,
  spillName: checkSpillName,
  blanks: checkBlanks,
  errors: checkErrors,
  table: checkTable,
  chart: checkChart,
  recalculation: checkRecalculation,
  largestArgument: checkLargestArgument,
  largestResult: checkLargestResult,
} satisfies Record<string, Check>;

export type CheckId = keyof typeof CHECKS;
/** Every run ends by looking for what it left behind. */
export type Subject = CheckId | "cleanUp";
export type Findings = Readonly<Partial<Record<Subject, Finding>>>;

export const CHECK_IDS = Object.keys(CHECKS) as CheckId[];
export const SUBJECTS: readonly Subject[] = [...CHECK_IDS, "cleanUp"];

/** If one of these fails, the checks after it could only fail for the same reason. */
const PREREQUISITES: readonly CheckId[] = ["loaded", "names", "intersection"];

export interface SelfTest {
  readonly workbook: Workbook;
  readonly language: Language;
  readonly checks: readonly CheckId[];
  readonly signal: AbortSignal;
  /** With no finding, the check has begun. */
  onProgress(subject: Subject, finding?: Finding): void;
}

/** Office's code for an error and the call that raised it, which name nothing of the workbook's. */
function codeOf(error: unknown): string {
  const raised = (error as Error | undefined)?.cause as Partial<OfficeExtension.Error> | undefined;
  return [raised?.code, raised?.debugInfo?.errorLocation].filter(Boolean).join(", ");
}

async function attempt(check: Check, trial: Trial): Promise<Finding> {
  const { t, signal } = trial;
  try {
    return await check(trial);
  } catch (error) {
    if (signal.aborted) return skipped(t("stopped"));
    const text = `${t("couldNotRun")} ${codeOf(error)}`.trim();
    return { ...failed(text, t("couldNotRunFix"), t("sendReport")), cause: messageOf(error) };
  }
}

async function checkCleanUp({ workbook, t }: Trial, before: Awaited<ReturnType<Workbook["takenNames"]>>) {
  const after = await workbook.takenNames();
  const added = (kind: "sheets" | "names") => after[kind].filter((name) => !before[kind].includes(name));
  const left = [...added("sheets"), ...added("names")];
  return left.length
    ? { ...failed(t("leftBehind"), t("leftBehindFix")), cause: left.join(", ") }
    : passed(t("cleanedUp"));
}

export async function runSelfTest({ workbook, language, checks, signal, onProgress }: SelfTest): Promise<HostFacts> {
  const t = translator(FINDING_TEXT, language);
  const trial = { workbook, t, signal, catalogue: await loadCatalogue(language), facts: await workbook.probes.facts() };
  const before = await workbook.takenNames();
  await workbook.probes.aside(async () => {
    let isBlocked = false;
    for (const id of checks) {
      onProgress(id);
      const reason = signal.aborted ? "stopped" : isBlocked ? "blocked" : undefined;
      const finding: Finding = reason ? skipped(t(reason)) : await attempt(CHECKS[id], trial);
      if (finding.verdict === "failed" && PREREQUISITES.includes(id)) isBlocked = true;
      onProgress(id, finding);
    }
  });
  onProgress("cleanUp", await attempt(() => checkCleanUp(trial, before), trial));
  return trial.facts;
}
