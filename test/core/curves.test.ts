import fc from "fast-check";
import {
  asColumn,
  call,
  column,
  curve2012,
  curveMexDer,
  DATE_2012,
  day,
  errorOf,
  expectNear,
  holds,
  madeUpMarket,
  named,
  one,
  ordinaryRates,
  quotesOf,
  RATES_2012,
  records,
  SHAPES,
  TERMS,
  total,
} from "./support";

const EXACT = [
  "log-linear",
  "linear-zero",
  "linear-par",
  "exponential-par",
  "bessel",
  "natural-cubic",
  "monotone-convex",
];
const METHODS = [...EXACT, "nelson-siegel", "svensson", "vasicek", "cir"];

/** As Excel keeps a table that is typed in or imported, with blanks that arrive as 0. */
const pasted = (table) =>
  table.map((row) => row.map((cell) => (typeof cell === "number" ? Number(cell.toPrecision(15)) : cell || 0)));

test("MexDer's zero curve of 29 May 2007", () => {
  const published = { 28: 0.07705, 56: 0.07774, 140: 0.07932, 280: 0.08086, 364: 0.08161, 560: 0.08346, 756: 0.08537 };
  expectNear(call("CURVE.ZERO", curveMexDer(), [Object.keys(published).map(Number)]), Object.values(published), 5.1e-6);
  expectNear(call("CURVE.FORWARD", curveMexDer(), 28, 56), 0.077954, 1e-6);
});

test("bills give Coronado's continuous zeros, with the one-year rate corrected", () => {
  const curve = call(
    "CURVE.BUILD",
    "2010-01-04",
    [
      ["Plazo", "Precio"],
      [90, 9.85],
      [180, 9.63],
      [360, 9.24],
    ],
    "MXGOV",
  );
  expectNear(call("CURVE.ZERO", curve, [[90, 180, 360]], "compounding=continuous"), [0.0605, 0.0754, 0.079], 5e-5);
});

describe.each(Object.entries(SHAPES))("on %s curves", (shape, rates) => {
  test("every exact method reprices its quotes, or fails naming one", () =>
    holds(
      fc.tuple(rates, fc.constantFrom("TIIE28", "FTIIE", "SOFR")),
      async ([quoted, market]) => {
        const quotes = [["term", "rate (decimal)"], ...quotesOf(quoted)];
        for (const method of EXACT) {
          const build = ["CURVE.BUILD", DATE_2012, quotes, market, `interpolation=${method}`] as const;
          let curve;
          try {
            curve = call(...build);
          } catch {
            expect(shape === "very high" || (shape === "negative" && method === "exponential-par")).toBe(true);
            expect(await errorOf(...build)).toMatch(/\d+(x1|Y)/);
            continue;
          }
          expectNear(call("SWAP.RATE", curve, "spot", [TERMS]), quoted, 1e-10);
        }
      },
      6,
    ));
});

test("monotone-convex forwards stay positive where the discrete ones are", () =>
  holds(fc.array(fc.integer({ min: 1, max: 1500 }), { minLength: 6, maxLength: 6 }), (forwards) => {
    let grown = 0;
    const zeros = forwards.map((forward, at) => [`${180 * (at + 1)}D`, (grown += forward / 1e4) / (at + 1)]);
    const curve = call("CURVE.FROMZEROS", DATE_2012, zeros, "compounding=continuous; interpolation=monotone-convex");
    expect(Math.min(...column(call("CURVE.GRID", curve, "3D"), "forward"))).toBeGreaterThan(-1e-12);
  }));

test.each(METHODS)("%s survives being pasted as values, and its ladder adds up to its DV01", async (method) => {
  const curve = curve2012(`interpolation=${method}`);
  const swap = [1e8, 0.06, "2012-03-07", "100x1", "pay"];
  expectNear(call("SWAP.NPV", pasted(curve), ...swap), call("SWAP.NPV", curve, ...swap), 1e-4);
  const dv01 = call("SWAP.DV01", curve, ...swap);
  expectNear(call("SWAP.DV01", pasted(curve), ...swap), dv01, 0.5);
  const raised = curve2012(
    `interpolation=${method}`,
    RATES_2012.map((rate) => rate + 1e-4),
  );
  expectNear(call("SWAP.NPV", raised, ...swap) - call("SWAP.NPV", curve, ...swap), dv01, 1);
  const ladder = column(await call("SWAP.LADDER", curve, ...swap), "dv01");
  // Monotone-convex is not linear in its quotes, even over one basis point.
  expectNear(total(ladder), dv01, dv01 * (method === "monotone-convex" ? 5e-3 : 2e-3));
});

