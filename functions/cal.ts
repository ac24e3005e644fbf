import { readCalendar, readYearFraction } from "../src/input/calendar";
import { single } from "../src/input/cells";
import { DATE_OPTIONS, readMarket, SCHEDULE_OPTIONS, withConventions } from "../src/input/conventions";
import { readDate } from "../src/input/dates";
import { wholeNumber } from "../src/input/numbers";
import { readOptions } from "../src/input/options";
import { readFilledTerm } from "../src/input/terms";
import { endDate, marketConventions } from "../src/market/conventions";
import { fail, failMissing } from "../src/messages";
import { dated, figures, optionally, spill } from "../src/output/spill";
import { iso } from "../src/time/day";
import { buildSchedule } from "../src/time/schedule";
import { result } from "./support/result";

const SCHEDULE = { ...SCHEDULE_OPTIONS, ...DATE_OPTIONS, market: readMarket };

/**
 * Lists the weekdays on which the market is closed.
 * @customfunction CAL.HOLIDAYS
 * @param from First date.
 * @param to Last date.
 * @param [calendar] mexico (default), us, target, mexico+us, weekends or none; or a range of your own holidays, with or without one of those names.
 */
export function calHolidays(from: any[][], to: any[][], calendar?: any[][]): any[][] {
  return result(() => {
    const first = single("from", from, readDate);
    const last = single("to", to, readDate);
    if (last < first) fail("endNotAfterStart", { start: iso(first), end: iso(last) });
    const holidays = readCalendar(calendar).holidays(first, last);
    return holidays.length
      ? holidays.map((day) => [day])
      : failMissing("noHolidays", { from: iso(first), to: iso(last) });
  });
}

/**
 * Years between two dates, by a day count's name or by Excel's basis code.
 * @customfunction CAL.YEARFRAC
 * @param start Start date, or a range of them.
 * @param end End date, or a range of them.
 * @param [basis] ACT/360, ACT/365, ACT/364, ACT/ACT, 30/360, 30E/360 or 30U/360; or 0 (default) to 4, as in YEARFRAC.
 */
export function calYearFrac(start: any[][], end: any[][], basis?: any[][]): any[][] {
  return result(() =>
    spill(
      [dated("start", start, readDate), dated("end", end, readDate), optionally("basis", basis, readYearFraction)],
      (from, to, fraction = readYearFraction(0)) => fraction(from, to),
    ),
  );
}

/**
 * The date so many business days later or earlier. With 0 days, the date itself or the next business day.
 * @customfunction CAL.ADDDAYS
 * @param date Date, or a range of them.
 * @param days Business days to add; negative goes back.
 * @param [calendar] mexico (default), us, target, mexico+us, weekends or none; or a range of your own holidays, with or without one of those names.
 */
export function calAddDays(date: any[][], days: any[][], calendar?: any[][]): any[][] {
  return result(() => {
    const open = readCalendar(calendar);
    return spill([dated("date", date, readDate), figures("days", days, wholeNumber(-50_000, 50_000))], (from, count) =>
      open.following(open.addBusinessDays(from, count)),
    );
  });
}

/**
 * Lists a schedule's periods, with their payment dates and year fractions.
 * @customfunction CAL.SCHEDULE
 * @param start Start date.
 * @param end End date, or a term such as 130x1 or 5Y.
 * @param [options] Such as "frequency=6M; roll=modified-following". Also market (TIIE28), daycount, calendar, holidays, stub, first, last, endofmonth, paymentlag.
 */
export function calSchedule(start: any[][], end: any[][], options?: any[][]): any[][] {
  return result(() => {
    const given = readOptions(options, SCHEDULE);
    const conventions = withConventions(marketConventions(given.market ?? "TIIE28"), given);
    const { calendar, paymentLag, fixedFrequency, fixedDayCount } = conventions;
    const first = single("start", start, readDate);
    const dates = buildSchedule(
      first,
      endDate(first, single("end", end, readFilledTerm), conventions),
      fixedFrequency,
      conventions,
    );
    return [
      ["period", "start", "end", "payment", "days", "fraction"],
      ...dates
        .slice(1)
        .map((to, i) => [
          i + 1,
          dates[i],
          to,
          calendar.addBusinessDays(to, paymentLag),
          to - dates[i],
          fixedDayCount.fraction(dates[i], to),
        ]),
    ];
  });
}
