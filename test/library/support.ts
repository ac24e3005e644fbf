import { madeUpMarket, TERMS } from "../core/support";

/** The built package, as a program requires it. */
// eslint-disable-next-line @typescript-eslint/no-require-imports
export const permuta = require("../../dist/lib");

const { crossCurrencyConventions, makeMarket, marketConventions, readCurve } = permuta;

/** One market, as cells and as the library's data. */
export const sheet = madeUpMarket();
export const { today } = sheet;
export const FX = "USDMXN=17.5";

export const curves = { ftiie: readCurve(sheet.ftiie), tiie: readCurve(sheet.tiie), sofr: readCurve(sheet.sofr) };

export const market = makeMarket({
  curves: Object.values(curves),
  fixings: Object.fromEntries(
    Object.entries(sheet.fixings).map(([index, series]) => [index, { byDate: new Map(series as []) }]),
  ),
  exchangeRates: [{ base: "USD", quote: "MXN", rate: 17.5 }],
});

const start = today - 40;
const dates = { start, end: start + 26 * 28 };
const onTiie = { conventions: marketConventions("TIIE28"), notional: 1e8, ...dates };
const legs = crossCurrencyConventions({ home: marketConventions("FTIIE"), foreign: marketConventions("SOFR") });
const black = { sigma: 0.2, model: "black" };
const paper = { curve: "FTIIE", side: "buy", notional: 1e8 };
const expiry = today + 78;

/** One trade of each type, as terms. */
export const TRADES = {
  swap: { type: "swap", ...onTiie, side: "pay", rate: 0.072 },
  basis: { ...onTiie, side: "pay", rate: 0.002, other: { conventions: marketConventions("FTIIE") } },
  fra: {
    type: "fra",
    ...onTiie,
    side: "receive",
    rate: 0.07,
    start: today + 91,
    end: today + 119,
    settlement: "start",
  },
  xccy: {
    type: "xccy",
    ...onTiie,
    conventions: legs.home,
    side: "pay",
    rate: 0.072,
    foreign: { conventions: legs.foreign, notional: 5.7e6, rate: 0, floats: true },
  },
  fxforward: { type: "fxforward", ...paper, foreignCurve: "SOFR", notional: 1e6, rate: 17.8, delivery: today + 182 },
  bond: { type: "bond", ...paper, coupon: 0.072, maturity: today + 2000 },
  zero: { type: "zero", ...paper, side: "sell", maturity: today + 91 },
  frn: { type: "frn", ...onTiie, conventions: marketConventions("FTIIE"), side: "buy", spread: 0.003 },
  fixedloan: { type: "fixedloan", ...onTiie, side: "sell", rate: 0.1, amortization: { profile: "level", grace: 2 } },
  bonde: { type: "bonde", ...paper, index: "FTIIE", maturity: today + 1000, margin: 0.002 },
  cb: { type: "cb", ...paper, index: "FTIIE", maturity: today + 1000, spread: 0.005, margin: 0.007 },
  bpa: { type: "bpa", ...paper, index: "CETES28", maturity: today + 1000, margin: 0.002, fixing: 0.065 },
  ratefuture: { type: "ratefuture", ...paper, rate: 93, month: expiry, months: 3 },
  fxfuture: { type: "fxfuture", ...paper, foreignCurve: "SOFR", rate: 17.7, expiry: expiry - 2 },
  bondfuture: { type: "bondfuture", ...paper, rate: 104, expiry: expiry + 14, coupon: 0.085, maturity: today + 2000 },
  future: { type: "future", ...paper, curve: "TIIE28", rate: 0.072, expiry, periods: 26 },
  strip: { type: "strip", ...paper, curve: "TIIE28", rate: 0.072, firstMonth: expiry, count: 6 },
  cap: { type: "cap", ...onTiie, side: "buy", strike: 0.072, volatility: black },
  floor: { type: "floor", ...onTiie, side: "sell", strike: 0.072, volatility: { sigma: 0.01, model: "normal" } },
  collar: { type: "collar", ...onTiie, side: "buy", strike: 0.08, floorStrike: 0.06, volatility: black },
  swaption: {
    type: "swaption",
    conventions: onTiie.conventions,
    notional: 1e8,
    side: "sell",
    right: "pay",
    strike: 0.072,
    expiry,
    end: expiry + 729,
    volatility: black,
  },
};

