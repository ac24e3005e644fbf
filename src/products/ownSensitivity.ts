import { BASIS_POINT } from "../market/compounding";
import type { FactorGroup, MovesLevels, OwnFactor } from "../market/ownFactors";
import { presentValue, TODAY, type Trade } from "./flows";

const POINT = 0.01;

/**
 * Moves the chosen factors by so many steps. A step is one point of a Black volatility, one basis point of a normal
 * one or of a credit spread, and 1% of a price.
 */
export function movedBySteps(steps: number, isChosen: (factor: OwnFactor) => boolean): Required<MovesLevels> {
  return {
    level(factor, today) {
      if (!isChosen(factor)) return today;
      const step = factor.group === "price" ? POINT * today : factor.model === "black" ? POINT : BASIS_POINT;
      return Math.max(0, today + steps * step);
    },
  };
}

/** A share of a step, small enough for the slope to be exact to six digits. */
export const NUDGE = 0.01;

/** The slope of a trade's value, for one step of every factor of a group. For volatilities, it is vega. */
export function ownSensitivity(trade: Trade, group: FactorGroup, today = TODAY): number {
  const valueAt = (steps: number) =>
    presentValue(trade, { ...today, ...movedBySteps(steps, (factor) => factor.group === group) });
  return (valueAt(NUDGE) - valueAt(-NUDGE)) / (2 * NUDGE);
}
