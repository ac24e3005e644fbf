import fc from "fast-check";
import { between, call, column, day, errorOf, expectNear, holds, one, records, tableOf, total } from "./support";

const today = day("2026-07-22");
const CB = "paper=cb; index=TIIE28; spread=0.1%";

describe("Valmer's figures of 22 July 2026", () => {
  test("a Bonde F on its last day, and a Bonde D", () => {
    expectNear(call("BONDE.PRICE", today, "2026-07-23", 0.065, 0.000715, 0.0652), 99.9998, 1e-6);
    const bonde = [today, "2026-08-06", 0.065, 0.00073, 0.0651];
    expectNear(call("BONDE.PRICE", ...bonde), 99.996952, 1e-6);
    expectNear(call("BONDE.DURATION", ...bonde), 0.041454, 1e-6);
    expectNear(call("BONDE.ACCRUED", today, "2026-08-06", 0.0651), 0.235083, 1e-6);
  });

  test("a BPAG28 and a certificado on TIIE 28", () => {
    expectNear(call("BONDE.PRICE", today, today + 39 * 28 - 21, 0.0445, 0.002, 0.0447, "paper=bpa28"), 99.44553, 5e-6);
    expectNear(call("BONDE.PRICE", today, today + 7 * 28 - 12, 0.067559, 0.00119309, 0.0686, CB), 99.99016, 1e-6);
  });
});

const anyPaper = fc.record({
  options: fc.constantFrom(null, "paper=bpa28", "paper=bpa91", "paper=bpa182", CB, CB.replace("TIIE28", "FTIIE")),
  days: fc.integer({ min: 20, max: 3600 }),
  rate: between(0.03, 0.12),
  margin: between(-0.002, 0.02),
});

test("the sobretasa comes back from the price, and the flows add up to it", () =>
  holds(anyPaper, ({ options, days, rate, margin }) => {
    const terms = (figure) => [today, today + days, rate, figure, 0.07, options];
    const price = one("BONDE.PRICE", ...terms(margin));
    expectNear(call("BONDE.MARGIN", ...terms(price)), margin, 1e-11);
    const accrued = one("BONDE.ACCRUED", today, today + days, 0.07, options);
    expectNear(total(column(call("BONDE.CASHFLOWS", ...terms(margin)), "value")), price + accrued, 1e-10);
  }));

test("paper at its own spread is at par on a coupon date", () =>
  holds(anyPaper, ({ options, rate }) => {
    const spread = options?.includes("cb") ? 0.001 : 0;
    expectNear(call("BONDE.PRICE", today, today + 728, rate, spread, rate + spread, options), 100, 1e-10);
  }));

test("a Bonde's coupon compounds every calendar day's fixing, to two decimals", async () => {
  // Thursday to Wednesday: Friday's rate counts three times.
  const fixings = Object.entries({ "2026-07-16": 0.06, "2026-07-17": 0.07, "2026-07-20": 0.08, "2026-07-21": 0.065 });
  const grown = (1 + 0.06 / 360) * (1 + 0.07 / 360) ** 3 * (1 + 0.08 / 360) * (1 + 0.065 / 360);
  const terms = [today, today + 22 + 280, 0.065, 0.001];
  expectNear(
    call("BONDE.PRICE", ...terms, fixings),
    call("BONDE.PRICE", ...terms, Number(((grown - 1) * 60).toFixed(4))),
    0,
  );
  expect(await errorOf("BONDE.PRICE", ...terms, fixings.slice(1))).toMatch(/#N\/A.*2026-07-16/);
});

describe("floating paper in a book", () => {
  const flat = (market, compounding) =>
    call("CURVE.FROMZEROS", today, [["10Y", 0.065]], `market=${market}; compounding=${compounding}`);
  const maturity = today + 1000;
  const held = { side: "buy", quantity: 1e6, end: maturity, fixing: 0.066 };

  test.each([
    [{ type: "Bonde F", rate: 0.002 }, flat("FTIIE", "daily"), null],
    [{ type: "bpa", frequency: "91D", rate: 0.002 }, flat("MXGOV", "91D"), "paper=bpa91"],
    [{ type: "cb", rate: 0.001, marketspread: 0.002 }, flat("TIIE28", "28D"), CB],
  ])("has the vendors' price on a flat curve: %j", async (row, curve, options) => {
    const dirty =
      one("BONDE.PRICE", today, maturity, 0.065, 0.002, 0.066, options) +
      one("BONDE.ACCRUED", today, maturity, 0.066, options);
    expectNear(column(await call("BOOK.NPV", tableOf([{ ...held, ...row }]), curve), "npv"), 1e6 * dirty, 1e-4);
  });

  test("refuses what it would have to guess", async () => {
    const refusal = (row) => errorOf("BOOK.TOTAL", tableOf([{ ...held, ...row }]), flat("TIIE28", "28D"));
    expect(await refusal({ type: "cb", rate: 0.001 })).toMatch(/marketspread/);
    expect(await refusal({ type: "bpa" })).toMatch(/frequency/);
    expect(await refusal({ type: "bonde", frequency: "91D" })).toMatch(/pays every 28D/);
    expect(await refusal({ type: "bonde", fixing: "" })).toMatch(/#N\/A.*FTIIE/);
  });
});

describe("a fixed bond's own terms", () => {
  test("an odd first coupon gives the example of Excel's ODDFPRICE", () => {
    const options = "issue=2008-10-15; first=2009-03-01";
    expectNear(call("BOND.PRICE", "2008-11-11", "2021-03-01", 0.0785, 0.0625, 100, 2, 1, options), 113.6, 5e-3);
  });

  test("roll=following pays after a holiday, where a Bono M pays before it", () => {
    const paid = (options) =>
      records(call("BOND.CASHFLOWS", "2024-10-01", "2025-06-12", 0.09, 0.09, null, null, null, options))[0];
    expect(paid(null)).toMatchObject({ payment: day("2024-12-11"), amount: expect.closeTo((9 * 181) / 360, 12) });
    expect(paid("roll=following")).toMatchObject({
      payment: day("2024-12-13"),
      amount: expect.closeTo((9 * 183) / 360, 12),
    });
  });
});

describe("holdings against a price vector", () => {
  const vector = [
    ["FECHA", "TIPO VALOR", "EMISORA", "SERIE", "PRECIO LIMPIO", "PRECIO SUCIO"],
    [20260722, "BI", "CETES", 261001, 9.875, 9.875],
    [20260722, "LF", "BONDESF", 280316, 99.812345, 100.123456],
    [20260722, "M", "BONOS", 280316, 101, 103.5],
    [20260722, "91", "ACME", "00126", 98, 99],
  ];
  const value = (...rows) => records(call("BOND.HOLDINGS", [["Emisión", "Títulos"], ...rows], vector));

  test("are titles times prices, however the issue is written", () =>
    expect(value(["LF_BONDESF_280316", 1000], ["cetes 261001", 2e6], ["M 280316", -10], ["ACME 126", 1])).toMatchObject(
      [{ clean: 99812.35, accrued: 311.11, value: 100123.46 }, { value: 19.75e6 }, { value: -1035 }, { value: 99 }],
    ));

  test("have an error for an issue that is not there, and keep the rest", () => {
    const [missing, found] = value(["M 990101", 1], ["M 280316", 1]);
    expect(missing.value.message).toMatch(/#N\/A.*M 990101/);
    expect(found.value).toBe(103.5);
  });
});
