import { LuDecomposition, Matrix } from "ml-matrix";
import type { ExactInterpolation } from "../market/curveMethods";
import { argMin, dot, maxAbs, transpose } from "../math/arrays";
import { findRoot } from "../math/roots";
import { fail, percent } from "../messages";
import { iso } from "../time/day";
import type { Equations, Targets } from "./equations";
import { shapeThrough } from "./interpolations";

/** In rate. The solver aims at rounding noise, and refuses a curve that misses `REPRICING_LIMIT`. */
const AIM = 2e-15;
const REPRICING_LIMIT = 1e-11;
/** Continuous forward rates outside this range mean a wrong quote. */
const FORWARD_RANGE = { lower: -2, upper: 20 };
const NEWTON_STEPS = 60;
const JACOBIAN_STEP = 1e-7;

function failOn(equations: Equations, instrument: number, rates: readonly number[], method: string): never {
  const { quote, pillar } = equations.instruments[instrument];
  return fail("cannotFitQuote", { term: quote.label, rate: percent(rates[instrument]), pillar: iso(pillar), method });
}

/** Pillar by pillar, solving for the flat forward rate that reprices each quote. Gives `−log P` at the pillars. */
export function stripForwards(equations: Equations, rates: readonly number[], method: string): number[] {
  const { days, times, factors, pillarTimes, reach, instruments, unknown } = equations;
  const targets = equations.targets(rates);
  let first = 0;
  let lastTime = 0;
  let lastLog = 0;
  let forward = 0.05;
  return instruments.map(({ pillar }, i) => {
    const last = { trial: NaN, error: NaN };
    const errorAt = (trial: number) => {
      if (trial === last.trial) return last.error;
      for (let k = first; k < days.length && days[k] <= reach[i]; k++) {
        factors[days[k]] = Math.exp(-lastLog - trial * (times[k] - lastTime));
      }
      last.trial = trial;
      return (last.error = equations.error(i, targets));
    };
    const root = findRoot(errorAt, { guess: forward, step: 1e-3, ...FORWARD_RANGE, tolerance: AIM });
    if (root === undefined || !(Math.abs(errorAt(root)) <= REPRICING_LIMIT)) failOn(equations, i, rates, method);
    forward = root;
    lastLog += forward * (pillarTimes[i] - lastTime);
    lastTime = pillarTimes[i];
    while (first < days.length && days[first] <= pillar - unknown.date) first++;
    return lastLog;
  });
}

/** Damped Newton on all pillars at once, keeping a Jacobian for as long as it converges fast. */
function solveTogether(errorsAt: (logs: number[]) => number[], start: number[], times: readonly number[]) {
  let logs = start;
  let errors = errorsAt(start);
  let jacobian: LuDecomposition | undefined;
  for (let step = 0; step < NEWTON_STEPS && maxAbs(errors) > 10 * AIM; step++) {
    const isFresh = !jacobian;
    jacobian ??= new LuDecomposition(
      transpose(
        logs.map((_, pillar) => {
          const bump = JACOBIAN_STEP * times[pillar];
          const moved = errorsAt(logs.map((log, i) => (i === pillar ? log + bump : log)));
          return moved.map((error, i) => (error - errors[i]) / bump);
        }),
      ),
    );
    if (jacobian.isSingular()) break;
    const move = jacobian.solve(Matrix.columnVector(errors)).getColumn(0);
    const before = dot(errors, errors);
    for (let length = 1; length > (isFresh ? 1e-4 : 0.9); length /= 2) {
      const trial = logs.map((log, i) => log - length * move[i]);
      const trialErrors = errorsAt(trial);
      if (!(dot(trialErrors, trialErrors) < before)) continue;
      [logs, errors] = [trial, trialErrors];
      break;
    }
    const after = dot(errors, errors);
    if (after === before && (isFresh || maxAbs(errors) < REPRICING_LIMIT / 100)) break;
    if (after > before / 100) jacobian = undefined;
  }
  return { logs, errors };
}

/** `−log P` at the pillars of the curve that reprices every quote, or an error that names the one it cannot. */
export function bootstrap(equations: Equations, rates: readonly number[], interpolation: ExactInterpolation): number[] {
  const { pillarTimes } = equations;
  const targets: Targets = equations.targets(rates);
  const errorsAt = (logs: number[]) => equations.errors(shapeThrough(interpolation, pillarTimes, logs), targets);
  const { logs, errors } = solveTogether(errorsAt, stripForwards(equations, rates, interpolation), pillarTimes);
  if (maxAbs(errors) <= REPRICING_LIMIT) return logs;
  return failOn(equations, argMin(errors.map((error) => -Math.abs(error) || 0)), rates, interpolation);
}
