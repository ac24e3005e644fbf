import { Field, Link, Radio, RadioGroup } from "@fluentui/react-components";
import { TradesField } from "../../components/columns/trades-field";
import { ChoiceField } from "../../components/fields";
import { FieldGrid } from "../../components/layout";
import { Notice } from "../../components/notice";
import { CandidateFields, LimitFields, Step } from "../../components/proposal/fields";
import { TextField } from "../../components/study/fields";
import { InsertReport } from "../../components/study/insert-report";
import { HistoryField, MarketFields } from "../../components/study/market-fields";
import { StudyResults, StudyStatus } from "../../components/study/study-status";
import { useStudy } from "../../components/study/use-study";
import { bind, withChoices, type Form } from "../../components/study/with-choices";
import { useText } from "../../context";
import type { View } from "../../shell";
import { BOOK_CHOICES, withWorkspace } from "../../workspace/use-workspace";
import { useFloatingLoans } from "../loan/loans";
import { LoanHedge } from "../loan/view";
import { BONOS_SAMPLE, FRA_SAMPLE } from "../samples/hedges";
import { SampleShelf } from "../samples/shelf";
import { HEDGE_CHOICES, solveHedge, type HedgeChoices } from "./model";
import { HedgeResults } from "./results";
import { hedgePlan } from "./sheet";
import { HEDGE_TEXT } from "./text";

function ValueHedge(form: Form<HedgeChoices>) {
  const t = useText(HEDGE_TEXT);
  const loans = useFloatingLoans(form.choices);
  const study = useStudy(form.choices, solveHedge);
  const targets = [
    { value: "buckets", label: t("buckets") },
    { value: "dv01", label: t("totalDv01") },
    { value: "variance", label: t("variance") },
  ];
  return (
    <>
      <SampleShelf samples={[BONOS_SAMPLE, FRA_SAMPLE]} isOpen={!form.choices.trades} />
      <Step number={1} title={t("exposure")}>
        <TradesField name="trades" label={t("trades")} hint={t("tradesHint")} runs={study.runs} {...form} />
        {loans.length > 0 && (
          <Notice intent="warning">
            {t("loanForValue")}{" "}
            <Link inline onClick={() => form.update({ aim: "payments" })}>
              {t("fixInstead")}
            </Link>
          </Notice>
        )}
        <MarketFields {...form} />
      </Step>
      <Step number={2} title={t("candidates")}>
        <CandidateFields kinds={["terms", "table"]} {...form} />
      </Step>
      <Step number={3} title={t("goal")}>
        <ChoiceField label={t("target")} choices={targets} {...bind(form, "target")} />
        {form.choices.target === "variance" && <HistoryField {...bind(form, "history")} />}
        <FieldGrid>
          <TextField label={t("ratio")} {...bind(form, "ratio")} />
          <TextField label={t("cost")} placeholder={t("costExample")} {...bind(form, "cost")} />
        </FieldGrid>
        <LimitFields optionsHint={t("optionsHint")} {...form} />
      </Step>
      <StudyStatus study={study} label={t("solve")} />
      <StudyResults study={study}>
        {(hedge) => (
          <>
            <HedgeResults {...hedge} />
            <InsertReport label={t("insert")} study={study} plan={hedgePlan} />
          </>
        )}
      </StudyResults>
    </>
  );
}

const ValueHedgeInWorkspace = withWorkspace(HEDGE_CHOICES, BOOK_CHOICES, ValueHedge);

function HedgeView({ choices, update }: Form<HedgeChoices>) {
  const t = useText(HEDGE_TEXT);
  // A workbook that already has a hedge's trades was hedging their value.
  const aim = choices.aim || (choices.trades ? "value" : "");
  return (
    <>
      <Field label={{ children: t("aim"), weight: "semibold" }}>
        <RadioGroup value={aim} onChange={(_, { value }) => update({ aim: value })}>
          <Radio value="payments" label={t("payments")} />
          <Radio value="value" label={t("protectValue")} />
        </RadioGroup>
      </Field>
      {aim === "payments" && <LoanHedge />}
      {aim === "value" && <ValueHedgeInWorkspace />}
    </>
  );
}

export const hedgeView: View = { id: "hedge", title: HEDGE_TEXT.tab, Component: withChoices(HEDGE_CHOICES, HedgeView) };
