import type { Market } from "../../market/market";
import { mean, range } from "../../math/arrays";
import { BATCHES, standardError } from "../../math/evenDraws";
import { mapEach, type Work } from "../../math/work";
import type { Day } from "../../time/day";
import { notBefore } from "../../time/term";
import { driversOf, type Drivers, type ExposureModel } from "./model";
import { currenciesFor, discountFor, holdingOf, lastPayment, owedUnder, type NettingSet } from "./nettingSets";
import { drawsFor, FutureMarket } from "./simulation";

/** After a day's payments, in the reporting currency. Each netting set counts on its own, and they add up. */
export interface Exposure {
  readonly date: Day;
  /** The mean of what is owed to us and by us, discounted to today. */
  readonly epe: number;
  readonly ene: number;
  /** A quantile of what is owed to us, in money of that date. */
  readonly pfe: number;
  /** The standard error of `epe`. */
  readonly error: number;
}

export interface ProfileSettings {
  /** By default today, and 40 dates evenly up to the last payment. */
  readonly dates?: readonly Day[];
  /** 95% by default. */
  readonly confidence?: number;
}

export const MOST_EXPOSURE_DATES = 2000;
const USUAL_STEPS = 40;

/** Of what is owed: `sign` times each value, from 0 up to `limit`. */
export function meansByBatch(values: Float64Array, sign = 1, limit = Infinity): Float64Array {
  const perBatch = values.length / BATCHES;
  const means = new Float64Array(BATCHES);
  for (let batch = 0; batch < BATCHES; batch++) {
    let total = 0;
    for (let i = batch * perBatch; i < (batch + 1) * perBatch; i++) {
      const owed = sign * values[i];
      if (!(owed <= 0)) total += owed > limit ? limit : owed;
    }
    means[batch] = total / perBatch;
  }
  return means;
}

export function* exposureProfile(
  sets: readonly NettingSet[],
  market: Market,
  model: ExposureModel,
  { dates, confidence = 0.95 }: ProfileSettings = {},
): Work<{ rows: Exposure[]; drivers: Drivers }> {
  const today = market.date;
  const holdings = yield* mapEach(sets, (set) => holdingOf(set, market, model));
  const drivers = driversOf(model, currenciesFor(holdings, market));
  const draws = drawsFor(drivers, model);
  const length = lastPayment(holdings, today) - today;
  const usual = new Set(range(USUAL_STEPS + 1).map((step) => today + Math.round((length * step) / USUAL_STEPS)));

  const rows = yield* mapEach(dates ?? [...usual], function* (date) {
    const future = new FutureMarket(drivers, today, notBefore(today, date), draws);
    const discount = discountFor(market, drivers.currencies[0]).discount(date);
    const owed = new Float64Array(draws[0].length);
    let ene = 0;
    for (const [at, holding] of holdings.entries()) {
      const { toUs, mostToThem } = owedUnder(sets[at], discount);
      const { values } = yield* future.simulate(holding);
      values.forEach((value, i) => (owed[i] += toUs(value)));
      ene += mean(meansByBatch(values, -1, mostToThem));
    }
    const byBatch = meansByBatch(owed);
    const pfe = owed.sort()[Math.ceil(confidence * owed.length) - 1] / discount;
    return { date, epe: mean(byBatch), ene, pfe, error: standardError(byBatch) };
  });
  return { rows, drivers };
}
