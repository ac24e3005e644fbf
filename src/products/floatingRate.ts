import { fixingCalendar, indexOf, type Conventions } from "../market/conventions";
import { range, sum } from "../math/arrays";
import type { Calendar } from "../time/calendar";
import type { Day } from "../time/day";
import type { DayCount } from "../time/dayCount";
import { addTenor, type Tenor } from "../time/term";

/** One fixing that goes into a period's rate. */
export interface RateObservation {
  /** The date under which a series lists it. */
  readonly date: Day;
  /** The days that it is the rate for. */
  readonly from: Day;
  readonly to: Day;
  /** In an average: its calendar days for an overnight rate, and 1 for a term rate. */
  readonly weight: number;
}

export interface ObservedPeriod {
  readonly start: Day;
  readonly end: Day;
  readonly conventions: Conventions;
  /** In order of date. */
  readonly observations: readonly RateObservation[];
}

/** The date under which a series lists the rate that runs from `day`. */
export function fixingDate(calendar: Calendar, day: Day, lag: number): Day {
  return calendar.addBusinessDays(calendar.preceding(day), -lag);
}

/** Each business day's rate runs up to the next business day. */
function overnightObservations(conventions: Conventions, start: Day, end: Day): RateObservation[] {
  const calendar = fixingCalendar(conventions);
  const observations: RateObservation[] = [];
  for (let from = start; from < end;) {
    const to = Math.min(calendar.following(from + 1), end);
    observations.push({ date: fixingDate(calendar, from, conventions.fixingLag), from, to, weight: to - from });
    from = to;
  }
  return observations;
}

function termObservations(
  conventions: Conventions,
  tenor: Tenor,
  start: Day,
  end: Day,
  isListed: (day: Day) => boolean,
): RateObservation[] {
  const { floating, fixingLag, floatFrequency, roll } = conventions;
  const calendar = fixingCalendar(conventions);
  // With calendar=none a period can start on a holiday, and a series may date its rate so.
  const isListedHoliday = (day: Day) => !calendar.isOpen(day) && isListed(day);
  const observe = (from: Day, to: Day) => {
    const date = fixingLag === 0 && isListedHoliday(from) ? from : fixingDate(calendar, from, fixingLag);
    return { date, from, to, weight: 1 };
  };
  const after = (day: Day, length: Tenor) => conventions.calendar.roll(addTenor(day, length), roll);

  if (floating === "advance") return [observe(start, end)];
  if (floating === "arrears") return [observe(end, after(end, floatFrequency))];
  const averaged = range(end - start)
    .map((offset) => start + offset)
    .filter((day) => calendar.isOpen(day) || isListedHoliday(day));
  return (averaged.length ? averaged : [calendar.preceding(start)]).map((day) => observe(day, after(day, tenor)));
}

/** The fixings that a period takes. `isListed` says whether the series has one on a day. */
export function observePeriod(
  conventions: Conventions,
  start: Day,
  end: Day,
  isListed: (day: Day) => boolean,
): ObservedPeriod {
  const { tenor } = indexOf(conventions);
  const observations =
    tenor === "overnight"
      ? overnightObservations(conventions, start, end)
      : termObservations(conventions, tenor, start, end, isListed);
  return { start, end, conventions, observations };
}

/** Whether the rate of a period that is wholly to come is the curve's forward over it. */
export function projectsAsOneForward({ floating, fixingLag }: Conventions): boolean {
  return floating === "advance" || (floating === "compounded" && fixingLag === 0);
}

export function totalWeight({ observations }: ObservedPeriod): number {
  return sum(observations.map(({ weight }) => weight));
}

/** A valuation works in floating point, and a settlement in decimals. */
export interface Arithmetic<N> {
  of(value: number): N;
  plus(first: N, second: N): N;
  times(first: N, second: N): N;
  over(first: N, second: N): N;
  years(dayCount: DayCount, start: Day, end: Day): N;
}

export const FLOATING_POINT: Arithmetic<number> = {
  of: (value) => value,
  plus: (first, second) => first + second,
  times: (first, second) => first * second,
  over: (first, second) => first / second,
  years: (dayCount, start, end) => dayCount.fraction(start, end),
};

/**
 * A period's rate from its fixings: `(Π(1 + rᵢτᵢ) − 1) / τ` if compounded, and else `Σwᵢrᵢ / Σwᵢ`.
 * Given only the first few, it is the part of the rate that they have set.
 */
export function rateFromFixings<N>(
  { of, plus, times, over, years }: Arithmetic<N>,
  period: ObservedPeriod,
  fixings: readonly N[],
): N {
  const { start, end, conventions, observations } = period;
  if (conventions.floating !== "compounded") {
    const weighted = fixings.map((fixing, i) => times(fixing, of(observations[i].weight)));
    return over(weighted.reduce(plus, of(0)), of(totalWeight(period)));
  }
  const dayCount = conventions.indexDayCount;
  const earned = fixings.map((fixing, i) => times(fixing, years(dayCount, observations[i].from, observations[i].to)));
  const grown = earned.map((interest) => plus(of(1), interest)).reduce(times, of(1));
  return over(plus(grown, of(-1)), years(dayCount, start, end));
}
