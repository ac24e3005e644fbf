import { sum } from "../math/arrays";
import type { CashFlow } from "../products/cashFlows";
import { crossCurrencyCashFlows, type CrossCurrencySwap } from "../products/crossCurrency";
import { presentValue } from "../products/flows";
import { oneBasisPoint, SPOT_STEP } from "./scenario";

/** What a flow is worth, and what it gains when rates rise by a basis point and spot by 0.01. */
export interface CurrencyFlow extends CashFlow {
  readonly isForeign: boolean;
  /** In the flow's own currency. The other measures are in the home one. */
  readonly dv01: number;
  readonly homeValue: number;
  readonly spot: number;
  readonly combined: number;
}

export function currencyFlows(swap: CrossCurrencySwap, spot: number): CurrencyFlow[] {
  const [before, after] = oneBasisPoint();
  return crossCurrencyCashFlows(swap).map((flow) => {
    const isForeign = flow.leg.startsWith("foreign");
    const value = presentValue(flow.trade);
    const valueBefore = presentValue(flow.trade, before);
    const valueAfter = presentValue(flow.trade, after);
    const rate = isForeign ? spot : 1;
    const step = isForeign ? SPOT_STEP : 0;
    return {
      ...flow,
      isForeign,
      dv01: valueAfter - valueBefore,
      homeValue: value * rate,
      spot: isForeign ? value * step : 0,
      combined: valueAfter * (rate + step) - valueBefore * rate,
    };
  });
}

export function currencySensitivities(swap: CrossCurrencySwap, spot: number) {
  const flows = currencyFlows(swap, spot);
  const foreignDv01 = sum(flows.filter(({ isForeign }) => isForeign).map(({ dv01 }) => dv01));
  return {
    homeDv01: sum(flows.filter(({ isForeign }) => !isForeign).map(({ dv01 }) => dv01)),
    foreignDv01,
    foreignDv01AtSpot: foreignDv01 * spot,
    spot: sum(flows.map((flow) => flow.spot)),
    combined: sum(flows.map(({ combined }) => combined)),
  };
}
