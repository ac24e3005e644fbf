import { useCallback, useDeferredValue, useMemo } from "react";
import { INTERPOLATIONS } from "../../../src/curves/interpolations";
import { DataTable } from "../../components/data-table";
import { ChoiceField } from "../../components/fields";
import { FieldGrid, Hint, Section } from "../../components/layout";
import { LineChart } from "../../components/line-chart";
import { ErrorBar, Notice } from "../../components/notice";
import { CheckList, CurveField, SideField, TermField, TextField } from "../../components/study/fields";
import { formatWhole, labelColumn, numberColumn } from "../../components/study/figures";
import { InsertReport } from "../../components/study/insert-report";
import { StudyResults, StudyStatus } from "../../components/study/study-status";
import { records } from "../../components/study/tables";
import { useStudy, type Study } from "../../components/study/use-study";
import { bind, type Form } from "../../components/study/with-choices";
import { withCurve, type CurveForm } from "../../components/study/with-curve";
import { usePane, useText } from "../../context";
import { formatRate } from "../../format";
import type { View } from "../../shell";
import { pillarsOf, settingOf } from "../curve/model";
import { useFitted } from "../curve/use-fitted";
import { Criteria } from "./criteria";
import { compareMethods, METHODS_CHOICES, overlays, swapByMethod, type Comparison, type MethodsChoices } from "./model";
import { recipeFor } from "./recipe";
import { methodPlan } from "./sheet";
import { METHODS_TEXT } from "./text";

/** With the quotes, as many as the theme has colours. */
const MOST_PLOTTED = 7;

type Props = Form<MethodsChoices> & { readonly comparison: Comparison };

function Findings({ comparison: { curve, check } }: Pick<Props, "comparison">) {
  const t = useText(METHODS_TEXT);
  const [, suspects, advice] = check.find(([label]) => label === "suspect quotes")!;
  const count = pillarsOf(curve.cells).filter(({ quote }) => quote !== undefined).length;
  const built = t("builtBy", { method: String(settingOf(curve.cells, "interpolation")), count });
  return (
    <>
      <Hint>{suspects ? built : `${built} ${t("noSuspects")}`}</Hint>
      {!!suspects && <Notice intent="warning">{advice}</Notice>}
    </>
  );
}

function Overlays({ comparison, ...form }: Props) {
  const t = useText(METHODS_TEXT);
  // As text, since saving any choice makes the list anew.
  const plotted = form.choices.plotted.join();
  const charts = useMemo(() => overlays(comparison, plotted.split(","), t), [comparison, plotted, t]);
  return (
    <>
      <CheckList
        label={t("overlay", { count: MOST_PLOTTED })}
        choices={INTERPOLATIONS}
        most={MOST_PLOTTED}
        twoColumns
        {...bind(form, "plotted")}
      />
      {charts
        .filter(({ series }) => series.length)
        .map((chart) => (
          <Section key={chart.title} title={chart.title}>
            <LineChart chart={chart} />
          </Section>
        ))}
      <Hint>{t("chartHint")}</Hint>
    </>
  );
}

function SwapByMethod({ comparison, ...form }: Props) {
  const t = useText(METHODS_TEXT);
  const { language } = usePane();
  const { side, notional, rate, start, end } = useDeferredValue(form.choices);
  const { value: rows, error } = useMemo(
    () => swapByMethod(comparison, { side, notional, rate, start, end }, language),
    [comparison, side, notional, rate, start, end],
  );
  const values = rows?.map(({ value }) => Number(value)) ?? [];
  return (
    <Section title={t("swap")}>
      <FieldGrid>
        <SideField {...bind(form, "side")} />
        <TextField label={t("notional")} {...bind(form, "notional")} />
        <TermField label={t("start")} {...bind(form, "start")} />
        <TermField label={t("end")} {...bind(form, "end")} />
        <TextField label={t("fixedRate")} placeholder={t("atPar")} {...bind(form, "rate")} />
      </FieldGrid>
      <Hint>{t("swapHint")}</Hint>
      <ErrorBar message={error} />
      {rows && (
        <>
          <DataTable
            label={t("swap")}
            rows={rows}
            columns={[
              labelColumn(t("method"), "method"),
              numberColumn(t("parRate"), "par", formatRate),
              numberColumn(t("value"), "value"),
            ]}
          />
          <Hint>{t("spreadOfValues", { amount: formatWhole(Math.max(...values) - Math.min(...values)) })}</Hint>
        </>
      )}
    </Section>
  );
}

function UseMethod({ comparison, study, ...form }: Props & { study: Study<Comparison> }) {
  const t = useText(METHODS_TEXT);
  const { method } = form.choices;
  const fitted = useFitted(
    useCallback(
      (progress) => {
        const expected = comparison.curves.get(method);
        return expected && recipeFor(comparison.curve.cells, method, expected, progress);
      },
      [comparison, method],
    ),
  );
  const recipe = fitted?.value;
  const failure = records(comparison.criteria).find((row) => row.method === method && row.reach === "")?.note;
  return (
    <Section title={t("choose")}>
      <ChoiceField label={t("method")} choices={INTERPOLATIONS} {...bind(form, "method")} />
      {recipe ? (
        <>
          <Hint>{t("chooseHint", { curve: comparison.curve.reference })}</Hint>
          <InsertReport
            label={t("insert")}
            study={study}
            plan={(_, taken, language) => methodPlan(comparison, recipe, taken, language)}
          />
        </>
      ) : (
        fitted && <Notice intent="warning">{failure ?? t("cannotCopy")}</Notice>
      )}
    </Section>
  );
}

function MethodsView({ curves, ...form }: CurveForm<MethodsChoices>) {
  const t = useText(METHODS_TEXT);
  const study = useStudy(form.choices.curve, compareMethods, true);
  return (
    <>
      <Section title={t("title")}>
        <CurveField label={t("curve")} curves={curves} {...bind(form, "curve")} />
        {study.result && !study.isOutdated && <Findings comparison={study.result} />}
      </Section>
      <StudyStatus study={study} />
      <StudyResults study={study}>
        {(comparison) => (
          <>
            <Overlays comparison={comparison} {...form} />
            <Criteria criteria={comparison.criteria} />
            <SwapByMethod comparison={comparison} {...form} />
            <UseMethod comparison={comparison} study={study} {...form} />
          </>
        )}
      </StudyResults>
    </>
  );
}

export const methodsView: View = {
  id: "methods",
  title: METHODS_TEXT.tab,
  summary: METHODS_TEXT.purpose,
  Component: withCurve(METHODS_CHOICES, MethodsView),
};
