import { is } from "../checks/is";
import { range, sum } from "../math/arrays";
import { findRoot } from "../math/roots";
import { fail } from "../messages";
import { expectedPayoff, impliedVolatility, VOLATILITY_FIELDS, type Volatility } from "../models/volatility";
import { FLOATING_LEG_FIELDS, floatingLegOf, type FloatingLegTerms } from "./floatingLeg";
import { combine, presentValue, TODAY, type Trade } from "./flows";
import { paymentDate, unpaidPeriods, type Leg } from "./leg";
import { checkPerPeriod, inPeriod, type PerPeriod } from "./perPeriod";
import { curvesIn, type Product, type TradeCurves } from "./product";
import type { TradeLeg } from "./tradeLegs";

/** An option on every period of a floating leg. */
export interface CapTerms extends FloatingLegTerms {
  readonly type: "cap" | "floor";
  readonly strike: PerPeriod;
  readonly volatility: { readonly sigma: PerPeriod; readonly model: Volatility["model"] };
}

/** The buyer holds the cap at `strike`, and writes the floor. */
export interface CollarTerms extends Omit<CapTerms, "type"> {
  readonly type: "collar";
  readonly floorStrike: PerPeriod;
  /** The floor's own volatility; the cap's by default. */
  readonly floorSigma?: PerPeriod;
}

/** Every unpaid period counts, the first included. One whose rate is set pays what it is known to. */
export function capTrade(terms: CapTerms, curves: TradeCurves): Trade {
  const leg = floatingLegOf(terms, curves);
  if (terms.conventions.floating === "arrears")
    fail("optionConflict", { option: "floating=arrears", other: terms.type });
  const { schedule, discount, dayCount } = leg;
  const index = leg.index!;
  const direction = terms.type === "cap" ? 1 : -1;
  const strike = checkPerPeriod("strike", terms.strike, schedule);
  const sigma = checkPerPeriod("vol", terms.volatility.sigma, schedule);
  return (sink) => {
    const stream = sink.stream(discount, index.curve);
    for (const period of unpaidPeriods(leg)) {
      const start = schedule[period];
      const end = schedule[period + 1];
      const weight = leg.sign * inPeriod(leg.notional, period) * dayCount.fraction(start, end);
      const years = index.varianceTime(start, end);
      const volatility = { sigma: inPeriod(sigma, period), model: terms.volatility.model };
      stream.contingent(paymentDate(leg, period), (scenario) => {
        const rate = index.rate(start, end, scenario) + inPeriod(leg.rate, period);
        return weight * expectedPayoff(rate, inPeriod(strike, period), direction, years, volatility);
      });
    }
  };
}

/** What the unpaid periods that have begun would pay for the days run, at their rates so far. */
function accruedPayoff(terms: CapTerms, leg: Leg): number {
  const { schedule, dayCount, discount } = leg;
  const direction = terms.type === "cap" ? 1 : -1;
  const begun = unpaidPeriods(leg).filter((period) => schedule[period] < discount.date);
  const payoffs = begun.map((period) => {
    const start = schedule[period];
    const end = schedule[period + 1];
    const reached = Math.min(end, discount.date);
    const index = leg.index!.rate(start, terms.conventions.floating === "advance" ? end : reached, TODAY, end);
    const beyond = direction * (index + inPeriod(leg.rate, period) - inPeriod(terms.strike, period));
    return inPeriod(leg.notional, period) * dayCount.fraction(start, reached) * Math.max(beyond, 0);
  });
  return leg.sign * sum(payoffs);
}

export function optionLeg(terms: CapTerms, curves: TradeCurves): TradeLeg {
  const trade = capTrade(terms, curves);
  const leg = floatingLegOf(terms, curves);
  return { kind: "other", trade, accrued: { discount: leg.discount, amount: accruedPayoff(terms, leg) } };
}

export function checkFloorBelowCap(floorStrike: PerPeriod, strike: PerPeriod): void {
  const caps = [strike].flat();
  const floors = [floorStrike].flat();
  const at = (strikes: number[], period: number) => strikes[strikes.length > 1 ? period : 0];
  // A cap of 0 is a blank cell below the last period.
  const isAbove = (period: number) => at(caps, period) !== 0 && at(floors, period) > at(caps, period);
  if (range(Math.max(caps.length, floors.length)).some(isAbove)) fail("floorAboveCap");
}

function optionsOfCollar(terms: CollarTerms): CapTerms[] {
  checkFloorBelowCap(terms.floorStrike, terms.strike);
  const { side, floorStrike, volatility, floorSigma = volatility.sigma } = terms;
  const floor: CapTerms = {
    ...terms,
    type: "floor",
    side: side === "buy" ? "sell" : "buy",
    strike: floorStrike,
    volatility: { sigma: floorSigma, model: volatility.model },
  };
  return [{ ...terms, type: "cap" }, floor];
}

export function collarTrade(terms: CollarTerms, curves: TradeCurves): Trade {
  return combine(...optionsOfCollar(terms).map((option) => capTrade(option, curves)));
}

/** The one volatility at which the holder's option is worth `price`. */
export function capVolatility(terms: CapTerms, curves: TradeCurves, price: number): number {
  const { model } = terms.volatility;
  const valueAt = (sigma: number) =>
    presentValue(capTrade({ ...terms, side: "buy", volatility: { sigma, model } }, curves));
  return impliedVolatility(valueAt, price, model);
}

/** The floor's strike that makes a collar cost nothing. */
export function zeroCostFloor(terms: Omit<CollarTerms, "floorStrike">, curves: TradeCurves): number {
  const valueAt = (floorStrike: number) => presentValue(collarTrade({ ...terms, floorStrike }, curves));
  const upper = Math.min(...[terms.strike].flat());
  const lower = terms.volatility.model === "black" ? 0 : -1;
  return findRoot(valueAt, { guess: upper, step: -1e-3, lower, upper, tolerance: 0 }) ?? fail("noZeroCost");
}

const isSigmas = is.oneOrList(VOLATILITY_FIELDS.sigma);

export const CAP: Product<CapTerms> = {
  fields: {
    ...FLOATING_LEG_FIELDS,
    type: is.oneOf(["cap", "floor"]),
    strike: is.oneOrList(is.rate),
    volatility: is.only({ ...VOLATILITY_FIELDS, sigma: isSigmas }),
  },
  resolve: (terms, market) => capTrade(terms, curvesIn(market, terms)),
  legs: (terms, market) => [optionLeg(terms, curvesIn(market, terms))],
};

export const COLLAR: Product<CollarTerms> = {
  fields: {
    ...CAP.fields,
    type: is.oneOf(["collar"]),
    floorStrike: is.oneOrList(is.rate),
    floorSigma: is.optional(isSigmas),
  },
  resolve: (terms, market) => collarTrade(terms, curvesIn(market, terms)),
  legs: (terms, market) => optionsOfCollar(terms).map((option) => optionLeg(option, curvesIn(market, terms))),
};
