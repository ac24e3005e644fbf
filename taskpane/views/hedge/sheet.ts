import { candidatesOn, PROPOSAL_LOOKS } from "../../components/proposal/sheet";
import { expression, LOOKS, ReportSheet } from "../../components/study/report-sheet";
import type { Taken } from "../../components/study/study-status";
import { call, NUMBER_FORMATS } from "../../sheets/plan";
import { translator, type Language } from "../../text";
import type { SheetPlan } from "../../workbook";
import type { Hedge } from "./model";
import { HEDGE_TEXT } from "./text";

const { rate: RATE, money: MONEY, whole: WHOLE } = NUMBER_FORMATS;

const SUMMARY_FORMATS = {
  left: "0.00%",
  "dv01 before": MONEY,
  "dv01 after": MONEY,
  "risk before": MONEY,
  "risk after": MONEY,
  "gross notional": WHOLE,
  cost: MONEY,
};
const LADDER_LOOKS = {
  curve: LOOKS.label,
  term: LOOKS.label,
  before: LOOKS.money,
  hedge: LOOKS.money,
  after: LOOKS.money,
};
const SCENARIO_LOOKS = {
  scenario: LOOKS.scenario,
  item: LOOKS.money,
  hedge: LOOKS.money,
  net: LOOKS.money,
  offset: LOOKS.share,
  pass: { numberFormat: "General", width: 96 },
};

export function hedgePlan(hedge: Hedge, taken: Taken, language: Language): SheetPlan {
  const t = translator(HEDGE_TEXT, language);
  const { market } = hedge;
  const [book, curves] = [hedge.trades.reference, market.curves.reference];
  const schedules = market.schedules?.reference;
  const sheet = new ReportSheet(t("sheetTitle", { trades: book }));

  sheet.heading(t("inputs"));
  sheet.valuationDate(t("valuationDate"), market.curves);
  const candidates = candidatesOn(sheet, hedge.candidates, t);
  const fixings = sheet.input(t("fixings"), market.fixings, RATE);
  const options = sheet.options(hedge.options);
  const solve = (name: string) =>
    call(name, book, candidates, curves, fixings, options(), hedge.history?.reference, schedules);

  sheet.heading(`${t("summary")}: HEDGE.SUMMARY`);
  const figure = sheet.figures(solve("HEDGE.SUMMARY"), hedge.summary, SUMMARY_FORMATS);
  sheet.notes(t("appendNote", { book }), expression(`${figure("note")}&""`));
  const proposed = sheet.spill(
    `${t("proposed")}: HEDGE.BOOK`,
    solve("HEDGE.BOOK"),
    hedge.proposed,
    PROPOSAL_LOOKS,
  ).spill;

  const byBucket = call(
    "HEDGE.LADDER",
    book,
    proposed,
    curves,
    fixings,
    options(hedge.ladderOptions.length),
    schedules,
  );
  const ladder = sheet.spill(`${t("ladder")}: HEDGE.LADDER`, byBucket, hedge.ladder, LADDER_LOOKS);
  sheet.columnChart(t("ladder"), ladder, "term", { before: t("before"), after: t("after") });
  if (hedge.scenarios.value) {
    const source = call(
      "HEDGE.PROSPECTIVE",
      book,
      proposed,
      curves,
      "",
      fixings,
      options(market.options.length),
      schedules,
    );
    const gains = sheet.spill(`${t("scenarios")}: HEDGE.PROSPECTIVE`, source, hedge.scenarios.value, SCENARIO_LOOKS);
    sheet.columnChart(t("scenarios"), gains, "scenario", { item: t("before"), net: t("after") });
  }
  return sheet.plan(t("sheet"), taken.sheets);
}
