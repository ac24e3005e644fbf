import fc from "fast-check";
import {
  between,
  call,
  column,
  curve2012,
  DATE_2012,
  errorOf,
  expectNear,
  holds,
  madeUpMarket,
  named,
  one,
  RATES_2012,
  records,
  tableOf,
  TERMS,
  total,
} from "./support";
import { anyBook, mixedBook, SPOT } from "./trades";

const market = madeUpMarket();
const FX = `USDMXN=${SPOT}`;

test("the fast path equals trade-by-trade valuation, on any dates and conventions", () =>
  holds(
    fc.array(
      fc.record({
        curve: fc.constantFrom("TIIE28", "FTIIE", "SOFR"),
        side: fc.constantFrom("pay", "receive"),
        rate: between(0.03, 0.12),
        start: fc.integer({ min: market.today - 300, max: market.today + 60 }),
        end: fc.oneof(
          fc.integer({ min: 1, max: 40 }).map((count) => `${count}x1`),
          fc.integer({ min: 8, max: 900 }).map((days) => `${days}D`),
        ),
        options: fc.constantFrom(
          "",
          "",
          "spread=40bp",
          "roll=preceding",
          "roll=modified-following; paymentlag=5",
          "calendar=none",
          "frequency=91D; daycount=30/360; index=own",
          "floatdaycount=ACT/365",
          "floatdaycount=ACT/365; spread=1%",
          "fixinglag=1",
          "frequency=28D; stub=short-last",
        ),
      }),
      { minLength: 30, maxLength: 30 },
    ),
    async (drawn) => {
      const trades = drawn.map((trade) => ({ ...trade, options: trade.options.replace("own", trade.curve) }));
      const curves = { TIIE28: market.tiie, FTIIE: market.ftiie, SOFR: market.sofr };
      const each = (name) =>
        trades.map(
          ({ curve, side, rate, start, end, options }) =>
            (curve === "SOFR" ? SPOT : 1) *
            call(name, curves[curve], 1e8, rate, start, end, side, market.fixings[curve], options),
        );
      const book = [
        tableOf(trades.map((trade) => ({ ...trade, notional: 1e8 }))),
        market.curves,
        market.allFixings,
        FX,
      ];
      expectNear(column(await call("BOOK.NPV", ...book), "npv"), each("SWAP.NPV"), 1e-4);
      expectNear(named(await call("BOOK.TOTAL", ...book)).dv01, total(each("SWAP.DV01")), 1e-3);
      expectNear(total(column(await call("BOOK.CASHFLOWS", ...book), "value")), total(each("SWAP.NPV")), 1e-3);
    },
    12,
  ));

