import { MEXICAN_TRADES, mexicanMarket, RATES } from "./mexicanBook";
import { call, column, day, errorOf, expectNear, named, records, tableOf, total } from "./support";

const market = mexicanMarket();
const raised = mexicanMarket(0.01);
const { curves, allFixings } = market;
const totalOf = async (trades, on = market, rates = RATES) =>
  named(await call("BOOK.TOTAL", trades, on.curves, allFixings, rates));

describe.each(MEXICAN_TRADES)("a book's $id", (trade) => {
  const trades = tableOf([trade]);

  test("has flows that add up to its value, and a ladder that adds up to its DV01", async () => {
    const { npv, dv01 } = await totalOf(trades);
    expect(Math.abs(dv01)).toBeGreaterThan(1);
    expectNear(total(column(await call("BOOK.CASHFLOWS", trades, curves, allFixings, RATES), "value")), npv, 1e-4);
    const ladder = column(await call("BOOK.LADDER", trades, curves, allFixings, RATES), "dv01");
    expectNear(total(ladder), dv01, 0.01 * total(ladder.map(Math.abs)));
  });

  test("moves in a scenario as on a market that is built again", async () => {
    const scenario = [
      ["scenario", "parallel (bp)", "USDMXN", "UDIMXN"],
      ["storm", 100, "8%", "5%"],
    ];
    const after = await totalOf(trades, raised, "USDMXN=18.9; UDIMXN=9.24");
    const pnl = column(await call("BOOK.STRESS", trades, curves, scenario, allFixings, RATES), "pnl");
    expectNear(pnl, after.npv - (await totalOf(trades)).npv, 0.01);
  });

  test("hedges a DV01, and the proposal values as the solve had it", async () => {
    const exposure = tableOf([{ curve: "FTIIE", side: "pay", notional: 3e9, rate: 0.07, start: "spot", end: "26x1" }]);
    const solve = [exposure, trades, curves, allFixings, `${RATES}; target=dv01`];
    if (trade.id === "partly ended") return expect(await errorOf("HEDGE.BOOK", ...solve)).toMatch(/unwind cannot go/);
    const hedge = await call("HEDGE.BOOK", ...solve);
    const { dv01 } = await totalOf(exposure);
    expectNear((await totalOf(hedge)).dv01, -dv01, 0.005 * dv01);
  });
});

describe("over a quarter", () => {
  const [before, after] = [day("2026-03-31"), day("2026-06-30")];
  const fixings = Array.from({ length: 200 }, (_, back) => [after - back, 0.07]);
  const history = [
    ["date", "26x1"],
    [before, 0.06],
    [after, 0.08],
  ];
  const on = (date, rate) => call("CURVE.BUILD", date, [["26x1", rate]], "FTIIE");
  const valueOn = async (trades, date, rate) => named(await call("BOOK.TOTAL", trades, on(date, rate), fixings)).npv;
  const changeOf = async (trades) =>
    records(await call("HEDGE.RETROSPECTIVE", trades, trades, on(after, 0.08), history, fixings))[0].item;
  const paidBy = async (trade) => {
    const trades = tableOf([trade]);
    return (await changeOf(trades)) - (await valueOn(trades, after, 0.08)) + (await valueOn(trades, before, 0.06));
  };
  const loan = { side: "buy", notional: 12e6, start: "2026-03-03" };

  test("an amortizing loan pays its interest and its principal", async () => {
    const terms = { ...loan, type: "fixedloan", rate: 0.09, end: "12x1", amortization: "equal" };
    expectNear(await paidBy(terms), 3e6 + ((11e6 + 10e6 + 9e6) * 0.09 * 28) / 360, 1e-5);
  });

  test("a Bonde pays its coupons at their rounded rate", async () => {
    const rate = Number((((1 + 0.07 / 360) ** 28 - 1) * (360 / 28)).toFixed(4));
    expectNear(
      await paidBy({ ...loan, type: "bonde", start: "", end: "2027-03-04" }),
      (4 * 12e6 * rate * 28) / 360,
      1e-5,
    );
  });

  test("a swap that is ended pays its amount, and nothing after it", async () => {
    const terms = { ...loan, side: "pay", rate: 0.05, start: "2026-04-07", end: "13x1", unwind: "2026-04-20" };
    expectNear(await paidBy({ ...terms, unwindamount: 123456 }), 123456, 1e-5);
    const unpriced = tableOf([terms]);
    expect(await errorOf("HEDGE.RETROSPECTIVE", unpriced, unpriced, on(after, 0.08), history, fixings)).toMatch(
      /unwindamount/,
    );
  });

  test("a rate future that expires keeps its gain on the month's fixings", async () => {
    const trades = tableOf([
      { type: "ratefuture", side: "buy", quantity: 1, price: 93.5, start: "2026-05", end: "1M" },
    ]);
    const paid = call(
      "SWAP.SETTLEMENTS",
      1,
      0,
      "2026-05-01",
      "2026-06-01",
      "pay",
      fixings,
      "market=FTIIE; dates=2026-06-01",
    );
    const final = 100 - 100 * column(paid, "floating rate")[0];
    expectNear((await changeOf(trades)) + (await valueOn(trades, before, 0.06)), 200 * 100 * (final - 93.5), 1e-6);
  });
});
