import fc from "fast-check";
import {
  between,
  call,
  column,
  day,
  errorOf,
  expectNear,
  holds,
  madeUpMarket,
  named,
  records,
  tableOf,
  total,
} from "./support";

const { today, tiie, ftiie, sofr, fixings, allFixings } = madeUpMarket();
const start = today - 40;
const ends = [1, 2, 3, 4].map((period) => start + 28 * period);
const BALANCES = [100e6, 80e6, 50e6, 10e6];
const swap = { id: "S", curve: "TIIE28", side: "pay", notional: 100e6, rate: 0.07, start, end: ends[3] };
const loan = { ...swap, id: "L", type: "frn", side: "sell", rate: 0.018 };

const tableFor = (id, header, amounts, dates = ends) => [
  ["id", "date", header],
  ...dates.map((date, at) => [id, date, amounts[at]]),
];
const repayments = (id) => tableFor(id, "repayment", [20e6, 30e6, 40e6, 10e6]);
const book = (trades, schedules?, options?) => [tableOf(trades), tiie, allFixings, options, schedules];
const valuesOf = async (trades, schedules?, options?) =>
  column(await call("BOOK.NPV", ...book(trades, schedules, options)), "npv");
const listed = (trade, balances = BALANCES) => valuesOf([{ ...trade, notional: balances.join("|") }]);

describe("an amortization table gives the value of its listed balances", () => {
  const spanish = (...headers) => [["Crédito Bancomext"], ["Folio", "Fecha de pago", ...headers]];
  const LAYOUTS = {
    repayments: repayments("S"),
    "negative repayments": tableFor("S", "Amortización", [-20e6, -30e6, -40e6, -10e6]),
    "closing balances": tableFor("S", "Saldo final", [80e6, 50e6, 10e6, 0]),
    "opening balances": tableFor("S", "Saldo inicial", BALANCES),
    "balances that never reach zero": tableFor("S", "Saldo", BALANCES),
    "a first row for the drawdown": tableFor("S", "balance", [...BALANCES, 0], [start, ...ends]),
    "the latest first": tableFor("S", "repayment", [10e6, 40e6, 30e6, 20e6], [...ends].reverse()),
    "thousands, a merged id and a total": [
      ...spanish("Amortización (miles)", "Intereses", "Saldo (miles)"),
      ["s", ends[0], 20e3, 700, 80e3],
      ["", ends[1], 30e3, 560, 50e3],
      ["", ends[2], 40e3, 350, 10e3],
      ["", ends[3], 10e3, 70, "-"],
      ["Total", "", 100e3, 1680, ""],
    ].map((row) => [...row, "", "", "", ""].slice(0, 5)),
    "no id, for a book of one trade": repayments("S").map((row) => row.slice(1)),
  };

  test.each(Object.entries(LAYOUTS))("with %s", async (_, table) =>
    expectNear(await valuesOf([swap], table), await listed(swap), 1e-6),
  );

  test.each([
    loan,
    { ...loan, type: "fixedloan", rate: 0.1 },
    { ...loan, type: "cap", rate: 0.068, vol: 0.2 },
    { ...loan, type: "collar", rate: 0.07, floorstrike: 0.067, vol: 0.2 },
  ])("for a $type", async (trade) => expectNear(await valuesOf([trade], repayments("L")), await listed(trade), 1e-6));

  test("when the row has today's balance for its notional", async () =>
    expectNear(await valuesOf([{ ...swap, notional: 80e6 }], repayments("S")), await listed(swap), 1e-6));

  test("in proportion, for a swap that names its loan's", async () => {
    const halves = BALANCES.map((balance) => balance / 2);
    const values = await valuesOf([loan, { ...swap, notional: 50e6, schedule: "L" }], repayments("L"));
    expectNear(values, [await listed(loan), await listed(swap, halves)], 1e-6);
  });

  test("and when that table starts with a period of grace", async () => {
    const table = tableFor("L", "repayment", [0, 0, 60e6, 40e6]).map((row, at) => [
      ...row,
      ["balance", 100e6, 100e6, 40e6, 0][at],
    ]);
    const values = await valuesOf([{ ...swap, schedule: "L" }], table);
    expectNear(values, await listed(swap, [100e6, 100e6, 100e6, 40e6]), 1e-6);
  });

  test("when it lists only the dates on which the balance falls", async () => {
    const table = tableFor("S", "repayment", [60e6, 40e6], [ends[1], ends[3]]);
    const balances = [100e6, 100e6, 40e6, 40e6];
    expectNear(await valuesOf([{ ...swap, frequency: "28D" }], table), await listed(swap, balances), 1e-6);
  });

  test("for both legs of a cross-currency swap, in either currency", async () => {
    const xccy = { ...swap, type: "xccy", curve: "FTIIE", foreigncurve: "SOFR", foreignrate: 0.04 };
    const value = async (trade, table?) =>
      column(await call("BOOK.NPV", tableOf([trade]), [...ftiie, ...sofr], null, "USDMXN=17.5", table), "npv");
    const expected = await value({ ...xccy, notional: BALANCES.join("|"), foreignnotional: "5e6|4e6|2.5e6|5e5" });
    for (const table of [repayments("S"), tableFor("S", "repayment", [1e6, 1.5e6, 2e6, 5e5])])
      expectNear(await value({ ...xccy, foreignnotional: 5e6 }, table), expected, 1e-6);
  });
});

