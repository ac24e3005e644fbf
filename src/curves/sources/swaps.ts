import { endDate, paymentAfter, spotDate, startDate } from "../../market/conventions";
import { checkDiscounts, currencyOf, type Curve, type Quote } from "../../market/curve";
import { NO_FIXINGS } from "../../market/fixings";
import { remember } from "../../math/remember";
import { fail } from "../../messages";
import { FloatingIndex } from "../../products/floatingIndex";
import { interestOf, paymentDate, periodCount } from "../../products/leg";
import { plainSwapTrade } from "../../products/plainSwap";
import { makeSwap } from "../../products/swap";
import { iso } from "../../time/day";
import { DAYS_PER_PERIOD, lengthInDays, periods, termLabel } from "../../time/term";
import type { Instrument } from "../equations";
import { depositInstrument, futureInstrument } from "./moneyMarket";
import type { QuoteSource } from "./source";
import { udiSwapInstrument } from "./udi";

function datesOf({ start: written, term }: Quote, { spec: { date, conventions } }: Curve) {
  const start = written ? startDate(date, written, conventions) : spotDate(date, conventions);
  return { start, end: endDate(start, term, conventions) };
}

type SwapDates = ReturnType<typeof datesOf>;
type SwapLegs = Omit<Instrument, "quote">;

function legsOnSchedule(dates: SwapDates, curve: Curve): SwapLegs {
  const { conventions } = curve.spec;
  const { fixed, floating } = makeSwap({ conventions, side: "pay", notional: 1, rate: 1, ...dates }, { curve });
  return {
    pillar: paymentDate(fixed, periodCount(fixed) - 1),
    accrualEnd: fixed.schedule[periodCount(fixed)],
    base: interestOf(floating),
    perLevel: interestOf(fixed),
  };
}

const indices = new WeakMap<Curve, FloatingIndex>();
const indexOn = (curve: Curve) => new FloatingIndex(curve.projecting, curve.spec.conventions, NO_FIXINGS);

/** The same legs as runs of periods, which need no schedule. Undefined if the conventions have no grid. */
function legsOnGrid({ start, end }: SwapDates, curve: Curve): SwapLegs | undefined {
  const { conventions } = curve.spec;
  const discount = checkDiscounts(curve.discounting, curve.date, currencyOf(curve));
  const index = remember(indices, curve, indexOn);
  const base = plainSwapTrade({ fixed: 0, floating: 1, rate: 1, spread: 0, start, end }, discount, index);
  const perLevel = plainSwapTrade({ fixed: -1, floating: 0, rate: 1, spread: 0, start, end }, discount, index);
  const accrualEnd = conventions.calendar.roll(end, conventions.roll);
  return base && perLevel && { pillar: paymentAfter(accrualEnd, conventions), accrualEnd, base, perLevel };
}

/** Par swaps, with any deposits and futures at the short end. */
export const swapSource: QuoteSource = {
  instrument(quote, unknown) {
    const { date, parents } = unknown.spec;
    if (quote.kind === "future") return futureInstrument(quote, unknown);
    if (quote.start?.unit === "date" && quote.start.date < date)
      fail("quoteHasStarted", { start: iso(quote.start.date), curveDate: iso(date) });
    if (quote.kind === "deposit") return depositInstrument(quote, unknown);
    if (parents.foreign) return udiSwapInstrument(quote, unknown, parents.foreign);
    const dates = datesOf(quote, unknown);
    return { quote, ...(legsOnGrid(dates, unknown) ?? legsOnSchedule(dates, unknown)) };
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
