import fc from "fast-check";
import {
  call,
  column,
  day,
  errorOf,
  expectNear,
  holds,
  madeUpMarket,
  named,
  one,
  quotesOf,
  RATES_2012,
  records,
  tableOf,
  TERMS,
  total,
} from "./support";

const market = madeUpMarket();
const { today, ftiie, tiie, sofr, fixings } = market;
const discount = (curve, date) => one("CURVE.DF", curve, date);
const nextOpen = (date, count, calendar = "mexico") => one("CAL.ADDDAYS", date, count, calendar);

/** ISDA's definition, day by day: each business day's rate is that of `lag` business days before, for its own days. */
function overnightDays(curve, series, calendar, start, end, lag) {
  const past = new Map<number, number>(series);
  const days = [];
  for (let from = start; from < end; from = nextOpen(from, 1, calendar)) {
    const observed = nextOpen(from, -lag, calendar);
    const until = nextOpen(observed, 1, calendar);
    const rate =
      observed < today
        ? past.get(observed)
        : ((discount(curve, observed) / discount(curve, until) - 1) * 360) / (until - observed);
    days.push({ rate, length: nextOpen(from, 1, calendar) - from });
  }
  return days;
}

const METHODS = {
  compounded: (days, length) =>
    ((days.reduce((grown, each) => grown * (1 + (each.rate * each.length) / 360), 1) - 1) * 360) / length,
  average: (days, length) => total(days.map((each) => each.rate * each.length)) / length,
};

describe.each(Object.keys(METHODS))("an overnight leg, %s", (method) => {
  test.each([
    ["F-TIIE", ftiie, fixings.FTIIE, "mexico", "4x1"],
    ["SOFR", sofr, fixings.SOFR, "us", "15M"],
  ])("on %s takes each day's own rate, past or projected, under any lookback", (_, curve, series, calendar, term) =>
    holds(
      fc.record({ lag: fc.integer({ min: 0, max: 5 }), start: fc.integer({ min: today - 40, max: today + 170 }) }),
      ({ lag, start }) => {
        const flows = call(
          "SWAP.CASHFLOWS",
          curve,
          1e8,
          0.07,
          start,
          term,
          "pay",
          series,
          `floating=${method}; fixinglag=${lag}`,
        );
        for (const flow of records(flows).filter(({ leg }) => leg === "floating"))
          expectNear(
            flow.rate,
            METHODS[method](overnightDays(curve, series, calendar, flow.start, flow.end, lag), flow.days),
            1e-11,
          );
      },
      8,
    ),
  );

  test("settles by the same definition", () =>
    holds(
      fc.integer({ min: 0, max: 5 }),
      (lag) => {
        const paid = call(
          "SWAP.SETTLEMENTS",
          1e8,
          0.07,
          day("2026-03-04"),
          "3x1",
          "pay",
          fixings.FTIIE,
          `market=FTIIE; floating=${method}; fixinglag=${lag}`,
        );
        for (const flow of records(paid))
          expectNear(
            flow["floating rate"],
            METHODS[method](overnightDays(ftiie, fixings.FTIIE, "mexico", flow.start, flow.end, lag), flow.days),
            1e-13,
          );
      },
      6,
    ));

  test("has the same value, flows and DV01 in a book", async () => {
    const options = `floating=${method}; fixinglag=3`;
    const swap = [ftiie, 1e8, 0.07, today - 10, "39x1", "pay", fixings.FTIIE, options];
    const row = { side: "pay", notional: 5e7, rate: 0.07, start: today - 10, end: "39x1", options };
    const book = [tableOf([row, row]), ftiie, fixings.FTIIE];
    const { npv, dv01 } = named(await call("BOOK.TOTAL", ...book));
    expectNear([npv, dv01], [call("SWAP.NPV", ...swap), call("SWAP.DV01", ...swap)], 1e-5);
    expectNear(total(column(await call("BOOK.CASHFLOWS", ...book), "value")), npv, 1e-5);
  });
});

