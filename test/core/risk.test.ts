import { bookVar } from "../../functions/book";
import {
  asColumn,
  call,
  column,
  curve2012,
  DATE_2012,
  errorOf,
  expectNear,
  holds,
  named,
  published,
  RATES_2012,
  records,
  tableOf,
  TERMS,
  total,
} from "./support";
import { anyBook, history2012 } from "./trades";

const curve = curve2012();
const trades = tableOf([
  { id: "A", side: "pay", notional: 3e8, rate: 0.06, start: "spot", end: "130x1" },
  { id: "B", side: "receive", notional: 2e8, rate: 0.05, start: "3M", end: "52x1" },
]);
const history = history2012(101);
const risk = async (options, past = history) => named(await call("BOOK.VAR", trades, curve, past, null, options));
const pnl = async (options, past = history) => records(await call("BOOK.PNL", trades, curve, past, null, options));

test("Coronado's historical VaR, where 100 results at 95% take the fifth worst", () => {
  const results = asColumn(column(published("scenario_pnl.csv"), "pnl_thousands").map((value) => 1000 * value));
  expectNear([call("RISK.VAR", results, 0.95, 10), call("RISK.ES", results, 0.95)], [347534.31, 116700], 0.01);
});

describe("Coronado's four positions", () => {
  const positions = [
    asColumn([-3763591.81, 3699817.75, -3619637.19, 3683411.25]),
    asColumn([0.000435, 0.000435, 0.001203, 0.03209]),
    [
      [1, 1, -0.005095, 0.352298],
      [1, 1, -0.005095, 0.352298],
      [-0.005095, -0.005095, 1, -0.937362],
      [0.352298, 0.352298, -0.937362, 1],
    ],
  ];
  const expected = 122282.3 * 2.3263478740408408;

  test("have the deviation that their inputs give", () =>
    expectNear(call("RISK.DELTANORMAL", ...positions, 0.99), expected, 0.05));

  test("simulate to the same VaR, though their correlations are singular", async () => {
    expectNear(named(await call("RISK.MONTECARLO", ...positions, 0.99, 1, "paths=50000")).var / expected, 1, 0.025);
  });

  test("are refused with correlations that cannot be", async () => {
    expect(
      await errorOf(
        "RISK.DELTANORMAL",
        [[1, 1, 1]],
        [[0.1, 0.1, 0.1]],
        [
          [1, 0.9, -0.9],
          [0.9, 1, 0.9],
          [-0.9, 0.9, 1],
        ],
        0.99,
      ),
    ).toMatch(/No data can/);
  });
});

test.each(["absolute", "relative"])("each day's %s move is applied to today's quotes and revalued in full", (shock) =>
  holds(
    anyBook,
    async (book) => {
      const past = history2012(3);
      const value = (rates) =>
        total(
          book.map(({ notional, rate, start, end, side }) =>
            call("SWAP.NPV", curve2012(null, rates), notional, rate, start, end, side, 0.0477),
          ),
        );
      const [before, after] = [past[1], past[2]].map((row) => row.slice(1).map(Number));
      const moved = RATES_2012.map((rate, at) =>
        shock === "absolute" ? rate + after[at] - before[at] : (rate * after[at]) / before[at],
      );
      const [first] = records(
        await call("BOOK.PNL", tableOf(book), curve, [past[0], ...past.slice(1).reverse()], 0.0477, `shock=${shock}`),
      );
      expectNear([first.date, first.pnl], [DATE_2012 - 1, value(moved) - value(RATES_2012)], 1e-3);
    },
    5,
  ),
);

