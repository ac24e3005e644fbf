import * as permuta from "../../src";
import { both, dollars, pesos, TODAY } from "../core/optionMarket";
import { call, column, expectNear, named, one, records, tableOf } from "../core/support";

const { periods, years } = permuta;
const [home, foreign] = [pesos, dollars].map((table) => permuta.readCurve(table));
const { conventions } = home.spec;
const VOLS: permuta.VolatilityTable = {
  kind: "volatility",
  name: "V",
  model: "normal",
  points: [
    { expiry: periods(13), term: periods(13), sigma: 0.012 },
    { expiry: periods(13), term: periods(65), sigma: 0.011 },
  ],
};
const VOL_CELLS = [
  ["expiry", "13x1", "65x1"],
  ["13x1", 0.012, 0.011],
];
const market = permuta.makeMarket({
  curves: [home, foreign],
  exchangeRates: [{ base: "USD", quote: "MXN", rate: 18.4 }],
  tables: [VOLS],
});
const swap = {
  conventions,
  curve: "MXN",
  side: "pay",
  notional: 1e8,
  rate: 0.08,
  start: TODAY,
  end: TODAY + 1092,
} as const;
const ROW = { counterparty: "A", curve: "MXN", side: "pay", notional: 1e8, rate: 0.08, start: TODAY, end: "39x1" };

test("a cancellable swap and a fit are the formulas'", async () => {
  const terms = { ...swap, type: "callable", cancel: TODAY + 364, exercise: periods(13), vol: "V" } as const;
  const formula = (more) =>
    one(
      "CALLABLE.NPV",
      pesos,
      1e8,
      0.08,
      TODAY,
      "39x1",
      "pay",
      "13x1",
      VOL_CELLS,
      null,
      `model=normal; exercise=13x1; ${more}`,
    );
  expectNear(
    [permuta.valueOf(terms, market), permuta.sensitivityTo(terms, market, "vol")],
    [formula(""), formula("measure=vega")],
    1e-4,
  );
  expectNear(permuta.valueOf({ ...terms, rate: permuta.parRateOf(terms, market) }, market), 0, 0.01);
  expectNear(
    permuta.hullWhiteFit(VOLS, market, { curve: "MXN" }).reversion,
    named(await call("HULLWHITE.FIT", pesos, VOL_CELLS, "model=normal")).reversion,
    1e-9,
  );
});

test("an FX option's measures are the formulas'", () => {
  const terms = {
    type: "fxoption",
    side: "buy",
    right: "call",
    notional: 1e6,
    rate: 19.5,
    expiry: TODAY + 180,
    delivery: TODAY + 182,
    curve: "MXN",
    foreignCurve: "USD",
    vol: 0.12,
  } as const;
  const formula = (measure) =>
    one("FX.OPTION", pesos, dollars, 18.4, 1e6, 19.5, TODAY + 180, "call", 0.12, `measure=${measure}`);
  expectNear(
    [
      permuta.fxDelta(terms, market),
      permuta.fxVolatility(terms, market, formula("npv")),
      permuta.zeroCostStrike(terms, market),
    ],
    [formula("delta"), 0.12, one("FX.COLLAR", pesos, dollars, 18.4, 19.5, TODAY + 180, "call", 0.12)],
    1e-8,
  );
});

test("credit, exposure and the adjustment are the formulas'", async () => {
  const quotes = [{ term: years(5), spread: 0.015 }];
  const cds = {
    type: "cds",
    side: "buy",
    curve: "MXN",
    notional: 1e7,
    rate: 0.01,
    maturity: TODAY + 900,
    marketSpread: quotes,
  } as const;
  expectNear(
    permuta.cdsMeasures(cds, market).upfront,
    one("CDS.UPFRONT", pesos, [["5Y", "1.5%"]], 1e7, 0.01, TODAY + 900),
    1e-6,
  );
  expectNear(
    permuta.survival({ spread: quotes }, market, TODAY + 900),
    one("CDS.SURVIVAL", pesos, 0.015, TODAY + 900),
    1e-12,
  );

  const options = "vol=1.2%; USDMXN=18.4";
  const profile = permuta.exposureOf([{ trades: [swap] }], market, { vol: 0.012 });
  expectNear(
    profile.map(({ epe }) => epe),
    column(await call("BOOK.EXPOSURE", tableOf([ROW]), both, null, options), "epe"),
    1e-6,
  );
  const { cva, byTrade } = permuta.creditAdjustment(
    { trades: [swap] },
    market,
    { counterparty: { pd: 0.02 } },
    { vol: 0.012 },
  );
  const [row] = records(
    await call(
      "BOOK.CVA",
      tableOf([ROW]),
      both,
      [
        ["counterparty", "pd"],
        ["A", 0.02],
      ],
      null,
      options,
    ),
  );
  expectNear([cva, byTrade[0].cva], [row.cva, row.cva], 1e-4);
});

test("a history gives a volatility, and moves a table by its name", () => {
  const dates = Array.from({ length: 101 }, (_, at) => TODAY - 100 + at);
  const flat = (curve, term, level) => ({ curve, term: years(term), levels: dates.map(() => level) });
  const series = [
    flat("MXN", 1, 0.07),
    { ...flat("MXN", 10, 0), levels: dates.map((day) => 0.085 + 0.001 * (day % 2)) },
  ];
  expectNear(
    permuta.exposureModelFrom({ dates, series: series.slice(1) }, market, 0).vol["MXN"],
    0.001 * Math.sqrt((365 * 100) / 99),
    1e-9,
  );

  const { rate: strike, ...leg } = swap;
  const terms = { ...leg, type: "cap", side: "buy", strike, volatility: { sigma: "V" } } as const;
  const doubling = { name: "V", levels: dates.map((_, at) => (at === 100 ? 2 : 1)) };
  const { results } = permuta.bookVar([terms], market, {
    dates,
    series: [series[0], flat("MXN", 10, 0.085), doubling],
  });
  const cap = (vol) => one("CAP.NPV", pesos, 1e8, 0.08, TODAY, "39x1", "cap", vol, null, "model=normal");
  expectNear(results[99], cap(0.024) - cap(0.012), 1e-3);
});

test.each<[string, () => unknown, RegExp]>([
  ["a misspelt currency", () => permuta.exposureOf([{ trades: [swap] }], market, { vol: { MXM: 0.01 } }), /"MXM"/],
  ["a volatility in percent", () => permuta.exposureOf([{ trades: [swap] }], market, { vol: 1.2 }), /model, vol/],
  [
    "a figure with no model",
    () => permuta.valueOf({ ...swap, constantMaturity: { term: years(5) }, volatility: { sigma: 0.01 } }, market),
    /volatility, model/,
  ],
  [
    "prices out of order",
    () =>
      permuta.makeMarket({
        curves: [home],
        tables: [
          {
            kind: "prices",
            name: "P",
            points: [
              { date: TODAY, price: 1 },
              { date: TODAY - 1, price: 1 },
            ],
          },
        ],
      }),
    /tables, \[0\], points/,
  ],
])("%s is refused", (_, run, message) => expect(run).toThrow(message));
