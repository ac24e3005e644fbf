import type { RateBasis } from "../market/compounding";
import { endDate, spotDate } from "../market/conventions";
import { checkSameDate, forwardRate, zeroRate, type Curve } from "../market/curve";
import type { Interpolation } from "../market/curveMethods";
import { convertRate, type Quoting } from "../market/quoting";
import { mapEach, type Work } from "../math/work";
import { fail, PermutaError, within } from "../messages";
import { parRate } from "../products/parRate";
import { makeSwap } from "../products/swap";
import { iso, type Day } from "../time/day";
import { addTenor, days, type Tenor, type Term } from "../time/term";
import { buildInSlices } from "./build";
import { criteriaOf, type Criteria } from "./criteria";
import { INTERPOLATIONS } from "./interpolations";
import { governmentYield, LONGEST_PLAIN_BILL, settlementOf } from "./sources/government";

export function checkQuoted(curve: Curve): Curve {
  return curve.spec.source === "funding" ? fail("derivedCurve") : curve;
}

/** A method's criteria, or why it cannot build the quotes. */
export type MethodReport = { readonly method: Interpolation } & (
  { readonly criteria: Criteria; readonly atBound: readonly string[] } | { readonly error: PermutaError }
);

export function compareMethodsOn(
  { spec }: Curve,
  methods: readonly Interpolation[] = INTERPOLATIONS,
): Work<MethodReport[]> {
  return mapEach(methods, function* (method): Work<MethodReport> {
    try {
      const curve = yield* buildInSlices({ ...spec, interpolation: method });
      return { method, criteria: yield* criteriaOf(curve), atBound: curve.solution.fit?.atBound ?? [] };
    } catch (error) {
      if (error instanceof PermutaError) return { method, error };
      throw error;
    }
  });
}

export interface GridPoint {
  readonly term: Tenor;
  readonly date: Day;
  readonly discountFactor: number;
  readonly zero: number;
  /** From the point before. */
  readonly forward: number;
}

/** Terms count from the curve's date and are not rolled. */
export function gridPoints(curve: Curve, step: Tenor, last: Day, basis: RateBasis): GridPoint[] {
  const dateAt = (count: number) => addTenor(curve.date, step, count);
  if (dateAt(1) > last) fail("endNotAfterStart", { start: iso(dateAt(1)), end: iso(last) });
  const points: GridPoint[] = [];
  for (let count = 1; dateAt(count) <= last; count++) {
    const date = dateAt(count);
    points.push({
      term: { ...step, count: step.count * count },
      date,
      discountFactor: curve.discount(date),
      zero: zeroRate(curve, date, basis),
      forward: forwardRate(curve, dateAt(count - 1), date, basis),
    });
  }
  return points;
}

/** The par swap rate less the government yield to the same date. `convert` first restates it as that paper is quoted. */
export function swapSpreads(curve: Curve, government: Curve, convert = false): (term: Term) => number {
  const paper = government.spec.conventions;
  if (paper.market !== "MXGOV") within("governmentCurve", () => fail("notGovernmentCurve", { market: paper.market }));
  checkSameDate(curve, government);
  const { conventions } = curve.spec;
  const start = spotDate(curve.date, conventions);
  return (term) => {
    const swap = makeSwap(
      { conventions, side: "pay", notional: 1, rate: 0, start, end: endDate(start, term, conventions) },
      { curve },
    );
    const maturity = swap.fixed.schedule.at(-1)!;
    const isBill = maturity - settlementOf(government.spec) <= LONGEST_PLAIN_BILL;
    const asSwap: Quoting = { dayCount: conventions.fixedDayCount, compounding: conventions.fixedFrequency };
    const asPaper: Quoting = { dayCount: paper.fixedDayCount, compounding: isBill ? "simple" : paper.fixedFrequency };
    const rate = convert ? convertRate(parRate(swap), asSwap, asPaper, days(maturity - start)) : parRate(swap);
    return rate - governmentYield(government, maturity);
  };
}
