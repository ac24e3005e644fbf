import { ATTRIBUTION_PARTS } from "../../../src/close/attribution";
import { labelIn } from "../../../src/output/labels";
import { LEG_KINDS } from "../../../src/products/tradeLegs";
import { iso } from "../../../src/time/day";
import type { Option } from "../../components/study/entries";
import type { Taken } from "../../components/study/insert-report";
import { WATERFALL_COLORS } from "../../components/study/waterfall";
import { Band } from "../../report/bands";
import { LADDER_LOOKS, LOOKS } from "../../report/looks";
import { dateOfCurves, labelsOption, ReportSheet } from "../../report/report-sheet";
import { sourcesOf } from "../../report/sources";
import { Stack } from "../../report/stack";
import { call, expression, NUMBER_FORMATS } from "../../sheets/plan";
import { translator, type Language } from "../../text";
import type { SheetPlan } from "../../workbook";
import { addCredit } from "./credit-sheet";
import { BALANCE_LABELS, hasMarks, optionsOfClose, waterfallSteps, type Closed } from "./model";
import { CLOSE_TEXT, type CloseText } from "./text";

const { date: DATE, rate: RATE, money: MONEY, whole: WHOLE } = NUMBER_FORMATS;
const PAYMENTS_ON_PAGE = 8;

const moneyIn = (labels: readonly string[]) => Object.fromEntries(labels.map((label) => [label, LOOKS.money]));
const VALUE_LABELS = ["npv", "accrued", "clean", "dv01"];
const SUMMARY_LOOKS = {
  ...moneyIn([...VALUE_LABELS, "mark", "gap", ...BALANCE_LABELS]),
  "gap bp": { numberFormat: "0.00" },
  counterparty: { width: 160 },
  note: LOOKS.note,
};
const PAYMENT_LOOKS = {
  ...moneyIn([...LEG_KINDS, "net"]),
  counterparty: { width: 160 },
  payment: LOOKS.date,
  currency: LOOKS.label,
};
const ATTRIBUTION_LOOKS = { ...moneyIn(ATTRIBUTION_PARTS), note: LOOKS.note };

/** Stacked columns: an unseen one up to where each step starts, and the step's parts above zero and below it. */
function waterfall(
  sheet: ReportSheet,
  steps: readonly { label: string; cell: string; isTotal: boolean }[],
  t: CloseText,
): void {
  const titles = t("barTitles").split(",");
  const [labels, from, to, ...bars] = titles;
  const columns = titles.map((title, at) => ({ title, ...(at ? LOOKS.whole : { width: 130 }) }));
  const band = sheet.bands.table(t("chartData"), columns, steps.length, (row, own) => {
    const { label, cell, isTotal } = steps[row];
    const start = own.cell(from, row);
    const end = own.cell(to, row);
    const above = `MAX(${start},${end},0)-MAX(MIN(${start},${end}),0)`;
    const below = `MIN(${start},${end},0)-MIN(MAX(${start},${end}),0)`;
    const unseen = `MAX(MIN(${start},${end}),0)+MIN(MAX(${start},${end}),0)`;
    const parts = [">", "<"].flatMap((test) =>
      [above, below].map((part) => expression(`IF(${cell}${test}0,${part},0)`)),
    );
    return isTotal
      ? [label, 0, expression(cell), 0, expression(cell), 0, 0, 0, 0]
      : [label, expression(own.cell(to, row - 1)), expression(`${start}+${cell}`), expression(unseen), 0, ...parts];
  });
  const { total, rise, fall } = WATERFALL_COLORS;
  const colors = ["none", total, rise, rise, fall, fall] as const;
  sheet.chart({
    kind: "stacked",
    title: t("why"),
    legend: false,
    series: bars.map((name, at) => ({ name, x: band.column(labels), y: band.column(name), color: colors[at] })),
    yAxis: { numberFormat: WHOLE },
  });
}

