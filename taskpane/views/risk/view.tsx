import { TradesField } from "../../components/columns/trades-field";
import { ChoiceField } from "../../components/fields";
import { FieldGrid, Section } from "../../components/layout";
import { ErrorBar } from "../../components/notice";
import { TextField } from "../../components/study/fields";
import { Fold } from "../../components/study/fold";
import { InsertReport } from "../../components/study/insert-report";
import { HistoryField, MarketFields } from "../../components/study/market-fields";
import { StudyResults, StudyStatus } from "../../components/study/study-status";
import { useStudy } from "../../components/study/use-study";
import { bind, type Form } from "../../components/study/with-choices";
import { useText } from "../../context";
import type { View } from "../../shell";
import { BOOK_CHOICES, withWorkspace } from "../../workspace/use-workspace";
import { SAMPLE_BOOK } from "../samples/book";
import { SampleShelf } from "../samples/shelf";
import { measureBook, RISK_CHOICES, type RiskChoices } from "./model";
import { BadTrades, Ladder, Stress, Totals, ValueAtRisk } from "./results";
import { riskPlan } from "./sheet";
import { RISK_TEXT } from "./text";

const METHODS = ["historical", "delta-normal", "monte-carlo"] as const;

function VarFields(form: Form<RiskChoices>) {
  const t = useText(RISK_TEXT);
  const { history, method, options } = form.choices;
  return (
    <>
      <HistoryField placeholder={t("noHistory")} {...bind(form, "history")} />
      {history.trim() && (
        <>
          <ChoiceField
            label={t("method")}
            choices={METHODS.map((value) => ({ value, label: t(value) }))}
            {...bind(form, "method")}
          />
          <FieldGrid>
            <TextField label={t("confidence")} {...bind(form, "confidence")} />
            <TextField label={t("horizon")} {...bind(form, "horizon")} />
            {method === "monte-carlo" && (
              <>
                <TextField label={t("paths")} {...bind(form, "paths")} />
                <TextField label={t("seed")} {...bind(form, "seed")} />
              </>
            )}
          </FieldGrid>
          <Fold title={t("moreOptions")} values={[options]}>
            <TextField label={t("otherOptions")} hint={t("optionsHint")} {...bind(form, "options")} />
          </Fold>
        </>
      )}
    </>
  );
}

function RiskView(form: Form<RiskChoices>) {
  const t = useText(RISK_TEXT);
  const study = useStudy(form.choices, measureBook);
  return (
    <>
      <SampleShelf samples={[SAMPLE_BOOK]} isOpen={!form.choices.trades} />
      <Section title={t("book")}>
        <TradesField name="trades" label={t("trades")} hint={t("tradesHint")} runs={study.runs} {...form} />
        <MarketFields {...form} />
      </Section>
      <Section title={t("historyHeading")}>
        <VarFields {...form} />
      </Section>
      <StudyStatus study={study} label={t("calculate")} />
      <StudyResults study={study}>
        {({ risk, ...measured }) =>
          risk ? (
            <>
              <Totals {...risk} />
              <Ladder {...risk} />
              <ErrorBar message={risk.tail?.error && t("noVar", { cause: risk.tail.error })} />
              {risk.tail?.value && <ValueAtRisk {...risk.tail.value} />}
              <Stress {...risk} />
              <InsertReport label={t("insert")} study={study} plan={riskPlan} />
            </>
          ) : (
            <BadTrades {...measured} />
          )
        }
      </StudyResults>
    </>
  );
}

export const riskView: View = {
  id: "risk",
  title: RISK_TEXT.tab,
  summary: RISK_TEXT.purpose,
  Component: withWorkspace(RISK_CHOICES, BOOK_CHOICES, RiskView),
};
