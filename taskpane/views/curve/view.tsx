import { useState } from "react";
import type { Kind } from "../../../src/files/reading";
import { ChoiceField } from "../../components/fields";
import { Hint, Section } from "../../components/layout";
import { useText } from "../../context";
import type { LoadedSource } from "../../reading/load";
import type { View } from "../../shell";
import { ReadingPreview } from "../data/preview";
import { SourceLoader } from "../data/source-loader";
import { useReading } from "../data/use-reading";
import { TREASURY_SAMPLE } from "../samples/treasury";
import { SampleButton } from "../samples/view";
import { BasisCurve } from "./basis-curve";
import { FundingCurve } from "./funding-curve";
import { QuotedCurve } from "./quoted-curve";
import { CURVE_TEXT } from "./text";

/** The ways to build a curve, and the kinds of table that each reads. */
const KINDS_READ = {
  quotes: ["quotes", "bonds"],
  zeros: ["zeros"],
  funding: ["quotes", "bonds"],
  basis: ["points", "basis"],
} as const satisfies Record<string, readonly Kind[]>;

type Method = keyof typeof KINDS_READ;

const METHODS = Object.keys(KINDS_READ) as Method[];

/** The method for what a source says that it holds. */
async function methodFor(source: LoadedSource): Promise<Method> {
  const kind = (await source.read()).questions.find(({ topic }) => topic === "kind")?.answer;
  return METHODS.find((method) => KINDS_READ[method].some((read) => read === kind)) ?? "quotes";
}

function CurveView() {
  const t = useText(CURVE_TEXT);
  // Until the user chooses a method, each file chooses its own.
  const [chosen, setChosen] = useState<Method>();
  const [suggested, setSuggested] = useState<Method>("quotes");
  const method = chosen ?? suggested;
  const table = useReading(KINDS_READ[method]);
  async function load(source: LoadedSource) {
    const own = await methodFor(source);
    // Zero rates must never pass for par quotes because of an earlier choice.
    if (own !== "quotes") setChosen(undefined);
    setSuggested(own);
    table.load(source);
  }
  return (
    <>
      <Section title={t("settings")}>
        <ChoiceField
          label={t("buildFrom")}
          value={method}
          onChange={(value) => setChosen(value as Method)}
          choices={METHODS.map((value) => ({ value, label: t(`${value}Method`) }))}
        />
        {method === "funding" ? (
          <Hint>{t("fundingHint")}</Hint>
        ) : (
          <>
            <SourceLoader hint={t(`${method}Hint`)} loaded={table.source} onLoad={load} onBusy={table.setLoading} />
            <ReadingPreview key={table.loads} table={table} label={t("quotesRead")} />
          </>
        )}
      </Section>
      {method === "funding" && <FundingCurve />}
      {method === "basis" && <BasisCurve table={table} />}
      {/* Always mounted, so that it keeps the date that the user typed. */}
      <QuotedCurve table={method === "quotes" || method === "zeros" ? table : { ...table, reading: undefined }} />
      {method === "quotes" && !table.source && (
        <Section title={t("firstTime")}>
          <Hint>{t("firstTimeHint")}</Hint>
          <SampleButton sample={TREASURY_SAMPLE} />
        </Section>
      )}
    </>
  );
}

export const curveView: View = {
  id: "curve",
  title: CURVE_TEXT.tab,
  summary: CURVE_TEXT.purpose,
  Component: CurveView,
};
