import { candidatesOn, PROPOSAL_LOOKS, proposalExcerpt } from "../../components/proposal/sheet";
import type { Taken } from "../../components/study/insert-report";
import { LOOKS } from "../../report/looks";
import { labelsOption, ReportSheet } from "../../report/report-sheet";
import { sourcesOf } from "../../report/sources";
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
export const SCENARIO_LOOKS = {
  scenario: LOOKS.scenario,
  item: LOOKS.money,
  hedge: LOOKS.money,
  net: LOOKS.money,
  offset: LOOKS.share,
  pass: { numberFormat: "General", width: 96 },
};

export function hedgePlan(hedge: Hedge, taken: Taken, language: Language): SheetPlan {
  const t = translator(HEDGE_TEXT, language);
  const { trades, market, history } = hedge;
  const book = trades.reference;
  const curves = market.curves.reference;
  const schedules = market.schedules?.reference;
  const sheet = new ReportSheet(t("sheetTitle"), t("appendNote"), language);
  const { results, inputs, bands } = sheet;

  inputs.heading(t("inputs"));
  const candidates = candidatesOn(inputs, hedge.candidates, t);
  const fixings = inputs.input(t("fixings"), market.fixings, RATE);
  const options = inputs.options([labelsOption(language), ...hedge.options]);
  const solve = (name: string) =>
    call(name, book, candidates, curves, fixings, options.range(), history?.reference, schedules);

  results.heading(t("summary"));
  sheet.valuationDate(market.curves);
  const figure = results.figures(solve("HEDGE.SUMMARY"), hedge.summary, SUMMARY_FORMATS);

  const proposed = bands.spill(t("proposed"), solve("HEDGE.BOOK"), hedge.proposed, PROPOSAL_LOOKS);
  sheet.excerpt(proposalExcerpt(t("proposed"), proposed));
  const byBucket = call(
    "HEDGE.LADDER",
    book,
    proposed.whole,
    curves,
    fixings,
    options.range(1 + hedge.ladderOptions.length),
    schedules,
  );
  const ladder = bands.spill(t("ladder"), byBucket, hedge.ladder, LADDER_LOOKS);
  sheet.ladderChart(t("ladder"), ladder, hedge.ladder, { before: t("before"), after: t("after") });
  if (hedge.scenarios.value) {
    const source = call(
      "HEDGE.PROSPECTIVE",
      book,
      proposed.whole,
      curves,
      "",
      fixings,
      options.range(1 + market.options.length),
      schedules,
    );
    const gains = bands.spill(t("scenarios"), source, hedge.scenarios.value, SCENARIO_LOOKS);
    sheet.columnChart(t("scenarios"), gains, "scenario", { item: t("before"), net: t("after") });
  }
  return sheet.plan(t("sheet"), taken.sheets, {
    ...sourcesOf(market, { trades, history }),
    methods: t("methods"),
    notes: [figure("note")],
  });
}
