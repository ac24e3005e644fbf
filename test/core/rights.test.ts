import fc from "fast-check";
import { pesos, SWAPTION_VOLS, TODAY } from "./optionMarket";
import { between, call, column, errorOf, expectNear, holds, named, one, tableOf } from "./support";

const N = 1e8;
const START = TODAY + 364;

const deals = fc.record({
  strike: between(0.05, 0.11),
  side: fc.constantFrom("pay", "receive"),
  years: fc.integer({ min: 2, max: 6 }),
  vol: between(0.001, 0.025),
  reversion: between(-0.05, 0.3),
});
const bermudan = ({ strike, side, years, vol, reversion }, exercise, from = 0) =>
  one(
    "BERMUDAN.NPV",
    pesos,
    N,
    strike,
    START + 364 * from,
    START + 364 * years,
    side,
    vol,
    `reversion=${reversion}; exercise=${exercise}`,
  );
const valueOf = async (trade, curves = pesos) => column(await call("BOOK.NPV", tableOf([trade]), curves), "npv")[0];

test("a Bermudan is worth at least its best European, and no more than all of them", () =>
  holds(deals, (deal) => {
    const europeans = Array.from({ length: deal.years }, (_, from) => bermudan(deal, "once", from));
    const value = bermudan(deal, "13x1");
    expect(value).toBeGreaterThan(Math.max(...europeans) * (1 - 1e-5) - 1);
    expect(value).toBeLessThan(europeans.reduce((sum, each) => sum + each) * (1 + 1e-5) + 1);
    expect(bermudan(deal, "1x1")).toBeGreaterThan(value * (1 - 1e-5) - 1);
  }));

test("with one date, the right to pay less the right to receive is the swap", () =>
  holds(deals, (deal) => {
    const swap = one("SWAP.NPV", pesos, N, deal.strike, START, START + 364 * deal.years, "pay");
    expectNear(bermudan({ ...deal, side: "pay" }, "once") - bermudan({ ...deal, side: "receive" }, "once"), swap, 0.5);
  }));

test("with no volatility it is worth the best of its swaps", () => {
  const swaps = [0, 1, 2, 3].map((from) =>
    one("SWAP.NPV", pesos, N, 0.076, START + 364 * from, START + 364 * 4, "pay"),
  );
  expectNear(
    bermudan({ strike: 0.076, side: "pay", years: 4, vol: 0, reversion: 0.03 }, "13x1"),
    Math.max(...swaps),
    1e-4,
  );
});

test("one party's cancellable swap is the opposite of the other's, and is worth nothing at its par rate", () =>
  holds(
    deals,
    ({ side, years, vol }) => {
      const terms = [TODAY, `${13 * years}x1`];
      const rate = one("CALLABLE.RATE", pesos, ...terms, side, "13x1", vol, "exercise=13x1");
      const valueAt = (at, own, holder) =>
        one("CALLABLE.NPV", pesos, N, at, ...terms, own, "13x1", vol, null, `exercise=13x1; holder=${holder}`);
      expectNear(valueAt(rate, side, "us"), 0, 0.01);
      expectNear(valueAt(0.08, side, "us"), -valueAt(0.08, side === "pay" ? "receive" : "pay", "them"), 1e-4);
    },
    10,
  ));

test("an extendible swap is the short swap and an option on the rest", async () => {
  const row = {
    type: "swap extensible",
    side: "pay",
    notional: N,
    rate: 0.08,
    start: TODAY,
    end: "26x1",
    extendto: "65x1",
    holder: "us",
    vol: "1.2%",
  };
  const option = one("BERMUDAN.NPV", pesos, N, 0.08, TODAY + 728, "39x1", "pay", 0.012, "exercise=once");
  expectNear(await valueOf(row), one("SWAP.NPV", pesos, N, 0.08, TODAY, "26x1", "pay") + option, 0.5);
});

test("an extendible row has one date, and is refused once that has passed", async () => {
  const row = {
    type: "extendible",
    side: "pay",
    notional: N,
    rate: 0.08,
    start: TODAY,
    end: "65x1",
    cancel: "26x1",
    holder: "us",
    vol: "1.2%",
  };
  expectNear(
    await valueOf(row),
    one("CALLABLE.NPV", pesos, N, 0.08, TODAY, "65x1", "pay", "26x1", 0.012, null, "exercise=once"),
    1e-6,
  );
  expect((await valueOf({ ...row, start: TODAY - 756, fixing: 0.07 })).message).toMatch(/enter what it became/);
});

