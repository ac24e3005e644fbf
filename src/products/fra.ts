import { is } from "../checks/is";
import { withFrequency } from "../market/conventions";
import { asTyped, toCentavos } from "../math/money";
import { fail } from "../messages";
import { iso, type Day } from "../time/day";
import { buildSchedule } from "../time/schedule";
import { days } from "../time/term";
import type { Trade } from "./flows";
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
import { makeSwap, swapTrade, type Swap } from "./swap";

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

/** Pays on the period's first day what the end would pay, discounted at the rate just set. */
function settledAtStart({ fixed, floating }: Swap): Trade {
  const [start, end] = floating.schedule;
  const index = floating.index!;
  const years = floating.dayCount.fraction(start, end);
  const weight = floating.sign * inPeriod(floating.notional, 0) * years;
  return (sink) => {
    if (start <= fixed.discount.date) return;
    sink.stream(fixed.discount, index.curve).contingent(start, (scenario) => {
      const rate = index.rate(start, end, scenario);
      return (weight * (rate - inPeriod(fixed.rate, 0))) / (1 + rate * years);
    });
  };
}

export function fraTrade(terms: FraTerms, curves: TradeCurves): Trade {
  const fra = fraSwap(terms, curves);
  if (terms.settlement !== "start") return swapTrade(fra);
  const { floating, market } = terms.conventions;
  return floating === "advance" ? settledAtStart(fra) : fail("optionConflict", { option: "settlement", other: market });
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
  par: PAR_RATE_SEARCH,
};
