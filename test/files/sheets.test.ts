import { dayOf } from "../../src/time/day";
import { curvePlan } from "../../taskpane/views/curve/sheet";
import { dataPlan, defaultNameOf } from "../../taskpane/views/data/sheet";
import { calculate, callFunction } from "./calculate";
import { csv, outcome, SIE_ROWS } from "./support";

const date = dayOf(2026, 6, 30);
const PLACE = { sheet: "S", name: "Mine", source: "a.csv" };

describe.each(["en", "es"] as const)("a curve's sheet in %s", (language) => {
  const spilled = (recipe, elsewhere = {}) => calculate(curvePlan({ ...PLACE, ...recipe }, language), elsewhere).named;
  const quoted = (market: string, text: string) => {
    const { rows, columns } = outcome(text).reading;
    return { date, market, interpolation: "linear-zero", quotes: rows, columns };
  };
  const named = (name: string, market: string) => ({ name, table: spilled(quoted(market, "1Y,7%\n5Y,7.5%")) });

  test("passes a zero curve's basis and its name for books", () => {
    const basis = { method: "zeros", compounding: "continuous", dayCount: "ACT/365", bookName: "Cero" };
    const curve = spilled({ ...quoted("SOFR", "Días,Tasa\n365,4\n730,5"), ...basis });
    expect(callFunction("CURVE.DF", curve, 730)[0][0]).toBeCloseTo(Math.exp(-0.1), 12);
    expect(curve.map((row) => row.slice(0, 2))).toEqual(
      expect.arrayContaining([
        ["name", "Cero"],
        ["market", "SOFR"],
      ]),
    );
  });

  test.each([
    ["Días,Tasa\n180,8\n728,9"],
    ["Vencimiento,Cupón,Rendimiento\n2026-12-27,,8\n2029-05-31,8.5,9"],
    [`Días,Precio\n180,${10 / 1.04}`],
  ])("passes government paper: %j", (text) => {
    expect(callFunction("CURVE.DF", spilled(quoted("MXGOV", text)), 180)[0][0]).toBeCloseTo(1 / 1.04, 10);
  });

  test("passes basis swaps without points, and formats the dates of the curves under them", () => {
    const [home, foreign] = [named("Pesos", "FTIIE"), named("Dollars", "SOFR")];
    const recipe = {
      method: "basis",
      home,
      foreign,
      spot: 18,
      points: [],
      spreads: [
        ["26x1", 0],
        ["65x1", 0.002],
      ],
      spreadLeg: "foreign",
      interpolation: "log-linear",
    } as const;
    const sheet = calculate(curvePlan({ ...PLACE, ...recipe }, language), {
      Pesos: home.table,
      Dollars: foreign.table,
    });
    expect(sheet.named.map((row) => row.slice(0, 2))).toEqual(
      expect.arrayContaining([
        ["spread leg", "foreign"],
        ["26x1", 0],
        ["65x1", 0.002],
      ]),
    );
    const dates = Object.keys(sheet.values).filter((at) => sheet.values[at] === date);
    expect(dates.map(sheet.formatOf)).toEqual(["yyyy-mm-dd", "yyyy-mm-dd", "yyyy-mm-dd"]);
  });
});

describe("a data sheet", () => {
  const sheetOf = (text: string, answers = {}) =>
    calculate(dataPlan({ ...PLACE, reading: outcome(text, answers).reading }, "en"));

  test("names the table with its header, writes gaps out, and lists the skipped rows beside it", () => {
    const { named, values, formatOf } = sheetOf(csv(SIE_ROWS));
    expect(named.slice(0, 3)).toEqual([
      ["date", "TIIE28", "FTIIE", "UDI"],
      [dayOf(2025, 1, 2), 0.1025, 0.1, 8.34],
      [dayOf(2025, 1, 3), 0.1026, "N/E", 8.341],
    ]);
    expect(["A6", "B6", "D6"].map(formatOf)).toEqual(["yyyy-mm-dd", "0.0000%", "#,##0.000"]);
    expect([values["F7"], values["G7"], values["H7"]]).toEqual([1, "Banco de México", "It is above the table."]);
  });

  test.each([0, 1.0976])("a fixing of %d reaches a swap as it was read", (rate) => {
    const curve = callFunction("CURVE.BUILD", date, [["13x1", 0.07]]);
    const { named } = sheetOf(`date,rate\n2026-06-22,7.5%\n2026-06-23,${rate * 100}%`);
    const value = (fixings) => callFunction("SWAP.NPV", curve, 1e6, 0.07, "2026-06-23", "13x1", "pay", fixings);
    expect(value(named)).toBeCloseTo(value(`${rate * 100}%`), 6);
  });

  test("its name says what it holds", () => {
    const nameOf = (series: string, language) => defaultNameOf(outcome(csv(SIE_ROWS), { series }).reading, language);
    expect([nameOf("SF43783", "en"), nameOf("SF43783", "es"), nameOf("SP68257", "en")]).toEqual([
      "TIIE28_Fixings",
      "Tasas_observadas_TIIE28",
      "UDI",
    ]);
  });
});
