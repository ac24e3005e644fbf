import { sum } from "../math/arrays";
import { positiveShares } from "../math/positivePart";
import { fail, percent } from "../messages";
import { stateVariance, type Claim, type HullWhite } from "./hullWhite";

/** A chance to take a claim. */
export interface Exercise {
  readonly years: number;
  readonly claim: Claim;
}

/** In standard deviations. */
const REACH = 7;
const NODES_PER_DEVIATION = 4;
/** Past this deviation of its logarithm, a bond's price is beyond any market's. */
const WIDEST_BOND = 8;

/** Even states, from `-half` steps to `half`. */
interface Grid {
  readonly step: number;
  readonly half: number;
  readonly variance: number;
}

const ORIGIN: Grid = { step: 1, half: 0, variance: 0 };

/** Over the numeraire, which is the bond of loading `numeraire`. */
function claimOn({ step, half, variance }: Grid, claim: Claim, numeraire: number): Float64Array {
  const values = new Float64Array(2 * half + 1);
  claim.forEach((today, own) => {
    const loading = own - numeraire;
    const ratio = Math.exp(-loading * step);
    let value = today * Math.exp(loading * half * step - (loading ** 2 * variance) / 2);
    for (let node = 0; node < values.length; node++, value *= ratio) values[node] += value;
  });
  return values;
}

/** The expectation at each earlier state. On a fine enough grid, the trapezoid rule is exact for a normal density. */
function rolledBack(values: Float64Array, later: Grid, earlier: Grid, tilt: number): Float64Array {
  const deviation = Math.sqrt(later.variance - earlier.variance);
  const step = later.step / deviation;
  const reach = (REACH + tilt * deviation) / step;
  const narrowing = Math.exp(-step * step);
  return new Float64Array(2 * earlier.half + 1).map((_, target) => {
    const centre = ((target - earlier.half) * earlier.step) / later.step + later.half;
    const first = Math.max(0, Math.ceil(centre - reach));
    const last = Math.min(values.length - 1, centre + reach);
    const distance = (first - centre) * step;
    // The density goes from node to node by a ratio that itself shrinks by a constant.
    let density = (step * Math.exp((-distance * distance) / 2)) / Math.sqrt(2 * Math.PI);
    let ratio = Math.exp(-distance * step - (step * step) / 2);
    let total = 0;
    for (let node = first; node <= last; node++, density *= ratio, ratio *= narrowing) total += density * values[node];
    return total;
  });
}

function loadingSpan(claim: Claim, numeraire: number): number {
  let span = 0;
  claim.forEach((_, loading) => (span = Math.max(span, Math.abs(loading - numeraire))));
  return span;
}

/** The value today of the right to take one of the claims, by backward integration over the state. In order of date. */
export function bermudanValue(model: HullWhite, exercises: readonly Exercise[]): number {
  const isCertain = ({ years }: Exercise) => stateVariance(model, years) < 1e-20;
  const certain = exercises.filter(isCertain).map(({ claim }) => sum([...claim.values()]));
  const toCome = exercises.filter((exercise) => !isCertain(exercise));
  const variances = toCome.map(({ years }) => stateVariance(model, years));
  const numeraire = Math.max(...(toCome.at(-1)?.claim.keys() ?? []));
  const spans = toCome.map(({ claim }) => loadingSpan(claim, numeraire));

  const grids = variances.map((variance, at): Grid => {
    const arriving = Math.sqrt(variance - (variances[at - 1] ?? 0));
    const leaving = Math.sqrt((variances[at + 1] ?? Infinity) - variance);
    // The first date is rolled back to one state only, so a finer grid costs little.
    const step = Math.min(at === 0 ? arriving / 2 : arriving, 2 * leaving) / NODES_PER_DEVIATION;
    const bondDeviation = spans[at] * Math.sqrt(variance);
    if (bondDeviation > WIDEST_BOND) fail("modelTooWide", { vol: percent(model.vol) });
    return { step, variance, half: Math.ceil(((REACH + bondDeviation) * Math.sqrt(variance)) / step) + 3 };
  });

  let waiting: Float64Array = new Float64Array(2 * (grids.at(-1)?.half ?? 0) + 1);
  for (let at = toCome.length - 1; at >= 0; at--) {
    const gains = claimOn(grids[at], toCome[at].claim, numeraire).map((value, node) => value - waiting[node]);
    const shares = positiveShares(gains);
    const best = waiting.map((value, node) => value + shares[node] * gains[node]);
    waiting = rolledBack(best, grids[at], grids[at - 1] ?? ORIGIN, spans[at]);
  }
  return Math.max(0, waiting[0], ...certain);
}