test.each(["log-linear", "monotone-convex"])("a %s curve of swaps with a lookback reprices them", (interpolation) => {
  const curve = call(
    "CURVE.BUILD",
    today,
    quotesOf(RATES_2012),
    "FTIIE",
    `fixinglag=2; interpolation=${interpolation}`,
  );
  expectNear(call("SWAP.RATE", curve, "spot", [TERMS]), RATES_2012, 1e-11);
});

test("a model fitted to swaps with a lookback recovers the curve that priced them", () => {
  const build = (rates) =>
    call("CURVE.BUILD", today, quotesOf(rates), "FTIIE", "fixinglag=2; interpolation=nelson-siegel");
  const exact = call("SWAP.RATE", build(RATES_2012), "spot", [TERMS])[0];
  expectNear(call("SWAP.RATE", build(exact), "spot", [TERMS]), exact, 1e-7);
});

describe("a term rate under a lag is the fixing of so many business days before", () => {
  const series = new Map<number, number>(fixings.TIIE28 as [number, number][]);
  // The first period starts on the Tuesday after a Monday holiday.
  const start = day("2026-03-17");

  test.each([0, 1, 2])("in a settlement, with a lag of %d", (lag) => {
    for (const [method, from] of [
      ["advance", "start"],
      ["arrears", "end"],
    ]) {
      const paid = records(
        call(
          "SWAP.SETTLEMENTS",
          1e8,
          0.07,
          start,
          "3x1",
          "pay",
          fixings.TIIE28,
          `fixinglag=${lag}; floating=${method}`,
        ),
      );
      expectNear(
        paid.map((flow) => flow["floating rate"]),
        paid.map((flow) => series.get(nextOpen(flow[from], -lag))),
        1e-15,
      );
    }
  });

  test.each([0, 1, 2])("in a valuation, with a lag of %d", (lag) => {
    const flows = records(
      call("SWAP.CASHFLOWS", tiie, 1e8, 0.07, start, "13x1", "pay", fixings.TIIE28, `fixinglag=${lag}`),
    );
    const running = flows.find(({ leg }) => leg === "floating");
    expectNear(running.rate, series.get(nextOpen(running.start, -lag)), 1e-15);
  });

  test("so a period that starts in two days is already set", () => {
    const flows = records(
      call("SWAP.CASHFLOWS", tiie, 1e8, 0.07, today + 2, "1x1", "pay", fixings.TIIE28, "fixinglag=2"),
    );
    expectNear(flows.find(({ leg }) => leg === "floating").rate, series.get(today), 1e-15);
  });

  test("and the missing one is named by that date", async () =>
    expect(await errorOf("SWAP.NPV", tiie, 1e8, 0.07, day("2026-06-22"), "13x1", "pay", null, "fixinglag=2")).toContain(
      "2026-06-18",
    ));
});

describe("a note with no spread and no margin is worth par", () => {
  test.each([
    ["F-TIIE", ftiie],
    ["SOFR", sofr],
  ])("on %s, whose swaps pay two days late", async (_, curve) => {
    for (const end of ["1Y", "5Y", "10Y"]) {
      expectNear(call("FRN.PRICE", curve, today, end, 0), 100, 1e-9);
      expectNear(call("FRN.MARGIN", curve, today, end, 0, 100), 0, 1e-11);
    }
    const loan = tableOf([{ type: "loan", side: "buy", notional: 1e8, rate: "", start: today, end: "5Y" }]);
    expectNear(column(await call("BOOK.NPV", loan, curve), "npv"), 1e8, 1e-4);
  });

  test("unless it is itself paid late", () => {
    const flows = records(call("SWAP.CASHFLOWS", ftiie, 100, 0, today, "13x1", "pay", null, "paymentlag=2"));
    const expected = total(flows.map(({ value }) => value)) + 100 * flows.at(-1)["discount factor"];
    expectNear(call("FRN.PRICE", ftiie, today, "13x1", 0, 0, null, "paymentlag=2"), expected, 1e-9);
  });
});

