import { maxAbs, sum } from "../math/arrays";
import { covariance, regress, type Regression } from "../math/statistics";
import { fail } from "../messages";

export interface Coverage {
  readonly exposure: number;
  readonly hedge: number;
  readonly residual: number;
  /** `|residual / exposure|` and `|hedge / exposure|`. Absent where there is no exposure. */
  readonly share?: number;
  readonly ratio?: number;
  readonly passes: boolean;
}

/** A bucket this small beside the largest is only rounding. */
const NEGLIGIBLE = 1e-9;

/** Each bucket, then the total. With a `minimum`, the total passes when the hedge offsets at least that share. */
export function coverage(
  exposures: readonly number[],
  hedges: readonly number[],
  tolerance: number,
  minimum?: number,
): Coverage[] {
  const nothing = NEGLIGIBLE * maxAbs(exposures);
  const judge = (exposure: number, hedge: number, least?: number): Coverage => {
    const residual = exposure + hedge;
    if (Math.abs(exposure) <= nothing)
      return { exposure, hedge, residual, passes: Math.abs(residual) <= 1000 * nothing };
    const share = Math.abs(residual / exposure);
    const ratio = Math.abs(hedge / exposure);
    return {
      exposure,
      hedge,
      residual,
      share,
      ratio,
      passes: least === undefined ? share <= tolerance + 1e-12 : -hedge / exposure >= least - 1e-12,
    };
  };
  return [...exposures.map((exposure, i) => judge(exposure, hedges[i])), judge(sum(exposures), sum(hedges), minimum)];
}

export interface Thresholds {
  readonly lower: number;
  readonly upper: number;
  readonly r2: number;
}

export const USUAL_THRESHOLDS: Thresholds = { lower: 0.8, upper: 1.25, r2: 0.8 };

export function withinBand(offset: number, { lower, upper }: Thresholds): boolean {
  return offset >= lower - 1e-12 && offset <= upper + 1e-12;
}

export interface Effectiveness {
  /** `−Σhedge / Σitem`. Absent if the item's changes cancel out. */
  readonly offset?: number;
  readonly offsetPasses: boolean;
  /** Of the hedge on the item. Absent with too few periods, or an item that never varies. */
  readonly regression?: Regression;
  readonly regressionPasses: boolean;
  readonly varianceReduction?: number;
  /** The periods whose own offset is within the band. */
  readonly periodsPassing: number;
  /** Of a cash-flow hedge: what the hedge gained or lost beyond the item. */
  readonly ineffective: number;
}

export function effectiveness(
  items: readonly number[],
  hedges: readonly number[],
  thresholds: Thresholds,
): Effectiveness {
  const item = sum(items);
  const hedge = sum(hedges);
  if (maxAbs(items) === 0) fail("itemNeverChanges");
  const offset = Math.abs(item) > 1e-12 * maxAbs(items) ? -hedge / item : undefined;
  const regression =
    items.length >= 3 && items.some((change) => change !== items[0]) ? regress(items, hedges) : undefined;
  const net = items.map((change, i) => change + hedges[i]);
  return {
    offset,
    offsetPasses: offset !== undefined && withinBand(offset, thresholds),
    regression,
    regressionPasses:
      regression !== undefined && regression.r2 >= thresholds.r2 && withinBand(-regression.slope, thresholds),
    varianceReduction: regression && 1 - covariance(net, net) / covariance(items, items),
    periodsPassing: items.filter((change, i) => withinBand(-hedges[i] / change, thresholds)).length,
    ineffective: item * hedge >= 0 ? hedge : Math.abs(hedge) > Math.abs(item) ? hedge + item : 0,
  };
}

export const USUAL_TOLERANCE = 0.05;