describe("a book of every product", () => {
  const { trades, valuesOn } = mixedBook(market);
  const book = [tableOf(trades), market.curves, market.allFixings, FX];

  test("values each as its own function does", async () => {
    const table = await call("BOOK.NPV", ...book);
    expect(column(table, "note").join("")).toBe("");
    expectNear(column(table, "npv"), valuesOn(market, SPOT), 0.5);
  });

  test("revalues in a scenario as each function does on the moved curves", async () => {
    const scenarios = [
      ["scenario", "parallel (bp)", "SOFR", "USDMXN"],
      ["storm", 150, "-50bp", "8%"],
    ];
    const [{ pnl }] = records(await call("BOOK.STRESS", book[0], book[1], scenarios, book[2], FX));
    expectNear(pnl, total(valuesOn(madeUpMarket(0.015, 0.01), SPOT * 1.08)) - total(valuesOn(market, SPOT)), 1);
  });

  test("has the same total by trade, by date and in dollars, and the same DV01 by quote and by date", async () => {
    const { npv, dv01 } = named(await call("BOOK.TOTAL", ...book));
    const flows = await call("BOOK.CASHFLOWS", ...book);
    expectNear([total(column(flows, "value")), total(column(flows, "dv01"))], [npv, dv01], 1e-4);
    expectNear(named(await call("BOOK.TOTAL", ...book.slice(0, 3), `${FX}; currency=USD`)).npv * SPOT, npv, 1e-4);
    expectNear(total(column(await call("BOOK.LADDER", ...book), "dv01")), dv01, 100);
    const [{ dv01: spot }] = records(await call("BOOK.LADDER", ...book.slice(0, 3), `${FX}; by=fx`));
    expectNear(spot, total(valuesOn(market, SPOT + 0.01)) - total(valuesOn(market, SPOT)), 1e-4);
  });

  test("needs its exchange rate, its curves' names and its fixings' indices", async () => {
    expect(await errorOf("BOOK.TOTAL", ...book.slice(0, 3))).toMatch(/#N\/A.*USDMXN/);
    expect(await errorOf("BOOK.TOTAL", book[0], book[1], market.fixings.TIIE28, FX)).toMatch(/name no index/);
    expect(await errorOf("BOOK.TOTAL", tableOf([{ ...trades[0], curve: "" }]), ...book.slice(1))).toMatch(
      /column headed curve/,
    );
  });
});

test("the ladder equals central differences of curves built again", () =>
  holds(
    fc.tuple(anyBook, fc.integer({ min: 0, max: 11 }), fc.constantFrom("log-linear", "natural-cubic", "linear-par")),
    async ([trades, at, method]) => {
      const curve = (bump) =>
        curve2012(
          `interpolation=${method}`,
          RATES_2012.map((rate, i) => (i === at ? rate + bump : rate)),
        );
      const value = (on) =>
        total(
          trades.map(({ notional, rate, start, end, side }) =>
            call("SWAP.NPV", on, notional, rate, start, end, side, 0.0477),
          ),
        );
      const ladder = await call("BOOK.LADDER", tableOf(trades), curve(0), 0.0477);
      expect(column(ladder, "term")).toEqual(TERMS);
      expectNear(column(ladder, "dv01")[at], (value(curve(1e-4)) - value(curve(-1e-4))) / 2, 1e-3);
    },
    10,
  ));

test("a flow's zero-rate risk falls on the two buckets around it", async () => {
  const trades = tableOf([{ type: "zero", side: "buy", notional: 1e8, end: "1460D" }]);
  const ladder = records(await call("BOOK.LADDER", trades, curve2012(), null, "buckets=365D|1095D|2555D"));
  const whole = -4 * 1e4 * one("CURVE.DF", curve2012(), 1460);
  expectNear(
    ladder.map(({ dv01 }) => dv01),
    [0, 0.75 * whole, 0.25 * whole],
    1e-2,
  );
});

describe("bad trades", () => {
  const good = { id: "A", side: "pay", notional: 1e6, rate: 0.05, start: "spot", end: "13x1" };

  test.each([
    [{ rate: 7.5 }, /7\.5%/],
    [{ side: "buy" }, /pay or receive/],
    [{ start: "2012-01-10" }, /2012-01-10/],
    [{ notional: { code: "#REF!" } }, /notional.*#REF!/],
    [{ type: "cap", side: "buy" }, /needs vol/],
    [{ type: "fra", options: "spread=1%" }, /"spread" is not an option/],
    [{ type: "cetes", rate: "", options: "spread=1%" }, /there are none/],
    [{ notional: 1e308 }, /too large/],
    [{ currency: "USD" }, /says USD/],
  ])("%j fails in its own row, and every total names it", async (change, message) => {
    const trades = tableOf([good, { ...good, id: "B", ...change }, { ...good, id: "C" }]);
    const [first, bad, last] = records(await call("BOOK.NPV", trades, curve2012()));
    expectNear(
      [first.npv, last.npv],
      Array(2).fill(call("SWAP.NPV", curve2012(), 1e6, 0.05, "spot", "13x1", "pay")),
      1e-6,
    );
    expect([bad.note, bad.npv.message]).toEqual([
      expect.stringMatching(message),
      expect.stringMatching(/^#(VALUE!|N\/A)/),
    ]);
    expect(await errorOf("BOOK.LADDER", trades, curve2012())).toMatch(/row 3, trade "B"/);
  });

  test("a misspelt column is refused, and a foreign one is named", async () => {
    expect(await errorOf("BOOK.TOTAL", tableOf([{ ...good, spred: 0.01 }]), curve2012())).toMatch(/looks like spread/);
    const [, [, plain]] = await call("BOOK.NPV", tableOf([good]), curve2012());
    const [, [, npv, ...rest]] = await call(
      "BOOK.NPV",
      tableOf([{ ...good, counterparty: "X", desk: 7 }]),
      curve2012(),
    );
    expect([npv, rest.at(-1)]).toEqual([plain, 'Columns not used: "counterparty", "desk".']);
  });

  test("Spanish headers, percent and basis points give the same value", async () => {
    const spanish = [
      ["Folio", "Lado", "Nocional", "Tasa (%)", "Inicio", "Vencimiento", "Sobretasa (pb)"],
      ["A", "Paga", "$1,000,000.00", 5, "spot", "1 año", 25],
    ];
    expect(await call("BOOK.NPV", spanish, curve2012())).toEqual(
      await call("BOOK.NPV", tableOf([{ ...good, spread: 0.0025 }]), curve2012()),
    );
  });

  test("a book past the limit is refused", async () => {
    const [header, row] = tableOf([good]);
    expect(await errorOf("BOOK.NPV", [header, ...Array(150_001).fill(row)], curve2012())).toMatch(/limit is 150000/);
  });
});

test("a stress table interpolates between its terms, and refuses a move with no scale", async () => {
  const trades = tableOf([{ side: "pay", notional: 1e8, rate: 0.05, start: "spot", end: "39x1" }]);
  const flat = curve2012("calendar=none");
  const [{ npv }] = records(
    await call("BOOK.STRESS", trades, flat, [
      ["scenario", "26x1", "52x1"],
      ["tilt", "10bp", "30bp"],
    ]),
  );
  const moved = RATES_2012.map((rate, at) => rate + (at < 6 ? 0.001 : at === 6 ? 0.002 : 0.003));
  expectNear(npv, call("SWAP.NPV", curve2012("calendar=none", moved), 1e8, 0.05, DATE_2012 + 1, "39x1", "pay"), 1e-4);
  expect(
    await errorOf("BOOK.STRESS", trades, flat, [
      ["scenario", "parallel"],
      ["up", 25],
    ]),
  ).toMatch(/row 2.*25bp/);
});
