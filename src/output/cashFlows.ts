import type { Table } from "../input/cells";
import type { CashFlow } from "../products/cashFlows";
import type { SwapSettlement } from "../products/netSettlements";
import type { LegMeasures } from "../risk/swapMeasures";
import { writeColumns, type Columns } from "./columns";

/** A row for each flow, with the product's own measures after the common columns. */
export function writeCashFlows<Flow extends CashFlow>(flows: readonly Flow[], measures: Columns<Flow>): Table {
  return writeColumns(flows, {
    leg: "leg",
    start: ({ period }) => period?.start,
    end: ({ period }) => period?.end,
    payment: "payment",
    days: ({ period }) => period && period.end - period.start,
    notional: ({ period }) => period?.notional,
    rate: ({ period }) => period?.rate,
    amount: "amount",
    "discount factor": "discountFactor",
    value: ({ amount, discountFactor }) => amount * discountFactor,
    ...measures,
  });
}

export function writeLegs(legs: readonly LegMeasures[]): Table {
  return writeColumns(legs, {
    leg: "leg",
    value: "value",
    accrued: "accrued",
    dv01: "dv01",
    "bond value": ({ asBond }) => asBond?.value,
    duration: ({ asBond }) => asBond?.duration,
    convexity: ({ asBond }) => asBond?.convexity,
  });
}

export function writeSwapSettlements(settlements: readonly SwapSettlement[]): Table {
  return writeColumns(settlements, {
    start: "start",
    end: "end",
    payment: "payment",
    days: ({ start, end }) => end - start,
    notional: "notional",
    "fixed rate": "fixedRate",
    "floating rate": "floatingRate",
    fixed: "fixed",
    floating: "floating",
    net: "net",
  });
}
