import { call, column, day, errorOf, expectNear, one, records, tableOf, total } from "./support";

const TERMS = ["1x1", "3x1", "6x1", "13x1", "26x1"];
const [MARCH, JUNE] = [day("2026-03-31"), day("2026-06-30")];

const flat = (date, rate, market = "TIIE28") =>
  call(
    "CURVE.BUILD",
    date,
    TERMS.map((term) => [term, rate]),
    market,
  );
const flatDollars = (date) => call("CURVE.BUILD", date, [["2Y", 0.04]], "SOFR");
const historyOf = (...rows) => [["date", ...TERMS], ...rows.map(([date, rate]) => [date, ...TERMS.map(() => rate)])];

/** From 7% at the end of March to 9% at the end of June, in a straight line. */
const rising = (date) => 0.07 + (0.02 * Math.max(0, date - MARCH)) / (JUNE - MARCH);
const risingFixings = Array.from({ length: 200 }, (_, back) => [JUNE - back, rising(JUNE - back)]);
const quarter = historyOf([MARCH, 0.07], [JUNE, 0.09]);

/** The trade's change over each period. The item is the trade, and the hedge is the trade too. */
async function changesOf(trade, ...market) {
  const table = await call("HEDGE.RETROSPECTIVE", tableOf([trade]), tableOf([trade]), ...market);
  expectNear(column(table, "hedge"), column(table, "item"), 0);
  return column(table, "item");
}

async function valueOn(trade, ...market) {
  return column(await call("BOOK.NPV", tableOf([trade]), ...market), "npv")[0];
}

/** Over the rising quarter: the change that the function gives, less the change in value. */
async function paidInQuarter(trade, market = "TIIE28") {
  const [before, after] = [flat(MARCH, 0.07, market), flat(JUNE, 0.09, market)];
  const [change] = await changesOf(trade, after, quarter, risingFixings);
  return change - ((await valueOn(trade, after, risingFixings)) - (await valueOn(trade, before, risingFixings)));
}

const deal = { side: "pay", notional: 1e8, rate: 0.07, start: day("2026-04-02"), end: "13x1" };

describe("what was paid between two dates is what the fixings set", () => {
  const settlements = (start, options = "") =>
    records(
      call("SWAP.SETTLEMENTS", 1e8, 0.07, start, "13x1", "pay", risingFixings, `until=2026-06-30; ${options}`),
    ).filter(({ payment }) => payment > MARCH);

  test.each([
    ["TIIE28", ""],
    ["TIIE28", "fixinglag=1; spread=50bp"],
    ["TIIE28", "floating=arrears"],
    ["TIIE28", "floating=average"],
    ["TIIE28", "floatpayment=56D; floatcompounding=flat"],
    ["FTIIE", ""],
    ["FTIIE", "fixinglag=2"],
  ])("for a swap on %s with the options '%s'", async (market, options) => {
    // The first is yet to start in March, and the second pays on the quarter's last day.
    for (const start of [deal.start, JUNE - 5 * 28]) {
      const paid = total(settlements(start, `market=${market}; ${options}`).map(({ net }) => net));
      expect(Math.abs(paid)).toBeGreaterThan(5e4);
      expectNear(await paidInQuarter({ ...deal, start, options }, market), paid, 0.03);
    }
  });

  test("for a cap, a floor and a loan", async () => {
    const periods = settlements(deal.start);
    const payoff = (of) => total(periods.map((period) => (1e8 * of(period["floating rate"]) * period.days) / 360));
    const option = { ...deal, side: "buy", rate: 0.076, vol: 0.2 };
    expectNear(
      await paidInQuarter({ ...option, type: "cap" }),
      payoff((rate) => Math.max(rate - 0.076, 0)),
      1e-4,
    );
    expectNear(
      await paidInQuarter({ ...option, type: "floor" }),
      payoff((rate) => Math.max(0.076 - rate, 0)),
      1e-4,
    );
    expectNear(
      await paidInQuarter({ ...deal, type: "loan", side: "buy", rate: 0.01 }),
      payoff((rate) => rate + 0.01) - 1e8,
      1e-4,
    );
  });

  test.each(["start", "end"])("for an FRA that settles at the %s", async (settlement) => {
    const start = day("2026-05-14");
    const paid = Object.fromEntries(call("FRA.SETTLEMENT", 1e8, 0.07, rising(start), start, "28D", "pay"));
    expectNear(
      await paidInQuarter({ ...deal, type: "fra", start, end: "28D", settlement }),
      paid[`at ${settlement}`],
      0.01,
    );
  });

  test("a swaption that expires on the last date counts once", async () =>
    expectNear(
      await paidInQuarter({ ...deal, type: "swaption", side: "buy", right: "pay", vol: 0.2, start: JUNE }),
      0,
      1e-6,
    ));

  test("the curve stands in for a fixing of either date", async () => {
    const [before, after] = [flat(MARCH, 0.07), flat(JUNE, 0.09)];
    const first = { ...deal, rate: 0.06, start: MARCH, end: "1x1" };
    const paid = (1e8 * (one("CURVE.FORWARD", before, MARCH, MARCH + 28) - 0.06) * 28) / 360;
    expectNear(await changesOf(first, after, quarter), paid - (await valueOn(first, before)), 1e-4);
    const last = { ...deal, start: JUNE };
    expectNear(
      await changesOf(last, after, quarter),
      (await valueOn(last, after)) - (await valueOn(last, before)),
      1e-4,
    );
  });

  test("a fixing that a payment needed is asked for, not projected", async () => {
    const gapped = risingFixings.filter(([date]) => date !== day("2026-04-30"));
    const book = tableOf([deal]);
    expect(await errorOf("HEDGE.RETROSPECTIVE", book, book, flat(JUNE, 0.09), quarter, gapped)).toMatch(
      /items, row 2: .*2026-04-30/,
    );
  });
});

