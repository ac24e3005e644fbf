import fc from "fast-check";
import {
  between,
  call,
  column,
  day,
  tableOf,
  errorOf,
  expectNear,
  holds,
  madeUpMarket,
  named,
  one,
  total,
} from "./support";

const { today, ftiie, tiie, sofr, fixings } = madeUpMarket();
const IMM = ["2026-09-16", "2026-12-16", "2027-03-17", "2027-06-16"].map(day);
const strip = (prices) => [["start", "end", "price"], ...prices.map((price, at) => [IMM[at], IMM[at + 1], price])];
const forwards = (curve) => [0, 1, 2].map((at) => one("CURVE.FORWARD", curve, IMM[at], IMM[at + 1]));

test("futures are repriced as forwards, by every method that takes them", () =>
  holds(
    fc.tuple(
      fc.array(between(92, 94), { minLength: 3, maxLength: 3 }),
      fc.constantFrom("log-linear", "linear-zero", "bessel", "natural-cubic", "monotone-convex"),
      fc.constantFrom("SOFR", "FTIIE"),
    ),
    ([prices, method, market]) => {
      const curve = call("CURVE.BUILD", today, strip(prices), market, `interpolation=${method}`);
      expectNear(
        forwards(curve),
        prices.map((price) => 1 - price / 100),
        1e-10,
      );
    },
  ));

test.each([
  ["SR3U6", "SR3Z6", "SR3H7"],
  ["SFRU26 Comdty", "sr3 dec26", "SR3 2027-03"],
])("the code %s gives its contract's dates", (...codes) => {
  const quotes = [["term", "price"], ...codes.map((code, at) => [code, 96 - at / 10])];
  expectNear(forwards(call("CURVE.BUILD", today, quotes, "SOFR")), [0.04, 0.041, 0.042], 1e-12);
});

test("a listed contract goes by its code in a ladder and in a history, and any other by its dates", async () => {
  const curve = call("CURVE.BUILD", today, [...strip([96]), [IMM[1], IMM[2] + 1, 96]], "SOFR");
  const trades = tableOf([{ type: "SR3", side: "buy", quantity: 1, price: 96, start: "2026-09", end: "3M" }]);
  const ladder = await call("BOOK.LADDER", trades, curve);
  expect(column(ladder, "term")).toEqual(["SR3 SEP26", "future 2026-12-16/2027-03-18"]);
  expectNear(column(ladder, "dv01"), [-25, 0], 1e-6);
  for (const [before, after] of [
    [0.04, 0.041],
    [96, 95.9],
  ]) {
    const history = [
      ["date", "SR3U6"],
      [today - 1, before],
      [today, after],
    ];
    expectNear(column(await call("BOOK.PNL", trades, curve, history, null, "missing=hold"), "pnl"), -250, 1e-6);
  }
});

test("a month's SOFR future is an average, and a month's F-TIIE future compounds", () => {
  const curve = (code, market) =>
    call(
      "CURVE.BUILD",
      today,
      [
        ["term", "price"],
        [code, 94],
      ],
      market,
    );
  const month = [day("2026-09-01"), day("2026-10-01")];
  const swapRate = (on, floating) => call("SWAP.RATE", on, ...month, `floating=${floating}; frequency=1Y`);
  expectNear(swapRate(curve("SR1 SEP26", "SOFR"), "average"), 0.06, 1e-12);
  expectNear(swapRate(curve("TIE SEP26", "FTIIE"), "compounded"), 0.06, 1e-12);
});

test("futurevol takes off the convexity of a short rate that moves as a Brownian motion", () => {
  const sigma = 0.01;
  const [start, end] = [IMM[2], IMM[3]];
  // The future pays exp(∫r), whose mean and variance are summed here a day at a time.
  const times = Array.from({ length: end - start }, (_, at) => (start - today + at + 0.5) / 365);
  const drift = total(times.map((time) => (sigma * time) ** 2 / 2)) / 365;
  const variance = total(times.flatMap((s) => times.map((t) => sigma ** 2 * Math.min(s, t)))) / 365 ** 2;
  const forward = forwards(call("CURVE.BUILD", today, strip([96, 96, 96]), "SOFR", "futurevol=100bp"))[2];
  const years = (end - start) / 360;
  expectNear(((1 + forward * years) * Math.exp(drift + variance / 2) - 1) / years, 0.04, 1e-9);
});

