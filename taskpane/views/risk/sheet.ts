import type { Taken } from "../../components/study/insert-report";
import { Band } from "../../report/bands";
import { LADDER_LOOKS, LOOKS } from "../../report/looks";
import { labelsOption, ReportSheet } from "../../report/report-sheet";
import { sourcesOf } from "../../report/sources";
import { area } from "../../sheets/address";
import { call, expression, NUMBER_FORMATS } from "../../sheets/plan";
import { translator, type Language, type Translate } from "../../text";
import type { SheetPlan } from "../../workbook";
import { LOSS_COLOR } from "./histogram";
import type { Measured } from "./model";
import { RISK_TEXT } from "./text";

const { date: DATE, rate: RATE, money: MONEY, whole: WHOLE } = NUMBER_FORMATS;
const BINS = 20;

const TOTAL_FORMATS = { npv: MONEY, dv01: MONEY, trades: WHOLE, date: DATE };
const VAR_FORMATS = { var: MONEY, es: MONEY, confidence: "0.0#%", scenarios: WHOLE, "var date": DATE };
const STRESS_LOOKS = { scenario: LOOKS.scenario, pnl: LOOKS.money, npv: LOOKS.money };
const PNL_LOOKS = { date: LOOKS.date, path: LOOKS.count, pnl: LOOKS.money };

/** Equal bins from the worst result to the best, counted by the spreadsheet's own FREQUENCY, and drawn as their outline. */
function histogram(sheet: ReportSheet, pnl: Band, oneDayVar: string, t: Translate<keyof typeof RISK_TEXT>): void {
  const results = pnl.wholeColumn("pnl");
  const upTo = t("upTo");
  const count = t("scenarios");
  const gain = t("gain");
  const columns = (first: string) => [
    { title: first, ...LOOKS.whole },
    { title: count, ...LOOKS.count, width: 84 },
  ];
  const bins = sheet.bands.table(t("bins"), columns(upTo), BINS, (row, band) => [
    expression(`MIN(${results})+(MAX(${results})-MIN(${results}))*${row + 1}/${BINS}`),
    ...(row === 0 ? [call("FREQUENCY", results, area(band.cell(upTo, 0), BINS - 1))] : []),
  ]);
  const edge = (at: number) => expression(at === 0 ? `MIN(${results})` : bins.cell(upTo, at - 1));
  const height = (bin: number) => expression(bin < 0 || bin === BINS ? "0" : bins.cell(count, bin));
  const outline = sheet.bands.table(t("outline"), columns(gain), 2 * BINS + 2, (row) => [
    edge(row >> 1),
    height((row - 1) >> 1),
  ]);
  const line = sheet.bands.table(t("var"), columns(gain), 2, (row) => [
    expression(`-${oneDayVar}`),
    expression(row ? `MAX(${bins.column(count)})` : "0"),
  ]);
  sheet.chart({
    kind: "scatter",
    title: t("histogram"),
    series: [
      { name: count, x: outline.column(gain), y: outline.column(count) },
      { name: t("varLine"), x: line.column(gain), y: line.column(count), stroke: "dashed", color: LOSS_COLOR },
    ],
    xAxis: { title: gain, numberFormat: WHOLE },
    yAxis: { numberFormat: WHOLE },
  });
}

export function riskPlan({ risk }: Measured, taken: Taken, language: Language): SheetPlan {
  const t = translator(RISK_TEXT, language);
  const { trades, market, values, total, ladder, stress } = risk!;
  const tail = risk!.tail?.value;
  const book = trades.reference;
  const curves = market.curves.reference;
  const schedules = market.schedules?.reference;
  const sheet = new ReportSheet(t("sheetTitle"), t("liveNote"), language);
  const { results, inputs, bands } = sheet;

  inputs.heading(t("inputs"));
  const fixings = inputs.input(t("fixings"), market.fixings, RATE);
  const allOptions = inputs.options([labelsOption(language), ...market.options, ...(tail?.options ?? [])]);
  const options = allOptions.range(1 + market.options.length);
  const ofBook = (name: string) => call(name, book, curves, fixings, options, schedules);

  results.heading(t("totalsHeading"));
  results.figures(ofBook("BOOK.TOTAL"), total, TOTAL_FORMATS);
  sheet.ladderChart(t("ladder"), bands.spill(t("ladder"), ofBook("BOOK.LADDER"), ladder, LADDER_LOOKS), ladder, {
    dv01: t("dv01"),
  });
  if (stress.value) {
    const band = bands.spill(
      t("stress"),
      call("BOOK.STRESS", book, curves, "", fixings, options, schedules),
      stress.value,
      STRESS_LOOKS,
    );
    sheet.excerpt({ title: t("stress"), band, looks: STRESS_LOOKS, columns: band.titles, spareRows: 2 });
  }
  bands.spill(t("eachTrade"), ofBook("BOOK.NPV"), values, { npv: LOOKS.money });
  const sources = sourcesOf(market, { trades, history: tail?.history });
  if (!tail) return sheet.plan(t("sheet"), taken.sheets, { ...sources, methods: t("methods") });

  const ofHistory = (name: string) =>
    call(name, book, curves, tail.history.reference, fixings, allOptions.range(), schedules);
  results.heading(t("valueAtRisk"));
  const figure = results.figures(ofHistory("BOOK.VAR"), tail.summary, VAR_FORMATS);
  bands.spill(t("contributions"), ofHistory("BOOK.CONTRIBUTIONS"), tail.contributions, {
    var: LOOKS.money,
    es: LOOKS.money,
  });
  const pnl = bands.spill(t("histogram"), ofHistory("BOOK.PNL"), tail.pnl, PNL_LOOKS);
  histogram(sheet, pnl, `${figure("var")}/SQRT(${figure("horizon")})`, t);
  return sheet.plan(t("sheet"), taken.sheets, {
    ...sources,
    methods: `${t("methods")} ${t("varMethods")}`,
    notes: [figure("note")],
  });
}
