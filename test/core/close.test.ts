import fc from "fast-check";
import { parseProduct } from "../../src/input/trades/productText";
import { PRODUCTS } from "../../src/products/catalogue";
import reference from "../reference/close.json";
import { EVERY_TYPE, marketOn, OPENING } from "./closingBook";
import { between, call, column, day, errorOf, expectNear, holds, named, one, records, tableOf, total } from "./support";

const RATES = "USDMXN=17.5; UDIMXN=8.8";
const opening = marketOn(OPENING);
const closing = marketOn(day("2026-07-31"), 0.002);
const byId = (table) => Object.fromEntries(records(table).map((row) => [row.id, row]));
const only = (...ids) => EVERY_TYPE.filter(({ id }) => ids.includes(id));
const summary = (trades, options = RATES, { curves, fixings } = opening) =>
  call("BOOK.SUMMARY", tableOf(trades), curves, fixings, options);
const attribution = (trades, options = RATES, after = closing) =>
  call("BOOK.ATTRIBUTION", tableOf(trades), opening.curves, after.curves, after.fixings, options);
const payments = async (trades, options = RATES) =>
  records(await call("BOOK.PAYMENTS", tableOf(trades), opening.curves, opening.fixings, options));
const swapOf = (curve, fixings) => [curve, 1e8, 0.075, "2026-05-21", "26x1", "pay", fixings];

test("a month's attribution and summary are QuantLib's", async () => {
  const { book, fixings } = reference;
  const [before, after] = [reference.before, reference.after].map((args) => call("CURVE.BUILD", ...args));
  const parts = await call("BOOK.ATTRIBUTION", book, before, after, fixings);
  for (const [name, expected] of Object.entries(reference.attribution)) expectNear(column(parts, name), expected, 0.05);
  const banks = await call("BOOK.SUMMARY", book, after, fixings, "by=counterparty");
  for (const [name, expected] of Object.entries(reference.byCounterparty))
    expectNear(column(banks, name), expected, 0.05);
  const renamed = call("CURVE.BUILD", ...reference.before, "name=June");
  expectNear(
    column(await call("BOOK.ATTRIBUTION", book, renamed, after, fixings), "rates"),
    reference.attribution.rates,
    0.05,
  );
});

