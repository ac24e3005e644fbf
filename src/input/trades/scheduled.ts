import type { Conventions } from "../../market/conventions";
import { fail, percent, shown, within } from "../../messages";
import type { CapTerms, CollarTerms } from "../../products/cap";
import { type TradeTerms } from "../../products/catalogue";
import type { CrossCurrencyTerms } from "../../products/crossCurrency";
import type { FixedLoanTerms } from "../../products/fixedLoan";
import type { NoteTerms } from "../../products/notes";
import { inPeriod, type PerPeriod } from "../../products/perPeriod";
import type { SwapTerms } from "../../products/swap";
import type { UdiSwapTerms } from "../../products/udiSwap";
import { iso, type Day } from "../../time/day";
import { buildSchedule, hasOwnDates, LONGEST_ROLL } from "../../time/schedule";
import { termLabel, timesInto } from "../../time/term";
import { LARGEST_DECIMAL } from "../columns/scale";
import { withConventions, type ConventionOptions } from "../conventions";
import { balancesOf, isTableOf, type Balances } from "./balances";
import type { LoanTable } from "./scheduleTable";

type Scheduled = SwapTerms | CrossCurrencyTerms | UdiSwapTerms | NoteTerms | FixedLoanTerms | CapTerms | CollarTerms;

/** What a trade's own row says, that its table must agree with. */
export interface RowSaid extends Pick<ConventionOptions, "index"> {
  readonly hasFrequency: boolean;
  /** It takes another id's table, in proportion to its own notional. */
  readonly isBorrowed: boolean;
}

/** A first period so many times the longest of the others is a table that starts late. */
const LATE_START = 2.5;

function conventionsOfLegs(terms: Scheduled): Conventions[] {
  if (terms.type === "xccy") return [terms.conventions, terms.foreign.conventions];
  return terms.type === "udiswap" ? [terms.conventions, terms.real.conventions] : [terms.conventions];
}

function onDates(terms: Scheduled, dates: readonly Day[], { index }: RowSaid): Scheduled {
  const conventions = withConventions(terms.conventions, {
    dates: [...dates],
    index: terms.conventions.index ?? index,
  });
  if (terms.type !== "xccy") return { ...terms, conventions };
  return { ...terms, conventions, foreign: { ...terms.foreign, conventions: { ...terms.foreign.conventions, dates } } };
}

/** The ends of the table's periods. One that is dated by their starts lacks the last. */
function periodEnds({ start, end }: Scheduled, { rows }: LoanTable, { after }: Balances): Day[] {
  const ends = rows.map(({ date }) => date).filter((date) => date > start + LONGEST_ROLL);
  const isByStarts = ends.length < rows.length && after[after.length - 1] > 0;
  const last = rows[rows.length - 1].date;
  const longest = rows.reduce((most, { date }, at) => Math.max(most, date - (rows[at - 1]?.date ?? date)), 0);
  if (isByStarts && end - last > LONGEST_ROLL && end - last <= longest + 2 * LONGEST_ROLL) return [...ends, end];
  if (Math.abs(last - end) > LONGEST_ROLL) fail("datesMissEnd", { last: iso(last), end: iso(end) });
  return ends;
}

/** The table's dates are the trade's period ends, unless the row gives it periods of its own that hold them all. */
function withPeriods(terms: Scheduled, ends: readonly Day[], said: RowSaid): Scheduled {
  const { start, end, conventions } = terms;
  const frequencies = conventionsOfLegs(terms).flatMap((leg) => [leg.fixedFrequency, leg.floatFrequency]);
  if (hasOwnDates(conventions) || frequencies.some((frequency) => timesInto(frequency, frequencies[0]) !== 1))
    return terms;
  const lengths = ends.map((date, at) => date - (ends[at - 1] ?? start));
  if (said.hasFrequency) {
    const grid = buildSchedule(start, end, frequencies[0], conventions);
    const isOnGrid = (date: Day) => grid.some((each) => Math.abs(each - date) <= LONGEST_ROLL);
    if (grid.length - 1 > ends.length && ends.every(isOnGrid)) return terms;
    if (grid.length - 1 > 1.5 * ends.length + 1)
      fail("scheduleOffGrid", {
        date: iso(ends.find((date) => !isOnGrid(date))!),
        frequency: termLabel(frequencies[0]),
      });
  }
  const longestLater = lengths.slice(1).reduce((most, length) => Math.max(most, length), 0);
  if (lengths.length > 3 && lengths[0] > LATE_START * longestLater && conventions.stub !== "long-first")
    fail("scheduleStartsLate", { start: iso(start), first: iso(ends[0]) });
  return onDates(terms, ends, said);
}

