// Times the built functions beside QuantLib's C++ on the same work. `--alone` leaves QuantLib out.
const { execFileSync } = require("child_process");
const os = require("os");
const { call, callAsFormula } = require("./addin");
const { compileQuantLib } = require("./peer");
const { TODAY, WORKLOADS, workload } = require("./workload");

/** Few, since a user makes few calls before the engine has compiled them. */
const RUNS = 5;
let nextSeed = 2;

const withCurve = (work, market = "TIIE28") => ({
  ...work,
  curve: call("CURVE.BUILD", TODAY, work.quotes, market, work.options),
});
const column = (rows, at) => rows.map((row) => [row[at]]);
const figures = (table, name) => table.slice(1).map((row) => row[table[0].indexOf(name)]);

/** The first call, before the engine has compiled anything for it, and the median of the later ones. Each has new inputs. */
async function time(run, { on = "desk", prepare = withCurve, trades = 10_000, runs = RUNS } = {}) {
  const times = [];
  for (let i = 0; i <= runs; i++) {
    const work = prepare(workload(on, nextSeed++, trades));
    const start = performance.now();
    await run(work);
    times.push(performance.now() - start);
  }
  return { first: times.shift(), median: times.sort((a, b) => a - b)[times.length >> 1] };
}

/** The longest that the call keeps the runtime to itself. */
async function longestBlock(run) {
  let [longest, last] = [0, performance.now()];
  const tick = () => ([longest, last] = [Math.max(longest, performance.now() - last), performance.now()]);
  const timer = setInterval(tick, 1);
  await run();
  tick();
  clearInterval(timer);
  return longest;
}

const value = ({ trades, curve, fixings }) => call("BOOK.NPV", trades, curve, fixings);
const ladder = ({ trades, curve, fixings }) => call("BOOK.LADDER", trades, curve, fixings);
const risk = ({ trades, curve, history, fixings }, options = null) =>
  call("BOOK.VAR", trades, curve, history, fixings, options);
const svensson = ({ quotes }) =>
  callAsFormula("CURVE.BUILD", TODAY, quotes, "TIIE28", "interpolation=svensson", null, null);
const fit = (name) => time(({ quotes }) => call(name, column(quotes, 0), column(quotes, 1)), { trades: 0, runs: 41 });

const bermudan = ({ curve }) =>
  call("BERMUDAN.NPV", curve, 1e8, 0.08, TODAY + 364, "52x1", "pay", 0.012, "notice=0; exercise=13x1");

const BANKS = Array.from({ length: 20 }, (_, i) => `Bank ${i + 1}`);
const CREDIT = [["counterparty", "pd", "recovery"], ...["own", ...BANKS].map((name) => [name, 0.02, 0.4])];

function adjustment({ trades: [header, ...rows], curve, fixings }, by = "counterparty") {
  const trades = [[...header, "counterparty"], ...rows.map((row, i) => [...row, BANKS[i % BANKS.length]])];
  return call("BOOK.CVA", trades, curve, CREDIT, fixings, `vol=1.2%; by=${by}`);
}

function withCaps(work) {
  const [header, ...rows] = work.trades;
  const caps = rows.map(([id, side, ...rest]) => [id, side === "pay" ? "buy" : "sell", ...rest, "cap", 0.2]);
  return { ...withCurve(work), trades: [[...header, "type", "vol"], ...caps] };
}

function withMovingVolatility(work) {
  const history = work.history.map((row, day) => [...row, day ? 0.2 + 0.005 * Math.sin(day * day) : "vol"]);
  return withCaps({ ...work, history });
}

function hedge({ trades, quotes, curve, fixings }, options) {
  return call("HEDGE.BOOK", trades, column(quotes, 0), curve, fixings, `lot=5000000; max=2000000000; ${options}`);
}

function swapByNpv({ trades, curve, fixings }) {
  for (const [, side, notional, rate, start, end] of trades.slice(1))
    call("SWAP.NPV", curve, notional, rate, start, end, side, fixings);
}

