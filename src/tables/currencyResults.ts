import { isOmitted, single, type Cells, type Table } from "../input/cells";
import { readPositive } from "../input/numbers";
import { readOptions } from "../input/options";
import { readFixings } from "../input/series";
import { sum } from "../math/arrays";
import { fail } from "../messages";
import { writeCashFlows } from "../output/cashFlows";
import type { CashFlow } from "../products/cashFlows";
import { bothLegs, crossCurrencyCashFlows, CURRENCY_LEGS, type CrossCurrencySwap } from "../products/crossCurrency";
import { presentValue } from "../products/flows";
import { changeInValue, oneBasisPoint, SPOT_STEP } from "../risk/scenario";
import {
  currencySwapOf,
  readCurrencyDeal,
  readCurvePair,
  XCCY_OPTIONS,
  type CurrencyDealCells,
} from "./currencyInputs";

export type CurrencySwapCells = CurrencyDealCells &
  Readonly<Record<"homeCurve" | "foreignCurve" | "spot" | "options" | "homeFixings" | "foreignFixings", Cells>>;

export function readCurrencySwap(cells: CurrencySwapCells): [swap: CrossCurrencySwap, spot: number] {
  const given = readOptions(cells.options, XCCY_OPTIONS);
  for (const name of CURRENCY_LEGS) {
    if (given[name] !== "floating" && !isOmitted(cells[`${name}Fixings`]))
      fail("optionNeeds", { option: `${name}Fixings`, needed: `${name}=floating` });
  }
  const curves = readCurvePair(cells.homeCurve, cells.foreignCurve);
  const fixings = bothLegs((name) =>
    readFixings(cells[`${name}Fixings`], curves[name].spec.conventions.market, `${name}Fixings`),
  );
  const swap = currencySwapOf(curves, readCurrencyDeal(cells), given, fixings);
  return [swap, single("spot", cells.spot, readPositive)];
}

/** What each flow is worth and gains when rates rise by a basis point and spot by 0.01. All but `dv01` are in the home currency. */
function measuresAt(spot: number) {
  const move = oneBasisPoint();
  const isForeign = ({ leg }: CashFlow) => leg.startsWith("foreign");
  const inHome = (flow: CashFlow, rate: number) => (isForeign(flow) ? rate : 1);
  const measures = {
    "home value": (flow: CashFlow) => presentValue(flow.trade) * inHome(flow, spot),
    dv01: ({ trade }: CashFlow) => changeInValue(trade, move),
    spot: (flow: CashFlow) => (isForeign(flow) ? presentValue(flow.trade) * SPOT_STEP : 0),
    combined: (flow: CashFlow) =>
      presentValue(flow.trade, move[1]) * inHome(flow, spot + SPOT_STEP) -
      presentValue(flow.trade, move[0]) * inHome(flow, spot),
  };
  return { isForeign, measures };
}

export function currencyCashFlowTable(swap: CrossCurrencySwap, spot: number): Table {
  return writeCashFlows(crossCurrencyCashFlows(swap), measuresAt(spot).measures);
}

export function currencySensitivityTable(swap: CrossCurrencySwap, spot: number): Table {
  const flows = crossCurrencyCashFlows(swap);
  const { isForeign, measures } = measuresAt(spot);
  const foreign = sum(flows.filter(isForeign).map(measures.dv01));
  return [
    ["home dv01", sum(flows.filter((flow) => !isForeign(flow)).map(measures.dv01))],
    ["foreign dv01", foreign],
    ["foreign dv01 at spot", foreign * spot],
    ["spot", sum(flows.map(measures.spot))],
    ["combined", sum(flows.map(measures.combined))],
  ];
}
