import { is } from "../checks/is";
import type { Curve } from "../market/curve";
import { range, sum } from "../math/arrays";
import { findRoot } from "../math/roots";
import { fail } from "../messages";
import { expectedPayoff, impliedVolatility, VOLATILITY_FIELDS } from "../models/volatility";
import {
  isTable,
  isTableSource,
  isVolatilityTerms,
  lowestStrike,
  volatilityAt,
  volatilityIn,
  type TableSource,
  type VolatilityTerms,
} from "../models/volatilityTable";
import type { Day } from "../time/day";
import type { FloatingIndex } from "./floatingIndex";
import { FLOATING_LEG_FIELDS, floatingLegOf, type FloatingLegTerms } from "./floatingLeg";
import { combine, presentValue, TODAY, type Caplet, type FlowStream, type Scenario, type Trade } from "./flows";
import { annuity, interestOf, paymentDate, unpaidPeriods, type Leg } from "./leg";
import { checkPerPeriod, inPeriod, type PerPeriod } from "./perPeriod";
import { curvesIn, type Product, type TradeCurves } from "./product";
import type { TradeLeg } from "./tradeLegs";

/** An option on every period of a floating leg. */
export interface CapTerms extends FloatingLegTerms {
  readonly type: "cap" | "floor";
  readonly strike: PerPeriod;
  readonly volatility: VolatilityTerms<PerPeriod>;
}

/** The buyer holds the cap at `strike`, and writes the floor. */
export interface CollarTerms extends Omit<CapTerms, "type"> {
  readonly type: "collar";
  readonly floorStrike: PerPeriod;
  /** The floor's own volatility; the cap's by default. */
  readonly floorSigma?: PerPeriod | TableSource;
}

function emitAsContingent(
  caplet: Caplet & { index: FloatingIndex },
  discount: Curve,
  payment: Day,
  stream: FlowStream,
): void {
  const { index, start, end, spread, weight, strike, direction, years, volatility } = caplet;
  const rateIn = (scenario: Scenario) => index.rate(start, end, scenario) + spread;
  stream.contingent(
    payment,
    (scenario) =>
      weight * expectedPayoff(rateIn(scenario), strike, direction, years, volatilityIn(scenario, volatility)),
    (scenario) => ({
      kind: "caplet",
      weight,
      forward: rateIn(scenario),
      strike,
      direction,
      years,
      volatility,
      rate: (own) => index.emit(start, end, payment, 1, own.stream(discount, index.curve)),
    }),
  );
}

/** Every unpaid period counts, the first included. One whose rate is set pays what it is known to. */
export function capTrade(terms: CapTerms, curves: TradeCurves, volatilityName?: string): Trade {
  const leg = floatingLegOf(terms, curves);
  if (terms.conventions.floating === "arrears")
    fail("optionConflict", { option: "floating=arrears", other: terms.type });
  const { schedule, discount, dayCount } = leg;
  const index = leg.index!;
  const direction = terms.type === "cap" ? 1 : -1;
  const strike = checkPerPeriod("strike", terms.strike, schedule);
  const { sigma: given } = terms.volatility;
  const sigma = isTableSource(given) ? given : checkPerPeriod("vol", given, schedule);
  return (sink) => {
    const stream = sink.stream(discount, index.curve);
    for (const period of unpaidPeriods(leg)) {
      const start = schedule[period];
      const end = schedule[period + 1];
      const payment = paymentDate(leg, period);
      const weight = leg.sign * inPeriod(leg.notional, period) * dayCount.fraction(start, end);
      const years = index.varianceTime(start, end);
      const spread = inPeriod(leg.rate, period);
      const ownStrike = inPeriod(strike, period);
      const quoted = volatilityAt(
        { ...terms.volatility, sigma: isTableSource(sigma) ? sigma : inPeriod(sigma, period) },
        curves.tables,
        {
          today: discount.date,
          conventions: leg.conventions,
          expiry: start,
          runs: [start, end],
          maturity: terms.end,
          strike: ownStrike - spread,
          forward: () => index.rate(start, end),
        },
        volatilityName,
      );
      const caplet = {
        index,
        start,
        end,
        spread,
        weight,
        strike: ownStrike,
        direction,
        years,
        volatility: quoted,
      } as const;
      if (stream.caplet) stream.caplet(payment, caplet);
      else emitAsContingent(caplet, discount, payment, stream);
    }
  };
}

/** The strike at which a cap and a floor are worth the same. */
export function atTheMoney(terms: FloatingLegTerms, curves: TradeCurves): number {
  const leg = floatingLegOf(terms, curves);
  return presentValue(interestOf(leg)) / (annuity(leg) || fail("nothingLeft"));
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
    volatility: { ...volatility, sigma: floorSigma },
  };
  return [{ ...terms, type: "cap" }, floor];
}

export function collarTrade(terms: CollarTerms, curves: TradeCurves): Trade {
  return combine(...optionsOfCollar(terms).map((option) => capTrade(option, curves)));
}

/** The one volatility at which the holder's option is worth `price`. */
export function capVolatility(terms: CapTerms, curves: TradeCurves, price: number): number {
  const { volatility } = terms;
  const valueAt = (sigma: number) =>
    presentValue(capTrade({ ...terms, side: "buy", volatility: { ...volatility, sigma } }, curves));
  return impliedVolatility(valueAt, price, volatility.model);
}

/** The floor's strike that makes a collar cost nothing. */
export function zeroCostFloor(terms: Omit<CollarTerms, "floorStrike">, curves: TradeCurves): number {
  const valueAt = (floorStrike: number) => presentValue(collarTrade({ ...terms, floorStrike }, curves));
  const upper = Math.min(...[terms.strike].flat());
  const lower = lowestStrike(terms.volatility, curves.tables);
  return findRoot(valueAt, { guess: upper, step: -1e-3, lower, upper, tolerance: 0 }) ?? fail("noZeroCost");
}

const isSigmas = is.oneOrList(VOLATILITY_FIELDS.sigma);

export const CAP: Product<CapTerms> = {
  fields: {
    ...FLOATING_LEG_FIELDS,
    type: is.oneOf(["cap", "floor"]),
    strike: is.oneOrList(is.rate),
    volatility: isVolatilityTerms(isSigmas),
  },
  resolve: (terms, market) => capTrade(terms, curvesIn(market, terms)),
  legs: (terms, market) => [optionLeg(terms, curvesIn(market, terms))],
};

export const COLLAR: Product<CollarTerms> = {
  fields: {
    ...CAP.fields,
    type: is.oneOf(["collar"]),
    floorStrike: is.oneOrList(is.rate),
    floorSigma: is.optional((value) => (isTableSource(value) ? isTable : isSigmas)(value)),
  },
  resolve: (terms, market) => collarTrade(terms, curvesIn(market, terms)),
  legs: (terms, market) => optionsOfCollar(terms).map((option) => optionLeg(option, curvesIn(market, terms))),
};
