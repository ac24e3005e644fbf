import { fail } from "../messages";
import { checkDay, civil, FIRST_DAY, isWeekend, LAST_DAY, type Day } from "./day";
import { mexicanHolidays, targetHolidays, usGovernmentSecuritiesHolidays } from "./holidays";

/** `imm` puts a schedule on third Wednesdays, and rolls those to the following day. */
export const ROLLS = ["following", "modified-following", "preceding", "modified-preceding", "none", "imm"] as const;
export type Roll = (typeof ROLLS)[number];

const HOLIDAY_RULES = { mexico: mexicanHolidays, us: usGovernmentSecuritiesHolidays, target: targetHolidays };
type Centre = keyof typeof HOLIDAY_RULES;
const CENTRES = Object.keys(HOLIDAY_RULES) as Centre[];

/** In `none` every day is open, weekends too. */
export const CALENDAR_NAMES = [
  "mexico",
  "us",
  "mexico+us",
  "weekends",
  "none",
  "target",
  "mexico+target",
  "us+target",
  "mexico+us+target",
] as const;
export type CalendarName = (typeof CALENDAR_NAMES)[number];

const centresOf = (name: CalendarName) => CENTRES.filter((centre) => name.split("+").includes(centre));
const nameOf = (centres: readonly Centre[]) =>
  (CENTRES.filter((centre) => centres.includes(centre)).join("+") || "weekends") as CalendarName;

const MAX_HOLIDAYS = 1000;
const LONGEST_CLOSURE = 200;
/** Room to roll and lag past the last date. */
const TABLE_END = LAST_DAY + 3660;

export class Calendar {
  /** For each serial number, the days until the market is open: 0 on a business day. */
  private readonly wait = new Uint8Array(TABLE_END + 1);
  /** The most closed days in a row. */
  readonly longestClosure: number = 0;

  constructor(
    readonly name: CalendarName,
    /** The user's own, sorted. */
    readonly extraHolidays: readonly Day[],
  ) {
    const { wait } = this;
    const rules = centresOf(name).map((centre) => HOLIDAY_RULES[centre]);
    for (let year = civil(FIRST_DAY).year; year < civil(TABLE_END).year; year++) {
      for (const rule of rules) for (const day of rule(year)) wait[day] = 1;
    }
    for (const day of extraHolidays) wait[day] = 1;
    const closesOnWeekends = name !== "none";
    for (let day = TABLE_END - 1; day >= 0; day--) {
      if (wait[day] || (closesOnWeekends && isWeekend(day))) wait[day] = wait[day + 1] + 1;
      if (wait[day] > this.longestClosure) this.longestClosure = wait[day];
      if (wait[day] > LONGEST_CLOSURE) fail("longClosure");
    }
  }

  isOpen(day: Day): boolean {
    return !this.wait[day];
  }

  following(day: Day): Day {
    return day + this.wait[day];
  }

  preceding(day: Day): Day {
    while (this.wait[day]) day--;
    return day;
  }

  roll(day: Day, roll: Roll): Day {
    if (roll === "following") return day + this.wait[day];
    if (roll === "none" || !this.wait[day]) return day;
    if (roll === "preceding") return this.preceding(day);
    if (roll === "imm") return this.following(day);
    const before = this.preceding(day);
    const after = this.following(day);
    const [preferred, other] = roll === "modified-following" ? [after, before] : [before, after];
    return civil(preferred).month === civil(day).month ? preferred : other;
  }

  /** Counts as Excel's WORKDAY does, so zero days leave a holiday where it is. */
  addBusinessDays(from: Day, count: number): Day {
    let day = from;
    for (let left = count; left > 0; left--) day += 1 + this.wait[day + 1];
    for (let left = count; left < 0; left++) day = this.preceding(day - 1);
    return day <= LAST_DAY && day >= FIRST_DAY ? day : checkDay(day);
  }

  /** Closed weekdays, both ends included. */
  holidays(from: Day, to: Day): Day[] {
    const found: Day[] = [];
    for (let day = from; day <= to; day++) if (this.wait[day] && !isWeekend(day)) found.push(day);
    return found;
  }
}

const MAX_CACHED = 32;
const built = new Map<string, Calendar>();

export function calendarOf(name: CalendarName, extraHolidays: readonly Day[] = []): Calendar {
  const extra = [...new Set(extraHolidays)].sort((a, b) => a - b);
  if (extra.length > MAX_HOLIDAYS) fail("tooManyHolidays", { count: extra.length, limit: MAX_HOLIDAYS });
  const key = `${name} ${extra.join()}`;
  let calendar = built.get(key);
  if (!calendar) {
    if (built.size >= MAX_CACHED) built.clear();
    built.set(key, (calendar = new Calendar(name, extra)));
  }
  return calendar;
}

/** Closed whenever either is. */
export function jointCalendar(first: Calendar, second: Calendar): Calendar {
  const isAlwaysOpen = first.name === "none" && second.name === "none";
  const name = isAlwaysOpen ? "none" : nameOf([...centresOf(first.name), ...centresOf(second.name)]);
  return calendarOf(name, [...first.extraHolidays, ...second.extraHolidays]);
}

export function withoutUsHolidays(calendar: Calendar): Calendar {
  const centres = centresOf(calendar.name);
  if (!centres.includes("us")) return calendar;
  return calendarOf(nameOf(centres.filter((centre) => centre !== "us")), calendar.extraHolidays);
}
