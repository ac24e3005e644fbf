import { civil, nthWeekday, WEDNESDAY, type Day } from "./day";

/** The third Wednesday of the month that is so many after the day's. */
export function thirdWednesday(dayInMonth: Day, monthsLater = 0): Day {
  const { year, month } = civil(dayInMonth);
  return nthWeekday(year, month + monthsLater, WEDNESDAY, 3);
}

/** The first third Wednesday of March, June, September or December that is not before the day. */
export function nextImmDate(day: Day): Day {
  const monthsToCycle = (3 - (civil(day).month % 3)) % 3;
  const date = thirdWednesday(day, monthsToCycle);
  return date >= day ? date : thirdWednesday(day, monthsToCycle + 3);
}
