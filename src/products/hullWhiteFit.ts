import { spotDate } from "../market/conventions";
import type { VolatilityTable } from "../market/tables";
import { dot, maxAbs, norm, sum } from "../math/arrays";
import { minimizeOver } from "../math/minimize";
import { mapQuick, sliced, type Work } from "../math/work";
import { fail, shown, within } from "../messages";
import { bermudanValue } from "../models/bermudan";
import { REVERSION_LIMITS, USUAL_REVERSION, type HullWhite } from "../models/hullWhite";
import { expectedPayoff } from "../models/volatility";
import { expiryDate, volatilityAt } from "../models/volatilityTable";
import { iso, type Day } from "../time/day";
import { ACT_365 } from "../time/dayCount";
import { termLabel } from "../time/term";
import { standardEnd } from "./forwardSwap";
import { annuity } from "./leg";
import { parRate } from "./parRate";
import type { TradeCurves } from "./product";
import { modelledFlows, withFlows, type RateFlow } from "./rateFlows";
import { makeSwap, swapTrade } from "./swap";

export interface HullWhiteFit extends HullWhite {
  /** The model's normal volatility less the market's: their root mean square, and the largest in size. */
  readonly rmsError: number;
  readonly maxError: number;
  readonly swaptions: number;
  readonly reversionIs: "fitted" | "given" | "assumed" | "at its limit";
}

/** An at-the-money swaption. */
export interface FitTarget {
  readonly years: number;
  readonly flows: readonly RateFlow[];
  /** Its value for each unit of normal volatility, which at the money is a constant. */
  readonly vega: number;
  readonly sigma: number;
}

const MOST_SWAPTIONS = 400;

export function targetOf(table: VolatilityTable, curves: TradeCurves, expiry: Day, start: Day, end: Day): FitTarget {
  const {
    date: today,
    spec: { conventions },
  } = curves.curve;
  const terms = { conventions, side: "receive", notional: 1, rate: 0, start, end } as const;
  const swap = makeSwap(terms, curves);
  const rate = parRate(swap);
  const years = ACT_365.fraction(today, expiry);
  const volatility = volatilityAt({ sigma: table }, undefined, {
    today,
    conventions,
    expiry,
    runs: [start, end],
    forward: () => rate,
  });
  const perSigma = Math.sqrt(years / (2 * Math.PI));
  return {
    years,
    flows: modelledFlows(swapTrade({ ...swap, fixed: { ...swap.fixed, rate } })).flows,
    vega: annuity(swap.fixed) * perSigma,
    sigma: expectedPayoff(rate, rate, 1, years, volatility) / perSigma,
  };
}

/** Swaptions' volatilities are nearly in proportion to the model's, so each step gains about three digits. */
const SCALING_STEPS = 3;

/** The volatility with the least squared error, for one reversion. */
export function fitVolatility(targets: readonly FitTarget[], reversion: number): { vol: number; errors: number[] } {
  const quoted = targets.map(({ sigma }) => sigma);
  const claims = targets.map(({ flows }) => withFlows(new Map(), flows, reversion));
  let vol = sum(quoted) / quoted.length / 4;
  let sigmas = quoted;
  for (let step = 0; step < SCALING_STEPS && vol > 0; step++) {
    const model = { vol, reversion };
    const priced = targets.map(({ years, vega }, at) => bermudanValue(model, [{ years, claim: claims[at] }]) / vega);
    const scale = dot(priced, quoted) / dot(priced, priced);
    vol *= scale;
    sigmas = priced.map((sigma) => sigma * scale);
  }
  return { vol, errors: sigmas.map((sigma, at) => sigma - quoted[at]) };
}

const SCAN = { spacing: 0.1, tolerance: 1e-7 };
/** A search below this would price thirty-year bonds beyond any market's, and no desk uses one. */
const LEAST_FITTED_REVERSION = -0.05;

/** Least squares on the normal volatilities of a table's swaptions. One swaption cannot tell the reversion. */
export function* fitHullWhite(table: VolatilityTable, curves: TradeCurves, given?: number): Work<HullWhiteFit> {
  const { date, spec } = curves.curve;
  if (!table.points[0].term || table.isByMaturity) fail("fitNeedsSwaptions", { name: shown(table.name) });
  if (table.points.length > MOST_SWAPTIONS) fail("tooManyRows", { count: table.points.length, limit: MOST_SWAPTIONS });
  const targets = yield* mapQuick(table.points, 10, (point) =>
    within(`${termLabel(point.expiry)} × ${termLabel(point.term!)}`, () => {
      const expiry = expiryDate(date, point.expiry, spec.conventions);
      if (expiry <= date) fail("notAfterCurve", { term: termLabel(point.expiry), curveDate: iso(date) });
      const start = spotDate(expiry, spec.conventions);
      return targetOf(table, curves, expiry, start, standardEnd(curves.curve, start, point.term!));
    }),
  );
  const limits = [LEAST_FITTED_REVERSION, REVERSION_LIMITS.upper];
  const errorAt = (reversion: number) => norm(fitVolatility(targets, reversion).errors) ** 2;
  const isFitted = given === undefined && targets.length > 1;
  const reversion = isFitted
    ? yield* sliced(errorAt, (f) => minimizeOver(f, limits[0], limits[1], SCAN.spacing, SCAN.tolerance).at)
    : (given ?? USUAL_REVERSION);
  const { vol, errors } = fitVolatility(targets, reversion);
  const asFitted = limits.includes(reversion) ? "at its limit" : "fitted";
  return {
    vol,
    reversion,
    rmsError: norm(errors) / Math.sqrt(errors.length),
    maxError: maxAbs(errors),
    swaptions: targets.length,
    reversionIs: isFitted ? asFitted : given === undefined ? "assumed" : "given",
  };
}