test("a reversion of 0 in a column is no blank", async () => {
  const row = {
    id: "",
    type: "bermudan",
    side: "buy",
    right: "pay",
    notional: N,
    rate: 0.08,
    start: START,
    end: "26x1",
    vol: "1.2%",
    reversion: 0,
  };
  expectNear(await valueOf(row), one("BERMUDAN.NPV", pesos, N, 0.08, START, "26x1", "pay", 0.012, "reversion=0"), 1e-6);
});

test("dates that have passed are gone, and need no fixings", async () => {
  const terms = [N, 0.08, START - 728, START + 728, "pay", 0.012];
  expectNear(
    one("BERMUDAN.NPV", pesos, ...terms, `exercise=${START - 728}|${START}`),
    bermudan({ strike: 0.08, side: "pay", years: 2, vol: 0.012, reversion: 0.03 }, "once"),
    1e-4,
  );
  expect(await errorOf("BERMUDAN.NPV", pesos, ...terms, "exercise=once")).toMatch(/expired on 2025-07-01/);
});

test("a fit to one swaption prices it, and so does a table in the place of the volatility", async () => {
  const quoted = [
    ["expiry", "term", "vol"],
    ["13x1", "65x1", 0.15],
  ];
  const fit = await call("HULLWHITE.FIT", pesos, quoted);
  expect(named(fit)).toMatchObject({ reversion: 0.03, swaptions: 1, note: expect.stringContaining("One swaption") });
  const black = one("SWAPTION.NPV", pesos, N, "ATM", "13x1", "65x1", "pay", 0.15);
  const spanish = await call("HULLWHITE.FIT", pesos, quoted, "labels=es");
  for (const vol of [fit, spanish, quoted])
    expectNear(one("BERMUDAN.NPV", pesos, N, "ATM", START, "65x1", "pay", vol, "exercise=once"), black, 0.5);
});

test("a row finds swaptions by name, and its vega is the formula's", async () => {
  const curves = call(
    "CURVE.JOIN",
    pesos,
    call("MARKET.TABLE", "Swaptions", "volatility", SWAPTION_VOLS, "model=normal"),
  );
  const row = {
    type: "bermuda",
    side: "buy",
    right: "pay",
    notional: N,
    rate: 0.08,
    start: START,
    end: "52x1",
    exercise: "13x1",
    vol: "swaptions",
  };
  const formula = (more) =>
    one("BERMUDAN.NPV", pesos, N, 0.08, START, "52x1", "pay", SWAPTION_VOLS, `model=normal; exercise=13x1; ${more}`);
  expectNear(await valueOf(row, curves), formula(""), 1e-4);
  const [, vega] = await call("BOOK.LADDER", tableOf([row]), curves, null, "by=vol");
  expect(vega).toEqual(["Swaptions", "normal +1bp", expect.closeTo(formula("measure=vega"), 3)]);
});

test.each([
  ["a Black volatility", [0.2, ""], /normal volatility/],
  ["a date inside a period", [0.012, "exercise=2027-07-10|2028-06-27"], /2027-07-10.*nearest starts on 2027-06-29/],
  ["a term that is no number of periods", [0.012, "exercise=90D"], /whole number of periods/],
  ["a reversion in percent", [0.012, "reversion=0.9"], /not between/],
  ["a leg that compounds", [0.012, "fixedpayment=end"], /fixedpayment/],
])("a Bermudan refuses %s", async (_, rest, message) =>
  expect(await errorOf("BERMUDAN.NPV", pesos, N, 0.08, START, "52x1", "pay", ...rest)).toMatch(message),
);

test("a row must say whose right it is", async () => {
  const row = {
    type: "Swap cancelable",
    side: "paga fija",
    notional: N,
    rate: 0.08,
    start: TODAY,
    end: "65x1",
    cancel: "26x1",
    vol: "1%",
  };
  expect((await valueOf(row)).message).toMatch(/needs holder/);
  expectNear(
    await valueOf({ ...row, holder: "banco" }),
    one("CALLABLE.NPV", pesos, N, 0.08, TODAY, "65x1", "pay", "26x1", 0.01, null, "holder=them"),
    1e-4,
  );
});
