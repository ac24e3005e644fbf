import { nsFit } from "../../../functions/fit";
import { dayOf } from "../../../src/time/day";
import { area, offset } from "../../sheets/address";
import { freeDefinedName, freeSheetName } from "../../sheets/names";
import { call, cell, fields, heading, join, NUMBER_FORMATS, sheetPlan, table, type Part } from "../../sheets/plan";
import { translator, type Translate } from "../../text";
import type { RangeFormat } from "../../workbook";
import { CURVE_COLUMN_WIDTHS } from "../curve/formats";
import type { CurveInputs } from "../curve/model";
import { curvePart } from "../curve/sheet";
import type { Sample } from "./samples";
import { swapPart } from "./swap-part";
import { TIIE_2012_TEXT } from "./text";

type Text = Translate<keyof typeof TIIE_2012_TEXT>;

const { date: DATE, rate: RATE, decimal: DECIMAL } = NUMBER_FORMATS;

/** From Escamilla 2012 (UNAM thesis). */
export const TIIE_2012_MARKET: CurveInputs = {
  date: dayOf(2012, 1, 23),
  market: "TIIE28",
  interpolation: "log-linear",
  quotes: [
    ["1x1", 0.047725],
    ["3x1", 0.0479],
    ["6x1", 0.048],
    ["9x1", 0.0482],
    ["13x1", 0.0485],
    ["26x1", 0.0493],
    ["39x1", 0.0513],
    ["52x1", 0.0535],
    ["65x1", 0.0555],
    ["91x1", 0.0598],
    ["130x1", 0.0639],
    ["195x1", 0.0713],
  ],
};

const ZERO_TERMS = ["28D", "91D", "182D", "1Y", "2Y", "5Y", "10Y"];

function zeroPart(at: string, curve: string, t: Text): Part {
  const columns = [
    { title: t("term"), input: true },
    { title: t("zeroRate"), numberFormat: RATE },
  ];
  const rows = ZERO_TERMS.map((term, row) => [term, call("CURVE.ZERO", curve, offset(at, row + 2))]);
  return join(heading(at, t("zeros"), 2), table(offset(at, 1), columns, rows), {
    formats: [{ range: area(offset(at, 2, 1), rows.length), style: "result" }],
  });
}

function bondPart(at: string, t: Text): Part {
  const terms = [1, 2, 3, 4].map((row) => offset(at, row, 1));
  return join(
    heading(at, t("bond"), 2),
    fields(offset(at, 1), [
      { label: t("settlement"), entry: dayOf(2012, 1, 25), numberFormat: DATE },
      { label: t("maturity"), entry: dayOf(2021, 6, 10), numberFormat: DATE },
      { label: t("coupon"), entry: 0.065, numberFormat: RATE },
      { label: t("yield"), entry: 0.062, numberFormat: RATE },
      { label: t("duration"), entry: call("BOND.DURATION", ...terms), numberFormat: DECIMAL },
      { label: t("price"), entry: call("BOND.PRICE", ...terms), numberFormat: "0.000000" },
    ]),
  );
}

function fitFormat(label: string): string | undefined {
  if (/^(beta\d|rmse|.*error)$/.test(label)) return RATE;
  if (label === "mse") return "0.00E+00";
  return /^(lambda\d|r2)$/.test(label) ? DECIMAL : undefined;
}

function fitPart(at: string, firstQuote: string, t: Text): Part {
  const { quotes } = TIIE_2012_MARKET;
  const [terms, rates] = [0, 1].map((column) => quotes.map((quote) => [quote[column]]));
  const ranges = [0, 1].map((column) => area(offset(firstQuote, 0, column), quotes.length));
  const formats = nsFit(terms, rates).map(([label], row): RangeFormat => ({
    range: offset(at, row + 1, 1),
    style: "result",
    align: "right",
    numberFormat: fitFormat(String(label)),
  }));
  return join(heading(at, t("fit"), 2), cell(offset(at, 1), call("NS.FIT", ...ranges)), { formats });
}

export const TIIE_2012: Sample = {
  title: TIIE_2012_TEXT.title,
  summary: TIIE_2012_TEXT.summary,
  plan(taken, language) {
    const t = translator(TIIE_2012_TEXT, language);
    const name = freeDefinedName(t("name"), taken.names);
    const curve = curvePart(TIIE_2012_MARKET, { inputsAt: "A5", curveAt: "J5", name }, language);
    return sheetPlan(
      freeSheetName(t("sheet"), taken.sheets),
      [124, 100, 20, 160, 124, 20, 130, 124, 20, ...CURVE_COLUMN_WIDTHS],
      cell("A1", t("title"), { style: "title" }),
      cell("A2", t("credit"), { style: "note" }),
      cell("A3", t("howTo", { name }), { style: "note" }),
      curve.part,
      swapPart("D5", { title: t("swap"), curve: name, rate: 0.0525, start: "spot", term: "65x1" }, language),
      zeroPart("D15", name, t),
      bondPart("G5", t),
      fitPart("G13", curve.firstQuote, t),
    );
  },
};
