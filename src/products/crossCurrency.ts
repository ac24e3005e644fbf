import { withFrequency, type Conventions } from "../market/conventions";
import type { Curve } from "../market/curve";
import { NO_FIXINGS } from "../market/fixings";
import { inCentavos } from "../math/money";
import { fail } from "../messages";
import { jointCalendar } from "../time/calendar";
import type { Day } from "../time/day";
import { buildSchedule } from "../time/schedule";
import { amortizer, type AmortizingTerms } from "./amortization";
import { FloatingIndex } from "./floatingIndex";
import { combine, knownFlows, presentValue, TODAY, type Payment, type Trade } from "./flows";
import { annuity, interestOf, notionalFlows, onCurves, paymentDate, type Leg, type LegTerms } from "./leg";
import { checkPerPeriod, inPeriod, type PerPeriod } from "./perPeriod";
import { signOf, type FloatingTerms, type Side, type TradeCurves } from "./product";
import {
  anchorNotionals,
  checkNearFirstRate,
  fxFixingFor,
  refuseMissingReset,
  unsetFlows,
  type FxFixing,
  type UnsetFlow,
} from "./resetting";
import type { TerminableTerms } from "./termination";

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
export interface CrossCurrencyTerms
  extends CurrencyLegTerms, Pick<FloatingTerms, "fixing">, AmortizingTerms, TerminableTerms {
  readonly type: "xccy";
  /** What happens to the home leg. */
  readonly side: Side;
  /** Both unrolled. */
  readonly start: Day;
  readonly end: Day;
  readonly foreign: CurrencyLegTerms;
  /** Both by default. */
  readonly exchange?: Exchange;
  /** The leg whose notional, after its first period, is the other's at each period's exchange rate. */
  readonly reset?: CurrencyLeg;
  readonly fxFixings?: readonly FxFixing[];
}

export interface CrossCurrencySwap extends BothLegs<Leg> {
  readonly exchange: Exchange;
  /** The periods of a resetting leg whose notional is still to be set. The leg holds 0 for them. */
  readonly unset?: { readonly leg: CurrencyLeg; readonly periods: readonly number[] };
}

export const otherLeg = (leg: CurrencyLeg): CurrencyLeg => (leg === "home" ? "foreign" : "home");

export function bothLegs<T>(make: (leg: CurrencyLeg) => T): BothLegs<T> {
  return { home: make("home"), foreign: make("foreign") };
}

/** Both legs keep the home market's dates, on the days that both markets are open. Each keeps its own index, and a UDI leg its 182 days. */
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
  const onDates = { ...foreign, ...dates };
  return {
    home: { ...home, ...dates },
    foreign: foreign.market === "UDITIIE" ? withFrequency(onDates, foreign.fixedFrequency) : onDates,
  };
}

export function legsOf(terms: CrossCurrencyTerms): BothLegs<CurrencyLegTerms> {
  return { home: terms, foreign: terms.foreign };
}

