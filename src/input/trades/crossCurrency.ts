import { refuseWith } from "../../checks/conflicts";
import { endDate, indexOf, type Conventions } from "../../market/conventions";
import type { Curve } from "../../market/curve";
import { fxStartDate } from "../../market/fxSpot";
import { fail, shown } from "../../messages";
import {
  bothLegs,
  crossCurrencyConventions,
  CURRENCY_LEGS,
  type BothLegs,
  type CrossCurrencyTerms,
  type CurrencyLeg,
  type Exchange,
} from "../../products/crossCurrency";
import type { PerPeriod } from "../../products/perPeriod";
import type { Side } from "../../products/product";
import type { FxFixing } from "../../products/resetting";
import type { Day } from "../../time/day";
import { filled, readEach, readName, single, type Cell, type Cells } from "../cells";
import { choice } from "../choices";
import {
  DATE_OPTIONS,
  OBSERVATION_OPTIONS,
  readDayCount,
  readIndex,
  SCHEDULE_OPTIONS,
  withConventions,
} from "../conventions";
import { readDate } from "../dates";
import { indexBeyondMarket } from "../market/market";
import { readPositive } from "../numbers";
import { list, type Options } from "../options";
import { readTenor } from "../terms";
import { AMORTIZATION_OPTIONS, profileOf, SCHEDULE_LINK } from "./amortization";
import { perPeriod, readDealDates, readNotionals, readRates, type DealDates } from "./fields";
import { FX_OPTIONS, readRowCurvePair } from "./fxForward";
import type { TradeType } from "./row";
import { readSide } from "./sides";
import { terminationOf, UNWIND_OPTIONS } from "./termination";

const readLegKind = choice({ fixed: "fija fijo", floating: "float variable flotante" });

function readFxFixing(cell: Cell): FxFixing {
  const [, date, rate] = /^(.+):([^:]+)$/.exec(String(filled(cell))) ?? fail("fxFixingSyntax", { value: shown(cell) });
  return { date: readDate(date), rate: readPositive(rate) };
}

