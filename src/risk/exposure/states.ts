import { dot, range, sum } from "../../math/arrays";
import { covarianceRoots } from "../../math/correlatedDraws";
import { decayed } from "../../models/hullWhite";
import type { Drivers } from "./model";

/** How much of a shock is left after some years: in the short rate, in its integral, and in an exchange rate. */
const MEMORIES = [(reversion: number, years: number) => Math.exp(-reversion * years), decayed, () => 1];
const RATE = 0;
const ACCUMULATED = 1;
const LASTING = 2;

const SIMPSON_STEPS = 64;

/** The integral of each product of two memories, up to `years`. */
function overlaps(reversion: number, years: number): number[][] {
  const step = years / SIMPSON_STEPS;
  const integrals = MEMORIES.map(() => MEMORIES.map(() => 0));
  for (let at = 0; at <= SIMPSON_STEPS; at++) {
    const weight = ((at % SIMPSON_STEPS === 0 ? 1 : 2 + 2 * (at % 2)) * step) / 3;
    const left = MEMORIES.map((memory) => memory(reversion, at * step));
    for (let i = 0; i < left.length; i++)
      for (let j = 0; j < left.length; j++) integrals[i][j] += weight * left[i] * left[j];
  }
  return integrals;
}

interface Shock {
  readonly driver: number;
  readonly memory: number;
  readonly size: number;
}

/** A sum of the states, with a weight for each. */
export type Mix = readonly number[];

/**
 * The market on one future date, under that date's forward measure. The states are normal with mean 0: the logarithm
 * of each exchange rate over its forward, and then each currency's rate factor in standard deviations.
 */
export class States {
  private readonly covariances: number[][];
  private readonly roots: Float64Array[];

  constructor(
    private readonly drivers: Drivers,
    years: number,
    /** One array of independent draws for each state. */
    private readonly draws: readonly Float64Array[],
  ) {
    const { currencies, all, correlations, reversion } = drivers;
    const overlap = overlaps(reversion, years);
    const pairs = range(currencies.length - 1).map((pair): Shock[] => [
      { driver: currencies.length + pair, memory: LASTING, size: all[currencies.length + pair].vol },
      { driver: 0, memory: ACCUMULATED, size: all[0].vol },
      { driver: pair + 1, memory: ACCUMULATED, size: -all[pair + 1].vol },
    ]);
    const rates = currencies.map((_, driver): Shock[] => [
      { driver, memory: RATE, size: years && 1 / Math.sqrt(overlap[RATE][RATE]) },
    ]);
    const states = [...pairs, ...rates];
    const between = (one: Shock, other: Shock) =>
      one.size * other.size * correlations[one.driver][other.driver] * overlap[one.memory][other.memory];
    this.covariances = states.map((first) =>
      states.map((second) => sum(first.flatMap((one) => second.map((other) => between(one, other))))),
    );
    this.roots = covarianceRoots(this.covariances);
  }

  /** `exchange` times a currency's exchange rate, plus `rate` times its rate factor. */
  mixOf(currency: string, exchange: number, rate: number): Mix {
    const { currencies } = this.drivers;
    const at = currencies.indexOf(currency);
    return this.covariances.map((_, state) =>
      state === at - 1 ? exchange : state === currencies.length - 1 + at ? rate : 0,
    );
  }

  covariance(first: Mix, second: Mix): number {
    return dot(
      first,
      this.covariances.map((row) => dot(row, second)),
    );
  }

  /** The mix in each draw, plus a constant. */
  sample(mix: Mix, constant = 0): Float64Array {
    const values = new Float64Array(this.draws[0].length).fill(constant);
    this.roots.forEach((root, dimension) => {
      const weight = dot(root, mix);
      const draws = this.draws[dimension];
      if (weight !== 0) for (let i = 0; i < values.length; i++) values[i] += weight * draws[i];
    });
    return values;
  }

  /** The mix's exponential in each draw, with a mean of 1. */
  growth(mix: Mix): Float64Array {
    return this.sample(mix, -this.covariance(mix, mix) / 2).map(Math.exp);
  }
}
