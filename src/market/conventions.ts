import { fail, listed } from "../messages";
import { calendarOf, type Calendar } from "../time/calendar";
import { addMonths, isMonthEnd, type Day } from "../time/day";
import type { DayCount } from "../time/dayCount";
import { nextImmDate, thirdWednesday } from "../time/imm";
import { isImmDate, type ScheduleRules } from "../time/schedule";
import { dateAfter, days, lengthInYears, swapLength, termLabel, years, type Tenor, type Term } from "../time/term";
import {
  INDICES,
  isAboutAsLong,
  termIndicesOf,
  type BaseIndexName,
  type ListedIndexName,
  type RateIndex,
} from "./indices";

export const FLOATING_METHODS = ["advance", "compounded", "arrears", "average"] as const;
export type FloatingMethod = (typeof FLOATING_METHODS)[number];

export interface Conventions extends ScheduleRules {
  readonly market: MarketName;
  readonly currency: string;
  /** Business days from the trade to its start. */
  readonly spot: number;
  readonly fixedFrequency: Tenor;
  readonly floatFrequency: Tenor;
  readonly fixedDayCount: DayCount;
  readonly floatDayCount: DayCount;
  /** How the index is quoted, which a leg may accrue differently. */
  readonly indexDayCount: DayCount;
  /** Business days from a period's end to its payment. */
  readonly paymentLag: number;
  readonly floating: FloatingMethod;
  /** Business days from a fixing's date to the start of the period that uses it. */
  readonly fixingLag: number;
  /** By default the market's own, or its term that is as long as the floating leg's periods. */
  readonly index?: ListedIndexName;
  /** A lookback takes each day's weight from the day observed too. */
  readonly shift?: boolean;
  /** The last so many overnight fixings of a period repeat the one before them. */
  readonly lockout?: number;
  /** A stub's rate is linear in days between the index's two terms around it. */
  readonly interpolatesStubs?: boolean;
}

interface MarketRow extends Pick<Conventions, "spot" | "roll" | "stub" | "paymentLag" | "floating"> {
  readonly index: BaseIndexName;
  readonly frequency: Tenor;
  readonly floatFrequency?: Tenor;
  /** What its curves are built from. */
  readonly quotes: "swaps" | "government";
}

const PESO = { roll: "following", stub: "short-last" } as const;

const IN_ADVANCE = { floating: "advance", paymentLag: 0 } as const;
const OVERNIGHT = { floating: "compounded", paymentLag: 2, spot: 2 } as const;

export const MARKETS = {
  TIIE28: { ...PESO, ...IN_ADVANCE, index: "TIIE28", quotes: "swaps", spot: 1, frequency: days(28) },
  FTIIE: { ...PESO, ...OVERNIGHT, index: "FTIIE", quotes: "swaps", frequency: days(28) },
  SOFR: {
    ...OVERNIGHT,
    index: "SOFR",
    quotes: "swaps",
    roll: "modified-following",
    stub: "short-first",
    frequency: years(1),
  },
  MXGOV: { ...PESO, ...IN_ADVANCE, index: "MXGOV", quotes: "government", spot: 0, frequency: days(182) },
  ESTR: {
    ...OVERNIGHT,
    index: "ESTR",
    quotes: "swaps",
    roll: "modified-following",
    stub: "short-first",
    frequency: years(1),
    paymentLag: 1,
  },
  UDITIIE: {
    ...PESO,
    ...IN_ADVANCE,
    index: "UDITIIE",
    quotes: "swaps",
    spot: 1,
    frequency: days(182),
    floatFrequency: days(28),
  },
} as const satisfies Record<string, MarketRow>;

export type MarketName = keyof typeof MARKETS;

export const marketIndex = (market: MarketName): RateIndex => INDICES[MARKETS[market].index];

/** The index whose fixings a leg takes. */
export function indexOf({ market, index, floating, floatFrequency }: Conventions): RateIndex {
  if (index) return INDICES[index];
  const usual = marketIndex(market);
  if (usual.tenor === "overnight" || floating === "average" || isAboutAsLong(floatFrequency, usual.tenor)) return usual;
  const listed = termIndicesOf(usual.base).find(({ tenor }) => isAboutAsLong(floatFrequency, tenor));
  // A leg that resets more often than the shortest term takes that term.
  if (!listed && lengthInYears(floatFrequency) < lengthInYears(usual.tenor)) return usual;
  return listed ?? { ...usual, name: "UNLISTED", tenor: floatFrequency };
}

export function marketConventions(market: MarketName): Conventions {
  const { spot, roll, stub, frequency, floatFrequency = frequency, paymentLag, floating }: MarketRow = MARKETS[market];
  const { currency, calendar, dayCount } = marketIndex(market);
  return {
    market,
    currency,
    calendar: calendarOf(calendar),
    spot,
    roll,
    stub,
    endOfMonth: false,
    fixedFrequency: frequency,
    floatFrequency,
    fixedDayCount: dayCount,
    floatDayCount: dayCount,
    indexDayCount: dayCount,
    paymentLag,
    floating,
    fixingLag: 0,
  };
}

