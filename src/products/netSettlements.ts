import { NO_FIXINGS, type Fixings, type Series } from "../market/fixings";
import { asTyped, Money, toCentavos } from "../math/money";
import { fail, within } from "../messages";
import { iso, type Day } from "../time/day";
import {
  bothLegs,
  currencyLegTerms,
  exchangedNotionals,
  legsOf,
  withResets,
  type BothLegs,
  type CrossCurrencyTerms,
} from "./crossCurrency";
import { paymentDate } from "./leg";
import { fxFixingFor, refuseMissingReset } from "./resetting";
import { FIXED_RATE, legSettlements, levelOn, realizedRate, realRate } from "./settlements";
import { swapLegTerms, type SwapTerms } from "./swap";

function paymentDays(until: Day, ...legs: (readonly { payment: Day }[])[]): Day[] {
  const found = [...new Set(legs.flat().map(({ payment }) => payment))].sort((a, b) => a - b);
  return found.length ? found : fail("nothingPaidYet", { date: iso(until) });
}

/** What a swap pays on one date. A leg that pays nothing then has no rate. */
export interface SwapSettlement {
  readonly start: Day;
  readonly end: Day;
  readonly payment: Day;
  readonly notional: number;
  readonly fixedRate?: number;
  readonly floatingRate?: number;
  readonly fixed: number;
  readonly floating: number;
  /** Only this is rounded, as it is what changes hands. */
  readonly net: number;
}

export interface SettlementSettings {
  /** The last payment date to list. */
  readonly until?: Day;
  /** The UDI's values, which make the fixed rate a real one. */
  readonly udi?: Series;
}

export function swapSettlementsOf(
  terms: SwapTerms,
  fixings: Fixings,
  { until = Infinity, udi }: SettlementSettings = {},
): SwapSettlement[] {
  const legs = swapLegTerms(terms);
  if (udi && typeof terms.fixedDeferral?.compounding === "number")
    fail("optionConflict", { option: "fixedcompounding", other: "udi" });
  const fixedLeg = legSettlements(legs.fixed, udi ? realRate(udi, legs.fixed.dayCount) : FIXED_RATE, until);
  const floatingLeg = legSettlements(legs.floating, realizedRate(legs.floating, fixings), until);
  return paymentDays(until, fixedLeg, floatingLeg).map((payment) => {
    const fixed = fixedLeg.find((paid) => paid.payment === payment);
    const floating = floatingLeg.find((paid) => paid.payment === payment);
    const { start, end, notional } = (floating ?? fixed)!;
    const fixedAmount = fixed?.amount ?? new Money(0);
    const floatingAmount = floating?.amount ?? new Money(0);
    return {
      start,
      end,
      payment,
      notional,
      fixedRate: fixed?.rate,
      floatingRate: floating?.rate,
      fixed: fixedAmount.toNumber() + 0,
      floating: floatingAmount.toNumber() + 0,
      net: toCentavos(fixedAmount.plus(floatingAmount)),
    };
  });
}

/** Each currency's amount is rounded before it is converted. */
export interface CurrencySettlement extends BothLegs<number> {
  readonly payment: Day;
  readonly fx: number;
  /** In the home currency. */
  readonly net: number;
}

/** `fx` is one exchange rate, or one for each payment date. */
export function currencySettlementsOf(
  terms: CrossCurrencyTerms,
  fx: number | Series,
  fixings: Partial<BothLegs<Fixings>> = {},
  until: Day = Infinity,
): CurrencySettlement[] {
  const legs = withResets(terms, currencyLegTerms(terms), (leg, period) => {
    const start = leg.schedule[period];
    if (paymentDate(leg, period - 1) > until) return undefined;
    return fxFixingFor(terms.fxFixings ?? [], start) ?? refuseMissingReset(start);
  });
  const flows = bothLegs((name) => {
    const leg = legs[name];
    const rateOf = legsOf(terms)[name].floats ? realizedRate(leg, fixings[name] ?? NO_FIXINGS) : FIXED_RATE;
    const notionals = exchangedNotionals(leg, terms.exchange)
      .filter(({ date }) => date <= until)
      .map(({ date, amount }) => ({ payment: date, amount: asTyped(amount) }));
    return [...legSettlements(leg, rateOf, until), ...notionals];
  });
  return paymentDays(until, flows.home, flows.foreign).map((payment) => {
    const { home, foreign } = bothLegs((name) => {
      const due = flows[name].filter((flow) => flow.payment === payment);
      return toCentavos(due.reduce((total, { amount }) => total.plus(amount), new Money(0)));
    });
    const rate = typeof fx === "number" ? asTyped(fx) : within("fx", () => levelOn(fx, payment, "FIX"));
    return { payment, home, foreign, fx: rate.toNumber(), net: toCentavos(rate.times(foreign).plus(home)) };
  });
}
