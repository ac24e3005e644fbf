import { useMemo } from "react";
import { say } from "../../../src/messages";
import { labelIn } from "../../../src/output/labels";
import { iso } from "../../../src/time/day";
import { ACT_365 } from "../../../src/time/dayCount";
import { DataTable, type DataColumn } from "../../components/data-table";
import { Disclosure, Hint, Section } from "../../components/layout";
import { LineChart, type Chart } from "../../components/line-chart";
import { ErrorBar, Notice } from "../../components/notice";
import { Figures, formatWhole, numberColumn } from "../../components/study/figures";
import { records, type Row, type Table } from "../../components/study/tables";
import { Waterfall } from "../../components/study/waterfall";
import { usePane, useText } from "../../context";
import { formatDay, formatMoney, formatNumber } from "../../format";
import { Ladder } from "../risk/results";
import { EXPOSURE_LINES, type CreditAdjustment } from "./credit";
import { BALANCE_LABELS, hasMarks, totalOf, waterfallSteps, type Close } from "./model";
import { CLOSE_TEXT } from "./text";

function useColumns() {
  const { language } = usePane();
  return {
    label: (name: string) => labelIn(language, name),
    text: (name: string): DataColumn<Row> => ({
      title: labelIn(language, name),
      text: (row) => String(row[name]) || "–",
    }),
    number: (name: string, format?: (value: number) => string) => numberColumn(labelIn(language, name), name, format),
  };
}

function Position(close: Close) {
  const t = useText(CLOSE_TEXT);
  const { language } = usePane();
  const { label, text, number } = useColumns();
  const { byTrade, byGroup, date, currency } = close;
  const figure = (name: string, title = label(name)) => [title, formatMoney(totalOf(byTrade, name))] as const;
  const group = String(byGroup[0][0]);
  const title = t("byGroup", { group: label(group).toLowerCase() });
  const { note } = records(byGroup)[0];
  return (
    <Section title={t("summary", { date: formatDay(date, language), currency })}>
      <Figures rows={[figure("npv"), figure("accrued", t("accrued")), figure("clean"), figure("dv01")]} />
      <Figures rows={BALANCE_LABELS.map((name) => figure(name))} />
      {String(note).includes(say("marksReversed")) ? (
        <Notice intent="warning">{note}</Notice>
      ) : (
        note && <Hint>{note}</Hint>
      )}
      <DataTable label={title} rows={records(byGroup)} columns={[text(group), number("npv"), number("accrued")]} />
      <Disclosure title={t("byTrade")}>
        <DataTable
          label={t("byTrade")}
          rows={records(byTrade)}
          columns={[text("id"), number("npv"), number("accrued")]}
        />
      </Disclosure>
    </Section>
  );
}

function Change({ attribution, opening }: Close) {
  const t = useText(CLOSE_TEXT);
  const { language } = usePane();
  const table = attribution?.value;
  const said = table && String(records(table)[0].note);
  return (
    <Section title={t("why")}>
      {opening ? <Hint>{t("since", { date: formatDay(opening.date, language) })}</Hint> : <Hint>{t("noPast")}</Hint>}
      <ErrorBar message={attribution?.error && t("noAttribution", { cause: attribution.error })} />
      {table && (
        <Waterfall
          steps={waterfallSteps(language).map((step) => ({ ...step, amount: step.sign * totalOf(table, step.part) }))}
        />
      )}
      {said && <Hint>{said}</Hint>}
    </Section>
  );
}

function FairValue({ adjusted, exposure, date }: CreditAdjustment & Pick<Close, "date">) {
  const t = useText(CLOSE_TEXT);
  const { label, text, number } = useColumns();
  const chart = useMemo((): Chart => {
    const rows = records(exposure);
    return {
      title: t("exposure"),
      xLabel: t("years"),
      x: rows.map((row) => ACT_365.fraction(date, Number(row.date))),
      series: EXPOSURE_LINES.map((name) => ({
        label: t(name),
        values: rows.map((row) => Number(row[name])),
        stroke: name === "pfe" ? "dashed" : "solid",
      })),
      formatX: (years) => formatNumber(years, 1),
      formatY: formatWhole,
    };
  }, [exposure, date, t]);
  return (
    <>
      <Figures
        rows={["cva", "dva", "fair value"].map((name) => [label(name), formatMoney(totalOf(adjusted, name))] as const)}
      />
      <DataTable
        label={t("adjustment")}
        rows={records(adjusted)}
        columns={[text("counterparty"), number("cva", formatWhole), number("dva", formatWhole)]}
      />
      <LineChart chart={chart} />
      <Hint>
        {[t("standardError", { error: formatWhole(totalOf(adjusted, "cva error")) }), records(adjusted)[0].note].join(
          " ",
        )}
      </Hint>
    </>
  );
}

function Credit({ credit, date }: Close) {
  const t = useText(CLOSE_TEXT);
  return (
    <Section title={t("adjustment")}>
      {credit?.value && <FairValue {...credit.value} date={date} />}
      <ErrorBar message={credit?.error && t("noAdjustment", { cause: credit.error })} />
    </Section>
  );
}

function Gaps({ byGroup, byTrade }: Close) {
  const t = useText(CLOSE_TEXT);
  const { text, number } = useColumns();
  const columnsOf = (table: Table) => [
    text(String(table[0][0])),
    number("gap"),
    number("gap bp", (gap) => formatNumber(gap, 1)),
  ];
  return (
    <Section title={t("bankGap")}>
      <DataTable label={t("bankGap")} rows={records(byGroup)} columns={columnsOf(byGroup)} />
      <Hint>{t("gapHint")}</Hint>
      <Disclosure title={t("byTrade")}>
        <DataTable label={`${t("bankGap")}: ${t("byTrade")}`} rows={records(byTrade)} columns={columnsOf(byTrade)} />
      </Disclosure>
    </Section>
  );
}

function Payments({ payments, currency: usual }: Close) {
  const t = useText(CLOSE_TEXT);
  const { label, text } = useColumns();
  const amount = ({ net, status, currency }: Row) =>
    `${status === "set" ? "" : "* "}${formatWhole(Number(net))}${currency === usual ? "" : ` ${currency}`}`;
  const columns: DataColumn<Row>[] = [
    { title: label("payment"), unbroken: true, text: (row) => iso(Number(row.payment)) },
    text("id"),
    { title: label("net"), numeric: true, text: amount },
  ];
  return (
    <Section title={t("payments")}>
      {payments.length > 1 && <DataTable label={t("payments")} rows={records(payments)} columns={columns} />}
      <Hint>{t(payments.length > 1 ? "paymentsHint" : "noPayments")}</Hint>
    </Section>
  );
}

export function CloseResults(close: Close) {
  const { ladder } = close;
  return (
    <>
      <Position {...close} />
      {close.credit && <Credit {...close} />}
      <Change {...close} />
      {hasMarks(close) && <Gaps {...close} />}
      <Payments {...close} />
      {ladder.value ? <Ladder ladder={ladder.value} /> : <ErrorBar message={ladder.error} />}
    </>
  );
}
