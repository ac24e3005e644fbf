import { DataTable } from "../../components/data-table";
import { Disclosure, Hint, Section } from "../../components/layout";
import { ErrorBar } from "../../components/notice";
import { ProposedTrades } from "../../components/proposal/proposed-trades";
import { BarChart, BEFORE_AND_AFTER } from "../../components/study/bar-chart";
import { Figures, labelColumn, numberColumn, scenarioColumn, shown } from "../../components/study/figures";
import { bucketLabels, named, records } from "../../components/study/tables";
import { usePane, useText } from "../../context";
import { formatMoney } from "../../format";
import type { Hedge } from "./model";
import { HEDGE_TEXT } from "./text";

export function HedgeResults({ proposed, summary, ladder, scenarios }: Hedge) {
  const t = useText(HEDGE_TEXT);
  const { language } = usePane();
  const figures = named(summary);
  const money = (label: string, name: string) => [label, shown(figures[name], formatMoney)] as const;
  const buckets = records(ladder);
  const labels = bucketLabels(buckets);
  return (
    <>
      <ProposedTrades table={proposed} verdict={String(figures.note)} isMet={figures.met === true} />
      <Section title={t("beforeAndAfter")}>
        <Figures
          rows={[
            money(t("dv01Before"), "dv01 before"),
            money(t("dv01After"), "dv01 after"),
            ...(figures.target === "variance"
              ? [money(t("deviationBefore"), "risk before"), money(t("deviationAfter"), "risk after")]
              : []),
            [t("grossNotional"), shown(figures["gross notional"])],
            ...(figures.cost ? [money(t("tradingCost"), "cost")] : []),
          ]}
        />
        <BarChart
          title={t("ladder")}
          labels={labels}
          series={BEFORE_AND_AFTER.map(({ name, color }) => ({
            label: t(name),
            color,
            values: buckets.map((row) => Number(row[name])),
          }))}
        />
        <Hint>{t("dv01Hint")}</Hint>
        <DataTable
          label={t("ladder")}
          rows={buckets.map((row, at) => ({ ...row, term: labels[at] }))}
          columns={[
            labelColumn(t("term"), "term"),
            numberColumn(t("before"), "before"),
            numberColumn(t("hedge"), "hedge"),
            numberColumn(t("after"), "after"),
          ]}
        />
        <Disclosure title={t("scenarios")}>
          <ErrorBar message={scenarios.error} />
          {scenarios.value && (
            <DataTable
              label={t("scenarios")}
              rows={records(scenarios.value)}
              columns={[scenarioColumn(language), numberColumn(t("before"), "item"), numberColumn(t("after"), "net")]}
            />
          )}
          <Hint>{t("scenariosHint")}</Hint>
        </Disclosure>
      </Section>
    </>
  );
}
