import { isSummary } from "../../../src/input/hedging/summaries";
import { candidatesOn, PROPOSAL_LOOKS } from "../../components/proposal/sheet";
import { expression, LOOKS, ReportSheet } from "../../components/study/report-sheet";
import type { Taken } from "../../components/study/study-status";
import { call, NUMBER_FORMATS } from "../../sheets/plan";
import { translator, type Language } from "../../text";
import type { SheetPlan } from "../../workbook";
import type { Immunization } from "./model";
import { IMMUNIZE_TEXT } from "./text";

const { rate: RATE, whole: WHOLE } = NUMBER_FORMATS;
const [SHARE, MOMENT] = [LOOKS.share.numberFormat, "0.00"];

const REPORT_FORMATS = {
  assets: WHOLE,
  liability: WHOLE,
  surplus: WHOLE,
  "funding ratio": SHARE,
  "asset duration": MOMENT,
  "liability duration": MOMENT,
  "asset convexity": MOMENT,
  "liability convexity": MOMENT,
  "hedge ratio": SHARE,
};
const SURPLUS_LOOKS = {
  scenario: LOOKS.scenario,
  liability: LOOKS.whole,
  "surplus before": LOOKS.whole,
  "surplus after": LOOKS.whole,
  "funding before": { ...LOOKS.share, width: 108 },
  "funding after": { ...LOOKS.share, width: 108 },
};

export function immunizationPlan(solved: Immunization, taken: Taken, language: Language): SheetPlan {
  const t = translator(IMMUNIZE_TEXT, language);
  const { market } = solved;
  const sheet = new ReportSheet(t("sheetTitle"), { valueColumns: 2 });

  if (!solved.liability.reference) sheet.heading(t("liability"));
  const liability = solved.liability.reference ?? sheet.options(solved.figures)();
  sheet.heading(t("inputs"));
  if (market) sheet.valuationDate(t("valuationDate"), market.curves);
  const assets = solved.assets?.reference ?? '""';
  const candidates = candidatesOn(sheet, solved.candidates, t);
  const [curves, fixings] = [market?.curves.reference, market && sheet.input(t("fixings"), market.fixings, RATE)];
  const options = sheet.options(solved.options);
  const schedules = market?.schedules?.reference;

  const [name, ...more] = market ? ["ALM.IMMUNIZE", curves, fixings] : ["ALM.MATCH"];
  const solve = call(name, liability, assets, candidates, ...more, options(), schedules);
  const proposed = sheet.spill(`${t("proposed")}: ${name}`, solve, solved.proposed, PROPOSAL_LOOKS);
  const measure = (of: string) =>
    call(of, liability, assets, proposed.spill, curves, fixings, options(solved.reportOptions.length), schedules);

  sheet.heading(`${t("beforeAndAfter")}: ALM.REPORT`);
  const figure = sheet.figures(measure("ALM.REPORT"), solved.report, REPORT_FORMATS);
  sheet.notes(
    solved.assets && !isSummary(solved.assets.cells) ? t("appendNote", { book: assets }) : t("liveNote"),
    expression(`TRIM(${proposed.cell("note", 0)}&" "&${figure("note")})`),
  );
  const moves = sheet.spill(`${t("surplusTitle")}: ALM.SURPLUS`, measure("ALM.SURPLUS"), solved.surplus, SURPLUS_LOOKS);
  sheet.columnChart(t("surplusTitle"), moves, "scenario", {
    "surplus before": t("before"),
    "surplus after": t("after"),
  });
  return sheet.plan(t("sheet"), taken.sheets);
}
