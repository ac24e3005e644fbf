import { is } from "../checks/is";
import type { Market } from "../market/market";
import { levelIn, type OwnFactor } from "../market/ownFactors";
import { pricesBetween, refuseMissingPrice } from "../market/prices";
import { tableNamed, type PriceTable } from "../market/tables";
import { range, sum } from "../math/arrays";
import { between } from "../math/splines";
import { fail, failMissing } from "../messages";
import { civil, iso, type Day } from "../time/day";
import { buildSchedule, hasOwnDates, LONGEST_ROLL, type Schedule } from "../time/schedule";
import { combine, knownFlows, type Trade } from "./flows";
import { checkPerPeriod, inPeriod, type PerPeriod } from "./perPeriod";
import {
  CURVE_NAME_FIELDS,
  curvesIn,
  FLOATING_FIELDS,
  isNotional,
  isSide,
  PAR_PRICE_SEARCH,
  signOf,
  type FloatingTerms,
  type Product,
  type Side,
} from "./product";

/** Each period's average price against a fixed one. `side` is what happens to the fixed price. */
export interface CommoditySwapTerms extends Omit<FloatingTerms, "fixing"> {
  readonly type: "commodity";
  readonly side: Side;
  /** The quantity of each period. */
  readonly notional: PerPeriod;
  /** The fixed price. */
  readonly rate: number;
  /** A period takes the prices from its first day up to, and without, the next one's. */
  readonly start: Day;
  readonly end: Day;
  /** Its name, and that of the market's table of past and forward prices. */
  readonly underlying?: string;
  /** One forward price for every date, in the place of a table. */
  readonly level?: number;
  /** With `level`: the mean price so far in the period in progress, today's included. */
  readonly average?: number;
}

const SHORTEST_PERIOD = 7;

/** Months are the calendar's, and take in the last day unless that is a 1st. No period is rolled. */
function pricingPeriods({ start, end, conventions }: CommoditySwapTerms): Schedule {
  const rules = { ...conventions, roll: "none", stub: "short-last" } as const;
  const { fixedFrequency: frequency } = conventions;
  if (frequency.unit !== "month" || hasOwnDates(rules)) return buildSchedule(start, end, frequency, rules);
  const [, ...ends] = buildSchedule(
    start + 1 - civil(start).day,
    civil(end).day === 1 ? end : end + 1,
    frequency,
    rules,
  );
  if (end <= start) fail("endNotAfterStart", { start: iso(start), end: iso(end) });
  const schedule = [start, ...ends];
  const short = schedule.find((day, at) => schedule[at + 1] - day < SHORTEST_PERIOD);
  return short ? fail("shortPricingPeriod", { date: iso(short) }) : schedule;
}

/** The prices that are listed count, whichever days their market kept. A longer gap than a holiday's is refused. */
function pastPrices(table: PriceTable, first: Day, last: Day): number[] {
  const listed = pricesBetween(table, first, last);
  [...listed.map(({ date }) => date), last + 1].reduce(
    (before, date) => (date - before > LONGEST_ROLL + 1 ? refuseMissingPrice(table, before + 1) : date),
    first - 1,
  );
  return listed.map(({ price }) => price);
}

/** A straight line between the last past price and each forward one. There is none beyond the last. */
function forwardPrices(table: PriceTable, today: Day): (day: Day) => number {
  const latest = pricesBetween(table, today - LONGEST_ROLL, today).slice(-1);
  const points = [...latest, ...pricesBetween(table, today + 1, Infinity)].map(
    ({ date, price }) => [date, price] as const,
  );
  // A contract's price is often dated at the start or the middle of its month.
  const reach = (points.at(-1)?.[0] ?? -Infinity) + 31;
  return (day) => (day > reach ? refuseMissingPrice(table, day) : between(points, day));
}

function legsOf(terms: CommoditySwapTerms, market: Market): { fixed: Trade; floating: Trade } {
  const {
    conventions: { calendar, paymentLag },
    underlying,
    level,
    average,
  } = terms;
  const { discount } = curvesIn(market, { curve: terms.curve, discount: terms.discount });
  const today = market.hindsight ?? market.date;
  const schedule = pricingPeriods(terms);
  const quantities = checkPerPeriod("notional", terms.notional, schedule);
  const periods = schedule
    .slice(1)
    .map((end, at) => ({
      start: schedule[at],
      end,
      payment: calendar.addBusinessDays(calendar.following(end), paymentLag),
      sold: signOf(terms.side) * inPeriod(quantities, at),
    }))
    .filter(({ payment }) => payment > market.date && payment <= (market.hindsight ?? Infinity));
  const table = () =>
    underlying === undefined
      ? fail("typeNeeds", { type: "commodity", name: "underlying" })
      : tableNamed(market.tables, "prices", underlying);
  const factor: OwnFactor = { group: "price", name: underlying, isInMarket: level === undefined };

  const floating: Trade = (sink) => {
    const stream = sink.stream(discount);
    const forwardOn = level === undefined && periods.length > 0 ? forwardPrices(table(), today) : () => level!;
    for (const { start, end, payment, sold } of periods) {
      const days = range(end - start)
        .map((offset) => start + offset)
        .filter((day) => calendar.isOpen(day));
      const run = days.filter((day) => day <= today);
      const pastOf = () => {
        if (level === undefined) return pastPrices(table(), start, Math.min(today, end - 1));
        if (market.hindsight || end <= today) failMissing("needsPriceTable", { date: iso(end) });
        return run.map(
          () => average ?? (run[0] === today ? level : fail("typeNeeds", { type: "commodity", name: "average" })),
        );
      };
      const past = run.length > 0 ? pastOf() : [];
      const toCome = days.slice(run.length).map(forwardOn);
      const weight = -sold / (past.length + toCome.length || failMissing("needsPriceTable", { date: iso(end) }));
      const forwards = sum(toCome);
      if (past.length > 0) stream.fixed(payment, weight * sum(past));
      if (toCome.length > 0) stream.contingent(payment, (scenario) => weight * levelIn(scenario, factor, forwards));
    }
  };
  return {
    fixed: knownFlows(
      discount,
      periods.map(({ payment, sold }) => ({ date: payment, amount: sold * terms.rate })),
    ),
    floating,
  };
}

const resolveCommoditySwap = (terms: CommoditySwapTerms, market: Market) =>
  combine(...Object.values(legsOf(terms, market)));

export const COMMODITY_SWAP: Product<CommoditySwapTerms> = {
  fields: {
    ...CURVE_NAME_FIELDS,
    conventions: FLOATING_FIELDS.conventions,
    type: is.oneOf(["commodity"]),
    side: isSide,
    notional: isNotional,
    rate: is.positive,
    start: is.day,
    end: is.day,
    underlying: is.optional(is.text),
    level: is.optional(is.positive),
    average: is.optional(is.positive),
  },
  resolve: resolveCommoditySwap,
  legs(terms, market) {
    const { fixed, floating } = legsOf(terms, market);
    return [
      { kind: "fixed", trade: fixed },
      { kind: "floating", trade: floating },
    ];
  },
  paidBetween: (terms, before, after) =>
    resolveCommoditySwap(terms, { ...before, hindsight: after.date, tables: after.tables }),
  par: PAR_PRICE_SEARCH,
};
