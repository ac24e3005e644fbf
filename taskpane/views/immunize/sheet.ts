import { isSummary } from "../../../src/input/hedging/summaries";
import { candidatesOn, PROPOSAL_LOOKS, proposalExcerpt } from "../../components/proposal/sheet";
import type { Taken } from "../../components/study/insert-report";
import { LOOKS } from "../../report/looks";
import { labelsOption, ReportSheet } from "../../report/report-sheet";
import { sourcesOf } from "../../report/sources";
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
  const hasTrades = solved.assets && !isSummary(solved.assets.cells);
  const sheet = new ReportSheet(t("sheetTitle"), t(hasTrades ? "appendNote" : "liveNote"), language, 2);
  const { results, inputs, bands } = sheet;

  if (!solved.liability.reference) inputs.heading(t("liability"));
  const liability = solved.liability.reference ?? inputs.options(solved.figures).range();
  inputs.heading(t("inputs"));
  const assets = solved.assets?.reference ?? '""';
  const candidates = candidatesOn(inputs, solved.candidates, t);
  const curves = market?.curves.reference;
  const fixings = market && inputs.input(t("fixings"), market.fixings, RATE);
  const options = inputs.options([labelsOption(language), ...solved.options]);
  const schedules = market?.schedules?.reference;

  const [name, ...more] = market ? ["ALM.IMMUNIZE", curves, fixings] : ["ALM.MATCH"];
  const solve = call(name, liability, assets, candidates, ...more, options.range(), schedules);
  const proposed = bands.spill(t("proposed"), solve, solved.proposed, PROPOSAL_LOOKS);
  sheet.excerpt(proposalExcerpt(t("proposed"), proposed));
  const measure = (of: string) =>
    call(
      of,
      liability,
      assets,
      proposed.whole,
      curves,
      fixings,
      options.range(1 + solved.reportOptions.length),
      schedules,
    );

  results.heading(t("beforeAndAfter"));
  if (market) sheet.valuationDate(market.curves);
  const figure = results.figures(measure("ALM.REPORT"), solved.report, REPORT_FORMATS);
  const moves = bands.spill(t("surplusTitle"), measure("ALM.SURPLUS"), solved.surplus, SURPLUS_LOOKS);
  sheet.columnChart(t("surplusTitle"), moves, "scenario", {
    "surplus before": t("before"),
    "surplus after": t("after"),
  });
  const given = [
    [t("liability"), solved.liability.reference],
    [t("assets"), solved.assets?.reference],
  ] as const;
  return sheet.plan(t("sheet"), taken.sheets, {
    ...(market && sourcesOf(market, {})),
    more: given.flatMap(([label, reference]) => (reference ? [[label, reference] as const] : [])),
    methods: t("methods"),
    notes: [proposed.cell("note", 0), figure("note")],
  });
}