describe("BOOK.ATTRIBUTION", () => {
  test("the book below has every type of trade", () => {
    const types = EVERY_TYPE.map(({ type = "swap" }) => parseProduct(type).type);
    expect([...new Set(types)].sort()).toEqual(Object.keys(PRODUCTS).sort());
  });

  test("adds up, from each date's own value, with new, matured and foreign trades", () =>
    holds(
      fc.record({
        days: fc.integer({ min: 1, max: 55 }),
        shift: between(-0.01, 0.01),
        dollar: between(16, 20),
        areNew: fc.array(fc.boolean(), { minLength: EVERY_TYPE.length, maxLength: EVERY_TYPE.length }),
      }),
      async ({ days, shift, dollar, areNew }) => {
        const after = marketOn(OPENING + days, shift);
        const trades = EVERY_TYPE.map((trade, at) => ({
          ...trade,
          "trade date": areNew[at] ? OPENING + 1 : OPENING - 90,
        }));
        const rows = records(await attribution(trades, `USDMXN=17.5|${dollar}; UDIMXN=8.8|8.83`, after));
        expectNear(
          rows.map((row) => row.opening + row.new + row.carry + row.rates + row.fx - row.paid),
          rows.map((row) => row.closing),
          0.005,
        );
        const first = column(await call("BOOK.NPV", tableOf(trades), opening.curves, opening.fixings, RATES), "npv");
        expectNear(
          rows.map((row) => row.opening),
          first.map((value, at) => (areNew[at] ? 0 : value)),
          0.005,
        );
        expectNear(
          rows.map((row) => row.closing),
          column(await summary(trades, `USDMXN=${dollar}; UDIMXN=8.83`, after), "npv"),
          0.005,
        );
        const isStill = (row, at) =>
          (areNew[at] ? [row.carry, row.rates, row.fx] : [row.new]).every((part) => part === 0);
        expect(rows.filter((row, at) => !isStill(row, at))).toEqual([]);
      },
      8,
    ));

  test("if the forwards come true, a bond's whole gain is carry", async () => {
    const flat = (date) =>
      call(
        "CURVE.FROMZEROS",
        date,
        [
          ["1Y", 0.07],
          ["10Y", 0.07],
        ],
        "compounding=continuous; daycount=ACT/365",
      );
    const bond = tableOf([{ ...only("bond")[0], curve: "" }]);
    const [row] = records(await call("BOOK.ATTRIBUTION", bond, flat(OPENING), flat(OPENING + 31)));
    expectNear([row.rates, row.paid], [0, (1e8 * 0.08 * 182) / 360], 0.005);
  });

  test("rates are at the opening exchange rate, and the rest is fx", async () => {
    const [inDollars] = records(await attribution(only("dollar swap"), "USDMXN=17.5; currency=USD"));
    const [row] = records(await attribution(only("dollar swap"), [["USDMXN", 17.5, 18]]));
    expectNear(
      [row.rates, row.carry, row.fx],
      [17.5 * inDollars.rates, 17.5 * inDollars.carry, 0.5 * (inDollars.closing + inDollars.paid)],
      1e-6,
    );
    expect(inDollars.note).toMatch(/USDMXN is the same on both dates/);
    expect(row.note).not.toMatch(/USDMXN/);
  });

  test("what a swap paid is its settlements, and its termination amount", async () => {
    const { OIS, ended, bill } = byId(await attribution(EVERY_TYPE));
    const settled = records(
      call("SWAP.SETTLEMENTS", 1e8, 0.075, "2026-05-21", "2x1", "pay", closing.fixings, "market=FTIIE"),
    );
    expectNear([OIS.paid, ended.paid, ended.closing, bill.paid], [settled[1].net, 120000, 0, 1e8], 0.02);
  });

  test("a new bond is not paid the coupon before its trade date, and a later trade is left out", async () => {
    const [bond] = only("bond");
    const rows = records(
      await attribution(
        ["2026-07-02", "2026-07-20", "2026-08-03"].map((date) => ({ ...bond, "Fecha de concertación": date })),
      ),
    );
    expect(rows.map(({ paid, closing }) => [paid > 0, closing > 0])).toEqual([
      [true, true],
      [false, true],
      [false, false],
    ]);
    expect(rows[0].note).toMatch(/Traded after this date/);
  });

  test("an expired future needs its final price, and an expired swaption is named", async () => {
    const trades = [
      { ...only("dollar future")[0], id: "F1", end: "2026-07" },
      { ...only("swaption")[0], start: "2026-07-15" },
    ];
    expect(records(await attribution(trades))[0].note).toMatch(/final=F1:/);
    const [future, swaption] = records(await attribution(trades, `${RATES}; final=F1:17.9`));
    expectNear([future.paid, future.closing, swaption.closing], [100 * 10_000 * 0.2, 0, 0], 1e-6);
    expect(future.note).toMatch(/Expired, so left at 0: F1, swaption/);
  });

  test("a row's own fixing is of the closing date only", async () => {
    const [plain, own] = records(await attribution([only("OIS")[0], { ...only("OIS")[0], fixing: 0.09 }]));
    expect([own.opening, own.paid]).toEqual([plain.opening, plain.paid]);
    expect(own.closing).toBeGreaterThan(plain.closing);
  });

  test("refuses what cannot be valued on two dates", async () => {
    const trades = tableOf(only("OIS"));
    expect(await errorOf("BOOK.ATTRIBUTION", trades, closing.curves, opening.curves, closing.fixings)).toMatch(
      /must be later/,
    );
    expect(await errorOf("BOOK.ATTRIBUTION", trades, opening.curves, closing.curves, 0.065)).toMatch(
      /table of date and rate/,
    );
    expect(records(await attribution([{ ...only("OIS")[0], start: "spot" }]))[0].note).toMatch(/its own dates/);
  });
});

