import manifest from "../../../package.json";
import type { HostFacts } from "../../probes";
import type { Translate } from "../../text";
import { VERDICTS, type Verdict } from "./check";
import { SUBJECTS, type Findings } from "./run";
import type { SELF_TEST_TEXT } from "./text";

type Text = Translate<keyof typeof SELF_TEST_TEXT>;

export function countOf(findings: Findings, verdict: Verdict): number {
  return Object.values(findings).filter((finding) => finding.verdict === verdict).length;
}

export const haveAllPassed = (findings: Findings): boolean => countOf(findings, "passed") === SUBJECTS.length;

export function summaryOf(findings: Findings, t: Text): string {
  if (haveAllPassed(findings)) return t("allPassed", { count: SUBJECTS.length });
  const verdicts = VERDICTS.filter((each) => countOf(findings, each) > 0);
  return `${verdicts.map((verdict) => `${t(verdict)}: ${countOf(findings, verdict)}`).join(". ")}.`;
}

/** Plain text about the host and the scratch sheets. It holds nothing of the user's workbook. */
export function reportOf(findings: Findings, facts: HostFacts, namespace: string, t: Text): string {
  const lines = SUBJECTS.flatMap((subject) => {
    const finding = findings[subject];
    if (!finding) return [];
    return [`[${t(finding.verdict)}] ${t(subject)}. ${finding.text}`, ...finding.fixes.map((fix) => `  - ${fix}`)];
  });
  return [
    t("reportTitle", { version: manifest.version, date: new Date().toISOString().slice(0, 10) }),
    `${facts.product} (${facts.locales})`,
    navigator.userAgent,
    namespace ? t("namespace", { namespace }) : t("noNamespace"),
    summaryOf(findings, t),
    "",
    ...lines,
  ].join("\n");
}
