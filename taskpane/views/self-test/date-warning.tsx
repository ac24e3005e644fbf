import { useCallback, useState } from "react";
import { ActionButton } from "../../../components/action";
import { Hint, Section } from "../../../components/layout";
import { Notice } from "../../../components/notice";
import { usePane, useText } from "../../../context";
import { registeredFunctions } from "../../../excel/associate";
import { qualified } from "../../../sheets/namespace";
import { messageOf } from "../../../text";
import { loadCatalogue } from "../catalogue";
import { useLoaded } from "../parts";
import { CHECK_TEXT } from "./text";

interface Finding {
  readonly passed: boolean;
  readonly text: string;
  readonly steps?: readonly string[];
}

/** Asks the workbook once, when it is first drawn. It draws nothing in a workbook with the usual dates. */
export function DateSystemWarning() {
  const t = useText(CHECK_TEXT);
  const { workbook } = usePane();
  const uses1904 = useLoaded(useCallback(() => workbook.uses1904Dates(), [workbook]));
  return uses1904?.value ? <Notice intent="error">{t("dates1904")}</Notice> : null;
}

export function SelfCheck() {
  const t = useText(CHECK_TEXT);
  const { workbook, language } = usePane();
  const [findings, setFindings] = useState<readonly Finding[]>([]);

  async function loaded(): Promise<Finding> {
    const { functions } = await loadCatalogue(language);
    const count = functions.filter(({ name }) => !registeredFunctions().has(name)).length;
    return count
      ? { passed: false, text: t("notLoaded", { count }) }
      : { passed: true, text: t("loaded", { count: functions.length }) };
  }

  async function registered(): Promise<Finding> {
    if (await workbook.functionsRegistered())
      return { passed: true, text: t("registered", { name: qualified(workbook.namespace, "SWAP.NPV") }) };
    const steps = [t("restart"), t("clearCache"), t("askServer"), ...(workbook.namespace ? [] : [t("askNamespace")])];
    return { passed: false, text: t("notRegistered"), steps };
  }

  async function dates(): Promise<Finding> {
    const passed = !(await workbook.uses1904Dates());
    return { passed, text: t(passed ? "usualDates" : "dates1904") };
  }

  async function checkAll() {
    setFindings([]);
    const found: Finding[] = [];
    for (const check of [loaded, registered, dates]) {
      found.push(await check().catch((error) => ({ passed: false, text: t("failed", { cause: messageOf(error) }) })));
    }
    setFindings(found);
  }

  return (
    <Section title={t("title")}>
      <Hint>{t("intro")}</Hint>
      <ActionButton label={t("run")} work={checkAll} />
      {findings.map(({ passed, text, steps }, index) => (
        <Notice key={index} intent={passed ? "success" : "error"}>
          {text}
          {steps && (
            <ol style={{ margin: 0, paddingInlineStart: "1.4em" }}>
              {steps.map((step) => (
                <li key={step}>{step}</li>
              ))}
            </ol>
          )}
        </Notice>
      ))}
    </Section>
  );
}
