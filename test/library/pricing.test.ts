// The library and the formulas are two ways in to one core. The formulas' figures are checked in test/core.
import {
  call,
  column,
  DATE_2012,
  day,
  expectNear,
  named,
  one,
  PERIODS,
  quotesOf,
  RATES_2012,
  records,
  tableOf,
} from "../core/support";
import { curves, FX, market, permuta as p, ROWS, sheet, today, TRADES } from "./support";

const { ftiie, tiie, sofr, fixings } = sheet;
const pluck = (items, field) => items.map((item) => item[field]);
const SIMPLE = { compounding: "simple", dayCount: p.ACT_360 };
const quotes = PERIODS.map((count, at) => ({ term: p.periods(count), rate: RATES_2012[at] }));

test.each(Object.keys(TRADES))(
  "the terms of a %s are worth what its row is, and resolving leaves them as they were",
  async (name) => {
    const terms = Object.freeze({ ...TRADES[name] });
    const [value] = column(await call("BOOK.NPV", tableOf([ROWS[name]]), sheet.curves, sheet.allFixings, FX), "npv");
    expect(Math.abs(value)).toBeGreaterThan(100);
    expectNear(
      [p.valueOf(terms, market), p.presentValue(p.resolve(terms, market), p.todayIn(market))],
      [value, value],
      1e-5,
    );
  },
);

test.each(["swap", "basis", "fra", "xccy", "fxforward", "future", "strip"])("a %s at par is worth nothing", (name) =>
  expectNear(p.valueOf(p.atPar(TRADES[name], market), market), 0, 1e-5),
);

test("one trade is valued on two dates, and what it paid between them is its settlements", () => {
  const conventions = p.marketConventions("TIIE28");
  const on = (date) =>
    p.makeMarket({ curves: [p.quotedCurve({ date, conventions, quotes })], fixings: market.fixings });
  const paid = p.swapSettlements(TRADES.swap, market.fixings.TIIE28, { until: today });
  expect(paid).toHaveLength(1);
  expectNear(p.paidBetween(TRADES.swap, on(today - 30), on(today)), paid[0].net, 0.01);
  const { start, end } = TRADES.swap;
  for (const date of [today - 30, today])
    expectNear(
      p.valueOf(TRADES.swap, on(date)),
      call("SWAP.NPV", call("CURVE.BUILD", date, quotesOf(RATES_2012)), 1e8, 0.072, start, end, "pay", fixings.TIIE28),
      1e-5,
    );
});

test("a scenario is another market", () => {
  const [, raised] = p.oneBasisPoint((currency) => (currency === "USD" ? 18 : 1));
  const moved = p.marketIn(market, raised);
  expect(moved.exchangeRates).toEqual([{ base: "USD", quote: "MXN", rate: 18 }]);
  expectNear(p.valueOf(TRADES.xccy, moved), p.presentValue(p.resolve(TRADES.xccy, market), raised), 1e-5);
  expect(p.marketIn(market, p.oneBasisPoint()[1]).exchangeRates).toEqual(market.exchangeRates);
});

test("trades that share their conventions each take their own curve", () => {
  const { conventions } = TRADES.swap;
  const other = p.quotedCurve({ date: today, conventions, quotes, name: "Other" });
  const on = (...given) => p.makeMarket({ curves: given, fixings: market.fixings });
  const both = ["TIIE28", "Other"].map((curve) => ({ ...TRADES.swap, curve }));
  expectNear(
    p.bookValues(both, on(curves.tiie, other)),
    [curves.tiie, other].map((curve) => p.valueOf(TRADES.swap, on(curve))),
    1e-5,
  );
});

test("a market keeps the fixings that it was made with", () => {
  const byDate = new Map(fixings.TIIE28 as []);
  const made = p.makeMarket({ curves: [curves.tiie], fixings: { TIIE28: { byDate } } });
  byDate.clear();
  expectNear(p.valueOf(TRADES.swap, made), p.valueOf(TRADES.swap, market), 1e-6);
});