async function differences(work, peer) {
  const largest = (ours, theirs) => Math.max(...theirs.map((figure, i) => Math.abs(figure - ours[i])));
  const gains = await call("BOOK.PNL", work.trades, work.curve, work.history, work.fixings);
  return [
    ["Discount factors", largest(call("CURVE.DF", work.curve, [[100, 2000, 10_000]])[0], peer.factors), 1e-10],
    ["Each trade's value, pesos", largest(figures(await value(work), "npv"), peer.values), 0.05],
    ["The book's ladder, pesos", largest(figures(await ladder(work), "dv01"), peer.ladder), 1],
    ["The book's scenario gains, pesos", largest(figures(gains, "pnl"), peer.gains), 1],
    ["The Bermudan, as a share of its value", Math.abs(bermudan(work) / peer.bermudan - 1), 5e-4],
  ];
}

function printTable(header, rows) {
  const cell = (entry) =>
    typeof entry === "number"
      ? Number(entry.toPrecision(3)).toLocaleString("en", { maximumSignificantDigits: 3 })
      : entry;
  console.log(
    ["", header, header.map(() => "---"), ...rows].map((row) => row && `| ${row.map(cell).join(" | ")} |`).join("\n"),
  );
}

/** So that its peak memory is its own, and no earlier work has compiled its code. */
const inOwnProcess = (part, name) => JSON.parse(execFileSync(process.execPath, [__filename, "--part", part, name]));

const LARGE = {
  book: [100_000, [value, ladder, risk]],
  fit: [0, [svensson]],
  credit: [10_000, [adjustment, (work) => adjustment(work, "id")]],
};

async function runLarge(name) {
  const [trades, runs] = LARGE[name];
  const work = withCurve(workload("desk", 1, trades));
  const blocks = [];
  for (const run of runs) blocks.push(await longestBlock(() => run(work)));
  return { block: Math.max(...blocks), megabytes: process.resourceUsage().maxRSS / 1024 };
}

function limitsOfLarge(name, what) {
  const { megabytes, block } = inOwnProcess("large", name);
  return [
    [`${what}: peak memory of the process`, megabytes, "MB", 500],
    [`${what}: longest block of the runtime`, block, "ms", 200],
  ];
}

/** Each with how many times faster than QuantLib it should be, and QuantLib's milliseconds. */
const BESIDE_QUANTLIB = {
  bootstrap: ["Bootstrap 14 quotes", 40, (peer) => peer.bootstrapMs],
  value: ["Value 10,000 swaps from their terms", 300, (peer) => peer.bookMs],
  ladder: ["Their ladder on 14 quotes", 300, (peer) => peer.ladderMs],
  risk: ["Historical VaR, 500 scenarios", 2000, (peer) => 500 * peer.scenarioMs],
  bermudan: ["A Bermudan with four dates", 20, (peer) => peer.bermudanMs],
};

/** Each with the time that it is set against, and how many times as long it may take. */
const BESIDE_OURSELVES = {
  overnightValue: ["F-TIIE book over TIIE 28: value", "value", 3],
  overnightLadder: ["F-TIIE book over TIIE 28: ladder", "ladder", 3],
  overnightRisk: ["F-TIIE book over TIIE 28: VaR", "risk", 3],
  largeValue: ["100,000 trades over 10,000: value", "value", 12],
  largeRisk: ["100,000 trades over 10,000: VaR", "risk", 12],
  caps: ["VaR of 1,000 caps over that of 10,000 swaps", "risk", 15],
  movingCaps: ["The same where their volatility moves too", "risk", ""],
  adjustment: ["CVA of 1,000 swaps with 20 banks over that VaR", "risk", 10],
};

