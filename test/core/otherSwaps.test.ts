import fc from "fast-check";
import { both, curvesOn, dollars, pesos, TODAY } from "./optionMarket";
import { between, call, column, day, errorOf, expectNear, holds, named, one, records, tableOf, total } from "./support";

const N = 1e8;

const discount = (curve, date) => one("CURVE.DF", curve, date);
const valueOf = async (trade, curves = pesos, options = null) =>
  column(await call("BOOK.NPV", tableOf([trade]), curves, null, options), "npv")[0];

describe("a constant-maturity leg", () => {
  const cms = (start, fixings, more) => [pesos, N, 0.08, start, "13x1", "pay", fixings, `floating=cms; ${more}`];

  test("on one period's rate is the plain leg, whatever the volatility", () =>
    expectNear(
      one("SWAP.NPV", ...cms(TODAY + 28, null, "cmsterm=1x1; vol=30%")),
      one("SWAP.NPV", pesos, N, 0.08, TODAY + 28, "13x1", "pay"),
      1e-3,
    ));

  test("with no volatility pays each forward swap rate", () => {
    const floating = records(call("SWAP.CASHFLOWS", ...cms(TODAY + 28, null, "cmsterm=65x1; vol=0"))).filter(
      ({ leg }) => leg === "floating",
    );
    expectNear(
      floating.map(({ rate }) => rate),
      floating.map(({ start }) => one("SWAP.RATE", pesos, start, "65x1")),
      1e-12,
    );
  });

  test("on a government curve pays the yield of a par bond", () => {
    const government = call(
      "CURVE.FROMZEROS",
      TODAY,
      [
        ["1Y", 0.07],
        ["10Y", 0.09],
      ],
      "market=MXGOV; calendar=none",
    );
    const [flow] = records(
      call(
        "SWAP.CASHFLOWS",
        government,
        N,
        0.08,
        TODAY + 28,
        "28D",
        "pay",
        null,
        "floating=cmt; cmsterm=5Y; vol=0",
        pesos,
      ),
    ).filter(({ leg }) => leg === "floating");
    const factors = Array.from({ length: 11 }, (_, coupon) => discount(government, TODAY + 28 + 182 * coupon));
    expectNear(flow.rate, (factors[0] - factors[10]) / ((total(factors.slice(1)) * 182) / 360), 1e-12);
  });

  test("never takes the index's fixings for its own", async () => {
    const row = {
      type: "CMS",
      side: "pay",
      notional: N,
      rate: 0.08,
      start: TODAY - 7,
      end: "13x1",
      cmsterm: "65x1",
      vol: "20%",
    };
    const tiie = [
      ["date", "TIIE28"],
      [TODAY - 7, 0.065],
    ];
    expect(column(await call("BOOK.NPV", tableOf([row]), pesos, tiie), "note")[0]).toMatch(
      /swap rate set on 2026-06-23/,
    );
    expect(await errorOf("SWAP.NPV", ...cms(TODAY - 7, tiie, "cmsterm=65x1; vol=20%"))).toMatch(/swap rate set on/);
    expect(await errorOf("SWAP.NPV", ...cms(TODAY - 7, [tiie[1]], "cmsterm=65x1; vol=20%"))).toMatch(
      /swap rate set on/,
    );
    expect((await valueOf({ ...row, type: "CMT" })).message).toMatch(/curve=MXGOV/);
    const given = one("SWAP.NPV", ...cms(TODAY - 7, 0.079, "cmsterm=65x1; vol=20%"));
    expectNear(
      [await valueOf({ ...row, fixing: 0.079 }), await valueOf({ ...row, cmsfixings: "2026-06-23:7.9%" })],
      [given, given],
      1e-6,
    );
    expectNear(one("SWAP.ACCRUED", ...cms(TODAY - 7, 0.079, "cmsterm=65x1; vol=20%")), (N * -0.001 * 7) / 360, 1e-6);
  });
});

