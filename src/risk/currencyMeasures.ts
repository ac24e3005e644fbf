import { sum } from "../math/arrays";
import type { CashFlow } from "../products/cashFlows";
import { type CrossCurrencySwap, type CurrencyLeg } from "../products/crossCurrency";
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

/** In the home currency. A flow whose notional is yet to reset depends on both legs' curves. */
function legDv01(swap: CrossCurrencySwap, spot: number, name: CurrencyLeg): number {
  const [before, after] = oneBasisPoint();
  const ownCurvesMoved: Scenario = {
    ...before,
    curve: (base) => (base === swap[name].discount || base === swap[name].index?.curve ? after : before).curve(base),
  };
  return sum(
    crossCurrencyCashFlows(swap, spot).map(({ leg, valuedIn, trade }) => {
      const moved = !leg.startsWith(valuedIn) ? ownCurvesMoved : valuedIn === name ? after : before;
      return (presentValue(trade, moved) - presentValue(trade, before)) * (valuedIn === "foreign" ? spot : 1);
    }),
  );
}

export function currencySensitivities(swap: CrossCurrencySwap, spot: number) {
  const flows = currencyFlows(swap, spot);
  const foreignDv01 = legDv01(swap, spot, "foreign") / spot;
  return {
    homeDv01: legDv01(swap, spot, "home"),
    foreignDv01,
    foreignDv01AtSpot: foreignDv01 * spot,
    spot: sum(flows.map((flow) => flow.spot)),
    combined: sum(flows.map(({ combined }) => combined)),
  };
}
