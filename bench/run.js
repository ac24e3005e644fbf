// Times the built functions beside QuantLib's C++ on the same work. `--alone` leaves QuantLib out.
const { execFileSync } = require("child_process");
const os = require("os");
const { call } = require("./addin");
const { runQuantLib } = require("./peer");
const { TODAY, workload } = require("./workload");

const RUNS = 15;
let nextSeed = 2;

const withCurve = (work, market = "TIIE28") => ({ ...work, curve: call("CURVE.BUILD", TODAY, work.quotes, market) });
const column = (rows, at) => rows.map((row) => [row[at]]);
const figures = (table, name) => table.slice(1).map((row) => row[table[0].indexOf(name)]);

/** The first call, before the engine has compiled anything for it, and the median of the later ones. Each has new inputs. */
async function time(run, { prepare = withCurve, trades = 10_000, runs = RUNS } = {}) {
  const times = [];
  for (let i = 0; i <= runs; i++) {
    const work = prepare(workload(nextSeed++, trades));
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
const fit = (name) => time(({ quotes }) => call(name, column(quotes, 0), column(quotes, 1)), { trades: 0, runs: 41 });

const bermudan = ({ curve }) =>
  call("BERMUDAN.NPV", curve, 1e8, 0.08, TODAY + 364, "52x1", "pay", 0.012, "notice=0; exercise=13x1");

const BANKS = Array.from({ length: 20 }, (_, i) => `Bank ${i + 1}`);
const CREDIT = [["counterparty", "pd", "recovery"], ...["own", ...BANKS].map((name) => [name, 0.02, 0.4])];

function adjustment({ trades: [header, ...rows], curve, fixings }, by = "counterparty") {
  const trades = [[...header, "counterparty"], ...rows.map((row, i) => [...row, BANKS[i % BANKS.length]])];
  return call("BOOK.CVA", trades, curve, CREDIT, fixings, `vol=1.2%; by=${by}`);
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

/** Each runs in a process of its own, so that its peak memory is its own. */
const LARGE = {
  book: [100_000, [value, ladder, risk]],
  credit: [10_000, [adjustment, (work) => adjustment(work, "id")]],
};

async function runLarge(name) {
  const [trades, runs] = LARGE[name];
  const work = withCurve(workload(1, trades));
  const blocks = [];
  for (const run of runs) blocks.push(await longestBlock(() => run(work)));
  console.log(JSON.stringify({ block: Math.max(...blocks), megabytes: process.resourceUsage().maxRSS / 1024 }));
}

function limitsOfLarge(name, what) {
  const { megabytes, block } = JSON.parse(execFileSync(process.execPath, [__filename, "--large", name]));
  return [
    [`${what}: peak memory of the process`, megabytes, "MB", 500],
    [`${what}: longest block of the runtime`, block, "ms", 200],
  ];
}

async function main() {
  const ours = {
    bootstrap: await time(withCurve, { prepare: (work) => work, trades: 0, runs: 201 }),
    value: await time(value),
    ladder: await time(ladder),
    risk: await time(risk),
    bermudan: await time(bermudan, { trades: 0, runs: 41 }),
  };
  const overnight = { prepare: (work) => withCurve(work, "FTIIE") };
  const large = { trades: 100_000, runs: 5 };
  const times = async (what, run, settings, base, most) => [
    what,
    (await time(run, settings)).median / base.median,
    "times",
    most,
  ];
  const takes = (what, { median }, most) => [what, median, "ms", most];
  const limits = [
    await times("F-TIIE book over TIIE 28: value", value, overnight, ours.value, 3),
    await times("F-TIIE book over TIIE 28: ladder", ladder, overnight, ours.ladder, 3),
    await times("F-TIIE book over TIIE 28: VaR", risk, overnight, ours.risk, 3),
    await times("100,000 trades over 10,000: value", value, large, ours.value, 12),
    await times("100,000 trades over 10,000: VaR", risk, large, ours.risk, 12),
    ...limitsOfLarge("book", "100,000 trades"),
    await times(
      "CVA of 1,000 swaps with 20 banks over the VaR of 10,000",
      adjustment,
      { trades: 1000, runs: 5 },
      ours.risk,
      10,
    ),
    ...limitsOfLarge("credit", "CVA of 10,000 swaps, and by trade"),
    takes("10,000 separate SWAP.NPV calls", await time(swapByNpv, { runs: 5 }), 1000),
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

  console.log(`Node ${process.version} on ${os.cpus().length} cores of ${os.cpus()[0].model}`);
  const work = withCurve(workload(1));
  const peer = process.argv.includes("--alone") ? undefined : runQuantLib(work);
  const against = [
    ["Bootstrap 14 quotes", ours.bootstrap, peer?.bootstrapMs, 20],
    ["Value 10,000 swaps from their terms", ours.value, peer?.bookMs, 100],
    ["Their ladder on 14 quotes", ours.ladder, peer?.ladderMs, 100],
    ["Historical VaR, 500 scenarios", ours.risk, peer && 500 * peer.scenarioMs, 1000],
    ["A Bermudan with four dates", ours.bermudan, peer?.bermudanMs, 20],
  ];
  printTable(
    ["Work", `QuantLib ${peer?.version ?? ""} ms`, "Permuta ms", "Times faster", "Target", "First call ms"],
    against.map(([what, { median, first }, theirs, target]) => [
      what,
      theirs ?? "",
      median,
      theirs ? theirs / median : "",
      target,
      first,
    ]),
  );
  printTable(["Work", "Measured", "Unit", "At most"], limits);
  if (!peer) return;
  const found = await differences(work, peer);
  printTable(
    ["Against QuantLib", "Largest difference", "Allowed"],
    found.map(([what, gap, allowed]) => [what, gap.toExponential(1), String(allowed)]),
  );
  if (!found.every(([, gap, allowed]) => gap <= allowed)) throw new Error("The values disagree.");
}

(process.argv.includes("--large") ? runLarge(process.argv.at(-1)) : main()).catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