test("the quarter of a payer whose rates step from 7% to 9% is its change in value plus its settlements", async () => {
  const stepped = risingFixings.map(([date]) => [date, date > MARCH ? 0.09 : 0.07]);
  const swap = [1e8, 0.07, deal.start, "13x1", "pay", stepped];
  const paid = total(column(call("SWAP.SETTLEMENTS", ...swap, "until=2026-06-30"), "net"));
  const change = call("SWAP.NPV", flat(JUNE, 0.09), ...swap) - call("SWAP.NPV", flat(MARCH, 0.07), ...swap);
  // 2 April is a holiday, so the three periods paid run for 80 days.
  expectNear(paid, (1e8 * 0.02 * 80) / 360, 0.02);
  expectNear(change + paid, 1_943_801, 0.5);
  expectNear(await changesOf(deal, flat(JUNE, 0.09), quarter, stepped), change + paid, 0.02);
});

describe("a future that expires keeps its gain", () => {
  const strip = { type: "strip", side: "buy", notional: 1e9, rate: 0.09, start: "2026-02", end: 12 };
  const monthEnds = ["01-30", "02-27", "03-31", "04-30", "05-29", "06-30"].map((date) => day(`2026-${date}`));
  const still = historyOf(...monthEnds.map((date) => [date, 0.07]));
  const contractAt = (rate) => 1e9 / (1 + (rate * 28) / 360);

  test("so a strip changes by about nothing while rates stand still", async () =>
    // Each contract that dropped out unpaid would show as −1,536,649.
    expectNear(await changesOf(strip, flat(JUNE, 0.07), still), [0, 0, 0, 0, 0], 5000));

  test("and so does a swap future", async () => {
    const future = { type: "future", side: "buy", notional: 1e8, rate: 0.09, start: "2026-03", end: 13 };
    expectNear(await changesOf(future, flat(JUNE, 0.07), still), [0, 0, 0, 0, 0], 2000);
    const throughExpiry = historyOf([monthEnds[1], 0.07], [one("FUTURE.EXPIRY", "2026-03"), 0.07], [MARCH, 0.07]);
    expectNear(await changesOf(future, flat(JUNE, 0.07), throughExpiry), [0, 0], 2000);
  });

  test("a strip's contracts settle at the TIIE of their expiry", async () => {
    const expiries = ["2026-04", "2026-05", "2026-06"].map((month) => one("FUTURE.EXPIRY", month));
    const gains = expiries.map((expiry) => contractAt(rising(expiry)) - contractAt(0.09));
    expectNear(await paidInQuarter(strip), total(gains), 1e-3);
    expectNear(await paidInQuarter({ ...strip, side: "sell" }), -total(gains), 1e-3);
  });

  test("a history that has the expiry gives its rate, once", async () => {
    const expiry = one("FUTURE.EXPIRY", "2026-04");
    const history = historyOf([MARCH, 0.07], [expiry, 0.08], [JUNE, 0.09]);
    const changes = await changesOf({ ...strip, start: "2026-04", end: 1 }, flat(JUNE, 0.09), history);
    expectNear(changes, [contractAt(0.08) - contractAt(0.07), 0], 20_000);
    expectNear(changes[1], 0, 1e-6);
  });

  test("a swap future does not settle at a 28-day fixing", async () => {
    const book = tableOf([{ ...strip, type: "future", start: "2026-05", end: 13 }]);
    expect(await errorOf("HEDGE.RETROSPECTIVE", book, book, flat(JUNE, 0.09), quarter, risingFixings)).toMatch(
      /expired on 2026-05-20/,
    );
  });

  test("with neither, and rates that moved, the expiry is asked for", async () =>
    expect(await errorOf("HEDGE.RETROSPECTIVE", tableOf([strip]), tableOf([strip]), flat(JUNE, 0.09), quarter)).toMatch(
      /expired on 2026-04-15/,
    ));
});

