// The library and the formulas are two ways in to one core. The formulas' figures are checked in test/core.
import { call, column, expectNear, named, tableOf } from "../core/support";
import { FX, historyOf, market, permuta as p, ROWS, sheet, today, TRADES } from "./support";

const pluck = (items, field) => items.map((item) => item[field]);
const names = ["swap", "xccy", "bond", "cap"];
const trades = names.map((name) => TRADES[name]);
const book = tableOf(names.map((name) => ROWS[name]));
const { curves, allFixings } = sheet;
const { history, table } = historyOf(12);

const start = p.spotDate(today, TRADES.swap.conventions);
const candidates = [13, 65].map((count) => ({
  terms: p.atPar({ ...TRADES.swap, start, end: start + 28 * count }, market),
  lot: 1e6,
}));
const candidateCells = [["TIIE28 13x1"], ["TIIE28 65x1"]];

test("a book's totals, flows and ladders", async () => {
  const { npv, dv01 } = named(await call("BOOK.TOTAL", book, curves, allFixings, FX));
  expectNear(Object.values(p.bookTotal(trades, market)), [npv, dv01], 1e-5);
  expectNear(
    pluck(p.bookCashFlows(trades, market), "value"),
    column(await call("BOOK.CASHFLOWS", book, curves, allFixings, FX), "value"),
    1e-5,
  );
  for (const by of ["quote", "zero", "fx"])
    expectNear(
      pluck(p.bookLadder(trades, market, { by }), "dv01"),
      column(await call("BOOK.LADDER", book, curves, allFixings, `${FX}; by=${by}`), "dv01"),
      1e-5,
    );
});

test("a bad trade fails in its own place, and a total names it", () => {
  const mixed = [TRADES.swap, { ...TRADES.swap, side: "Receive" }];
  expect(p.bookValues(mixed, market)).toEqual([expect.any(Number), expect.any(p.PermutaError)]);
  expect(() => p.bookTotal(mixed, market)).toThrow('trades, [1], side: "Receive"');
});

test("stresses", async () => {
  const shocks = [
    { type: "twist", size: 0.005 },
    { type: "parallel", curve: "SOFR", size: -0.01 },
    { type: "point", curve: "FTIIE", term: p.years(1), size: 0.01 },
    { type: "point", curve: "FTIIE", term: p.years(5), size: 0 },
    { type: "fx", pair: "MXNUSD", size: 0.1 },
  ];
  const cells = [
    ["scenario", "twist", "SOFR", "FTIIE 1Y", "FTIIE 5Y", "MXNUSD"],
    ["mine", 0.005, -0.01, 0.01, 0, 0.1],
  ];
  expectNear(
    pluck(p.bookStress(trades, market, [{ name: "mine", shocks }]), "pnl"),
    column(await call("BOOK.STRESS", book, curves, cells, allFixings, FX), "pnl"),
    1e-4,
  );
  expectNear(
    pluck(p.bookStress(trades, market), "npv"),
    column(await call("BOOK.STRESS", book, curves, null, allFixings, FX), "npv"),
    1e-4,
  );
});

test.each([
  { method: "historical" },
  { method: "delta-normal", horizon: 10 },
  { method: "monte-carlo", paths: 100, seed: 3 },
])("VaR and its parts, with %j", async (settings) => {
  const cells = [
    book,
    curves,
    table,
    allFixings,
    [FX, ...Object.entries(settings).map((entry) => entry.join("="))].join("; "),
  ];
  const risk = p.bookVar(trades, market, history, settings);
  const expected = named(await call("BOOK.VAR", ...cells));
  expectNear([risk.var, risk.es], [expected.var, expected.es], 1e-4);
  expectNear(
    pluck(p.bookContributions(trades, market, history, settings), "es"),
    column(await call("BOOK.CONTRIBUTIONS", ...cells), "es"),
    1e-4,
  );
});

test("a history's gaps, scenarios and backtest", async () => {
  const gapped = {
    ...history,
    series: history.series.map((each, at) => (at ? each : { ...each, levels: each.levels.with(3, undefined) })),
  };
  const gappedTable = table.with(4, table[4].with(1, ""));
  expectNear(
    p.bookVar(trades, market, gapped).results,
    column(await call("BOOK.PNL", book, curves, gappedTable, allFixings, FX), "pnl"),
    1e-4,
  );
  const [header, ...rows] = await call("BOOK.SCENARIOS", curves, table, FX);
  expect(p.varScenarios(market, history)).toEqual({ names: header.slice(1), levels: rows.map((row) => row.slice(1)) });
  expect(p.bookBacktest(trades, market, history, { window: 4 }).ratio).toBe(
    named(await call("BOOK.BACKTEST", book, curves, table, allFixings, `${FX}; window=4`)).kupiec,
  );
});

