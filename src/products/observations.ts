import { placementDate } from "../market/auctions";
import { fixingCalendar, indexOf, type Conventions } from "../market/conventions";
import { fixingsOfIndex, type Fixings, type Series } from "../market/fixings";
import { isAboutAsLong, termIndicesOf, type IndexName, type TermIndex } from "../market/indices";
import { range } from "../math/arrays";
import { failMissing } from "../messages";
import type { Calendar } from "../time/calendar";
import { iso, THURSDAY, weekdayFrom, type Day } from "../time/day";
import { LONGEST_ROLL } from "../time/schedule";
import { addTenor, days, termLabel, type Tenor } from "../time/term";

/** One fixing that goes into a period's rate. */
export interface RateObservation {
  /** The date under which a series lists it. */
  readonly date: Day;
  /** The days that it is the rate for. */
  readonly from: Day;
  readonly to: Day;
  /** In an average: its calendar days for an overnight rate, and 1 for a term rate. */
  readonly weight: number;
  /** In a stub, the term that it is of. By default it is the leg's own index. */
  readonly index?: IndexName;
}

export interface ObservedPeriod {
  readonly start: Day;
  readonly end: Day;
  readonly conventions: Conventions;
  /** In order of date. */
  readonly observations: readonly RateObservation[];
  /** The days that a compounded rate is quoted over: the period's own, unless a shift moves them. */
  readonly quotedOver: readonly [Day, Day];
}

/** The date under which a series lists the rate that runs from `day`. */
export function fixingDate(calendar: Calendar, day: Day, lag: number): Day {
  return calendar.addBusinessDays(calendar.preceding(day), -lag);
}

/** Each business day's rate runs up to the next business day. */
function dailyObservations(calendar: Calendar, start: Day, end: Day, lookback: number): RateObservation[] {
  const observations: RateObservation[] = [];
  for (let from = start; from < end;) {
    const to = Math.min(calendar.following(from + 1), end);
    observations.push({ date: fixingDate(calendar, from, lookback), from, to, weight: to - from });
    from = to;
  }
  return observations;
}

function observeOvernight(conventions: Conventions, start: Day, end: Day, periodEnd: Day): ObservedPeriod {
  const { fixingLag, shift, lockout } = conventions;
  const calendar = fixingCalendar(conventions);
  const shifted = (day: Day) => (shift ? fixingDate(calendar, day, fixingLag) : day);
  const from = shifted(start);
  // A period within a weekend has no business day to shift, and keeps its length.
  const to = shifted(end) > from ? shifted(end) : from + end - start;
  const daily = dailyObservations(calendar, from, to, shift ? 0 : fixingLag);
  if (!lockout) return { start, end, conventions, observations: daily, quotedOver: [from, to] };
  const lastFree = Math.max(calendar.addBusinessDays(periodEnd, -(fixingLag + lockout + 1)), daily[0].date);
  const observations = daily.map((each) => ({ ...each, date: Math.min(each.date, lastFree) }));
  return { start, end, conventions, observations, quotedOver: [from, to] };
}

/** CETES are placed on Thursdays, and their rate stands until the next auction's. */
function lastPlacement(calendar: Calendar, day: Day): Day {
  const thursday = weekdayFrom(day, THURSDAY);
  const placement = placementDate(calendar, thursday);
  return placement <= day ? placement : placementDate(calendar, thursday - 7);
}

/** The weight of each of the index's terms in a stub. Past the shortest or the longest, that one has it all. */
function stubWeights(conventions: Conventions, start: Day, end: Day): [TermIndex, number][] {
  const terms = termIndicesOf(indexOf(conventions).base);
  const endOf = ({ tenor }: TermIndex) => addTenor(start, tenor);
  const shorter = terms.filter((index) => endOf(index) <= end).at(-1);
  const longer = terms.find((index) => endOf(index) >= end);
  if (!shorter || !longer || shorter === longer) return [[(shorter ?? longer)!, 1]];
  return [
    [shorter, endOf(longer) - end],
    [longer, end - endOf(shorter)],
  ];
}

