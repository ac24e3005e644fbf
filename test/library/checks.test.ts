import fc from "fast-check";
import { expectNear, holds } from "../core/support";
import { curves, historyOf, market, permuta as p, today, TRADES } from "./support";

const swap = { ...TRADES.swap, start: today + 1, end: today + 365 };
const dollarSwap = { ...swap, conventions: p.marketConventions("SOFR") };
const yesterday = p.curveFromQuotes(today - 1, [["13x1", 0.07]]);
const onTiie = { curve: curves.tiie };
const { history } = historyOf(5);

function refusalOf(work) {
  try {
    work();
  } catch (error) {
    expect(error).toBeInstanceOf(p.PermutaError);
    return error.message;
  }
  throw new Error("It gave a result");
}

test.each([
  [
    'terms, side: "Receive" is not known here. Use pay or receive.',
    () => p.makeSwap({ ...swap, side: "Receive" }, onTiie),
  ],
  ["terms, rate: 7.2 would be 720%", () => p.makeSwap({ ...swap, rate: 7.2 }, onTiie)],
  ["terms, notional, [1]: NaN", () => p.makeSwap({ ...swap, notional: [1, NaN] }, onTiie)],
  ['terms, start: "2026-07-01" is not a date', () => p.makeSwap({ ...swap, start: "2026-07-01" }, onTiie)],
  ["2026-06-29", () => p.makeSwap(swap, { ...onTiie, discount: yesterday })],
  ["The discount curve is in USD", () => p.makeSwap(swap, { ...onTiie, discount: curves.sofr })],
  ["The conventions are of SOFR (USD)", () => p.makeSwap(dollarSwap, onTiie)],
  ["market, fixings", () => p.makeSwap(swap, { ...onTiie, fixings: 0.07 })],
  ["market, fixings", () => p.makeSwap(swap, { ...onTiie, fixings: new Map([[today, 0.07]]) })],
  ["in MXN and in USD", () => p.presentValue(p.combine(p.resolve(swap, market), p.resolve(dollarSwap, market)))],
  ["in MXN and in USD", () => p.changeInValue(p.resolve(TRADES.xccy, market), p.oneBasisPoint())],
  ["USDMXN is missing", () => p.valueOf(dollarSwap, { ...market, exchangeRates: [] })],
  ['"sprad" is not a field', () => p.valueOf({ ...swap, sprad: 0.01 }, market)],
  [
    '"fixinglag" is not a field',
    () => p.valueOf({ ...swap, conventions: { ...swap.conventions, fixinglag: 1 } }, market),
  ],
  [
    "floating=compounded does not apply",
    () => p.valueOf({ ...swap, conventions: { ...swap.conventions, floating: "compounded" } }, market),
  ],
  ["notional: -1 must not be negative", () => p.valueOf({ ...swap, notional: -1 }, market)],
  ['the curve "FTIIE" is of FTIIE', () => p.valueOf({ ...swap, curve: "FTIIE" }, market)],
  ["The discount curve is in USD", () => p.valueOf({ ...swap, discount: "SOFR" }, market)],
  ["Name one in the field curve", () => p.valueOf({ ...TRADES.bond, curve: undefined }, market)],
  ["no par rate", () => p.atPar(TRADES.bond, market)],
  ["2026-06-29", () => p.makeMarket({ curves: [curves.sofr, yesterday] })],
  ['"TIIE" is not a field', () => p.makeMarket({ curves: [curves.tiie], fixings: { TIIE: { current: 0.07 } } })],
  [
    "2026-06-30: 7 would be 700%",
    () => p.makeMarket({ curves: [curves.tiie], fixings: { TIIE28: { byDate: new Map([[today, 7]]) } } }),
  ],
  ["2026-06-29", () => p.buildCurve({ ...curves.tiie.spec, parents: { discount: yesterday } })],
  ["rates has 1", () => p.rebuildCurve(curves.tiie, [0.07])],
  ["rates has 1", () => p.presentValue(p.resolve(swap, market), p.scenarioOf({ rates: () => [0.07] }))],
  [
    '"lambda" is not a field',
    () =>
      p.fitRates(
        "nelson-siegel",
        { times: [1, 2, 3, 4], rates: [0.07, 0.071, 0.072, 0.073] },
        { fixed: { lambda: 2 } },
      ),
  ],
  ["not a price on a face value of 10", () => p.cetesYield(91, 98.2)],
  ["confidence", () => p.bookVar([swap], market, history, { confidence: 99 })],
  [
    "levels has 4",
    () =>
      p.bookVar([swap], market, { ...history, series: [{ ...history.series[0], levels: [0.07, 0.07, 0.07, 0.07] }] }),
  ],
  [
    'no quote at "11Y"',
    () => p.bookVar([swap], market, { ...history, series: [{ ...history.series[0], term: p.years(11) }] }),
  ],
  [
    "shocks, [0], size: 100 would be",
    () => p.bookStress([swap], market, [{ name: "up", shocks: [{ type: "parallel", size: 100 }] }]),
  ],
])("it is refused with: %s", (message, work) => expect(refusalOf(work)).toContain(message));

