import { dayOf } from "../../../../src/time/day";
import type { DrawnSeries } from "../../../probes";
import { NUMBER_FORMATS } from "../../../sheets/plan";
import { offset } from "../../../sheets/address";
import { failed, passed, warning, type Check } from "../check";
import { agrees } from "../compare";
import { rangeOf } from "../layout";
import { describe, Scratch } from "../scratch";
import { daysAhead, placeYears, TODAY } from "./fixtures";

/** Each has more digits than its format shows. Any separator will do, as the user's region chooses it. */
const FIGURES = [
  { value: dayOf(2024, 9, 18), numberFormat: NUMBER_FORMATS.date, reads: /^2024\D09\D18$/ },
  { value: 0.07512549, numberFormat: NUMBER_FORMATS.rate, reads: /^7[.,]5125\s?%$/ },
  { value: 1234567.891, numberFormat: NUMBER_FORMATS.money, reads: /^1\D234\D567[.,]89$/ },
];
/** A host could take these for a date, a number and a formula. */
const TEXTS = ["1-2", "007", "=1+1"];

export const checkFormats: Check = async (trial) => {
  const { workbook, t } = trial;
  const scratch = await Scratch.create(trial);
  const figures = scratch.put(FIGURES.map(({ value }) => [value]));
  scratch.parts.push({
    formats: FIGURES.map(({ numberFormat }, row) => ({ range: offset(figures.at, row), numberFormat })),
  });
  scratch.put(TEXTS.map((text) => [text]));
  return scratch.inserted(async () => {
    const [difference] = await scratch.differences();
    if (difference?.placed === figures)
      return failed(`${t("rounded")} ${describe(difference, trial)}`, t("roundedFix"));
    if (difference)
      return failed(`${t("textChanged")} ${describe(difference, trial)}`, t("textChangedFix"), t("sendReport"));
    const texts = (await workbook.probes.readTexts(scratch.sheet, rangeOf(figures))).flat();
    const shown = texts.join("; ");
    const areLegible = FIGURES.every(({ reads }, row) => reads.test(texts[row].trim()));
    return areLegible ? passed(t("formatsShow", { shown })) : warning(t("formatsOdd", { shown }), t("formatsOddFix"));
  });
};

const SERIES = "Permuta";

export const checkChart: Check = async (trial) => {
  const { workbook, t } = trial;
  const scratch = await Scratch.create(trial);
  const from = scratch.value(TODAY);
  const dates = scratch.put(daysAhead(90, 180, 270));
  const years = await placeYears(scratch, dates, from);
  const series = [{ name: SERIES, x: rangeOf(dates), y: rangeOf(years) }];
  scratch.parts.push({ charts: [{ kind: "scatter", title: SERIES, over: "C3:J18", series }] });

  const isDrawn = ([only, ...others]: DrawnSeries[]) =>
    only?.name === SERIES && others.length === 0 && years.rows.every(([wanted], at) => agrees(only.values[at], wanted));
  return scratch.inserted(async () => {
    await scratch.differences();
    await scratch.change(from, daysAhead(9));
    await scratch.differences();
    const drawn = await scratch.settled(
      async () => (await workbook.probes.readCharts(scratch.sheet)).flat(),
      (found) => (isDrawn(found) ? "right" : "wrong"),
    );
    return isDrawn(drawn)
      ? passed(t("chartFollows"))
      : warning(t("chartDiffers", { count: drawn.length }), t("chartFix"));
  });
};
