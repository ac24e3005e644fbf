import type { LoanHedge } from "../hedging/loanHedge";
import type { LoanComparison } from "../hedging/loanInterest";
import type { Table, Value } from "../input/cells";
import type { TradeRecord } from "../input/hedging/candidateEntry";
import { asPercentText } from "../input/numbers";
import type { Conventions } from "../market/conventions";
import type { Market } from "../market/market";
import { isTableSource, type TableSource } from "../models/volatilityTable";
import type { PerPeriod } from "../products/perPeriod";
import { curvesIn } from "../products/product";
import { iso } from "../time/day";
import { termLabel } from "../time/term";
import { writeColumns } from "./columns";
import { writeTrades } from "./trades";

export function writeLoanOutcomes({ outcomes }: LoanComparison, notes: readonly string[]): Table {
  return writeColumns(outcomes, {
    hedge: "hedge",
    "fixed rate": ({ hedge, cap }) => (hedge === "swap" ? cap : undefined),
    cap: ({ hedge, cap }) => (hedge === "swap" ? undefined : cap),
    floor: ({ hedge, floor }) => (hedge === "swap" ? undefined : floor),
    premium: "premium",
    "all-in rate": "allInRate",
    "worst rate": "worstRate",
    interest: ({ interest }) => interest[0],
    note: (_, at) => (at ? "" : notes.join(" ")),
  });
}

export function writeLoanPaths({ paths, outcomes }: LoanComparison): Table {
  return [
    ["path", ...outcomes.map(({ hedge }) => hedge)],
    ...paths.map((path, at) => [path, ...outcomes.map(({ interest }) => interest[at])]),
  ];
}

const listOf = (values: PerPeriod, write: (value: number) => string) => [values].flat().map(write).join("|");

/** The options that turn a curve's conventions into these, which have one frequency and one day count for both legs. */
function conventionOptions(own: Conventions, usual: Conventions, hasFixedLeg: boolean) {
  const changed = <T>(read: (conventions: Conventions) => T) => (read(own) === read(usual) ? undefined : read(own));
  // Naming an index changes what these four are by default.
  const stated = <T>(read: (conventions: Conventions) => T) => (own.index ? read(own) : changed(read));
  const accruesAsIndex = own.floatDayCount === own.indexDayCount;
  const hasUsualCounts = [usual.fixedDayCount, usual.floatDayCount, usual.indexDayCount].every(
    (each) => each === own.floatDayCount,
  );
  const hasUsualFrequency = [usual.fixedFrequency, usual.floatFrequency].every(
    (each) => termLabel(each) === termLabel(own.floatFrequency),
  );
  return {
    index: own.index,
    frequency: own.index || !hasUsualFrequency ? termLabel(own.floatFrequency) : undefined,
    floating: stated(({ floating }) => floating),
    paymentlag: stated(({ paymentLag }) => paymentLag),
    fixinglag: stated(({ fixingLag }) => fixingLag),
    shift: own.shift ? "yes" : undefined,
    lockout: own.lockout,
    stubrate: own.interpolatesStubs ? "interpolated" : undefined,
    daycount: accruesAsIndex && !hasUsualCounts ? own.floatDayCount.name : undefined,
    floatdaycount: accruesAsIndex ? undefined : own.floatDayCount.name,
    fixeddaycount: accruesAsIndex || !hasFixedLeg ? undefined : own.floatDayCount.name,
    calendar: changed(({ calendar }) => calendar.name),
    holidays: changed(({ calendar }) => calendar.extraHolidays.map(iso).join("|")) || undefined,
    roll: changed(({ roll }) => roll),
    endofmonth: changed(({ endOfMonth }) => endOfMonth),
    stub: own.dates ? undefined : changed(({ stub }) => stub),
    dates: own.dates?.map(iso).join("|"),
  };
}

function volatilityText(sigma: PerPeriod | TableSource): Value {
  if (!isTableSource(sigma)) return listOf(sigma, asPercentText);
  return typeof sigma === "string" ? sigma : sigma.name;
}

function recordOf(id: string, terms: LoanHedge, market: Market): TradeRecord {
  const { type = "swap", side, notional, start, end, conventions } = terms;
  const { spec } = curvesIn(market, terms).curve;
  const isOption = "strike" in terms;
  const rate = isOption ? terms.strike : terms.rate;
  const options = {
    ...conventionOptions(conventions, spec.conventions, !isOption),
    spread: terms.spread ? listOf(terms.spread, asPercentText) : undefined,
    floorstrike: terms.type === "collar" ? listOf(terms.floorStrike, asPercentText) : undefined,
    vol: isOption ? volatilityText(terms.volatility.sigma) : undefined,
    volshift: isOption && terms.volatility.shift !== undefined ? asPercentText(terms.volatility.shift) : undefined,
    model: isOption ? terms.volatility.model : undefined,
  };
  return {
    id,
    type,
    side,
    notional: typeof notional === "number" ? notional : notional.join("|"),
    rate: typeof rate === "number" ? rate : listOf(rate, asPercentText),
    start,
    end,
    curve: spec.name,
    ...(terms.discount ? { discount: terms.discount } : {}),
    options: Object.entries(options)
      .flatMap(([name, value]) => (value === undefined ? [] : [`${name}=${value}`]))
      .join("; "),
  };
}

/** As rows of a trade table, each named after the loan. */
export function writeLoanTrades(
  loan: Value,
  trades: readonly LoanHedge[],
  market: Market,
  notes: readonly string[],
): Table {
  return writeTrades(
    trades.map((terms) => recordOf(`${loan} ${terms.type ?? "swap"}`.trim(), terms, market)),
    [notes.join(" ")],
  );
}