describe("a quanto", () => {
  const terms = [N, 0.05, TODAY + 364, "1Y", "pay", null];
  test("pays a dollar rate in pesos, less ρ·σ·σ_fx·T", () => {
    const [, flow] = records(
      call("SWAP.CASHFLOWS", dollars, ...terms, "vol=1%; model=normal; fxvol=10%; correlation=50%", pesos),
    );
    const forward = one("SWAP.RATE", dollars, TODAY + 364, "1Y");
    expectNear(
      [flow.rate, flow["discount factor"]],
      [forward - (0.5 * 0.01 * 0.1 * (flow.start + flow.end - 2 * TODAY)) / 730, discount(pesos, flow.payment)],
      2e-6,
    );
  });

  test("takes a correlation of 0 from its column", async () => {
    const row = {
      type: "quanto",
      curve: "USD",
      discount: "MXN",
      side: "pay",
      notional: N,
      rate: 0.05,
      start: TODAY + 364,
      end: "1Y",
      vol: "20%",
      fxvol: "10%",
      correlation: 0,
      id: "",
    };
    expectNear(
      await valueOf(row, both),
      one("SWAP.NPV", dollars, ...terms, "vol=20%; fxvol=10%; correlation=0", pesos),
      1e-6,
    );
  });

  test("is not taken for a plain swap, nor the other way round", async () => {
    expect(await errorOf("SWAP.NPV", dollars, ...terms, null, pesos)).toMatch(/MXN.*USD/);
    expect(await errorOf("SWAP.NPV", pesos, ...terms, "vol=20%; fxvol=10%; correlation=0")).toMatch(/another currency/);
    expect(
      (await valueOf({ type: "swap diferencial", side: "pay", notional: N, rate: 0.05, start: "spot", end: "1Y" }))
        .message,
    ).toMatch(/quanto needs/);
  });
});

