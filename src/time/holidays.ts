import { dayOf, MONDAY, nthWeekday, SATURDAY, SUNDAY, THURSDAY, weekday, type Day } from "./day";

/** The Gregorian computus. */
function easterSunday(year: number): Day {
  const golden = year % 19;
  const century = Math.floor(year / 100);
  const epact = (century - Math.floor(century / 4) - Math.floor((8 * century + 13) / 25) + 19 * golden + 15) % 30;
  const fullMoon = dayOf(year, 3, 21) + epact - (epact === 29 || (epact === 28 && golden > 10) ? 1 : 0);
  return fullMoon + 7 - weekday(fullMoon);
}

/** Bank holidays. They agree with the days on which Banco de México published no rate, 1997 to 2025. */
export function mexicanHolidays(year: number): Day[] {
  const on = (month: number, day: number) => dayOf(year, month, day);
  const easter = easterSunday(year);
  const holidays = [
    on(1, 1),
    year <= 2005 ? on(2, 5) : nthWeekday(year, 2, MONDAY, 1),
    year <= 2006 ? on(3, 21) : nthWeekday(year, 3, MONDAY, 3),
    easter - 3,
    easter - 2,
    on(5, 1),
    on(9, 16),
    year <= 2005 ? on(11, 20) : nthWeekday(year, 11, MONDAY, 3),
    on(12, 12),
    on(12, 25),
  ];
  if (![2001, 2004, 2005].includes(year)) holidays.push(on(11, 2));
  if (year <= 2000) holidays.push(on(5, 5));
  if (year <= 1999) holidays.push(on(9, 1));
  const isInauguration = (year - 2024) % 6 === 0;
  if (isInauguration) holidays.push(year <= 2018 ? on(12, 1) : on(10, 1));
  if (year === 1999) holidays.push(on(12, 31));
  if (year === 2010) holidays.push(on(9, 17));
  return holidays;
}

const US_SPECIAL_CLOSINGS: Readonly<Record<number, readonly [month: number, day: number]>> = {
  2004: [6, 11],
  2012: [10, 30],
  2018: [12, 5],
};

/** SIFMA's full closings for government securities, and every Good Friday, when SOFR is not fixed. */
export function usGovernmentSecuritiesHolidays(year: number): Day[] {
  const on = (month: number, day: number) => dayOf(year, month, day);
  const offSunday = (day: Day) => (weekday(day) === SUNDAY ? day + 1 : day);
  const offWeekend = (day: Day) => (weekday(day) === SATURDAY ? day - 1 : offSunday(day));
  const holidays = [
    offSunday(on(1, 1)),
    nthWeekday(year, 2, MONDAY, 3),
    easterSunday(year) - 2,
    nthWeekday(year, 6, MONDAY, 1) - 7,
    offWeekend(on(7, 4)),
    nthWeekday(year, 9, MONDAY, 1),
    nthWeekday(year, 10, MONDAY, 2),
    offSunday(on(11, 11)),
    nthWeekday(year, 11, THURSDAY, 4),
    offWeekend(on(12, 25)),
  ];
  if (year >= 1983) holidays.push(nthWeekday(year, 1, MONDAY, 3));
  if (year >= 2022) holidays.push(offWeekend(on(6, 19)));
  if (year in US_SPECIAL_CLOSINGS) holidays.push(on(...US_SPECIAL_CLOSINGS[year]));
  return holidays;
}

/** The days on which the euro's payment system is closed, and so €STR is not published. Its rules since 2002. */
export function targetHolidays(year: number): Day[] {
  const easter = easterSunday(year);
  return [dayOf(year, 1, 1), easter - 2, easter + 1, dayOf(year, 5, 1), dayOf(year, 12, 25), dayOf(year, 12, 26)];
}
