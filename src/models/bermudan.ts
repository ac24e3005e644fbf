import { sum } from "../math/arrays";
import { normalDensity } from "../math/normal";
import { positiveShares } from "../math/positivePart";
import { fail, percent } from "../messages";
import { stateVariance, type Claim, type HullWhite } from "./hullWhite";

/** A chance to take a claim. */
export interface Exercise {
  readonly years: number;
  readonly claim: Claim;
}

/** In standard deviations. */
const REACH = 6;
const NODES_PER_DEVIATION = 3;
/** A European option costs little, and a fit needs its value to be smooth. */
const NODES_FOR_ONE_DATE = 8;
/** Past this deviation of its logarithm, a bond's price is beyond any market's. */
const WIDEST_BOND = 8;

/** Even states, from `-half` steps to `half`. */
interface Grid {
  readonly step: number;
  readonly half: number;
  readonly variance: number;
}

const ORIGIN: Grid = { step: 1, half: 0, variance: 0 };

function addGeometric(values: Float64Array, first: number, ratio: number): void {
  for (let node = 0, term = first; node < values.length; node++, term *= ratio) values[node] += term;
}

/** Over the numeraire, which is the bond of loading `numeraire`. */
function claimOn({ step, half, variance }: Grid, claim: Claim, numeraire: number): Float64Array {
  const values = new Float64Array(2 * half + 1);
  for (const [own, today] of claim) {
    const loading = own - numeraire;
    addGeometric(
      values,
      today * Math.exp(loading * half * step - (loading ** 2 * variance) / 2),
      Math.exp(-loading * step),
    );
  }
  return values;
}

/** `centre` and `reach` are in nodes, and `step` in deviations. On a fine grid, the trapezoid rule is exact for a normal density. */
function normalMean(values: Float64Array, centre: number, step: number, reach: number): number {
  const first = Math.max(0, Math.ceil(centre - reach));
  const last = Math.min(values.length - 1, centre + reach);
  const distance = (first - centre) * step;
  // The density goes from node to node by a ratio that itself shrinks by a constant.
  const narrowing = Math.exp(-step * step);
  let density = step * normalDensity(distance);
  let ratio = Math.exp(-distance * step - (step * step) / 2);
  let total = 0;
  for (let node = first; node <= last; node++, density *= ratio, ratio *= narrowing) total += density * values[node];
  return total;
}

/** The expectation at each earlier state. */
function rolledBack(values: Float64Array, later: Grid, earlier: Grid, tilt: number): Float64Array {
  const deviation = Math.sqrt(later.variance - earlier.variance);
  const step = later.step / deviation;
  const reach = (REACH + tilt * deviation) / step;
  const expected = new Float64Array(2 * earlier.half + 1);
  for (let node = 0; node < expected.length; node++)
    expected[node] = normalMean(values, ((node - earlier.half) * earlier.step) / later.step + later.half, step, reach);
  return expected;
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
    const step = Math.min(arriving, 2 * leaving) / (toCome.length > 1 ? NODES_PER_DEVIATION : NODES_FOR_ONE_DATE);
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
