import { useEffect, useState } from "react";
import { ActionButton } from "../../../components/action";
import { Hint, Section } from "../../../components/layout";
import { Notice } from "../../../components/notice";
import { usePane, useText } from "../../../context";
import type { View } from "../../../shell";
import { loadCatalogue, type Catalogue } from "../catalogue";
import { SelfCheck } from "../check/self-check";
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
  useEffect(() => shown && workbook.onChange((change) => change === "cells" && setOutdated(shown)), [workbook, shown]);
  return (
    <>
      <Section title={t("tab")}>
        <Hint>{t("intro")}</Hint>
        <ActionButton appearance="primary" label={t("explain")} work={explainSelection} />
        {shown && outdated === shown && <Notice intent="warning">{t("changed")}</Notice>}
      </Section>
      {shown && <Report {...shown} />}
      <SelfCheck />
    </>
  );
}

export const explainView: View = {
  id: "explain",
  title: EXPLAIN_TEXT.tab,
  summary: EXPLAIN_TEXT.purpose,
  Component: ExplainView,
};
