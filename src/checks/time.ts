import { Calendar, ROLLS } from "../time/calendar";
import { STUBS, type ScheduleRules } from "../time/schedule";
import type { Tenor, Term } from "../time/term";
import { is, type Check, type Fields } from "./is";

const TENOR_UNITS = ["day", "week", "period", "month", "year"];

export const isTenor = is.having<Tenor>({ unit: is.oneOf(TENOR_UNITS), count: is.notNegative });
export const isFrequency = is.having<Tenor>({ unit: is.oneOf(TENOR_UNITS), count: is.positive });

const isDateTerm = is.having({ date: is.day });

export const isTerm: Check = (value) => ((value as Term | undefined)?.unit === "date" ? isDateTerm : isTenor)(value);

const isCalendar = is.madeBy("Calendar", "calendarOf", (value) => value instanceof Calendar);
export const isDayCount = is.madeBy("DayCount", "ACT_360, DAY_COUNTS", (value) => "fraction" in value);

export const SCHEDULE_FIELDS: Fields<ScheduleRules> = {
  calendar: isCalendar,
  roll: is.oneOf(ROLLS),
  stub: is.oneOf(STUBS),
  endOfMonth: is.optional(is.flag),
  dates: is.optional(is.listOf(is.day, 1)),
  firstRegular: is.optional(is.day),
  lastRegular: is.optional(is.day),
};