/** An index is published on its own business days, whatever calendar rolls the trade's dates. */
export function fixingCalendar(conventions: Conventions): Calendar {
  const { calendar } = conventions;
  const own = marketIndex(conventions.market).calendar;
  return calendar.name === own ? calendar : calendarOf(own, calendar.extraHolidays);
}

/** Refuses a way of setting the rate that does not go with the index. */
export function checkFloatingRate(conventions: Conventions): Conventions {
  const { market, floating, fixingLag, shift, lockout, interpolatesStubs } = conventions;
  const { name, base, tenor } = indexOf(conventions);
  if (base !== MARKETS[market].index) fail("indexOfOtherMarket", { index: name, base, market });
  const isOvernight = tenor === "overnight";
  const allowed: FloatingMethod[] = isOvernight ? ["compounded", "average"] : ["advance", "arrears", "average"];
  if (!allowed.includes(floating))
    fail("methodNotForIndex", { method: floating, market: conventions.index ?? market, choices: listed(allowed) });
  if (!isOvernight && (shift || lockout))
    fail("overnightOnly", { option: shift ? "shift" : "lockout", index: conventions.index ?? market });
  if (shift && !fixingLag) fail("optionNeeds", { option: "shift", needed: "lookback" });
  if (interpolatesStubs && floating !== "advance")
    fail("optionConflict", { option: "stubrate", other: `floating=${floating}` });
  return conventions;
}

/** Both legs on one frequency, as a product with a single leg has them. */
export function withFrequency(conventions: Conventions, frequency: Tenor): Conventions {
  return { ...conventions, fixedFrequency: frequency, floatFrequency: frequency };
}

const conventionKeys = new WeakMap<Conventions, string>();

/** Equal for conventions that say the same. */
export function conventionsKey(conventions: Conventions): string {
  let key = conventionKeys.get(conventions);
  if (key === undefined) {
    const { market, currency, calendar, spot, roll, stub, endOfMonth, paymentLag, floating, fixingLag } = conventions;
    key = [
      [
        market,
        currency,
        calendar.name,
        calendar.extraHolidays,
        spot,
        roll,
        stub,
        endOfMonth,
        paymentLag,
        floating,
        fixingLag,
      ],
      [conventions.index, conventions.shift, conventions.lockout, conventions.interpolatesStubs],
      [conventions.firstRegular, conventions.lastRegular, conventions.dates],
      [conventions.fixedFrequency, conventions.floatFrequency].map(termLabel),
      [conventions.fixedDayCount, conventions.floatDayCount, conventions.indexDayCount].map(({ name }) => name),
    ].join(" ");
    conventionKeys.set(conventions, key);
  }
  return key;
}

export function spotDate(today: Day, { calendar, spot }: Conventions): Day {
  return calendar.following(calendar.addBusinessDays(today, spot));
}

export function paymentAfter(end: Day, { calendar, paymentLag }: Conventions): Day {
  return paymentLag ? calendar.addBusinessDays(end, paymentLag) : end;
}

/** Unrolled, unless rolling would leave a term of a few days with none: that ends on the business day that follows. */
export function termEnd(start: Day, term: Term, { calendar, roll }: ScheduleRules): Day {
  const end = dateAfter(start, term);
  if (term.unit !== "day" || term.count <= 0) return end;
  const first = calendar.roll(start, roll);
  return calendar.roll(end, roll) > first ? end : calendar.following(first + term.count);
}

/** A date stays as given, to anchor the grid. A term counts from `spot` and is rolled. */
export function startFrom(spot: Day, start: Term, conventions: Conventions): Day {
  if (start.unit === "date") return start.date;
  return conventions.calendar.roll(termEnd(spot, start, conventions), conventions.roll);
}

export function startDate(today: Day, start: Term, conventions: Conventions): Day {
  // A book's rows mostly give dates, and need no spot date.
  return start.unit === "date" ? start.date : startFrom(spotDate(today, conventions), start, conventions);
}

/** Unrolled. A year is 13 periods when a leg has 28-day periods and neither counts in months. */
export function endDate(start: Day, end: Term, conventions: Conventions): Day {
  const { fixedFrequency, floatFrequency, endOfMonth } = conventions;
  const isMonthly = ({ unit }: Term) => unit === "month" || unit === "year";
  const keepsMonths = isMonthly(fixedFrequency) || isMonthly(floatFrequency);
  const length = keepsMonths ? end : swapLength(swapLength(end, floatFrequency), fixedFrequency);
  const date = termEnd(start, length, conventions);
  if (conventions.roll === "imm" && isMonthly(length))
    return isImmDate(start, conventions) ? thirdWednesday(date) : nextImmDate(date);
  return endOfMonth && isMonthly(length) && isMonthEnd(start) ? addMonths(date, 0, true) : date;
}
