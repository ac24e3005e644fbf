import { useMemo, useState } from "react";
import { INTERPOLATIONS } from "../../../src/curves/interpolations";
import { dateInName, marketInName } from "../../../src/files/kinds/curveFacts";
import { REAL_GOVERNMENT } from "../../../src/input/curves/quoted";
import { MARKETS } from "../../../src/market/conventions";
import type { Day } from "../../../src/time/day";
import { DAY_COUNTS } from "../../../src/time/dayCount";
import { ChoiceField, DateField, today } from "../../components/fields";
import { FieldGrid } from "../../components/layout";
import { usePane, useText } from "../../context";
import { remarksOn } from "../data/summary";
import type { LoadedTable } from "../data/use-reading";
import type { Recipe } from "./model";
import { CurveResult } from "./result";
import { CURVE_TEXT } from "./text";
import { useSuggested } from "./use-suggested";
import { useCurveChoice } from "./workbook-curves";

const COMPOUNDINGS = ["simple", "continuous", "28D", "182D", "semiannual", "annual"];
const ZERO_INTERPOLATIONS = INTERPOLATIONS.filter((name) => !name.endsWith("-par"));

/** A curve from par quotes, government paper or zero rates. */
export function QuotedCurve({ table: { reading, source, loads } }: { table: LoadedTable }) {
  const t = useText(CURVE_TEXT);
  const { language } = usePane();
  const [date, setDate, dateKey] = useSuggested<Day | undefined>(
    reading && (reading.date ?? dateInName(source!.name)),
    loads,
    today,
  );
  const [chosenMarket, setMarket] = useSuggested<string>(
    reading && (reading.market ?? marketInName(source!.name)),
    loads,
    () => Object.keys(MARKETS)[0],
  );
  const [chosenInterpolation, setInterpolation] = useState<string>(INTERPOLATIONS[0]);
  const [compounding, setCompounding] = useState(COMPOUNDINGS[0]);
  const [dayCount, setDayCount] = useState<string>("ACT/360");
  const discount = useCurveChoice(t("discountOn"), t("itself"));

  const isZeros = reading?.kind === "zeros";
  const markets =
    reading?.kind !== "bonds"
      ? Object.keys(MARKETS)
      : reading.currency === "UDI"
        ? [REAL_GOVERNMENT]
        : ["MXGOV", REAL_GOVERNMENT];
  const interpolations: readonly string[] = isZeros ? ZERO_INTERPOLATIONS : INTERPOLATIONS;
  const market = markets.includes(chosenMarket) ? chosenMarket : markets[0];
  const interpolation = interpolations.includes(chosenInterpolation) ? chosenInterpolation : interpolations[0];
  const takesDiscount = !isZeros && (market === "TIIE28" || market === "UDITIIE") && discount.hasChoices;
  const isWaiting = takesDiscount && (discount.isLoading || !!discount.error);
  const discountCurve = takesDiscount ? discount.curve : undefined;

  const recipe = useMemo((): Recipe | undefined => {
    if (!reading || date === undefined || isWaiting) return undefined;
    const quoted = { date, market, interpolation, quotes: reading.rows, columns: reading.columns };
    return isZeros ? { ...quoted, method: "zeros", compounding, dayCount } : { ...quoted, discount: discountCurve };
  }, [reading, date, market, interpolation, isZeros, compounding, dayCount, discountCurve, isWaiting]);

  if (!reading) return null;
  return (
    <CurveResult
      recipe={recipe}
      missing={date === undefined ? t("dateNeeded") : undefined}
      error={takesDiscount ? discount.error : undefined}
      subject={market}
      source={source!.name}
      remarks={remarksOn(reading, language)}
    >
      <FieldGrid>
        <DateField key={dateKey} label={t("date")} value={date} onChange={setDate} />
        <ChoiceField label={t("market")} value={market} onChange={setMarket} choices={markets} />
        {isZeros && (
          <>
            <ChoiceField
              label={t("compounding")}
              value={compounding}
              onChange={setCompounding}
              choices={COMPOUNDINGS}
            />
            <ChoiceField
              label={t("dayCount")}
              value={dayCount}
              onChange={setDayCount}
              choices={DAY_COUNTS.map(({ name }) => name)}
            />
          </>
        )}
        <ChoiceField
          label={t("interpolation")}
          value={interpolation}
          onChange={setInterpolation}
          choices={interpolations}
        />
        {takesDiscount && discount.field}
      </FieldGrid>
    </CurveResult>
  );
}
