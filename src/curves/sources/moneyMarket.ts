import { spotDate, startDate, termEnd } from "../../market/conventions";
import { Curve, type Quote } from "../../market/curve";
import { NO_FIXINGS } from "../../market/fixings";
import { isAveraged } from "../../market/rateFutures";
import { fail } from "../../messages";
import { FloatingIndex } from "../../products/floatingIndex";
import { combine, paidOn } from "../../products/flows";
import { futureConventions } from "../../products/rateFuture";
import { iso } from "../../time/day";
import { dateAfter, onDate } from "../../time/term";
import type { Instrument } from "../equations";

/** A deposit's months are the calendar's. One of `1D` with no start is the overnight one, from the curve's date. */
export function depositInstrument(quote: Quote, unknown: Curve): Instrument {
  const { date, conventions } = unknown.spec;
  const { calendar, roll, indexDayCount } = conventions;
  const { term } = quote;
  const isOvernight = term.unit === "day" && term.count === 1;
  const start = quote.start
    ? startDate(date, quote.start, conventions)
    : isOvernight
      ? date
      : spotDate(date, conventions);
  const end = calendar.roll(termEnd(start, term, conventions), roll);
  if (end <= start) fail("endNotAfterStart", { start: iso(start), end: iso(end) });
  return {
    quote,
    pillar: end,
    accrualEnd: end,
    base: combine(paidOn(unknown, start, -1), paidOn(unknown, end, 1)),
    perLevel: paidOn(unknown, end, indexDayCount.fraction(start, end)),
  };
}

/** A future's dates are not rolled, and nothing is discounted. */
export function futureInstrument(quote: Quote, unknown: Curve): Instrument {
  const { date, conventions } = unknown.spec;
  const start = startDate(date, quote.start ?? onDate(date), conventions);
  const end = dateAfter(start, quote.term);
  const first = Math.max(start, date);
  // On a holiday the first days would take a fixing, so the month is compounded instead.
  const isOfDays = isAveraged({ start, end }, conventions) && conventions.calendar.isOpen(date);
  const index = isOfDays
    ? new FloatingIndex(unknown, futureConventions(conventions, { start, end }), NO_FIXINGS)
    : undefined;
  if (end <= first) fail("notAfterCurve", { term: iso(end), curveDate: iso(date) });
  return {
    quote,
    pillar: end,
    accrualEnd: end,
    base(sink) {
      const stream = sink.stream(unknown);
      if (index) index.emit(first, end, date, 1, stream);
      else stream.floating(first, end, date, 1 / conventions.indexDayCount.fraction(first, end));
    },
    perLevel: paidOn(unknown, date, -1),
  };
}