test("every function of a book takes the tables", async () => {
  const history = [
    ["date", "1x1", "3x1", "6x1"],
    ...[0, 1, 2, 3, 4, 5].map((back) => [today - back, ...[1, 2, 3].map((k) => 0.07 + 1e-3 * Math.sin(back * k))]),
  ];
  const risk = "missing=hold; confidence=80%";
  const liability = [["1Y", 1e6]];
  const calls = (trades) => ({
    "BOOK.TOTAL": [trades, tiie, allFixings, null],
    "BOOK.LADDER": [trades, tiie, allFixings, null],
    "BOOK.CASHFLOWS": [trades, tiie, allFixings, null],
    "BOOK.STRESS": [trades, tiie, null, allFixings, null],
    "BOOK.PNL": [trades, ftiie, history, allFixings, risk],
    "BOOK.VAR": [trades, ftiie, history, allFixings, risk],
    "BOOK.CONTRIBUTIONS": [trades, ftiie, history, allFixings, risk],
    "BOOK.BACKTEST": [trades, ftiie, history, allFixings, `${risk}; window=3`],
    "HEDGE.BOOK": [trades, "3x1", ftiie, allFixings, null, null],
    "HEDGE.SUMMARY": [trades, "3x1", ftiie, allFixings, null, null],
    "HEDGE.LADDER": [trades, trades, ftiie, allFixings, null],
    "HEDGE.PROSPECTIVE": [trades, trades, ftiie, null, allFixings, null],
    "HEDGE.RETROSPECTIVE": [trades, trades, ftiie, history, allFixings, "missing=hold"],
    "ALM.IMMUNIZE": [liability, trades, "26x1", ftiie, allFixings, null],
    "ALM.REPORT": [liability, trades, null, ftiie, allFixings, null],
    "ALM.SURPLUS": [liability, trades, null, ftiie, allFixings, null],
  });
  const trade = { ...loan, curve: "FTIIE", side: "buy" };
  const byList = calls(tableOf([{ ...trade, notional: BALANCES.join("|") }]));
  const figures = (table) => table.flat().filter((cell) => typeof cell === "number");
  for (const [name, args] of Object.entries(calls(tableOf([trade])))) {
    const expected = figures(await call(name, ...byList[name]));
    expect(expected.length).toBeGreaterThan(0);
    expectNear(figures(await call(name, ...args, repayments("L"))), expected, 1e-3);
  }
});

test("BOOK.COLUMNS shows how the tables are read", () => {
  const table = [
    ["Folio", "Fecha", "Capital (miles)", "IVA"],
    ["S", ends[3], 100e3, 1],
  ];
  const shown = records(call("BOOK.COLUMNS", tableOf([swap]), "columns=Capital (miles):repayment", table)).slice(-4);
  expect(shown.map((row) => [row["read as"], row.unit])).toEqual([
    ["schedule id", ""],
    ["schedule date", ""],
    ["schedule repayment", "thousands"],
    ["", ""],
  ]);
});

