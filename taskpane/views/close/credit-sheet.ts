import { labelIn } from "../../../src/output/labels";
import type { Option } from "../../components/study/entries";
import { LOOKS } from "../../report/looks";
import type { Excerpt, ReportSheet } from "../../report/report-sheet";
import { call, expression, NUMBER_FORMATS } from "../../sheets/plan";
import type { Language } from "../../text";
import { EXPOSURE_LINES, type CreditAdjustment } from "./credit";
import type { CloseText } from "./text";

const { money } = LOOKS;
const FIGURES = { npv: money, cva: money, dva: money, "fair value": money, "cva error": money, "dva error": money };
const ADJUSTMENT_LOOKS = { ...FIGURES, counterparty: { width: 160 }, note: LOOKS.note };
const EXPOSURE_LOOKS = { date: LOOKS.date, epe: money, ene: money, pfe: money, error: money, note: LOOKS.note };

/** How the sheet's formulas refer to the book. */
interface References {
  readonly book: string;
  readonly curves: string;
  readonly fixings?: string;
  readonly schedules?: string;
  readonly options: readonly Option[];
}

/** Adds the adjustment to the results, with its tables and its chart. Gives the part that the page shows. */
export function addCredit(
  sheet: ReportSheet,
  { credit, volatilities, adjusted, exposure }: CreditAdjustment,
  { book, curves, fixings, schedules, options }: References,
  t: CloseText,
  language: Language,
): Excerpt {
  const rest = [fixings, sheet.optionsFor(options), schedules, volatilities?.reference];
  const band = sheet.bands.spill(
    t("adjustment"),
    call("BOOK.CVA", book, curves, credit.reference, ...rest),
    adjusted,
    ADJUSTMENT_LOOKS,
  );
  const profile = sheet.bands.spill(
    t("exposure"),
    call("BOOK.EXPOSURE", book, curves, ...rest, credit.reference),
    exposure,
    EXPOSURE_LOOKS,
  );
  for (const name of ["cva", "dva", "fair value"])
    sheet.results.field(labelIn(language, name), expression(band.sum(name)), NUMBER_FORMATS.money);
  sheet.chart({
    kind: "scatter",
    title: t("exposure"),
    series: EXPOSURE_LINES.map((name) => ({
      name: t(name),
      x: profile.column("date"),
      y: profile.column(name),
      stroke: name === "pfe" ? "dashed" : "solid",
    })),
    xAxis: { numberFormat: "yyyy-mm" },
    yAxis: { numberFormat: NUMBER_FORMATS.whole },
  });
  return {
    title: t("adjustment"),
    band,
    looks: ADJUSTMENT_LOOKS,
    columns: ["counterparty", ...Object.keys(FIGURES)],
    spareRows: 3,
    startsPage: true,
  };
}
