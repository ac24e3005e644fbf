import fc from "fast-check";
import {
  between,
  call,
  column,
  day,
  errorOf,
  expectNear,
  holds,
  madeUpMarket,
  one,
  PERIODS,
  quotesOf,
  records,
  tableOf,
  total,
} from "./support";

const { today, ftiie, tiie, sofr, fixings, allFixings, curves } = madeUpMarket();
const flatQuotes = (rate) => quotesOf(PERIODS.map(() => rate));
const swap = { side: "pay", notional: 1e8, rate: 0.08, start: "spot", end: "65x1" };
const valuesOf = async (trades, ...market) => column(await call("BOOK.NPV", tableOf(trades), ...market), "npv");
const up = (header) => [
  ["scenario", header],
  ["up", "100bp"],
];
const stressed = async (trade, on, header) =>
  column(await call("BOOK.STRESS", tableOf([trade]), on, up(header)), "pnl")[0];

/** As Excel keeps a number that is pasted as a value. */
const pasted = (table) =>
  table.map((row) => row.map((cell) => (typeof cell === "number" ? Number(cell.toPrecision(15)) : cell)));

describe("curves are known by name", () => {
  const build = (rate, options = null, discount = null) =>
    call("CURVE.BUILD", today, flatQuotes(rate), "TIIE28", options, discount);
  const funding = (rate) => call("CURVE.BUILD", today, flatQuotes(rate), "FTIIE");

  test.each([
    ["in a quote", build(0.07), build(0.070001)],
    ["only in a convention", build(0.07), build(0.07, "floating=advance; stub=short-first")],
    ["only in the method", build(0.07), build(0.07, "interpolation=linear-zero")],
    ["in the curve that they discount on", build(0.07, null, funding(0.06)), build(0.07, null, funding(0.061))],
    ["and one is another's parent", funding(0.06), build(0.07, null, funding(0.061))],
    ["and both are parents", build(0.07, "name=A", funding(0.06)), build(0.07, "name=B", funding(0.061))],
  ])("two of one name that differ %s are refused, in either order", async (_, first, second) => {
    for (const stacked of [
      [...first, ...second],
      [...second, ...first],
    ])
      expect(await errorOf("BOOK.NPV", tableOf([swap]), stacked)).toMatch(
        /Two different curves are named "(TIIE28|FTIIE)"/,
      );
  });

  test("one table twice is one curve", async () =>
    expectNear(
      await valuesOf([swap], [...tiie, ...pasted(tiie)]),
      call("SWAP.NPV", tiie, 1e8, 0.08, "spot", "65x1", "pay"),
      1e-6,
    ));

  test("a curve may be built on its namesake, which then goes by its role", async () => {
    const onZeros = build(
      0.07,
      null,
      call("CURVE.FROMZEROS", today, [
        ["1Y", 0.06],
        ["20Y", 0.09],
      ]),
    );
    const ladder = await call("BOOK.LADDER", tableOf([swap]), onZeros);
    expect([...new Set(column(ladder, "curve"))]).toEqual(["TIIE28", "TIIE28 discount"]);
    expectNear(
      column(ladder, "dv01"),
      column(await call("SWAP.LADDER", onZeros, 1e8, 0.08, "spot", "65x1", "pay"), "dv01"),
      1e-6,
    );
    expect(Math.abs(await stressed(swap, onZeros, "TIIE28 discount"))).toBeGreaterThan(1e4);
  });

  test("a parent that was pasted to 15 digits moves its live child as the live parent does", () =>
    holds(
      fc.array(between(0.06, 0.062), { minLength: PERIODS.length, maxLength: PERIODS.length }),
      async (rates) => {
        const parent = call("CURVE.BUILD", today, quotesOf(rates), "FTIIE");
        const child = call("CURVE.FROMFUNDING", parent);
        const trade = { ...swap, curve: "TIIE28" };
        const move = await stressed(trade, [...parent, ...child], "FTIIE");
        expect(move).toBeGreaterThan(3e6);
        expectNear(await stressed(trade, [...pasted(parent), ...child], "FTIIE"), move, 1e-3);
      },
      40,
    ));

  test("even where the pasting tips a figure's twelfth decimal", async () => {
    // 0.0600000000004999… rounds down at twelve decimals, and up once it is cut to 15 digits.
    const rate = 0.06000000000049999;
    expect(rate.toFixed(12)).not.toBe(Number(rate.toPrecision(15)).toFixed(12));
    const parent = funding(rate);
    const child = call("CURVE.FROMFUNDING", parent);
    const trade = { ...swap, curve: "TIIE28" };
    expectNear(
      await stressed(trade, [...pasted(parent), ...child], "FTIIE"),
      await stressed(trade, child, "FTIIE"),
      1e-3,
    );
    const onParent = [build(0.07, null, parent), 1e8, 0.08, "spot", "65x1", "pay", null, "bump=discount"];
    expectNear(call("SWAP.DV01", ...onParent, pasted(parent)), call("SWAP.DV01", ...onParent), 1e-4);
  });
});

