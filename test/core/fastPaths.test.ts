import erfc from "@stdlib/math-base-special-erfc";
import erfcinv from "@stdlib/math-base-special-erfcinv";
import fc from "fast-check";
import { openBook } from "../../functions/support/books";
import { readCurve } from "../../src/input/curves/readCurve";
import { endDate, spotDate } from "../../src/market/conventions";
import { normalProbability, normalQuantile } from "../../src/math/normal";
import { finish } from "../../src/math/work";
import { presentValue } from "../../src/products/flows";
import { movedBySteps } from "../../src/products/ownSensitivity";
import { parRate } from "../../src/products/parRate";
import { makeSwap } from "../../src/products/swap";
import { ledgerOf } from "../../src/risk/book";
import { scenarioOf, shiftedRates } from "../../src/risk/scenario";
import {
  between,
  call,
  curve2012,
  DATE_2012,
  expectNear,
  holds,
  madeUpMarket,
  ordinaryRates,
  quotesOf,
  SHAPES,
  tableOf,
  total,
} from "./support";

describe("the normal distribution, against stdlib's", () => {
  test("a probability is good to 4e-16, and in the lower tail to 11 digits", () => {
    const wrong = [];
    for (let x = -37; x < 10; x += 0.00137) {
      const expected = erfc(-x / Math.SQRT2) / 2;
      if (!(Math.abs(normalProbability(x) - expected) <= Math.min(4e-16, 1e-11 * expected))) wrong.push(x);
    }
    expect(wrong).toEqual([]);
    expect([-Infinity, 0, Infinity, NaN].map(normalProbability)).toEqual([0, 0.5, 1, NaN]);
  });

  test("a quantile is good to 1e-12", async () => {
    const tails = between(-40, -1).map((power) => 10 ** power);
    await holds(
      fc.oneof(between(1e-6, 1 - 1e-6), tails),
      (chance) => expectNear(normalQuantile(chance), -Math.SQRT2 * erfcinv(2 * chance), 1e-12),
      2000,
    );
    expect([0, 0.5, 1].map(normalQuantile)).toEqual([-Infinity, 0, Infinity]);
  });
});

test("a curve gives the same discount factors for many days at once as one by one", () =>
  holds(
    fc.record({
      rates: fc.oneof(ordinaryRates, SHAPES.negative),
      method: fc.constantFrom("log-linear", "linear-par", "bessel", "zeros on ACT/365", "zeros on 30/360"),
      gap: fc.constantFrom(1, 3, 31, 200),
      shift: fc.constantFrom(0, 0, 0.01),
    }),
    ({ rates, method, gap, shift }) => {
      const [, dayCount] = method.split(" on ");
      const read = readCurve(
        dayCount
          ? call("CURVE.FROMZEROS", DATE_2012, quotesOf(rates), `compounding=continuous; daycount=${dayCount}`)
          : curve2012(`interpolation=${method}`, rates),
      );
      const curve = shift ? read.withZeroShift((years) => shift * Math.sin(years)) : read;
      const days = Array.from({ length: 6000 / gap }, (_, at) => DATE_2012 + at * gap);
      const factors = curve.discounts(days, new Float64Array(days.length));
      const ratios = days.map((day, at) => factors[at] / curve.discount(day));
      expectNear(ratios, Array(days.length).fill(1), 2e-14);
    },
    40,
  ));

test("a curve built from runs of periods reprices swaps that are built from their schedules", () =>
  holds(
    fc.record({
      rates: ordinaryRates,
      date: fc.integer({ min: DATE_2012, max: DATE_2012 + 400 }),
      market: fc.constantFrom("TIIE28", "FTIIE"),
      options: fc.subarray(["paymentlag=1", "roll=modified-following", "frequency=91D", "floatdaycount=ACT/365"]),
    }),
    ({ rates, date, market, options }) => {
      const curve = readCurve(call("CURVE.BUILD", date, quotesOf(rates), market, options.join(";") || null));
      const { conventions, quotes } = curve.spec;
      const start = spotDate(date, conventions);
      const parOf = ({ term }) => {
        const end = endDate(start, term, conventions);
        return parRate(makeSwap({ conventions, side: "pay", notional: 1, rate: 0, start, end }, { curve }));
      };
      expectNear(quotes.map(parOf), rates, 1e-12);
    },
  ));

describe("a ledger is worth what its trades are, one by one", () => {
  const { today, ftiie, tiie, allFixings } = madeUpMarket();
  const vols = [
    ["expiry", "6%", "9%"],
    ["1Y", "25%", "21%"],
    ["5Y", "22%", "19%"],
  ];
  const curves = [
    ...ftiie,
    ...tiie,
    ...call("CURVE.FROMFUNDING", ftiie, "name=Derived"),
    ...call("MARKET.TABLE", "Caps", "volatility", vols, "model=black"),
  ];
  const NOTIONAL = 1e8;

  // Few starts, so that trades share their periods.
  const deal = {
    start: fc.constantFrom(today - 56, today - 10, today + 28, today + 364),
    end: fc.constantFrom("6x1", "26x1", "65x1"),
    rate: between(0.06, 0.1),
  };
  const index = fc.constantFrom(
    { curve: "TIIE28" },
    { curve: "TIIE28", fixing: 0.071 },
    { curve: "TIIE28", fixing: 0.093 },
    { curve: "TIIE28", spread: "50bp" },
    { curve: "Derived" },
    { curve: "FTIIE" },
    { curve: "FTIIE", lookback: 2 },
  );
  const option = fc.tuple(
    fc.record({ ...deal, side: fc.constantFrom("buy", "sell") }),
    index,
    fc.constantFrom({ type: "cap" }, { type: "floor" }, { type: "collar", floorstrike: "5.5%" }),
    fc.constantFrom(
      { vol: "20%" },
      { vol: "2%", model: "black" },
      { vol: "90%" },
      { vol: "15%", volshift: "3%" },
      { vol: "1.2%", model: "normal" },
      { vol: "Caps" },
    ),
  );
  const swap = fc.tuple(fc.record({ ...deal, side: fc.constantFrom("pay", "receive") }), index);
  const trade = fc.oneof(option, option, swap).map((parts) => Object.assign({ notional: NOTIONAL }, ...parts));

  test.each([
    ["near today's rates", between(-0.003, 0.003), 0],
    ["far from them", between(-0.03, 0.03), 0],
    ["where volatilities move too", between(-0.003, 0.003), 0.5],
  ])("%s", (_, shifts, volSteps) =>
    holds(fc.tuple(fc.array(trade, { minLength: 8, maxLength: 16 }), shifts), ([trades, shift]) => {
      const cells = { trades: tableOf(trades), curves, fixings: allFixings, options: null };
      const { book } = finish(openBook(cells, {}, "trades"));
      const scenario = {
        ...scenarioOf({ rates: (curve) => shiftedRates(curve, shift) }),
        ...(volSteps && movedBySteps(volSteps, () => true)),
      };
      const oneByOne = total(book.trades.map((each) => presentValue(each, scenario)));
      const asRead = finish(openBook(cells, {}, "ledger")).book;
      for (const each of [book, asRead])
        expectNear(finish(finish(ledgerOf(each)).value(scenario)), oneByOne, 1e-13 * NOTIONAL);
    }),
  );
});
