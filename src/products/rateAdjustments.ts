import { levelIn, type OwnFactor } from "../market/ownFactors";
import type { Tables } from "../market/tables";
import { normalSigma } from "../models/volatility";
import { volatilityAt, volatilityIn, type VolatilityTerms } from "../models/volatilityTable";
import type { Day } from "../time/day";
import type { FloatingIndex, RateAdjustment } from "./floatingIndex";
import { STAYS_PUT, TODAY, type Scenario } from "./flows";

/** For a rate of another currency than the one that it is paid in. */
export interface QuantoTerms {
  /** Of the exchange rate, in units of the currency paid for one of the rate's. */
  readonly fxSigma: number;
  /** Between the rate and that exchange rate. */
  readonly correlation: number;
}

/** The forward rate of a stretch of the index's curve, and its volatility in rate units. */
function rateOver(index: FloatingIndex, start: Day, end: Day, terms: VolatilityTerms, tables: Tables, name?: string) {
  const { curve, conventions } = index;
  const length = conventions.indexDayCount.fraction(start, end);
  const forwardIn = (scenario: Scenario) => scenario.curve(curve).growth(start, end) / length;
  const point = {
    today: curve.date,
    conventions,
    expiry: start,
    runs: [start, end],
    forward: () => forwardIn(TODAY),
  } as const;
  const quoted = volatilityAt(terms, tables, point, name);
  return (scenario: Scenario) => {
    const forward = forwardIn(scenario);
    return { forward, length, sigma: normalSigma(forward, volatilityIn(scenario, quoted)) };
  };
}

/** A rate in arrears is that of the next period, paid as it is set. Paying it early is worth `σ²Tτ / (1 + Fτ)`. */
export function inArrears(volatility: VolatilityTerms, tables: Tables): RateAdjustment {
  return {
    dynamics: STAYS_PUT,
    amount(index, _start, _end, next) {
      const rateIn = rateOver(index, next.start, next.end, volatility, tables);
      const years = index.timeToFixing(next.start);
      return (scenario) => {
        const { forward, length, sigma } = rateIn(scenario);
        return (sigma ** 2 * years * length) / (1 + forward * length);
      };
    },
  };
}

/** A foreign rate that is paid in the home currency loses `ρ·σ·σ_fx·T`. */
export function quantoOf(
  { fxSigma, correlation }: QuantoTerms,
  pair: string,
  volatility: VolatilityTerms,
  tables: Tables,
): RateAdjustment {
  const fxFactor: OwnFactor = { group: "vol", name: `${pair} vol`, model: "black" };
  return {
    amount(index, start, end, first) {
      const rateIn = rateOver(index, first.start, Math.max(first.end, end), volatility, tables, "quanto vol");
      const years = index.meanFixingTime(start, end);
      return (scenario) => -correlation * rateIn(scenario).sigma * levelIn(scenario, fxFactor, fxSigma) * years;
    },
  };
}