describe("a curve's format", () => {
  const mixed = [
    ["term", "price", "rate"],
    ["deposit 1D", "", 0.036],
    ["SR3 JUN26", 96.3, ""],
    ["SR3 SEP26", 96.1, ""],
    ["2Y", "", 0.04],
    ["2Y/3Y", "", 0.041],
  ];
  const curve = call("CURVE.BUILD", today, mixed, "SOFR", null, null, fixings.SOFR);

  test("stays 1 for all that it can hold", () => {
    const real = call("CURVE.BUILD", today, [["5Y", 0.045]], "UDIBONOS");
    expect([ftiie, sofr, real].map((table) => table[0][0])).toEqual(Array(3).fill("permuta-curve 1"));
    expect(curve[0][0]).toBe("permuta-curve 2");
  });

  test("holds all that a DV01 needs, with no fixings", () => {
    expectNear(call("SWAP.RATE", curve, "2Y", "3Y"), 0.041, 1e-10);
    const bumped = mixed.map(([term, price, rate], at) =>
      at ? [term, price && +price - 0.01, rate && +rate + 1e-4] : mixed[0],
    );
    const value = (quotes) =>
      call("SWAP.NPV", call("CURVE.BUILD", today, quotes, "SOFR"), 1e8, 0.03, "spot", "4Y", "pay");
    const dv01 = call("SWAP.DV01", call("CURVE.BUILD", today, mixed, "SOFR"), 1e8, 0.03, "spot", "4Y", "pay");
    expectNear(dv01, value(bumped) - value(mixed), 1e-4);
  });
});

test("a real curve reprices its Udibonos, or its UDI swaps", async () => {
  const bonds = [
    ["2028-11-30", 0.04, 0.042],
    ["2035-11-22", 0.045, 0.046],
  ];
  const real = call("CURVE.BUILD", today, [["maturity", "coupon", "yield"], ...bonds], "UDIBONOS");
  expect(named(real).currency).toBe("UDI");
  for (const [maturity, coupon, rate] of bonds)
    expectNear(
      call("BOND.CURVEPRICE", real, maturity, coupon),
      call("BOND.PRICE", today, maturity, coupon, rate),
      1e-8,
    );

  const swaps = call("CURVE.BUILD", today, Object.entries({ "13x1": 0.04, "65x1": 0.046 }), "UDITIIE");
  const trade = [
    ["type", "curve", "side", "notional", "rate", "udi", "start", "end", "paymentlag"],
    ["udiswap", "FTIIE", "pay", 1e7, 0.046, 8.8, today + 1, "65x1", 0],
  ];
  expectNear(named(await call("BOOK.TOTAL", trade, [...ftiie, ...swaps], null, "UDIMXN=8.8")).npv, 0, 0.01);
});

test("a curve of UDI swaps that is given its peso leg's curve reprices them against that leg", async () => {
  const swaps = call("CURVE.BUILD", today, Object.entries({ "13x1": 0.04, "65x1": 0.046 }), "UDITIIE", null, tiie);
  const trades = tableOf(
    [
      ["13x1", 0.04],
      ["65x1", 0.046],
    ].map(([end, rate]) => ({
      type: "udiswap",
      curve: "TIIE28",
      side: "pay",
      notional: 1e7,
      rate,
      udi: 8.8,
      start: "spot",
      end,
    })),
  );
  expectNear(column(await call("BOOK.NPV", trades, swaps, null, "UDIMXN=8.8"), "npv"), [0, 0], 0.01);
});

test("outright rates give the curve that their points do", async () => {
  const points = Object.entries({ ON: 15, TN: 14, "1M": 420, "1Y": 5100 });
  const outrights = Object.entries({ ON: 17.4971, TN: 17.4986, "1M": 17.542, "1Y": 18.01 });
  const factors = (quotes, options?) =>
    call("CURVE.DF", call("CURVE.FROMBASIS", ftiie, sofr, 17.5, quotes, null, options), [[1, 2, 30, 300]]);
  expectNear(factors(outrights, "quote=outright"), factors(points), 1e-13);
  expectNear(factors([["Plazo", "Outright"], ...outrights]), factors(points), 1e-13);
  expect(await errorOf("CURVE.FROMBASIS", ftiie, sofr, 17.5, outrights)).toMatch(/quote=outright/);
  const inPesos = points.map(([term, pips]) => [term, pips / 1e4]);
  expect(await errorOf("CURVE.FROMBASIS", ftiie, sofr, 17.5, inPesos)).toMatch(/pip=1/);
});

test.each([
  [
    [
      ["term", "price"],
      ["3M", 96],
    ],
    null,
    /dates of its period/,
  ],
  [
    [
      ["term", "price"],
      ["TI3 SEP26", 93],
    ],
    null,
    /FTIIE/,
  ],
  [
    [
      ["term", "price"],
      ["SR3 DEC25", 96],
    ],
    null,
    /2026-03-18/,
  ],
  [strip([4.1]), null, /not a future's price/],
  [strip([96]), "futurevol=20%", /normal volatility/],
  [[["1Y", 0.04]], "futurevol=1%", /have none/],
])("quotes that would mislead are refused: case %#", async (quotes, options, message) =>
  expect(await errorOf("CURVE.BUILD", today, quotes, "SOFR", options)).toMatch(message),
);

test.each([
  ["dollar", "2026-11", "2026-11-13"],
  ["dollar", "2026-12", "2026-12-14"],
  ["bond", "2027-10", "2027-10-29"],
])("MexDer's %s future of %s expires on %s", (contract, month, date) =>
  expect(one("FUTURE.EXPIRY", month, contract)).toBe(day(date)),
);
