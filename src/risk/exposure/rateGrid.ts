// What a holding in one currency is worth on a future date, against that currency's rate factor.
import { mapQuick, type Work } from "../../math/work";
import { range } from "../../math/arrays";
import { remember } from "../../math/remember";
import { blackPayoff, expectedPayoff } from "../../models/volatility";
import { fail, percent } from "../../messages";
import type { Caplet, InOneCurrency, Piece, Setting } from "./holding";

/** In standard deviations of the factor. */
export const GRID = { step: 1 / 12, half: 66 };
const NODES = Float64Array.from(range(2 * GRID.half + 1), (node) => (node - GRID.half) * GRID.step);

/** A future date, for one currency. */
export interface Horizon {
  readonly day: number;
  readonly vol: number;
  /** `H` and `ζ` on that day, the latter for a volatility of 1. */
  readonly loading: number;
  readonly variance: number;
}

export interface RateGrid {
  /** At each node, in today's money. */
  readonly values: Float64Array;
  /** By the `ζ` of its day: the value's slope against each rate that was set before the date. */
  readonly setRates: ReadonlyMap<number, number>;
}

const MOST_ORDERS = 64;
/** Past this deviation of its logarithm, a bond's value lies in draws too rare to sample. */
const WIDEST_BOND = 2;
const NEGLIGIBLE = 1e-9;
const INVERSE_ROOTS = Float64Array.from(range(MOST_ORDERS + 1), (order) => 1 / Math.sqrt(order + 1));

/** Hermite's polynomials at each node, scaled to a variance of 1. In them, `e^(−hz − h²/2)` has the terms `(−h)ⁿ/√n!`. */
function hermite(): Float64Array[] {
  const orders = [NODES.map(() => 1), NODES];
  for (let n = 1; n < MOST_ORDERS; n++)
    orders.push(NODES.map((z, node) => (z * orders[n][node] - Math.sqrt(n) * orders[n - 1][node]) * INVERSE_ROOTS[n]));
  return orders;
}

let polynomials: Float64Array[] | undefined;

export const deviationAt = ({ vol, variance }: Horizon): number => vol * Math.sqrt(variance);

/** A rate that was set earlier follows the factor only as far as the two dates' states go together. */
function followedSize(settings: readonly Setting[], { variance }: Horizon): number {
  let total = 0;
  for (const setting of settings)
    total += setting.variance < variance ? (setting.size * setting.variance) / variance : setting.size;
  return total;
}

/** The caplet's rate moves with the model's, and the rest of its own variance is left to run. So it keeps today's value. */
function addCaplet(values: Float64Array, caplet: Caplet, horizon: Horizon): void {
  const { value, forward, strike, direction, years, volatility } = caplet;
  const { sigma, model, shift = 0 } = volatility;
  const whole = sigma * Math.sqrt(years);
  const isBlack = model === "black" && whole > 0;
  const ofModel = followedSize(caplet.settings, horizon) * deviationAt(horizon);
  const moved = Math.min(whole, isBlack ? ofModel / (forward + shift) : ofModel);
  const left = Math.sqrt(whole ** 2 - moved ** 2);
  const normal = { sigma: left, model: "normal" } as const;
  const bond = (caplet.loading - horizon.loading) * deviationAt(horizon);
  for (let node = 0; node < NODES.length; node++) {
    // Under the payment date's measure, this has a mean of 0.
    const z = NODES[node] + bond;
    const payoff = isBlack
      ? blackPayoff((forward + shift) * Math.exp(moved * (z - moved / 2)), strike + shift, direction, left)
      : expectedPayoff(forward + moved * z, strike, direction, 1, normal);
    values[node] += value * Math.exp(bond * (bond / 2 - z)) * payoff;
  }
}

/** A holding's pieces, latest first. Every date reads them all, so what it needs of most of them is in columns. */
function columnsOf(held: InOneCurrency) {
  const pieces = [...held.pieces.values()].sort((a, b) => b.payment - a.payment);
  const column = (figure: (piece: Piece) => number) => new Float64Array(pieces.map(figure));
  return {
    pieces,
    payments: column(({ payment }) => payment),
    values: column(({ value }) => value),
    /** Until `ζ` passes this, none of a piece's rates is set, and its loading is the one below. */
    firstSettings: column(({ settings }) =>
      settings.reduce((least, { variance }) => Math.min(least, variance), Infinity),
    ),
    unsetLoadings: column(({ loading, settings }) => settings.reduce((left, { size }) => left - size, loading)),
  };
}

const columns = new WeakMap<InOneCurrency, ReturnType<typeof columnsOf>>();

/** Every bond is a series in the factor, so they add up term by term before any node is visited. */
function addBonds(held: InOneCurrency, horizon: Horizon, series: Float64Array, setRates: Map<number, number>): void {
  const { pieces, payments, values, firstSettings, unsetLoadings } = remember(columns, held, columnsOf);
  const deviation = deviationAt(horizon);
  for (let i = 0; i < pieces.length && payments[i] > horizon.day; i++) {
    const value = values[i];
    let loading = unsetLoadings[i];
    if (firstSettings[i] < horizon.variance) {
      const { settings } = pieces[i];
      loading = pieces[i].loading - followedSize(settings, horizon);
      for (const { variance, size } of settings)
        if (variance < horizon.variance) setRates.set(variance, (setRates.get(variance) ?? 0) + value * size);
    }
    const bond = (loading - horizon.loading) * deviation;
    if (Math.abs(bond) > WIDEST_BOND) fail("modelTooWide", { vol: percent(horizon.vol) });
    for (let order = 0, term = 1; Math.abs(term) > NEGLIGIBLE; term *= -bond * INVERSE_ROOTS[order++])
      series[order] += value * term;
  }
}

function linearGrid(held: InOneCurrency, horizon: Horizon): RateGrid {
  const series = new Float64Array(MOST_ORDERS + 1);
  const setRates = new Map<number, number>();
  addBonds(held, horizon, series, setRates);
  const values = new Float64Array(NODES.length);
  (polynomials ??= hermite()).forEach((polynomial, order) => {
    if (series[order] !== 0)
      for (let node = 0; node < values.length; node++) values[node] += series[order] * polynomial[node];
  });
  return { values, setRates };
}

const CAPLET_BATCH = 200;

export function* rateGridOf(held: InOneCurrency, horizon: Horizon): Work<RateGrid> {
  const grid = linearGrid(held, horizon);
  yield* mapQuick(
    held.caplets,
    CAPLET_BATCH,
    (caplet) => caplet.payment > horizon.day && addCaplet(grid.values, caplet, horizon),
  );
  return grid;
}

/** Of the parts of two holdings' set rates that the date's own state does not tell: a Brownian bridge. */
export function setRateCovariance(
  first: RateGrid["setRates"],
  second: RateGrid["setRates"],
  { vol, variance }: Horizon,
): number {
  let total = 0;
  for (const [one, oneSlope] of first)
    for (const [other, otherSlope] of second)
      total += oneSlope * otherSlope * (Math.min(one, other) - (one * other) / variance);
  return vol ** 2 * total;
}
