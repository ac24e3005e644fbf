const { uniformFloat64 } = require("pure-rand/distribution/uniformFloat64");
const { xoroshiro128plus } = require("pure-rand/generator/xoroshiro128plus");
const { call } = require("./addin");

/** 2026-06-30. */
const TODAY = 46203;
const PERIODS = [1, 3, 6, 9, 13, 26, 39, 52, 65, 91, 130, 195, 260, 390];
const OLDEST_START = 365;

const wholeNumbers = (from, to) => Array.from({ length: to - from }, (_, i) => from + i);
const holidays = call("CAL.HOLIDAYS", TODAY - 1000, TODAY + 12_000).flat();
const openDays = (from, to) => wholeNumbers(from, to).filter((day) => day % 7 > 1 && !holidays.includes(day));
const historyDays = openDays(TODAY - 900, TODAY + 1).slice(-501);

/** `bare` is QuantLib at its fastest: no date is rolled and no fixing is looked up. `desk` is a book as it is held. */
const SETTINGS = {
  bare: {
    options: "calendar=none; spot=0",
    spot: 0,
    holidays: [],
    fixingDays: [],
    starts: wholeNumbers(TODAY, TODAY + 364),
    lengths: PERIODS.slice(1, -1),
  },
  desk: {
    options: null,
    spot: 1,
    holidays,
    fixingDays: openDays(TODAY - OLDEST_START - 10, TODAY + 1),
    starts: openDays(TODAY - OLDEST_START, TODAY + 180),
    lengths: wholeNumbers(3, 261),
  },
};

/** Made-up market data and trades. No two seeds share a quote or a trade, so no cache has seen them. */
function workload(name, seed, tradeCount = 10_000) {
  const { fixingDays, starts, lengths, ...market } = SETTINGS[name];
  const generator = xoroshiro128plus(seed);
  generator.jump();
  const uniform = (low, high) => low + (high - low) * uniformFloat64(generator);
  const anyOf = (choices) => choices[Math.floor(uniform(0, choices.length))];
  const rates = PERIODS.map((count) => 0.084 - 0.018 * Math.exp(-count / 70) + uniform(-1e-4, 1e-4));
  const trades = Array.from({ length: tradeCount }, (_, i) => [
    `T${i + 1}`,
    anyOf(["pay", "receive"]),
    Math.ceil(uniform(0, 500)) * 1e6,
    uniform(0.05, 0.11),
    anyOf(starts),
    `${anyOf(lengths)}x1`,
  ]);
  const terms = PERIODS.map((count) => `${count}x1`);
  let levels = rates;
  const history = historyDays.map((day) => {
    const common = uniform(-6e-4, 6e-4);
    levels = levels.map((level) => level + common + uniform(-5e-5, 5e-5));
    return [day, ...levels];
  });
  return {
    ...market,
    quotes: terms.map((term, i) => [term, rates[i]]),
    fixings: fixingDays.length > 0 ? fixingDays.map((day) => [day, uniform(0.064, 0.068)]) : null,
    trades: [["id", "side", "notional", "rate", "start", "end"], ...trades],
    history: [["date", ...terms], ...history],
  };
}

module.exports = { TODAY, WORKLOADS: Object.keys(SETTINGS), workload };
