// The longer formulas of the methods, copied as they are written there, against the functions' own examples.
import { normalDensity, normalProbability } from "../../src/math/normal";
import { readDate } from "../../src/input/dates";
import { EXAMPLES } from "../../functions/help/examples";
import type { Input } from "../../functions/help/examples/example";
import { FTIIE, SOFR, TIIE_2007, TIIE_2012 } from "../../functions/help/examples/markets";
import { exampleResult } from "../../taskpane/views/help/reference/sheet";
import { catalogue } from "../taskpane/help-support";

const { exp, log, sqrt } = Math;
const table = (name: string, ...args: Input[]) =>
  exampleResult(name, catalogue, args.length ? { args } : EXAMPLES[name]);
const figure = async (name: string, ...args: Input[]) => (await table(name, ...args))[0][0] as number;
const labelled = async (name: string) => Object.fromEntries(await table(name));
const days = (from: string, to: string) => readDate(to) - readDate(from);
const total = (count: number, term: (at: number) => number) =>
  Array.from({ length: count }, (_, at) => term(at)).reduce((a, b) => a + b);

function black(F: number, K: number, σ: number, t: number, ω: number) {
  const d1 = log(F / K) / (σ * sqrt(t)) + (σ * sqrt(t)) / 2;
  return ω * (F * normalProbability(ω * d1) - K * normalProbability(ω * (d1 - σ * sqrt(t))));
}

function bachelier(F: number, K: number, σ: number, t: number, ω: number) {
  const x = (ω * (F - K)) / (σ * sqrt(t));
  return σ * sqrt(t) * (x * normalProbability(x) + normalDensity(x));
}

describe("a fitted rate at seven years", () => {
  const t = 7;
  const fitted = (name: string) => figure("FIT.RATE", { ...EXAMPLES[name], name, title: ["", ""] }, "7Y");

  test("Svensson", async () => {
    const { beta0, beta1, beta2, beta3, lambda1, lambda2 } = await labelled("NSS.FIT");
    const g = (λ: number) => (1 - exp(-t / λ)) / (t / λ);
    const h = (λ: number) => g(λ) - exp(-t / λ);
    expect(await fitted("NSS.FIT")).toBeCloseTo(
      beta0 + beta1 * g(lambda1) + beta2 * h(lambda1) + beta3 * h(lambda2),
      12,
    );
  });

  test("Vasicek", async () => {
    const { speed: a, mean: m, sigma: σ, r0 } = await labelled("VASICEK.FIT");
    const B = (1 - exp(-a * t)) / a;
    const rate = m + ((r0 - m) * B) / t - (σ ** 2 * (1 - B / t)) / (2 * a ** 2) + (σ ** 2 * B ** 2) / (4 * a * t);
    expect(await fitted("VASICEK.FIT")).toBeCloseTo(rate, 12);
  });

  test("Cox, Ingersoll and Ross", async () => {
    const { speed: a, mean: m, sigma: σ, r0 } = await labelled("CIR.FIT");
    const γ = sqrt(a ** 2 + 2 * σ ** 2);
    const D = (a + γ) * (exp(γ * t) - 1) + 2 * γ;
    const A = ((2 * γ * exp(((a + γ) * t) / 2)) / D) ** ((2 * a * m) / σ ** 2);
    expect(await fitted("CIR.FIT")).toBeCloseTo(((r0 * 2 * (exp(γ * t) - 1)) / D - log(A)) / t, 12);
  });
});

