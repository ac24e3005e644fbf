import type { Conventions } from "../market/conventions";
import type { Curve } from "../market/curve";
import { NO_FIXINGS, type Fixings } from "../market/fixings";
import { fail } from "../messages";
import { jointCalendar } from "../time/calendar";
import type { Day } from "../time/day";
import { buildSchedule } from "../time/schedule";
import { byPayment, interestLines, knownLines, type CashFlow } from "./cashFlows";
import { FloatingIndex } from "./floatingIndex";
import { combine, knownFlows, presentValue, type Payment, type Trade } from "./flows";
import { interestOf, notionalFlows, type Leg, type LegTerms, type PerPeriod } from "./leg";
import { annuity, checkPerPeriod, onCurves } from "./swap";

export const CURRENCY_LEGS = ["home", "foreign"] as const;
export type CurrencyLeg = (typeof CURRENCY_LEGS)[number];
export type BothLegs<T> = Readonly<Record<CurrencyLeg, T>>;

/** Which notionals change hands. */
export type Exchange = "both" | "final" | "none";

export interface CurrencyLegTerms {
  readonly conventions: Conventions;
  readonly sign: number;
  readonly notional: PerPeriod;
  /** The fixed rate, or the spread over the index. */
  readonly rate: PerPeriod;
  readonly floats: boolean;
  /** Both unrolled. */
  readonly start: Day;
  readonly end: Day;
}

export interface CrossCurrencySwap extends BothLegs<Leg> {
  readonly exchange: Exchange;
}

/** Foreign exchange settles two days after the trade. */
export const FX_SPOT_DAYS = 2;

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

export function currencyLegTerms(name: CurrencyLeg, terms: CurrencyLegTerms): LegTerms {
  const { conventions, sign, floats } = terms;
  const frequency = floats ? conventions.floatFrequency : conventions.fixedFrequency;
  const schedule = buildSchedule(terms.start, terms.end, frequency, conventions);
  return {
    schedule,
    sign,
    notional: checkPerPeriod(`${name}Notional`, terms.notional, schedule),
    rate: checkPerPeriod(`${name}Rate`, terms.rate, schedule),
    dayCount: floats ? conventions.floatDayCount : conventions.fixedDayCount,
    conventions,
    deferral: undefined,
  };
}

export function currencyLeg(
  name: CurrencyLeg,
  terms: CurrencyLegTerms,
  curve: Curve,
  fixings: Fixings = NO_FIXINGS,
): Leg {
  const index = terms.floats ? new FloatingIndex(curve.projecting, terms.conventions, fixings) : undefined;
  return onCurves(currencyLegTerms(name, terms), curve.discounting, index);
}

function exchanges(swap: CrossCurrencySwap, name: CurrencyLeg): Payment[] {
  return swap.exchange === "none" ? [] : notionalFlows(swap[name], swap.exchange === "both");
}

/** One leg with its exchanges of notional, in its own currency. */
export function currencyLegTrade(swap: CrossCurrencySwap, name: CurrencyLeg): Trade {
  return combine(interestOf(swap[name]), knownFlows(swap[name].discount, exchanges(swap, name)));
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
      ...knownLines(`${name} notional`, swap[name], exchanges(swap, name)),
    ]),
  );
}
