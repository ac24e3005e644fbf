import type { Market } from "../market/market";
import { range, sum } from "../math/arrays";
import { inCentavos } from "../math/money";
import { findRoot } from "../math/roots";
import { fail, orRefusal } from "../messages";
import { isTableSource, lowestStrike, type VolatilityTerms } from "../models/volatilityTable";
import type { CapTerms, CollarTerms } from "../products/cap";
import { resolve } from "../products/catalogue";
import { presentValue } from "../products/flows";
import { periodCount } from "../products/leg";
import { limitOptionsOf, noteLeg, type NoteTerms } from "../products/notes";
import { inPeriod, type PerPeriod } from "../products/perPeriod";
import { curvesIn } from "../products/product";
import type { SwapTerms } from "../products/swap";
import { buildSchedule } from "../time/schedule";

export interface LoanHedgeSettings {
  /** Of each period's balance. The whole by default. */
  readonly share?: number;
  /** The swap's fixed rate, without the loan's spread. Par by default. */
  readonly rate?: number;
  /** Strikes on the index. By default the one that protects is 1% from par, and the other makes the collar cost nothing. */
  readonly cap?: number;
  readonly floor?: number;
  /** Without it, there is only the swap. */
  readonly volatility?: VolatilityTerms;
}

export type LoanHedge = SwapTerms | CapTerms | CollarTerms;

/** The ways to fix or bound a floating loan's interest, each on the loan's own dates and balances. */
export interface LoanHedges {
  /** The periods that have not begun. */
  readonly loan: NoteTerms;
  readonly share: number;
  readonly swap: SwapTerms & { readonly rate: number };
  /** A borrower's cap, or a lender's floor. */
  readonly option?: CapTerms & { readonly strike: number };
  readonly collar?: CollarTerms & { readonly strike: number; readonly floorStrike: number };
}

const USUAL_DISTANCE = 0.01;
/** Strikes are quoted in quarters of a percent. */
const STRIKES_PER_UNIT = 400;

function fromPeriod(values: PerPeriod, first: number, count: number): PerPeriod {
  const left = range(count - first).map((period) => inPeriod(values, first + period));
  return left.every((value) => value === left[0]) ? left[0] : left;
}

/** The loan from its first period that has not begun, with its balances spelt out. */
function periodsToCome(loan: NoteTerms, market: Market): NoteTerms {
  const leg = noteLeg(loan, curvesIn(market, loan));
  const count = periodCount(leg);
  const first = leg.schedule.findIndex((start) => start >= market.date);
  if (first < 0 || first === count) fail("noPeriodToHedge");
  const [start, ...ends] = leg.schedule.slice(first);
  const end = ends[ends.length - 1];
  const grid = {
    ...leg.conventions,
    fixedDayCount: leg.dayCount,
    dates: undefined,
    firstRegular: undefined,
    lastRegular: undefined,
  };
  const isOnGrid =
    String(orRefusal(() => buildSchedule(start, end, grid.floatFrequency, grid))) === String([start, ...ends]);
  const left = (values?: PerPeriod) => (values === undefined ? undefined : fromPeriod(values, first, count));
  const { limits } = loan;
  return {
    ...loan,
    conventions: isOnGrid ? grid : { ...grid, dates: ends },
    notional: left(leg.notional)!,
    spread: left(leg.rate),
    start,
    end,
    amortization: undefined,
    fixing: undefined,
    limits: limits && {
      ...limits,
      floor: left(limits.floor),
      cap: left(limits.cap),
      volatility: {
        ...limits.volatility,
        sigma: isTableSource(limits.volatility.sigma) ? limits.volatility.sigma : left(limits.volatility.sigma)!,
      },
    },
  };
}

const scaled = (notional: PerPeriod, share: number): PerPeriod =>
  typeof notional === "number" ? inCentavos(share * notional) : notional.map((each) => inCentavos(share * each));

export const valueIn = (market: Market, terms: LoanHedge): number => presentValue(resolve(terms, market));

/** The fixed rate at which a swap is worth `value`. */
function rateFor(swap: Omit<SwapTerms, "rate">, market: Market, value = 0): number {
  const atZero = valueIn(market, { ...swap, rate: 0 });
  const perUnit = valueIn(market, { ...swap, rate: 1 }) - atZero;
  return perUnit === 0 ? fail("nothingLeft") : (value - atZero) / perUnit;
}

export function loanHedges(whole: NoteTerms, market: Market, settings: LoanHedgeSettings = {}): LoanHedges {
  const { share = 1, volatility } = settings;
  const loan = periodsToCome(whole, market);
  const { conventions, curve, discount, start, end } = loan;
  const shared = { conventions, curve, discount, start, end, notional: scaled(loan.notional, share) };
  const borrows = loan.side === "sell";
  const side = borrows ? "pay" : "receive";
  const par = rateFor({ ...shared, side }, market);
  const swap = { ...shared, side, rate: settings.rate ?? par } as const;
  if (!volatility) {
    const given = (["cap", "floor"] as const).find((name) => settings[name] !== undefined);
    return given ? fail("optionNeeds", { option: given, needed: "vol" }) : { loan, share, swap };
  }

  const type = borrows ? "cap" : "floor";
  const usualStrike =
    Math.round((par + (borrows ? USUAL_DISTANCE : -USUAL_DISTANCE)) * STRIKES_PER_UNIT) / STRIKES_PER_UNIT;
  const option = { ...shared, type, side: "buy", strike: settings[type] ?? usualStrike, volatility } as const;
  const collarAt = (other: number) =>
    ({
      ...option,
      type: "collar",
      side: borrows ? "buy" : "sell",
      strike: borrows ? option.strike : other,
      floorStrike: borrows ? other : option.strike,
    }) as const;
  const search = borrows
    ? { step: -1e-3, lower: lowestStrike(volatility, market.tables), upper: option.strike }
    : { step: 1e-3, lower: option.strike, upper: 10 };
  const other =
    settings[borrows ? "floor" : "cap"] ??
    findRoot((strike) => valueIn(market, collarAt(strike)), { ...search, guess: option.strike, tolerance: 0 }) ??
    fail("noZeroCost");
  return { loan, share, swap, option, collar: collarAt(other) };
}

export type HedgeKind = "swap" | "cap" | "collar";

/** `cap` is a lender's floor. */
export function hedgeOfKind(hedges: LoanHedges, kind: HedgeKind): LoanHedge {
  const terms = kind === "cap" ? hedges.option : hedges[kind];
  return terms ?? fail("optionNeeds", { option: `with=${kind}`, needed: "vol" });
}

/**
 * The hedged item, as trades. For a swap it has the loan's floating interest, with its limits, against the fixed rate that
 * makes it worth nothing today. For an option it is the same option, written.
 */
export function hypotheticalOf(hedges: LoanHedges, kind: HedgeKind, market: Market): LoanHedge[] {
  if (kind !== "swap") {
    const option = hedgeOfKind(hedges, kind) as CapTerms | CollarTerms;
    return [{ ...option, side: option.side === "buy" ? "sell" : "buy" }];
  }
  const { loan, swap } = hedges;
  const limits = limitOptionsOf({ ...loan, notional: swap.notional }, curvesIn(market, loan));
  const opposite = { ...swap, side: swap.side === "pay" ? "receive" : "pay" } as const;
  return [
    { ...opposite, rate: rateFor(opposite, market, -sum(limits.map((limit) => valueIn(market, limit)))) },
    ...limits,
  ];
}