test("a rounded, cut or later table is refused", async () => {
  const curve = curve2012();
  const rounded = curve.map((row) => row.map((cell) => (typeof cell === "number" ? Number(cell.toFixed(6)) : cell)));
  expect(await errorOf("CURVE.DF", rounded, 28)).toMatch(/edited or rounded/);
  expect(await errorOf("CURVE.DF", curve.slice(0, -1), 28)).toMatch(/cut short/);
  expect(await errorOf("CURVE.DF", [["permuta-curve 3", ...curve[0].slice(1)], ...curve.slice(1)], 28)).toMatch(
    /later Permuta/,
  );
});

test("past the last pillar the forward rate stays flat", () =>
  holds(fc.tuple(ordinaryRates, fc.constantFrom(...EXACT)), ([rates, method]) => {
    const forwards = call(
      "CURVE.FORWARD",
      curve2012(`interpolation=${method}`, rates),
      [[5500, 9000]],
      [[5528, 9028]],
    ).flat();
    expectNear(forwards[0], forwards[1], 1e-12);
  }));

test("quotes may have a header, percent, blank rows, any order, or bid and ask", () => {
  const messy = [
    ["Plazo", "Tasa (%)"],
    ...quotesOf(RATES_2012)
      .reverse()
      .map(([term, rate]) => [` ${term.toUpperCase()}`, 100 * rate]),
    ["", ""],
    [0, 0],
    [null, null],
  ];
  const twoSided = quotesOf(RATES_2012).map(([term, rate]) => [term, rate - 1e-4, rate + 1e-4]);
  for (const quotes of [messy, twoSided])
    expectNear(call("SWAP.RATE", call("CURVE.BUILD", DATE_2012, quotes), "spot", [TERMS]), RATES_2012, 1e-11);
});

test.each([
  [
    [
      ["3x1", 0.05],
      ["6x1", 0.051],
      ["6x1", 0.06],
    ],
    /6x1 and 6x1/,
  ],
  [
    [
      ["3x1", 0.05],
      ["6x1", 5.1],
    ],
    /mix scales.*row 1.*row 2/,
  ],
  [
    [
      ["3x1", 0.05],
      ["6x1", 0],
    ],
    /row 2: The rate is 0 or blank/,
  ],
  [
    [
      ["3x1", 0.05],
      ["6x1", { code: "#N/A" }],
    ],
    /row 2.*#N\/A/,
  ],
  [
    [
      ["13x1", 0.05],
      ["130x1", 0.05],
      ["143x1", 0.9],
    ],
    /143x1/,
  ],
  [
    [
      ["3x1", 0.05],
      ["6z1", 0.05],
    ],
    /row 2: "6z1" is not a term/,
  ],
])("bad quotes are refused by row or term: %j", async (quotes, message) => {
  expect(await errorOf("CURVE.BUILD", DATE_2012, quotes)).toMatch(message);
});

