import { fail } from "../messages";
import type { Calendar, Roll } from "./calendar";
import { addMonths, isMonthEnd, iso, LAST_DAY, type Day } from "./day";
import { nextImmDate, thirdWednesday } from "./imm";
import { lengthInDays, lengthInMonths, termLabel, type Tenor } from "./term";

export const STUBS = ["short-last", "short-first", "long-last", "long-first"] as const;
export type Stub = (typeof STUBS)[number];

export interface ScheduleRules {
  readonly calendar: Calendar;
  readonly roll: Roll;
  readonly stub: Stub;
  /** A grid of months that is anchored on a month's last day keeps to last days. */
  readonly endOfMonth: boolean;
  /** Every period's end, as a confirmation lists them. Neither they nor the start are rolled. */
  readonly dates?: readonly Day[];
  /** Where the regular periods begin and end, unrolled. What lies outside them is a stub. */
  readonly firstRegular?: Day;
  readonly lastRegular?: Day;
}

/** The rolled boundaries of consecutive periods: one more than there are periods. */
export type Schedule = readonly Day[];

export const MAX_PERIODS = 10_000;

/** The most days that a roll moves a date, as from Holy Thursday to Monday. */
export const LONGEST_ROLL = 4;

interface Walk {
  readonly dates: Day[];
  /** The grid lands on the far date, so there is no stub. */
  readonly isRegular: boolean;
}

/** Steps from `anchor` to `far` in either direction. Each date is rolled on its own, so a holiday shifts no other. */
function walk(anchor: Day, far: Day, frequency: Tenor, { calendar, roll, endOfMonth }: ScheduleRules): Walk {
  const direction = far > anchor ? 1 : -1;
  const stepDays = direction * (lengthInDays(frequency) ?? 0);
  const stepMonths = stepDays ? 0 : direction * lengthInMonths(frequency);
  const toMonthEnd = endOfMonth && isMonthEnd(anchor);
  const last = calendar.roll(far, roll);
  let previous = calendar.roll(anchor, roll);
  const dates = [previous];
  for (let step = 1; step <= MAX_PERIODS; step++) {
    const unrolled = stepDays ? anchor + step * stepDays : addMonths(anchor, step * stepMonths, toMonthEnd);
    const date = unrolled > LAST_DAY || unrolled < 0 ? unrolled : calendar.roll(unrolled, roll);
    if ((date - last) * direction >= 0) {
      dates.push(last);
      return { dates, isRegular: date === last };
    }
    if (date !== previous) dates.push((previous = date));
  }
  return fail("tooManyPeriods", { limit: MAX_PERIODS });
}

/** An end that is a rolled date of the start's grid makes no stub. */
function onGrid(start: Day, end: Day, frequency: Tenor, rules: ScheduleRules): Day[] {
  const { stub } = rules;
  const forward = walk(start, end, frequency, rules);
  if (forward.isRegular || stub === "short-last") return forward.dates;
  const isFirst = stub === "short-first" || stub === "long-first";
  const { dates, isRegular } = isFirst ? walk(end, start, frequency, rules) : forward;
  if (stub !== "short-first" && !isRegular && dates.length > 2) dates.splice(-2, 1);
  return isFirst ? dates.reverse() : dates;
}

export function isImmDate(day: Day, { calendar }: Pick<ScheduleRules, "calendar">): boolean {
  return calendar.following(day) === calendar.following(thirdWednesday(day));
}

/** The months count from whichever end is a third Wednesday, and else from the quarterly cycle. */
function onImmDates(start: Day, end: Day, frequency: Tenor, rules: ScheduleRules): Day[] {
  if (lengthInDays(frequency)) fail("immNeedsMonths");
  const { calendar, stub } = rules;
  const step = lengthInMonths(frequency);
  const anchor = [start, end].find((day) => isImmDate(day, rules)) ?? nextImmDate(start);
  const dateAt = (count: number) => calendar.following(thirdWednesday(anchor, count * step));
  const first = calendar.following(start);
  const last = calendar.following(end);
  let count = 0;
  while (dateAt(count) > first) count--;
  const startsOnGrid = dateAt(count) === first;
  const inner: Day[] = [];
  while (dateAt(++count) < last) inner.push(dateAt(count));
  if (stub === "long-first" && !startsOnGrid) inner.shift();
  if (stub === "long-last" && dateAt(count) !== last) inner.pop();
  return [first, ...inner, last];
}

function regularDates(start: Day, end: Day, frequency: Tenor, rules: ScheduleRules): Day[] {
  return (rules.roll === "imm" ? onImmDates : onGrid)(start, end, frequency, rules);
}

/** The grid is anchored on the regular date that is given, so any other stub falls at the far end. */
function withStubs(start: Day, end: Day, frequency: Tenor, rules: ScheduleRules): Day[] {
  const { calendar, roll, firstRegular, lastRegular } = rules;
  const from = firstRegular ?? start;
  const to = lastRegular ?? end;
  const [opening, first, last, closing] = [start, from, to, end].map((day) => calendar.roll(day, roll));
  if (first < opening || last < first || closing < last)
    fail("regularDatesOrder", { start: iso(start), end: iso(end) });
  if (first === last) return [...new Set([opening, first, closing])];
  const length = rules.stub.startsWith("long") ? "long" : "short";
  const regularUnder = (stub: Stub) => regularDates(from, to, frequency, { ...rules, stub });
  const inner = regularUnder(`${length}-${firstRegular ? "last" : "first"}`);
  if (firstRegular && lastRegular && roll !== "imm" && !walk(from, to, frequency, rules).isRegular)
    fail("regularDatesApart", { first: iso(from), last: iso(to), frequency: termLabel(frequency) });
  return [...new Set([opening, ...inner, closing])];
}

function asListed(start: Day, end: Day, listed: readonly Day[]): Day[] {
  if (listed.length > MAX_PERIODS) fail("tooManyPeriods", { limit: MAX_PERIODS });
  const dates = listed[0] === start ? [...listed] : [start, ...listed];
  const early = dates.findIndex((date, at) => date <= dates[at - 1]);
  if (early > 0) fail("datesOutOfOrder", { date: iso(dates[early]), before: iso(dates[early - 1]) });
  const last = dates[dates.length - 1];
  if (dates.length === 1 || Math.abs(last - end) > LONGEST_ROLL)
    fail("datesMissEnd", { last: iso(last), end: iso(end) });
  return dates;
}

/** Whether the periods are other than the frequency and the stub rule give. */
export function hasOwnDates({ dates, firstRegular, lastRegular }: ScheduleRules): boolean {
  return (dates ?? firstRegular ?? lastRegular) !== undefined;
}

/** `start` and `end` come unrolled. */
export function buildSchedule(start: Day, end: Day, frequency: Tenor, rules: ScheduleRules): Schedule {
  const { calendar, roll, dates } = rules;
  if (dates) return asListed(start, end, dates);
  if (calendar.roll(end, roll) <= calendar.roll(start, roll)) {
    fail("endNotAfterStart", { start: iso(start), end: iso(end) });
  }
  return (hasOwnDates(rules) ? withStubs : regularDates)(start, end, frequency, rules);
}
