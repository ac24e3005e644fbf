import type { Taken } from "../../components/study/insert-report";
import { LADDER_LOOKS, LOOKS } from "../../report/looks";
import { labelsOption, ReportSheet } from "../../report/report-sheet";
import { call, NUMBER_FORMATS } from "../../sheets/plan";
import { translator, type Language } from "../../text";
import type { SheetPlan } from "../../workbook";
import type { Ticket } from "./model";
import { SWAP_TEXT } from "./text";

const { date: DATE, rate: RATE, money: MONEY, whole: WHOLE } = NUMBER_FORMATS;

const FLOW_LOOKS = {
  leg: { width: 64 },
  start: LOOKS.date,
  end: LOOKS.date,
  payment: LOOKS.date,
  days: { ...LOOKS.count, width: 48 },
  notional: LOOKS.whole,
  rate: LOOKS.rate,
  amount: LOOKS.money,
  "discount factor": LOOKS.factor,
  value: LOOKS.money,
  dv01: { ...LOOKS.money, width: 90 },
};

export function ticketPlan(ticket: Ticket, taken: Taken, language: Language): SheetPlan {
  const t = translator(SWAP_TEXT, language);
  const { inputs: given, currency } = ticket;
  const curve = given.curve.reference;
  const discount = given.discount?.reference;
  const remark = typeof given.start === "string" ? t("rollingNote") : t("liveNote");
  const sheet = new ReportSheet(t("sheetTitle"), remark, language);
  const { results, inputs, bands } = sheet;

  inputs.heading(t("terms"));
  const notional = inputs.input(t("notional"), given.notional, WHOLE);
  const rate = inputs.input(t("fixedRate"), given.rate, RATE);
  const start = inputs.field(t("start"), given.start, DATE);
  const end = inputs.field(t("end"), given.end, DATE);
  const side = inputs.field(t("sideCell"), given.side);
  const fixings = inputs.input(t("fixings"), given.fixings, RATE);
  const options = inputs.options([labelsOption(language), ...given.options]).range();
  const terms = [curve, notional, rate, start, end, side, fixings, options, discount];

  results.heading(t("results"));
  sheet.valuationDate(given.curve);
  results.field(t("valueIn", { currency }), call("SWAP.NPV", ...terms), MONEY);
  if (!ticket.par.error)
    results.field(t("parRate"), call("SWAP.RATE", curve, start, end, options, discount, fixings, notional), RATE);
  results.field(t("dv01In", { currency }), call("SWAP.DV01", ...terms), MONEY);
  results.field(t("accrued"), call("SWAP.ACCRUED", ...terms), MONEY);

  const band = bands.spill(t("cashFlows"), call("SWAP.CASHFLOWS", ...terms), ticket.flows, FLOW_LOOKS);
  if (ticket.ladder.value) {
    const ladder = bands.spill(t("ladder"), call("SWAP.LADDER", ...terms), ticket.ladder.value, LADDER_LOOKS);
    sheet.ladderChart(t("ladder"), ladder, ticket.ladder.value, { dv01: t("dv01") });
  }
  const columns = ["leg", "start", "end", "payment", "notional", "rate", "amount", "value"];
  return sheet.plan(
    t("sheet"),
    taken.sheets,
    {
      curves: given.curve,
      tables: { fixings: given.fixings },
      more: discount ? [[t("discountOn"), discount]] : [],
      methods: t("methods"),
    },
    { title: t("cashFlows"), band, looks: FLOW_LOOKS, columns },
  );
}