describe("a stress on a curve that follows F-TIIE by the rule", () => {
  const derived = call("CURVE.FROMFUNDING", ftiie);

  test.each(["TIIE28", "TIIE28 5Y"])("is refused under the header %s, naming F-TIIE", async (header) => {
    const book = tableOf([swap]);
    expect(await errorOf("BOOK.STRESS", book, derived, up(header))).toMatch(/scenarios, row 2: .*F-TIIE.*"FTIIE"/);
    expect(await errorOf("HEDGE.PROSPECTIVE", book, book, derived, up(header))).toMatch(/F-TIIE/);
  });

  test("is the move in its parent's quotes when no curve is named", async () => {
    const raised = call("CURVE.FROMFUNDING", madeUpMarket(0.01).ftiie);
    const [before, after] = [derived, raised].map((curve) => call("SWAP.NPV", curve, 1e8, 0.08, "spot", "65x1", "pay"));
    for (const header of ["parallel", "5Y", "FTIIE"])
      expectNear(await stressed(swap, derived, header), after - before, 1e-3);
  });
});

describe("fixings that name no index", () => {
  const running = { side: "pay", notional: 1e8, rate: 0.07, start: today - 40, end: "26x1", curve: "TIIE28" };
  const crossCurrency = {
    ...running,
    type: "xccy",
    rate: 0,
    foreigncurve: "SOFR",
    foreignnotional: 5.7e6,
    home: "floating",
    foreign: "floating",
  };

  test.each([
    ["a cross-currency row with its own fixing", [{ ...crossCurrency, fixing: 0.07 }]],
    ["the same with a fixed home leg", [{ ...crossCurrency, rate: 0.07, home: "fixed", fixing: 0.07 }]],
    ["a cross-currency row without one", [crossCurrency]],
    ["a basis swap with its own fixing", [{ ...running, rate: 0.002, othercurve: "FTIIE", fixing: 0.07 }]],
    [
      "a swap in arrears beside one on SOFR",
      [
        { ...running, floating: "arrears" },
        { ...running, curve: "SOFR", end: "2Y" },
      ],
    ],
    [
      "a cap beside a loan on F-TIIE",
      [
        { ...running, type: "cap", side: "buy", vol: 0.2 },
        { ...running, type: "loan", rate: 0.01, curve: "FTIIE" },
      ],
    ],
    [
      "a swap that starts tomorrow on a rate set today",
      [
        { ...running, start: today + 1, fixinglag: 1 },
        { ...running, curve: "FTIIE" },
      ],
    ],
  ])("are refused for %s", async (_, trades) => {
    for (const given of [fixings.TIIE28, 0.07].slice(0, "fixinglag" in trades[0] ? 1 : 2))
      expect(await errorOf("BOOK.NPV", tableOf(trades), curves, given, "USDMXN=17.5")).toMatch(/fixings name no index/);
  });

  test("serve the one index that needs them", async () => {
    const trades = [running, { ...running, curve: "SOFR", start: "spot", end: "2Y" }];
    expectNear(
      await valuesOf(trades, curves, fixings.TIIE28, "USDMXN=17.5"),
      await valuesOf(trades, curves, allFixings, "USDMXN=17.5"),
      1e-6,
    );
  });

  test("once named, leave a row's own fixing to its home leg", async () =>
    expectNear(
      await valuesOf([{ ...crossCurrency, fixing: 0.09 }], curves, allFixings, "USDMXN=17.5"),
      call(
        "XCCY.NPV",
        tiie,
        sofr,
        17.5,
        1e8,
        0,
        5.7e6,
        0,
        today - 40,
        "26x1",
        "pay",
        "home=floating; foreign=floating",
        0.09,
        fixings.SOFR,
      ),
      1e-5,
    ));
});

describe("a bond that starts later", () => {
  const start = day("2029-06-28");
  const bond = { type: "bond", side: "buy", notional: 1e8, rate: 0.08, start, end: start + 4 * 182 };
  const coupon = (1e8 * 0.08 * 182) / 360;

  test("pays no coupon up to its start", async () => {
    const flows = records(await call("BOOK.CASHFLOWS", tableOf([bond]), ftiie));
    expect(flows.map(({ payment }) => payment)).toEqual([1, 2, 3, 4].map((count) => start + 182 * count));
    expectNear(
      flows.map(({ amount }) => amount),
      [coupon, coupon, coupon, coupon + 1e8],
      1e-6,
    );
  });

  test("is worth those flows, whether its start is a date or a term", async () => {
    const expected = total(
      [1, 2, 3, 4].map((count) => (coupon + (count === 4 ? 1e8 : 0)) * one("CURVE.DF", ftiie, start + 182 * count)),
    );
    expectNear(
      await valuesOf([bond, { ...bond, start: `${start - today}D`, end: "728D" }], ftiie),
      [expected, expected],
      1e-6,
    );
  });

  test("is refused if it starts after it matures", async () =>
    expect(await errorOf("BOOK.TOTAL", tableOf([{ ...bond, end: start - 1 }]), ftiie)).toContain("2029-06-28"));

  test("keeps its start as a date when a hedge proposes it", async () => {
    const candidates = tableOf([{ type: "bond", rate: 0.08, start: "3Y", end: "728D" }]);
    const [proposed] = records(await call("HEDGE.BOOK", tableOf([swap]), candidates, ftiie, null, "target=dv01"));
    expect(proposed).toMatchObject({ start: day("2029-06-30"), end: day("2029-06-30") + 728 });
  });
});
