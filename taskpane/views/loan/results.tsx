import { parseScaledRate } from "../../../src/input/numbers";
import { labelIn } from "../../../src/output/labels";
import { DataTable, type DataColumn } from "../../components/data-table";
import { Hint, Section } from "../../components/layout";
import { Notice } from "../../components/notice";
import { Figures, formatWhole, numberColumn, shown } from "../../components/study/figures";
import { named, records, type Row } from "../../components/study/tables";
import { usePane, useText } from "../../context";
import { formatDay, formatNumber, formatRate } from "../../format";
import type { CellValue } from "../../workbook";
import type { ComparedLoan } from "./model";
import { LOAN_TEXT } from "./text";

const twoPlaces = (rate: number) => formatRate(rate, 2);
const inMillions = (amount: number) => formatNumber(amount / 1e6, 1);

export function LoanResults({ comparison, paths, swap }: ComparedLoan) {
  const t = useText(LOAN_TEXT);
  const { language } = usePane();
  const label = (name: CellValue) => labelIn(language, String(name));
  const outcomes = records(comparison);
  const [{ side, notional, rate, start, end }] = records(swap);
  const proposal = t(side === "pay" ? "payFixed" : "receiveFixed", {
    rate: shown(typeof rate === "number" ? rate : parseScaledRate(String(rate)), formatRate),
    notional: formatWhole(Number(String(notional).split("|")[0])),
    start: formatDay(Number(start), language),
    end: formatDay(Number(end), language),
    allIn: shown(outcomes[1]["all-in rate"], formatRate),
  });
  const strikesOf = (row: Row) =>
    (["cap", "floor"] as const)
      .flatMap((name) => (row[name] === "" ? [] : [`${t(`${name}Word`)} ${shown(row[name], formatRate)}`]))
      .join(", ");
  const wordColumn = (name: string): DataColumn<Row> => ({ title: label(name), text: (row) => label(row[name]) });
  return (
    <>
      <Section title={t("comparison")}>
        <Notice intent="success">{proposal}</Notice>
        {outcomes[0].note && <Notice intent="warning">{outcomes[0].note}</Notice>}
        <DataTable
          label={t("comparison")}
          rows={outcomes}
          columns={[
            wordColumn("hedge"),
            ...["all-in rate", "worst rate"].map((name) => numberColumn(label(name), name, twoPlaces)),
          ]}
        />
        {outcomes.slice(2).map((row) => (
          <Hint key={String(row.hedge)}>
            {t("capLine", { hedge: label(row.hedge), strikes: strikesOf(row), premium: shown(row.premium) })}
          </Hint>
        ))}
        <Hint>{t("ratesHint")}</Hint>
      </Section>
      <Section title={t("paths")}>
        <DataTable
          label={t("paths")}
          rows={records(paths)}
          columns={[
            { ...wordColumn("path"), title: t("rates") },
            ...paths[0]
              .slice(1)
              .map((name) => numberColumn(name === "unhedged" ? t("none") : label(name), String(name), inMillions)),
          ]}
        />
        <Hint>{t("millions")}</Hint>
      </Section>
    </>
  );
}

export function Effectiveness({ effectiveness, designated }: ComparedLoan) {
  const t = useText(LOAN_TEXT);
  const { language } = usePane();
  const figures = named(effectiveness);
  const row = (name: string, format: (value: number) => string) =>
    [labelIn(language, name), shown(figures[name], format)] as const;
  const verdict = (name: string) => [labelIn(language, name), labelIn(language, String(figures[name]))] as const;
  return (
    <>
      <Figures
        rows={[
          [t("hypotheticalRate"), shown(records(designated.item)[0].rate, formatRate)],
          row("offset", (share) => formatRate(share, 1)),
          row("r2", (r2) => formatNumber(r2, 4)),
          verdict("offset pass"),
          verdict("regression pass"),
        ]}
      />
      <Hint>{t("accountingHint")}</Hint>
    </>
  );
}
