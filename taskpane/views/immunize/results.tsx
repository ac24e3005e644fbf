import { useMemo } from "react";
import { DataTable } from "../../components/data-table";
import { Hint, Section } from "../../components/layout";
import { LineChart, type Chart } from "../../components/line-chart";
import { ProposedTrades } from "../../components/proposal/proposed-trades";
import { Figures, numberColumn, scenarioColumn, shown } from "../../components/study/figures";
import { formatCompact } from "../../components/study/scale";
import { named, records, type Table } from "../../components/study/tables";
import { usePane, useText } from "../../context";
import { formatNumber, formatRate } from "../../format";
import type { Translate } from "../../text";
import type { Immunization } from "./model";
import { IMMUNIZE_TEXT } from "./text";

const asShare = (share: number) => formatRate(share, 1);
const asMoment = (moment: number) => formatNumber(moment, 2);

const MEASURES = {
  "funding ratio": asShare,
  "hedge ratio": asShare,
  "asset duration": asMoment,
  "liability duration": asMoment,
  "asset convexity": asMoment,
  "liability convexity": asMoment,
};
const CONDITIONS = ["redington value", "redington duration", "redington convexity"] as const;

function surplusChart(surplus: Table, t: Translate<keyof typeof IMMUNIZE_TEXT>): Chart {
  const rows = records(surplus).filter(({ scenario }) => String(scenario).startsWith("parallel"));
  const valuesOf = (name: string) => rows.map((row) => Number(row[name]));
  return {
    title: t("surplusTitle"),
    xLabel: t("shift"),
    x: rows.map(({ scenario }) => parseFloat(String(scenario).split(" ")[1]) / 100),
    series: [
      { label: t("after"), values: valuesOf("surplus after") },
      { label: t("before"), stroke: "dashed", values: valuesOf("surplus before") },
    ],
    formatX: (move) => `${move}%`,
    formatY: formatCompact,
  };
}

function Measures({ title, report, names }: { title: string; report: Table; names: readonly Measure[] }) {
  const t = useText(IMMUNIZE_TEXT);
  const text = (name: Measure, column: number) => {
    const value = report.find(([label]) => label === name)![column];
    return typeof value === "boolean" ? t(value ? "yes" : "no") : shown(value, MEASURES[name as keyof typeof MEASURES]);
  };
  return (
    <DataTable
      label={title}
      rows={names}
      columns={[
        { title, text: (name) => t(name) },
        { title: t("before"), numeric: true, text: (name) => text(name, 1) },
        { title: t("after"), numeric: true, text: (name) => text(name, 2) },
      ]}
    />
  );
}

type Measure = keyof typeof MEASURES | (typeof CONDITIONS)[number];

export function ImmunizationResults({ proposed, report, surplus }: Immunization) {
  const t = useText(IMMUNIZE_TEXT);
  const { language } = usePane();
  const chart = useMemo(() => surplusChart(surplus, t), [surplus, t]);
  const today = named(report);
  const [{ met, note }] = records(proposed);
  return (
    <>
      <ProposedTrades table={proposed} verdict={String(note)} isMet={met === true} />
      <Section title={t("beforeAndAfter")}>
        <Figures rows={(["assets", "liability", "surplus"] as const).map((name) => [t(name), shown(today[name])])} />
        <Measures title={t("measure")} report={report} names={Object.keys(MEASURES) as Measure[]} />
        <Measures title={t("redington")} report={report} names={CONDITIONS} />
        <Hint>{t("redingtonHint")}</Hint>
      </Section>
      <Section title={t("surplusTitle")}>
        <LineChart chart={chart} />
        <DataTable
          label={t("surplusTitle")}
          rows={records(surplus)}
          columns={[
            scenarioColumn(language),
            numberColumn(t("before"), "surplus before"),
            numberColumn(t("after"), "surplus after"),
          ]}
        />
        {today.note && <Hint>{today.note}</Hint>}
      </Section>
    </>
  );
}
