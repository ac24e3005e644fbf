import { Body1 } from "@fluentui/react-components";
import { useCallback } from "react";
import { EXAMPLES } from "../../../../functions/help/examples";
import { signature } from "../../../../functions/help/families";
import { METHODS } from "../../../../functions/help/methods";
import { ActionButton } from "../../../components/action";
import { Hint, Section } from "../../../components/layout";
import { ErrorBar } from "../../../components/notice";
import { usePane, useText } from "../../../context";
import { qualified } from "../../../sheets/namespace";
import { inLanguage } from "../../../text";
import type { Catalogue, FunctionHelp } from "../catalogue";
import { Code, ResultTable, Terms, useLoaded } from "../parts";
import { MethodSection } from "./method";
import { creditOf, examplePlan, exampleResult } from "./sheet";
import { REFERENCE_TEXT } from "./text";

interface Props {
  readonly entry: FunctionHelp;
  readonly catalogue: Catalogue;
}

function ExampleSection({ entry: { name, parameters }, catalogue }: Props) {
  const t = useText(REFERENCE_TEXT);
  const { workbook, language } = usePane();
  const { args, shows } = EXAMPLES[name];
  const result = useLoaded(useCallback(() => exampleResult(name, catalogue), [name, catalogue]));
  const given = args.flatMap((input, at) => {
    if (input === null) return [];
    const text =
      typeof input === "object"
        ? inLanguage(input.title, language)
        : input.toLocaleString("en-US", { maximumFractionDigits: 10 });
    return [`${parameters[at].name}: ${text}`];
  });
  async function insert() {
    const plan = await examplePlan(name, catalogue, (await workbook.takenNames()).sheets, language);
    await workbook.insertSheet(plan);
    return t("inserted", { sheet: plan.name });
  }
  return (
    <Section title={t("example")}>
      <Hint>{given.join(" · ")}</Hint>
      {result?.value && <ResultTable label={t("result")} rows={result.value} shows={shows} />}
      <ErrorBar message={result?.error} />
      <Hint>{creditOf(name, language)}</Hint>
      <ActionButton appearance="primary" label={t("insert")} work={insert} />
    </Section>
  );
}

export function FunctionDetail({ entry, catalogue }: Props) {
  const t = useText(REFERENCE_TEXT);
  const { workbook, language } = usePane();
  const terms = entry.parameters.map(
    ({ name, optional, description }) =>
      [optional ? t("optional", { name }) : name, inLanguage(description, language)] as const,
  );
  return (
    <>
      <Section title={entry.name}>
        <Body1>{inLanguage(entry.description, language)}</Body1>
        <Code>={signature(qualified(workbook.namespace, entry.name), entry.parameters)}</Code>
      </Section>
      {entry.name in EXAMPLES && <ExampleSection entry={entry} catalogue={catalogue} />}
      <Section title={t("arguments")}>
        <Terms terms={terms} />
      </Section>
      {entry.name in METHODS && <MethodSection name={entry.name} />}
    </>
  );
}
