import { is, type Fields } from "../checks/is";
import { BASIS_POINT } from "../market/compounding";
import { fixingCalendar, marketIndex, spotDate, withFrequency } from "../market/conventions";
import { fixingsOfIndex, NO_FIXINGS } from "../market/fixings";
import type { Market } from "../market/market";
import { failMissing } from "../messages";
import { iso, type Day } from "../time/day";
import { dateAfter, periods } from "../time/term";
import { combine, knownFlows, presentValue, type Scenario, type Trade } from "./flows";
import {
  contractOf,
  gainOn,
  monthlyExpiries,
  MOST_FUTURE_PERIODS,
  smoothValue,
  stripRate,
  SWAP_FUTURE,
  TIIE_FUTURE_FACE,
  tiieDiscount,
  tiieFutureValue,
  TIME_FACTORS,
  type SwapFuture,
} from "./futureContracts";
import { annuity, interestOf } from "./leg";
import { fixingDate } from "./observations";
import {
  checkNotExpired,
  CURVE_NAME_FIELDS,
  curvesIn,
  FLOATING_FIELDS,
  isHolderSide,
  PAR_RATE_SEARCH,
  signOf,
  type CurveNames,
  type FloatingTerms,
  type HolderSide,
  type Product,
  type TradeCurves,
} from "./product";
import { makeSwap, type Swap } from "./swap";

interface MarginedTerms extends CurveNames, Pick<FloatingTerms, "fixing"> {
  readonly side: HolderSide;
  /** The face value; in a strip, that of each month. */
  readonly notional: number;
  /** The rate that it was traded at. */
  readonly rate: number;
}

/** MexDer's future on a TIIE swap. */
export interface FutureTerms extends MarginedTerms, Partial<SwapFuture> {
  readonly type: "future";
  readonly expiry: Day;
  readonly periods: number;
}

/** An engrapado: monthly 28-day TIIE futures, traded at one rate. */
export interface StripTerms extends MarginedTerms {
  readonly type: "strip";
  /** Any day in the first contract's month. */
  readonly firstMonth: Day;
  readonly count: number;
}

/** One expiry of a position. */
interface Contract {
  readonly expiry: Day;
  readonly periods: number;
  /** What the position has gained since it was traded, when the future stands at `rate`. */
  gainAt(rate: number): number;
}

/** The swap that starts at a future's expiry. */
export function underlyingOf(curves: TradeCurves, expiry: Day, count: number): Swap {
  const { date, spec } = curves.curve;
  checkNotExpired(expiry, date);
  const conventions = withFrequency(spec.conventions, periods(1));
  const end = dateAfter(expiry, periods(count));
  return makeSwap({ conventions, side: "pay", notional: 1, rate: 0, start: expiry, end }, curves);
}

/** The par rate of a future's underlying swap. There is no convexity adjustment. */
export function fairRate({ fixed, floating }: Swap, scenario?: Scenario): number {
  return -presentValue(interestOf(floating), scenario) / annuity(fixed, scenario);
}

export function fairStripRates(curves: TradeCurves, firstMonth: Day, count: number): { expiry: Day; rate: number }[] {
  return monthlyExpiries(firstMonth, count).map((expiry) => ({
    expiry,
    rate: fairRate(underlyingOf(curves, expiry, 1)),
  }));
}

/** Each month's fair rate and value, and the gain on `contracts` of it traded at `rate`, by default the strip's fair one. */
export function stripContracts(curves: TradeCurves, firstMonth: Day, count: number, rate?: number, contracts = 1) {
  const months = fairStripRates(curves, firstMonth, count);
  const traded = tiieFutureValue(rate ?? stripRate(months.map((month) => month.rate)));
  return months.map((month) => {
    const value = tiieFutureValue(month.rate);
    return { ...month, value, pnl: gainOn(contracts, traded, value) };
  });
}

function futureContract({ side, notional, rate, expiry, periods, coupon, factor }: FutureTerms): Contract {
  const contract = contractOf(periods, coupon, factor);
  const gainAt = (now: number) => signOf(side) * notional * (smoothValue(now, contract) - smoothValue(rate, contract));
  return { expiry, periods, gainAt };
}

