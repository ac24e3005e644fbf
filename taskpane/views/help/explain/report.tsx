import { Body1 } from "@fluentui/react-components";
import { DataTable } from "../../../components/data-table";
import { Disclosure, Hint, Section } from "../../../components/layout";
import { Notice } from "../../../components/notice";
import { usePane, useText } from "../../../context";
import { formatNumber } from "../../../format";
import { withSheet } from "../../../sheets/reference";
import { inLanguage } from "../../../text";
import type { Catalogue, Rows } from "../catalogue";
import { cellText, kindsOf } from "../figures";
import { Code, ResultTable, Terms } from "../parts";
import type { CallExplanation, Explanation } from "./explain";
import type { Flows } from "./flows";
import { EXPLAIN_TEXT } from "./text";

const LEG_WORDS: Record<string, keyof typeof EXPLAIN_TEXT> = {
  fixed: "fixed",
  floating: "floating",
  other: "other",
  fee: "fee",
  home: "home",
  foreign: "foreignLeg",
  notional: "notional",
};

function FlowTables({ flows: { rows, column, total, accrued, note }, agrees }: { flows: Flows; agrees?: boolean }) {
  const t = useText(EXPLAIN_TEXT);
  const money = (amount: unknown) => formatNumber(Number(amount), accrued === undefined ? 2 : 6);
  const under = (label: string, row: Rows[number]) => row[rows[0].indexOf(label)];
  const legName = (leg: string) => leg.replace(/\w+/g, (word) => (word in LEG_WORDS ? t(LEG_WORDS[word]) : word));
  const origin = (row: Rows[number]) => (isMixed ? under("currency", row) : legName(String(under("leg", row) ?? "")));
  const isMixed = new Set(rows.map((row) => under("currency", row))).size > 2;
  const columns = [
    {
      title: t("payment"),
      text: (row: Rows[number]) => [cellText(under("payment", row), "date"), origin(row)].filter(Boolean).join(" "),
    },
    { title: t("amount"), text: (row: Rows[number]) => money(under("amount", row)), numeric: true },
    { title: t("value"), text: (row: Rows[number]) => money(under(column, row)), numeric: true },
  ];
  const sentences = [
    t("total", { total: money(total) }),
    accrued !== undefined && t("clean", { accrued: money(accrued), clean: money(total - accrued) }),
    agrees && t("agrees"),
  ];
  return (
    <>
      <Body1 role="status">{sentences.filter(Boolean).join(" ")}</Body1>
      {note && <Hint>{t(note)}</Hint>}
      <DataTable label={t("flows")} columns={columns} rows={rows.slice(1)} />
      <Disclosure title={t("allColumns")}>
        <ResultTable label={t("allColumns")} rows={rows} />
      </Disclosure>
    </>
  );
}

function CallReport({ name, call, flows, agrees, warning, catalogue }: CallExplanation & { catalogue: Catalogue }) {
  const t = useText(EXPLAIN_TEXT);
  const { language } = usePane();
  const { description, parameters } = catalogue.find(name)!;
  const terms = parameters.flatMap(({ name: argument, description: meaning }): [string, string][] => {
    if (!call) return [[argument, inLanguage(meaning, language)]];
    const [rows, text] = [call.args[argument], call.texts[argument]];
    if (!rows) return [];
    const [first] = rows.flat();
    const isOne = rows.length === 1 && rows[0].length === 1;
    const kind = kindsOf([[argument === "settlement" ? "date" : argument, first]])[0][1];
    const content = isOne ? cellText(first, kind) : t("size", { rows: rows.length, columns: rows[0]?.length ?? 0 });
    return [[argument, text.replaceAll('"', "") === content ? content : `${text} → ${content}`]];
  });
  return (
    <>
      <Hint>{`${name}: ${inLanguage(description, language)}`}</Hint>
      {warning && <Notice intent="warning">{warning}</Notice>}
      {flows && <FlowTables flows={flows} agrees={agrees} />}
      <Disclosure title={t("arguments")} open={Boolean(call) && !flows}>
        <Terms terms={terms} />
      </Disclosure>
    </>
  );
}

export function Report({
  explanation: { cell, diagnosis, calls, isIndirect },
  catalogue,
}: {
  explanation: Explanation;
  catalogue: Catalogue;
}) {
  const t = useText(EXPLAIN_TEXT);
  const remark = cell.formula ? "foreign" : cell.value === "" ? "empty" : "typed";
  return (
    <Section title={withSheet(cell.sheet, cell.address)}>
      {cell.formula && <Code>{cell.formula}</Code>}
      {diagnosis && <Notice intent="error">{`${String(cell.value)} ${diagnosis.cause}`}</Notice>}
      {diagnosis?.advice && <Body1>{diagnosis.advice}</Body1>}
      {!diagnosis && calls.length === 0 && <Body1 role="status">{t(remark)}</Body1>}
      {isIndirect && calls.length > 0 && <Body1 role="status">{t("indirect")}</Body1>}
      {calls.map((call, index) => (
        <CallReport key={index} {...call} catalogue={catalogue} />
      ))}
    </Section>
  );
}
