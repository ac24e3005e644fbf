// ISDA's standard model of a credit default swap.
import type { Curve } from "../market/curve";
import type { CreditQuote } from "../market/tables";
import { sum } from "../math/arrays";
import { findRoot } from "../math/roots";
import { fail, percent } from "../messages";
import { survivalTo, type CreditCurve, type HazardStep } from "../models/credit";
import { calendarOf } from "../time/calendar";
import { addMonths, civil, dayOf, iso, type Day } from "../time/day";
import { ACT_360 } from "../time/dayCount";
import { dateAfter, lengthInDays, termLabel, type Term } from "../time/term";

const weekdays = () => calendarOf("weekends");
const CASH_DAYS = 3;
/** Since then the standard maturities move twice a year, and not four times. */
const SEMIANNUAL_ROLL = dayOf(2015, 12, 20);

/** The 20th of March, June, September or December, on a day or before it. */
function lastTwentieth(day: Day): Day {
  const { year, month } = civil(day);
  const inQuarter = addMonths(dayOf(year, month, 20), -(month % 3));
  return inQuarter <= day ? inQuarter : addMonths(inQuarter, -3);
}

/** A date stays as it is. A term counts from the next 20 June or 20 December of the current series. */
export function cdsMaturity(today: Day, term: Term): Day {
  if (term.unit === "date" || lengthInDays(term) !== undefined) return dateAfter(today, term);
  const last = lastTwentieth(today);
  const isRollMonth = civil(last).month % 6 === 3;
  return dateAfter(isRollMonth || today < SEMIANNUAL_ROLL ? addMonths(last, 3) : last, term);
}

export interface CdsPeriod {
  readonly start: Day;
  /** The day after the last that accrues. */
  readonly end: Day;
  readonly payment: Day;
}

/** The periods that have not ended by `from`. The maturity is not rolled, and is counted. */
export function cdsPeriods(from: Day, maturity: Day): CdsPeriod[] {
  const periods: CdsPeriod[] = [];
  for (let unrolled = addMonths(lastTwentieth(from), -3); unrolled < maturity; unrolled = addMonths(unrolled, 3)) {
    const next = addMonths(unrolled, 3);
    const payment = weekdays().following(Math.min(next, maturity));
    const period = { start: weekdays().following(unrolled), end: next < maturity ? payment : maturity + 1, payment };
    if (period.end > from || (next >= maturity && period.end === from)) periods.push(period);
  }
  return periods;
}

/** Values today, for one unit of notional. */
export interface PeriodValue {
  /** Of one unit of coupon, with what has accrued at a default. */
  readonly premium: number;
  readonly protection: number;
}

/** `∫ e^(−x·u) du` and `∫ u·e^(−x·u) du` from 0 to 1. */
function decayIntegrals(x: number): [number, number] {
  if (Math.abs(x) < 1e-4) return [1 - x / 2 + (x * x) / 6, 1 / 2 - x / 3 + (x * x) / 8];
  const plain = -Math.expm1(-x) / x;
  return [plain, (plain - Math.exp(-x)) / x];
}

/** Hazard and forward rates are flat between knots. Days are observed at their start, which is the end of the one before. */
export function periodValue({ start, end, payment }: CdsPeriod, discount: Curve, credit: CreditCurve): PeriodValue {
  const first = Math.max(start - 1, discount.date);
  const last = Math.max(end - 1, first);
  const knots = [...discount.solution.pillars.map(({ date }) => date), ...credit.steps.map(({ until }) => until)];
  const days = [first, ...knots.filter((day) => day > first && day < last).sort((a, b) => a - b), last];
  let defaults = 0;
  let accruedDays = 0;
  for (let at = 1; at < days.length; at++) {
    const from = days[at - 1];
    const to = days[at];
    const hazard = Math.log(survivalTo(credit, from) / survivalTo(credit, to)) || 0;
    const [plain, weighted] = decayIntegrals(hazard + Math.log(discount.discount(from) / discount.discount(to)));
    const density = hazard * survivalTo(credit, from) * discount.discount(from);
    defaults += density * plain;
    // A default falls at midday.
    accruedDays += density * ((from - (start - 1) + 0.5) * plain + (to - from) * weighted);
  }
  const inFull = (end - start) * survivalTo(credit, last) * discount.discount(payment);
  return { premium: (inFull + accruedDays) / ACT_360.daysInYear, protection: (1 - credit.recovery) * defaults };
}

/** A swap that is traded today, for one unit of notional, as of the day on which its cash changes hands. */
export interface NewCds {
  readonly protection: number;
  /** Of one unit of coupon, less what the seller hands back. */
  readonly cleanAnnuity: number;
  /** In years, up to the first day of protection. */
  readonly accrual: number;
}

export function newCds(maturity: Day, discount: Curve, credit: CreditCurve): NewCds {
  const today = discount.date;
  if (maturity <= today) fail("notAfterCurve", { term: iso(maturity), curveDate: iso(today) });
  const periods = cdsPeriods(today + 1, maturity);
  const values = periods.map((period) => periodValue(period, discount, credit));
  const toCash = discount.discount(weekdays().addBusinessDays(today, CASH_DAYS));
  const accrual = ACT_360.fraction(periods[0].start, today + 1);
  return {
    protection: sum(values.map(({ protection }) => protection)) / toCash,
    cleanAnnuity: sum(values.map(({ premium }) => premium)) / toCash - accrual,
    accrual,
  };
}

const MOST_HAZARD = 20;

/** The hazard rates at which each quoted swap is worth nothing. One quote gives a flat curve. */
export function creditCurveOf(quotes: readonly CreditQuote[], recovery: number, discount: Curve): CreditCurve {
  const { date } = discount;
  const steps: HazardStep[] = [];
  const dated = quotes.map((quote) => ({ ...quote, until: cdsMaturity(date, quote.term) }));
  for (const { term, spread, until } of dated.sort((a, b) => a.until - b.until)) {
    if (until === steps.at(-1)?.until) fail("optionTwice", { name: termLabel(term) });
    const upfrontAt = (hazard: number) => {
      const { protection, cleanAnnuity } = newCds(until, discount, {
        date,
        recovery,
        steps: [...steps, { until, hazard }],
      });
      return protection - spread * cleanAnnuity;
    };
    const guess = Math.min(spread / (1 - recovery), MOST_HAZARD);
    const hazard = findRoot(upfrontAt, { guess, step: 1e-4, lower: 0, upper: MOST_HAZARD, tolerance: 1e-15 });
    steps.push({ until, hazard: hazard ?? fail("noHazard", { spread: percent(spread), term: termLabel(term) }) });
  }
  return { date, recovery, steps };
}
