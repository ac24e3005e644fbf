import { both, curvesOn, dollars, pesos, SWAPTION_VOLS, TODAY } from "./optionMarket";
import { call, column, errorOf, expectNear, named, one, records, tableOf } from "./support";

const N = 1e8;
const swaption = (vol, options = "model=normal", strike: number | string = 0.08) =>
  one("SWAPTION.NPV", pesos, N, strike, "39x1", "39x1", "pay", vol, options);
const ROW = {
  id: "S",
  type: "swaption",
  side: "buy",
  right: "pay",
  notional: N,
  rate: 0.08,
  start: TODAY + 1092,
  end: "39x1",
};
const stored = (scale = 1) =>
  call(
    "MARKET.TABLE",
    "MXN vols",
    "volatility",
    SWAPTION_VOLS.map((row, at) => row.map((cell, k) => (at && k ? `${scale * parseFloat(cell)}%` : cell))),
    "model=normal",
  );

test.each([
  ["a matrix", SWAPTION_VOLS],
  [
    "years, in basis points",
    [
      ["Vol normal (pb)", "1Y", "5Y"],
      ["364D", 120, 110],
      ["1820D", 110, 100],
    ],
  ],
  [
    "rows in any order",
    [
      ["Vol", "Plazo", "Expiración"],
      [0.01, "65x1", "65x1"],
      [0.012, "13x1", "13x1"],
      [0.011, "65x1", "13x1"],
      [0.011, "13x1", "65x1"],
    ],
  ],
  ["MARKET.TABLE's result", stored()],
])("%s gives the volatility in the middle", (_, table) => expectNear(swaption(table), swaption(0.011), 1e-5));

test.each([
  ["Plazo del swap", "Plazo de la opción"],
  ["Tenor", "Vencimiento"],
])("%s is told from %s", (...headers) =>
  expectNear(
    swaption(
      [
        [...headers, "Vol"],
        ["39x1", "1Y", 0.3],
        ["1Y", "39x1", 0.1],
        ["26x1", "39x1", 0.2],
      ],
      "",
    ),
    swaption(0.2, ""),
    1e-6,
  ),
);

test("a smile may count from the forward, and is stored so", () => {
  const smile = [
    ["expiry", "-100bp", "ATM", "+100bp"],
    ["1Y", 0.24, 0.2, 0.18],
  ];
  for (const table of [smile, call("MARKET.TABLE", "Smile", "vol", smile)])
    expectNear(swaption(table, "", "ATM-50bp"), swaption(0.22, "", "ATM-50bp"), 1e-5);
});

test("a table by maturity gives a cap one volatility", () => {
  const cap = (vol) => one("CAP.NPV", pesos, N, 0.08, "spot", "39x1", "cap", vol);
  expectNear(
    cap([
      ["Maturity", "vol"],
      ["2Y", 0.2],
      ["4Y", 0.16],
    ]),
    cap(0.18),
    1e-5,
  );
});

test("at the money, a cap is worth its floor and a payer its receiver", () => {
  const cap = (kind) => one("CAP.NPV", pesos, N, "ATM", "1x1", "39x1", kind, 0.2);
  expectNear(cap("cap"), cap("floor"), 1e-5);
  expectNear(swaption(0.2, "", "ATM"), one("SWAPTION.NPV", pesos, N, "ATM", "39x1", "39x1", "receive", 0.2), 1e-5);
});

test.each([
  [
    "terms with no unit",
    [
      ["expiry", 1, 5],
      ["1Y", 0.2, 0.2],
    ],
    "",
    /terms with a unit/,
  ],
  [
    "an expiry with no unit",
    [
      ["expiry", "1Y"],
      [5, 0.2],
    ],
    "",
    /needs a unit/,
  ],
  [
    "strikes that may count from the forward",
    [
      ["expiry", "-1%", "1%"],
      ["1Y", 0.2, 0.2],
    ],
    "",
    /ATM\+50bp/,
  ],
  [
    "normal volatilities in bare percent",
    [
      ["expiry", "1Y"],
      ["1Y", 0.95],
    ],
    "model=normal",
    /too large for a normal/,
  ],
  ["normal volatilities with no model", SWAPTION_VOLS, "", /model/],
  [
    "a point that is given twice",
    [
      ["expiry", "vol"],
      ["1Y", 0.2],
      ["1Y", 0.3],
    ],
    "",
    /twice/,
  ],
  [
    "terms that run down",
    [
      ["Tenor\\Expiry", "1Y"],
      ["5Y", 0.2],
    ],
    "",
    /expiries down/,
  ],
  [
    "two columns of terms",
    [
      ["Plazo", "Tenor", "Vol"],
      ["5Y", "1Y", 0.2],
    ],
    "",
    /expiries down/,
  ],
  ["a table of another model", stored(), "model=black", /another model/],
  ["a stored table that is cut short", stored().slice(0, -1), "", /cut short/],
])("refuses %s", async (_, table, options, message) =>
  expect(await errorOf("SWAPTION.NPV", pesos, N, 0.08, "39x1", "39x1", "pay", table, options)).toMatch(message),
);

test("an option on a currency refuses a table by delta", async () =>
  expect(
    await errorOf("FX.OPTION", pesos, dollars, 18, 1e6, 18, "6M", "call", [
      ["expiry", "10D", "25D"],
      ["6M", 0.14, 0.13],
    ]),
  ).toMatch(/Deltas are not read/));

test("format 1 of a market table opens as it was stored", () => {
  const table = [
    ["permuta-table 1", "", ""],
    ["name", "V", ""],
    ["kind", "volatility", ""],
    ["model", "black", ""],
    ["volshift", "2%", ""],
    ["rows", 1, ""],
    ["expiry", "term", "vol (decimal)"],
    ["1Y", "5Y", 0.15],
  ];
  expectNear(swaption(table, ""), swaption(0.15, "volshift=2%"), 1e-6);
});