test("Coronado's first scenario, on two curves and an exchange rate", async () => {
  const terms = ["6M", "1Y", "18M", "2Y"];
  const zeros = (rates, options) =>
    call(
      "CURVE.FROMZEROS",
      DATE_2012,
      terms.map((term, at) => [term, rates[at]]),
      options,
    );
  const curves = [...zeros([6.73, 7.02, 7.52, 8.01], "name=pesos"), ...zeros([4.85, 5.06, 5.25, 5.31], "market=SOFR")];
  const header = ["day", ...["MXN", "USD"].flatMap((currency) => terms.map((term) => `${currency}_${term}`)), "USDMXN"];
  const past = [
    header,
    [1, 6.88, 7.28, 7.68, 8.34, 4.62, 5.18, 5.36, 5.75, 13.5],
    [2, 6.82, 7.13, 7.61, 8.33, 4.6, 5.14, 5.39, 5.7, 13],
  ];
  const [, [, ...levels]] = await call("BOOK.SCENARIOS", curves, past, "shock=relative; USDMXN=12.71");
  expectNear(
    levels.map((level, at) => (at < 8 ? 100 * level : level)),
    [6.67, 6.88, 7.45, 8.0, 4.83, 5.02, 5.28, 5.26, 12.24],
    0.005,
  );
});

test("historical VaR is the k-th worst gain, scaled by the root of the horizon", async () => {
  const losses = (await pnl(null)).map((row) => -row.pnl).sort((a, b) => b - a);
  const found = await risk("confidence=95%; horizon=4");
  expectNear([found.var, found.es], [2 * losses[4], (2 * total(losses.slice(0, 5))) / 5], 1e-6);
});

test("delta-normal VaR is z times the root of aᵀΣa, and Monte Carlo converges to it", async () => {
  const ladder = column(await call("BOOK.LADDER", trades, curve), "dv01");
  const moves = history
    .slice(2)
    .map((row, day) => row.slice(1).map((level, at) => 1e4 * (Number(level) - Number(history[day + 1][at + 1]))));
  const means = ladder.map((_, at) => total(moves.map((move) => move[at])) / 100);
  const covariance = (i, j) => total(moves.map((move) => (move[i] - means[i]) * (move[j] - means[j]))) / 99;
  const deviation = Math.sqrt(total(ladder.flatMap((a, i) => ladder.map((b, j) => a * b * covariance(i, j)))));
  const normal = await risk("method=delta-normal; confidence=95%");
  expectNear([normal.var, normal.es], [1.6448536269514722 * deviation, 2.0627128075 * deviation], 0.01);
  const simulated = await risk("method=monte-carlo; confidence=95%; paths=4000");
  expectNear([simulated.var / normal.var, simulated.es / normal.es], [1, 1], 0.05);
});

test("a simulation repeats with its seed, and takes a history shorter than its factors", async () => {
  const simulate = async (seed) => (await risk(`method=monte-carlo; paths=100; seed=${seed}`, history2012(4))).var;
  expect(await simulate(5)).toBe(await simulate(5));
  expect(await simulate(5)).not.toBe(await simulate(6));
});

test.each(["method=historical", "method=delta-normal", "method=monte-carlo; paths=200"])(
  "contributions add up under %s",
  async (method) => {
    const options = `${method}; confidence=95%; horizon=10`;
    const [whole, parts] = [
      await risk(options),
      await call("BOOK.CONTRIBUTIONS", trades, curve, history, null, options),
    ];
    expectNear([total(column(parts, "var")) / whole.var, total(column(parts, "es")) / whole.es], [1, 1], 1e-6);
    expect(column(parts, "es").map(Math.sign)).toEqual([1, -1]);
  },
);