describe("floating paper with six coupons left, six days into the first", () => {
  const [r, s, TC, d, m] = [0.065, 0.0019, 0.066, 6, 0.003];
  const g = (x: number, n: number) => (1 + x / 360) ** n;
  const overnight = ((g(r, 28) - 1) * 360) / 28;
  const byPeriod = (index: number) => (n: number) => (1 + ((index + s) * 28) / 360) ** (n / 28);

  test.each([
    ["paper=bonde", (1 + (TC * d) / 360) * g(r, 28 - d) - 1, g(r, 28) - 1, (n: number) => g(r + s, n)],
    ["paper=bpa28", (TC * 28) / 360, (r * 28) / 360, byPeriod(r)],
    ["paper=cb; index=TIIE28; spread=30bp", (TC * 28) / 360, ((r + m) * 28) / 360, byPeriod(r)],
    [
      "paper=cb; index=FTIIE; spread=30bp",
      (1 + (TC * d) / 360) * (g(r, 28 - d) + (m * (28 - d)) / 360) - 1,
      ((overnight + m) * 28) / 360,
      byPeriod(overnight),
    ],
  ])("%s", async (options, first, later, divisor) => {
    const args = ["2026-07-22", "2026-12-31", r, s, TC, options];
    const daysTo = (at: number) => 28 * (at + 1) - d;
    const value = (at: number) => (100 * ((at ? later : first) + (at === 5 ? 1 : 0))) / divisor(daysTo(at));
    expect(await figure("BONDE.PRICE", ...args)).toBeCloseTo(total(6, value) - (100 * TC * d) / 360, 10);
    const duration = total(6, (at) => (value(at) * daysTo(at)) / 360) / total(6, value) / divisor(28);
    expect(await figure("BONDE.DURATION", ...args)).toBeCloseTo(duration, 10);
  });
});

test("a forward and an option on a currency", async () => {
  const [spotDate, expiry, delivery] = ["2026-07-02", "2026-12-01", "2026-12-03"];
  const [home, homeAtSpot] = [await figure("CURVE.DF", FTIIE, delivery), await figure("CURVE.DF", FTIIE, spotDate)];
  const F =
    18 *
    ((await figure("CURVE.DF", SOFR, delivery)) / (await figure("CURVE.DF", SOFR, spotDate))) *
    (homeAtSpot / home);
  expect(await figure("FX.NPV", FTIIE, SOFR, 18, 1e6, 18.2, delivery, "buy")).toBeCloseTo(1e6 * (F - 18.2) * home, 5);
  expect(await figure("FX.OPTION", FTIIE, SOFR, 18, 1e6, 18.5, expiry, "put", 0.12)).toBeCloseTo(
    1e6 * home * black(F, 18.5, 0.12, days("2026-06-30", expiry) / 365, -1),
    5,
  );
});

test.each([
  ["model=black", 0.2, black],
  ["model=normal", 0.012, bachelier],
])("a floor of one period, with %s", async (options, σ, payoff) => {
  const [start, end] = ["2008-05-27", "2008-06-24"];
  const E = payoff(await figure("CURVE.FORWARD", TIIE_2007, start, end), 0.08, σ, days("2007-05-29", start) / 365, -1);
  const value = 1e8 * (28 / 360) * (await figure("CURVE.DF", TIIE_2007, end)) * E;
  expect(await figure("CAP.NPV", TIIE_2007, 1e8, 0.08, start, end, "floor", σ, null, options)).toBeCloseTo(value, 5);
});

test("a floating note of two periods", async () => {
  const dates = ["2012-01-24", "2012-02-21", "2012-03-20"];
  const [first, second] = await Promise.all(
    [0, 1].map((at) => figure("CURVE.FORWARD", TIIE_2012, dates[at], dates[at + 1])),
  );
  const [spread, margin, τ] = [0.005, 0.0075, 28 / 360];
  const atFirst = (1 + (second + spread) * τ) / (1 + (second + margin) * τ) + (first + spread) * τ;
  expect(await figure("FRN.PRICE", TIIE_2012, "spot", "2x1", spread, margin)).toBeCloseTo(
    (100 * atFirst) / (1 + (first + margin) * τ),
    10,
  );
});

test("Kupiec's ratio", async () => {
  const { exceptions: x, observations: n, kupiec } = await labelled("RISK.BACKTEST");
  const p = 0.1;
  expect(kupiec).toBeCloseTo(2 * (x * log(x / (n * p)) + (n - x) * log((n - x) / (n * (1 - p)))), 10);
});
