import { dayOf } from "../../../src/time/day";
import type { Table } from "../../components/study/tables";
import { LOOKS, TRADE_LOOKS } from "../../report/looks";
import { translator } from "../../text";
import { RISK_CHOICES } from "../risk/model";
import { RISK_TEXT } from "../risk/text";
import { ILLUSTRATIVE_FIXINGS, ILLUSTRATIVE_FTIIE } from "./illustrative-market";
import { madeUpHistory } from "./made-up-history";
import { SampleSheet } from "./sample-sheet";
import type { Sample } from "./samples";
import { BOOK_TEXT } from "./text";

const MILLION = 1_000_000;

const TRADES: Table = [
  ["id", "type", "curve", "side", "notional", "rate", "start", "end", "options"],
  ["IRS-01", "swap", "TIIE28", "pay", 250 * MILLION, 0.0685, dayOf(2021, 9, 8), "130x1", ""],
  ["IRS-02", "swap", "TIIE28", "receive", 180 * MILLION, 0.0915, dayOf(2022, 11, 16), "91x1", ""],
  ["IRS-03", "swap", "TIIE28", "pay", 120 * MILLION, 0.0875, dayOf(2023, 3, 15), "65x1", ""],
  ["IRS-04", "swap", "TIIE28", "receive", 90 * MILLION, 0.099, dayOf(2024, 6, 12), "195x1", "spread=35bp"],
  ["OIS-01", "swap", "FTIIE", "pay", 400 * MILLION, 0.0805, dayOf(2025, 4, 9), "39x1", ""],
  ["OIS-02", "swap", "FTIIE", "receive", 300 * MILLION, 0.076, dayOf(2025, 10, 22), "65x1", ""],
  ["OIS-03", "swap", "FTIIE", "pay", 200 * MILLION, 0.0825, dayOf(2026, 2, 11), "130x1", ""],
  ["OIS-04", "swap", "FTIIE", "receive", 500 * MILLION, 0.0715, dayOf(2026, 7, 2), "13x1", ""],
  ["OIS-05", "swap", "FTIIE", "pay", 75 * MILLION, 0.0865, dayOf(2026, 12, 16), "260x1", ""],
  ["FRA-01", "fra", "TIIE28", "pay", 600 * MILLION, 0.074, dayOf(2026, 12, 16), "28D", ""],
  ["LOAN-01", "frn", "TIIE28", "sell", 150 * MILLION, 0.012, dayOf(2024, 2, 14), "65x1", ""],
  ["CAP-01", "cap", "TIIE28", "buy", 150 * MILLION, 0.085, dayOf(2026, 7, 29), "26x1", "vol=20%"],
];

export const SAMPLE_BOOK: Sample = {
  title: BOOK_TEXT.title,
  summary: BOOK_TEXT.summary,
  view: RISK_TEXT.tab,
  plan(taken, language) {
    const t = translator(BOOK_TEXT, language);
    const sheet = new SampleSheet(t("title"), t("prefix"), taken, language);
    const addCurve = sheet.quotes(ILLUSTRATIVE_FTIIE);
    const fixings = sheet.fixings(ILLUSTRATIVE_FIXINGS);
    const trades = sheet.table(t("trades"), TRADES, TRADE_LOOKS);
    const days = madeUpHistory(ILLUSTRATIVE_FTIIE);
    const looks = Object.fromEntries(days[0].map((label) => [label, label === "date" ? LOOKS.date : LOOKS.rate]));
    const history = sheet.table(t("history"), days, looks);
    const funding = addCurve();
    const curves = [funding, sheet.legacyCurve(funding, ILLUSTRATIVE_FTIIE)];
    sheet.notes(t("credit"), t("howTo"));
    return sheet.plan(RISK_CHOICES, { trades, curves, fixings, history }, t("sheet"));
  },
};
