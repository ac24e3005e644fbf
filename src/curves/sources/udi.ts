import { endDate, startDate } from "../../market/conventions";
import { Curve, type Quote } from "../../market/curve";
import { bothLegs, crossCurrencyConventions, makeCrossCurrencySwap } from "../../products/crossCurrency";
import { combine, paidOn, presentValue } from "../../products/flows";
import { asBond, interestOf, onCurves, paymentDate, periodCount } from "../../products/leg";
import { days } from "../../time/term";
import type { Instrument } from "../equations";

/** A real rate against the peso index flat, with both notionals exchanged. The peso leg is valued on its own curves. */
export function udiSwapInstrument(quote: Quote, unknown: Curve, pesos: Curve): Instrument {
  const { date } = unknown.spec;
  const curves = { home: pesos, foreign: unknown };
  const conventions = crossCurrencyConventions(bothLegs((name) => curves[name].spec.conventions));
  const start = startDate(date, quote.start ?? days(0), conventions.home);
  const end = endDate(start, quote.term, conventions.home);
  const legs = bothLegs((name) => ({ conventions: conventions[name], notional: 1, rate: 0, floats: name === "home" }));
  const { home, foreign } = makeCrossCurrencySwap(
    { type: "xccy", side: "pay", start, end, ...legs.home, foreign: legs.foreign },
    bothLegs((name) => ({ curve: curves[name] })),
  );
  return {
    quote,
    pillar: paymentDate(foreign, periodCount(foreign) - 1),
    base: combine(asBond(foreign), paidOn(unknown, date, presentValue(asBond(home)))),
    perLevel: interestOf(onCurves({ ...foreign, rate: 1 }, unknown)),
  };
}
