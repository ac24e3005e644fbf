import { single, type Cells } from "../input/cells";
import { choice } from "../input/choices";
import {
  CALENDAR_OPTIONS,
  CONVENTION_OPTIONS,
  readDayCount,
  SCHEDULE_OPTIONS,
  withConventions,
} from "../input/conventions";
import { readCurve } from "../input/curves/readCurve";
import { refuseWith, type Options } from "../input/options";
import { readFilledTerm, readStart, readTenor } from "../input/terms";
import { endDate, spotDate, startDate, type Conventions } from "../market/conventions";
import { checkSameDate, type Curve } from "../market/curve";
import type { Fixings } from "../market/fixings";
import {
  bothLegs,
  crossCurrencyConventions,
  currencyLeg,
  FX_SPOT_DAYS,
  type BothLegs,
  type CrossCurrencySwap,
  type CurrencyLegTerms,
  type Exchange,
} from "../products/crossCurrency";
import type { FxMarket } from "../products/fxForward";
import type { PerPeriod } from "../products/leg";
import { signOf, type Side } from "../products/swap";
import type { Day } from "../time/day";
import type { Term } from "../time/term";
import { perPeriod, readNotionals, readRates, readSide } from "./swapInputs";

const readLegKind = choice({ fixed: "fija fijo", floating: "float variable flotante" });

export const FX_OPTIONS = { ...CALENDAR_OPTIONS, spot: CONVENTION_OPTIONS.spot };

export const XCCY_OPTIONS = {
  ...SCHEDULE_OPTIONS,
  ...FX_OPTIONS,
  home: readLegKind,
  foreign: readLegKind,
  homefrequency: readTenor,
  foreignfrequency: readTenor,
  homedaycount: readDayCount,
  foreigndaycount: readDayCount,
  exchange: choice<Exchange>({ both: "ambos", final: "end", none: "no ninguno" }),
};

export type CurrencyOptions = Options<typeof XCCY_OPTIONS>;

export interface CurrencyDeal {
  /** What happens to the home leg. */
  readonly side: Side;
  readonly notional: BothLegs<PerPeriod>;
  readonly rate: BothLegs<PerPeriod>;
  readonly start: Term;
  readonly end: Term;
}

export type CurrencyDealCells = Readonly<
  Record<"homeNotional" | "homeRate" | "foreignNotional" | "foreignRate" | "start" | "end" | "side", Cells>
>;

export function readCurrencyDeal(cells: CurrencyDealCells): CurrencyDeal {
  return {
    notional: bothLegs((name) => perPeriod(`${name}Notional`, cells[`${name}Notional`], readNotionals)),
    rate: bothLegs((name) => perPeriod(`${name}Rate`, cells[`${name}Rate`], readRates)),
    start: single("start", cells.start, readStart),
    end: single("end", cells.end, readFilledTerm),
    side: single("side", cells.side, readSide),
  };
}

export function currencyTerms(
  today: Day,
  markets: BothLegs<Conventions>,
  deal: CurrencyDeal,
  options: CurrencyOptions,
): BothLegs<CurrencyLegTerms> {
  if (options.homefrequency && options.foreignfrequency)
    refuseWith(options, ["frequency"], "homefrequency + foreignfrequency");
  if (options.homedaycount && options.foreigndaycount)
    refuseWith(options, ["daycount"], "homedaycount + foreigndaycount");
  const joint = crossCurrencyConventions(markets);
  const conventions = bothLegs((name) =>
    withConventions(joint[name], {
      ...options,
      frequency: options[`${name}frequency`] ?? options.frequency,
      daycount: options[`${name}daycount`] ?? options.daycount,
    }),
  );
  const start = startDate(today, deal.start, conventions.home);
  const end = endDate(start, deal.end, { ...conventions.home, floatFrequency: conventions.foreign.floatFrequency });
  return bothLegs((name) => ({
    conventions: conventions[name],
    sign: signOf(deal.side) * (name === "home" ? 1 : -1),
    notional: deal.notional[name],
    rate: deal.rate[name],
    floats: options[name] === "floating",
    start,
    end,
  }));
}

export function currencySwapOf(
  curves: BothLegs<Curve>,
  deal: CurrencyDeal,
  options: CurrencyOptions,
  fixings: BothLegs<Fixings>,
): CrossCurrencySwap {
  const terms = currencyTerms(
    curves.home.date,
    bothLegs((name) => curves[name].spec.conventions),
    deal,
    options,
  );
  return {
    ...bothLegs((name) => currencyLeg(name, terms[name], curves[name], fixings[name])),
    exchange: options.exchange ?? "both",
  };
}

export function readCurvePair(homeCurve: Cells, foreignCurve: Cells): BothLegs<Curve> {
  const curves = { home: readCurve(homeCurve, "homeCurve"), foreign: readCurve(foreignCurve, "foreignCurve") };
  checkSameDate(curves.home, curves.foreign);
  return curves;
}

export function fxMarketOf(
  curves: BothLegs<Curve>,
  options: Options<typeof FX_OPTIONS>,
): FxMarket & { conventions: Conventions } {
  const joint = crossCurrencyConventions(bothLegs((name) => curves[name].spec.conventions)).home;
  const conventions = withConventions({ ...joint, spot: FX_SPOT_DAYS }, options);
  return {
    curves: bothLegs((name) => curves[name].discounting),
    spotDate: spotDate(curves.home.date, conventions),
    conventions,
  };
}
