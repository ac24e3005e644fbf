import type { Curve } from "../market/curve";
import { dot } from "../math/arrays";
import type { Day } from "../time/day";
import { reaching } from "./streams";

/** Pays `amount` times what one unit earns from its start to its end. */
export interface Period {
  readonly start: Day;
  readonly end: Day;
  readonly payment: Day;
  amount: number;
}

export type LinearValue = (discount: Curve, projection: Curve) => number;

/** One weight for each day, and the periods that no such weights can stand for. */
function netted(isOneCurve: boolean, date: Day, byDay: Float64Array, periods: Iterable<Period>) {
  let net = byDay.slice();
  const apart: Period[] = [];
  for (const period of periods) {
    if (!isOneCurve || period.payment !== period.end) apart.push(period);
    else {
      // On its own curve and with no lag, a period is worth one unit at its start less one at its end.
      (net = reaching(net, period.end - date))[period.end - date] -= period.amount;
      net[period.start - date] += period.amount;
    }
  }
  return { net, apart };
}

/** The value of fixed amounts, by days from the curves' date, and of periods, on any move of the two curves. */
export function linearValueOf(
  today: { readonly discount: Curve; readonly projection: Curve },
  byDay: Float64Array,
  periods: Iterable<Period>,
): LinearValue {
  const { date } = today.discount;
  const { net, apart } = netted(today.projection === today.discount, date, byDay, periods);
  const read = new Set<Day>();
  net.forEach((weight, offset) => weight !== 0 && read.add(date + offset));
  for (const { start, end, payment } of apart) read.add(start).add(end).add(payment);
  const days = [...read].sort((a, b) => a - b);
  const weights = Float64Array.from(days, (day) => net[day - date] ?? 0);
  const positions = new Map(apart.length > 0 ? days.map((day, at) => [day, at]) : []);
  const [starts, ends, payments] = (["start", "end", "payment"] as const).map((field) =>
    Int32Array.from(apart, (period) => positions.get(period[field])!),
  );
  const amounts = Float64Array.from(apart, ({ amount }) => amount);
  // Every scenario writes over these.
  const ofDiscount = new Float64Array(days.length);
  const ofProjection = ofDiscount.slice();

  return (discount, projection) => {
    const factors = discount.discounts(days, ofDiscount);
    const { growth: byRule } = projection.solution;
    const projected =
      projection === discount || byRule || apart.length === 0 ? factors : projection.discounts(days, ofProjection);
    let total = dot(weights, factors);
    for (let i = 0; i < amounts.length; i++) {
      const growth = byRule ? byRule(days[starts[i]], days[ends[i]]) : projected[starts[i]] / projected[ends[i]] - 1;
      total += amounts[i] * growth * factors[payments[i]];
    }
    return total;
  };
}
