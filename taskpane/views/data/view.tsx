import { KINDS, type Kind, type Reading } from "../../../src/files/reading";
import { ActionButton } from "../../components/action";
import { Hint, Section } from "../../components/layout";
import { ErrorBar } from "../../components/notice";
import { usePane, useText } from "../../context";
import type { View } from "../../shell";
import { adoptTable, type TableChoice } from "../../workspace/choices";
import { CURVE_KINDS } from "./columns";
import { useNewName } from "./name-field";
import { ReadingPreview } from "./preview";
import { dataPlan, defaultNameOf } from "./sheet";
import { SourceLoader } from "./source-loader";
import { DATA_TEXT } from "./text";
import { useReading } from "./use-reading";

const CHOICE_OF_KIND: Partial<Record<Kind, TableChoice>> = {
  trades: "trades",
  fixings: "fixings",
  schedule: "schedules",
  history: "history",
};

function Insertion({ reading, source }: { reading: Reading; source: string }) {
  const t = useText(DATA_TEXT);
  const { workbook, language } = usePane();
  const { field, problem, freeNames } = useNewName(defaultNameOf(reading, language));
  async function insert() {
    const names = await freeNames(workbook);
    await workbook.insertSheet(dataPlan({ reading, source, ...names }, language));
    const choice = CHOICE_OF_KIND[reading.kind];
    const isAdopted = choice && (await adoptTable(workbook, choice, names.name));
    return [t("inserted", names), ...(isAdopted ? [t("adopted")] : [])].join(" ");
  }
  return (
    <Section title={t("sheet")}>
      {field}
      <ErrorBar message={problem} />
      <ActionButton appearance="primary" label={t("insert")} disabled={!!problem} work={insert} />
      {reading.kind === "series" && reading.columns.length > 2 && <Hint>{t("seriesHint")}</Hint>}
      {CURVE_KINDS.includes(reading.kind) && <Hint>{t("curveHint")}</Hint>}
    </Section>
  );
}

function DataView() {
  const t = useText(DATA_TEXT);
  const table = useReading(KINDS);
  return (
    <>
      <Section title={t("load")}>
        <SourceLoader hint={t("loadHint")} loaded={table.source} onLoad={table.load} onBusy={table.setLoading} />
        {!table.source && <Hint>{t("formatsHint")}</Hint>}
        <ReadingPreview key={table.loads} table={table} label={t("rowsRead")} />
      </Section>
      {table.reading && <Insertion key={table.loads} reading={table.reading} source={table.source!.name} />}
    </>
  );
}

export const dataView: View = { id: "data", title: DATA_TEXT.tab, summary: DATA_TEXT.purpose, Component: DataView };