describe("an option on a currency", () => {
  const option = (strike, kind, vol, more = "", spot = 18.4) =>
    one("FX.OPTION", pesos, dollars, spot, 1e6, strike, "9M", kind, vol, more);
  const draws = fc.record({ strike: between(15, 24), vol: between(0.05, 0.4) });

  test("a call less a put is a forward, delta is the slope, and a price gives its volatility back", () =>
    holds(draws, ({ strike, vol }) => {
      const price = option(strike, "call", vol);
      expectNear(
        price - option(strike, "put", vol),
        one("FX.NPV", pesos, dollars, 18.4, 1e6, strike, "9M", "buy"),
        1e-5,
      );
      expectNear(
        option(strike, "put", vol, "measure=delta"),
        (option(strike, "put", vol, "", 18.4001) - option(strike, "put", vol, "", 18.3999)) / 2e-4,
        0.1,
      );
      if (vol > 0.1) expectNear(one("FX.VOL", pesos, dollars, 18.4, 1e6, strike, "9M", "call", price), vol, 1e-8);
    }));

  test("a zero-cost collar is worth nothing as a row, and moves with the exchange rate", async () => {
    const putstrike = one("FX.COLLAR", pesos, dollars, 18.4, 19.8, "9M", "call", 0.12);
    const row = {
      type: "collar de divisas",
      side: "compra",
      notional: 1e6,
      currency: "USD",
      strike: 19.8,
      putstrike,
      end: "9M",
      vol: 0.12,
    };
    expectNear(await valueOf(row, both, "USDMXN=18.4"), 0, 1e-5);
    const [pnl] = column(
      await call(
        "BOOK.STRESS",
        tableOf([row]),
        both,
        [
          ["scenario", "USDMXN"],
          ["up", "10%"],
        ],
        null,
        "USDMXN=18.4",
      ),
      "pnl",
    );
    expectNear(pnl, option(19.8, "call", 0.12, "", 20.24) - option(putstrike, "put", 0.12, "", 20.24), 1e-3);
    expect(await errorOf("FX.COLLAR", pesos, dollars, 18.4, 18, "9M", "call", 0.12)).toMatch(/above the forward/);
  });

  test.each([
    [
      ["Expiry", "Maturity"],
      ["2026-12-15", "2027-01-15"],
    ],
    [
      ["Fecha de inicio", "Maturity", "Expiry"],
      ["2026-01-05", "2027-01-15", "2026-12-15"],
    ],
    [
      ["Vencimiento", "Fecha de liquidación"],
      ["2026-12-15", "2027-01-15"],
    ],
  ])("a table tells its expiry from its delivery by %j", async (headers, dates) => {
    const table = [
      ["Tipo", "Posición", "Monto (USD)", "Strike", "Volatilidad", ...headers],
      ["Opción put", "Compra", 1e6, 18, "12%", ...dates],
    ];
    expectNear(
      column(await call("BOOK.NPV", table, both, null, "USDMXN=18.4"), "npv"),
      one("FX.OPTION", pesos, dollars, 18.4, 1e6, 18, "2026-12-15", "put", 0.12, "delivery=2027-01-15"),
      1e-6,
    );
  });

  test("in an attribution spot falls under fx, and an expiry needs its rate", async () => {
    const trades = (end) =>
      tableOf([{ id: "C", type: "fx call", side: "buy", currency: "USD", notional: 1e6, fxrate: 18, end, vol: 0.12 }]);
    const later = curvesOn(TODAY + 30);
    const parts = async (end, more = "") =>
      records(await call("BOOK.ATTRIBUTION", trades(end), both, later.both, null, `USDMXN=18.4|19; ${more}`))[0];
    const at = (spot) => one("FX.OPTION", later.pesos, later.dollars, spot, 1e6, 18, TODAY + 200, "call", 0.12);
    expect(await parts(TODAY + 200)).toMatchObject({
      fx: expect.closeTo(at(19) - at(18.4), 4),
      note: expect.stringContaining("held the same on both dates: USDMXN vol"),
    });
    expect((await parts(TODAY + 10)).note).toMatch(/final=C:/);
    expect(await parts(TODAY + 10, "final=C:18.7")).toMatchObject({ paid: expect.closeTo(7e5, 4), closing: 0 });
  });

  test.each([
    [{ Tipo: "Opción de venta" }, "put"],
    [{ Tipo: "Call USD/MXN" }, "call"],
    [{ Tipo: "FX option", "Call/Put": "Put" }, "put"],
    [{ Tipo: "Put MXN" }, undefined],
  ])("reads %j as a dollar %s", async (words, kind) => {
    const value = await valueOf(
      { ...words, side: "buy", currency: "USD", notional: 1e6, strike: 18, end: "9M", vol: 0.12 },
      both,
      "USDMXN=18.4",
    );
    if (kind) expectNear(value, option(18, kind, 0.12), 1e-6);
    else expect(value.message).toMatch(/Put MXN/);
  });

  test("pays at the rate of its expiry, if that is the opening date", async () => {
    const trades = tableOf([
      { type: "call", side: "buy", currency: "USD", notional: 1e6, fxrate: 18, end: TODAY, vol: 0.12 },
    ]);
    expectNear(
      column(await call("BOOK.ATTRIBUTION", trades, both, curvesOn(TODAY + 9).both, null, "USDMXN=18.4|19"), "paid"),
      4e5,
      1e-6,
    );
  });

  test("refuses a strike of the pair the other way round", async () =>
    expect(await errorOf("FX.OPTION", pesos, dollars, 18.4, 1e6, 0.054, "9M", "call", 0.12)).toMatch(
      /far from the forward/,
    ));
});