export function closePlan({ close }: Closed, taken: Taken, language: Language): SheetPlan {
  const t = translator(CLOSE_TEXT, language);
  const { trades, market, given, opening, byGroup, ladder } = close!;
  const attribution = close!.attribution?.value;
  const credit = close!.credit?.value;
  const sheet = new ReportSheet(t("sheetTitle"), t(credit ? "adjustedSubtitle" : "subtitle"), language);
  const { results, inputs, bands } = sheet;
  const label = (name: string) => labelIn(language, name);

  // The change stands first beside the position, though its formulas are written last.
  const steps = attribution ? waterfallSteps(language) : [];
  if (attribution) inputs.heading(t("why"));
  const changeAt = inputs.take(attribution ? steps.length + 1 : 0);
  inputs.heading(t("inputs"));
  const fixings = inputs.input(t("fixings"), market.fixings, RATE);
  const ofMarket = inputs.options([labelsOption(language), ...given.ofMarket]).linked;
  const options = optionsOfClose(ofMarket, inputs.options(given.others).linked, given.ofOpening);

  const ofModel = credit ? inputs.options(credit.model).linked : [];

  const book = trades.reference;
  const schedules = market.schedules?.reference;
  const curves = {
    ...close!.curves,
    reference: close!.curves.reference ?? bands.curve(t("closingCurves"), close!.curves.cells),
  };
  const ofBook = (name: string, own: readonly Option[]) =>
    call(name, book, curves.reference, fixings, sheet.optionsFor(own), schedules);
  const groupTitle = t("byGroup", { group: label(String(byGroup[0][0])).toLowerCase() });
  const byTrade = bands.spill(t("byTrade"), ofBook("BOOK.SUMMARY", options.trades), close!.byTrade, SUMMARY_LOOKS);
  const groups = bands.spill(groupTitle, ofBook("BOOK.SUMMARY", options.groups), byGroup, SUMMARY_LOOKS);
  const payments = bands.spill(
    t("payments"),
    ofBook("BOOK.PAYMENTS", options.payments),
    close!.payments,
    PAYMENT_LOOKS,
  );

  results.heading(t("position", { currency: close!.currency }));
  sheet.valuationDate(curves);
  const totals = [...VALUE_LABELS, ...BALANCE_LABELS, ...(hasMarks(close!) ? ["gap"] : [])];
  const titles: Readonly<Record<string, string>> = { accrued: t("accrued"), gap: t("bankGap") };
  for (const name of totals) results.field(titles[name] ?? label(name), expression(byTrade.sum(name)), MONEY);

  const notes = [groups.cell("note", 0)];
  if (attribution) {
    const before = opening!.curves.reference ?? bands.curve(t("openingCurves"), opening!.curves.cells);
    const source = call(
      "BOOK.ATTRIBUTION",
      book,
      before,
      curves.reference,
      fixings,
      sheet.optionsFor(options.attribution),
      schedules,
    );
    const parts = bands.spill(t("whyByTrade"), source, attribution, ATTRIBUTION_LOOKS);
    const change = new Stack(changeAt, language);
    change.field(t("openingOn"), dateOfCurves(before), DATE);
    const cells = steps.map((step) => ({
      ...step,
      cell: change.field(step.label, expression(`${step.sign < 0 ? "-" : ""}${parts.sum(step.part)}`), MONEY),
    }));
    inputs.parts.push(...change.parts);
    waterfall(sheet, cells, t);
    notes.unshift(parts.cell("note", 0));
  }
  if (ladder.value)
    sheet.ladderChart(
      t("ladder"),
      bands.spill(t("ladder"), ofBook("BOOK.LADDER", options.ladder), ladder.value, LADDER_LOOKS),
      ladder.value,
      { dv01: t("dv01") },
    );

  const adjusted =
    credit &&
    addCredit(
      sheet,
      credit,
      { book, curves: curves.reference, fixings, schedules, options: [...options.credit, ...ofModel] },
      t,
      language,
    );
  if (adjusted) notes.push(adjusted.band.cell("note", 0));

  const shown = [...VALUE_LABELS, ...(hasMarks(close!) ? ["mark", "gap", "gap bp"] : [])];
  const excerptOf = (title: string, band: Band, spareRows: number) => ({
    title,
    band,
    looks: SUMMARY_LOOKS,
    columns: [band.titles[0], ...shown],
    spareRows,
  });
  sheet.excerpt(excerptOf(groupTitle, groups, 3));
  if (adjusted) sheet.excerpt(adjusted);
  sheet.excerpt({
    title: t("firstPayments", { count: PAYMENTS_ON_PAGE }),
    band: payments,
    looks: PAYMENT_LOOKS,
    columns: ["id", "counterparty", "payment", "currency", "fixed", "floating", "net", "status"],
    firstRows: PAYMENTS_ON_PAGE,
  });
  const openingSamples = attribution ? (opening!.curves.samples ?? []) : [];
  const sources = {
    ...sourcesOf(
      { ...market, curves: { ...curves, samples: [...new Set([...(curves.samples ?? []), ...openingSamples])] } },
      {
        trades,
        history: credit?.history,
        credit: credit?.credit,
        volatilities: credit?.history ? undefined : credit?.volatilities,
      },
    ),
    more: attribution
      ? [[t("opening"), opening!.curves.names?.join(", ") ?? t("frozen", { date: iso(opening!.date) })] as const]
      : [],
    methods: [
      t("methods"),
      ...(attribution ? [t("attributionMethods")] : []),
      ...(credit ? [t("creditMethods")] : []),
    ].join(" "),
    notes,
  };
  return sheet.plan(t("sheet"), taken.sheets, sources, excerptOf(t("byTrade"), byTrade, 20));
}
