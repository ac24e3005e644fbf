import { is } from "../checks/is";
import { fixingCalendar, indexOf, withFrequency } from "../market/conventions";
import { asTyped, toCentavos } from "../math/money";
import { fail, failMissing } from "../messages";
import { iso, type Day } from "../time/day";
import { buildSchedule } from "../time/schedule";
import { days } from "../time/term";
import type { Scenario, Trade } from "./flows";
import { fixingDate } from "./observations";
import { inPeriod, type PerPeriod } from "./perPeriod";
import {
  curvesIn,
  FLOATING_FIELDS,
  isSide,
  PAR_RATE_SEARCH,
  signOf,
  type FloatingTerms,
  type Product,
  type Side,
  type TradeCurves,
} from "./product";
import { exactYears } from "./settlements";
import { legsOfSwap, makeSwap, swapTrade, type Swap } from "./swap";

export interface FraTerms extends FloatingTerms {
  readonly type: "fra";
  readonly side: Side;
  readonly notional: PerPeriod;
  readonly rate: PerPeriod;
  /** Both unrolled. */
  readonly start: Day;
  readonly end: Day;
  /** At the end by default. */
  readonly settlement?: "start" | "end";
}

/** An FRA is a swap of one period, whatever its length. */
export function fraSwap({ conventions, side, notional, rate, start, end }: FraTerms, curves: TradeCurves): Swap {
  if (end <= start) fail("endNotAfterStart", { start: iso(start), end: iso(end) });
  return makeSwap(
    { conventions: withFrequency(conventions, days(end - start)), side, notional, rate, start, end },
    curves,
  );
}

type PeriodRate = (scenario: Scenario) => number;

/**
 * On an overnight market, a rate known at the start is a term rate, such as Term SOFR. It is projected as the curve's
 * forward. The overnight series does not hold it, so once it is set it must be the trade's own `fixing`.
 */
function termRate({ conventions, fixing }: FraTerms, curves: TradeCurves, start: Day, end: Day): PeriodRate {
  const curve = curves.curve.projecting;
  const setOn = fixingDate(fixingCalendar(conventions), start, conventions.fixingLag);
  const isSet = setOn <= (curves.hindsight ?? curve.date);
  if (isSet && fixing !== undefined) return () => fixing;
  // As for TIIE, the curve stands in for a fixing of its own date.
  if (isSet && setOn !== curve.date) return () => failMissing("missingTermFixing", { date: iso(setOn) });
  return (scenario) => scenario.curve(curve).growth(start, end) / conventions.indexDayCount.fraction(start, end);
}

/** Pays on the period's first day what the end would pay, discounted at the rate just set. */
function settledAtStart(terms: FraTerms, curves: TradeCurves): Trade {
  const { floating: method } = terms.conventions;
  const isOvernight = indexOf(terms.conventions).tenor === "overnight";
  if (!isOvernight && method !== "advance")
    fail("optionConflict", { option: "settlement=start", other: `floating=${method}` });
  const { fixed, floating } = fraSwap(terms, curves);
  const [start, end] = floating.schedule;
  const index = floating.index!;
  const years = floating.dayCount.fraction(start, end);
  const weight = floating.sign * inPeriod(floating.notional, 0) * years;
  const rateIn: PeriodRate = isOvernight
    ? termRate(terms, curves, start, end)
    : (scenario) => index.rate(start, end, scenario);
  return (sink) => {
    if (start <= fixed.discount.date) return;
    const amount = (scenario: Scenario) => {
      const rate = rateIn(scenario);
      return (weight * (rate - inPeriod(fixed.rate, 0))) / (1 + rate * years);
    };
    // It pays the notional, less a part that falls as the period's growth rises.
    const steps = [{ start, end, scale: -1 }];
    sink
      .stream(fixed.discount, index.curve)
      .contingent(start, amount, (scenario) => ({ kind: "rates", gross: amount(scenario) - weight / years, steps }));
  };
}

export function fraTrade(terms: FraTerms, curves: TradeCurves): Trade {
  return terms.settlement === "start" ? settledAtStart(terms, curves) : swapTrade(fraSwap(terms, curves));
}

/** What it pays, to the centavo, if it is settled at the end of its period and if at the start. */
export function fraSettlement(
  terms: Pick<FraTerms, "conventions" | "side" | "start" | "end"> & {
    readonly notional: number;
    readonly rate: number;
  },
  fixing: number,
): { atEnd: number; atStart: number; days: number } {
  const { conventions, side, notional, rate } = terms;
  const [start, end] = buildSchedule(terms.start, terms.end, days(terms.end - terms.start), conventions);
  const years = exactYears(conventions.floatDayCount, start, end);
  const atEnd = asTyped(rate).minus(asTyped(fixing)).times(asTyped(notional)).times(years).times(signOf(side));
  const atStart = atEnd.div(asTyped(fixing).times(years).plus(1));
  return { atEnd: toCentavos(atEnd), atStart: toCentavos(atStart), days: end - start };
}

export const FRA: Product<FraTerms> = {
  fields: {
    ...FLOATING_FIELDS,
    type: is.oneOf(["fra"]),
    side: isSide,
    notional: is.notNegative,
    rate: is.rate,
    start: is.day,
    end: is.day,
    settlement: is.optional(is.oneOf(["start", "end"])),
  },
  resolve: (terms, market) => fraTrade(terms, curvesIn(market, terms)),
  legs(terms, market) {
    const curves = curvesIn(market, terms);
    return terms.settlement === "start"
      ? [{ kind: "other", trade: settledAtStart(terms, curves) }]
      : legsOfSwap(fraSwap(terms, curves));
  },
  par: PAR_RATE_SEARCH,
};
