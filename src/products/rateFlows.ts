import type { Curve } from "../market/curve";
import { fail } from "../messages";
import { loadingAt, type Claim } from "../models/hullWhite";
import type { Day } from "../time/day";
import { ACT_365 } from "../time/dayCount";
import { compoundedGrowth, TODAY, unconverted } from "./flows";
import type { Dynamics, FlowStream, ProjectedStep, Scenario, Trade } from "./flows";

/** An expected amount, of which `gross` grows with the steps' rates. */
export interface RateFlow {
  readonly discount: Curve;
  readonly payment: Day;
  readonly amount: number;
  readonly gross: number;
  readonly steps: readonly ProjectedStep[];
  /** Its rates are set day by day, and not on each step's first. */
  readonly isOvernight?: boolean;
}

export type OptionFlow = Extract<Dynamics, { kind: "caplet" | "fx" }> & Pick<RateFlow, "discount" | "payment">;

const NO_STEPS: readonly ProjectedStep[] = [];

/** A trade's flows, as a model of rates takes them. It fails on a flow that says nothing of how it moves. */
export function modelledFlows(trade: Trade, scenario: Scenario = TODAY): { flows: RateFlow[]; options: OptionFlow[] } {
  const flows: RateFlow[] = [];
  const options: OptionFlow[] = [];
  const own = unconverted(scenario);
  const streamOn = (discount: Curve, projection: Curve): FlowStream => {
    const fixed = (payment: Day, amount: number) =>
      void flows.push({ discount, payment, amount, gross: 0, steps: NO_STEPS });
    const floating = (start: Day, end: Day, payment: Day, size: number, growth: number, isOvernight?: boolean) => {
      const steps = [{ start, end, scale: 1 }];
      flows.push({ discount, payment, amount: size * growth, gross: size * (1 + growth), steps, isOvernight });
    };
    return {
      fixed,
      floating: (start, end, payment, amount, isOvernight) =>
        floating(start, end, payment, amount, projection.growth(start, end), isOvernight),
      compounded: (steps, payment, amount) =>
        floating(steps[0].start, steps.at(-1)!.end, payment, amount, compoundedGrowth(projection, steps), true),
      contingent(payment, amount, dynamicsIn) {
        const dynamics = dynamicsIn?.(own) ?? fail("notModelled");
        if (dynamics.kind === "rates") flows.push({ ...dynamics, discount, payment, amount: amount(own) });
        else if (dynamics.kind === "part") fixed(dynamics.of, amount(own) / discount.discount(dynamics.of));
        else options.push({ ...dynamics, discount, payment });
      },
    };
  };
  trade({
    stream: (discount, projection = discount) => streamOn(scenario.curve(discount), scenario.curve(projection)),
  });
  return { flows, options };
}

/**
 * Adds flows to a claim in Hull and White's model. A projection curve keeps its spread over the discount curve, and a
 * rate that is paid off its natural date gets no convexity, so that the claim is worth what the curves say.
 */
export function withFlows(claim: Claim, flows: readonly RateFlow[], reversion: number, sign = 1): Claim {
  const total = new Map(claim);
  const add = (loading: number, value: number) => total.set(loading, (total.get(loading) ?? 0) + sign * value);
  for (const { discount, payment, amount, gross, steps } of flows) {
    const loadingOf = (day: Day) => loadingAt(reversion, ACT_365.fraction(discount.date, day));
    const factor = discount.discount(payment);
    let loading = loadingOf(payment);
    add(loading, (amount - gross) * factor);
    for (const { start, end, scale } of steps) loading = loading - scale * loadingOf(end) + scale * loadingOf(start);
    add(loading, gross * factor);
  }
  return total;
}
