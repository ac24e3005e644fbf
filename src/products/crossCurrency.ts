import { is, type Fields } from "../checks/is";
import { isConventions } from "../market/checks";
import type { Conventions } from "../market/conventions";
import type { Curve } from "../market/curve";
import { converter } from "../market/exchangeRates";
import { NO_FIXINGS } from "../market/fixings";
import type { Market } from "../market/market";
import { inCentavos } from "../math/money";
import { fail } from "../messages";
import { jointCalendar } from "../time/calendar";
import type { Day } from "../time/day";
import { buildSchedule } from "../time/schedule";
import { byPayment, interestLines, knownLines, type CashFlow } from "./cashFlows";
import { FloatingIndex } from "./floatingIndex";
import { combine, knownFlows, presentValue, type Payment, type Trade } from "./flows";
import { annuity, interestOf, notionalFlows, onCurves, type Leg, type LegTerms } from "./leg";
import { checkPerPeriod, inPeriod, type PerPeriod } from "./perPeriod";
import {
  curvesIn,
  FLOATING_FIELDS,
  isNotional,
  isSide,
  PAR_RATE_SEARCH,
  signOf,
  type FloatingTerms,
  type Product,
  type Side,
  type TradeCurves,
} from "./product";

export const CURRENCY_LEGS = ["home", "foreign"] as const;
export type CurrencyLeg = (typeof CURRENCY_LEGS)[number];
export type BothLegs<T> = Readonly<Record<CurrencyLeg, T>>;

/** Which notionals change hands. */
export type Exchange = "both" | "final" | "none";

export interface CurrencyLegTerms extends Pick<FloatingTerms, "conventions" | "curve"> {
  readonly notional: PerPeriod;
  /** The fixed rate, or the spread over the index. */
  readonly rate: PerPeriod;
  readonly floats?: boolean;
}

/** The home leg's terms stand at the top. */
export interface CrossCurrencyTerms extends CurrencyLegTerms, Pick<FloatingTerms, "fixing"> {
  readonly type: "xccy";
  /** What happens to the home leg. */
  readonly side: Side;
  /** Both unrolled. */
  readonly start: Day;
  readonly end: Day;
  readonly foreign: CurrencyLegTerms;
  /** Both by default. */
  readonly exchange?: Exchange;
}

export interface CrossCurrencySwap extends BothLegs<Leg> {
  readonly exchange: Exchange;
}

export function bothLegs<T>(make: (leg: CurrencyLeg) => T): BothLegs<T> {
  return { home: make("home"), foreign: make("foreign") };
}

/** Both legs keep the home market's dates, on the days that both markets are open. Each keeps its own index. */
export function crossCurrencyConventions({ home, foreign }: BothLegs<Conventions>): BothLegs<Conventions> {
  const { roll, stub, endOfMonth, fixedFrequency, floatFrequency, paymentLag } = home;
  const calendar = jointCalendar(home.calendar, foreign.calendar);
  const dates = {
    calendar,
    spot: Math.max(home.spot, foreign.spot),
    roll,
    stub,
    endOfMonth,
    fixedFrequency,
    floatFrequency,
    paymentLag,
  };
  return { home: { ...home, ...dates }, foreign: { ...foreign, ...dates } };
}

export function legsOf(terms: CrossCurrencyTerms): BothLegs<CurrencyLegTerms> {
  return { home: terms, foreign: terms.foreign };
}

export function currencyLegTerms(terms: CrossCurrencyTerms, name: CurrencyLeg): LegTerms {
  const { conventions, notional, rate, floats } = legsOf(terms)[name];
  const frequency = floats ? conventions.floatFrequency : conventions.fixedFrequency;
  const schedule = buildSchedule(terms.start, terms.end, frequency, conventions);
  return {
    schedule,
    sign: signOf(terms.side) * (name === "home" ? 1 : -1),
    notional: checkPerPeriod(`${name}Notional`, notional, schedule),
    rate: checkPerPeriod(`${name}Rate`, rate, schedule),
    dayCount: floats ? conventions.floatDayCount : conventions.fixedDayCount,
    conventions,
    deferral: undefined,
  };
}

