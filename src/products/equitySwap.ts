import { refuseWith } from "../checks/conflicts";
import { is } from "../checks/is";
import type { Market } from "../market/market";
import { levelIn, type OwnFactor } from "../market/ownFactors";
import { priceOn, pricesBetween } from "../market/prices";
import { findTable, tableNamed, type PriceTable } from "../market/tables";
import { sum } from "../math/arrays";
import { fail, failMissing } from "../messages";
import { iso, type Day } from "../time/day";
import { ACT_365 } from "../time/dayCount";
import { combine, type Trade } from "./flows";
import { interestOf, paymentDate, unpaidPeriods, type Leg } from "./leg";
import { inPeriod } from "./perPeriod";
import { curvesIn, PAR_RATE_SEARCH, type Product } from "./product";
import { makeSwap, type PlainSwapTerms } from "./swap";
import { PLAIN_SWAP_FIELDS } from "./swapProduct";
import { interestLeg } from "./tradeLegs";

/** Each period's return on a share, an index or a bond, against interest. `side` is what happens to the return. */
export interface EquitySwapTerms extends PlainSwapTerms {
  readonly type: "equity";
  /** `rate` is the fixed rate, or the spread over the floating one. There is no `spread` besides. */
  readonly against: "fixed" | "floating";
  /** Its name, and that of the market's table of prices, which gives what the three figures below leave out. */
  readonly underlying?: string;
  /** The price on which the period in progress started, or the first one will. */
  readonly initial?: number;
  /** Today's price. */
  readonly level?: number;
  /** What one unit has paid so far in the period. */
  readonly income?: number;
  /** A year's dividend yield, continuous, for a swap that does not pass dividends on. */
  readonly dividends?: number;
}

function fundingLeg(terms: EquitySwapTerms, market: Market): Leg {
  const paysFixed = (terms.side === "receive") === (terms.against === "fixed");
  const swap = makeSwap(
    {
      ...terms,
      type: "swap",
      side: paysFixed ? "pay" : "receive",
      spread: terms.against === "fixed" ? 0 : terms.rate,
      rate: terms.against === "fixed" ? terms.rate : 0,
    },
    curvesIn(market, terms),
  );
  return swap[terms.against];
}

function returnTrade(terms: EquitySwapTerms, funding: Leg, { date, tables, hindsight }: Market): Trade {
  const { discount, schedule } = funding;
  const { underlying, dividends = 0 } = terms;
  const today = hindsight ?? date;
  const table = (missing: string): PriceTable =>
    underlying === undefined
      ? fail("typeNeeds", { type: "equity", name: missing })
      : tableNamed(tables, "prices", underlying);
  const incomeBetween = (start: Day, end: Day) =>
    dividends ? 0 : sum(pricesBetween(table("income"), start + 1, end).map(({ income = 0 }) => income));
  const hasTable = underlying !== undefined && !!findTable(tables, "prices", underlying);
  const kept = (from: Day, to: Day) => Math.exp(-dividends * ACT_365.fraction(from, to));
  const factor: OwnFactor = { group: "price", name: underlying, isInMarket: terms.level === undefined };

  return (sink) => {
    const stream = sink.stream(discount);
    for (const period of unpaidPeriods(funding)) {
      const start = schedule[period];
      const end = schedule[period + 1];
      const payment = paymentDate(funding, period);
      const notional = -funding.sign * inPeriod(funding.notional, period);
      if (payment > (hindsight ?? Infinity)) return;
      if (start > today && (period > 0 || terms.initial === undefined)) {
        // A period that is yet to start earns what money does.
        stream.floating(start, end, payment, notional * kept(start, end));
        stream.fixed(payment, notional * (kept(start, end) - 1));
      } else if (end <= today) {
        const prices =
          underlying === undefined ? failMissing("needsPriceTable", { date: iso(end) }) : table("underlying");
        stream.fixed(
          payment,
          notional * ((priceOn(prices, end) + incomeBetween(start, end)) / priceOn(prices, start) - 1),
        );
      } else {
        const level = terms.level ?? priceOn(table("level"), today);
        const initial = terms.initial ?? (start === today ? level : priceOn(table("initial"), start));
        const income = terms.income ?? (hasTable ? incomeBetween(start, today) : 0);
        stream.contingent(payment, (scenario) => {
          const worth = levelIn(scenario, factor, level) * kept(today, end) + income;
          return notional * (worth / initial / scenario.curve(discount).discount(end) - 1);
        });
      }
    }
  };
}

function resolveEquitySwap(terms: EquitySwapTerms, market: Market): Trade {
  const funding = fundingLeg(terms, market);
  return combine(returnTrade(terms, funding, market), interestOf(funding));
}

export const EQUITY_SWAP: Product<EquitySwapTerms> = {
  fields: {
    ...PLAIN_SWAP_FIELDS,
    spread: (spread) => refuseWith({ spread }, ["spread"], "type=equity"),
    type: is.oneOf(["equity"]),
    against: is.oneOf(["fixed", "floating"]),
    underlying: is.optional(is.text),
    initial: is.optional(is.positive),
    level: is.optional(is.positive),
    income: is.optional(is.number),
    dividends: is.optional(is.rate),
  },
  resolve: resolveEquitySwap,
  legs(terms, market) {
    const funding = fundingLeg(terms, market);
    return [interestLeg(funding), { kind: "other", trade: returnTrade(terms, funding, market) }];
  },
  paidBetween(terms, before, after) {
    // A figure in the terms is of the period in progress on the later date.
    const turned = fundingLeg(terms, before).schedule.find(
      (day, at) => at > 0 && day > before.date && day <= after.date,
    );
    if (turned && (terms.initial ?? terms.level ?? terms.income) !== undefined)
      failMissing("needsPriceTable", { date: iso(turned) });
    return resolveEquitySwap(terms, { ...before, hindsight: after.date, tables: after.tables });
  },
  par: PAR_RATE_SEARCH,
};
