import { useEffect } from "react";
import { ActionButton } from "../../components/action";
import { TradesField } from "../../components/columns/trades-field";
import { JobButton } from "../../components/job-button";
import { Section } from "../../components/layout";
import { Notice } from "../../components/notice";
import { choiceStore } from "../../components/study/choice-store";
import { Figures } from "../../components/study/figures";
import { FoldedMarket, HistoryField } from "../../components/study/market-fields";
import { useNames } from "../../components/study/use-names";
import { bind, withChoices, type Form } from "../../components/study/with-choices";
import { useWatched } from "../../components/use-watched";
import { usePane, useText } from "../../context";
import { useOpenView } from "../../navigation";
import type { View } from "../../shell";
import { startWorkspace, WORKSPACE, type Workspace } from "../../workspace/choices";
import { BOOK_CHOICES, pick } from "../../workspace/use-workspace";
import { HEDGE_CHOICES } from "../hedge/model";
import { RISK_CHOICES } from "../risk/model";
import { insertSampleSheet } from "../samples/samples";
import { TREASURY_SAMPLE } from "../samples/treasury";
import { SelfTestLink } from "../self-test/link";
import { readState } from "./state";
import { HOME_TEXT } from "./text";

function Jobs({ hasCurves }: { hasCurves: boolean }) {
  const t = useText(HOME_TEXT);
  const { workbook, language } = usePane();
  const open = useOpenView();
  const job = (name: "update" | "close" | "loan" | "build", start: () => void) => (
    <JobButton title={t(name)} summary={t(`${name}Summary`)} onClick={start} />
  );

  function hedgeLoan() {
    void choiceStore(workbook, HEDGE_CHOICES).update({ aim: "payments" });
    open("hedge");
  }

  return (
    <Section title={t("jobs")}>
      {hasCurves ? job("update", () => open("update")) : job("build", () => open("curve"))}
      {job("close", () => open("close"))}
      {job("loan", hedgeLoan)}
      {!hasCurves && (
        <ActionButton
          label={t("sample")}
          work={async () => void (await insertSampleSheet(TREASURY_SAMPLE, workbook, language))}
        />
      )}
      <SelfTestLink reason={t("firstTime")} />
    </Section>
  );
}

function HomeView(form: Form<Workspace>) {
  const t = useText(HOME_TEXT);
  const { workbook, language } = usePane();
  const { choices } = form;
  const hasCurves = choices.curves.length > 0 || !!choices.curveRange;
  const curveNames = String(useNames()?.curves);
  const state = useWatched(() => readState(workbook, choices, language), [choices, language], "keep")?.value;

  useEffect(() => {
    const risk = choiceStore(workbook, RISK_CHOICES);
    // Excel refuses while a cell is being edited, and the choices can be made by hand.
    risk
      .settled()
      .then(() => startWorkspace(workbook, pick(risk.state.choices!, BOOK_CHOICES)))
      .catch(() => {});
  }, [workbook, curveNames]);

  return (
    <>
      <Jobs hasCurves={hasCurves} />
      <Section title={t("state")}>
        {state && state.rows.length > 0 && <Figures rows={state.rows} />}
        {state?.warnings.map((warning) => (
          <Notice key={warning} intent="warning">
            {warning}
          </Notice>
        ))}
        <TradesField name="trades" label={t("trades")} hint={t("selectHint")} runs={0} {...form} />
        <FoldedMarket key={String(choices.samples.includes(choices.curves[0]))} {...form}>
          <HistoryField {...bind(form, "history")} />
        </FoldedMarket>
      </Section>
    </>
  );
}

export const homeView: View = { id: "home", title: HOME_TEXT.tab, Component: withChoices(WORKSPACE, HomeView) };