async function timeWorkload(on) {
  const overnight = { on, prepare: (work) => withCurve(work, "FTIIE") };
  const large = { on, trades: 100_000, runs: 3 };
  const small = { on, trades: 1000, runs: 3 };
  return {
    bootstrap: await time(withCurve, { on, prepare: (work) => work, trades: 0, runs: 101 }),
    value: await time(value, { on }),
    ladder: await time(ladder, { on }),
    risk: await time(risk, { on }),
    bermudan: await time(bermudan, { on, trades: 0, runs: 11 }),
    overnightValue: await time(value, overnight),
    overnightLadder: await time(ladder, overnight),
    overnightRisk: await time(risk, overnight),
    largeValue: await time(value, large),
    largeRisk: await time(risk, large),
    caps: await time(risk, { ...small, prepare: withCaps }),
    movingCaps: await time(risk, { ...small, prepare: withMovingVolatility, runs: 1 }),
    adjustment: await time(adjustment, small),
  };
}

async function limits() {
  const takes = (what, { median }, most) => [what, median, "ms", most];
  return [
    ...limitsOfLarge("book", "100,000 trades"),
    ...limitsOfLarge("credit", "CVA of 10,000 swaps, and by trade"),
    ["A first Svensson curve: longest block of the runtime", inOwnProcess("large", "fit").block, "ms", 200],
    takes("10,000 separate SWAP.NPV calls", await time(swapByNpv), 1000),
    takes("NS.FIT on 14 quotes", await fit("NS.FIT"), 5),
    takes("NSS.FIT", await fit("NSS.FIT"), 100),
    takes("VASICEK.FIT", await fit("VASICEK.FIT"), 100),
    takes("CIR.FIT", await fit("CIR.FIT"), 100),
    takes("HEDGE.BOOK, 14 candidates with lots and limits", await time((work) => hedge(work, "")), 1000),
    takes(
      "The same with at most 6 trades, a total limit and a cost",
      await time((work) => hedge(work, "maxtrades=6; gross=6000000000; cost=0.25bp")),
      1000,
    ),
  ];
}

function printBesideQuantLib(sides) {
  const rows = Object.entries(BESIDE_QUANTLIB).flatMap(([key, [what, target, msOf]]) =>
    sides.map(({ name, ours, peer }) => {
      const { median, first } = ours[key];
      return [what, name, peer ? msOf(peer) : "", median, peer ? msOf(peer) / median : "", target, first];
    }),
  );
  const version = sides[0].peer?.version ?? "";
  printTable(
    ["Work", "Workload", `QuantLib ${version} ms`, "Permuta ms", "Times faster", "Target", "First call ms"],
    rows,
  );
}

function printBesideOurselves(sides) {
  const rows = Object.entries(BESIDE_OURSELVES).map(([key, [what, base, most]]) => [
    what,
    ...sides.map(({ ours }) => ours[key].median / ours[base].median),
    most,
  ]);
  printTable(["Times as long", ...WORKLOADS, "At most"], rows);
}

async function checkValues(sides) {
  const found = await Promise.all(sides.map(({ work, peer }) => differences(work, peer)));
  printTable(
    ["Largest difference from QuantLib", ...WORKLOADS, "Allowed"],
    found[0].map(([what, , allowed], at) => [
      what,
      ...found.map((each) => each[at][1].toExponential(1)),
      String(allowed),
    ]),
  );
  if (!found.flat().every(([, gap, allowed]) => gap <= allowed)) throw new Error("The values disagree.");
}

async function main() {
  const runQuantLib = process.argv.includes("--alone") ? undefined : compileQuantLib();
  const sides = WORKLOADS.map((name) => {
    const work = withCurve(workload(name, 1));
    return { name, work, peer: runQuantLib?.(work), ours: inOwnProcess("workload", name) };
  });
  console.log(`Node ${process.version} on ${os.cpus().length} cores of ${os.cpus()[0].model}`);
  printBesideQuantLib(sides);
  printBesideOurselves(sides);
  printTable(["Work", "Measured", "Unit", "At most"], await limits());
  if (runQuantLib) await checkValues(sides);
}

const PARTS = { large: runLarge, workload: timeWorkload };
const runPart = async ([part, name]) => console.log(JSON.stringify(await PARTS[part](name)));

(process.argv.includes("--part") ? runPart(process.argv.slice(-2)) : main()).catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
