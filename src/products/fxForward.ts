import type { Curve } from "../market/curve";
import type { Day } from "../time/day";
import type { BothLegs } from "./crossCurrency";
import { knownFlows, TODAY, type Scenario, type Trade } from "./flows";

export interface FxMarket {
  /** The discount curve of each currency. */
  readonly curves: BothLegs<Curve>;
  /** When the spot rate is delivered. */
  readonly spotDate: Day;
}

/** The rate for delivery on `day`, over the spot rate. */
export function forwardRatio({ curves, spotDate }: FxMarket, day: Day, scenario: Scenario = TODAY): number {
  const home = scenario.curve(curves.home);
  const foreign = scenario.curve(curves.foreign);
  return (foreign.discount(day) / foreign.discount(spotDate)) * (home.discount(spotDate) / home.discount(day));
}

export interface FxForward {
  /** Of the foreign currency; negative if it is sold. */
  readonly amount: number;
  /** Home units for one foreign unit. */
  readonly rate: number;
  readonly delivery: Day;
}

/** Each side in its own currency, to be converted at spot. */
export function fxForwardLegs({ amount, rate, delivery }: FxForward, market: FxMarket): BothLegs<Trade> {
  const { home, foreign } = market.curves;

  return {
    home: knownFlows(home, [{ date: delivery, amount: -amount * rate }]),
    foreign(sink) {
      if (delivery <= home.date) return;
      const stream = sink.stream(foreign);
      stream.fixed(delivery, amount);
      if (market.spotDate === home.date) return;
      // A present value changes hands at today's rate, which is spot less the points up to the spot date.
      stream.contingent(
        home.date,
        (scenario) =>
          amount * scenario.curve(foreign).discount(delivery) * (forwardRatio(market, home.date, scenario) - 1),
      );
    },
  };
}
