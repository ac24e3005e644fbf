import { findRoot } from "../math/roots";
import { fail } from "../messages";
import { presentValue } from "./flows";
import { annuity } from "./leg";
import { swapTrade, type Swap } from "./swap";

/** The fixed rate, or the floating leg's spread, at which the swap is worth nothing. */
export function parRate(swap: Swap, which: "fixed" | "floating" = "fixed"): number {
  const leg = swap[which];
  const perUnit = annuity(leg);
  if (perUnit === 0) fail("nothingLeft");
  const valueAt = (rate: number) => presentValue(swapTrade({ ...swap, [which]: { ...leg, rate } }));
  const linear = -valueAt(0) / perUnit;
  if ((leg.deferral?.compounding ?? "none") === "none") return linear;
  const search = { guess: Math.min(linear, 0.1), step: 1e-4, lower: -1, upper: 10, tolerance: 1e-15 };
  return findRoot((rate) => valueAt(rate) / perUnit, search) ?? fail("noParRate");
}