/** A leg that names its index may have periods of another length, as when TIIE 28 is paid each quarter. */
function mayOutrunIndex(conventions: Conventions): boolean {
  const { tenor } = indexOf(conventions);
  if (!conventions.index || tenor === "overnight") return false;
  return !!conventions.dates || !isAboutAsLong(conventions.floatFrequency, tenor);
}

function termObservations(
  conventions: Conventions,
  tenor: Tenor,
  start: Day,
  end: Day,
  isListed: (day: Day) => boolean,
): RateObservation[] {
  const { floating, fixingLag, floatFrequency, roll, interpolatesStubs } = conventions;
  const calendar = fixingCalendar(conventions);
  const { isWeekly } = indexOf(conventions);
  // With calendar=none a period can start on a holiday, and a series may date its rate so.
  const isListedHoliday = (day: Day) => !calendar.isOpen(day) && isListed(day);
  const observe = (from: Day, to: Day) => {
    const date = fixingLag === 0 && isListedHoliday(from) ? from : fixingDate(calendar, from, fixingLag);
    return { date: isWeekly && !isListed(date) ? lastPlacement(calendar, date) : date, from, to, weight: 1 };
  };
  const after = (day: Day, length: Tenor) => conventions.calendar.roll(addTenor(day, length), roll);

  if (interpolatesStubs && Math.abs(end - addTenor(start, floatFrequency)) > LONGEST_ROLL)
    return stubWeights(conventions, start, end).map(([index, weight]) => ({
      ...observe(start, after(start, index.tenor)),
      weight,
      index: index.name,
    }));
  const runsOwnTerm = mayOutrunIndex(conventions) && !isAboutAsLong(days(end - start), tenor);
  if (floating === "advance") return [observe(start, runsOwnTerm ? after(start, tenor) : end)];
  if (floating === "arrears") return [observe(end, after(end, runsOwnTerm ? tenor : floatFrequency))];
  const averaged = range(end - start)
    .map((offset) => start + offset)
    .filter((day) => calendar.isOpen(day) || isListedHoliday(day));
  return (averaged.length ? averaged : [calendar.preceding(start)]).map((day) => observe(day, after(day, tenor)));
}

/**
 * The fixings that a period takes. `isListed` says whether the series has one on a day. Where interest accrues only up
 * to `end`, a lockout still counts back from `periodEnd`.
 */
export function observePeriod(
  conventions: Conventions,
  start: Day,
  end: Day,
  isListed: (day: Day) => boolean,
  periodEnd = end,
): ObservedPeriod {
  const { tenor } = indexOf(conventions);
  if (tenor === "overnight") return observeOvernight(conventions, start, end, periodEnd);
  const observations = termObservations(conventions, tenor, start, end, isListed);
  return { start, end, conventions, observations, quotedOver: [start, end] };
}

/** Whether the rate of a period that is wholly to come is the curve's forward over it. */
export function projectsAsOneForward(conventions: Conventions): boolean {
  const { floating, fixingLag, lockout, interpolatesStubs } = conventions;
  if (floating === "advance") return !interpolatesStubs && !mayOutrunIndex(conventions);
  return floating === "compounded" && fixingLag === 0 && !lockout;
}

/** The series that holds an observation. One that names no index cannot give two terms of a stub. */
export function seriesOf(fixings: Fixings, period: ObservedPeriod, { index }: RateObservation): Series | undefined {
  if (index && period.observations.length > 1 && !fixings.ofIndex) return undefined;
  return fixingsOfIndex(fixings, index ?? indexOf(period.conventions).name).byDate;
}

/** Says what to add. A leg whose frequency chose its index is told how to choose another. */
export function refuseMissingFixing(
  key: "missingFixing" | "missingSettlementFigure",
  { conventions }: ObservedPeriod,
  { index }: RateObservation,
  day: Day,
): never {
  const { name, base } = indexOf(conventions);
  const date = iso(day);
  if (index || conventions.index || name === base) return failMissing(key, { index: index ?? name, date });
  const frequency = termLabel(conventions.floatFrequency);
  if (name === "UNLISTED") return failMissing("missingUnlistedFixing", { frequency, date, base });
  return failMissing("missingImpliedFixing", { frequency, index: name, date, base });
}
