import { sum } from "../../math/arrays";
import { BATCHES, evenDraws } from "../../math/evenDraws";
import { mapQuick, type Work } from "../../math/work";
import { loadingAt, stateVariance } from "../../models/hullWhite";
import { blackPayoff } from "../../models/volatility";
import type { Day } from "../../time/day";
import { ACT_365 } from "../../time/dayCount";
import type { FxOption, Holding } from "./holding";
import { USUAL_PATHS, type Drivers, type ExposureModel } from "./model";
import { deviationAt, GRID, rateGridOf, setRateCovariance, type Horizon, type RateGrid } from "./rateGrid";
import { States } from "./states";

/** One for each state, and a last one for the rates that were set before the date. */
export function drawsFor({ all }: Drivers, { paths = USUAL_PATHS, seed = 1 }: ExposureModel): Float64Array[] {
  return evenDraws(all.length + 1, Math.ceil(paths / BATCHES), seed);
}

/** Where each draw falls on a currency's grid, and its exchange rate over the forward. */
interface Placing {
  readonly positions: Float64Array;
  readonly exchange?: Float64Array;
}

function keptOnGrid(positions: Float64Array): Float64Array {
  const last = 2 * GRID.half - 1e-9;
  for (let i = 0; i < positions.length; i++)
    positions[i] = positions[i] < 0 ? 0 : positions[i] > last ? last : positions[i];
  return positions;
}

/** A holding's value in each draw, in today's money, and what it was made of. */
export interface Simulated {
  readonly values: Float64Array;
  readonly grids: ReadonlyMap<string, RateGrid>;
  /** The deviation of what the rates set before the date add. */
  readonly noise: number;
}

/** Draws of the market on one future date. A date needs no path to it, since the model's states are normal. */
export class FutureMarket {
  readonly horizons = new Map<string, Horizon>();
  readonly noise: Float64Array;
  private readonly placings = new Map<string, Placing>();
  private readonly states: States;

  constructor(
    drivers: Drivers,
    today: Day,
    readonly day: number,
    draws: readonly Float64Array[],
  ) {
    const { currencies, all, reversion } = drivers;
    const years = (day - today) / ACT_365.daysInYear;
    const states = (this.states = new States(drivers, years, draws));
    this.noise = draws[draws.length - 1];
    currencies.forEach((currency, at) => {
      const variance = stateVariance({ vol: 1, reversion }, years);
      this.horizons.set(currency, { day, vol: all[at].vol, loading: loadingAt(reversion, years), variance });
      const exchange = states.mixOf(currency, 1, 0);
      const rate = states.mixOf(currency, 0, 1 / GRID.step);
      // Under its own currency's measure, a foreign rate factor has another mean.
      const positions = keptOnGrid(states.sample(rate, GRID.half - states.covariance(exchange, rate)));
      this.placings.set(currency, { positions, exchange: at > 0 ? states.growth(exchange) : undefined });
    });
  }

  *simulate(holding: Holding): Work<Simulated> {
    const grids = new Map<string, RateGrid>();
    for (const [currency, held] of holding.byCurrency)
      grids.set(currency, yield* rateGridOf(held, this.horizons.get(currency)!));
    const variances = [...grids].map(([currency, { setRates }]) =>
      setRateCovariance(setRates, setRates, this.horizons.get(currency)!),
    );
    const noise = Math.sqrt(Math.max(0, sum(variances)));
    const values = this.scaledNoise(noise);
    grids.forEach((grid, currency) => this.addFromGrid(values, grid.values, currency));
    yield* mapQuick(this.unpaid(holding.fxOptions), 10, (option) =>
      this.fxOptionValues(option).forEach((value, i) => (values[i] += value)),
    );
    return { values, grids, noise };
  }

  unpaid(options: readonly FxOption[]): FxOption[] {
    return options.filter(({ payment }) => payment > this.day);
  }

  private scaledNoise(deviation: number): Float64Array {
    const values = this.noise.slice();
    for (let i = 0; i < values.length; i++) values[i] *= deviation;
    return values;
  }

  private addFromGrid(values: Float64Array, grid: Float64Array, currency: string): void {
    const { positions, exchange } = this.placings.get(currency)!;
    for (let i = 0; i < values.length; i++) {
      const node = positions[i] | 0;
      const value = grid[node] + (positions[i] - node) * (grid[node + 1] - grid[node]);
      values[i] += exchange ? value * exchange[i] : value;
    }
  }

  /** The weights of a currency's nodes that give the same weighted sum as these of the draws. */
  onGrid(weights: Float64Array, currency: string): Float64Array {
    const { positions, exchange } = this.placings.get(currency)!;
    const grid = new Float64Array(2 * GRID.half + 1);
    for (let i = 0; i < weights.length; i++) {
      const node = positions[i] | 0;
      const weight = exchange ? weights[i] * exchange[i] : weights[i];
      grid[node] += (node + 1 - positions[i]) * weight;
      grid[node + 1] += (positions[i] - node) * weight;
    }
    return grid;
  }

  /** The forward moves with the model's, and the rest of the option's own variance is left to run. So it keeps today's value. */
  fxOptionValues(option: FxOption): Float64Array {
    const { states } = this;
    const { value, forward, strike, direction, years, volatility } = option;
    const [home, foreign] = [option.currency, option.foreign.spec.conventions.currency].map((currency) => {
      const horizon = this.horizons.get(currency)!;
      return states.mixOf(currency, 1, (horizon.loading - option.loading) * deviationAt(horizon));
    });
    const ofModel = foreign.map((weight, state) => weight - home[state]);
    const whole = volatility.sigma ** 2 * years;
    const modelled = states.covariance(ofModel, ofModel);
    const moved = ofModel.map((weight) => (modelled > whole ? weight * Math.sqrt(whole / modelled) : weight));
    const variance = Math.min(modelled, whole);
    const logs = states.sample(moved, -variance / 2 - states.covariance(moved, home));
    const left = Math.sqrt(whole - variance);
    return states
      .growth(home)
      .map((bond, i) => value * bond * blackPayoff(forward * Math.exp(logs[i]), strike, direction, left));
  }
}
