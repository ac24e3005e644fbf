import { indexOf, type MarketName } from "../market/conventions";
import type { CurveSpec, Quote } from "../market/curve";
import type { Fixings } from "../market/fixings";
import { contractName, isAveraged, withoutConvexity, type FuturePeriod } from "../market/rateFutures";
import { asTyped } from "../math/money";
import { fail } from "../messages";
import { futureConventions } from "../products/rateFuture";
import { realizedRate } from "../products/settlements";
import { iso, type Day } from "../time/day";
import { ACT_365 } from "../time/dayCount";
import { onDate } from "../time/term";
import { datedQuote } from "./quotes";

export interface FuturePrice extends FuturePeriod {
  /** 100 less the price, as a decimal. */
  readonly rate: number;
  /** How much of that rate is convexity. */
  readonly adjustment?: number;
}

export interface FutureSettings {
  /** For a contract whose period has begun. Without them, its past days are taken at its own rate. */
  readonly fixings?: Fixings;
  /** The short rate's normal volatility, for contracts with no adjustment of their own. */
  readonly sigma?: number;
}

type Dated = Pick<CurveSpec, "date" | "conventions">;

export function quoteOfFuture(market: MarketName, period: FuturePeriod, rate: number): Quote {
  const quote = datedQuote({ kind: "future", start: onDate(period.start), term: onDate(period.end), rate });
  return { ...quote, label: contractName(market, period) ?? quote.label };
}

/** The rate over the days that are left, given what the past ones earned. */
function rateToCome({ date, conventions: market }: Dated, future: FuturePrice, fixings?: Fixings): number {
  const { start, end, rate } = future;
  if (start >= date) return rate;
  if (indexOf(market).tenor !== "overnight") fail("quoteHasStarted", { start: iso(start), curveDate: iso(date) });
  if (!fixings) return rate;
  const conventions = futureConventions(market, future);
  const soFar = realizedRate({ conventions, schedule: [start, date] }, fixings)(start, date, asTyped(0)).toNumber();
  const earned = (level: number, from: Day, to: Day) => level * conventions.indexDayCount.fraction(from, to);
  const left = earned(rate, start, end) - earned(soFar, start, date);
  return (conventions.floating === "average" ? left : left / (1 + earned(soFar, start, date))) / earned(1, date, end);
}

/** A future as the forward rate that the curve must give, so that the curve's table needs nothing else to be built again. */
export function futureQuote(spec: Dated, future: FuturePrice, { fixings, sigma = 0 }: FutureSettings = {}): Quote {
  const { date, conventions } = spec;
  const { start, end, adjustment } = future;
  if (end <= start) fail("endNotAfterStart", { start: iso(start), end: iso(end) });
  if (end <= date) fail("optionExpired", { expiry: iso(end), curveDate: iso(date) });
  const quoted = rateToCome(spec, future, fixings);
  const first = Math.max(start, date);
  const times = {
    from: ACT_365.fraction(date, first),
    to: ACT_365.fraction(date, end),
    years: conventions.indexDayCount.fraction(first, end),
  };
  const isModelled = adjustment === undefined && sigma > 0;
  const rate = isModelled
    ? withoutConvexity(quoted, sigma, times, isAveraged(future, conventions))
    : quoted - (adjustment ?? 0);
  return quoteOfFuture(conventions.market, future, rate);
}
