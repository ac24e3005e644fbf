import type { Table, Value } from "../input/cells";
import type { CashFlow } from "../products/cashFlows";

/** A row for each flow, with the product's own measures after the common columns. */
export function writeCashFlows(
  flows: readonly CashFlow[],
  measures: Readonly<Record<string, (flow: CashFlow) => Value>>,
): Table {
  return [
    [
      "leg",
      "start",
      "end",
      "payment",
      "days",
      "notional",
      "rate",
      "amount",
      "discount factor",
      "value",
      ...Object.keys(measures),
    ],
    ...flows.map((flow) => {
      const { leg, period, payment, amount, discountFactor } = flow;
      return [
        leg,
        ...(period
          ? [period.start, period.end, payment, period.end - period.start, period.notional, period.rate]
          : ["", "", payment, "", "", ""]),
        amount,
        discountFactor,
        amount * discountFactor,
        ...Object.values(measures).map((measure) => measure(flow)),
      ];
    }),
  ];
}
