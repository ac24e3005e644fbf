import type { RateBasis } from "../market/compounding";
import { marketConventions, marketIndex, MARKETS, type Conventions } from "../market/conventions";
import { checkDiscounts, checkSameDate, type Curve, type CurveSpec, type Parents } from "../market/curve";
import type { Interpolation } from "../market/curveMethods";
import { fail } from "../messages";
import { checkTwoCurrencies, type BothLegs } from "../products/crossCurrency";
import type { Day } from "../time/day";
import { ACT_360 } from "../time/dayCount";

export interface CurveSettings {
  readonly name?: string;
  /** Log-linear by default. */
  readonly interpolation?: Interpolation;
}

/** UDI swaps are quoted against a peso leg, whose curve comes in the place of a discount curve. */
function parentsOf(given: Curve, date: Day, { market, currency }: Conventions): Parents {
  const isPesoLeg = market === "UDITIIE" && given.spec.conventions.currency !== currency;
  return isPesoLeg
    ? { foreign: checkDiscounts(given, date, "MXN") }
    : { discount: checkDiscounts(given.discounting, date, currency) };
}

/** Of a curve that reprices its market's swaps or paper, before it has its quotes. */
export function quotedSpec(
  date: Day,
  conventions: Conventions,
  settings: CurveSettings & { discount?: Curve } = {},
): CurveSpec {
  const { market, currency } = conventions;
  const {
    name = currency === marketIndex(market).currency ? market : currency,
    interpolation = "log-linear",
    discount,
  } = settings;
  const source = MARKETS[market].quotes;
  if (discount && source === "government") fail("optionConflict", { option: "discountCurve", other: market });
  const parents = discount ? parentsOf(discount, date, conventions) : {};
  return { name, date, source, conventions, interpolation, timeBasis: ACT_360, quotes: [], parents };
}

/** Of a curve of zero rates that are quoted on `basis`, before it has its quotes. */
export function zeroSpec(
  date: Day,
  conventions: Conventions,
  basis: RateBasis,
  settings: CurveSettings = {},
): CurveSpec {
  return {
    ...quotedSpec(date, conventions, settings),
    source: "zeros",
    compounding: basis.compounding,
    timeBasis: basis.dayCount,
  };
}

/** TIIE 28's, on the calendar of the F-TIIE curve that it is derived from. */
export function fundingConventions(overnight: Curve): Conventions {
  const { market, calendar } = overnight.spec.conventions;
  if (market !== "FTIIE" || overnight.discounting !== overnight || overnight.projecting !== overnight)
    fail("notFundingCurve");
  return { ...marketConventions("TIIE28"), calendar };
}

export function fundingSpec(overnight: Curve, conventions: Conventions, name = "TIIE28"): CurveSpec {
  const { date, interpolation } = overnight.spec;
  return {
    name,
    date,
    source: "funding",
    conventions,
    interpolation,
    timeBasis: ACT_360,
    quotes: [],
    parents: { discount: overnight },
  };
}

/** Of the curve that discounts home flows which are exchanged for foreign ones, before it has its quotes. */
export function basisSpec(
  curves: BothLegs<Curve>,
  conventions: Conventions,
  settings: CurveSettings & Pick<CurveSpec, "spreadLeg"> = {},
): CurveSpec {
  const { home, foreign } = curves;
  checkSameDate(home, foreign);
  checkTwoCurrencies(curves);
  return {
    name: settings.name ?? `${conventions.currency}-${foreign.spec.conventions.currency}`,
    date: home.date,
    source: "basis",
    conventions,
    interpolation: settings.interpolation ?? "log-linear",
    timeBasis: ACT_360,
    quotes: [],
    parents: { index: home.projecting, foreign },
    spreadLeg: settings.spreadLeg ?? "home",
  };
}