function monthlyContracts({ side, notional, rate, firstMonth, count }: StripTerms): Contract[] {
  const gainAt = (now: number) => signOf(side) * notional * (tiieDiscount(now) - tiieDiscount(rate));
  return monthlyExpiries(firstMonth, count).map((expiry) => ({ expiry, periods: 1, gainAt }));
}

/** Futures settle every day, so their gain is not discounted. */
function margined(contracts: readonly Contract[], curves: TradeCurves): Trade {
  const trades = contracts.map(({ expiry, periods, gainAt }): Trade => {
    const underlying = underlyingOf(curves, expiry, periods);
    const { discount, index } = underlying.floating;
    return (sink) =>
      sink
        .stream(discount, index!.curve)
        .contingent(discount.date, (scenario) => gainAt(fairRate(underlying, scenario)));
  });
  return combine(...trades);
}

/** Between two dates on which a rate differs by no more than this, it is taken to have stood still. */
const STILL = BASIS_POINT;

/** The rate that a contract settled at, on or after the date of `before` and before that of `after`. */
function finalRate({ expiry, periods }: Contract, before: TradeCurves, after: TradeCurves): number {
  const { conventions } = before.curve.spec;
  const fixedOn = fixingDate(fixingCalendar(conventions), expiry, conventions.fixingLag);
  const isOneFixing = periods === 1 && conventions.floating === "advance";
  const fixing = isOneFixing
    ? fixingsOfIndex(before.fixings ?? NO_FIXINGS, marketIndex(conventions.market).name).byDate?.get(fixedOn)
    : undefined;
  if (fixing !== undefined) return fixing;
  if (expiry === before.curve.date) return fairRate(underlyingOf(before, expiry, periods));

  const fromSpot = ({ curve, discount }: TradeCurves) => {
    const start = conventions.calendar.addBusinessDays(spotDate(curve.date, conventions), conventions.fixingLag);
    return fairRate(underlyingOf({ curve, discount }, start, periods));
  };
  if (Math.abs(fromSpot(after) - fromSpot(before)) > STILL) failMissing("missingFinalRate", { date: iso(expiry) });
  return (fromSpot(before) + fromSpot(after)) / 2;
}

/** A contract that expires leaves the position, and its whole gain stays with the holder. */
function settledBetween(terms: MarginedTerms, contracts: readonly Contract[], before: Market, after: Market): Trade {
  const earlier = curvesIn(before, terms);
  const later = curvesIn(after, terms);
  const gains = contracts
    .filter(({ expiry }) => expiry >= before.date && expiry < after.date)
    .map((contract) => ({ date: after.date, amount: contract.gainAt(finalRate(contract, earlier, later)) }));
  return knownFlows(earlier.discount, gains);
}

const MARGINED_FIELDS: Fields<MarginedTerms> = {
  ...CURVE_NAME_FIELDS,
  fixing: FLOATING_FIELDS.fixing,
  side: isHolderSide,
  notional: is.notNegative,
  rate: is.rate,
};

export const FUTURE: Product<FutureTerms> = {
  fields: {
    ...MARGINED_FIELDS,
    type: is.oneOf(["future"]),
    expiry: is.day,
    periods: is.whole(1, MOST_FUTURE_PERIODS),
    coupon: is.optional(is.rate),
    factor: is.optional(is.oneOf(Object.keys(TIME_FACTORS))),
  },
  resolve: (terms, market) => margined([futureContract(terms)], curvesIn(market, terms)),
  par: PAR_RATE_SEARCH,
  contract: () => SWAP_FUTURE.face,
  paidBetween: (terms, before, after) => settledBetween(terms, [futureContract(terms)], before, after),
  isSettled: ({ expiry }, date) => expiry < date,
  gainAt: (terms, rate) => futureContract(terms).gainAt(rate),
};

export const STRIP: Product<StripTerms> = {
  fields: {
    ...MARGINED_FIELDS,
    type: is.oneOf(["strip"]),
    firstMonth: is.day,
    count: is.whole(1, MOST_FUTURE_PERIODS),
  },
  resolve(terms, market) {
    const live = monthlyContracts(terms).filter(({ expiry }) => expiry >= market.date);
    return margined(live, curvesIn(market, terms));
  },
  par: PAR_RATE_SEARCH,
  contract: () => TIIE_FUTURE_FACE,
  paidBetween: (terms, before, after) => settledBetween(terms, monthlyContracts(terms), before, after),
};