export function makeCrossCurrencySwap(terms: CrossCurrencyTerms, curves: BothLegs<TradeCurves>): CrossCurrencySwap {
  const legs = bothLegs((name) => {
    const { conventions, floats } = legsOf(terms)[name];
    const { curve, fixings = NO_FIXINGS, hindsight } = curves[name];
    const index = floats ? new FloatingIndex(curve.projecting, conventions, fixings, { hindsight }) : undefined;
    return onCurves(currencyLegTerms(terms, name), curve.discounting, index);
  });
  return { ...legs, exchange: terms.exchange ?? "both" };
}

export function checkTwoCurrencies({ home, foreign }: BothLegs<Curve>): void {
  const { currency } = foreign.spec.conventions;
  if (currency === home.spec.conventions.currency) fail("sameCurrency", { currency });
}

export function crossCurrencySwapIn(market: Market, terms: CrossCurrencyTerms): CrossCurrencySwap {
  const curves = bothLegs((name) => curvesIn(market, legsOf(terms)[name]));
  checkTwoCurrencies(bothLegs((name) => curves[name].curve));
  return makeCrossCurrencySwap(terms, curves);
}

export function exchangedNotionals(leg: LegTerms, exchange: Exchange = "both"): Payment[] {
  return exchange === "none" ? [] : notionalFlows(leg, exchange === "both");
}

/** One leg with its exchanges of notional, in its own currency. */
function currencyLegTrade(swap: CrossCurrencySwap, name: CurrencyLeg): Trade {
  return combine(
    interestOf(swap[name]),
    knownFlows(swap[name].discount, exchangedNotionals(swap[name], swap.exchange)),
  );
}

/** In the home currency. `spot` is home units for one foreign unit. */
export function crossCurrencyValue(swap: CrossCurrencySwap, spot: number): number {
  return presentValue(currencyLegTrade(swap, "home")) + spot * presentValue(currencyLegTrade(swap, "foreign"));
}

/** The home leg's fixed rate or spread at which the swap is worth nothing. */
export function crossCurrencyRate(swap: CrossCurrencySwap, spot: number): number {
  const perUnit = annuity(swap.home);
  if (perUnit === 0) fail("nothingLeft");
  return -crossCurrencyValue({ ...swap, home: { ...swap.home, rate: 0 } }, spot) / perUnit;
}

export function crossCurrencyCashFlows(swap: CrossCurrencySwap): CashFlow[] {
  return byPayment(
    CURRENCY_LEGS.flatMap((name) => [
      ...interestLines(name, swap[name]),
      ...knownLines(`${name} notional`, swap[name], exchangedNotionals(swap[name], swap.exchange)),
    ]),
  );
}

/** The terms with the foreign notional that is worth the home one at spot. */
export function withForeignAtSpot(terms: CrossCurrencyTerms, market: Market): CrossCurrencyTerms {
  const worthOf = converter(market);
  const notional =
    (inPeriod(terms.notional, 0) * worthOf(terms.conventions.currency)) / worthOf(terms.foreign.conventions.currency);
  return { ...terms, foreign: { ...terms.foreign, notional } };
}

const LEG_FIELDS: Fields<CurrencyLegTerms> = {
  conventions: isConventions,
  curve: is.optional(is.text),
  notional: isNotional,
  rate: is.oneOrList(is.rate),
  floats: is.optional(is.flag),
};

export const CROSS_CURRENCY: Product<CrossCurrencyTerms> = {
  fields: {
    ...LEG_FIELDS,
    type: is.oneOf(["xccy"]),
    fixing: FLOATING_FIELDS.fixing,
    side: isSide,
    start: is.day,
    end: is.day,
    foreign: is.only(LEG_FIELDS),
    exchange: is.optional(is.oneOf(["both", "final", "none"])),
  },
  resolve(terms, market) {
    const swap = crossCurrencySwapIn(market, terms);
    return combine(currencyLegTrade(swap, "home"), currencyLegTrade(swap, "foreign"));
  },
  par: PAR_RATE_SEARCH,
  resized(terms, notional) {
    const foreign = inCentavos((inPeriod(terms.foreign.notional, 0) * notional) / inPeriod(terms.notional, 0));
    return { ...terms, notional, foreign: { ...terms.foreign, notional: foreign } };
  },
};
