import { dayOf } from "../../../src/time/day";
import { DAYS_PER_PERIOD } from "../../../src/time/term";
import type { Table } from "../../components/study/tables";
import { TRADE_LOOKS } from "../../report/looks";
import { translator } from "../../text";
import { HEDGE_CHOICES } from "../hedge/model";
import { HEDGE_TEXT } from "../hedge/text";
import { SampleSheet } from "./sample-sheet";
import type { Sample } from "./samples";
import { BONOS_TEXT, FRA_TEXT } from "./text";
import { TIIE_2012_MARKET } from "./tiie-2012";

const HEADER = ["id", "type", "side", "notional", "rate", "start", "end"];

const BONOS: Table = [
  HEADER,
  ["M 131219", "bond", "buy", 150_000_000, 0.08, "", dayOf(2013, 12, 19)],
  ["M 161215", "bond", "buy", 200_000_000, 0.0725, "", dayOf(2016, 12, 15)],
  ["M 210610", "bond", "buy", 250_000_000, 0.065, "", dayOf(2021, 6, 10)],
];

/** The business day after the auction in the week of the third Wednesday of March. */
const EXPIRY = dayOf(2012, 3, 21);

const FUTURES: Table = [
  ["id", "type", "start", "end"],
  ["SW02 MR12", "future", EXPIRY, "26x1"],
  ["SW05 MR12", "future", EXPIRY, "65x1"],
  ["SW10 MR12", "future", EXPIRY, "130x1"],
];

export const BONOS_SAMPLE: Sample = {
  title: BONOS_TEXT.title,
  summary: BONOS_TEXT.summary,
  view: HEDGE_TEXT.tab,
  plan(taken, language) {
    const t = translator(BONOS_TEXT, language);
    const sheet = new SampleSheet(t("title"), t("prefix"), taken, language);
    const addCurve = sheet.quotes(TIIE_2012_MARKET);
    const trades = sheet.table(t("trades"), BONOS, TRADE_LOOKS);
    const candidates = sheet.table(t("futures"), FUTURES, TRADE_LOOKS);
    sheet.notes(t("credit"), t("howTo"));
    return sheet.plan(
      HEDGE_CHOICES,
      { aim: "value", trades, curves: [addCurve()], candidateKind: "table", candidates },
      t("sheet"),
    );
  },
};

const STRIP_PERIODS = 13;
const SPOT = dayOf(2012, 1, 24);

/** Each ends on the date on which the next starts. */
const STRIP: Table = [
  HEADER,
  ...Array.from({ length: STRIP_PERIODS }, (_, period) => [
    `FRA-${String(period + 1).padStart(2, "0")}`,
    "fra",
    "receive",
    100_000_000,
    0.049,
    SPOT + period * DAYS_PER_PERIOD,
    SPOT + (period + 1) * DAYS_PER_PERIOD,
  ]),
];

export const FRA_SAMPLE: Sample = {
  title: FRA_TEXT.title,
  summary: FRA_TEXT.summary,
  view: HEDGE_TEXT.tab,
  plan(taken, language) {
    const t = translator(FRA_TEXT, language);
    const sheet = new SampleSheet(t("title"), t("prefix"), taken, language);
    const addCurve = sheet.quotes(TIIE_2012_MARKET);
    const trades = sheet.table(t("trades"), STRIP, TRADE_LOOKS);
    sheet.notes(t("credit"), t("howTo"));
    const choices = { aim: "value", trades, curves: [addCurve()], terms: `${STRIP_PERIODS}x1`, target: "dv01" };
    return sheet.plan(HEDGE_CHOICES, choices, t("sheet"));
  },
};