describe("a period whose dates are not the index's business days", () => {
  const rateOf = (start, end, series, options) =>
    column(call("SWAP.SETTLEMENTS", 1e8, 0.07, start, end, "pay", series, options), "floating rate")[0];
  const businessDays = (series) => series.filter(([date]) => nextOpen(date, 0) === date);
  const listed = (series, start, end) => series.filter(([date]) => date >= start && date < end).map(([, rate]) => rate);
  const labourDay = day("2026-05-01");

  test("takes a term rate that is dated on its holiday, and else the business day before's", () => {
    expectNear(
      rateOf(labourDay, "1x1", fixings.TIIE28, "calendar=none"),
      listed(fixings.TIIE28, labourDay, labourDay + 1),
      1e-15,
    );
    expectNear(
      rateOf(labourDay, "1x1", businessDays(fixings.TIIE28), "calendar=none"),
      listed(fixings.TIIE28, labourDay - 1, labourDay),
      1e-15,
    );
  });

  test("averages every term rate that the series lists", () => {
    for (const series of [fixings.TIIE28, businessDays(fixings.TIIE28)]) {
      const rates = listed(series, labourDay, labourDay + 28);
      expectNear(
        rateOf(labourDay, "1x1", series, "calendar=none; floating=average"),
        total(rates) / rates.length,
        1e-15,
      );
    }
  });

  test("earns Friday's overnight rate only up to an end on Saturday", () => {
    const thursday = day("2026-03-05");
    const series = [
      [thursday, 0.06],
      [thursday + 1, 0.08],
    ];
    expectNear(
      rateOf(thursday, "2D", series, "market=FTIIE; calendar=none"),
      ((1 + 0.06 / 360) * (1 + 0.08 / 360) - 1) * 180,
      1e-13,
    );
  });

  test("compounds on the index's own calendar", () => {
    // It spans a Mexican holiday, 1 May, and one of the United States, 25 May.
    const period = [day("2026-04-29"), "1x1", businessDays(fixings.FTIIE)] as const;
    expectNear(rateOf(...period, "market=FTIIE; calendar=us"), rateOf(...period, "market=FTIIE"), 1e-15);
  });
});

describe("a single rate", () => {
  const firstRate = (curve, start, rate, options = null) =>
    records(call("SWAP.CASHFLOWS", curve, 1e8, 0.07, start, "3x1", "pay", rate, options)).find(
      ({ leg }) => leg === "floating",
    ).rate;

  test("is what an overnight period has earned so far, quoted simple, up to its last day", () => {
    expectNear(call("SWAP.ACCRUED", ftiie, 1e8, 0, today - 20, "3x1", "pay", 0.09), (1e8 * 0.09 * 20) / 360, 1e-6);
    expectNear(firstRate(ftiie, today - 28, 0.09), 0.09, 1e-14);
  });

  test("does not stand for a period that has ended and is yet to be paid", async () => {
    for (const curve of [tiie, ftiie])
      expect(await errorOf("SWAP.NPV", curve, 1e8, 0.07, today - 29, "3x1", "pay", 0.09, "paymentlag=5")).toContain(
        "2026-06-01",
      );
  });

  test("does not stand for today in an average", () =>
    expectNear(
      firstRate(tiie, today, 0.09, "floating=average"),
      firstRate(tiie, today, null, "floating=average"),
      1e-15,
    ));
});

test("a rate in arrears is the forward over the leg's next period", () => {
  const [, flow] = records(
    call("SWAP.CASHFLOWS", tiie, 1e8, 0.07, "spot", "182D", "pay", null, "frequency=91D; floating=arrears"),
  );
  expectNear(flow.rate, call("CURVE.FORWARD", tiie, flow.end, flow.end + 91), 1e-13);
});
