import fc from "fast-check";
import { splitChanges } from "../../src/close/reserve";
import { marketOn, OPENING } from "./closingBook";
import {
  between,
  call,
  column,
  day,
  errorOf,
  expectNear,
  holds,
  named,
  one,
  PERIODS,
  records,
  tableOf,
  TERMS,
  total,
} from "./support";

const market = marketOn(OPENING);
const { curves, fixings, ftiie } = market;
const LOAN = {
  id: "L",
  type: "crédito",
  curve: "FTIIE",
  side: "deudor",
  notional: 5e8,
  rate: 0.018,
  start: "2026-07-02",
  end: "65x1",
};
const ofLoan = (name, options, loan = {}) => call(name, tableOf([{ ...LOAN, ...loan }]), curves, fixings, options);
const compare = (options, loan?) =>
  Object.fromEntries(records(ofLoan("HEDGE.LOAN", options, loan)).map((row) => [row.hedge, row]));
const ofBook = (name, trades) => call(name, trades, curves, fixings);
const values = async (trades) => column(await ofBook("BOOK.NPV", trades), "npv");

test("a borrower pays fixed on the whole loan, at the par rate plus the spread", () => {
  const par = one("SWAP.RATE", ftiie, LOAN.start, "65x1", "paymentlag=0");
  const [swap] = records(ofLoan("HEDGE.LOANTRADE", null));
  expect(swap).toMatchObject({ side: "pay", notional: 5e8, start: day(LOAN.start), options: "paymentlag=0" });
  const outcome = compare(null).swap;
  expectNear([swap.rate, outcome["all-in rate"], outcome["worst rate"]], [par, par + 0.018, par + 0.018], 1e-10);
  expect(Object.keys(compare(null))).toEqual(["unhedged", "swap"]);
});

test.each([
  {},
  { side: "acreedor" },
  { start: "2026-03-12", options: "amortization=equal; grace=6" },
  { curve: "TIIE28", end: "2029-11-15", options: "frequency=1M; roll=modified-following; stub=short-first" },
  { curve: "TIIE28", start: "2026-07-16", end: "2029-02-01", options: "index=TIIE91" },
  {
    start: "2026-01-31",
    end: "3Y",
    options: "frequency=3M; endofmonth=yes; lookback=5; shift=yes; floatdaycount=ACT/365",
  },
  { end: "2027-08-20", options: "dates=2026-09-01|2027-01-04|2027-08-20; lockout=2; paymentlag=3" },
  { curve: "SOFR", end: "4Y", options: "index=TERMSOFR3M; daycount=30/360; calendar=mexico+us" },
])("the swap fixes every payment still to be set of the loan %j", async (terms) => {
  const [swap] = records(ofLoan("HEDGE.LOANTRADE", null, terms));
  const [before, after] = await Promise.all(
    [market, marketOn(OPENING, 0.01)].map(async (each) =>
      records(
        await call("BOOK.CASHFLOWS", tableOf([{ ...LOAN, ...terms }, swap]), each.curves, fixings, "USDMXN=17.5"),
      ).filter(({ payment }) => payment > swap.start + 7),
    ),
  );
  expect(before.length).toBeGreaterThan(2);
  expectNear(
    after.map(({ amount }) => amount),
    before.map(({ amount }) => amount),
    0.01,
  );
  expectNear(column(await call("BOOK.NPV", tableOf([swap]), curves, fixings, "USDMXN=17.5"), "npv"), [0], 0.01);
});

test("the cap costs what CAP.NPV says, the collar nothing, and each bounds the rate", async () => {
  const { unhedged, cap, collar } = compare("vol=20%; cap=9%");
  expectNear(
    cap.premium,
    call("CAP.NPV", ftiie, 5e8, 0.09, LOAN.start, "65x1", "cap", 0.2, null, "paymentlag=0"),
    1e-4,
  );
  expectNear(await values(ofLoan("HEDGE.LOANTRADE", "vol=20%; cap=9%; with=cap")), [cap.premium], 1e-4);
  expectNear(await values(ofLoan("HEDGE.LOANTRADE", "vol=20%; cap=9%; with=collar")), [0], 1e-3);
  expectNear([collar.premium, collar["worst rate"]], [0, 0.108], 1e-10);
  expect([unhedged["worst rate"], cap["worst rate"] > 0.108]).toEqual(["", true]);
  const lender = compare("vol=20%; floor=6%", { side: "acreedor" });
  expectNear([lender.collar.premium, lender.collar["worst rate"]], [0, 0.078], 1e-10);
  expect(lender.floor.premium).toBeGreaterThan(0);
});

