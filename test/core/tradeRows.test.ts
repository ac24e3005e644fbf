import {
  call,
  column,
  day,
  expectNear,
  madeUpMarket,
  named,
  one,
  quotesOf,
  RATES_2012,
  records,
  tableOf,
} from "./support";

const { today, ftiie, tiie, sofr, fixings, allFixings } = madeUpMarket();
const FX = "USDMXN=17.5";
const valuesOf = async (rows, curves) => column(await call("BOOK.NPV", tableOf(rows), curves, allFixings, FX), "npv");
const basisOn = ({ ftiie: home, sofr: foreign }) =>
  call("CURVE.FROMBASIS", home, foreign, 17.5, null, [
    ["1Y", "20bp"],
    ["5Y", "45bp"],
  ]);

describe("swaps that share a book are each worth what they are alone", () => {
  const swap = { side: "pay", notional: 1e8, rate: 0.07, start: today - 12, end: "26x1" };

  test("whatever option sets one apart", async () => {
    const options = [
      "",
      "paymentlag=3",
      `holidays=${swap.start + 56}`,
      "calendar=none",
      "roll=preceding",
      "fixinglag=1",
      "frequency=91D; index=TIIE28",
      "fixeddaycount=30/360",
      "floatdaycount=ACT/365",
      "floating=average",
      "floating=arrears",
      "floating=arrears; vol=30%",
      `fee=-250000; feedate=${today + 30}`,
    ];
    expectNear(
      await valuesOf(
        options.map((each) => ({ ...swap, options: each })),
        tiie,
      ),
      options.map((each) => call("SWAP.NPV", tiie, 1e8, 0.07, swap.start, "26x1", "pay", fixings.TIIE28, each)),
      1e-5,
    );
  });

  test("though their running periods start together and end apart", async () => {
    const ends = [today + 2, "26x1", today + 9];
    expectNear(
      await valuesOf(
        ends.map((end) => ({ ...swap, end })),
        ftiie,
      ),
      ends.map((end) => call("SWAP.NPV", ftiie, 1e8, 0.07, swap.start, end, "pay", fixings.FTIIE)),
      1e-5,
    );
  });

  test("on curves of the same conventions, and on a basis curve", async () => {
    const curves = {
      FTIIE: ftiie,
      Other: call("CURVE.BUILD", today, quotesOf(RATES_2012), "FTIIE", "name=Other"),
      "MXN-USD": basisOn({ ftiie, sofr }),
    };
    expectNear(
      await valuesOf(
        Object.keys(curves).map((curve) => ({ ...swap, curve })),
        Object.values(curves).flat(),
      ),
      Object.values(curves).map((curve) =>
        call("SWAP.NPV", curve, 1e8, 0.07, swap.start, "26x1", "pay", fixings.FTIIE),
      ),
      1e-5,
    );
  });
});

describe("options", () => {
  const cap = (kind, strike, vol, options = null) =>
    call("CAP.NPV", tiie, 1e8, strike, "spot", "26x1", kind, vol, null, options);
  const swaption = (strike, options = null) =>
    call("SWAPTION.NPV", tiie, 1e8, strike, "1Y", "26x1", "pay", 0.01, options);

  test("a spread over the index is as much off the strike, in the normal model", () => {
    expectNear(cap("cap", 0.08, 0.01, "model=normal; spread=50bp"), cap("cap", 0.075, 0.01, "model=normal"), 1e-6);
    expectNear(swaption(0.08, "model=normal; spread=50bp"), swaption(0.075, "model=normal"), 1e-6);
  });

  test("a collar's floor takes its own volatility", () =>
    expectNear(
      call("COLLAR.NPV", tiie, 1e8, 0.08, 0.065, "spot", "26x1", 0.2, null, "floorvol=30%"),
      cap("cap", 0.08, 0.2) - cap("floor", 0.065, 0.3),
      1e-6,
    ));

  test("each caplet takes its own volatility", () => {
    const start = day("2026-10-01");
    const caplet = (from, vol) => call("CAP.NPV", tiie, 1e8, 0.07, from, "1x1", "cap", vol);
    expectNear(
      call("CAP.NPV", tiie, 1e8, 0.07, start, "2x1", "cap", [[0.1], [0.4]]),
      caplet(start, 0.1) + caplet(start + 28, 0.4),
      1e-6,
    );
  });

  test("a caplet at the money is worth the root of the time to its fixing", () => {
    const thursday = today + 100;
    const forward = one("SWAP.RATE", tiie, thursday, "1x1");
    const caplet = (lag) =>
      call("CAP.NPV", tiie, 1e8, forward, thursday, "1x1", "cap", 0.01, null, `model=normal; fixinglag=${lag}`);
    expectNear(caplet(2) / caplet(0), Math.sqrt(98 / 100), 1e-10);
  });

  test("a swaption that was sold is a liability", async () => {
    const row = {
      type: "swaption",
      side: "sell",
      right: "pay",
      notional: 1e8,
      rate: 0.08,
      start: "1Y",
      end: "26x1",
      vol: 0.01,
      model: "normal",
    };
    expectNear(await valuesOf([row], tiie), -swaption(0.08, "model=normal"), 1e-6);
  });
});

