import { curveCheck, curveCompare, curveForward, curveZero } from "../../../functions/curve";
import { longResult } from "../../../functions/support/longResult";
import { swapNpv, swapRate } from "../../../functions/swap";
import { buildInSlices } from "../../../src/curves/build";
import { readInterpolation } from "../../../src/input/curves/curveFormat";
import { readCurve } from "../../../src/input/curves/readCurve";
import { writeCurve } from "../../../src/output/writeCurve";
import { DAYS_PER_PERIOD } from "../../../src/time/term";
import { attempt } from "../../components/action";
import type { Chart, Series } from "../../components/line-chart";
import type { ChoiceFormat } from "../../components/study/choice-store";
import { amountEntry, rateEntry, termEntry } from "../../components/study/entries";
import type { Job, RangeInput } from "../../components/study/job";
import { column, records, type Row, type Table } from "../../components/study/tables";
import { formatNumber, formatRate } from "../../format";
import { translator, type Language, type Translate } from "../../text";
import { pillarsOf, settingOf } from "../curve/model";
import { rateCell } from "../data/columns";
import { namedDiscountCurve } from "./recipe";
import { METHODS_TEXT } from "./text";

const DEFAULTS = {
  curve: "",
  plotted: ["log-linear", "monotone-convex", "nelson-siegel"] as readonly string[],
  side: "pay",
  notional: "100,000,000",
  /** Blank for the par rate on the curve as it is. */
  rate: "",
  start: "spot",
  end: "8Y",
  method: "monotone-convex",
};

export type MethodsChoices = typeof DEFAULTS;
export const METHODS_CHOICES: ChoiceFormat<MethodsChoices> = { key: "permuta.methods", defaults: DEFAULTS };

export interface Comparison {
  readonly curve: RangeInput;
  /** The workbook's name for the curve that discounts it, if there is one. */
  readonly discountName?: string;
  readonly check: Table;
  readonly criteria: Table;
  /** The curve's table by each method that can build it. */
  readonly curves: ReadonlyMap<string, Table>;
}

export async function compareMethods(reference: string, job: Job, language: Language): Promise<Comparison> {
  const t = translator(METHODS_TEXT, language);
  const curve = await job.curves([reference]);
  const check = await job.step(t("checking"), (progress) => curveCheck(curve.cells, progress));
  const criteria = await job.step(t("comparing"), (progress) => curveCompare(curve.cells, undefined, progress));
  const { spec } = readCurve(curve.cells);
  const curves = new Map<string, Table>();
  for (const row of records(criteria).filter(({ reach }) => reach !== "")) {
    const interpolation = readInterpolation(row.method);
    const table = await job.step(t("comparing"), (progress) =>
      longResult(progress, undefined, function* () {
        return writeCurve(yield* buildInSlices({ ...spec, interpolation }));
      }),
    );
    curves.set(interpolation, table);
  }
  return { curve, discountName: await namedDiscountCurve(curve.cells, job), check, criteria, curves };
}

/** More would hide the lines, as a vendor's daily zero rates do. */
const MOST_QUOTES_PLOTTED = 60;

/** The zero and the forward chart. Each method keeps its colour in both. */
export function overlays(
  { curve, curves }: Comparison,
  plotted: readonly string[],
  t: Translate<keyof typeof METHODS_TEXT>,
): Chart[] {
  const [today, source] = [Number(settingOf(curve.cells, "date")), settingOf(curve.cells, "source")];
  const pillars = pillarsOf(curve.cells);
  const quoted = pillars.filter(({ quote }) => quote !== undefined);
  // Zero rates, points and spreads are quoted on other bases than the lines.
  const showsQuotes = (source === "swaps" || source === "government") && quoted.length <= MOST_QUOTES_PLOTTED;
  const quotes = new Map(showsQuotes ? quoted.map(({ date, quote }) => [date, quote]) : []);
  const last = pillars[pillars.length - 1].date;
  const grid = Array.from({ length: (last - today) / DAYS_PER_PERIOD }, (_, k) => today + (k + 1) * DAYS_PER_PERIOD);
  const dates = [...new Set([...grid, ...quotes.keys(), last])].sort((a, b) => a - b);
  const starts = dates.map((date) => Math.max(today, date - DAYS_PER_PERIOD));

  const methods = plotted.filter((method) => curves.has(method));
  const points: Series = {
    label: t("quotes"),
    stroke: "points",
    values: dates.map((date) => quotes.get(date) ?? null),
  };
  const chart = (title: string, rates: (table: Table) => number[][]): Chart => ({
    title,
    xLabel: t("years"),
    x: dates.map((date) => (date - today) / 365),
    series: [
      ...methods.map((label) => ({ label, values: rates(curves.get(label)!).flat() })),
      ...(showsQuotes ? [points] : []),
    ],
    formatX: (years) => t("inYears", { count: formatNumber(years, 1) }),
    formatY: (rate) => formatRate(rate, 2),
  });
  return [
    chart(t("zeros"), (table) => curveZero(table, column(dates), [["compounding=28D"]])),
    chart(t("forwards"), (table) => curveForward(table, column(starts), column(dates))),
  ];
}

type Deal = Pick<MethodsChoices, "side" | "notional" | "rate" | "start" | "end">;

/** A row for each method: `method`, `par` and `value`. */
export function swapByMethod({ curve, curves }: Comparison, deal: Deal, language: Language) {
  return attempt((): Row[] => {
    const [start, end] = [[[termEntry(deal.start, language)]], [[termEntry(deal.end, language)]]];
    const parOn = (table: Table): number => swapRate(table, start, end)[0][0];
    const rate = deal.rate.trim() ? rateEntry(deal.rate) : rateCell(parOn(curve.cells));
    return [...curves].map(([method, table]) => ({
      method,
      par: parOn(table),
      value: swapNpv(table, [[amountEntry(deal.notional)]], [[rate]], start, end, [[deal.side]]),
    }));
  });
}