test.each([
  ["No trade has the id", [swap], [...repayments("S"), ...repayments("S2").slice(1)]],
  ["no table with the id", [{ ...swap, options: "schedule=L" }], repayments("S")],
  ["none of its balances", [swap], tableFor("S", "repayment", [20, 30, 40, 10])],
  ["last date listed", [{ ...swap, end: ends[3] + 28 }], repayments("S")],
  [
    "row 4.*Sort the table",
    [swap],
    tableFor("S", "repayment", [20e6, 30e6, 40e6, 10e6], [ends[0], ends[2], ends[1], ends[3]]),
  ],
  ["row 3.*below zero", [swap], tableFor("S", "Saldo final", [80e6, -5e6, 10e6, 0])],
  ["takes no amortization table", [{ ...swap, type: "bond", side: "buy" }], repayments("S")],
  ["notional is a list", [{ ...swap, notional: BALANCES.join("|") }], repayments("S")],
  ["looks like a whole rate", [loan], repayments("L").map((row, at) => [...row, at ? "8.55%" : "rate"])],
  ["not the one above less", [swap], repayments("S").map((row, at) => [...row, ["balance", 80e6, 55e6, 10e6, 0][at]])],
  ["first period would run", [{ ...swap, start: start - 28 * 9 }], repayments("S")],
  ["and not how", [{ ...swap, amortization: "Amortizable" }], undefined],
  ["levelrate", [{ ...loan, amortization: "level" }], undefined],
  ["leaves none to repay", [{ ...loan, options: "amortization=equal; grace=4" }], undefined],
  ["Add vol", [{ ...loan, options: "floor=6%" }], undefined],
  ["in order", [{ ...swap, options: "dates=2026-08-01|2026-07-01|2026-09-10" }], undefined],
  ["no whole number", [{ ...swap, options: "first=2026-06-01; last=2026-08-10" }], undefined],
])("refuses with: %s", async (message, trades, table) =>
  expect(await errorOf("BOOK.TOTAL", ...book(trades, table))).toMatch(new RegExp(message)),
);

test("a table of a trade outside the book is ignored only when asked", async () => {
  const tables = [...repayments("S"), ...repayments("other").slice(1)];
  expectNear(await valuesOf([swap], tables, "unmatched=ignore"), await listed(swap), 1e-6);
});

test("level payments are equal after the grace, and repay all but the balloon", () =>
  holds(
    fc.record({
      rate: between(0.01, 0.3),
      grace: fc.nat(5),
      balloon: fc.nat(60),
      periods: fc.integer({ min: 8, max: 65 }),
    }),
    async ({ rate, grace, balloon, periods }) => {
      const options = `amortization=level; grace=${grace}; balloon=${balloon}%`;
      const terms = { ...loan, type: "fixedloan", side: "buy", rate, start: today - 1, end: `${periods}x1`, options };
      const flows = records(await call("BOOK.CASHFLOWS", ...book([terms])));
      const payments = flows.map(({ amount }, at) => amount - (at === periods - 1 ? balloon * 1e6 : 0)).slice(grace);
      expectNear(Math.max(...payments), Math.min(...payments), 1e-4);
      let balance = 100e6;
      flows.forEach(({ payment, amount }, at) => {
        balance = balance * (1 + (rate * (payment - (flows[at - 1]?.payment ?? terms.start))) / 360) - amount;
      });
      expectNear(balance, 0, 1e-3);
    },
  ));

test("a fixed loan is a floating one and a swap, on any profile", () =>
  holds(fc.tuple(fc.constantFrom("equal", "level; levelrate=11%"), fc.nat(6)), async ([profile, grace]) => {
    const terms = { end: "26x1", options: `amortization=${profile}; grace=${grace}` };
    const [fixed, ...parts] = await valuesOf([
      { ...loan, ...terms, type: "fixedloan", rate: 0.088 },
      { ...loan, ...terms },
      { ...swap, ...terms },
    ]);
    expectNear(total(parts), fixed, 1e-5);
  }));