/** A row's rate is that of the periods up to its date. */
function withRates(terms: Scheduled, loan: LoanTable): Scheduled {
  const { rows, rateLabel: label = "" } = loan;
  if (rows.every(({ rate }) => rate === undefined)) return terms;

  const field = terms.type === "frn" ? "spread" : "strike" in terms ? "strike" : "rate";
  const isSpread = field === "spread" || (terms.type === "xccy" && terms.floats) || ("other" in terms && !!terms.other);
  const wide = isSpread && rows.find(({ rate = 0 }) => Math.abs(rate) >= LARGEST_DECIMAL.spread.plain);
  if (wide) within(wide.row, () => fail("scheduleRateIsSpread", { value: percent(wide.rate!), label }));
  const { conventions } = terms.type === "udiswap" ? terms.real : terms;
  const own = (terms as Partial<Record<typeof field, PerPeriod>>)[field] ?? 0;
  const isByStarts = rows[rows.length - 1].date < terms.end - LONGEST_ROLL;
  const schedule = buildSchedule(
    terms.start,
    terms.end,
    terms.type === "xccy" && terms.floats ? conventions.floatFrequency : conventions.fixedFrequency,
    conventions,
  );
  const rates = schedule.slice(1).map((end, period) => {
    const slack = Math.min(LONGEST_ROLL, (end - schedule[period]) / 2);
    const row = isByStarts
      ? rows.filter(({ date }) => date < end - slack).at(-1)
      : rows.find(({ date }) => date >= end - slack);
    return row?.rate ?? inPeriod(own, period);
  });
  return { ...terms, [field]: rates };
}

/** A cross-currency swap's table may be of either leg. The other's notional falls in proportion. */
function matchedBalances(terms: Scheduled, loan: LoanTable): { balances: Balances; base: number } {
  const own = { notional: terms.notional, currency: terms.type === "udiswap" ? "UDI" : terms.conventions.currency };
  const legs =
    terms.type === "xccy"
      ? [own, { notional: terms.foreign.notional, currency: terms.foreign.conventions.currency }]
      : [own];
  const fitting = legs.filter(({ currency }) => (loan.currency ?? currency) === currency);
  if (fitting.length === 0) fail("tradeCurrency", { stated: loan.currency!, currency: own.currency });
  const tried = fitting.map(({ notional }) =>
    typeof notional === "number"
      ? { base: notional, balances: balancesOf(loan, notional, terms.start) }
      : fail("amortizedTwice"),
  );
  const [{ base, balances }] = tried;
  const total = balances.opening === base ? balances.after[0] : balances.opening;
  return (
    tried.find((each) => isTableOf(each.balances, each.base, loan)) ??
    fail("scheduleOfOtherSize", { total: shown(total), notional: shown(base) })
  );
}

/** Another trade's notional is not at hand, so its table must show the balance on this one's start. */
function borrowedBalances({ start }: Scheduled, loan: LoanTable): { balances: Balances; base: number } {
  const balances = balancesOf(loan, NaN, start);
  const started = loan.rows.filter(({ date }) => date <= start + LONGEST_ROLL).length;
  const base = started ? balances.after[started - 1] : balances.opening;
  return base > 0 ? { balances, base } : fail("scheduleLacksOpening");
}

/** The trade on its amortization table's dates, balances and rates. */
export function withSchedule(terms: TradeTerms, loan: LoanTable, said: RowSaid): TradeTerms {
  const trade = terms as Scheduled;
  const { balances, base } = (said.isBorrowed ? borrowedBalances : matchedBalances)(trade, loan);
  const steps = loan.rows.map(({ date }, at) => ({ date, share: balances.after[at] / base }));
  const opening = steps[0].date > trade.start ? [{ date: trade.start, share: balances.opening / base }] : [];
  const dated = withPeriods(trade, periodEnds(trade, loan, balances), said);
  return { ...(said.isBorrowed ? dated : withRates(dated, loan)), amortization: [...opening, ...steps] } as TradeTerms;
}
