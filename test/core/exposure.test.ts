import fc from "fast-check";
import { both, pesos, SWAPTION_VOLS, TODAY } from "./optionMarket";
import { call, column, errorOf, expectNear, holds, named, records, tableOf, total } from "./support";

const MODEL = "USDMXN=18.4; vol=MXN:1.3%|USD:0.9%; fxvol=12%; correlation=MXN/USD:30%|MXN/USDMXN:40%";
const SWAP = { curve: "MXN", side: "pay", notional: 1e8, rate: 0.078, start: TODAY, end: "39x1" };
const OF_DOLLARS = { curve: "MXN", foreigncurve: "USD", side: "buy", notional: 2e6, end: TODAY + 700 };

/** One of each kind that the model takes. */
const KINDS = [
  SWAP,
  { ...SWAP, side: "receive", start: TODAY + 45, end: "26x1", options: "fixedfrequency=364D; amortization=linear" },
  { ...SWAP, options: "fixedpayment=end; fixedcompounding=own; floatpayment=end; floatcompounding=own" },
  { ...SWAP, options: "floating=arrears; vol=20%; unwind=2027-01-12; unwindshare=30%; unwindamount=5000" },
  { ...SWAP, curve: "USD", notional: 5e6, rate: 0.04, start: TODAY + 7, end: "3Y", options: "lookback=2" },
  { ...SWAP, type: "fra", start: TODAY + 500, end: "91D", options: "settlement=start" },
  { ...SWAP, type: "cap", side: "buy", options: "vol=20%" },
  { ...SWAP, type: "collar", side: "sell", options: "vol=0.8%; model=normal; floorstrike=7%" },
  { ...SWAP, type: "participating", options: "participation=50%; vol=20%" },
  { ...SWAP, type: "xccy", foreigncurve: "USD", foreignnotional: 5.4e6, options: "foreign=floating" },
  { ...OF_DOLLARS, type: "fxforward", fxrate: 19.5 },
  { ...OF_DOLLARS, type: "fx put", fxrate: 19, options: "vol=15%" },
  { ...OF_DOLLARS, type: "fxcollar", side: "sell", fxrate: 21, options: "vol=9%; putstrike=18.5" },
];
const CREDIT = [
  ["counterparty", "pd", "recovery"],
  ["A", 0.02, 0.4],
  ["B", 0.02, 0.4],
  ["own", 0.03, 0.4],
];

const exposure = async (trades, more = "", ...rest) =>
  records(await call("BOOK.EXPOSURE", tableOf(trades), both, null, `${MODEL}; ${more}`, null, ...rest));
const adjusted = async (trades, more = "", credit = CREDIT) =>
  records(await call("BOOK.CVA", tableOf(trades), both, credit, null, `${MODEL}; ${more}`));
const withBank = (trades, counterparty = "A") => trades.map((trade) => ({ ...trade, counterparty }));

test("discounted epe less ene is the value of the flows still to come", () =>
  holds(
    fc.record({ trades: fc.subarray(KINDS, { minLength: 1, maxLength: 4 }), days: fc.nat(1200) }),
    async ({ trades, days }) => {
      const [{ epe, ene, error }] = await exposure(trades, `dates=${TODAY + days}`);
      const flows = records(await call("BOOK.CASHFLOWS", tableOf(trades), both, null, "USDMXN=18.4"));
      // A forward's flow of today brings its spot rate to today, and lasts until its delivery.
      const toCome = flows.filter(({ payment }) => (payment === TODAY ? OF_DOLLARS.end : payment) > TODAY + days);
      expectNear(epe - ene, total(toCome.map(({ value }) => value)), 4 * error + 1e-3 * (epe + ene));
    },
    40,
  ));

test.each(KINDS.map((trade, at) => [at, trade]))("today's exposure of kind %d is its value", async (_, trade) => {
  const [{ epe, ene }] = await exposure([trade], `dates=${TODAY}`);
  expectNear(epe - ene, named(await call("BOOK.TOTAL", tableOf([trade]), both, null, "USDMXN=18.4")).npv, 1e-5);
});

test("netting never raises exposure", () =>
  holds(
    fc.record({ trades: fc.subarray(KINDS, { minLength: 2, maxLength: 5 }), days: fc.nat(900) }),
    async ({ trades, days }) => {
      const [netted] = await exposure(withBank(trades), `dates=${TODAY + days}`);
      const [apart] = await exposure(
        trades.map((trade, at) => ({ ...trade, counterparty: `Bank ${at}` })),
        `dates=${TODAY + days}`,
      );
      // A quantile is sampled less closely than a mean.
      for (const [name, within] of Object.entries({ epe: 1e-3, ene: 1e-3, pfe: 1e-2 }))
        expect(netted[name]).toBeLessThanOrEqual(apart[name] * (1 + within) + 1e-6);
    },
    20,
  ));