export const XCCY_OPTIONS = {
  ...SCHEDULE_OPTIONS,
  ...DATE_OPTIONS,
  ...OBSERVATION_OPTIONS,
  ...AMORTIZATION_OPTIONS,
  homeindex: readIndex,
  foreignindex: readIndex,
  reset: choice({ foreign: "yes si true extranjera", home: "local", none: "no false ninguno" }),
  fxfixings: list((cells) => readEach(cells, readFxFixing)),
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

export interface CurrencyDeal extends DealDates {
  /** What happens to the home leg. */
  readonly side: Side;
  readonly notional: BothLegs<PerPeriod>;
  readonly rate: BothLegs<PerPeriod>;
}

export type CurrencyDealCells = Readonly<
  Record<"homeNotional" | "homeRate" | "foreignNotional" | "foreignRate" | "start" | "end" | "side", Cells>
>;

export function readCurrencyDeal(cells: CurrencyDealCells): CurrencyDeal {
  return {
    notional: bothLegs((name) => perPeriod(`${name}Notional`, cells[`${name}Notional`], readNotionals)),
    rate: bothLegs((name) => perPeriod(`${name}Rate`, cells[`${name}Rate`], readRates)),
    ...readDealDates(cells.start, cells.end),
    side: single("side", cells.side, readSide),
  };
}

/** A lookback or a lockout applies to each leg that floats on an overnight rate. */
function legConventions(markets: BothLegs<Conventions>, options: CurrencyOptions): BothLegs<Conventions> {
  if (options.homefrequency && options.foreignfrequency)
    refuseWith(options, ["frequency"], "homefrequency + foreignfrequency");
  if (options.homedaycount && options.foreigndaycount)
    refuseWith(options, ["daycount"], "homedaycount + foreigndaycount");
  if (options.dates) refuseWith(options, ["homefrequency", "foreignfrequency"], "dates");
  const { lookback, shift, lockout, ...shared } = options;
  const joint = crossCurrencyConventions(markets);
  const legs = bothLegs((name) => {
    const index = options[`${name}index`];
    if (index && options[name] !== "floating")
      fail("optionNeeds", { option: `${name}index`, needed: `${name}=floating` });
    const frequency = options[`${name}frequency`] ?? options.frequency;
    return withConventions(joint[name], {
      ...shared,
      index,
      frequency,
      daycount: options[`${name}daycount`] ?? options.daycount,
    });
  });
  const isOvernight = (name: CurrencyLeg) => options[name] === "floating" && indexOf(legs[name]).tenor === "overnight";
  if (!CURRENCY_LEGS.some(isOvernight)) refuseWith(options, Object.keys(OBSERVATION_OPTIONS), "home, foreign");
  return bothLegs((name) =>
    isOvernight(name) ? withConventions(legs[name], { lookback, shift, lockout }) : legs[name],
  );
}

export function currencyTerms(
  today: Day,
  markets: BothLegs<Conventions>,
  deal: CurrencyDeal,
  options: CurrencyOptions,
): CrossCurrencyTerms {
  const conventions = legConventions(markets, options);
  const start = fxStartDate(today, deal.start, conventions.home, conventions.foreign.currency);
  const end = endDate(start, deal.end, { ...conventions.home, floatFrequency: conventions.foreign.floatFrequency });
  const { home, foreign } = bothLegs((name) => ({
    conventions: conventions[name],
    notional: deal.notional[name],
    rate: deal.rate[name],
    floats: options[name] === "floating",
  }));
  const { exchange, reset, fxfixings: fxFixings } = options;
  return {
    type: "xccy",
    side: deal.side,
    start,
    end,
    ...home,
    foreign,
    exchange,
    amortization: profileOf(options),
    reset: reset === "none" ? undefined : reset,
    fxFixings,
  };
}

export function currencyTermsOn(
  curves: BothLegs<Curve>,
  deal: CurrencyDeal,
  options: CurrencyOptions,
): CrossCurrencyTerms {
  return currencyTerms(
    curves.home.date,
    bothLegs((name) => curves[name].spec.conventions),
    deal,
    options,
  );
}

const ROW_OPTIONS = {
  ...XCCY_OPTIONS,
  ...SCHEDULE_LINK,
  ...UNWIND_OPTIONS,
  foreigncurve: readName,
  foreignnotional: list(readNotionals),
  foreignrate: list(readRates),
};

export const XCCY_ROWS: TradeType = {
  options: ROW_OPTIONS,
  read(row) {
    const options = row.options(ROW_OPTIONS);
    const curves = readRowCurvePair(row, options.foreigncurve);
    row.checkCurrency("notional", row.notionalCurrency(), curves.home.spec.conventions.currency);
    const deal = row.deal(options.home === "floating" ? "spread" : "fixed", readSide);
    const {
      foreignnotional = deal.notional === 0 ? 0 : undefined,
      foreignrate = options.foreign === "floating" ? 0 : undefined,
    } = options;
    const notional = { home: deal.notional, foreign: row.needed("foreignnotional", foreignnotional) };
    const rate = { home: deal.rate, foreign: row.needed("foreignrate", foreignrate) };
    const named = (name: CurrencyLeg, cell: Cell) =>
      options[`${name}index`] ?? (options[name] === "floating" ? indexBeyondMarket(cell, curves[name]) : undefined);
    const indices = {
      homeindex: named("home", row.cell("curve")),
      foreignindex: named("foreign", options.foreigncurve),
    };
    const terms = currencyTermsOn(curves, { ...deal, notional, rate }, { ...options, ...indices });
    const fixing = row.fixing();
    // With a rate given for one index, an unnamed series could be of either.
    if (fixing !== undefined) row.market.series.mayServe(terms.conventions);
    return {
      ...terms,
      curve: curves.home.spec.name,
      fixing,
      termination: terminationOf(options),
      foreign: { ...terms.foreign, curve: curves.foreign.spec.name },
    };
  },
};
