import { calendarOf } from "../../src/time/calendar";
import { addMonths, iso } from "../../src/time/day";
import { offset, positionOf } from "../../taskpane/sheets/address";
import { curvePlan } from "../../taskpane/views/curve/sheet";
import { TIIE_2012 } from "../../taskpane/views/samples/tiie-2012";
import { TREASURY_SAMPLE } from "../../taskpane/views/samples/treasury";
import { calculate } from "../files/calculate";
import { DATE_2012, DECIMAL_QUOTES_2012 } from "./quotes-2012";

const NOTHING_TAKEN = { sheets: [], names: [] };

describe("the sample", () => {
  const plan = TIIE_2012.plan(NOTHING_TAKEN, "en");
  const sheet = calculate(plan);

  test("holds the published quotes, with their credit", () => {
    expect(sheet.spills["J6"].slice(-12).map((row) => row.slice(0, 2))).toEqual(DECIMAL_QUOTES_2012);
    expect(sheet.beside("Curve date")).toBe(DATE_2012);
    expect(sheet.values["A2"]).toContain("Escamilla 2012");
  });

  test("its results agree with the quotes and with each other", () => {
    expect(sheet.beside("28D")).toBeCloseTo(0.047725, 10);
    expect(sheet.beside("Par rate")).toBeCloseTo(0.0555, 10);
    // The payer's rate is 30 bp under par, so the swap is worth about 30 DV01s.
    expect(sheet.beside("Value (MXN)") / sheet.beside("DV01 (MXN)")).toBeCloseTo(30, 0);
    expect(Math.sqrt(sheet.beside("mse"))).toBeLessThan(0.0005);
    expect(sheet.beside("Clean price")).toBeGreaterThan(100);
    expect(sheet.beside("Duration (years)")).toBeGreaterThan(6);
    expect(sheet.beside("Duration (years)")).toBeLessThan(9.4);
  });

  test("every result but the curve's table lies within 900 px and 25 rows", () => {
    for (const at of Object.keys(sheet.spills).filter((at) => at !== "J6")) {
      const { row, column } = positionOf(at);
      const widths = plan.columnWidths.slice(0, column + sheet.spills[at][0].length);
      expect(widths.reduce((sum, width) => sum + width)).toBeLessThanOrEqual(860);
      expect(row + sheet.spills[at].length).toBeLessThanOrEqual(25);
    }
  });

  test("every fraction and every date has a number format", () => {
    const needsFormat = (value) => typeof value === "number" && (!Number.isInteger(value) || value > 20_000);
    expect(Object.keys(sheet.values).filter((at) => needsFormat(sheet.values[at]) && !sheet.formatOf(at))).toEqual([]);
  });

  test("in Spanish it gives the same figures", () => {
    expect(calculate(TIIE_2012.plan(NOTHING_TAKEN, "es")).spills).toEqual(sheet.spills);
  });
});

describe("a curve's sheet", () => {
  const inputs = {
    sheet: "S",
    name: "Mine",
    source: "=a.csv",
    date: DATE_2012,
    market: "TIIE28",
    interpolation: "linear-zero",
  };

  test("keeps bids and asks, builds on their mid, and formats the pillars where they spill", () => {
    const plan = curvePlan(
      {
        ...inputs,
        quotes: [
          ["3x1", 0.047, 0.049],
          ["13x1", 0.05, 0.051],
        ],
      },
      "en",
    );
    const { values, spills, formatOf } = calculate(plan);
    expect(plan.names).toEqual([{ name: "Mine", refersTo: "$J$5#" }]);
    expect([values["B11"], values["C11"]]).toEqual([0.047, 0.049]);
    expect(spills["J5"].flat()).toContain("linear-zero");
    const last = offset("J5", spills["J5"].length - 1);
    expect(values[offset(last, 0, 1)]).toBeCloseTo(0.0505, 12);
    expect([1, 2, 3].map((column) => formatOf(offset(last, 0, column)))).toEqual([
      "0.0000%",
      "yyyy-mm-dd",
      "0.00000000",
    ]);
  });

  test.each([0, 1.1])("a rate of %d is read back as written", (rate) => {
    const { spills } = calculate(
      curvePlan(
        {
          ...inputs,
          quotes: [
            ["1x1", rate],
            ["3x1", rate],
          ],
        },
        "en",
      ),
    );
    expect(spills["I5"].at(-1)[1]).toBeCloseTo(rate, 12);
  });
});

test.each(["2027-01-01", "2027-01-04", "2027-03-29", "2027-06-01", "2027-08-01", "2028-03-01"])(
  "the treasury sample of %s is dated on a business day before it, and opens on the month before that",
  (now) => {
    jest.useFakeTimers({ now: new Date(`${now}T12:00`) });
    const { earlier } = TREASURY_SAMPLE.plan(NOTHING_TAKEN, "es");
    jest.useRealTimers();
    const date = calculate(earlier[0]).beside("Fecha de la curva");
    const [, [opening]] = earlier[3].blocks.find(({ at }) => at === "A4").cells;
    expect([iso(date) < now, calendarOf("mexico").isOpen(date)]).toEqual([true, true]);
    expect(opening).toBe(calendarOf("mexico").preceding(addMonths(date, -1, true)));
  },
);
