import { choice } from "../../src/input/choices";
import { presentValue, type Trade } from "../../src/products/flows";
import { ownSensitivity } from "../../src/products/ownSensitivity";

export const MEASURE_NAMES = { npv: "value valor", vega: "" };
export const MEASURE_OPTION = { measure: choice(MEASURE_NAMES) };

export function measured(trade: Trade, measure: keyof typeof MEASURE_NAMES = "npv"): number {
  return measure === "vega" ? ownSensitivity(trade, "vol") : presentValue(trade);
}