describe("in another currency", () => {
  const curves = [...flat(JUNE, 0.07), ...flatDollars(JUNE)];
  const history = [
    ["date", ...TERMS.map((term) => `TIIE28 ${term}`), "SOFR 2Y", "USDMXN"],
    [MARCH, ...TERMS.map(() => 0.07), 0.04, 17],
    [JUNE, ...TERMS.map(() => 0.07), 0.04, 19],
  ];
  const changeOf = (trade) => changesOf(trade, curves, history, null, "USDMXN=18");
  const bill = (end) => ({ type: "zero", side: "buy", notional: 1e6, end, curve: "SOFR" });
  const dollarsOn = (date, due) => 1e6 * one("CURVE.DF", flatDollars(date), due);

  test("each date's value is at that date's exchange rate", async () =>
    expectNear(
      await changeOf(bill(JUNE + 200)),
      19 * dollarsOn(JUNE, JUNE + 200) - 17 * dollarsOn(MARCH, JUNE + 200),
      1e-4,
    ));

  test("a payment is converted at the rate that closes its period", async () =>
    expectNear(await changeOf(bill(MARCH + 45)), 19 * 1e6 - 17 * dollarsOn(MARCH, MARCH + 45), 1e-4));

  const forward = {
    type: "fxforward",
    side: "buy",
    notional: 1e6,
    curve: "TIIE28",
    foreigncurve: "SOFR",
    fxrate: 17.2,
  };

  test("a forward that is delivered gains the dollars less the pesos", async () => {
    const delivery = day("2026-05-15");
    const before = call("FX.NPV", flat(MARCH, 0.07), flatDollars(MARCH), 17, 1e6, 17.2, delivery, "buy");
    expectNear(await changeOf({ ...forward, end: delivery }), 1e6 * (19 - 17.2) - before, 1e-4);
  });

  test("a forward whose delivery counts from spot is refused, whatever its start says", async () => {
    const book = tableOf([{ ...forward, start: MARCH, end: "6M" }]);
    expect(await errorOf("HEDGE.RETROSPECTIVE", book, book, curves, history, null, "USDMXN=18")).toMatch(
      /its own dates/,
    );
  });
});

test("an unnamed series is refused if it would serve one index early in the history and another later", async () => {
  const early = { ...deal, start: MARCH - 10, end: "1x1", curve: "FTIIE" };
  const late = { ...deal, start: JUNE - 10, curve: "TIIE28" };
  const history = [
    ["date", ...["TIIE28", "FTIIE"].flatMap((name) => TERMS.map((term) => `${name} ${term}`))],
    ...[MARCH, JUNE].map((date) => [date, ...new Array(10).fill(0.07)]),
  ];
  const curves = [...flat(JUNE, 0.07), ...flat(JUNE, 0.07, "FTIIE")];
  expect(
    await errorOf("HEDGE.RETROSPECTIVE", tableOf([early]), tableOf([late]), curves, history, risingFixings),
  ).toMatch(/name no index/);
});

describe("a trade on two indices pays what each one's fixings set", () => {
  const marketOn = (date) => [...flat(date, 0.07), ...flat(date, 0.07, "FTIIE"), ...flatDollars(date)];
  const headers = [
    ...["TIIE28", "FTIIE"].flatMap((name) => TERMS.map((term) => `${name} ${term}`)),
    "SOFR 2Y",
    "USDMXN",
  ];
  const history = [["date", ...headers], ...[MARCH, JUNE].map((date) => [date, ...new Array(10).fill(0.07), 0.04, 18])];
  const fixings = [
    ["date", "TIIE28", "FTIIE", "SOFR"],
    ...risingFixings.map(([date, rate]) => [date, rate, rate - 0.01, rate - 0.02]),
  ];
  const paidBy = async (trade) => {
    const valueAt = (date) => valueOn(trade, marketOn(date), fixings, "USDMXN=18");
    const [change] = await changesOf(trade, marketOn(JUNE), history, fixings, "USDMXN=18");
    return change - (await valueAt(JUNE)) + (await valueAt(MARCH));
  };

  test("a cross-currency swap", async () => {
    const floats = "home=floating; foreign=floating";
    const trade = {
      ...deal,
      type: "xccy",
      rate: 0.005,
      curve: "TIIE28",
      foreigncurve: "SOFR",
      foreignnotional: 5e6,
      options: floats,
    };
    const paid = call(
      "XCCY.SETTLEMENTS",
      1e8,
      0.005,
      5e6,
      0,
      deal.start,
      "13x1",
      "pay",
      18,
      `${floats}; until=${JUNE}`,
      fixings,
      fixings,
    );
    expectNear(await paidBy(trade), total(column(paid, "net")), 0.5);
  });

  test("a basis swap", async () => {
    const floating = (market) =>
      total(
        column(
          call(
            "SWAP.SETTLEMENTS",
            1e8,
            0,
            deal.start,
            "13x1",
            "pay",
            fixings,
            `market=${market}; paymentlag=0; until=${JUNE}`,
          ),
          "floating",
        ),
      );
    expectNear(
      await paidBy({ ...deal, rate: "", curve: "TIIE28", othercurve: "FTIIE" }),
      floating("TIIE28") - floating("FTIIE"),
      1e-4,
    );
  });
});
