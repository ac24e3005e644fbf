import { dayOf } from "../../../src/time/day";
import type { Table } from "../../components/study/tables";
import { LOOKS } from "../../report/looks";
import { translator } from "../../text";
import type { CurveInputs } from "../curve/model";
import { IMMUNIZE_CHOICES } from "../immunize/model";
import { IMMUNIZE_TEXT } from "../immunize/text";
import { SampleSheet } from "./sample-sheet";
import type { Sample } from "./samples";
import { PENSION_TEXT } from "./text";

/** From Parada 2008 (UNAM thesis). */
const HOLDINGS: Table = [
  ["name", "value", "duration", "convexity"],
  ["CEDEVIS 04U", 23_935_592, 3.3, 17.2],
  ["CEDEVIS 05U", 24_582_422, 3.8, 20],
  ["METROCB 05U", 22_470_292, 5.1, 28.2],
  ["ARCA 03-2", 24_720_064, 3.1, 12.2],
  ["BIMBO 02-2", 25_052_075, 4.1, 21.4],
  ["BONOS 110714", 22_833_978, 3.7, 16.6],
  ["BONOS 131219", 24_961_432, 5.2, 34.6],
  ["BONOS 151217", 23_029_798, 6.3, 51.2],
  ["BONOS 130620", 14_188_063, 4.9, 29.9],
  ["BPAT 101223", 9_652_881, 0.2, 13.3],
  ["BPAT 110324", 10_670_817, 0.2, 14.9],
  ["LIVEPCB 06", 25_188_356, 4.1, 19.3],
  ["TELMEX 02-4", 21_619_529, 4.1, 21.8],
  ["KIMBER 03-2", 26_348_265, 4.8, 28.9],
  ["KOF 03-3", 24_763_002, 2.7, 9.2],
  ["CETES 070510", 9_567_220, 0.3, 0.1],
  ["CETES 070524", 8_912_908, 0.3, 0.2],
  ["CETES 070301", 8_839_724, 0.1, 0],
  ["CETES 070315", 8_051_779, 0.1, 0],
  ["CETES 070329", 9_076_639, 0.2, 0],
  ["CETES 070426", 9_659_263, 0.2, 0.1],
  ["CETES 070607", 9_170_341, 0.3, 0.2],
  ["CETES 070412", 8_466_903, 0.2, 0.1],
  ["REPORTO", 28_967_285, 0, 0],
];

/** From the same thesis. Its convexity, 61.4, is left out: positive flows of duration 13 have at least 169. */
const LIABILITY = { value: 534_800_000, duration: 13 };

/** Round figures of our own, near the fund's yields. */
const MARKET: CurveInputs = {
  date: dayOf(2007, 1, 31),
  market: "TIIE28",
  interpolation: "log-linear",
  quotes: [
    ["1x1", 0.074],
    ["6x1", 0.075],
    ["13x1", 0.076],
    ["26x1", 0.0775],
    ["65x1", 0.08],
    ["130x1", 0.082],
    ["195x1", 0.083],
    ["260x1", 0.084],
  ],
};

const MOMENT = { numberFormat: "0.0", width: 76 };
const HOLDING_LOOKS = { name: { width: 124 }, value: LOOKS.whole, duration: MOMENT, convexity: MOMENT };

export const PENSION_SAMPLE: Sample = {
  title: PENSION_TEXT.title,
  summary: PENSION_TEXT.summary,
  view: IMMUNIZE_TEXT.tab,
  plan(taken, language) {
    const t = translator(PENSION_TEXT, language);
    const sheet = new SampleSheet(t("title"), t("prefix"), taken, language);
    const addCurve = sheet.quotes(MARKET);
    const assets = sheet.table(t("assets"), HOLDINGS, HOLDING_LOOKS);
    const liability = sheet.table(t("liability"), [Object.keys(LIABILITY), Object.values(LIABILITY)], HOLDING_LOOKS);
    sheet.notes(t("credit"), t("howTo"));
    const choices = { liability, assets, curves: [addCurve()], terms: "260x1", share: "80%" };
    return sheet.plan(IMMUNIZE_CHOICES, choices, t("sheet"));
  },
};