describe("paper", () => {
  test("a bond row takes its own frequency, basis and redemption", async () => {
    const maturity = day("2030-09-15");
    const row = {
      type: "bond",
      side: "buy",
      notional: 1e8,
      rate: 0.08,
      end: maturity,
      frequency: 4,
      daycount: 1,
      redemption: 103,
    };
    const dirty =
      one("BOND.CURVEPRICE", ftiie, maturity, 0.08, 0, 103, 4, 1) + one("BOND.ACCRUED", today, maturity, 0.08, 4, 1);
    expectNear(await valuesOf([row], ftiie), 1e6 * dirty, 1e-5);
  });

  test("a note that is yet to be issued is at par on its issue date", () =>
    expectNear(call("FRN.PRICE", ftiie, "6M", "26x1", 0.01, 0.01), 100, 1e-9));

  test("a note's clean price leaves out its accrued interest", () => {
    const price = (options) => one("FRN.PRICE", tiie, today - 12, "26x1", 0.01, 0, 0.07, options);
    expectNear(price("price=dirty") - price(null), (100 * 0.08 * 12) / 360, 1e-11);
  });

  test("an FRA that settles at its start is gone on that day", () =>
    expect(call("FRA.NPV", tiie, 1e8, 0.05, today, "28D", "pay", "settlement=start")).toBe(0));
});

describe("currencies", () => {
  const both = [...ftiie, ...sofr];

  test("an FX forward with no spot lag is its two amounts, discounted", async () => {
    const row = {
      type: "fxforward",
      side: "buy",
      notional: 1e6,
      end: today + 91,
      curve: "FTIIE",
      foreigncurve: "SOFR",
      fxrate: 17.6,
      options: "spot=0",
    };
    const expected = 1e6 * (17.5 * one("CURVE.DF", sofr, 91) - 17.6 * one("CURVE.DF", ftiie, 91));
    expectNear(await valuesOf([row], both), expected, 1e-6);
  });

  test("a final exchange alone leaves out the first", () => {
    const start = today + 91;
    const value = (exchange) =>
      call("XCCY.NPV", ftiie, sofr, 17.5, 1e8, 0.07, 5e6, 0.04, start, "13x1", "pay", `exchange=${exchange}`);
    expectNear(
      value("both") - value("final"),
      1e8 * one("CURVE.DF", ftiie, start) - 17.5 * 5e6 * one("CURVE.DF", sofr, start),
      1e-6,
    );
  });

  const stress = async (row, curves, header, size) =>
    column(
      await call(
        "BOOK.STRESS",
        tableOf([row]),
        curves,
        [
          ["scenario", header],
          ["move", size],
        ],
        null,
        FX,
      ),
      "pnl",
    )[0];
  const bill = { type: "zero", side: "buy", notional: 1e8, end: today + 900 };

  test("a peso that gains 25% is a dollar that loses 20%", async () =>
    expectNear(
      await stress({ ...bill, curve: "SOFR" }, both, "MXNUSD", "25%"),
      -0.2 * 17.5 * 1e8 * one("CURVE.DF", sofr, 900),
      1e-3,
    ));

  test("a basis stays put when rates move", async () => {
    const basis = basisOn({ ftiie, sofr });
    const gainAt = (shift) =>
      1e8 * (one("CURVE.DF", basisOn(madeUpMarket(shift, shift)), 900) - one("CURVE.DF", basis, 900));
    expectNear(await stress(bill, basis, "parallel", "100bp"), gainAt(0.01), 1e-3);
    expectNear(named(await call("BOOK.TOTAL", tableOf([bill]), basis, null, FX)).dv01, gainAt(1e-4), 1e-3);
  });
});

test("a day count restates both indices of a basis swap, so that one against itself is worth nothing", () =>
  expectNear(
    call("SWAP.NPV", tiie, 1e8, 0, today - 12, "26x1", "pay", 0.07, "daycount=ACT/365", null, tiie, 0.07),
    0,
    1e-6,
  ));

describe("a par swap that is hedged with itself", () => {
  const book = tableOf([
    { side: "pay", notional: 1e8, rate: one("SWAP.RATE", ftiie, "spot", "65x1"), start: "spot", end: "65x1" },
  ]);
  const hedge = async (options) => records(await call("HEDGE.BOOK", book, "65x1", ftiie, null, options))[0];

  test("is hedged by the ratio that is asked for", async () =>
    expect(await hedge("ratio=60%")).toMatchObject({ side: "receive", notional: 6e7 }));

  test("is left alone if only its own side may be traded", async () => {
    expect(await hedge("side=pay")).toMatchObject({ notional: 0 });
    expect(await hedge("side=receive")).toMatchObject({ side: "receive", notional: 1e8 });
  });
});
