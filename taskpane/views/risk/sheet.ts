import { expression, LADDER_LOOKS, LOOKS, ReportSheet, type Band } from "../../components/study/report-sheet";
import type { Taken } from "../../components/study/study-status";
import { area } from "../../sheets/address";
import { call, NUMBER_FORMATS } from "../../sheets/plan";
import { translator, type Language, type Translate } from "../../text";
import type { SheetPlan } from "../../workbook";
import type { Measured } from "./model";
import { RISK_TEXT } from "./text";

const { date: DATE, rate: RATE, money: MONEY, whole: WHOLE } = NUMBER_FORMATS;
const BINS = 20;

const TOTAL_FORMATS = { npv: MONEY, dv01: MONEY, trades: WHOLE, date: DATE };
const VAR_FORMATS = { var: MONEY, es: MONEY, confidence: "0.0#%", scenarios: WHOLE, "var date": DATE };
const STRESS_LOOKS = { scenario: LOOKS.scenario, pnl: LOOKS.money, npv: LOOKS.money };
const PNL_LOOKS = { date: LOOKS.date, path: LOOKS.count, pnl: LOOKS.money };

/** Equal bins from the worst result to the best, counted by the spreadsheet's own FREQUENCY. */
function histogram(sheet: ReportSheet, pnl: Band, t: Translate<keyof typeof RISK_TEXT>): void {
  const results = pnl.spilledColumn("pnl");
  const [upTo, count] = [t("upTo"), t("scenarios")];
  const columns = [
    { title: upTo, ...LOOKS.whole },
    { title: count, ...LOOKS.count, width: 84 },
  ];
  const bins = sheet.table(t("bins"), columns, BINS, (row, band) => [
    expression(`MIN(${results})+(MAX(${results})-MIN(${results}))*${row + 1}/${BINS}`),
    ...(row === 0 ? [call("FREQUENCY", results, area(band.cell(upTo, 0), BINS - 1))] : []),
  ]);
  sheet.chart({
    kind: "column",
    title: t("histogram"),
    series: [{ name: count, x: bins.column(upTo), y: bins.column(count) }],
    xAxis: { title: upTo, numberFormat: WHOLE },
    yAxis: { numberFormat: WHOLE },
  });
}

export function riskPlan({ risk }: Measured, taken: Taken, language: Language): SheetPlan {
  const t = translator(RISK_TEXT, language);
  const { trades, market, values, total, ladder, stress } = risk!;
  const tail = risk!.tail?.value;
  const [book, curves] = [trades.reference, market.curves.reference];
  const schedules = market.schedules?.reference;
  const sheet = new ReportSheet(t("sheetTitle", { trades: book }));

  if (tail || market.options.length || !market.fixings.reference) sheet.heading(t("inputs"));
  const fixings = sheet.input(t("fixings"), market.fixings, RATE);
  const firstOptions = sheet.options([...market.options, ...(tail?.options ?? [])]);
  const options = firstOptions(market.options.length);
  const ofBook = (name: string) => call(name, book, curves, fixings, options, schedules);

  sheet.heading(`${t("totalsHeading")}: BOOK.TOTAL`);
  sheet.figures(ofBook("BOOK.TOTAL"), total, TOTAL_FORMATS);
  const buckets = sheet.spill(`${t("ladder")}: BOOK.LADDER`, ofBook("BOOK.LADDER"), ladder, LADDER_LOOKS);
  sheet.columnChart(t("ladder"), buckets, "term", { dv01: t("dv01") });
  if (stress.value) {
    const source = call("BOOK.STRESS", book, curves, "", fixings, options, schedules);
    sheet.spill(`${t("stress")}: BOOK.STRESS`, source, stress.value, STRESS_LOOKS);
  }
  sheet.spill(`${t("eachTrade")}: BOOK.NPV`, ofBook("BOOK.NPV"), values, { npv: LOOKS.money });

  if (tail) {
    const ofHistory = (name: string) =>
      call(name, book, curves, tail.history.reference, fixings, firstOptions(), schedules);
    sheet.heading(`${t("valueAtRisk")}: BOOK.VAR`);
    const figure = sheet.figures(ofHistory("BOOK.VAR"), tail.summary, VAR_FORMATS);
    // The note can be long, and is cut short in its own cell.
    sheet.notes(t("liveNote"), expression(`${figure("note")}&""`));
    const looks = { var: LOOKS.money, es: LOOKS.money };
    sheet.spill(`${t("var")}: BOOK.CONTRIBUTIONS`, ofHistory("BOOK.CONTRIBUTIONS"), tail.contributions, looks);
    histogram(sheet, sheet.spill(`${t("scenarios")}: BOOK.PNL`, ofHistory("BOOK.PNL"), tail.pnl, PNL_LOOKS), t);
  } else sheet.notes(t("liveNote"));
  return sheet.plan(t("sheet"), taken.sheets);
}
