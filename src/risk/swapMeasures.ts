import type { Curve } from "../market/curve";
import { curveSetOf, isSameCurve } from "../market/curveSet";
import { marketOf } from "../market/market";
import { remember } from "../math/remember";
import type { Work } from "../math/work";
import { fail } from "../messages";
import { knownFlows, presentValue, type Scenario, type Trade } from "../products/flows";
import { accruedInterest, asBond, interestOf, type Leg } from "../products/leg";
import { swapTrade, type Swap } from "../products/swap";
import { bucketsOf, ladderOf, type LadderRow, type LadderSettings } from "./ladder";
import { Ledger } from "./ledger";
import { MOMENT_SHIFTS, momentsFrom } from "./moments";
import { changeInValue, oneBasisPoint, zeroShifted, type Move } from "./scenario";

/** Which of a swap's curves a DV01 moves. */
export type Bump = "all" | "curve" | "discount";

export function swapMove({ floating: { discount, index } }: Swap, bump: Bump = "all"): Move {
  if (bump === "all") return oneBasisPoint();
  if (bump === "discount" && isSameCurve(discount, index!.curve))
    fail("optionNeeds", { option: "bump=discount", needed: "discountCurve" });
  const moved = bump === "curve" ? index!.curve : discount;
  if (!moved.spec.quotes.length) fail("optionConflict", { option: "bump=curve", other: "CURVE.FROMFUNDING" });
  return oneBasisPoint(undefined, (curve) => isSameCurve(curve, moved));
}

export interface LegMeasures {
  readonly leg: "fixed" | "other" | "floating" | "fee";
  readonly value: number;
  readonly accrued: number;
  readonly dv01: number;
  /** Of the leg with its notional repaid at the end. A fee has none. */
  readonly asBond?: { readonly value: number; readonly duration: number; readonly convexity: number };
}

function bondMeasures(leg: Leg): LegMeasures["asBond"] {
  const valueAt = (shift: number) =>
    presentValue(
      asBond(leg, false),
      zeroShifted(() => () => shift),
    );
  const { value, first, second } = momentsFrom(MOMENT_SHIFTS.map(valueAt));
  return { value, duration: value ? first / value : 0, convexity: value ? second / value : 0 };
}

export function legMeasures(swap: Swap, bump?: Bump): LegMeasures[] {
  const move = swapMove(swap, bump);
  const valued = (trade: Trade) => ({ value: presentValue(trade), dv01: changeInValue(trade, move) });
  const measure = (name: LegMeasures["leg"], leg: Leg) => ({
    leg: name,
    ...valued(interestOf(leg)),
    accrued: accruedInterest(leg),
    asBond: bondMeasures(leg),
  });
  const { fixed, floating, fee } = swap;
  const legs: LegMeasures[] = [measure(fixed.index ? "other" : "fixed", fixed), measure("floating", floating)];
  return fee ? [...legs, { leg: "fee", ...valued(knownFlows(fixed.discount, [fee])), accrued: 0 }] : legs;
}

/** The ladder of a swap whose curves came one by one, so that two may share a name. */
export function* swapLadderOf(swap: Swap, settings: LadderSettings): Work<LadderRow[]> {
  if (settings.by === "fx") fail("optionConflict", { option: "by=fx", other: "SWAP.LADDER" });
  const { discount, index } = swap.floating;
  const set = curveSetOf([index!.curve, discount, ...(swap.fixed.index ? [swap.fixed.index.curve] : [])], "number");
  const ledger = yield* Ledger.of([swapTrade(swap)]);
  const members = new Map<Curve, Curve>();
  const onMembers = ({ curve, fx }: Scenario): Scenario => ({
    curve: (base) => curve(remember(members, base, set.memberFor)),
    fx,
  });
  return yield* ladderOf(
    { value: (scenario) => ledger.value(onMembers(scenario)) },
    bucketsOf(marketOf(set), settings),
  );
}
