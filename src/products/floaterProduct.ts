import { is, type Fields } from "../checks/is";
import { Curve } from "../market/curve";
import { fixingsOfIndex } from "../market/fixings";
import { curveNamed, fixingsFor, type Market } from "../market/market";
import { fail } from "../messages";
import { iso, type Day } from "../time/day";
import { ACT_360 } from "../time/dayCount";
import { days } from "../time/term";
import {
  checkFloaterKind,
  couponDays,
  couponRate,
  FLOATER_INDICES,
  floaterDates,
  isOvernightPaper,
  type FloaterKind,
} from "./floaters";
import { combine, NO_FLOWS, Tally, type FlowStream, type Scenario, type Trade } from "./flows";
import { isHolderSide, signOf, type HolderSide, type Product } from "./product";
import { knownLeg, type TradeLeg } from "./tradeLegs";
import { spreadDiscount } from "./zSpread";

/** Mexican floating paper in a book. Its coupons are projected and discounted on one peso curve. */
export interface FloaterTerms extends FloaterKind {
  readonly side: HolderSide;
  /** The face value. */
  readonly notional: number;
  /** Its issue date, where that cuts a coupon short or is still to come. */
  readonly start?: Day;
  readonly maturity: Day;
  /** The sobretasa that the market asks, over the curve. */
  readonly margin?: number;
  /** The current coupon's rate, with its spread; on an overnight index, so far. */
  readonly fixing?: number;
  readonly curve?: string;
}

/** A coupon's rate with its spread, as far as the market knows it. Undefined if none of it is set. */
function rateSoFar(terms: FloaterTerms, market: Market, start: Day, end: Day): number | undefined {
  const { spread = 0, index, fixing } = terms;
  const { date, hindsight: known = date } = market;
  if (isOvernightPaper(terms) ? start >= known : start > known) return undefined;
  if (fixing !== undefined) return fixing;
  const fixings = fixingsFor(market);
  const { current } = fixingsOfIndex(fixings, index);
  return current === undefined ? couponRate(terms, fixings, start, Math.min(end, known)) : current + spread;
}

function emitCoupons(
  terms: FloaterTerms,
  market: Market,
  dates: readonly Day[],
  face: number,
  stream: FlowStream,
): void {
  const { spread = 0 } = terms;
  const { date: today, hindsight: known = today } = market;
  dates.slice(1).forEach((end, period) => {
    const start = dates[period];
    if (end > (market.hindsight ?? Infinity)) return;
    const rate = rateSoFar(terms, market, start, end);
    const setUntil = rate === undefined ? start : isOvernightPaper(terms) ? Math.min(end, known) : end;
    const earned = face * (rate ?? 0) * ACT_360.fraction(start, setUntil);
    stream.fixed(end, earned + (face + earned) * spread * ACT_360.fraction(setUntil, end));
    if (setUntil < end) stream.floating(setUntil, end, end, face + earned);
  });
}

/** What the margin takes off: it is added to the curve's zero rate, compounded as the vendors compound it. */
function marginDiscount(terms: FloaterTerms, curve: Curve, flows: Trade): Trade {
  const { margin = 0, type } = terms;
  const basis = { dayCount: ACT_360, compounding: days(type === "bonde" ? 1 : couponDays(terms)) };
  const discountOf = (scenario: Scenario) => {
    const moved = scenario.curve(curve);
    const lost = (payment: Day) => spreadDiscount(moved, payment, margin, basis) - moved.discount(payment);
    const tally = new Tally({ discount: lost }, moved, scenario);
    flows({ stream: () => tally });
    return tally.value;
  };
  return (sink) => sink.stream(curve).contingent(curve.date, discountOf);
}

function floaterLegs(terms: FloaterTerms, market: Market): TradeLeg[] {
  const { side, notional, maturity, start = -Infinity } = terms;
  checkFloaterKind(terms);
  const curve = curveNamed(market, terms.curve).projecting;
  const { currency, market: curveMarket } = curve.spec.conventions;
  if (currency !== "MXN") fail("tradeCurrency", { stated: "MXN", currency });
  if (terms.type === "cb" && curveMarket !== terms.index)
    fail("indexOfOtherMarket", { index: terms.index, base: terms.index, market: curveMarket });
  if (maturity <= start) fail("endNotAfterStart", { start: iso(start), end: iso(maturity) });
  if (maturity <= market.date) return [];

  const dates = floaterDates(terms, Math.max(start, market.date), maturity);
  dates[0] = Math.max(dates[0], start);
  const face = signOf(side) * notional;
  const interest: Trade = (sink) => emitCoupons(terms, market, dates, face, sink.stream(curve));
  const bought = start > market.date ? [{ date: start, amount: -face }] : [];
  const principal = knownLeg("principal", curve, [...bought, { date: maturity, amount: face }]);
  return [
    {
      kind: "floating",
      trade: interest,
      // On demand, since a valuation takes these legs too and has no use for it.
      get accrued() {
        const daysRun = ACT_360.fraction(dates[0], market.date);
        const amount = daysRun > 0 ? face * rateSoFar(terms, market, dates[0], market.date)! * daysRun : 0;
        return { discount: curve, amount };
      },
    },
    principal,
    {
      kind: "other",
      trade: terms.margin ? marginDiscount(terms, curve, combine(interest, principal.trade)) : NO_FLOWS,
    },
  ];
}

export const FLOATER_KIND_FIELDS: Fields<FloaterKind> = {
  type: is.oneOf(Object.keys(FLOATER_INDICES)),
  index: is.text,
  spread: is.optional(is.spread),
};

export const FLOATER: Product<FloaterTerms> = {
  fields: {
    ...FLOATER_KIND_FIELDS,
    side: isHolderSide,
    notional: is.notNegative,
    start: is.optional(is.day),
    maturity: is.day,
    margin: is.optional(is.spread),
    fixing: is.optional(is.rate),
    curve: is.optional(is.text),
  },
  resolve: (terms, market) => combine(...floaterLegs(terms, market).map(({ trade }) => trade)),
  legs: floaterLegs,
};