describe("a credit default swap", () => {
  test("at par is worth zero, on any day", () =>
    holds(
      fc.record({
        spread: between(0.0005, 0.15),
        recovery: between(0, 0.8),
        days: fc.nat(400),
        years: fc.integer({ min: 1, max: 10 }),
      }),
      ({ spread, recovery, days, years }) => {
        const measures = named(
          call("CDS.VALUE", curvesOn(TODAY + days).dollars, spread, 1e7, spread, `${years}Y`, recovery),
        );
        expectNear([measures.upfront, measures["par spread"] - spread], [0, 0], 1e-5);
      },
      15,
    ));

  test("as a row is the formula's, pays its coupons, and moves with its table", async () => {
    const quotes = [
      ["Plazo", "Spread (pb)"],
      ["1Y", 80],
      ["5Y", 190],
    ];
    const curves = [...dollars, ...call("MARKET.TABLE", "Pemex", "credit", quotes, "recovery=25%")];
    const trades = tableOf([
      { type: "CDS", side: "sell", notional: 1e7, rate: 0.01, end: "2029-06-20", underlying: "PEMEX" },
    ]);
    const measures = named(call("CDS.VALUE", dollars, quotes, 1e7, 0.01, "2029-06-20", 0.25, "side=sell"));
    expect(records(await call("BOOK.SUMMARY", trades, curves))[0]).toMatchObject({
      npv: expect.closeTo(measures.npv, 6),
      accrued: expect.closeTo((1e5 * 8) / 360, 6),
    });
    expect(records(await call("BOOK.PAYMENTS", trades, curves))[0]).toMatchObject({
      payment: day("2026-09-21"),
      net: expect.closeTo((1e5 * 91) / 360, 6),
      status: "set",
    });
    expectNear(
      column(await call("BOOK.LADDER", trades, curves, null, "by=credit"), "dv01"),
      measures["spread dv01"],
      1e-4,
    );
    expectNear(column(await call("BOOK.RATE", trades, curves), "rate"), measures["par spread"], 1e-12);
  });

  test("neither loses a recovery nor takes basis points for percent", async () => {
    const row = {
      id: "",
      type: "cds",
      side: "Compra de protección",
      notional: 1e7,
      rate: 1,
      end: "5Y",
      marketspread: "4%",
      recovery: 0,
    };
    expectNear(
      await valueOf({ ...row, rate: "1%" }, dollars),
      named(call("CDS.VALUE", dollars, 0.04, 1e7, 0.01, "5Y", 0)).npv,
      1e-6,
    );
    expect((await valueOf({ ...row, rate: 100 }, dollars)).message).toMatch(/100% is not between/);
    expect(
      await errorOf(
        "CDS.UPFRONT",
        dollars,
        [
          ["term", "spread", "recovery"],
          ["5Y", "4%", 0.25],
        ],
        1e7,
        0.01,
        "5Y",
      ),
    ).toMatch(/column of recovery/);
  });

  test("refuses spreads that no chance of default gives", async () =>
    expect(
      await errorOf(
        "CDS.UPFRONT",
        dollars,
        [
          ["1Y", "9%"],
          ["2Y", "1%"],
        ],
        1e7,
        0.01,
        "2Y",
      ),
    ).toMatch(/1% at 2Y/));
});

