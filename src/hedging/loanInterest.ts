import type { Market } from "../market/market";
import { clamp, dot, range, sum } from "../math/arrays";
import { inCentavos } from "../math/money";
import { shiftDecimal } from "../math/shiftDecimal";
import { paymentDate, periodCount } from "../products/leg";
import { noteLeg } from "../products/notes";
import { inPeriod } from "../products/perPeriod";
import { curvesIn } from "../products/product";
import { valueIn, type LoanHedges } from "./loanHedge";

/** One way to carry the loan. Its rates include the loan's spread, and any premium spread over its life. */
export interface LoanOutcome {
  readonly hedge: "unhedged" | "swap" | "cap" | "floor" | "collar";
  /** The bounds that the hedge puts on the index. A swap's are both its fixed rate. */
  readonly cap?: number;
  readonly floor?: number;
  /** Paid today. */
  readonly premium: number;
  /** If today's forwards come true. */
  readonly allInRate: number;
  /** A borrower's highest and a lender's lowest. Absent if nothing bounds it. */
  readonly worstRate?: number;
  /** On each path, undiscounted and with the premium. */
  readonly interest: readonly number[];
}

export interface LoanComparison {
  readonly paths: readonly string[];
  readonly outcomes: readonly LoanOutcome[];
}

const USUAL_PATH_SHIFTS = [0.01, 0.02];
/** Beyond any strike. */
const FAR_RATE = 100;

type Path = (period: number) => number;

/** The interest that each hedge leaves, if the index follows today's forwards, stays as it is, or runs above or below them. */
export function compareLoanHedges(
  hedges: LoanHedges,
  market: Market,
  shifts: readonly number[] = USUAL_PATH_SHIFTS,
): LoanComparison {
  const { loan, share, swap, option, collar } = hedges;
  const leg = noteLeg(loan, curvesIn(market, loan));
  const { schedule } = leg;
  const periods = range(periodCount(leg));
  const forwards = periods.map((at) => leg.index!.rate(schedule[at], schedule[at + 1]));
  const perUnit = periods.map(
    (at) => inPeriod(leg.notional, at) * leg.dayCount.fraction(schedule[at], schedule[at + 1]),
  );
  const discounted = periods.map((at) => perUnit[at] * leg.discount.discount(paymentDate(leg, at)));
  const direction = loan.side === "sell" ? 1 : -1;

  const moves = [...new Set(shifts.flatMap((shift) => [shift, -shift]))].sort((a, b) => b - a);
  const onForwards: Path = (at) => forwards[at];
  const paths: [string, Path][] = [
    ["forwards", onForwards],
    ["unchanged", () => forwards[0]],
    ...moves.map((move): [string, Path] => [
      `${move > 0 ? "+" : ""}${shiftDecimal(move, 4)}bp`,
      (at) => forwards[at] + move,
    ]),
  ];

  function loanRate(index: number, at: number): number {
    const { floor = -Infinity, cap = Infinity, on } = loan.limits ?? {};
    const spread = inPeriod(leg.rate, at);
    const bounded = on === "total" ? spread : 0;
    return clamp(index + bounded, inPeriod(floor, at), inPeriod(cap, at)) + spread - bounded;
  }

  function outcome(hedge: LoanOutcome["hedge"], floor?: number, cap?: number, premium = 0): LoanOutcome {
    const ratesOn = (path: Path) =>
      periods.map(
        (at) => loanRate(path(at), at) + share * (clamp(path(at), floor ?? -Infinity, cap ?? Infinity) - path(at)),
      );
    const allIn = (path: Path) => (dot(ratesOn(path), discounted) + direction * premium) / sum(discounted);
    const worst = (far: number) => direction * Math.max(...[far, -far].map((rate) => direction * allIn(() => rate)));
    return {
      hedge,
      cap,
      floor,
      premium,
      allInRate: allIn(onForwards),
      worstRate: Math.abs(worst(2 * FAR_RATE) - worst(FAR_RATE)) < 1e-9 ? worst(FAR_RATE) : undefined,
      interest: paths.map(([, path]) => dot(ratesOn(path), perUnit) + direction * premium),
    };
  }

  const outcomes = [outcome("unhedged"), outcome("swap", swap.rate, swap.rate)];
  if (option?.type === "cap") outcomes.push(outcome("cap", undefined, option.strike, valueIn(market, option)));
  if (option?.type === "floor") outcomes.push(outcome("floor", option.strike, undefined, valueIn(market, option)));
  if (collar)
    outcomes.push(outcome("collar", collar.floorStrike, collar.strike, inCentavos(valueIn(market, collar)) + 0));
  return { paths: paths.map(([name]) => name), outcomes };
}