describe("curves built on others", () => {
  const { today, ftiie, sofr } = madeUpMarket();

  test("TIIE 28 from F-TIIE follows the rule from the forward overnight rate", () => {
    const derived = pasted(call("CURVE.FROMFUNDING", ftiie));
    const start = day("2028-06-14");
    const overnight = one("CURVE.FORWARD", ftiie, start - 1, start);
    expectNear(call("FRA.RATE", derived, start, "28D"), one("TIIE.FROMFUNDING", overnight), 5e-7);
    const swap = [1e8, 0.08, "spot", "65x1", "pay"];
    expectNear(call("SWAP.DV01", derived, ...swap) / call("SWAP.DV01", ftiie, ...swap), 1, 0.02);
  });

  test.each(["home", "foreign"])(
    "a basis curve reprices its FX points and its swaps, with the spread on the %s leg",
    (leg) => {
      const points = { ON: 14, TN: 15, "1M": 470, "6M": 2600, "1Y": 5200 };
      const curve = pasted(
        call(
          "CURVE.FROMBASIS",
          ftiie,
          sofr,
          17.5,
          Object.entries(points),
          [
            ["26x1", "15bp"],
            ["65x1", "17bp"],
          ],
          `spreadleg=${leg}`,
        ),
      );
      expectNear(
        call("FX.FORWARD", curve, sofr, 17.5, [[today, "1M", "6M", "1Y"]]),
        [17.5 - 0.0029, 17.547, 17.76, 18.02],
        1e-10,
      );
      const [home, foreign] = leg === "home" ? [0.0017, 0] : [0, 0.0017];
      expectNear(
        call(
          "XCCY.NPV",
          curve,
          sofr,
          17.5,
          17.5e6,
          home,
          1e6,
          foreign,
          "spot",
          "65x1",
          "pay",
          "home=floating; foreign=floating",
        ),
        0,
        1e-4,
      );
    },
  );

  test.each(EXACT)("a government curve by %s reprices its bonds, and gives the swap spread", (method) => {
    const bonds = [
      ["term", "coupon", "yield"],
      ["91D", "", 0.065],
      ["364D", "", 0.07],
      ["1092D", 0.085, 0.08],
      ["1820D", 0.084, 0.084],
      ["3000D", 0.0775, 0.088],
    ];
    const curve = pasted(call("CURVE.BUILD", today, bonds, "MXGOV", `interpolation=${method}`));
    expectNear(
      call("BOND.CURVEPRICE", curve, today + 3000, 0.0775),
      call("BOND.PRICE", today, today + 3000, 0.0775, 0.088),
      1e-8,
    );
    const swaps = call(
      "CURVE.BUILD",
      today,
      [
        ["13x1", 0.071],
        ["65x1", 0.08],
      ],
      "TIIE28",
      "spot=0; calendar=none",
    );
    expectNear(call("SWAP.SPREAD", swaps, curve, [["13x1", "65x1"]]), [0.001, -0.004], 1e-10);
  });

  test("government quotes that could be read two ways are refused", async () => {
    expect(
      await errorOf(
        "CURVE.BUILD",
        today,
        [
          [90, 9.85],
          [180, 9.63],
        ],
        "MXGOV",
      ),
    ).toMatch(/price or a yield/);
    expect(await errorOf("CURVE.BUILD", today, [["5Y", 0.0775, 0.085]], "MXGOV")).toMatch(/Head the columns/);
  });
});

describe("the five criteria", () => {
  test("on two zero rates they are what arithmetic gives", async () => {
    const curve = call(
      "CURVE.FROMZEROS",
      DATE_2012,
      [
        ["360D", 0.05],
        ["720D", 0.06],
      ],
      "compounding=continuous",
    );
    const found = named(await call("CURVE.CHECK", curve));
    expectNear(
      [found["repricing error"], found["lowest forward"], found["largest jump"], found.reach, found.amplification],
      [0, 0.05, 0.02, 0, 2],
      1e-7,
    );
  });

  test("the comparison tells local methods from smooth ones, and exact ones from models", async () => {
    const rows = Object.fromEntries(records(await call("CURVE.COMPARE", curve2012())).map((row) => [row.method, row]));
    expect(Object.keys(rows)).toEqual(METHODS);
    expect(METHODS.filter((method) => rows[method]["repricing error"] < 1e-10)).toEqual(EXACT);
    expect(METHODS.filter((method) => rows[method]["largest jump"] > 0)).toEqual(EXACT.slice(0, 4));
    expect(rows["natural-cubic"].reach).toBeGreaterThan(rows["log-linear"].reach);
  });

  test("a mistyped quote is flagged, and no true one", () =>
    holds(fc.tuple(ordinaryRates, fc.integer({ min: 0, max: 8 })), async ([rates, at]) => {
      const suspects = async (quoted) =>
        (await call("CURVE.CHECK", curve2012(null, quoted))).find(([name]) => name === "suspect quotes");
      expect((await suspects(rates))[1]).toBe(0);
      const [, count, advice] = await suspects(rates.map((rate, i) => (i === at ? rate + 0.01 : rate)));
      expect([count, advice.split(" ")[0]]).toEqual([1, TERMS[at]]);
    }));
});

test("a grid's forwards compound to its discount factors", () => {
  const rows = records(call("CURVE.GRID", curve2012()));
  expect(rows).toHaveLength(195);
  expectNear(
    rows.reduce((factor, { forward }) => factor / (1 + (forward * 28) / 360), 1),
    rows.at(-1)["discount factor"],
    1e-12,
  );
  expectNear(
    rows.map((row) => row.zero),
    call("CURVE.ZERO", curve2012(), asColumn(rows.map((row) => row.days))),
    1e-15,
  );
});

test("zero rates in dollars take SOFR's conventions, and another currency names its curve", () => {
  const curve = (currency) => named(call("CURVE.FROMZEROS", DATE_2012, [["1Y", 0.04]], `currency=${currency}`));
  expect([curve("USD"), curve("UDI")]).toMatchObject([
    { name: "SOFR", calendar: "us" },
    { name: "UDI", calendar: "mexico" },
  ]);
});
