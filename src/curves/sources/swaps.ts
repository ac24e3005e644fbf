import { endDate, spotDate, startDate } from "../../market/conventions";
import type { Curve, Quote } from "../../market/curve";
import { fail } from "../../messages";
import { interestOf, paymentDate, periodCount } from "../../products/leg";
import { makeSwap } from "../../products/swap";
import { iso } from "../../time/day";
import { DAYS_PER_PERIOD, lengthInDays, periods, termLabel } from "../../time/term";
import { depositInstrument, futureInstrument } from "./moneyMarket";
import type { QuoteSource } from "./source";
import { udiSwapInstrument } from "./udi";

function datesOf({ start: written, term }: Quote, { spec: { date, conventions } }: Curve) {
  const start = written ? startDate(date, written, conventions) : spotDate(date, conventions);
  return { start, end: endDate(start, term, conventions) };
}

/** Par swaps, with any deposits and futures at the short end. */
export const swapSource: QuoteSource = {
  instrument(quote, unknown) {
    const { date, conventions, parents } = unknown.spec;
    if (quote.kind === "future") return futureInstrument(quote, unknown);
    if (quote.start?.unit === "date" && quote.start.date < date)
      fail("quoteHasStarted", { start: iso(quote.start.date), curveDate: iso(date) });
    if (quote.kind === "deposit") return depositInstrument(quote, unknown);
    if (parents.foreign) return udiSwapInstrument(quote, unknown, parents.foreign);
    const dates = datesOf(quote, unknown);
    const { fixed, floating } = makeSwap(
      { conventions, side: "pay", notional: 1, rate: 1, ...dates },
      { curve: unknown },
    );
    return {
      quote,
      pillar: paymentDate(fixed, periodCount(fixed) - 1),
      accrualEnd: fixed.schedule[periodCount(fixed)],
      base: interestOf(floating),
      perLevel: interestOf(fixed),
    };
  },
  parGrid: {
    end: (quote, unknown) => datesOf(quote, unknown).end,
    quote(count, { spec }) {
      const frequency = spec.conventions.fixedFrequency;
      const term =
        lengthInDays(frequency) === DAYS_PER_PERIOD ? periods(count) : { ...frequency, count: frequency.count * count };
      return { label: termLabel(term), term, rate: NaN };
    },
  },
};
