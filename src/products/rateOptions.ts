import { fail } from "../messages";
import { expectedPayoff, type Direction, type Volatility } from "../models/volatility";
import { iso, type Day } from "../time/day";
import { ACT_365 } from "../time/dayCount";
import { presentValue, type Trade } from "./flows";
import { inPeriod, interestOf, paymentDate, unpaidPeriods, type Leg, type PerPeriod } from "./leg";
import { annuity, checkPerPeriod, type Swap } from "./swap";

export interface CapTerms {
  /** The floating leg that it is written on. Its sign is 1 for the holder. */
  readonly leg: Leg;
  readonly strike: PerPeriod;
  /** 1 is a cap and -1 a floor. */
  readonly direction: Direction;
  readonly sigma: PerPeriod;
  readonly model: Volatility["model"];
}

/** An option on every unpaid period, the first included. One whose rate is set pays what it is known to. */
export function capTrade({ leg, direction, model, ...terms }: CapTerms): Trade {
  const { schedule, discount, dayCount } = leg;
  const index = leg.index!;
  const strike = checkPerPeriod("strike", terms.strike, schedule);
  const sigma = checkPerPeriod("vol", terms.sigma, schedule);
  return (sink) => {
    const stream = sink.stream(discount, index.curve);
    for (const period of unpaidPeriods(leg)) {
      const start = schedule[period];
      const end = schedule[period + 1];
      const weight = leg.sign * inPeriod(leg.notional, period) * dayCount.fraction(start, end);
      const years = index.varianceTime(start, end);
      const volatility = { sigma: inPeriod(sigma, period), model };
      stream.contingent(paymentDate(leg, period), (scenario) => {
        const rate = index.rate(start, end, scenario) + inPeriod(leg.rate, period);
        return weight * expectedPayoff(rate, inPeriod(strike, period), direction, years, volatility);
      });
    }
  };
}

export interface SwaptionTerms {
  /** The swap that the holder may enter, with one fixed rate. */
  readonly swap: Swap;
  readonly expiry: Day;
  readonly volatility: Volatility;
  /** 1 for the holder, -1 for the writer. */
  readonly sign: number;
}

/** Settled by delivering the swap. Its flow is the value expected on the expiry. */
export function swaptionTrade({ swap: { fixed, floating }, expiry, volatility, sign }: SwaptionTerms): Trade {
  const { discount } = fixed;
  if (expiry < discount.date) fail("optionExpired", { expiry: iso(expiry), curveDate: iso(discount.date) });
  const years = ACT_365.fraction(discount.date, expiry);
  const direction = floating.sign as Direction;
  return (sink) =>
    sink.stream(discount, floating.index!.curve).contingent(expiry, (scenario) => {
      const perUnit = annuity(fixed, scenario) * fixed.sign;
      if (perUnit === 0) return 0;
      const forward = (presentValue(interestOf(floating), scenario) * floating.sign) / perUnit;
      const payoff = expectedPayoff(forward, inPeriod(fixed.rate, 0), direction, years, volatility);
      return (sign * perUnit * payoff) / scenario.curve(discount).discount(expiry);
    });
}
