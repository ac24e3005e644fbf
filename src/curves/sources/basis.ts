import { endDate, spotDate, type Conventions } from "../../market/conventions";
import type { Curve, Quote } from "../../market/curve";
import { bothLegs, crossCurrencyConventions, currencyLeg } from "../../products/crossCurrency";
import { combine, paidOn, presentValue } from "../../products/flows";
import { asBond, interestOf, paymentDate, periodCount } from "../../products/leg";
import { annuity, onCurves } from "../../products/swap";
import type { Day } from "../../time/day";
import { ACT_360 } from "../../time/dayCount";
import { dateAfter, type Term } from "../../time/term";
import type { Instrument } from "../equations";
import type { QuoteSource } from "./source";

/** An outright's term is in calendar months from spot, and stays within its month. */
export function deliveryDate(today: Day, term: Term, conventions: Conventions): Day {
  const isMonthly = term.unit === "month" || term.unit === "year";
  return conventions.calendar.roll(
    dateAfter(spotDate(today, conventions), term),
    isMonthly ? "modified-following" : "following",
  );
}

export function fxSwapDates(
  today: Day,
  { fxSwap, term }: Pick<Quote, "fxSwap" | "term">,
  conventions: Conventions,
): [Day, Day] {
  const tomorrow = conventions.calendar.addBusinessDays(today, 1);
  const spot = spotDate(today, conventions);
  if (fxSwap === "ON") return [today, tomorrow];
  return fxSwap === "TN" ? [tomorrow, spot] : [spot, deliveryDate(today, term, conventions)];
}

/** The far rate is the near one grown at the quote, simple ACT/360. */
function fxSwapInstrument(quote: Quote, unknown: Curve, foreign: Curve): Instrument {
  const [near, far] = fxSwapDates(unknown.date, quote, unknown.spec.conventions);
  const grown = foreign.discount(near) / foreign.discount(far);
  return {
    quote,
    pillar: far,
    base: combine(paidOn(unknown, near, -1), paidOn(unknown, far, grown)),
    perLevel: paidOn(unknown, far, grown * ACT_360.fraction(near, far)),
  };
}

/** Floating against floating on constant notionals, which are exchanged at spot on both ends. */
function basisSwapInstrument(quote: Quote, unknown: Curve, foreignCurve: Curve): Instrument {
  const { date, spreadLeg } = unknown.spec;
  const curves = { home: unknown, foreign: foreignCurve };
  const conventions = crossCurrencyConventions(bothLegs((name) => curves[name].spec.conventions));
  const start = spotDate(date, unknown.spec.conventions);
  const terms = {
    sign: 1,
    notional: 1,
    rate: 0,
    floats: true,
    start,
    end: endDate(start, quote.term, conventions.home),
  };
  const { home, foreign } = bothLegs((name) =>
    currencyLeg(name, { ...terms, conventions: conventions[name] }, curves[name]),
  );
  const paidAtSpot = (foreignValue: number) => paidOn(unknown, date, -foreignValue);
  return {
    quote,
    pillar: paymentDate(home, periodCount(home) - 1),
    base: combine(asBond(home), paidAtSpot(presentValue(asBond(foreign)))),
    perLevel:
      spreadLeg === "foreign" ? paidAtSpot(annuity(foreign)) : interestOf(onCurves({ ...home, rate: 1 }, unknown)),
  };
}

/** Discounts home flows that are exchanged for foreign ones. The home index stays on its own curve. */
export const basisSource: QuoteSource = {
  instrument(quote, unknown) {
    const foreign = unknown.spec.parents.foreign!;
    return quote.fxSwap
      ? fxSwapInstrument(quote, unknown, foreign.discounting)
      : basisSwapInstrument(quote, unknown, foreign);
  },
};
