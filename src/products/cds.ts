import { is } from "../checks/is";
import type { Curve } from "../market/curve";
import { levelIn, type OwnFactor } from "../market/ownFactors";
import { isCreditSpread, isRecovery } from "../market/tableChecks";
import { tableNamed, type CreditQuote, type MarketTable } from "../market/tables";
import { remember } from "../math/remember";
import { fail } from "../messages";
import { survivalTo, USUAL_RECOVERY, type CreditCurve } from "../models/credit";
import type { Day } from "../time/day";
import { ACT_360 } from "../time/dayCount";
import { onDate } from "../time/term";
import { cdsPeriods, creditCurveOf, newCds, periodValue } from "./cdsLegs";
import { knownFlows, presentValue, TODAY, type Scenario, type Trade } from "./flows";
import { ownSensitivity } from "./ownSensitivity";
import {
  CURVE_NAME_FIELDS,
  curvesIn,
  isHolderSide,
  signOf,
  type CurveNames,
  type HolderSide,
  type Product,
} from "./product";

/** A credit default swap on standard dates, whose name has not defaulted. `side` is what happens to the protection. */
export interface CdsTerms extends CurveNames {
  readonly type: "cds";
  readonly side: HolderSide;
  readonly notional: number;
  /** The coupon. */
  readonly rate: number;
  readonly maturity: Day;
  /** The quoted spread for its own maturity, or par spreads by term. Without it, the market's table of `underlying`. */
  readonly marketSpread?: number | readonly CreditQuote[];
  readonly underlying?: string;
  /** By default the table's, or 40%. */
  readonly recovery?: number;
}

export interface CdsMarket {
  readonly discount: Curve;
  readonly tables?: readonly MarketTable[];
}

/** The credit curve is built again in each scenario, from its spreads and its discount curve. */
function creditOf(terms: CdsTerms, { discount, tables }: CdsMarket): (scenario: Scenario) => CreditCurve {
  const { marketSpread, underlying, maturity } = terms;
  const table =
    marketSpread === undefined
      ? tableNamed(tables, "credit", underlying ?? fail("typeNeeds", { type: "cds", name: "marketspread" }))
      : undefined;
  const quotes =
    typeof marketSpread === "number"
      ? [{ term: onDate(maturity), spread: marketSpread }]
      : (marketSpread ?? table!.points);
  const recovery = terms.recovery ?? table?.recovery ?? USUAL_RECOVERY;
  const factor: OwnFactor = { group: "credit", name: underlying, isInMarket: !!table };
  const build = (scenario: Scenario) => {
    const moved = quotes.map(({ term, spread }) => ({ term, spread: levelIn(scenario, factor, spread) }));
    return creditCurveOf(moved, recovery, scenario.curve(discount));
  };
  const built = new WeakMap<Scenario, CreditCurve>();
  return (scenario) => remember(built, scenario, build);
}

const unpaidPeriodsOf = ({ maturity }: CdsTerms, today: Day) =>
  cdsPeriods(today, maturity).filter(({ payment }) => payment > today);

/** Each flow is a period's expected loss less its expected coupon. The next coupon counts in full. */
function cdsTrade(terms: CdsTerms, market: CdsMarket): Trade {
  const { discount } = market;
  const bought = signOf(terms.side) * terms.notional;
  if (terms.maturity <= discount.date) return couponsOf(terms, discount);
  const creditIn = creditOf(terms, market);
  return (sink) => {
    const stream = sink.stream(discount);
    for (const period of unpaidPeriodsOf(terms, discount.date))
      stream.contingent(period.payment, (scenario) => {
        const curve = scenario.curve(discount);
        const { protection, premium } = periodValue(period, curve, creditIn(scenario));
        return (bought * (protection - terms.rate * premium)) / curve.discount(period.payment);
      });
  };
}

const couponFor = ({ side, notional, rate }: CdsTerms, start: Day, end: Day) =>
  -signOf(side) * notional * rate * ACT_360.fraction(start, end);

/** What it pays if there is no default. */
function couponsOf(terms: CdsTerms, discount: Curve): Trade {
  const coupons = unpaidPeriodsOf(terms, discount.date).map(({ start, end, payment }) => ({
    date: payment,
    amount: couponFor(terms, start, end),
  }));
  return knownFlows(discount, coupons);
}

/** All from the side that the terms give. */
export interface CdsMeasures {
  readonly npv: number;
  /** What that side pays to enter it today, before the accrued coupon. */
  readonly upfront: number;
  /** What that side gets back of the first coupon. */
  readonly accrued: number;
  readonly parSpread: number;
  /** The gain when every spread rises by one basis point. */
  readonly spreadDv01: number;
  readonly survival: number;
}

export function cdsMeasures(terms: CdsTerms, market: CdsMarket): CdsMeasures {
  const credit = creditOf(terms, market)(TODAY);
  const { protection, cleanAnnuity, accrual } = newCds(terms.maturity, market.discount, credit);
  const bought = signOf(terms.side) * terms.notional;
  const trade = cdsTrade(terms, market);
  return {
    npv: presentValue(trade),
    upfront: bought * (protection - terms.rate * cleanAnnuity),
    accrued: bought * terms.rate * accrual,
    parSpread: protection / cleanAnnuity,
    spreadDv01: ownSensitivity(trade, "credit"),
    survival: survivalTo(credit, terms.maturity),
  };
}

export const CDS: Product<CdsTerms> = {
  fields: {
    ...CURVE_NAME_FIELDS,
    type: is.oneOf(["cds"]),
    side: isHolderSide,
    notional: is.notNegative,
    rate: is.spread,
    maturity: is.day,
    marketSpread: is.optional(isCreditSpread),
    underlying: is.optional(is.text),
    recovery: is.optional(isRecovery),
  },
  resolve: (terms, market) => cdsTrade(terms, curvesIn(market, terms)),
  legs(terms, market) {
    const { discount } = curvesIn(market, terms);
    const [running] = unpaidPeriodsOf(terms, market.date);
    const amount = running ? couponFor(terms, running.start, Math.min(market.date, running.end)) : 0;
    return [{ kind: "fixed", trade: couponsOf(terms, discount), accrued: { discount, amount } }];
  },
  paidBetween: (terms, before) => couponsOf(terms, curvesIn(before, terms).discount),
  parRate: (terms, market) => cdsMeasures(terms, curvesIn(market, terms)).parSpread,
};