test("opposite trades leave nothing, and a bought option leaves nothing owed by us", async () => {
  const [offset] = await adjusted(withBank([SWAP, { ...SWAP, side: "receive" }]));
  expectNear([offset.cva, offset.dva], [0, 0], 1e-6);
  for (const option of [KINDS[6], KINDS[11]]) expect((await adjusted(withBank([option])))[0].dva).toBe(0);
});

test("a call less a put nets against a forward", async () => {
  const at = { ...OF_DOLLARS, fxrate: 19.5, options: "spot=0" };
  const options = { ...at, type: "fxcollar", options: "spot=0; vol=14%; putstrike=19.5" };
  const [{ epe, ene }] = await exposure([options, { ...at, type: "fxforward", side: "sell" }], "dates=1Y");
  expect(epe + ene).toBeLessThan(300);
});

test("the trades' shares add up to their counterparty's, and twins share alike", async () => {
  const trades = [...withBank([...KINDS, SWAP]), ...withBank(KINDS.slice(1, 3), "B")];
  const credit = CREDIT.map((row, at) => [...row, ["threshold", 4e6, "", ""][at]]);
  const [first, second] = await adjusted(trades, "paths=512", credit);
  const shares = await adjusted(trades, "paths=512; by=id", credit);
  for (const name of ["npv", "cva", "dva", "fair value"]) {
    const figures = shares.map((row) => row[name]);
    expectNear(
      [total(figures.slice(0, -2)), total(figures.slice(-2)), figures[0]],
      [first[name], second[name], figures[KINDS.length]],
      1e-3,
    );
  }
  expectNear(first["fair value"], first.npv - first.cva + first.dva, 1e-6);
  expect(shares[0].note).toMatch(/standard errors are at most/);
});

test("the same cells give the same figure, whatever else the book holds, and its error is the spread over seeds", async () => {
  const trades = withBank([SWAP, KINDS[10]]);
  const [alone] = await adjusted(trades, "paths=1024");
  expect((await adjusted([...withBank([KINDS[4]], "B"), ...trades], "paths=1024"))[1].cva).toBe(alone.cva);
  const runs = [];
  for (let seed = 2; seed < 14; seed++) runs.push((await adjusted(trades, `paths=1024; seed=${seed}`))[0]);
  const mean = total(runs.map(({ cva }) => cva)) / runs.length;
  const deviation = Math.sqrt(total(runs.map(({ cva }) => (cva - mean) ** 2)) / (runs.length - 1));
  const stated = total(runs.map((run) => run["cva error"])) / runs.length;
  expect(Math.abs(Math.log(deviation / stated))).toBeLessThan(Math.log(2));
});

test("a sure receipt loses its value times the chance of default", async () => {
  const fee = { ...SWAP, notional: 0, options: `fee=1000000; feedate=${TODAY + 730}` };
  const survival = call(
    "CDS.SURVIVAL",
    pesos,
    [
      ["1Y", "1%"],
      ["3Y", "2.5%"],
    ],
    TODAY + 730,
    0.3,
  )[0][0];
  const credit = [
    ["Contraparte", "Recuperación (%)", "PD (%)", "Spread (pb)", "CDS 1Y (pb)", "CDS 3Y (pb)"],
    ["A", 30, 2, "", "", ""],
    ["B", 30, "", 140, "", ""],
    ["C", 30, "", "", 100, 250],
  ];
  const rows = await adjusted(
    ["A", "b", "C "].map((counterparty) => ({ ...fee, counterparty, note: "" })),
    "",
    credit,
  );
  expectNear(
    rows.map(({ cva, npv }) => cva / npv),
    [0.98 ** 2, Math.exp(-0.04), survival].map((kept) => 0.7 * (1 - kept)),
    2e-6,
  );
  expect(rows[0].note).toMatch(/no row named own/);
});

test.each([
  [
    [
      ["counterparty", "PD (5 años)"],
      ["A", 0.04],
    ],
    /pd \/ spread/,
  ],
  [
    [
      ["counterparty", "1Y (PD)", "5Y (PD)"],
      ["A", 0.01, 0.04],
    ],
    /pd \/ spread/,
  ],
  [
    [
      ["counterparty", "PD (anual)", "Umbral propio"],
      ["A", 0.01, ""],
      ["Propio", 0.01, 1e6],
    ],
    /each counterparty's row/,
  ],
])("a credit table that says something else is refused: %j", async (credit, message) =>
  expect(await errorOf("BOOK.CVA", tableOf(withBank([SWAP])), pesos, credit, null, "vol=1%")).toMatch(message),
);

test("collateral above a threshold removes exposure", async () => {
  const credit = [
    ["counterparty", "pd", "Umbral (millones)", "own threshold"],
    ["A", 0.02, 0.5, "0"],
    ["own", 0.03, "", ""],
  ];
  const [{ pfe, ene }] = await exposure(withBank([SWAP]), "dates=1Y", null, credit);
  expectNear([pfe, ene], [5e5, 0], 1e-6);
});