describe("curves", () => {
  const conventions = p.marketConventions("TIIE28");
  const pillars = (table) => table.filter(([label]) => label !== "note");
  const paper = [
    ["term", "coupon", "price"],
    ["91D", "", 9.82],
    ["364D", "", 9.3],
    ["1820D", 0.08, 101],
    ["3640D", 0.085, 99],
    ["7280D", 0.09, 98],
  ];
  const bonds = paper
    .slice(1)
    .map(([term, coupon, price]) => ({ term: p.days(parseInt(term as string)), coupon: coupon || undefined, price }));

  test.each([
    [
      "swaps",
      () => p.quotedCurve({ date: today, conventions, quotes, interpolation: "bessel", discount: curves.ftiie }),
      ["CURVE.BUILD", today, quotesOf(RATES_2012), null, "interpolation=bessel", ftiie],
    ],
    [
      "paper",
      () => p.quotedCurve({ date: today, conventions: p.marketConventions("MXGOV"), quotes: bonds }),
      ["CURVE.BUILD", today, paper, "MXGOV"],
    ],
    [
      "zero rates",
      () => p.zeroCurve({ date: today, conventions, basis: SIMPLE, zeros: quotes, name: "Z" }),
      ["CURVE.FROMZEROS", today, quotesOf(RATES_2012), "name=Z"],
    ],
    ["F-TIIE", () => p.curveFromFunding(curves.ftiie), ["CURVE.FROMFUNDING", ftiie]],
    [
      "points and a basis",
      () =>
        p.basisCurve({
          home: curves.ftiie,
          foreign: curves.sofr,
          spot: 17.5,
          points: [{ term: p.months(3), move: 0.125 }],
          basis: [{ term: p.years(2), rate: 0.002 }],
        }),
      ["CURVE.FROMBASIS", ftiie, sofr, 17.5, [["3M", 1250]], [["2Y", "20bp"]]],
    ],
  ] as [string, () => unknown, [string]][])("from %s are the formula's table", (_, build, formula) =>
    expect(pillars(p.writeCurve(build()))).toEqual(pillars(call(...formula))),
  );

  test("are read, judged and compared as the formulas do it", async () => {
    const government = p.quotedCurve({ date: today, conventions: p.marketConventions("MXGOV"), quotes: bonds });
    expectNear(
      p.swapSpread(curves.tiie, government, p.periods(65), true),
      call("SWAP.SPREAD", tiie, p.writeCurve(government), "65x1", "convert=yes"),
      1e-12,
    );
    expectNear(
      pluck(p.curveGrid(curves.tiie, p.months(6), today + 800, SIMPLE), "forward"),
      column(call("CURVE.GRID", tiie, "6M", today + 800), "forward"),
      1e-12,
    );
    expectNear(
      p.judgeCurve(curves.sofr).criteria.lowestForward.value,
      named(await call("CURVE.CHECK", sofr))["lowest forward"],
      1e-12,
    );
    expectNear(
      p.compareMethods(curves.sofr, ["bessel"])[0].criteria.reach.value,
      column(await call("CURVE.COMPARE", sofr, "interpolation=bessel"), "reach"),
      1e-12,
    );
    expectNear(p.interpolate([p.days(28), p.days(84)], [0.07, 0.08], p.days(42)), 0.0725, 1e-15);
    expectNear(p.fitBonds("nelson-siegel", today, bonds).rmse, named(call("FIT.BONDS", today, paper)).rmse, 1e-12);
  });
});

test("a swap's measures are its formulas'", async () => {
  const swap = p.swapIn(TRADES.swap, market);
  const cells = [tiie, 1e8, 0.072, TRADES.swap.start, "26x1", "pay", fixings.TIIE28];
  expectNear(
    [p.swapDv01(swap, "curve"), p.swapAccrued(swap)],
    [call("SWAP.DV01", ...cells, "bump=curve"), call("SWAP.ACCRUED", ...cells)],
    1e-6,
  );
  expectNear(pluck(p.swapLegs(swap), "value"), column(call("SWAP.LEGS", ...cells), "value"), 1e-6);
  expectNear(pluck(p.swapCashFlows(swap), "amount"), column(call("SWAP.CASHFLOWS", ...cells), "amount"), 1e-6);
  expectNear(pluck(p.swapLadder(swap), "dv01"), column(await call("SWAP.LADDER", ...cells), "dv01"), 1e-6);
  expect(p.fraSettlement(TRADES.fra, 0.08).atStart).toBe(
    named(call("FRA.SETTLEMENT", 1e8, 0.07, 0.08, today + 91, "28D", "receive"))["at start"],
  );
});

test("an option's price gives back its volatility, and a collar's floor pays for its cap", () => {
  for (const terms of [TRADES.cap, TRADES.floor, TRADES.swaption])
    expectNear(p.impliedVolatility(terms, market, Math.abs(p.valueOf(terms, market))), terms.volatility.sigma, 1e-10);
  expectNear(p.valueOf({ ...TRADES.collar, floorStrike: p.zeroCostFloor(TRADES.collar, market) }, market), 0, 1e-5);
});

