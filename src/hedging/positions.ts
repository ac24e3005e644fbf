import type { Curve, ZeroShift } from "../market/curve";
import { converter } from "../market/exchangeRates";
import type { Market } from "../market/market";
import { sum } from "../math/arrays";
import { mapEach, type Work } from "../math/work";
import { fail, say, shown, within } from "../messages";
import { paidOn, type Scenario } from "../products/flows";
import { ledgerOf, type Book } from "../risk/book";
import type { Valuable } from "../risk/ladder";
import { Ledger } from "../risk/ledger";
import { MOMENT_SHIFTS, momentsFrom, type Moments } from "../risk/moments";
import { zeroShifted } from "../risk/scenario";
import { paymentsOf, type FlowList } from "./termFlows";

/** Assets, a liability or a hedge, whether known by their flows or only by summary figures. */
export interface Position extends Moments {
  /** Absent for summary figures. */
  readonly flows?: Valuable;
  /** False for summary figures that give only a duration. */
  readonly hasSecond: boolean;
  valueAt(shift: ZeroShift): Work<number>;
}

/** An amount, and its moments for each unit of it. A swap has moments but no value. */
export interface Holding {
  readonly amount: number;
  readonly duration: number;
  readonly convexity?: number;
}

/** To second order, with each holding moved by the shift at its own duration. */
export function summaryPosition(holdings: readonly Holding[]): Position {
  const total = (each: (holding: Holding) => number) => sum(holdings.map((holding) => holding.amount * each(holding)));
  return {
    value: total(() => 1),
    first: total(({ duration }) => duration),
    second: total(({ convexity = 0 }) => convexity),
    hasSecond: holdings.every(({ convexity }) => convexity !== undefined),
    *valueAt(shift) {
      yield;
      return total(({ duration, convexity = duration ** 2 }) => {
        const move = shift(Math.abs(duration));
        return 1 - duration * move + (convexity * move * move) / 2;
      });
    },
  };
}

export function* flowPosition(flows: Valuable, fx: Scenario["fx"]): Work<Position> {
  const valueAt = (shift: ZeroShift) => flows.value(zeroShifted(() => shift, fx));
  return {
    ...momentsFrom(yield* mapEach(MOMENT_SHIFTS, (shift) => valueAt(() => shift))),
    flows,
    hasSecond: true,
    valueAt,
  };
}

/** Assets with a hedge on top. Its price is paid in cash, so it adds risk and no value. */
export function hedged(assets: Position, hedge: Position): Position {
  return {
    value: assets.value,
    first: assets.first + hedge.first,
    second: assets.second + hedge.second,
    hasSecond: assets.hasSecond && hedge.hasSecond,
    *valueAt(shift) {
      return (yield* assets.valueAt(shift)) + (yield* hedge.valueAt(shift)) - hedge.value;
    },
  };
}

/** No positive flows have a second moment below the square of the first. Figures rounded to one decimal may, slightly. */
function isImpossible(duration: number, convexity: number): boolean {
  return convexity + 0.05 < Math.max(Math.abs(duration) - 0.05, 0) ** 2;
}

/** Lots and rounding keep a match from being exact. */
const MATCHED = 0.005;

/** Redington's three conditions, against a share of the liability. */
export function redington(
  assets: Moments,
  liability: Moments,
  share: number,
): [value: boolean, duration: boolean, convexity: boolean] {
  return [
    assets.value >= share * liability.value * (1 - 1e-9),
    Math.abs(assets.first - share * liability.first) <= MATCHED * Math.abs(share * liability.first),
    assets.second >= share * liability.second * (1 - 1e-6),
  ];
}

export function convexityWarning(duration: number, convexity: number | undefined): string[] {
  if (convexity === undefined || !isImpossible(duration, convexity)) return [];
  const rounded = (value: number) => shown(Number(value.toPrecision(4)));
  return [
    say("impossibleConvexity", {
      duration: rounded(duration),
      convexity: rounded(convexity),
      least: rounded(duration ** 2),
    }),
  ];
}

/** Weighted by value. The convexity is absent unless every holding has one. */
export function profileOf({ value, first, second, hasSecond }: Position) {
  if (value === 0) fail("worthNothing");
  const duration = first / value;
  const convexity = hasSecond ? second / value : undefined;
  return { value, duration, convexity, notes: convexityWarning(duration, convexity) };
}

export function* noPosition(): Work<Position> {
  return { ...summaryPosition([]), flows: yield* Ledger.of([]) };
}

export function* bookPosition(book: Book): Work<Position> {
  return yield* flowPosition(yield* ledgerOf(book), converter(book.market));
}

/** Flows to be paid, as positive amounts. One that is due today still counts. */
export function* liabilityPosition(flows: FlowList, { discounting: curve }: Curve, market: Market): Work<Position> {
  const payments = within("liability", () => paymentsOf(flows, curve.date));
  const ledger = yield* Ledger.of(payments.map(({ date, amount }) => paidOn(curve, date, amount)));
  return yield* flowPosition(ledger, converter(market));
}
