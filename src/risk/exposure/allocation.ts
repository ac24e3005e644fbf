import { dot, range } from "../../math/arrays";
import { mapQuick, type Work } from "../../math/work";
import type { Holding } from "./holding";
import { rateGridOf, setRateCovariance, type Horizon, type RateGrid } from "./rateGrid";
import type { FutureMarket, Simulated } from "./simulation";

const SIDES = ["cva", "dva"] as const;
type BothSides<T> = Record<(typeof SIDES)[number], T>;

const bothSides = <T>(make: (side: "cva" | "dva") => T): BothSides<T> => ({ cva: make("cva"), dva: make("dva") });

/** What one date charges for one currency's holding. */
interface Charges {
  readonly currency: string;
  readonly horizon: Horizon;
  readonly setRates: RateGrid["setRates"];
  readonly byNode: BothSides<Float64Array>;
  /** For each unit of covariance with the whole set's rates that were set earlier. */
  readonly perCovariance: BothSides<number>;
}

/** Shares a netting set's losses out: in each draw, every trade bears them in proportion to its own value there. */
export class Allocation {
  private readonly charges: Charges[] = [];
  private readonly ofFxOptions: BothSides<number>[];

  constructor(
    private readonly holding: Holding,
    tradeCount: number,
  ) {
    this.ofFxOptions = range(tradeCount).map(() => bothSides(() => 0));
  }

  /** Takes one date. `lossOf` gives the loss for a net value. */
  *note(
    future: FutureMarket,
    { values, grids, noise }: Simulated,
    lossOf: BothSides<(value: number) => number>,
  ): Work<void> {
    const weights = bothSides((side) => values.map((value) => value && lossOf[side](value) / value / values.length));
    const perCovariance = bothSides((side) => noise && dot(weights[side], future.noise) / noise);
    for (const [currency, { setRates }] of grids) {
      const byNode = bothSides((side) => future.onGrid(weights[side], currency));
      this.charges.push({ currency, horizon: future.horizons.get(currency)!, setRates, byNode, perCovariance });
    }
    yield* mapQuick(future.unpaid(this.holding.fxOptions), 10, (option) => {
      const own = future.fxOptionValues(option);
      for (const side of SIDES) this.ofFxOptions[option.owner][side] += dot(weights[side], own);
    });
  }

  /** Once every date has been noted. */
  *shareOf(trade: Holding, position: number): Work<BothSides<number>> {
    const share = { ...this.ofFxOptions[position] };
    const last = Math.max(...trade.turnover.keys());
    for (const { currency, horizon, setRates, byNode, perCovariance } of this.charges) {
      const held = trade.byCurrency.get(currency);
      if (!held || horizon.day >= last) continue;
      const grid = yield* rateGridOf(held, horizon);
      const covariance = setRateCovariance(grid.setRates, setRates, horizon);
      for (const side of SIDES) share[side] += dot(byNode[side], grid.values) + perCovariance[side] * covariance;
    }
    return share;
  }
}
