import { Field, Input } from "@fluentui/react-components";
import { useMemo, useState } from "react";
import { INTERPOLATIONS } from "../../../src/curves/interpolations";
import type { Kind, Reading } from "../../../src/files/reading";
import { parseNumber } from "../../../src/input/numbers";
import { ChoiceField } from "../../components/fields";
import { FieldGrid, Hint, Section } from "../../components/layout";
import { usePane, useText } from "../../context";
import { ReadingPreview } from "../data/preview";
import { SourceLoader } from "../data/source-loader";
import { remarksOn } from "../data/summary";
import { useReading, type LoadedTable } from "../data/use-reading";
import { FUNDING_NAME } from "./funding-curve";
import type { QuoteRow, Recipe } from "./model";
import { CurveResult } from "./result";
import { CURVE_TEXT } from "./text";
import { useSuggested } from "./use-suggested";
import { useCurveChoice } from "./workbook-curves";

const SPREAD_KINDS: readonly Kind[] = ["basis"];
const FOREIGN_NAME = /sofr/i;

/** Each term with its figure under `name`, where it has one. */
function pairsIn(reading: Reading | undefined, name: string): QuoteRow[] {
  const at = reading?.columns.findIndex((column) => column.name === name) ?? -1;
  return at < 0 ? [] : reading!.rows.filter((row) => row[at] !== "").map((row) => [row[0], row[at]]);
}

/** A peso discount curve from FX points and basis swaps, which may come in one table or in two. */
export function BasisCurve({ table: { reading, source, loads } }: { table: LoadedTable }) {
  const t = useText(CURVE_TEXT);
  const { language } = usePane();
  const more = useReading(SPREAD_KINDS);
  const home = useCurveChoice(t("homeCurve"), t("chooseCurve"), FUNDING_NAME);
  const foreign = useCurveChoice(t("foreignCurve"), t("chooseCurve"), FOREIGN_NAME);
  const [typedSpot, setSpot] = useSuggested(reading?.spot?.toString(), loads, () => "");
  const [spreadLeg, setSpreadLeg] = useState("home");
  const spot = parseNumber(typedSpot);
  const hasSpreads = pairsIn(reading, "spread").length > 0;
  const second = hasSpreads || !(more.source || more.isReading) ? undefined : more;
  const [secondReading, isWaiting] = [second?.reading, !!second && !second.reading];

  const recipe = useMemo((): Recipe | undefined => {
    if (!reading || !home.curve || !foreign.curve || spot === undefined || isWaiting) return undefined;
    const outrights = pairsIn(reading, "outright");
    const points = [...pairsIn(reading, "points"), ...outrights];
    const spreads = pairsIn(secondReading ?? reading, "spread");
    return {
      method: "basis",
      home: home.curve,
      foreign: foreign.curve,
      spot,
      points,
      areOutrights: outrights.length > 0,
      spreads,
      spreadLeg,
      interpolation: INTERPOLATIONS[0],
    };
  }, [reading, secondReading, isWaiting, home.curve, foreign.curve, spot, spreadLeg]);

  if (!reading) return null;
  const lacksCurve = [home, foreign].some(({ curve, isLoading }) => !curve && !isLoading);
  const legs = (["home", "foreign"] as const).map((value) => ({ value, label: t(`${value}Leg`) }));
  return (
    <>
      {!hasSpreads && (
        <Section title={t("basisSwaps")}>
          <SourceLoader hint={t("spreadsHint")} loaded={more.source} onLoad={more.load} onBusy={more.setLoading} />
          <ReadingPreview key={more.loads} table={more} label={t("spreadsRead")} />
        </Section>
      )}
      <CurveResult
        recipe={recipe}
        missing={lacksCurve ? t("parentsNeeded") : spot === undefined ? t("spotNeeded") : undefined}
        error={home.error ?? foreign.error}
        subject={t("basisName")}
        source={[source!.name, second?.source?.name].filter(Boolean).join(", ")}
        remarks={[reading, secondReading].flatMap((each) =>
          each ? remarksOn({ ...each, spot: undefined }, language) : [],
        )}
      >
        <FieldGrid>
          {home.field}
          {foreign.field}
          <Field label={t("spot")}>
            <Input inputMode="decimal" value={typedSpot} onChange={(_, { value }) => setSpot(value)} />
          </Field>
          <ChoiceField label={t("spreadLeg")} value={spreadLeg} onChange={setSpreadLeg} choices={legs} />
        </FieldGrid>
        <Hint>{t("spreadLegHint")}</Hint>
      </CurveResult>
    </>
  );
}
