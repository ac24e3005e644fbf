import { fail, failMissing, shown } from "../messages";
import { iso, type Day } from "../time/day";
import { evaluate, TODAY, type Scenario, type Trade } from "./flows";
import { emitInterest, onCurves, paymentDate, type Leg, type LegTerms } from "./leg";
import { inPeriod } from "./perPeriod";

/** The exchange rate that sets a period's notional, in home units. It is dated on the period's first day or just before. */
export interface FxFixing {
  readonly date: Day;
  readonly rate: number;
}

/** Spot days, and a long weekend. */
const LONGEST_LEAD = 7;

/** The rate that has set the notional of the period that starts on a day. */
export function fxFixingFor(fixings: readonly FxFixing[], start: Day): number | undefined {
  const near = fixings.filter(({ date }) => date <= start && date > start - LONGEST_LEAD);
  return near.sort((a, b) => a.date - b.date).at(-1)?.rate;
}

/** A rate many times the first period's is of the pair the other way round, or mistyped. */
export function checkNearFirstRate(rate: number, first: number): void {
  if (rate > 5 * first || rate < first / 5)
    fail("resetRateFar", { value: shown(rate), first: shown(Number(first.toPrecision(6))) });
}

export const refuseMissingReset = (start: Day): never => failMissing("missingReset", { date: iso(start) });

/** The other leg's notional when each of this leg's periods starts. */
export function anchorNotionals(own: LegTerms, anchor: LegTerms): number[] {
  return own.schedule.slice(0, -1).map((start) => {
    const period = anchor.schedule.findIndex((end, at) => at > 0 && end > start) - 1;
    return inPeriod(anchor.notional, period);
  });
}

/** A flow of a period whose notional is still to be set. */
export interface UnsetFlow {
  readonly period: number;
  readonly kind: "interest" | "notional";
  readonly payment: Day;
  /** The period's expected notional, over the exchange rate of today. */
  readonly notionalAtSpot: number;
  /** In the other leg's currency, in which its value does not depend on the exchange rate. */
  readonly trade: Trade;
}

/**
 * Each such period borrows what the other leg's notional buys at the forward rate of its first day, and repays that with
 * interest. There is no adjustment for the correlation of rates with the exchange rate.
 */
export function unsetFlows(leg: Leg, anchor: Leg, periods: readonly number[]): UnsetFlow[] {
  const anchors = anchorNotionals(leg, anchor);
  const unit = onCurves({ ...leg, notional: 1 }, leg.discount, leg.index);
  const forwardRatio = (day: Day, { curve }: Scenario) =>
    curve(anchor.discount).discount(day) / curve(leg.discount).discount(day);
  return periods.flatMap((period) => {
    const notional = (scenario: Scenario) => anchors[period] * forwardRatio(leg.schedule[period], scenario);
    const flow = (kind: UnsetFlow["kind"], payment: Day, perUnit: (scenario: Scenario) => number): UnsetFlow => ({
      period,
      kind,
      payment,
      notionalAtSpot: notional(TODAY),
      trade: (sink) =>
        sink
          .stream(anchor.discount)
          .contingent(
            payment,
            (scenario) => (notional(scenario) * perUnit(scenario)) / forwardRatio(payment, scenario),
          ),
    });
    const interest: Trade = (sink) => emitInterest(unit, sink, period, period + 1);
    return [
      flow("notional", paymentDate(leg, period - 1), () => -leg.sign),
      flow("interest", paymentDate(leg, period), (scenario) => evaluate(interest, scenario).amount),
      flow("notional", paymentDate(leg, period), () => leg.sign),
    ];
  });
}
