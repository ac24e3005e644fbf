import { useMemo } from "react";
import { dayLabel } from "../../../src/risk/history";
import { iso } from "../../../src/time/day";
import { DataTable } from "../../components/data-table";
import { Disclosure, Hint, Section } from "../../components/layout";
import { ErrorBar, Notice } from "../../components/notice";
import { BarChart } from "../../components/study/bar-chart";
import { Figures, formatWhole, labelColumn, numberColumn, scenarioColumn, shown } from "../../components/study/figures";
import { formatCompact, roundTicks } from "../../components/study/scale";
import { bucketLabels, named, records } from "../../components/study/tables";
import { usePane, useText } from "../../context";
import { formatMoney } from "../../format";
import { histogramAround, LOSS_COLOR } from "./histogram";
import type { BookRisk, Measured, Tail } from "./model";
import { RISK_TEXT } from "./text";

export function BadTrades({ bad, count }: Pick<Measured, "bad" | "count">) {
  const t = useText(RISK_TEXT);
  return (
    <>
      <ErrorBar message={t("badTradesNotice", { bad: formatWhole(bad.length), count: formatWhole(count) })} />
      <DataTable
        label={t("badTrades")}
        rows={bad}
        columns={[labelColumn(t("trade"), "id"), { title: t("cause"), text: ({ note }) => String(note) }]}
      />
    </>
  );
}

export function Totals({ total }: BookRisk) {
  const t = useText(RISK_TEXT);
  const { npv, dv01, trades, date, currency } = named(total);
  return (
    <Section title={t("totals", { date: iso(Number(date)) })}>
      <Figures
        rows={[
          [t("valueIn", { currency: String(currency) }), shown(npv, formatMoney)],
          [t("dv01In", { currency: String(currency) }), shown(dv01, formatMoney)],
          [t("trades"), shown(trades)],
        ]}
      />
    </Section>
  );
}

export function Ladder({ ladder }: Pick<BookRisk, "ladder">) {
  const t = useText(RISK_TEXT);
  const rows = records(ladder);
  const values = rows.map(({ dv01 }) => Number(dv01));
  return (
    <Section title={t("ladder")}>
      <BarChart title={t("ladder")} labels={bucketLabels(rows)} series={[{ label: t("dv01"), values }]} />
      <Hint>{t("dv01Hint")}</Hint>
      <Disclosure title={t("asTable")}>
        <DataTable
          label={t("ladder")}
          rows={rows}
          columns={[
            labelColumn(t("curve"), "curve"),
            labelColumn(t("term"), "term"),
            numberColumn(t("dv01"), "dv01", formatMoney),
          ]}
        />
      </Disclosure>
    </Section>
  );
}

function PnlHistogram({ results, loss }: { results: readonly number[]; loss: number }) {
  const t = useText(RISK_TEXT);
  const { from, width, counts, firstWithin } = useMemo(() => histogramAround(results, loss), [results, loss]);
  const edge = (bin: number) => from + bin * width;
  const ticks = roundTicks(from, edge(counts.length))
    .map((amount) => ({ at: (amount - from) / width, label: formatCompact(amount) }))
    .filter(({ at }) => at >= 0 && at <= counts.length);
  return (
    <BarChart
      title={t("histogram")}
      labels={counts.map((_, bin) => t("between", { from: formatWhole(edge(bin)), to: formatWhole(edge(bin + 1)) }))}
      series={[
        { label: t("beyond"), color: LOSS_COLOR, values: counts.map((count, bin) => (bin < firstWithin ? count : 0)) },
        { label: t("within"), color: 0, values: counts.map((count, bin) => (bin < firstWithin ? 0 : count)) },
      ]}
      overlaid
      ticks={ticks}
      marker={{ at: firstWithin, label: t("oneDayVar", { amount: formatWhole(loss) }) }}
    />
  );
}

export function ValueAtRisk({ summary, pnl, contributions }: Tail) {
  const t = useText(RISK_TEXT);
  const figures = named(summary);
  const days = Number(figures.horizon);
  const confidence = `${Number((100 * Number(figures.confidence)).toFixed(6))}%`;
  const results = useMemo(() => records(pnl).map((row) => Number(row.pnl)), [pnl]);
  const shares = useMemo(() => records(contributions).sort((a, b) => Number(b.var) - Number(a.var)), [contributions]);
  return (
    <Section title={t("valueAtRisk")}>
      <Figures
        rows={[
          [t("varAt", { confidence, days }), shown(figures.var, formatMoney)],
          [t("shortfall"), shown(figures.es, formatMoney)],
          [t("scenarios"), shown(figures.scenarios)],
          ...(figures["var date"] ? [[t("varDate"), shown(figures["var date"], dayLabel)] as const] : []),
        ]}
      />
      {figures.note && <Notice intent="warning">{figures.note}</Notice>}
      <PnlHistogram results={results} loss={Number(figures.var) / Math.sqrt(days)} />
      <Hint>{days === 1 ? `${t("histogram")}.` : t("scaledHint", { days })}</Hint>
      <Disclosure title={t("contributions")}>
        <DataTable
          label={t("contributions")}
          rows={shares}
          columns={[labelColumn(t("trade"), "id"), numberColumn(t("var"), "var")]}
        />
      </Disclosure>
    </Section>
  );
}

export function Stress({ stress }: BookRisk) {
  const t = useText(RISK_TEXT);
  const { language } = usePane();
  return (
    <Section title={t("stress")}>
      <ErrorBar message={stress.error} />
      {stress.value && (
        <DataTable
          label={t("stress")}
          rows={records(stress.value)}
          columns={[scenarioColumn(language), numberColumn(t("gain"), "pnl")]}
        />
      )}
    </Section>
  );
}
