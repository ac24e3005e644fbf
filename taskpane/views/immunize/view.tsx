import { TradesField } from "../../components/columns/trades-field";
import { ChoiceField } from "../../components/fields";
import { FieldGrid, Hint } from "../../components/layout";
import { CandidateFields, LimitFields, Step, TickedCurveField } from "../../components/proposal/fields";
import { TextField } from "../../components/study/fields";
import { InsertReport } from "../../components/study/insert-report";
import { MarketFields } from "../../components/study/market-fields";
import { RangeField } from "../../components/study/range-field";
import { StudyResults, StudyStatus } from "../../components/study/study-status";
import { useStudy } from "../../components/study/use-study";
import { bind, type Form } from "../../components/study/with-choices";
import { useText } from "../../context";
import type { View } from "../../shell";
import { MARKET_CHOICES, withWorkspace } from "../../workspace/use-workspace";
import { PENSION_SAMPLE } from "../samples/pension";
import { SampleShelf } from "../samples/shelf";
import { immunize, IMMUNIZE_CHOICES, type ImmunizeChoices } from "./model";
import { ImmunizationResults } from "./results";
import { immunizationPlan } from "./sheet";
import { IMMUNIZE_TEXT } from "./text";

const TARGETS = ["duration", "convexity", "buckets"] as const;

function LiabilityFields(form: Form<ImmunizeChoices>) {
  const t = useText(IMMUNIZE_TEXT);
  const kinds = (["range", "typed"] as const).map((value) => ({ value, label: t(`${value}Kind`) }));
  return (
    <>
      <ChoiceField label={t("liabilityKind")} choices={kinds} {...bind(form, "liabilityKind")} />
      {form.choices.liabilityKind === "typed" ? (
        <>
          <TextField label={t("value")} {...bind(form, "value")} />
          <FieldGrid>
            <TextField label={t("duration")} {...bind(form, "duration")} />
            <TextField label={t("convexity")} placeholder={t("optional")} {...bind(form, "convexity")} />
          </FieldGrid>
          <Hint>{t("momentsHint")}</Hint>
        </>
      ) : (
        <RangeField label={t("liability")} hint={t("liabilityHint")} {...bind(form, "liability")} />
      )}
    </>
  );
}

function ImmunizeView(form: Form<ImmunizeChoices>) {
  const t = useText(IMMUNIZE_TEXT);
  const study = useStudy(form.choices, immunize);
  const { liabilityKind, liability, value, candidateKind, curves } = form.choices;
  return (
    <>
      <SampleShelf samples={[PENSION_SAMPLE]} isOpen={!liability && !value} />
      <Step number={1} title={t("balance")}>
        <LiabilityFields {...form} />
        <TradesField name="assets" label={t("assets")} hint={t("assetsHint")} runs={study.runs} {...form} />
      </Step>
      <Step number={2} title={t("candidates")}>
        <CandidateFields kinds={["terms", "table", "figures"]} {...form} />
        {candidateKind !== "figures" && <MarketFields {...form} />}
        {candidateKind !== "figures" && liabilityKind !== "typed" && (
          <TickedCurveField label={t("liabilityCurve")} curves={curves} {...bind(form, "liabilityCurve")} />
        )}
      </Step>
      <Step number={3} title={t("goal")}>
        <ChoiceField
          label={t("target")}
          choices={TARGETS.map((target) => ({ value: target, label: t(`${target}Target`) }))}
          {...bind(form, "target")}
        />
        <TextField label={t("share")} {...bind(form, "share")} />
        <LimitFields optionsHint={t("optionsHint")} {...form} />
      </Step>
      <StudyStatus study={study} label={t("solve")} />
      <StudyResults study={study}>
        {(solved) => (
          <>
            <ImmunizationResults {...solved} />
            <InsertReport label={t("insert")} study={study} plan={immunizationPlan} />
          </>
        )}
      </StudyResults>
    </>
  );
}

export const immunizeView: View = {
  id: "immunize",
  title: IMMUNIZE_TEXT.tab,
  summary: IMMUNIZE_TEXT.purpose,
  Component: withWorkspace(IMMUNIZE_CHOICES, MARKET_CHOICES, ImmunizeView),
};