test("currency measures are their formulas', in whatever currency the market reports", () => {
  const inDollars = { ...market, currency: "USD" };
  const { start, end } = TRADES.xccy;
  const deal = [1e8, 0.072, 5.7e6, 0, start, end, "pay"];
  const cells = [ftiie, sofr, 17.5, ...deal, "foreign=floating", null, fixings.SOFR];
  expectNear(p.fxForwardRate(TRADES.fxforward, inDollars), call("FX.FORWARD", ftiie, sofr, 17.5, today + 182), 1e-12);
  expectNear(
    pluck(p.crossCurrencyCashFlows(TRADES.xccy, inDollars), "homeValue"),
    column(call("XCCY.CASHFLOWS", ...cells), "home value"),
    1e-5,
  );
  expectNear(
    p.crossCurrencySensitivities(TRADES.xccy, market).combined,
    named(call("XCCY.SENSITIVITIES", ...cells)).combined,
    1e-5,
  );
  expect(p.crossCurrencySettlements(TRADES.xccy, 17.5, { foreign: market.fixings.SOFR }, today)).toEqual(
    records(
      call("XCCY.SETTLEMENTS", ...deal, 17.5, `market=FTIIE; foreign=floating; until=${today}`, null, fixings.SOFR),
    ),
  );
});

test("futures are their formulas'", () => {
  const contract = { periods: 130 };
  expect([p.futurePrice(0.0795, contract), p.futureTick(0.0795, contract)]).toEqual([
    one("FUTURE.PRICE", 0.0795, 130),
    one("FUTURE.TICK", 0.0795, 130),
  ]);
  expect(p.futureSettlements(-10, [0.08, 0.081], contract)).toEqual(
    records(call("FUTURE.PNL", -10, [[0.08], [0.081]], 130)),
  );
  expectNear(
    pluck(p.stripMonths(TRADES.strip, market), "pnl"),
    column(call("FUTURE.STRIP", tiie, TRADES.strip.firstMonth, 6, 0.072, 1000), "pnl"),
    0.01,
  );
  expect(p.futureExpiry(day("2026-09-01"))).toBe(day("2026-09-15"));
});

test("paper and rates are their formulas'", () => {
  const details = { maturity: today + 2000, coupon: 0.08, redemption: 100, rule: p.BONO_M };
  const { start, end } = TRADES.frn;
  const pairs = [
    [
      p.bondDv01(p.makeBond({ ...details, settlement: today }), 0.09),
      one("BOND.DV01", today, today + 2000, 0.08, 0.09),
    ],
    [p.bondPriceOnCurve(details, curves.tiie, 0.01), one("BOND.CURVEPRICE", tiie, today + 2000, 0.08, 0.01)],
    [p.zSpread(details, curves.tiie, 97), one("BOND.ZSPREAD", tiie, today + 2000, 0.08, 97)],
    [p.notePrice(TRADES.frn, market, 0.002), one("FRN.PRICE", ftiie, start, end, 0.003, 0.002, fixings.FTIIE)],
    [p.noteMargin(TRADES.frn, market, 99), one("FRN.MARGIN", ftiie, start, end, 0.003, 99, fixings.FTIIE)],
    [p.cetesPrice(91, 0.07), 10 / (1 + (0.07 * 91) / 360)],
    [p.cetesYield(91, p.cetesPrice(91, 0.07)), 0.07],
    [p.cetesYieldFromDiscount(91, p.cetesDiscountRate(91, 0.07)), 0.07],
    [p.zeroYield(2, p.zeroPrice(2, 0.07, 100, SIMPLE), 100, SIMPLE), 0.07],
    [
      p.convertRate(0.07, { ...SIMPLE, compounding: p.days(28) }, { ...SIMPLE, compounding: "continuous" }),
      (Math.log1p((0.07 * 28) / 360) * 360) / 28,
    ],
    [p.tiieFromFunding(0.065), one("TIIE.FROMFUNDING", 0.065)],
    [p.yearFraction(DATE_2012, today, 1), one("CAL.YEARFRAC", DATE_2012, today, 1)],
  ];
  expectNear(
    pairs.map(([ours]) => ours),
    pairs.map(([, expected]) => expected),
    1e-10,
  );
});

test("floating paper, an early end and a curve of futures are as the functions have them", () => {
  const paper = p.makeFloater({
    type: "bonde",
    index: "FTIIE",
    settlement: today,
    maturity: today + 900,
    rate: 0.065,
    coupon: 0.066,
  });
  const price = p.floaterPrice(paper, 0.002);
  expectNear(call("BONDE.PRICE", today, today + 900, 0.065, 0.002, 0.066), price, 0);
  expectNear(p.floaterMargin(paper, price), 0.002, 1e-12);
  expectNear(
    p.unwindSwap(p.swapIn(TRADES.swap, market), { share: 0.5 }).amount,
    p.valueOf(TRADES.swap, market) / 2,
    1e-6,
  );
  const [start, end] = [today + 78, today + 169];
  const curve = p.quotedCurve({
    date: today,
    conventions: p.marketConventions("SOFR"),
    quotes: [{ start, end, price: 96 }],
  });
  expectNear(curve.discount(start) / curve.discount(end), 1 + (0.04 * 91) / 360, 1e-12);
});
