import { fail, within } from "../messages";
import { keyOf } from "../text/keys";
import { calendarOf, type Calendar } from "../time/calendar";
import type { Day } from "../time/day";
import { excelYearFraction } from "../time/excelBasis";
import { isBlank, rowsOf, type Cell, type Cells } from "./cells";
import { CALENDAR_OPTIONS, calendarWith, readCalendarName, readDayCount, readExcelBasis } from "./conventions";
import { readDate } from "./dates";
import { isLabel } from "./grid";
import { parseNumber } from "./numbers";
import { optionEntries, optionsFrom } from "./options";

const HOLIDAY_HEADERS = [
  "holidays",
  "holiday",
  "date",
  "dates",
  "calendar",
  "fecha",
  "fechas",
  "festivos",
  "inhabiles",
  "calendario",
];

/** A calendar's name, a range of the user's holidays with or without a name, or `calendar=…; holidays=…`. */
export function readCalendar(cells: Cells): Calendar {
  return within("calendar", () => {
    const mexico = calendarOf("mexico");
    if (rowsOf(cells).some((row) => String(row[0]).includes("=")))
      return calendarWith(mexico, optionsFrom(optionEntries(cells), CALENDAR_OPTIONS));
    const names: string[] = [];
    const holidays: Day[] = [];
    rowsOf(cells).forEach((row, i) =>
      row.forEach((cell) => {
        if (isBlank(cell) || HOLIDAY_HEADERS.includes(keyOf(cell))) return;
        if (isLabel(cell)) names.push(cell);
        else holidays.push(within(i + 1, () => readDate(cell)));
      }),
    );
    const [calendar, second] = names.map(readCalendarName);
    if (second) fail("optionTwice", { name: "calendar" });
    return calendarWith(mexico, { calendar, holidays: holidays.length ? holidays : undefined });
  });
}

export function readYearFraction(cell: Cell): (start: Day, end: Day) => number {
  if (typeof cell === "string" && parseNumber(cell) === undefined) {
    const dayCount = readDayCount(cell);
    return (start, end) => dayCount.fraction(start, end);
  }
  const basis = readExcelBasis(cell);
  return (start, end) => excelYearFraction(start, end, basis);
}