test("on every path the interest is the loan's days times its rate", () =>
  holds(
    fc.record({ shift: fc.integer({ min: 400, max: 900 }), share: between(0.1, 1) }),
    async ({ shift, share }) => {
      const options = `vol=20%; cap=9%; shifts=${shift}bp; share=${share}`;
      const paths = Object.fromEntries(
        records(ofLoan("HEDGE.LOAN", `${options}; by=path`)).map((row) => [row.path, row]),
      );
      const perUnit = (5e8 * 1820) / 360;
      const { forwards, [`+${shift}bp`]: up } = paths;
      const flows = records(await ofBook("BOOK.PAYMENTS", tableOf([LOAN])));
      const { swap, cap } = compare(options);
      const rest = (1 - share) * up.unhedged;
      expectNear(
        [forwards.unhedged, up.unhedged, up.swap, up.cap],
        [
          -total(flows.map(({ floating }) => floating)),
          forwards.unhedged + (shift / 1e4) * perUnit,
          share * (swap["fixed rate"] + 0.018) * perUnit + rest,
          share * 0.108 * perUnit + rest + cap.premium,
        ],
        0.01,
      );
    },
    6,
  ));

test("the hypothetical derivative is worth nothing, and carries the loan's floor", async () => {
  const floored = { options: "floor=7%; vol=20%" };
  const item = ofLoan("HEDGE.LOANTRADE", "hypothetical=yes; rate=9%", floored);
  expect(records(item).map(({ type, side }) => `${type} ${side}`)).toEqual(["swap receive", "floor sell"]);
  expectNear(total(await values(item)), 0, 0.01);
  const changes = await call(
    "HEDGE.PROSPECTIVE",
    ofLoan("HEDGE.LOANTRADE", "hypothetical=yes"),
    ofLoan("HEDGE.LOANTRADE", null),
    curves,
  );
  expectNear(
    column(changes, "net"),
    column(changes, "net").map(() => 0),
    1e-4,
  );
});

test("says which loan, and warns against hedging one for value", async () => {
  const book = tableOf([
    LOAN,
    { ...LOAN, id: "M", notional: 1e8 },
    { ...LOAN, id: "S", type: "swap", side: "pay", rate: 0.07 },
  ]);
  expect(await errorOf("HEDGE.LOAN", book, curves)).toMatch(/2 floating loans/);
  expect(await errorOf("HEDGE.LOAN", book, curves, null, "loan=S")).toMatch(/trade "S".*no floating-rate loan/);
  expect(await errorOf("HEDGE.LOAN", book, curves, null, "loan=L; cap=9%")).toMatch(/vol/);
  expect(records(call("HEDGE.LOANTRADE", book, curves, null, "credito=m"))[0].notional).toBe(1e8);
  expect(named(await call("HEDGE.SUMMARY", tableOf([LOAN]), "65x1", ftiie)).note).toMatch(/does not fix its interest/);
});

describe("the reserve", () => {
  test("is the lesser cumulative change, and nothing while the two do not offset", () => {
    const changes = [
      [-100, 90],
      [20, 10],
      [100, -70],
      [-50, -40],
    ].map(([item, hedge], date) => ({ date, item, hedge, paid: [0, 0] }));
    const rows = splitChanges(changes, "cash-flow");
    expect(rows.map(({ reserve }) => reserve)).toEqual([90, 80, 0, 0]);
    expect(rows.map(({ toProfit }) => toProfit)).toEqual([0, 20, 10, -40]);
    expect(splitChanges(changes, "fair-value").map(({ reserve, toProfit }) => [reserve, toProfit])).toEqual([
      [0, -10],
      [0, 30],
      [0, 30],
      [0, -90],
    ]);
  });

  test("of a perfect hedge is the swap's value, and an over-hedge's excess goes to profit or loss", async () => {
    const dates = {
      "2026-06-29": 0.001,
      "2026-06-30": 0,
      "2026-07-15": 0.004,
      "2026-07-31": 0.002,
      "2026-08-31": 0.005,
    };
    const history = [
      ["date", ...TERMS],
      ...Object.entries(dates).map(([date, shift]) => [
        day(date),
        ...PERIODS.map((count) => 0.083 - 0.018 * Math.exp(-count / 60) + shift),
      ]),
    ];
    const now = marketOn(day("2026-09-10"), 0.006);
    const hedge = ofLoan("HEDGE.LOANTRADE", null);
    const reserve = async (item, on = now, past = history) =>
      records(await call("HEDGE.RESERVE", item, hedge, on.ftiie, past, on.fixings, "from=2026-06-30"));
    const item = ofLoan("HEDGE.LOANTRADE", "hypothetical=yes");
    const perfect = await reserve(item);
    expect(perfect.map(({ date }) => date)).toEqual(["2026-06-30", "2026-07-31", "2026-08-31", "2026-09-10"].map(day));
    expectNear(perfect.at(-1).balance, column(await call("BOOK.NPV", hedge, now.ftiie, now.fixings), "npv"), 0.05);
    const over = await reserve(ofLoan("HEDGE.LOANTRADE", "hypothetical=yes; share=80%"));
    expectNear(
      over.map((row) => row["to profit"]),
      perfect.map((row) => 0.2 * row.hedge),
      0.05,
    );
    expect(await reserve(item, market, [history[0], history[2]])).toMatchObject([{ date: OPENING, reserve: 0 }]);
    expect(await errorOf("HEDGE.RESERVE", item, hedge, now.ftiie, history, now.fixings, "from=2026-07-01")).toMatch(
      /no full row for 2026-07-01/,
    );
  });
});