describe("swaps on a price", () => {
  const series = (until, price) => Array.from({ length: 120 }, (_, back) => [until - back, price(until - back)]);
  const later = curvesOn(TODAY + 40);

  test("an equity swap's table gives its levels and its income, and what it paid", async () => {
    const price = (date) => 100 + (date - TODAY) / 4;
    const table = (until) =>
      call("MARKET.TABLE", "Acme", "prices", [
        ["date", "price", "dividend"],
        ...series(until, price).map((row) => [...row, row[0] === TODAY - 3 ? 2 : ""]),
      ]);
    const row = {
      type: "total return swap",
      side: "buy",
      notional: N,
      rate: 0.07,
      against: "fixed",
      start: TODAY - 20,
      end: "182D",
      frequency: "42D",
    };
    const byFigures = await valueOf({ ...row, initial: 95, level: 100, income: 2 });
    expectNear(await valueOf({ ...row, underlying: "acme" }, [...pesos, ...table(TODAY)]), byFigures, 1e-6);
    expectNear(await valueOf({ ...row, underlying: "acme", level: 100 }, [...pesos, ...table(TODAY)]), byFigures, 1e-6);
    const closing = [...later.pesos, ...table(TODAY + 40)];
    const [parts] = records(await call("BOOK.ATTRIBUTION", tableOf([{ ...row, underlying: "acme" }]), pesos, closing));
    expectNear(
      [parts.opening, parts.paid],
      [byFigures, N * ((price(TODAY + 22) + 2) / 95 - 1 - (0.07 * 42) / 360)],
      1e-5,
    );
    const [refused] = column(
      await call("BOOK.ATTRIBUTION", tableOf([{ ...row, initial: 95, level: 100 }]), pesos, later.pesos),
      "note",
    );
    expect(refused).toMatch(/needs dated prices/);
  });

  test("an equity swap against the floating rate is worth nothing when it starts", async () =>
    expectNear(
      await valueOf({ type: "equity", side: "buy", notional: N, start: TODAY, end: "13x1", level: 50 }),
      0,
      1e-6,
    ));

  test("a price that is struck before the start counts from then", async () => {
    const row = { type: "equity", side: "buy", notional: N, start: TODAY + 2, end: "1x1", initial: 50, level: 55 };
    expectNear(await valueOf(row), N * (1.1 - discount(pesos, TODAY + 2)), 1e-6);
  });

  test("a coupon that stands on every row is no income", async () =>
    expect(
      await errorOf("MARKET.TABLE", "M", "prices", [
        ["Fecha", "Precio", "Cupón"],
        [TODAY - 1, 99, 7.75],
        [TODAY, 99, 7.75],
      ]),
    ).toMatch(/again within days/));

  test("a commodity swap's months are the calendar's", async () => {
    const row = (start, end) => ({ type: "commodity", side: "buy", notional: 1, price: 69, level: 70, start, end });
    const paidOn = ["2027-02-01", "2027-03-01", "2027-03-31"].map((date) => discount(dollars, day(date)));
    expectNear(await valueOf(row("2027-01-04", "2027-03-30"), dollars), total(paidOn), 1e-9);
    expect((await valueOf(row("2027-01-01", "2028-01-03"), dollars)).message).toMatch(
      /from 2028-01-01 is under a week/,
    );
  });

  test("a hedge's past is refused, since the history does not move its price", async () => {
    const trades = tableOf([
      { type: "commodity", side: "buy", notional: 1, price: 69, level: 70, start: "2027-01-01", end: "2027-06-30" },
    ]);
    const history = [["date", "1Y", "10Y"], ...[60, 30, 0].map((back) => [TODAY - back, 0.07, 0.085])];
    expect(await errorOf("HEDGE.RETROSPECTIVE", trades, trades, pesos, history)).toMatch(
      /type commodity cannot be valued on past dates/,
    );
  });

  test("a commodity swap averages past prices and the forward curve", async () => {
    const prices = [...series(TODAY, (date) => 70 + (date % 3)), [TODAY + 100, 70 + (TODAY % 3) + 10]];
    const curves = [...dollars, ...call("MARKET.TABLE", "WTI", "prices", prices)];
    const row = {
      type: "commodity",
      side: "buy",
      quantity: 1000,
      price: 69,
      start: TODAY - 9,
      end: "20D",
      frequency: "20D",
      underlying: "WTI",
    };
    const mean =
      total(
        Array.from({ length: 20 }, (_, at) =>
          at < 10 ? 70 + ((TODAY - 9 + at) % 3) : 70 + (TODAY % 3) + (at - 9) / 10,
        ),
      ) / 20;
    expectNear(await valueOf(row, curves), 1000 * (mean - 69) * discount(dollars, TODAY + 11), 1e-7);
    expectNear(column(await call("BOOK.RATE", tableOf([{ ...row, price: "" }]), curves), "rate"), mean, 1e-9);
    expect((await valueOf({ ...row, end: "1Y" }, curves)).message).toMatch(/no price for/);
    const gapped = call(
      "MARKET.TABLE",
      "WTI",
      "prices",
      prices.filter(([date]) => date > TODAY - 3 || date < TODAY - 9),
    );
    expect((await valueOf(row, [...dollars, ...gapped])).message).toMatch(/no price for 2026-06-21/);
  });

  test.each([
    [{ side: "pay" }, /receive return/],
    [{ against: "" }, /needs against/],
    [{ initial: "" }, /needs initial/],
  ])("an equity swap is refused with %j", async (change, message) => {
    const row = {
      type: "equity",
      side: "buy",
      notional: N,
      rate: 0.07,
      against: "fixed",
      start: TODAY - 5,
      end: "13x1",
      initial: 95,
      level: 100,
    };
    expect((await valueOf({ ...row, ...change })).message).toMatch(message);
  });
});

test("a table of plain swaps may head its own columns as these products' options are named", async () => {
  const row = { side: "pay", notional: N, start: "spot", end: "13x1" };
  const others = {
    Ejercicio: 0.08,
    Subyacente: "TIIE 28",
    Level: 3,
    Notice: "x",
    Holder: "Ana",
    Recovery: 0.4,

    Correlation: 0.2,
    Settlement: "Cash",
  };
  expectNear(await valueOf({ ...row, ...others }), one("SWAP.NPV", pesos, N, 0.08, "spot", "13x1", "pay"), 1e-6);
});

test("a plain swap with a date from which it can be cancelled is asked about", async () => {
  const row = { side: "pay", notional: N, rate: 0.08, start: "spot", end: "65x1", "Cancelable desde": "2028-06-27" };
  expect((await valueOf(row)).message).toMatch(/looks like cancel/);
});
