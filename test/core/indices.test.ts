import fc from "fast-check";
import { call, column, day, errorOf, expectNear, holds, madeUpMarket, one, records, tableOf } from "./support";

const { today, tiie, ftiie, sofr, curves, fixings, allFixings } = madeUpMarket();
const start = today - 40;
const constant = (rates) => [
  ["date", ...Object.keys(rates)],
  ...allFixings.slice(1).map(([date]) => [date, ...Object.values(rates)]),
];
const PUBLISHED = constant({ TIIE28: 0.061, TIIE91: 0.062, TIIE182: 0.063, SOFR: 0.034, "Term SOFR 3M": 0.035 });

const firstRate = (curve, series, options) =>
  records(call("SWAP.CASHFLOWS", curve, 1e8, 0.07, start, start + 728, "pay", series, options)).find(
    ({ leg }) => leg === "floating",
  ).rate;

describe("a leg takes its own index's fixings", () => {
  test.each([
    [null, 0.061],
    ["frequency=91D", 0.062],
    ["index=TIIE 91", 0.062],
    ["frequency=6M", 0.063],
    ["frequency=91D; index=TIIE28", 0.061],
  ])("with %s", (options, rate) => expectNear(firstRate(tiie, PUBLISHED, options), rate, 1e-15));

  test.each([
    [tiie, "frequency=91D", /#N\/A.*TIIE91.*index=TIIE28/],
    [tiie, "index=TIIE182", /#N\/A.*TIIE182/],
    [tiie, "frequency=1Y", /#N\/A.*no series has/],
    [sofr, "index=Term SOFR 3M", /#N\/A.*TERMSOFR3M/],
    [ftiie, "index=TIIE91", /projected on a curve of TIIE28/],
    [tiie, "lookback=2", /overnight index/],
    [ftiie, "shift=yes", /lookback/],
  ])("and never another's: case %#", async (curve, options, message) =>
    expect(await errorOf("SWAP.NPV", curve, 1e8, 0.07, start, "2Y", "pay", allFixings, options)).toMatch(message),
  );

  test.each([
    ["TIIE 91 + 1.25", { curve: "TIIE28", options: "index=TIIE91" }],
    ["TIIE a 182 días + 125 pb", { curve: "TIIE28", options: "index=TIIE182" }],
    ["3M Term SOFR + 1.25%", { curve: "SOFR", options: "index=TERMSOFR3M" }],
  ])("when a table names it as %s", async (text, plain) => {
    const loan = { type: "loan", side: "deudor", notional: 1e8, start, end: start + 728 };
    const value = async (row) =>
      column(await call("BOOK.NPV", tableOf([{ ...loan, ...row }]), curves, PUBLISHED, "USDMXN=17.5"), "npv");
    expectNear(await value({ "Tasa variable": text }), await value({ ...plain, rate: 0.0125 }), 0);
  });
});

test("a settlement has the rate that a valuation had, under any lookback and lockout", () =>
  holds(fc.tuple(fc.integer({ min: 1, max: 6 }), fc.boolean(), fc.nat(4)), ([lookback, shift, lockout]) => {
    const options = `lookback=${lookback}; shift=${shift ? "yes" : "no"}; lockout=${lockout}`;
    const terms = [1e8, 0.07, today - 29, "1x1", "pay", fixings.FTIIE];
    const unpaid = records(call("SWAP.CASHFLOWS", ftiie, ...terms, options)).find(({ leg }) => leg === "floating");
    expectNear(
      column(call("SWAP.SETTLEMENTS", ...terms, `market=FTIIE; ${options}`), "floating rate"),
      unpaid.rate,
      1e-12,
    );
  }));

test("a lockout repeats the fixing before it", () => {
  const rates = { "2026-06-01": 0.06, "2026-06-02": 0.07, "2026-06-03": 0.2, "2026-06-04": 0.3 };
  const options = "market=FTIIE; lockout=2";
  const paid = call("SWAP.SETTLEMENTS", 1e8, 0.07, "2026-06-01", "2026-06-05", "pay", Object.entries(rates), options);
  expectNear(column(paid, "floating rate"), ((1 + 0.06 / 360) * (1 + 0.07 / 360) ** 3 - 1) * 90, 1e-14);
});

test.each([91, 182])("TIIE %d follows Banco de México's rule", (days) => {
  const rule = (((1 + 6.5 / 36000) ** days - 1) * 36000) / days + 0.24;
  expect(one("TIIE.FROMFUNDING", 0.065, 0, days)).toBeCloseTo(Number(rule.toFixed(4)) / 100, 12);
});

test("a CETES leg that starts between auctions takes the last one's rate", () => {
  const auctions = [
    ["date", "CETES28"],
    ["2026-05-28", 0.061],
    ["2026-06-04", 0.062],
  ];
  const paid = call("SWAP.SETTLEMENTS", 1e8, 0.07, "2026-06-02", "28D", "pay", auctions, "market=MXGOV; index=CETES28");
  expect(records(paid)).toMatchObject([{ end: day("2026-06-30"), "floating rate": 0.061 }]);
});

test("a resetting floating leg on its own curve is worth nothing, whatever the exchange rate", () =>
  holds(fc.tuple(fc.constantFrom("home", "foreign"), fc.integer({ min: 12, max: 25 })), ([leg, spot]) => {
    const options = `home=floating; foreign=floating; paymentlag=0; reset=${leg}`;
    expectNear(call("XCCY.NPV", ftiie, sofr, spot, 1e8, 0, 5.7e6, 0, "spot", "26x1", "pay", options), 0, 1e-4);
  }));

test("a reset that is past needs its exchange rate, and its exchanges add up to nothing", async () => {
  const terms = [1e8, 0.07, 5e6, 0, start, "2x1", "pay"];
  expect(await errorOf("XCCY.NPV", ftiie, sofr, 17.5, ...terms, "reset=foreign")).toMatch(
    /#N\/A.*fxfixings=2026-06-18/,
  );
  const paid = call("XCCY.SETTLEMENTS", ...terms, 17.5, "reset=foreign; fxfixings=2026-06-16:16");
  expectNear(column(paid, "foreign"), [-5e6, 5e6 - 1e8 / 16, 1e8 / 16], 0);
});

test("a column's lag of 0 is no lag, and the note says that a blank may be one too", async () => {
  const swap = { side: "pay", notional: 1e8, rate: 0.07, start: "spot", end: "13x1", paymentlag: 0 };
  const [{ npv, note }] = records(await call("BOOK.NPV", tableOf([swap]), ftiie));
  expectNear(npv, call("SWAP.NPV", ftiie, 1e8, 0.07, "spot", "13x1", "pay", null, "paymentlag=0"), 1e-6);
  expect(note).toMatch(/read as no lag/);
});
