import { Button, Field, ProgressBar, Textarea } from "@fluentui/react-components";
import { useRef, useState } from "react";
import { ActionButton, useAction } from "../../components/action";
import { Disclosure, Hint, Section } from "../../components/layout";
import { ErrorBar, Notice } from "../../components/notice";
import { usePane, useText } from "../../context";
import { useStart } from "../../navigation";
import type { HostFacts } from "../../probes";
import type { View } from "../../shell";
import { VERDICTS, type Finding } from "./check";
import { FindingItem } from "./finding";
import { countOf, haveAllPassed, reportOf, summaryOf } from "./report";
import { CHECK_IDS, runSelfTest, SUBJECTS, type CheckId, type Findings, type Subject } from "./run";
import { SELF_TEST_TEXT } from "./text";

function Outcome({ findings, facts }: { findings: Findings; facts: HostFacts }) {
  const t = useText(SELF_TEST_TEXT);
  const report = reportOf(findings, facts, usePane().workbook.namespace, t);

  async function copy() {
    try {
      await navigator.clipboard.writeText(report);
    } catch {
      throw new Error(t("notCopied"));
    }
    return t("copied");
  }
  return (
    <>
      <Notice intent={countOf(findings, "failed") ? "error" : haveAllPassed(findings) ? "success" : "warning"}>
        {summaryOf(findings, t)}
      </Notice>
      <ActionButton label={t("copy")} work={copy} />
      <Disclosure title={t("report")}>
        <Textarea readOnly size="small" rows={12} resize="vertical" aria-label={t("report")} value={report} />
      </Disclosure>
    </>
  );
}

function SelfTestView() {
  const t = useText(SELF_TEST_TEXT);
  const { workbook, language } = usePane();
  const action = useAction();
  const stopper = useRef<AbortController>(undefined);
  const [findings, setFindings] = useState<Findings>({});
  const [facts, setFacts] = useState<HostFacts>();
  const [current, setCurrent] = useState<Subject>(CHECK_IDS[0]);

  function onProgress(subject: Subject, finding?: Finding) {
    setCurrent(subject);
    if (finding) setFindings((last) => ({ ...last, [subject]: finding }));
  }

  const start = (checks: readonly CheckId[] = CHECK_IDS) =>
    action.run(async () => {
      if (checks === CHECK_IDS) setFindings({});
      setCurrent(checks[0]);
      const { signal } = (stopper.current = new AbortController());
      setFacts(await runSelfTest({ workbook, language, checks, signal, onProgress }));
    });
  useStart(start);

  const gravity = (subject: Subject) => VERDICTS.indexOf(findings[subject]!.verdict);
  const found = SUBJECTS.filter((subject) => findings[subject]).sort((a, b) => gravity(a) - gravity(b));
  return (
    <Section title={t("tab")}>
      <Hint>{t("intro")}</Hint>
      <Button
        appearance={action.busy ? undefined : "primary"}
        onClick={() => (action.busy ? stopper.current?.abort() : start())}
      >
        {t(action.busy ? "stop" : "run")}
      </Button>
      {action.busy && (
        <Field validationState="none" validationMessage={`${t(current)}…`}>
          <ProgressBar aria-label={t("tab")} value={SUBJECTS.indexOf(current)} max={CHECK_IDS.length} />
        </Field>
      )}
      <ErrorBar isAnswer message={action.error} />
      {facts && !action.busy && found.length > 0 && <Outcome findings={findings} facts={facts} />}
      {found.length > 0 && (
        <ul style={{ margin: 0, padding: 0 }}>
          {found.map((subject) => (
            <FindingItem
              key={subject}
              subject={subject}
              finding={findings[subject]!}
              onRepeat={subject === "cleanUp" || action.busy ? undefined : () => start([subject])}
            />
          ))}
        </ul>
      )}
    </Section>
  );
}

export const selfTestView: View = {
  id: "selfTest",
  title: SELF_TEST_TEXT.tab,
  summary: SELF_TEST_TEXT.purpose,
  Component: SelfTestView,
};