test("a cash settlement is read from its column, and pays at its final rate", async () => {
  const row = { ...ROW, vol: 0.2, Liquidación: "Efectivo" };
  expectNear(column(await call("BOOK.NPV", tableOf([row]), pesos), "npv"), swaption(0.2, "settlement=cash"), 1e-6);
  const expiring = tableOf([{ ...row, start: TODAY + 5, end: "2x1" }]);
  const [paid] = column(
    await call("BOOK.ATTRIBUTION", expiring, pesos, curvesOn(TODAY + 30).pesos, null, "final=S:9%"),
    "paid",
  );
  const growth = 1 + (0.09 * 28) / 360;
  expectNear(paid, ((N * 0.01 * 28) / 360) * (1 / growth + 1 / growth ** 2), 1e-6);
});

describe("a trade's own risk factors", () => {
  const trades = tableOf([{ ...ROW, vol: "MXN vols" }]);
  const curves = [...pesos, ...stored()];
  const history = (more) => [
    ["date", "1Y", "10Y", ...Object.keys(more)],
    ...[0, 1, 2].map((at) => [TODAY - 2 + at, 0.07, 0.085, ...Object.values(more).map((levels) => levels[at])]),
  ];

  test("move in the standard stresses and in the user's", async () => {
    const standard = named(await call("BOOK.STRESS", trades, curves));
    const [own] = column(
      await call("BOOK.STRESS", trades, curves, [
        ["scenario", "MXN vols", "vol"],
        ["both", "10%", "5%"],
      ]),
      "pnl",
    );
    expectNear(
      [standard["vol -25%"], own],
      [0.75, 1.15].map((scale) => swaption(0.011 * scale) - swaption(0.011)),
      1e-4,
    );
  });

  test("add no rows to the stresses of plain options, unless asked to", async () => {
    const names = async (options) =>
      column(await call("BOOK.STRESS", tableOf([{ ...ROW, vol: 0.2 }]), pesos, null, null, options), "scenario");
    expect(await names(null)).toHaveLength(10);
    expect((await names("volshifts=10%")).slice(10)).toEqual(["vol -10%", "vol +10%"]);
  });

  test("move in VaR with their history, and are said to be held without one", async () => {
    const moved = await call("BOOK.PNL", trades, curves, history({ "MXN vols (bp)": [100, 120, 108] }));
    expectNear(
      column(moved, "pnl"),
      [1.2, 0.9].map((scale) => swaption(0.011 * scale) - swaption(0.011)),
      1e-4,
    );
    expect(named(await call("BOOK.VAR", trades, curves, history({}))).note).toMatch(/held still: MXN vols/);
    expect(column(await call("BOOK.PNL", trades, curves, history({})), "note")[0]).toMatch(/held still: MXN vols/);
  });

  test("a price moves by a share of itself, and a credit spread by an amount", async () => {
    const book = (level, spread) =>
      tableOf([
        {
          type: "equity",
          curve: "MXN",
          side: "buy",
          notional: N,
          start: TODAY,
          end: "13x1",
          options: `underlying=IPC; initial=100; level=${level}`,
        },
        {
          type: "cds",
          curve: "MXN",
          side: "buy",
          notional: N,
          rate: 0.01,
          end: "5Y",
          options: `marketspread=${spread}bp`,
        },
      ]);
    const valueAt = async (...levels: [number, number]) => named(await call("BOOK.TOTAL", book(...levels), both)).npv;
    const pnl = column(
      await call("BOOK.PNL", book(100, 150), pesos, history({ IPC: [50, 55, 55], "credit (bp)": [300, 300, 340] })),
      "pnl",
    );
    const today = await valueAt(100, 150);
    expectNear(pnl, [(await valueAt(110, 150)) - today, (await valueAt(100, 190)) - today], 1e-4);
  });

  test("move in an attribution if each date has its table, and the note says which", async () => {
    const closing = [...curvesOn(TODAY + 1).pesos, ...stored(1.5)];
    const [moved] = records(await call("BOOK.ATTRIBUTION", trades, curves, closing));
    expectNear(moved.opening, swaption(0.011), 1e-5);
    expect(moved.note).toMatch(/under rates: MXN vols/);
    expect(column(await call("BOOK.ATTRIBUTION", trades, pesos, closing), "note")[0]).toMatch(
      /closing tables serve the opening/,
    );
  });

  test("a strike of ATM is refused between two dates", async () => {
    const atMoney = tableOf([{ ...ROW, rate: "ATM", vol: 0.2 }]);
    expectNear(column(await call("BOOK.NPV", atMoney, pesos), "npv"), swaption(0.2, "", "ATM"), 1e-6);
    expect(column(await call("BOOK.ATTRIBUTION", atMoney, pesos, curvesOn(TODAY + 1).pesos), "note")[0]).toMatch(
      /another strike on each date/,
    );
  });
});

test("a loan's hedges take a table by name", async () => {
  const loan = tableOf([{ type: "loan", side: "deudor", notional: N, rate: 0.015, start: TODAY + 28, end: "26x1" }]);
  const flat = call("MARKET.TABLE", "Caps", "vol", [
    ["expiry", "vol"],
    ["1Y", 0.2],
  ]);
  const premiums = async (vol) =>
    column(await call("HEDGE.LOAN", loan, [...pesos, ...flat], null, `vol=${vol}`), "premium");
  expectNear(await premiums("Caps"), await premiums("20%"), 1e-6);
});