describe("BOOK.SUMMARY", () => {
  test("agrees with the totals of a book, and assets less liabilities is the value", async () => {
    const rows = records(await summary(EVERY_TYPE));
    const whole = named(await call("BOOK.TOTAL", tableOf(EVERY_TYPE), opening.curves, opening.fixings, RATES));
    expectNear([total(rows.map(({ npv }) => npv)), total(rows.map(({ dv01 }) => dv01))], [whole.npv, whole.dv01], 1e-3);
    for (const row of rows) {
      const [assets, liabilities] = ["assets", "liabilities"].map(
        (side) => row[`current ${side}`] + row[`noncurrent ${side}`],
      );
      expectNear(
        [assets, liabilities, row.clean + row.accrued],
        [Math.max(row.npv, 0), Math.max(-row.npv, 0), row.npv],
        1e-6,
      );
    }
  });

  test("accrued interest is each product's own", async () => {
    const rows = byId(await summary(EVERY_TYPE));
    const swap = call("SWAP.ACCRUED", ...swapOf(opening.ftiie, opening.fixings));
    const fixing = 0.0675 + 0.001 * Math.sin(day("2026-06-18"));
    const days = (1e8 * 12) / 360;
    expectNear(
      ["OIS", "partly ended", "bond", "Bonde", "floored loan", "cap", "forward"].map((id) => rows[id].accrued),
      [
        swap,
        swap,
        1e6 * one("BOND.ACCRUED", OPENING, "2030-01-03", 0.08),
        1e6 * one("BONDE.ACCRUED", OPENING, "2029-03-15", opening.fixings),
        -0.088 * days,
        (fixing - 0.06) * days,
        0,
      ],
      0.01,
    );
    const later = byId(await summary(only("OIS", "partly ended", "ended"), RATES, closing));
    expectNear([later["partly ended"].accrued, later.ended.accrued], [0.6 * later.OIS.accrued, 0], 1e-6);
  });

  test("a coupon that falls due on a holiday stays accrued until it is paid", async () => {
    const bond = { ...only("bond")[0], end: "2030-05-30", options: "frequency=6M; daycount=30/360; roll=following" };
    const [row] = records(await summary([bond], RATES, marketOn(day("2026-05-30"))));
    expectNear(row.accrued, 4e6, 1e-6);
  });

  test("the current part is the value of a year's flows", async () => {
    const { bond, bill } = byId(await summary(only("bond", "bill")));
    const flows = records(await call("BOOK.CASHFLOWS", tableOf(only("bond")), opening.curves));
    const soon = total(flows.filter(({ payment }) => payment <= day("2027-06-30")).map(({ value }) => value));
    expectNear([bond["current assets"], bill["current assets"]], [soon, bill.npv], 1e-6);
  });

  test("groups by any column, and a bad trade fails its own group", async () => {
    const banks = ["Norte", "Sur", " norte", ""];
    const trades = EVERY_TYPE.slice(0, 4).map((trade, at) => ({ ...trade, Banco: banks[at], Empresa: "A" }));
    const each = column(await summary(trades), "npv");
    const grouped = await summary(trades, "por=contraparte");
    expect(column(grouped, "counterparty")).toEqual(["Norte", "Sur", ""]);
    expectNear(column(grouped, "npv"), [each[0] + each[2], each[1], each[3]], 1e-6);
    expectNear(column(await summary(trades, "by=empresa"), "npv"), [total(each)], 1e-6);
    expect(column(await summary(trades, "by=type"), "type")).toEqual(["swap"]);
    const [first, second] = records(await summary([...trades, { ...trades[1], id: "X", side: "?" }], "by=Banco"));
    expect([typeof first.npv, typeof second.npv, second.note]).toEqual([
      "number",
      "object",
      expect.stringMatching(/row 6, trade "X"/),
    ]);
    expect(await errorOf("BOOK.SUMMARY", tableOf(trades), opening.curves, opening.fixings, "by=Mesa")).toMatch(
      /No column.*"Mesa"/,
    );
  });

  test.each(["MTM banco", "Valuación del banco", "Valor razonable", "Bank mark", "Valor de mercado", "MtM"])(
    "the gap to a mark under %s",
    async (header) => {
      const alone = { curves: opening.ftiie, fixings: opening.fixings };
      const [{ npv, dv01 }] = records(await summary(only("OIS"), null, alone));
      const marked = (mark) => [{ ...only("OIS")[0], [header]: mark, "MTM anterior": 5 }, only("matured")[0]];
      const [row, unmarked] = records(await summary(marked(npv - 2 * dv01), null, alone));
      expectNear([row.gap, row["gap bp"]], [2 * dv01, 2], 1e-6);
      expect(unmarked.gap).toBe("");
      expect(records(await summary(marked(-npv), null, alone))[0].note).toMatch(/other sign/);
      expectNear(records(await summary(marked(-npv), "markside=bank", alone))[0].gap, 0, 1e-6);
    },
  );

  test("marks take their header's unit and currency, and are left unread where that is in doubt", async () => {
    const markUnder = async (marks) => records(await summary([{ ...only("dollar swap")[0], ...marks }]))[0];
    expect((await markUnder({ "MTM (miles USD)": 3 })).mark).toBe(52_500);
    expect(await markUnder({ MTM: 3 })).toMatchObject({ mark: "", note: expect.stringMatching(/several currencies/) });
    expect(await markUnder({ MTM: 3, "Fair value": 4 })).toMatchObject({
      mark: "",
      note: expect.stringMatching(/with mark=/),
    });
  });
});

