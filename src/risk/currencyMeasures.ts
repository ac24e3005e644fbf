import { sum } from "../math/arrays";
import type { CashFlow } from "../products/cashFlows";
import { crossCurrencyValue, type CrossCurrencySwap, type CurrencyLeg } from "../products/crossCurrency";
import { crossCurrencyCashFlows } from "../products/crossCurrencyLines";
import { presentValue, type Scenario } from "../products/flows";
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
  return crossCurrencyCashFlows(swap, spot).map(({ valuedIn, ...flow }) => {
    const isForeign = flow.leg.startsWith("foreign");
    const value = presentValue(flow.trade);
    const valueBefore = presentValue(flow.trade, before);
    const valueAfter = presentValue(flow.trade, after);
    const rate = valuedIn === "foreign" ? spot : 1;
    const step = valuedIn === "foreign" ? SPOT_STEP : 0;
    return {
      ...flow,
      isForeign,
      dv01: (valueAfter - valueBefore) * (rate / (isForeign ? spot : 1)),
      homeValue: value * rate,
      spot: value * step + 0,
      combined: valueAfter * (rate + step) - valueBefore * rate,
    };
  });
}

export function currencySensitivities(swap: CrossCurrencySwap, spot: number) {
  const flows = currencyFlows(swap, spot);
  // A notional that resets depends on both currencies' curves.
  const changeFor = (name: CurrencyLeg) => {
    const { currency } = swap[name].conventions;
    const [before, after] = oneBasisPoint();
    const moved: Scenario = {
      ...before,
      curve: (base) => (base.spec.conventions.currency === currency ? after : before).curve(base),
    };
    return crossCurrencyValue(swap, spot, moved) - crossCurrencyValue(swap, spot, before);
  };
  const foreignDv01 = changeFor("foreign") / spot;
  return {
    homeDv01: changeFor("home"),
    foreignDv01,
    foreignDv01AtSpot: foreignDv01 * spot,
    spot: sum(flows.map((flow) => flow.spot)),
    combined: sum(flows.map(({ combined }) => combined)),
  };
}
