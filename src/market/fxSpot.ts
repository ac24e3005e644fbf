import { withoutUsHolidays } from "../time/calendar";
import type { Day } from "../time/day";
import type { Term } from "../time/term";
import { spotDate, startFrom, type Conventions } from "./conventions";

/** Against these, the days up to spot must be business days in the United States too. */
const WAIT_FOR_US_HOLIDAYS = ["MXN", "ARS", "CLP"];

/**
 * When a spot exchange of `conventions.currency` for the foreign one is delivered. Both markets are open that day.
 * For most pairs, a US holiday before it is counted as a business day.
 */
export function fxSpotDate(today: Day, conventions: Conventions, foreignCurrency: string): Day {
  const { calendar, currency, spot } = conventions;
  if ([currency, foreignCurrency].some((each) => WAIT_FOR_US_HOLIDAYS.includes(each)))
    return spotDate(today, conventions);
  return calendar.following(withoutUsHolidays(calendar).addBusinessDays(today, spot));
}

/** The start of a swap of two currencies: a date as given, or a term from the pair's spot date. */
export function fxStartDate(today: Day, start: Term, conventions: Conventions, foreignCurrency: string): Day {
  return startFrom(fxSpotDate(today, conventions, foreignCurrency), start, conventions);
}
