import { curveGrid } from "../../../functions/curve";
import type { Taken } from "../../components/study/insert-report";
import { Band } from "../../report/bands";
import { LOOKS } from "../../report/looks";
import { ReportSheet } from "../../report/report-sheet";
import { freeDefinedName } from "../../sheets/names";
import { call, expression, NUMBER_FORMATS, quoted } from "../../sheets/plan";
import { translator, type Language } from "../../text";
import type { SheetPlan } from "../../workbook";
import type { Comparison } from "./model";
import { quoteHeader, type Recipe } from "./recipe";
import { METHODS_TEXT } from "./text";

const GRID_BASIS = "compounding=28D";
const GRID_LOOKS = {
  term: LOOKS.label,
  date: LOOKS.date,
  days: LOOKS.count,
  "discount factor": LOOKS.factor,
  zero: LOOKS.rate,
  forward: LOOKS.rate,
};
const RATE = { ...LOOKS.rate, width: 108 };
const CRITERIA_LOOKS = {
  method: { width: 120 },
  "repricing error": RATE,
  "lowest forward": RATE,
  "largest jump": RATE,
  reach: { numberFormat: "0.00", width: 60 },
  amplification: { numberFormat: "0.00", width: 96 },
  note: LOOKS.note,
};

export function methodPlan(comparison: Comparison, recipe: Recipe, taken: Taken, language: Language): SheetPlan {
  const t = translator(METHODS_TEXT, language);
  const original = comparison.curve.reference;
  const name = freeDefinedName(original, taken.names);
  const sheet = new ReportSheet(t("sheetTitle"), t("sheetNote", { curve: original, name }), language);
  const { results, inputs, bands } = sheet;

  inputs.heading(t("inputs"));
  const date = inputs.field(t("date"), recipe.date, NUMBER_FORMATS.date);
  const market = recipe.isZeros ? undefined : inputs.field(t("market"), recipe.market);
  const options = inputs.options(recipe.options).range();

  results.heading(t("results"));
  results.field(t("suspects"), expression(`VLOOKUP("suspect quotes",CURVE.CHECK(${name}),2,FALSE)`));

  const header = quoteHeader(recipe.quotes) as ("term" | "coupon" | "rate")[];
  const columns = header.map((key) => ({ title: t(key), input: true, ...(key === "term" ? LOOKS.date : LOOKS.rate) }));
  const quotes = bands.table(t("quotes"), columns, recipe.quotes.length, (row) => recipe.quotes[row]).range;
  const labels = `labels=${language}`;
  const band = bands.spill(
    t("comparison"),
    call("CURVE.COMPARE", name, quoted(labels)),
    comparison.criteria,
    CRITERIA_LOOKS,
  );
  sheet.excerpt({
    title: t("comparison"),
    band,
    looks: CRITERIA_LOOKS,
    columns: band.titles.filter((title) => title !== "note"),
  });

  const grid = (curve: string, table: Recipe["curve"]): [string, Band] => {
    const source = call("CURVE.GRID", curve, quoted("28D"), "", quoted(`${GRID_BASIS}; ${labels}`));
    const preview = curveGrid(table, [["28D"]], undefined, [[GRID_BASIS]]);
    return [curve, bands.spill(curve, source, preview, GRID_LOOKS)];
  };
  const grids = [grid(name, recipe.curve), grid(original, comparison.curve.cells)];

  const discount = recipe.discount && (comparison.discountName ?? bands.curve(t("frozenDiscount"), recipe.discount));
  const source = recipe.isZeros
    ? call("CURVE.FROMZEROS", date, quotes, options)
    : call("CURVE.BUILD", date, quotes, market, options, discount);
  sheet.name(name, bands.curve(t("curveHeading", { name }), recipe.curve, source));

  for (const [rate, title] of [
    ["forward", t("forwards")],
    ["zero", t("zeros")],
  ]) {
    sheet.chart({
      kind: "scatter",
      title,
      series: grids.map(([curve, band], index) => ({
        name: curve,
        x: band.column("days"),
        y: band.column(rate),
        stroke: index ? "dashed" : "solid",
      })),
      xAxis: { title: t("days"), numberFormat: NUMBER_FORMATS.whole },
      yAxis: { numberFormat: "0.00%" },
    });
  }
  return sheet.plan(t("sheet"), taken.sheets, { curves: comparison.curve, methods: t("chartHint") });
}