test("risk from figures", async () => {
  const positions = {
    amounts: [100, -50],
    volatilities: [0.01, 0.02],
    correlations: [
      [1, 0.5],
      [0.5, 1],
    ],
  };
  // The deviation is √(1 + 1 − 2 × 0.5), and 2.3263 is the normal distribution's 99th percentile.
  expectNear(p.deltaNormalVar(positions, 0.99).var, 2.3263, 1e-4);
  expectNear(p.monteCarloVar(positions, 0.99, { paths: 50_000 }).var, 2.3263, 0.06);
  expect(p.tailRisk([3, -1, -7, 2], 0.5)).toEqual({ var: 1, es: 4 });
  expect(p.backtest([3, -1, -7, 2], [2, 2, 2, 2], 0.75)).toMatchObject({ exceptions: 1, ratio: 0, passes: true });
});

test("a book's hedge is the formula's, and comes as terms that can be valued", async () => {
  const hedge = p.hedgeBook(trades, candidates, market, { ratio: 0.8 });
  const proposed = await call("HEDGE.BOOK", book, candidateCells, curves, allFixings, `${FX}; ratio=80%; lot=1000000`);
  for (const field of ["side", "notional"]) expect(pluck(hedge.trades, field)).toEqual(column(proposed, field));
  expectNear(p.bookTotal(hedge.trades, market).npv, 0, 1e-4);
  expectNear(
    pluck(p.hedgeLadder(trades, hedge.trades, market), "after"),
    column(await call("HEDGE.LADDER", book, proposed, curves, allFixings, FX), "after"),
    1e-4,
  );
  const summary = named(
    await call("HEDGE.SUMMARY", book, candidateCells, curves, allFixings, `${FX}; lot=1000000`, table),
  );
  expectNear(p.hedgeBook(trades, candidates, market, {}, history).risk.after, summary["risk after"], 1e-3);
});

test("hedges from figures", () => {
  expectNear(p.solveHedge([10, 20], [{ risk: [1, 0] }, { risk: [0, 2], lower: -5 }]).amounts, [-10, -5], 1e-9);
  expect(pluck(p.hedgeCoverage([100, 100], [-97, -80]), "passes")).toEqual([true, false, false]);
  expect(p.hedgeEffectiveness([10, -20, 40], [-9, 18, -36], { lower: 0.95 })).toMatchObject({
    offset: 0.9,
    offsetPasses: false,
  });
});

test("tests of effectiveness", async () => {
  const pair = [tableOf([ROWS.xccy]), tableOf([ROWS.swap]), curves];
  const monthly = historyOf(3, 30);
  expectNear(
    pluck(p.prospectiveTest([TRADES.xccy], [TRADES.swap], market), "item"),
    column(await call("HEDGE.PROSPECTIVE", ...pair, null, allFixings, FX), "item"),
    1e-4,
  );
  expectNear(
    pluck(p.prospectiveTest([TRADES.xccy], [TRADES.swap], market, history), "hedge"),
    column(await call("HEDGE.PROSPECTIVE", ...pair, table, allFixings, FX), "hedge"),
    1e-4,
  );
  expectNear(
    pluck(p.retrospectiveTest([TRADES.xccy], [TRADES.swap], market, monthly.history), "item"),
    column(await call("HEDGE.RETROSPECTIVE", ...pair, monthly.table, allFixings, FX), "item"),
    1e-4,
  );
  const hypothetical = p.hypotheticalSwap(TRADES.swap, market);
  expect(hypothetical.side).toBe("receive");
  expectNear(p.valueOf(hypothetical, market), 0, 1e-5);
});

test("immunization with trades", async () => {
  const flows = [2, 5, 8].map((count) => ({ term: p.years(count), amount: 4e7 }));
  const data = { liability: { flows, curve: "FTIIE" }, assets: { trades: [TRADES.bond] }, market };
  const cells = [
    [
      ["2Y", 4e7],
      ["5Y", 4e7],
      ["8Y", 4e7],
    ],
    tableOf([ROWS.bond]),
  ];
  const options = "liabilitycurve=FTIIE";
  const found = p.immunize(data, candidates);
  const proposed = await call("ALM.IMMUNIZE", ...cells, candidateCells, curves, null, `${options}; lot=1000000`);
  expect(pluck(found.trades, "notional")).toEqual(column(proposed, "notional"));
  const report = await call("ALM.REPORT", ...cells, proposed, curves, null, options);
  expectNear(
    p.fundingReport(data, { trades: found.trades }).after.hedgeRatio,
    report.find(([name]) => name === "hedge ratio")[2],
    1e-9,
  );
  expectNear(
    p.surplusUnderStress(data, { trades: found.trades }).map(({ surplus }) => surplus.after),
    column(await call("ALM.SURPLUS", ...cells, proposed, curves, null, options), "surplus after"),
    1e-4,
  );
});

test("immunization with summary figures", () => {
  const data = {
    liability: { holdings: [{ amount: 100, duration: 8 }] },
    assets: { holdings: [{ amount: 100, duration: 2 }] },
  };
  expectNear(p.matchDuration(data, [{ duration: 4 }]).amounts, [150], 1e-6);
  expect(
    p.portfolioProfile([
      { amount: 100, duration: 2 },
      { amount: 300, duration: 6 },
    ]),
  ).toMatchObject({ value: 400, duration: 5 });
  expectNear(p.effectiveDuration(105, 100, 96, 0.01).duration, 4.5, 1e-12);
  expectNear(p.flowMoments([{ term: p.years(3), amount: 1 }], 0.08).convexity, 9, 1e-12);
});
