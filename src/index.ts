// The library's entry. Dates are Excel's serial numbers, and rates are decimals.
export { PermutaError, setLanguage, type Language } from "./messages";

export { calendarOf, type Calendar } from "./time/calendar";
export { dayOf, iso, type Day } from "./time/day";
export { ACT_360, ACT_365, DAY_COUNTS, type DayCount } from "./time/dayCount";
export { buildSchedule, type Schedule } from "./time/schedule";
export { days, months, onDate, periods, years, type Tenor, type Term } from "./time/term";

export type { Compounding, RateBasis } from "./market/compounding";
export { endDate, marketConventions, spotDate, type Conventions, type MarketName } from "./market/conventions";
export type { Fixings } from "./market/fixings";

export { buildCurve, rebuildCurve } from "./curves/build";
export { forwardRate, zeroRate, type Curve, type CurveSpec, type Quote } from "./market/curve";
export { fitRates } from "./curves/models/fit";
export { modelForward, modelRate } from "./curves/models/models";

export {
  BONO_M,
  cleanPrice,
  convexity,
  macaulayDuration,
  makeBond,
  modifiedDuration,
  yieldOf,
  type Bond,
} from "./products/bond";
export { cashFlowsOf as swapCashFlows, type CashFlow } from "./products/cashFlows";
export { combine, presentValue, type Scenario, type Trade } from "./products/flows";
export { parRate } from "./products/parRate";
export { makeSwap, swapTrade, type Swap, type SwapMarket, type SwapTerms } from "./products/swap";

export { changeInValue, oneBasisPoint, scenarioOf } from "./risk/scenario";

export type { Cell, Cells, Table } from "./input/cells";
export { curveFromQuotes } from "./input/curves/quoted";
export { readCurve } from "./input/curves/readCurve";
export { writeCurve } from "./output/writeCurve";
export type { Fit } from "./market/curveMethods";
