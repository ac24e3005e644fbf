import type { Table } from "../input/cells";
import { inCentavos } from "../math/money";
import { discountedFlows } from "../products/bond";
import type { CashFlow } from "../products/cashFlows";
import type { SwapSettlement } from "../products/netSettlements";
import type { Unwind } from "../products/unwind";
import type { LegMeasures } from "../risk/swapMeasures";
import { writeColumns, writeLabelled, type Columns } from "./columns";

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

/** `to pay` is negative if the counterparty pays. */
export function writeUnwind(unwind: Unwind): Table {
  return writeLabelled({
    "to pay": 0 - inCentavos(unwind.amount),
    date: unwind.date,
    "value ended": unwind.valueEnded,
    accrued: unwind.accrued,
    cost: unwind.cost,
    share: unwind.share,
    "notional ended": unwind.notionalEnded,
    "notional left": unwind.notionalLeft,
    "value left": unwind.valueLeft + 0,
  });
}

export function writeBondFlows(flows: ReturnType<typeof discountedFlows>): Table {
  return writeColumns(flows, {
    payment: "date",
    years: "years",
    amount: "amount",
    "discount factor": "discountFactor",
    value: "value",
  });
}
