const { execFileSync } = require("child_process");
const fs = require("fs");
const os = require("os");
const path = require("path");
const { TODAY } = require("./workload");

/** QuantLib takes about a second for each, so its time for 500 is extrapolated from these. */
const PEER_SCENARIOS = 10;

const table = (rows) => `${rows.length} ${rows[0]?.length ?? 0}\n${rows.map((row) => row.join(" ")).join("\n")}\n`;

function inputOf({ spot, holidays, quotes, fixings, trades, history }) {
  const levels = history.slice(1, PEER_SCENARIOS + 2).map((row) => row.slice(1));
  const tables = [
    [[TODAY, spot]],
    holidays.map((day) => [day]),
    quotes.map(([term, rate]) => [parseInt(term), rate]),
    fixings ?? [],
    trades
      .slice(1)
      .map(([, side, notional, rate, start, end]) => [side === "pay" ? -1 : 1, notional, rate, start, parseInt(end)]),
    levels.slice(1).map((row, day) => row.map((level, i) => level - levels[day][i])),
  ];
  return tables.map(table).join("");
}

/** Compiles quantlib.cpp, and gives a function that runs it on a workload. */
function compileQuantLib() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "permuta-bench-"));
  process.once("exit", () => fs.rmSync(folder, { recursive: true }));
  const program = path.join(folder, "quantlib");
  try {
    execFileSync("g++", ["-O2", "-std=c++17", path.join(__dirname, "quantlib.cpp"), "-lQuantLib", "-o", program]);
  } catch (cause) {
    throw new Error(
      "The benchmark needs g++ and QuantLib (Debian: libquantlib0-dev, libboost-dev). --alone skips them.",
      { cause },
    );
  }
  return (work) => JSON.parse(execFileSync(program, { input: inputOf(work) }));
}

module.exports = { compileQuantLib };