test("any field of any trade that holds nonsense is refused by its name", () =>
  holds(
    fc
      .constantFrom(...Object.values(TRADES))
      .chain((terms) =>
        fc.tuple(
          fc.constant(terms),
          fc.constantFrom(...Object.keys(terms)),
          fc.constantFrom(NaN, Infinity, null, {}, [], Symbol.iterator),
        ),
      ),
    ([terms, field, nonsense]) =>
      expect(refusalOf(() => p.valueOf({ ...terms, [field]: nonsense }, market))).toContain(`terms, ${field}`),
    300,
  ));

test("every function that is called with nothing says what is missing", () => {
  const needNothing = ["PermutaError", "setLanguage", "combine", "oneBasisPoint"];
  const functions = Object.entries(p).filter(
    ([name, value]) => typeof value === "function" && !needNothing.includes(name),
  );
  expect(functions.length).toBeGreaterThan(90);
  for (const [, work] of functions) expect(refusalOf(work)).toMatch(/missing|blank|curve/);
});

describe("what the first release exported", () => {
  test("is all there", () =>
    expect(Object.keys(p)).toEqual(
      expect.arrayContaining(
        `ACT_360 ACT_365 BONO_M DAY_COUNTS PermutaError buildCurve buildSchedule calendarOf changeInValue cleanPrice combine
        convexity curveFromQuotes dayOf days endDate fitRates forwardRate iso macaulayDuration makeBond makeSwap
        marketConventions modelForward modelRate modifiedDuration months onDate oneBasisPoint parRate periods presentValue
        readCurve rebuildCurve scenarioOf setLanguage spotDate swapCashFlows swapTrade writeCurve years yieldOf zeroRate`.split(
          /\s+/,
        ),
      ),
    ));

  test("still takes a caller's own fields, nulls, a negative notional and another swap's index", () => {
    const valueOf = (terms, on = {}) => p.presentValue(p.swapTrade(p.makeSwap(terms, { ...onTiie, ...on })));
    expectNear(valueOf({ ...swap, type: "IRS", id: 7, spread: null, notional: -1e8 }), -valueOf(swap), 1e-6);
    expectNear(valueOf({ ...swap, rate: 0 }, { otherIndex: p.makeSwap(swap, onTiie).floating.index }), 0, 1e-6);
  });

  test("still moves a curve that is picked by its fingerprint", () => {
    const again = p.readCurve(p.writeCurve(curves.ftiie).map((row) => [...row, ""]));
    const move = p.oneBasisPoint(undefined, (curve) => curve.fingerprint === again.fingerprint);
    const made = p.makeSwap(swap, onTiie);
    expectNear(p.changeInValue(p.swapTrade(made), move), p.swapDv01(made, "discount"), 1e-9);
  });
});
