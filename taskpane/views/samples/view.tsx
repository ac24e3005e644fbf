import { ActionButton } from "../../components/action";
import { Hint, Section } from "../../components/layout";
import { usePane, useText } from "../../context";
import type { View } from "../../shell";
import { inLanguage } from "../../text";
import { SAMPLE_BOOK } from "./book";
import { FTIIE_SAMPLE } from "./ftiie";
import { BONOS_SAMPLE, FRA_SAMPLE } from "./hedges";
import { PENSION_SAMPLE } from "./pension";
import { insertSampleSheet, type Sample } from "./samples";
import { SAMPLES_TEXT } from "./text";
import { TIIE_2012 } from "./tiie-2012";
import { TREASURY_SAMPLE } from "./treasury";

const SAMPLES: readonly Sample[] = [
  TREASURY_SAMPLE,
  TIIE_2012,
  FTIIE_SAMPLE,
  SAMPLE_BOOK,
  BONOS_SAMPLE,
  FRA_SAMPLE,
  PENSION_SAMPLE,
];

export function SampleButton({ sample }: { sample: Sample }) {
  const t = useText(SAMPLES_TEXT);
  const { workbook, language } = usePane();
  async function insert() {
    const sheet = await insertSampleSheet(sample, workbook, language);
    return sample.view ? t("insertedFor", { sheet, tab: inLanguage(sample.view, language) }) : t("inserted", { sheet });
  }
  return <ActionButton appearance="primary" label={t("insert")} work={insert} />;
}

function SamplesView() {
  const { language } = usePane();
  return SAMPLES.map((sample) => (
    <Section key={sample.title[0]} title={inLanguage(sample.title, language)}>
      <Hint>{inLanguage(sample.summary, language)}</Hint>
      <SampleButton sample={sample} />
    </Section>
  ));
}

export const samplesView: View = {
  id: "samples",
  title: SAMPLES_TEXT.tab,
  summary: SAMPLES_TEXT.purpose,
  Component: SamplesView,
};
