import { dayOf } from "../../../src/time/day";
import { area, offset } from "../../sheets/address";
import { freeDefinedName, freeSheetName } from "../../sheets/names";
import { call, cell, heading, join, NUMBER_FORMATS, sheetPlan, table, type Part } from "../../sheets/plan";
import { translator, type Translate } from "../../text";
import { CURVE_COLUMN_WIDTHS } from "../curve/formats";
import { buildCurve } from "../curve/model";
import { curvePart } from "../curve/sheet";
import { ILLUSTRATIVE_FIXINGS, ILLUSTRATIVE_FTIIE } from "./illustrative-market";
import type { Sample } from "./samples";
import { swapPart } from "./swap-part";
import { FTIIE_TEXT } from "./text";

const TERMS = ["3x1", "13x1", "26x1", "65x1", "130x1"];

function parRates(at: string, curves: readonly string[], t: Translate<keyof typeof FTIIE_TEXT>): Part {
  const columns = [
    { title: t("term"), input: true },
    ...["F-TIIE", "TIIE 28"].map((title) => ({ title, numberFormat: NUMBER_FORMATS.rate })),
  ];
  const rows = TERMS.map((term, row) => [
    term,
    ...curves.map((curve) => call("SWAP.RATE", curve, '"spot"', offset(at, row + 2))),
  ]);
  return join(heading(at, t("parRates"), columns.length), table(offset(at, 1), columns, rows), {
    formats: [{ range: area(offset(at, 2, 1), rows.length, curves.length), style: "result" }],
  });
}

export const FTIIE_SAMPLE: Sample = {
  title: FTIIE_TEXT.title,
  summary: FTIIE_TEXT.summary,
  plan(taken, language) {
    const t = translator(FTIIE_TEXT, language);
    const [funding, legacy] = [t("fundingName"), t("legacyName")].map((name) => freeDefinedName(name, taken.names));
    const derived = { method: "funding", funding: { name: funding, table: buildCurve(ILLUSTRATIVE_FTIIE) } } as const;
    const running = { rate: 0.0875, start: dayOf(2023, 3, 15), term: "130x1", fixing: ILLUSTRATIVE_FIXINGS.TIIE28 };
    return sheetPlan(
      freeSheetName(t("sheet"), taken.sheets),
      [124, 100, 20, 164, 124, 20, 164, 124, 20, 76, 84, 84, 20, ...CURVE_COLUMN_WIDTHS, 20, ...CURVE_COLUMN_WIDTHS],
      cell("A1", t("title"), { style: "title" }),
      cell("A2", t("credit"), { style: "note" }),
      cell("A3", t("howTo", { funding, legacy }), { style: "note" }),
      curvePart(ILLUSTRATIVE_FTIIE, { inputsAt: "A5", curveAt: "N5", name: funding }, language).part,
      curvePart(derived, { inputsAt: "U5", curveAt: "U5", name: legacy }, language).part,
      swapPart("D5", { title: t("newSwap"), curve: funding, rate: 0.078, start: "spot", term: "65x1" }, language),
      swapPart("G5", { title: t("legacySwap"), curve: legacy, ...running }, language),
      parRates("J5", [funding, legacy], t),
    );
  },
};