test("what the model cannot take fails its counterparty by name, and loans stay outside", async () => {
  const swaption = { ...SWAP, id: "W1", type: "swaption", side: "buy", start: "1Y", options: "right=pay; vol=20%" };
  const loan = { ...SWAP, id: "L1", type: "loan", side: "deudor", rate: 0.01 };
  const [first, second] = await adjusted([...withBank([SWAP, loan]), ...withBank([SWAP, swaption], "B")]);
  expect(first).toMatchObject({
    cva: (await adjusted(withBank([SWAP])))[0].cva,
    note: expect.stringContaining("no exposure here: L1"),
  });
  expect(second.cva.message).toMatch(/row 5, trade "W1": .*type swaption/);
  for (const [options, name] of [
    ["floating=cms; cmsterm=2Y; vol=20%", "cms"],
    ["othercurve=USD; vol=20%; fxvol=9%; correlation=0", "quanto"],
  ])
    expect(await errorOf("BOOK.EXPOSURE", tableOf([{ ...SWAP, rate: 0.03, options }]), both, null, MODEL)).toContain(
      `type ${name}`,
    );
  expect((await adjusted(withBank([SWAP], "Norte")))[0].cva.message).toMatch(/no row for "Norte"/);
});

test("a book with nothing left to pay has no exposure", async () => {
  const ended = withBank([{ ...SWAP, start: TODAY - 400, end: "3x1" }]);
  expect(await adjusted(ended)).toMatchObject([{ npv: 0, cva: 0, dva: 0 }]);
  expect(await exposure(ended)).toMatchObject([{ date: TODAY, epe: 0, ene: 0, pfe: 0 }]);
});

describe("the volatility", () => {
  const cvaWith = async (options, volatilities, trades = [SWAP]) =>
    records(
      await call(
        "BOOK.CVA",
        tableOf(withBank(trades)),
        both,
        CREDIT,
        null,
        `USDMXN=18.4; ${options}`,
        null,
        volatilities,
      ),
    )[0];

  test("comes from swaptions, or from their fit", async () => {
    const fit = await call("HULLWHITE.FIT", pesos, SWAPTION_VOLS, "model=normal");
    const { cva } = await cvaWith(`vol=${named(fit).vol}; reversion=${named(fit).reversion}`, null);
    expectNear([(await cvaWith("model=normal", SWAPTION_VOLS)).cva, (await cvaWith("", fit)).cva], [cva, cva], 1e-6);
  });

  test("comes from a history, with its correlations", async () => {
    // Weekly moves of ±10 bp, ±5 bp and ±2%. The peso and the exchange rate move together, and the dollar apart.
    const level = (week, period) => Math.floor(week / period) % 2;
    const history = [
      ["date", "MXN 10Y", "USD 10Y", "USDMXN"],
      ...Array.from({ length: 401 }, (_, week) => [
        TODAY - 7 * (400 - week),
        0.085 + 0.001 * level(week, 1),
        0.043 + 0.0005 * [0, 1, 2, 1][week % 4],
        18 * Math.exp(0.02 * level(week, 1)),
      ]),
    ];
    const yearly = (move) => (100 * move * Math.sqrt((365 / 7) * (400 / 399))).toPrecision(4);
    const { note } = await cvaWith("reversion=0", history, [KINDS[10]]);
    expect(note).toContain(
      `MXN ${Number(yearly(0.001))}%, USD ${Number(yearly(0.0005))}%, USDMXN ${Number(yearly(0.02))}%`,
    );
    expect(note).toMatch(/MXN\/USD 0%, MXN\/USDMXN 100%/);
    expect((await cvaWith("fxvol=9%", history, [KINDS[10]])).note).toContain("USDMXN 9%");
  });

  test.each([
    ["", /volatility of MXN rates is missing/],
    ["vol=1%", /volatility of USDMXN is missing/],
    ["vol=20%; fxvol=9%", /normal volatility/],
    ["vol=MXM:1%; fxvol=9%", /"MXM" is not known/],
    ["vol=1%; fxvol=9%; correlation=30%", /what each correlation is between/],
    ["vol=1%; fxvol=9%; correlation=MXN/USD:90%|MXN/USDMXN:90%|USD/USDMXN:-90%", /cannot all hold/],
  ])("is never assumed: %s", async (options, message) =>
    expect(
      await errorOf("BOOK.CVA", tableOf(withBank([KINDS[10]])), both, CREDIT, null, `USDMXN=18.4; ${options}`),
    ).toMatch(message),
  );
});

test("a profile has 41 dates from today to the last payment, for one counterparty if asked", async () => {
  const trades = [...withBank([SWAP]), ...withBank([{ ...SWAP, end: "13x1" }], "B")];
  const dates = async (more) =>
    column(await call("BOOK.EXPOSURE", tableOf(trades), pesos, null, `vol=1%; ${more}`), "date");
  const [all, only] = [await dates(""), await dates("only=b")];
  expect([all.length, all[0], all[40], only[40]]).toEqual([41, TODAY, TODAY + 1092, TODAY + 364]);
});