function unamortizedLeg(terms: CrossCurrencyTerms, name: CurrencyLeg): LegTerms {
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

/** A resetting leg has its first period's notional here. */
export function currencyLegTerms(terms: CrossCurrencyTerms): BothLegs<LegTerms> {
  const legs = bothLegs((name) => unamortizedLeg(terms, name));
  if (!terms.amortization) return legs;
  const amortized = amortizer(terms.amortization, [legs.home, legs.foreign]);
  return bothLegs((name) => ({ ...legs[name], notional: amortized(legs[name].notional, legs[name].schedule) }));
}

/** The legs with the resetting one's notionals. `rateFor` gives a period's exchange rate, or undefined to leave it 0. */
export function withResets(
  terms: CrossCurrencyTerms,
  legs: BothLegs<LegTerms>,
  rateFor: (leg: LegTerms, period: number) => number | undefined,
): BothLegs<LegTerms> {
  const { reset, exchange, fxFixings } = terms;
  if (!reset) return fxFixings ? fail("optionNeeds", { option: "fxfixings", needed: "reset" }) : legs;
  if (typeof legsOf(terms)[reset].notional !== "number") fail("resetNotionals", { leg: reset });
  if (exchange === "none") fail("optionConflict", { option: "reset", other: "exchange=none" });
  const leg = legs[reset];
  const notional = anchorNotionals(leg, legs[otherLeg(reset)]).map((anchor, period) => {
    if (period === 0) return inPeriod(leg.notional, 0);
    const rate = rateFor(leg, period);
    if (rate === undefined) return 0;
    checkNearFirstRate(rate, inPeriod(legs.home.notional, 0) / inPeriod(legs.foreign.notional, 0));
    return inCentavos(reset === "home" ? anchor * rate : anchor / rate);
  });
  return { ...legs, [reset]: { ...leg, notional } };
}

export function makeCrossCurrencySwap(terms: CrossCurrencyTerms, curves: BothLegs<TradeCurves>): CrossCurrencySwap {
  const {
    curve: { date },
    hindsight: today = date,
  } = curves.home;
  const fxFixings = terms.fxFixings?.filter((fixing) => fixing.date <= today) ?? [];
  const periods: number[] = [];
  const set = withResets(terms, currencyLegTerms(terms), (leg, period) => {
    const start = leg.schedule[period];
    const rate = fxFixingFor(fxFixings, start);
    if (rate !== undefined || paymentDate(leg, period) <= date) return rate;
    if (start <= today) refuseMissingReset(start);
    periods.push(period);
    return undefined;
  });
  const legs = bothLegs((name) => {
    const { conventions, floats } = legsOf(terms)[name];
    const { curve, fixings = NO_FIXINGS, hindsight } = curves[name];
    const index = floats ? new FloatingIndex(curve.projecting, conventions, fixings, { hindsight }) : undefined;
    return onCurves(set[name], curve.discounting, index);
  });
  return { ...legs, exchange: terms.exchange ?? "both", unset: terms.reset && { leg: terms.reset, periods } };
}

export function checkTwoCurrencies({ home, foreign }: BothLegs<Curve>): void {
  const { currency } = foreign.spec.conventions;
  if (currency === home.spec.conventions.currency) fail("sameCurrency", { currency });
}

export function exchangedNotionals(leg: LegTerms, exchange: Exchange = "both"): Payment[] {
  return exchange === "none" ? [] : notionalFlows(leg, exchange === "both");
}

export function unsetFlowsOf(swap: CrossCurrencySwap): UnsetFlow[] {
  const { unset } = swap;
  return unset ? unsetFlows(swap[unset.leg], swap[otherLeg(unset.leg)], unset.periods) : [];
}

/** All that is valued in one leg's currency: its interest, its exchanges of notional, and the other's periods yet to reset. */
export function currencyLegTrade(swap: CrossCurrencySwap, name: CurrencyLeg): Trade {
  return combine(
    interestOf(swap[name]),
    knownFlows(swap[name].discount, exchangedNotionals(swap[name], swap.exchange)),
    ...(swap.unset?.leg === otherLeg(name) ? unsetFlowsOf(swap).map(({ trade }) => trade) : []),
  );
}

/** In the home currency. `spot` is home units for one foreign unit. */
export function crossCurrencyValue(swap: CrossCurrencySwap, spot: number, scenario = TODAY): number {
  const { home, foreign } = bothLegs((name) => presentValue(currencyLegTrade(swap, name), scenario));
  return home + spot * foreign;
}

/** The home leg's fixed rate or spread at which the swap is worth nothing. */
export function crossCurrencyRate(swap: CrossCurrencySwap, spot: number): number {
  const valueAt = (rate: number) => crossCurrencyValue({ ...swap, home: { ...swap.home, rate } }, spot);
  const perUnit = swap.unset?.leg === "home" ? valueAt(1) - valueAt(0) : annuity(swap.home);
  if (perUnit === 0) fail("nothingLeft");
  return -valueAt(0) / perUnit;
}