test("a loan whose floor is its cap is a fixed loan", async () => {
  const collared = { ...loan, end: "26x1", options: "floor=9%; cap=9%; strikeon=total; vol=25%" };
  const [first, second] = await valuesOf([collared, { ...loan, end: "26x1", type: "fixedloan", rate: 0.09 }]);
  expectNear(first, second, 1e-5);
});

test("own dates are kept, on weekends too, in values and in settlements", () => {
  const dates = ["2026-05-31", "2026-06-28", "2026-08-01"];
  const terms = [1e8, 0.07, "2026-05-02", dates[2], "pay", fixings.TIIE28];
  const options = `dates=${dates.join("|")}`;
  const paid = call("SWAP.SETTLEMENTS", ...terms, `${options}; until=2026-06-30`);
  expect(column(paid, "end")).toEqual(dates.slice(0, 2).map(day));
  expect(column(call("SWAP.CASHFLOWS", tiie, ...terms, options), "end")).toEqual([dates[2], dates[2]].map(day));
});

describe("ending a swap early", () => {
  const terms = [tiie, 1e8, 0.07, start, "26x1", "pay", fixings.TIIE28];
  const unwind = (options) => named(call("SWAP.UNWIND", ...terms, options));

  test("at the fair amount leaves its value as it was", () =>
    holds(fc.tuple(fc.integer({ min: 1, max: 600 }), fc.integer({ min: 1, max: 100 })), async ([days, share]) => {
      const options = `unwind=${today + days}; unwindshare=${share}%`;
      const ended = { ...swap, end: "26x1", options: `${options}; unwindamount=${-unwind(options)["to pay"]}` };
      expectNear(await valuesOf([ended]), call("SWAP.NPV", ...terms), 0.01);
    }));

  test("with a charge costs what a worse fixed rate would, on the days that are left", () => {
    const date = start + 56;
    const rest = (rate) => call("SWAP.NPV", tiie, 25e6, rate, date, "24x1", "pay");
    const { cost, share } = unwind(`unwind=${date}; unwindnotional=25000000; cost=2bp`);
    expect(share).toBe(0.25);
    expectNear(cost * call("CURVE.DF", ftiie, date)[0][0], rest(0.07) - rest(0.0702), 1e-5);
  });

  test("in the past leaves only the rest", async () => {
    const ended = ["100%", "30%"].map((share) => ({ ...swap, options: `unwind=${today - 3}; unwindshare=${share}` }));
    expectNear(await valuesOf(ended), [0, 0.7 * (await valuesOf([swap]))[0]], 1e-6);
  });

  test("needs its amount, and no more than the notional", async () => {
    expect(await errorOf("BOOK.TOTAL", ...book([{ ...swap, unwind: today + 5 }]))).toMatch(/Add unwindamount/);
    expect(await errorOf("SWAP.UNWIND", ...terms, "unwindnotional=2e8")).toMatch(/more than the notional/);
  });
});

describe("a column that may be a term of the contract", () => {
  test.each([
    ["Early termination date", today - 3, "unwind"],
    ["Terminación anticipada", today - 3, "unwind"],
    ["Fecha de primer pago", start + 10, "first"],
    ["Stub type", "Short front", "stub"],
    ["Tasa mínima", "6%", "floorstrike"],
    ["Día de pago", 15, "frequency"],
  ])("is asked about: %s", async (header, cell, role) =>
    expect(await errorOf("BOOK.TOTAL", ...book([{ ...swap, [header]: cell }]))).toMatch(
      new RegExp(`${header}.*${role}`),
    ),
  );

  test.each([
    ["Fecha de primer pago", ends[0], ""],
    ["Fecha de emisión", start - 2, ""],
    ["First coupon date", start + 10, `first=${start + 10}`],
  ])("is read or let be: %s", async (header, cell, options) =>
    expectNear(await valuesOf([{ ...swap, [header]: cell }]), await valuesOf([{ ...swap, options }]), 0),
  );
});
