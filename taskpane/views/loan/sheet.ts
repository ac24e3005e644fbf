import { writeReserve } from "../../../src/output/close";
import { labelIn, withLabels } from "../../../src/output/labels";
import type { Taken } from "../../components/study/insert-report";
import type { Table } from "../../components/study/tables";
import { Band } from "../../report/bands";
import { LOOKS, TRADE_LOOKS, type ColumnLook } from "../../report/looks";
import { labelsOption, ReportSheet } from "../../report/report-sheet";
import { sourcesOf } from "../../report/sources";
import { call, expression, NUMBER_FORMATS } from "../../sheets/plan";
import { translator, type Language } from "../../text";
import type { SheetPlan } from "../../workbook";
import { SCENARIO_LOOKS } from "../hedge/sheet";
import type { ComparedLoan } from "./model";
import { LOAN_TEXT } from "./text";

const { rate: RATE } = NUMBER_FORMATS;
/** As many as a printed page holds. */
const SPARE_MONTHS = 40;

const COMPARISON_LOOKS = {
  ...Object.fromEntries(
    ["fixed rate", "cap", "floor", "all-in rate", "worst rate"].map((label) => [label, LOOKS.rate]),
  ),
  premium: LOOKS.whole,
  interest: LOOKS.whole,
  note: LOOKS.note,
};
const PATH_LOOKS = Object.fromEntries(
  ["unhedged", "swap", "cap", "floor", "collar"].map((label) => [label, LOOKS.whole]),
);
const EFFECTIVENESS_FORMATS = {
  offset: "0.0%",
  slope: "0.0000",
  r2: "0.0000",
  intercept: NUMBER_FORMATS.money,
  "slope error": "0.0000",
  "variance reduction": "0.0%",
  ineffective: NUMBER_FORMATS.money,
};
const RESERVE_COLUMNS = writeReserve([])[0].map(String);
const RESERVE_LOOKS = {
  ...Object.fromEntries(RESERVE_COLUMNS.map((label) => [label, LOOKS.money])),
  date: LOOKS.date,
  offset: LOOKS.share,
};
const TYPED_LOOKS = [
  LOOKS.label,
  LOOKS.label,
  LOOKS.whole,
  LOOKS.rate,
  LOOKS.date,
  LOOKS.date,
  LOOKS.label,
  { width: 180 },
];
const TRADE_COLUMNS = ["id", "type", "side", "notional", "rate", "start", "end", "curve"];

/** A trade table as values that the user may change, with its header in words. */
function designated(sheet: ReportSheet, title: string, trades: Table, language: Language, startsPage = false): string {
  const worded = withLabels(language, trades) as Table;
  const looks: Readonly<Record<string, ColumnLook>> = { ...TRADE_LOOKS, options: { width: 200 } };
  const { at, range } = sheet.bands.values(
    title,
    worded,
    Object.fromEntries(trades[0].map((label, column) => [worded[0][column], looks[String(label)]])),
  );
  sheet.excerpt({
    title,
    band: new Band(at, trades[0].map(String), trades.length - 1),
    looks,
    columns: TRADE_COLUMNS,
    startsPage,
  });
  return range;
}

export function loanPlan(compared: ComparedLoan, taken: Taken, language: Language): SheetPlan {
  const t = translator(LOAN_TEXT, language);
  const { loan, market, history } = compared;
  const sheet = new ReportSheet(t("sheetTitle"), t("subtitle"), language);
  const { results, inputs, bands } = sheet;
  const labels = labelsOption(language);

  inputs.heading(t("inputs"));
  const fixings = inputs.input(t("fixings"), market.fixings, RATE);
  const options = inputs.options([labels, ...compared.options]);
  const [from] = inputs.options([
    { label: "from", entry: compared.designated.date, numberFormat: NUMBER_FORMATS.date },
  ]).linked;
  const typed = loan.reference
    ? undefined
    : bands.values(
        t("loan"),
        loan.cells,
        Object.fromEntries(loan.cells[0].map((title, at) => [title, TYPED_LOOKS[at]])),
      );
  const ofLoan = (range?: string) =>
    call(
      "HEDGE.LOAN",
      loan.reference ?? typed!.range,
      market.curves.reference,
      fixings,
      range,
      market.schedules?.reference,
    );

  const comparison = bands.spill(t("comparison"), ofLoan(options.range()), compared.comparison, COMPARISON_LOOKS);
  const paths = bands.spill(
    t("paths"),
    ofLoan(sheet.optionsFor([...options.linked, { label: "by", entry: "path" }])),
    compared.paths,
    PATH_LOOKS,
  );
  sheet.columnChart(
    t("paths"),
    paths,
    "path",
    Object.fromEntries(paths.titles.slice(1).map((name) => [name, labelIn(language, name)])),
  );
  if (typed)
    sheet.excerpt({
      title: t("loan"),
      band: typed,
      looks: Object.fromEntries(typed.titles.map((title, at) => [title, TYPED_LOOKS[at]])),
      columns: typed.titles.slice(0, loan.cells[1].at(-1) ? undefined : -1),
    });
  sheet.excerpt({
    title: t("comparison"),
    band: comparison,
    looks: COMPARISON_LOOKS,
    columns: comparison.titles.slice(0, -1),
    spareRows: 4 - comparison.rowCount,
  });
  sheet.excerpt({ title: t("paths"), band: paths, looks: PATH_LOOKS, columns: paths.titles });

  const hedge = designated(sheet, t("hedgeTrade"), compared.designated.hedge, language, true);
  const item = designated(sheet, t("hypothetical"), compared.designated.item, language);
  const curves = compared.designated.curves.reference;
  const ofHedge = [options.linked[0], ...compared.designated.options];
  const prospective = call("HEDGE.PROSPECTIVE", item, hedge, curves, "", fixings, sheet.optionsFor(ofHedge));
  const scenarios = bands.spill(t("scenarios"), prospective, compared.scenarios, SCENARIO_LOOKS);

  results.heading(t("results"));
  sheet.valuationDate(market.curves);
  for (const name of ["fixed rate", "all-in rate"])
    results.field(`Swap: ${labelIn(language, name).toLowerCase()}`, expression(comparison.cell(name, 1)), RATE);
  results.heading(t("effectiveness"));
  const tests = call("HEDGE.EFFECTIVENESS", scenarios.column("item"), scenarios.column("hedge"), options.range(1));
  results.figures(tests, compared.effectiveness, EFFECTIVENESS_FORMATS);

  const accounting = call(
    "HEDGE.RESERVE",
    item,
    hedge,
    curves,
    history!.reference,
    fixings,
    sheet.optionsFor([...ofHedge, from, { label: "gaps", entry: "interpolate" }]),
  );
  const reserve = bands.spill(t("reserve"), accounting, [RESERVE_COLUMNS, []], RESERVE_LOOKS);
  return sheet.plan(
    t("sheet"),
    taken.sheets,
    { ...sourcesOf(market, { trades: loan, history }), methods: t("methods"), notes: [comparison.cell("note", 0)] },
    {
      title: t("reserve"),
      band: reserve,
      looks: RESERVE_LOOKS,
      columns: RESERVE_COLUMNS.filter((label) => label !== "reserve"),
      spareRows: SPARE_MONTHS,
    },
  );
}
