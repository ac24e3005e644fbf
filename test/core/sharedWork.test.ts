import { bookContributions, bookPnl, bookVar } from "../../functions/book";
import { curveBuild, curveFromZeros } from "../../functions/curve";
import { cirFit, nssFit } from "../../functions/fit";
import { hedgeBook, hedgeSummary } from "../../functions/hedge";
import type { Progress } from "../../functions/support/longResult";
import { SharedWork } from "../../functions/support/sharedWork";
import * as solve from "../../src/hedging/solve";
import { finish } from "../../src/math/work";
import { fail, say, setLanguage } from "../../src/messages";
import * as risk from "../../src/risk/valueAtRisk";
import { asColumn, column, curve2012, DATE_2012, named, quotesOf, RATES_2012, tableOf, TERMS, total } from "./support";
import { history2012 } from "./trades";

afterEach(() => {
  jest.restoreAllMocks();
  setLanguage("en");
});

/** Makes every slice end after a step or two, so that calls overlap whatever the machine's speed. */
function withShortSlices() {
  let now = 0;
  jest.spyOn(Date, "now").mockImplementation(() => (now += 20));
}

describe("shared work", () => {
  function counted() {
    const shared = new SharedWork<string>();
    const count = { started: 0, steps: 0 };
    const of = (...cells) =>
      shared.of(cells, function* () {
        count.started++;
        for (let step = 0; step < 3; step++) yield ++count.steps / 3;
        return cells[0][0][0] === "bad" ? fail("blank") : say("row", { row: cells[0][0][0] });
      });
    return { of, count };
  }

  test("callers in flight take each step once between them, and one that stops holds up no other", () => {
    const { of, count } = counted();
    const [first, second, stopped] = [of([[1]]), of([[1]]), of([[1]])];
    stopped.next();
    first.next();
    stopped.return("");
    expect([finish(second), finish(first), finish(of([[1]]))]).toEqual(["row 1", "row 1", "row 1"]);
    expect(count).toEqual({ started: 1, steps: 3 });
  });

  test("every caller gets its error", () => {
    const { of } = counted();
    const callers = [of([["bad"]]), of([["bad"]])];
    for (const caller of callers) caller.next();
    for (const caller of callers) expect(() => finish(caller)).toThrow(say("blank"));
  });

  test("it goes by the cells' content, type and argument", () => {
    const { of, count } = counted();
    const cells = [[1]];
    finish(of(cells, null, null));
    cells[0][0] = 2;
    expect(finish(of(cells, null, null))).toBe("row 2");
    finish(of([["2"]], null, null));
    finish(of(cells, [[3]], null));
    finish(of(cells, null, [[3]]));
    expect(count.started).toBe(5);
  });

  test("it keeps a few results, and of large ones only the latest", () => {
    const { of, count } = counted();
    for (const cell of [1, 2, 3, 4, 1, 5, 2]) finish(of([[cell]]));
    expect(count.started).toBe(6);
    const large = (cell) => [Array(300_000).fill(cell)];
    for (const cell of [1, 1, 2, 1]) finish(of(large(cell)));
    expect(count.started).toBe(9);
  });

  test("each language has its own, even if the language changes halfway", () => {
    const { of } = counted();
    const halfway = of([[1]]);
    halfway.next();
    setLanguage("es");
    expect(finish(halfway)).toBe("fila 1");
    setLanguage("en");
    expect(finish(of([[1]]))).toBe("row 1");
  });
});

describe("a report's formulas", () => {
  const curve = curve2012();
  const history = history2012(41);
  const bookOf = (notional) =>
    tableOf([
      { id: "A", side: "pay", notional, rate: 0.06, start: "spot", end: "130x1" },
      { id: "B", side: "receive", notional: 2e8, rate: 0.05, start: "3M", end: "52x1" },
    ]);

  test("run their scenarios once, though the first to start is cancelled", async () => {
    withShortSlices();
    const runs = jest.spyOn(risk, "valueAtRisk");
    const start = (formula, progress: Progress = {}) =>
      formula(bookOf(3e8), curve, history, null, null, null, progress);
    const first: Progress = { onProgress: () => runs.mock.calls.length > 0 && first.onCanceled() };
    const cancelled = expect(start(bookPnl, first)).rejects.toThrow(say("cancelled"));
    const [summary, gains, shares] = await Promise.all(
      [bookVar, bookPnl, bookContributions].map((each) => start(each)),
    );
    await cancelled;
    expect(runs).toHaveBeenCalledTimes(1);
    expect(named(summary).var).toBe(-Math.min(...column(gains, "pnl")));
    expect(total(column(shares, "var"))).toBeCloseTo(named(summary).var, 4);
  });

  test("run them again when any argument changes", async () => {
    const runs = jest.spyOn(risk, "valueAtRisk");
    const usual = [bookOf(4e8), curve, history, null, null, null];
    const schedule = [
      ["id", "date", "repayment"],
      ["Z", DATE_2012 + 400, 1],
    ];
    const others = [bookOf(5e8), curve2012("interpolation=bessel"), history2012(42), [[0.05]], [["horizon=2"]]];
    for (const [at, other] of others.entries()) {
      await bookVar(...(usual as Parameters<typeof bookVar>));
      await bookVar(...(Object.assign([...usual], { [at]: other }) as Parameters<typeof bookVar>));
    }
    for (const schedules of [null, schedule])
      await bookVar(bookOf(4e8), curve, history, null, [["unmatched=ignore"]], schedules);
    expect(runs).toHaveBeenCalledTimes(1 + others.length + 2);
  });

  test("solve their hedge once, and again for other candidates", async () => {
    withShortSlices();
    const solves = jest.spyOn(solve, "solveHedge");
    const start = (formula, terms = ["52x1", "130x1"]) => formula(bookOf(3e8), asColumn(terms), curve);
    await Promise.all([start(hedgeBook), start(hedgeSummary)]);
    await start(hedgeBook);
    expect(solves).toHaveBeenCalledTimes(1);
    expect(await start(hedgeBook, ["130x1"])).toHaveLength(2);
    expect(solves).toHaveBeenCalledTimes(2);
  });
});

describe("a fit", () => {
  const build = (method, progress?: Progress) =>
    curveBuild([[DATE_2012]], quotesOf(RATES_2012), null, [[`interpolation=${method}`]], null, null, progress);

  test.each([
    ["CURVE.BUILD", (progress?) => build("svensson", progress)],
    [
      "CURVE.FROMZEROS",
      (progress?) => curveFromZeros([[DATE_2012]], quotesOf(RATES_2012), [["interpolation=cir"]], progress),
    ],
    ["NSS.FIT", (progress?) => nssFit(asColumn(TERMS), asColumn(RATES_2012), null, null, progress)],
    ["CIR.FIT", (progress?) => cirFit(asColumn(TERMS), asColumn(RATES_2012), null, null, progress)],
  ])("of %s runs in slices for a formula, to the same table", async (_, fit) => {
    withShortSlices();
    const onProgress = jest.fn();
    expect(await fit({ onProgress })).toEqual(fit());
    expect(onProgress.mock.calls.length).toBeGreaterThan(5);
  });

  test("can be cancelled", async () => {
    withShortSlices();
    const progress: Progress = {};
    const fitting = build("cir", progress);
    progress.onCanceled();
    await expect(fitting).rejects.toThrow(say("cancelled"));
  });

  test("leaves a bootstrap to answer at once", () => expect(build("log-linear", {})).toEqual(build("log-linear")));
});
