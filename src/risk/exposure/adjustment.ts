import type { Market } from "../../market/market";
import { mean, range } from "../../math/arrays";
import { BATCHES, standardError } from "../../math/evenDraws";
import { remember } from "../../math/remember";
import { mapEach, type Work } from "../../math/work";
import { survivalTo, type CreditCurve } from "../../models/credit";
import type { Day } from "../../time/day";
import { Allocation } from "./allocation";
import type { Holding } from "./holding";
import { driversOf, type Drivers, type ExposureModel } from "./model";
import {
  currenciesFor,
  discountFor,
  emptyHolding,
  holdingOf,
  lastPayment,
  owedUnder,
  type NettingSet,
} from "./nettingSets";
import { meansByBatch } from "./profile";
import { drawsFor, FutureMarket } from "./simulation";

/** In the reporting currency. The fair value is the risk-free one, less `cva`, plus `dva`. */
export interface Adjustment {
  readonly cva: number;
  readonly dva: number;
}

export interface SetAdjustment extends Adjustment {
  /** Standard errors. */
  readonly cvaError: number;
  readonly dvaError: number;
  /** Each trade's part, if asked for. They add up to the whole, and one that offsets the others is negative. */
  readonly byTrade?: readonly Adjustment[];
  readonly drivers: Drivers;
}

export interface Parties {
  readonly counterparty: CreditCurve;
  /** Without it there is no `dva`. */
  readonly own?: CreditCurve;
}

const SMOOTH_STEPS = 48;
const MOST_PAYMENT_DATES = 100;

/** Exposure grows as the root of time, so steps start short. It jumps on a payment, so the largest ones end a step. */
function stepEnds(holding: Holding, today: Day): Day[] {
  const length = lastPayment([holding], today) - today;
  const smooth = range(SMOOTH_STEPS + 1).map((step) => today + Math.round(length * (step / SMOOTH_STEPS) ** 2));
  const largest = [...holding.turnover].sort((a, b) => b[1] - a[1] || a[0] - b[0]).slice(0, MOST_PAYMENT_DATES);
  return [...new Set([...smooth, ...largest.map(([day]) => day)])].sort((a, b) => a - b);
}

/** The share of an exposure that is expected to be lost to a default between two days. */
const lossBetween = (credit: CreditCurve | undefined, from: Day, to: Day) =>
  credit ? (1 - credit.recovery) * (survivalTo(credit, from) - survivalTo(credit, to)) : 0;

/** `(1 − R)·∫ epe dPD`, with the exposure at the middle of each step, and likewise for the other party. */
export function adjusterOn(
  market: Market,
  model: ExposureModel,
): (set: NettingSet, parties: Parties, byTrade?: boolean) => Work<SetAdjustment> {
  const drawsBySize = new Map<number, Float64Array[]>();
  return function* (set, { counterparty, own }, byTrade) {
    const holding = yield* holdingOf(set, market, model);
    const drivers = driversOf(model, currenciesFor([holding], market));
    const draws = remember(drawsBySize, drivers.all.length, () => drawsFor(drivers, model));
    const ends = stepEnds(holding, market.date);
    const discount = discountFor(market, drivers.currencies[0]);
    const allocation = byTrade ? new Allocation(holding, set.trades.length) : undefined;
    const cva = new Float64Array(BATCHES);
    const dva = new Float64Array(BATCHES);

    yield* mapEach(ends.slice(1), function* (end, step) {
      const start = ends[step];
      const middle = (start + end) / 2;
      const future = new FutureMarket(drivers, market.date, middle, draws);
      const simulated = yield* future.simulate(holding);
      const { toUs, toThem, mostToUs, mostToThem } = owedUnder(set, discount.discount(Math.round(middle)));
      const theirLoss = lossBetween(counterparty, start, end);
      const ownLoss = lossBetween(own, start, end);
      meansByBatch(simulated.values, 1, mostToUs).forEach((epe, batch) => (cva[batch] += theirLoss * epe));
      meansByBatch(simulated.values, -1, mostToThem).forEach((ene, batch) => (dva[batch] += ownLoss * ene));
      if (allocation)
        yield* allocation.note(future, simulated, {
          cva: (value) => theirLoss * toUs(value),
          dva: (value) => ownLoss * toThem(value),
        });
    });
    return {
      cva: mean(cva),
      dva: mean(dva),
      cvaError: standardError(cva),
      dvaError: standardError(dva),
      drivers,
      byTrade:
        allocation &&
        (yield* mapEach(set.trades, (trade, at) => allocation.shareOf(emptyHolding(market, model).add(trade), at))),
    };
  };
}
