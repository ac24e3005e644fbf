import { fixingCalendar } from "../../market/conventions";
import { Curve, type CurveSpec } from "../../market/curve";
import { termRateFromFunding } from "../../market/fundingRule";
import type { Day } from "../../time/day";
import { ACT_360 } from "../../time/dayCount";
import { DAYS_PER_PERIOD } from "../../time/term";
import type { CurveBuilder } from "../plan";

/** Holidays stretch a 28-day period by a few days. Anything longer takes several fixings. */
const LONGEST_PERIOD = 35;

/** TIIE 28 by Banco de México's rule, from the forward overnight rate of the business day before each period. */
export function fundingCurve(spec: CurveSpec): Curve {
  const overnight = spec.parents.discount!;
  const calendar = fixingCalendar(overnight.spec.conventions);
  const earned = (start: Day, days: number) => {
    const from = Math.max(calendar.preceding(calendar.preceding(start) - 1), spec.date);
    const to = calendar.following(from + 1);
    return (termRateFromFunding(overnight.growth(from, to) / ACT_360.fraction(from, to)) * days) / 360;
  };
  const logGrown = (start: Day, end: Day) => {
    let total = 0;
    for (let from = start; from < end; from += DAYS_PER_PERIOD)
      total += Math.log1p(earned(from, Math.min(end - from, DAYS_PER_PERIOD)));
    return total;
  };
  const afterPeriods = [0];
  const shape = (time: number) => {
    const whole = Math.floor((time * 360) / DAYS_PER_PERIOD);
    const startOf = (period: number) => spec.date + period * DAYS_PER_PERIOD;
    for (let k = afterPeriods.length; k <= whole; k++)
      afterPeriods.push(afterPeriods[k - 1] + logGrown(startOf(k - 1), startOf(k)));
    return afterPeriods[whole] + logGrown(startOf(whole), spec.date + time * 360);
  };
  return new Curve(spec, {
    pillars: overnight.solution.pillars
      .filter(({ quote }) => quote !== undefined)
      .map(({ label, date }) => ({ label, date })),
    shape,
    growth: (start, end) =>
      end - start <= LONGEST_PERIOD ? earned(start, end - start) : Math.expm1(logGrown(start, end)),
  });
}

export function fundingBuilder(spec: CurveSpec): CurveBuilder {
  return {
    spec,
    // eslint-disable-next-line require-yield -- it has nothing to solve
    *build(_, parents) {
      return fundingCurve({ ...spec, parents });
    },
  };
}
