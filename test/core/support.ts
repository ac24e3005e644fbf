import fc from "fast-check";
import fs from "node:fs";
import path from "node:path";
import { callFunction } from "../files/calculate";

/** Calls a function of the built bundle, as Excel does. */
export const call = callFunction;

/** The one cell of a result. */
export const one = (name, ...args) => [call(name, ...args)].flat(2)[0];

export const day = (iso) => Date.parse(iso) / 864e5 + 25569;
export const asColumn = (values) => values.map((value) => [value]);
export const total = (values) => values.reduce((sum, value) => sum + value, 0);

export function column(table, name) {
  expect(table[0]).toContain(name);
  return table.slice(1).map((cells) => cells[table[0].indexOf(name)]);
}

export const named = (table) => Object.fromEntries(table.map(([name, value]) => [name, value]));

export const records = ([header, ...rows]) =>
  rows.map((row) => Object.fromEntries(header.map((name, at) => [name, row[at]])));

/** A trade table from objects that need not share their keys. */
export function tableOf(trades) {
  const header = [...new Set<string>(trades.flatMap(Object.keys))];
  return [header, ...trades.map((trade) => header.map((name) => trade[name] ?? ""))];
}

export function expectNear(actual, expected, within) {
  const [got, want] = [[actual].flat(3), [expected].flat(3)];
  expect(got).toHaveLength(want.length);
  expect(
    want.flatMap((value, at) =>
      typeof got[at] === "number" && Math.abs(got[at] - value) <= within
        ? []
        : [{ at, got: got[at]?.message ?? got[at], want: value }],
    ),
  ).toEqual([]);
}

/** What the cell would show. */
export async function errorOf(name, ...args) {
  try {
    await call(name, ...args);
  } catch (error) {
    expect(error.message).not.toMatch(/fault of its own|…$|undefined|NaN/);
    return error.message;
  }
  throw new Error(`${name} gave a result`);
}

export function published(file) {
  const lines = fs
    .readFileSync(path.join(__dirname, "../data", file), "utf8")
    .trim()
    .split(/\r?\n/);
  return lines.map((line, row) =>
    line.split(",").map((cell) => (row && !Number.isNaN(Number(cell)) ? Number(cell) : cell)),
  );
}

export const holds = (arbitrary, predicate, numRuns = 25) =>
  fc.assert(
    fc.asyncProperty(arbitrary, async (value) => void (await predicate(value))),
    { seed: 20120123, numRuns },
  );

/** Evenly spread, where fast-check's own doubles crowd around zero. */
export const between = (low, high) => fc.integer({ min: 0, max: 1e6 }).map((step) => low + ((high - low) * step) / 1e6);

export const PERIODS = [1, 3, 6, 9, 13, 26, 39, 52, 65, 91, 130, 195];
export const TERMS = PERIODS.map((count) => `${count}x1`);
export const quotesOf = (rates, terms = TERMS) => terms.map((term, at) => [term, rates[at]]);

/** Escamilla (2012): TIIE swaps on 23 January 2012. */
export const DATE_2012 = day("2012-01-23");
export const RATES_2012 = [
  0.047725, 0.0479, 0.048, 0.0482, 0.0485, 0.0493, 0.0513, 0.0535, 0.0555, 0.0598, 0.0639, 0.0713,
];
export const curve2012 = (options = null, rates = RATES_2012) =>
  call("CURVE.BUILD", DATE_2012, quotesOf(rates), "TIIE28", options);

/** MexDer (2007): TIIE swaps on 29 May 2007, by the exchange's own method. */
export function curveMexDer() {
  const rates = [
    0.07705, 0.07795, 0.07855, 0.07865, 0.07865, 0.07875, 0.0788, 0.0789, 0.0789, 0.07905, 0.0793, 0.0798, 0.0802,
    0.08065,
  ];
  return call(
    "CURVE.BUILD",
    day("2007-05-29"),
    quotesOf(rates, [...TERMS, "260x1", "390x1"]),
    "TIIE28",
    "calendar=none; spot=0; interpolation=linear-zero",
  );
}

/** Continuous zero rates on 30/360, as Coronado (2010) and Escamilla (2012) give them. */
export const textbookCurve = (zeros, options = "") =>
  call(
    "CURVE.FROMZEROS",
    day("2010-01-04"),
    Object.entries(zeros),
    `compounding=continuous; daycount=30/360; interpolation=linear-zero; ${options}`,
  );

const shaped = (level, slope, hump) =>
  fc.record({ level, slope, hump, decay: between(25, 70) }).map((shape) =>
    PERIODS.map((count) => {
      const x = count / shape.decay;
      return shape.level + shape.slope * (1 - Math.exp(-x)) + shape.hump * x * Math.exp(-x);
    }),
  );

const flat = fc.constant(0);

export const SHAPES = {
  rising: shaped(between(0.02, 0.09), between(0.002, 0.03), flat),
  inverted: shaped(between(0.08, 0.14), between(-0.03, -0.002), flat),
  humped: shaped(between(0.04, 0.09), between(-0.005, 0.005), between(0.005, 0.03)),
  negative: shaped(between(-0.012, -0.004), between(0, 0.02), flat),
  "very high": shaped(between(0.6, 0.9), between(-0.3, -0.05), flat),
};

export const ordinaryRates = fc.oneof(SHAPES.rising, SHAPES.inverted, SHAPES.humped);

/** Made-up curves of one day in two currencies, with fixings. */
export function madeUpMarket(pesoShift = 0, dollarShift = 0) {
  const today = day("2026-06-30");
  const rates = (gap) => quotesOf(PERIODS.map((count) => 0.083 - 0.018 * Math.exp(-count / 60) + gap + pesoShift));
  const ftiie = call("CURVE.BUILD", today, rates(0), "FTIIE");
  const tiie = call("CURVE.BUILD", today, rates(0.0024), "TIIE28", null, ftiie);
  const sofr = call(
    "CURVE.BUILD",
    today,
    Object.entries({ "6M": 0.038, "1Y": 0.04, "2Y": 0.0395, "5Y": 0.039, "10Y": 0.04 }).map(([term, rate]) => [
      term,
      rate + dollarShift,
    ]),
    "SOFR",
  );
  const days = Array.from({ length: 500 }, (_, back) => today - back);
  const series = (level) => days.map((date) => [date, level + 0.001 * Math.sin(date)]);
  const fixings = { TIIE28: series(0.0675), FTIIE: series(0.065), SOFR: series(0.036) };
  const allFixings = [
    ["date", ...Object.keys(fixings)],
    ...days.map((date, at) => [date, ...Object.values(fixings).map((each) => each[at][1])]),
  ];
  return { today, ftiie, tiie, sofr, fixings, allFixings, curves: [...ftiie, ...tiie, ...sofr] };
}
