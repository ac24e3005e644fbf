import { is } from "../checks/is";
import { checkDiscounts } from "../market/curve";
import { curveNamed } from "../market/market";
import type { Day } from "../time/day";
import { onDate } from "../time/term";
import { NO_FLOWS, presentValue } from "./flows";
import { forwardSwapOn, standardEnd } from "./forwardSwap";
import { annuity, interestOf } from "./leg";
import {
  checkNotExpired,
  curvesIn,
  FLOATING_FIELDS,
  isNotional,
  isSide,
  type FloatingTerms,
  type Product,
  type Side,
} from "./product";
import type { PerPeriod } from "./perPeriod";
import { makeSwap } from "./swap";

/** A swap whose fixed rate will be the government yield of its first day, plus a spread that is agreed today. */
export interface SpreadLockTerms extends FloatingTerms {
  readonly type: "spreadlock";
  readonly side: Side;
  readonly notional: PerPeriod;
  /** The spread that is locked. */
  readonly rate: number;
  /** The swap's, both unrolled. */
  readonly start: Day;
  readonly end: Day;
  readonly governmentCurve: string;
}

const lockDate = ({ start, conventions }: SpreadLockTerms) => conventions.calendar.roll(start, conventions.roll);

export const SPREAD_LOCK: Product<SpreadLockTerms> = {
  fields: {
    ...FLOATING_FIELDS,
    type: is.oneOf(["spreadlock"]),
    side: isSide,
    notional: isNotional,
    rate: is.spread,
    start: is.day,
    end: is.day,
    governmentCurve: is.text,
  },
  /** Its flow is the swap's value on its first day: the annuity times the forward spread less the locked one. */
  resolve(terms, market) {
    const start = lockDate(terms);
    checkNotExpired(start, market.date);
    const { fixed, floating } = makeSwap({ ...terms, type: "swap" }, curvesIn(market, terms));
    const { discount } = fixed;
    const government = checkDiscounts(
      curveNamed(market, terms.governmentCurve),
      market.date,
      terms.conventions.currency,
    );
    const bondIn = forwardSwapOn(government, start, standardEnd(government, start, onDate(terms.end)));
    return (sink) => {
      sink.stream(discount, government);
      sink.stream(discount, floating.index!.curve).contingent(start, (scenario) => {
        const value =
          presentValue(interestOf(floating), scenario) +
          annuity(fixed, scenario) * (bondIn(scenario).rate + terms.rate);
        return value / scenario.curve(discount).discount(start);
      });
    };
  },
  expiry: lockDate,
  paidBetween: () => NO_FLOWS,
  legs: () => [],
  par: { guess: 0, step: 0.001, lower: -1, upper: 1 },
};