describe("BOOK.PAYMENTS", () => {
  test("are a swap's own flows by leg, and only a rate that is fixed is set", async () => {
    const rows = await payments([{ ...only("OIS")[0], curve: "TIIE28", Contraparte: "Sur" }], "until=3M");
    const flows = records(call("SWAP.CASHFLOWS", ...swapOf(opening.tiie, opening.fixings))).filter(
      ({ payment }) => payment <= day("2026-09-30"),
    );
    for (const leg of ["fixed", "floating"])
      expectNear(
        rows.map((row) => row[leg]),
        flows.filter((flow) => flow.leg === leg).map(({ amount }) => amount),
        1e-6,
      );
    expect(rows.map(({ status, counterparty }) => `${counterparty} ${status}`)).toEqual([
      "Sur set",
      "Sur projected",
      "Sur projected",
    ]);
    expect((await payments(only("cap"), "until=2M")).map(({ status }) => status)).toEqual(["set", "projected"]);
  });

  test("add up to the book's flows in each currency, for every type that pays cash", async () => {
    // A right's value and an expected loss are flows, and no payments.
    const others = ["swaption", "Bermudan", "cancellable", "spread lock", "CDS", "resetting"];
    const trades = EVERY_TYPE.filter(({ id }) => !others.includes(id));
    const rows = await payments(trades);
    const flows = records(await call("BOOK.CASHFLOWS", tableOf(trades), opening.curves, opening.fixings, RATES)).filter(
      ({ payment }) => payment > OPENING,
    );
    const netOn = (flow) =>
      total(rows.filter((row) => row.payment === flow.payment && row.currency === flow.currency).map(({ net }) => net));
    expectNear(
      flows.map(netOn),
      flows.map(({ amount }) => amount),
      0.01,
    );
    expectNear(
      rows.map((row) => row.fixed + row.floating + row.principal + row.other),
      rows.map(({ net }) => net),
      1e-6,
    );
    expect(await payments(only("swaption"))).toEqual([]);
  });

  test("a resetting swap's are in the currency that is paid, and are worth the swap", async () => {
    const rows = await payments(only("resetting"));
    const valueOf = ({ currency, payment, net }) =>
      net *
      (currency === "USD" ? 17.5 * one("CURVE.DF", opening.sofr, payment) : one("CURVE.DF", opening.ftiie, payment));
    expectNear(total(rows.map(valueOf)), column(await summary(only("resetting")), "npv"), 1e-3);
    expect(rows.filter(({ currency }) => currency === "USD").length).toBeGreaterThan(20);
  });
});

describe("trades that do not count on the date", () => {
  const swap = {
    type: "swap",
    side: "pay",
    notional: 1e8,
    rate: 0.075,
    start: "2026-08-20",
    end: "26x1",
    curve: "FTIIE",
  };
  const book = [
    { ...swap, id: "held", "trade date": "2026-06-01" },
    { ...swap, id: "later", "trade date": "2026-08-18" },
  ];
  const ladder = async (trades, options) =>
    column(await call("BOOK.LADDER", tableOf(trades), opening.curves, opening.fixings, `${RATES}; ${options}`), "dv01");

  test("are left out of a ladder with positions=held, which then comes close to the summary's DV01", async () => {
    const held = await ladder(book, "positions=held");
    expect(held).toEqual(await ladder(book.slice(0, 1), ""));
    expect(total(held) / total(column(await summary(book), "dv01"))).toBeCloseTo(1, 3);
    expectNear([total(await ladder(book, ""))], [2 * total(held)], 1e-6);
    expect(total(await ladder(book.slice(1), "posiciones=vigentes"))).toBe(0);
  });

  test("a bad trade among them is still named by its own row", async () => {
    const bad = [book[1], { ...book[0], id: "bad", side: "sideways" }];
    await expect(ladder(bad, "positions=held")).rejects.toThrow(/row 3, trade "bad"/);
  });

  test("a cancellable swap is named once it could have been cancelled", async () => {
    const callable = {
      ...swap,
      id: "C1",
      type: "callable",
      start: "2026-05-21",
      options: "vol=1.2%; holder=us; cancel=2x1; exercise=once",
    };
    expect(records(await summary([callable]))[0].note).not.toContain("cancelled");
    expect(records(await summary([callable], RATES, closing))[0].note).toMatch(/not cancelled.*C1/);
    expect(records(await attribution([callable]))[0].note).toMatch(/not cancelled.*C1/);
  });
});

test("zero rates in euros price swaps by €STR's conventions", () => {
  const parRate = (options) =>
    call(
      "SWAP.RATE",
      call(
        "CURVE.FROMZEROS",
        "2026-06-30",
        [
          ["1Y", 0.02],
          ["10Y", 0.028],
        ],
        options,
      ),
      "spot",
      "5Y",
    );
  expect(parRate("currency=EUR")).toEqual(parRate("market=ESTR"));
});
