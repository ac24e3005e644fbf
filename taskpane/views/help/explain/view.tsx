import { Button } from "@fluentui/react-components";
import { useEffect, useState } from "react";
import { useAction } from "../../../components/action";
import { Hint, Section } from "../../../components/layout";
import { ErrorBar, Notice } from "../../../components/notice";
import { usePane, useText } from "../../../context";
import { useStart } from "../../../navigation";
import type { View } from "../../../shell";
import { SelfTestLink } from "../../self-test/link";
import { loadCatalogue, type Catalogue } from "../catalogue";
import { explain, type Explanation } from "./explain";
import { Report } from "./report";
import { EXPLAIN_TEXT } from "./text";

function ExplainView() {
  const t = useText(EXPLAIN_TEXT);
  const { workbook, language } = usePane();
  const [shown, setShown] = useState<{ explanation: Explanation; catalogue: Catalogue }>();
  const [outdated, setOutdated] = useState<unknown>();
  // Only on request, not on every selection: explaining a book's VaR runs it again.
  async function explainSelection() {
    setShown(undefined);
    const [catalogue, cell] = [await loadCatalogue(language), await workbook.activeCell()];
    setShown({ explanation: await explain({ workbook, catalogue, cell, t }), catalogue });
  }
  const action = useAction();
  const start = () => action.run(explainSelection);
  useStart(start);
  useEffect(() => shown && workbook.onChange((change) => change === "cells" && setOutdated(shown)), [workbook, shown]);
  return (
    <>
      <Section title={t("tab")}>
        <Hint>{t("intro")}</Hint>
        <Button appearance="primary" disabledFocusable={action.busy} onClick={start}>
          {t("explain")}
        </Button>
        <ErrorBar isAnswer message={action.error} />
        {shown && outdated === shown && <Notice intent="warning">{t("changed")}</Notice>}
      </Section>
      {shown && <Report {...shown} />}
      <SelfTestLink reason={t("otherCellsFail")} />
    </>
  );
}

export const explainView: View = {
  id: "explain",
  title: EXPLAIN_TEXT.tab,
  summary: EXPLAIN_TEXT.purpose,
  Component: ExplainView,
};