describe("gaps in a history", () => {
  const gapped = history.map((row, at) => (at === 5 ? [...row.slice(0, 3), "N/E", ...row.slice(4)] : row));

  test("leave their date out, and say so", async () => {
    const [found, without] = [
      await pnl(null, gapped),
      await pnl(
        null,
        history.filter((_, at) => at !== 5),
      ),
    ];
    expect(found.map((row) => row.pnl)).toEqual(without.map((row) => row.pnl));
    expect(found[3].note).toMatch(/left out for gaps: 1/);
    expect(await risk(null, gapped)).toMatchObject({ scenarios: 99, gaps: 1, note: expect.stringMatching(/left out/) });
  });

  test("or keep the last figure", async () => {
    const filled = gapped.map((row) => row.map((cell) => (cell === "N/E" ? history[4][3] : cell)));
    expect((await pnl("gaps=carry", gapped)).map((row) => row.pnl)).toEqual(
      (await pnl(null, filled)).map((row) => row.pnl),
    );
  });

  test("a missing column is refused unless it may follow its neighbours", async () => {
    const parallel = history.map((row, day) =>
      row.map((cell, at) => (day && at ? Number(row[1]) - RATES_2012[0] + RATES_2012[at - 1] : cell)),
    );
    const narrow = parallel.map((row) => [row[0], row[1], row[12]]);
    expect(await errorOf("BOOK.VAR", trades, curve, narrow)).toMatch(/no column for TIIE28 3x1/);
    expectNear((await risk("missing=interpolate", narrow)).var, (await risk(null, parallel)).var, 1e-4);
  });
});

test("Kupiec's ratio for 20 exceptions in 252 days at 95% is Jorion's 3.91", () => {
  const results = asColumn(Array.from({ length: 252 }, (_, day) => (day < 20 ? -2 : 0.5)));
  const found = named(call("RISK.BACKTEST", results, 1, 0.95));
  expectNear(found.kupiec, 3.91, 0.005);
  expect(found).toMatchObject({ exceptions: 20, pass: false });
});

test("a backtest sets each day against the days before it", async () => {
  const gains = (await pnl(null)).map((row) => row.pnl);
  const exceptions = gains
    .slice(40)
    .filter((gain, from) => -gain > call("RISK.VAR", [gains.slice(from, from + 40)], 0.9)).length;
  expect(named(await call("BOOK.BACKTEST", trades, curve, history, null, "window=40; confidence=90%"))).toMatchObject({
    observations: 60,
    exceptions,
  });
});

test("long work reports its progress and stops when it is cancelled", async () => {
  const invocation = { onCanceled: undefined, onProgress: jest.fn(() => invocation.onCanceled()) };
  await expect(
    bookVar(trades, curve, history, undefined, [["method=monte-carlo; paths=100000"]], undefined, invocation),
  ).rejects.toThrow(/cancelled/);
  expect(invocation.onProgress).toHaveBeenCalledTimes(1);
});

test("a history's simple zero rate may pass 20% at a far term, as the curve's may", async () => {
  const curve = (far) => call("CURVE.FROMZEROS", DATE_2012, Object.entries({ "1Y": 0.07, "30Y": far }), "currency=USD");
  const flow = tableOf([{ type: "zero", side: "buy", notional: 1e6, end: "30Y" }]);
  const history = [
    ["date", "30Y"],
    [DATE_2012 - 1, 0.24],
    [DATE_2012, 0.25],
  ];
  const pnl = column(await call("BOOK.PNL", flow, curve(0.25), history, null, "missing=hold"), "pnl");
  expectNear(
    pnl,
    1e6 * (call("CURVE.DF", curve(0.26), "30Y")[0][0] - call("CURVE.DF", curve(0.25), "30Y")[0][0]),
    1e-6,
  );
});

test("gaps=interpolate moves a missing quote as its neighbours move", async () => {
  const parallel = [0.002, -0.001, 0.0005, 0].map((shift, at) => [
    DATE_2012 - 3 + at,
    ...RATES_2012.map((rate) => rate + shift),
  ]);
  const gapped = parallel.map((row, at) =>
    row.map((cell, place) => (at < 3 && (place === 9 || place === 1) ? "N/E" : cell)),
  );
  const book = tableOf([{ side: "pay", notional: 1e8, rate: 0.05, start: "spot", end: "65x1" }]);
  const pnl = async (rows, options) =>
    column(await call("BOOK.PNL", book, curve2012(), [["date", ...TERMS], ...rows], null, options), "pnl");
  expectNear(await pnl(gapped, "gaps=interpolate"), await pnl(parallel, null), 1e-4);
});
