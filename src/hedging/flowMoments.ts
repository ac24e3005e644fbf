import { refuseWith } from "../checks/conflicts";
import type { Curve } from "../market/curve";
import { sum } from "../math/arrays";
import { fail, say, within } from "../messages";
import type { Day } from "../time/day";
import { ACT_365, type DayCount } from "../time/dayCount";
import { yearsTo } from "../time/term";
import { convexityWarning } from "./positions";
import { paymentsOf, type FlowList } from "./termFlows";

export interface MomentSettings {
  /** The day that dated flows count from, where there is no curve. */
  readonly date?: Day;
  /** ACT/365 by default. */
  readonly dayCount?: DayCount;
}

/** The moments of the flows' times, weighted by present value. Derivatives in the yield have names of their own. */
export interface FlowMoments {
  readonly value: number;
  readonly duration: number;
  readonly convexity: number;
  readonly third: number;
  readonly fourth: number;
  readonly dispersion: number;
  /** Where the flows are discounted at one rate. */
  readonly inYield?: { readonly modifiedDuration: number; readonly convexity: number };
}

/** `rate` is an annual effective rate, or a curve. */
export function momentsOfFlows(
  list: FlowList,
  rate: number | Curve,
  { date, dayCount = ACT_365 }: MomentSettings = {},
): FlowMoments {
  if (typeof rate !== "number") refuseWith({ date }, ["date"], "curve");
  else if (rate <= -1) fail("yieldTooLow");
  const origin = typeof rate === "number" ? date : rate.date;
  const times = within("flows", () =>
    list.flows.map(({ term }, i) => within(list.placeOf(i), () => yearsTo(term, origin, dayCount))),
  );
  const factors =
    typeof rate === "number"
      ? times.map((time) => (1 + rate) ** -time)
      : within("flows", () => paymentsOf(list, rate.date)).map((payment) => rate.discounting.discount(payment.date));
  const values = list.flows.map(({ amount }, i) => amount * factors[i]);
  const value = sum(values) || fail("worthNothing");
  const moment = (power: number) => sum(values.map((each, i) => each * times[i] ** power)) / value;
  const duration = moment(1);
  const convexity = moment(2);
  return {
    value,
    duration,
    convexity,
    third: moment(3),
    fourth: moment(4),
    dispersion: convexity - duration ** 2,
    inYield:
      typeof rate === "number"
        ? { modifiedDuration: duration / (1 + rate), convexity: (convexity + duration) / (1 + rate) ** 2 }
        : undefined,
  };
}

/** From the values after rates fall and rise by `shift`. */
export function effectiveMoments(valueDown: number, value: number, valueUp: number, shift: number) {
  const duration = (valueDown - valueUp) / (2 * value * shift);
  const convexity = (valueDown - 2 * value + valueUp) / (value * shift ** 2);
  return {
    duration,
    convexity,
    notes: duration < 0 ? [say("valuesRiseWithRates")] : convexityWarning(duration, convexity),
  };
}