const row = { curve: "TIIE28", side: "buy", notional: 1e8, rate: 0.072, ...dates };
const dollars = { curve: "FTIIE", foreigncurve: "SOFR" };

/** The same trades, as rows. */
export const ROWS = {
  swap: { ...row, side: "pay" },
  basis: { ...row, side: "pay", rate: 0.002, othercurve: "FTIIE" },
  fra: { ...row, type: "fra", side: "receive", rate: 0.07, start: today + 91, end: today + 119, settlement: "start" },
  xccy: { ...row, type: "xccy", ...dollars, side: "pay", foreignnotional: 5.7e6, foreign: "floating" },
  fxforward: { ...row, type: "fxforward", ...dollars, notional: 1e6, rate: "", end: today + 182, fxrate: 17.8 },
  bond: { ...row, type: "bond", curve: "FTIIE", end: today + 2000 },
  zero: { ...row, type: "zero", curve: "FTIIE", side: "sell", rate: "", end: today + 91 },
  frn: { ...row, type: "frn", curve: "FTIIE", rate: 0.003 },
  fixedloan: { ...row, type: "fixedloan", side: "sell", rate: 0.1, amortization: "level", grace: 2 },
  bonde: { ...row, type: "bonde", curve: "FTIIE", start: "", end: today + 1000, rate: 0.002 },
  cb: { ...row, type: "cb", curve: "FTIIE", start: "", end: today + 1000, rate: 0.005, marketspread: 0.007 },
  bpa: {
    ...row,
    type: "bpa",
    curve: "FTIIE",
    start: "",
    end: today + 1000,
    rate: 0.002,
    fixing: 0.065,
    frequency: "28D",
  },
  ratefuture: { ...row, type: "ratefuture", curve: "FTIIE", rate: 93, start: expiry, end: "3M" },
  fxfuture: { ...row, type: "fxfuture", ...dollars, rate: 17.7, start: "", end: expiry },
  bondfuture: {
    ...row,
    type: "bondfuture",
    curve: "FTIIE",
    rate: 104,
    start: expiry,
    end: today + 2000,
    coupon: 0.085,
  },
  future: { ...row, type: "future", start: expiry, end: 26 },
  strip: { ...row, type: "strip", start: expiry, end: 6 },
  cap: { ...row, type: "cap", vol: 0.2 },
  floor: { ...row, type: "floor", side: "sell", vol: 0.01, model: "normal" },
  collar: { ...row, type: "collar", rate: 0.08, floorstrike: 0.06, vol: 0.2 },
  swaption: { ...row, type: "swaption", side: "sell", right: "pay", start: expiry, end: expiry + 729, vol: 0.2 },
};

/** A made-up past of every quote and of the dollar, as the library's data and as a table. */
export function historyOf(count, step = 1) {
  const dates = Array.from({ length: count }, (_, at) => today - step * (count - 1 - at));
  const wave = (seed) => dates.map((_, at) => Math.sin(at * at + seed) + 0.2 * Math.sin(at * (seed + 1)));
  const quotes = Object.values(curves).flatMap(({ spec }) =>
    spec.quotes.map(({ label, term, rate }, at) => ({
      header: `${spec.name} ${label}`,
      series: { curve: spec.name, term, levels: wave(at / TERMS.length).map((move) => rate + 4e-4 * move) },
    })),
  );
  const columns = [
    ...quotes,
    { header: "USDMXN", series: { pair: "USDMXN", levels: wave(5).map((move) => 17.5 + 0.1 * move) } },
  ];
  return {
    history: { dates, series: columns.map(({ series }) => series) },
    table: [
      ["date", ...columns.map(({ header }) => header)],
      ...dates.map((date, at) => [date, ...columns.map(({ series }) => series.levels[at])]),
    ],
  };
}
