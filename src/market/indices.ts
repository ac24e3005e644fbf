import type { CalendarName } from "../time/calendar";
import { ACT_360, type DayCount } from "../time/dayCount";
import { days, lengthInYears, months, type Tenor } from "../time/term";

/** A published rate, apart from the conventions of the swaps that are written on it. */
export interface RateIndex {
  readonly name: IndexName;
  readonly currency: string;
  /** The days on which it is published. */
  readonly calendar: CalendarName;
  /** How long one fixing runs. */
  readonly tenor: Tenor | "overnight";
  readonly dayCount: DayCount;
  /** The index of the market whose curve projects it. */
  readonly base: BaseIndexName;
  /** Business days from a fixing's date to the day that it runs from. */
  readonly lag?: number;
  /** It is set at the weekly auction, and dated by the day on which that paper is placed. */
  readonly isWeekly?: boolean;
}

const PESO = { currency: "MXN", calendar: "mexico", dayCount: ACT_360 } as const;
const DOLLAR = { currency: "USD", calendar: "us", dayCount: ACT_360 } as const;
const TIIE = { ...PESO, base: "TIIE28" } as const;
const CETES = { ...PESO, base: "MXGOV", isWeekly: true } as const;
const TERM_SOFR = { ...DOLLAR, base: "SOFR", lag: 2 } as const;

/** The terms of one rate stand shortest first. */
const ROWS = {
  TIIE28: { ...TIIE, tenor: days(28) },
  TIIE91: { ...TIIE, tenor: days(91) },
  TIIE182: { ...TIIE, tenor: days(182) },
  FTIIE: { ...PESO, base: "FTIIE", tenor: "overnight" },
  CETES28: { ...CETES, tenor: days(28) },
  CETES91: { ...CETES, tenor: days(91) },
  /** The yield of 182-day CETES. */
  MXGOV: { ...CETES, tenor: days(182) },
  CETES364: { ...CETES, tenor: days(364) },
  SOFR: { ...DOLLAR, base: "SOFR", tenor: "overnight" },
  TERMSOFR1M: { ...TERM_SOFR, tenor: months(1) },
  TERMSOFR3M: { ...TERM_SOFR, tenor: months(3) },
  TERMSOFR6M: { ...TERM_SOFR, tenor: months(6) },
  TERMSOFR12M: { ...TERM_SOFR, tenor: months(12) },
  ESTR: { currency: "EUR", calendar: "target", dayCount: ACT_360, base: "ESTR", tenor: "overnight" },
  /** The real rate of a curve of UDI swaps. Nobody publishes it. */
  UDITIIE: { ...PESO, currency: "UDI", base: "UDITIIE", tenor: days(182) },
} as const;

export type ListedIndexName = keyof typeof ROWS;
export type BaseIndexName = (typeof ROWS)[ListedIndexName]["base"];
/** `UNLISTED` is a rate for a term that is not published, such as a year's TIIE. */
export type IndexName = ListedIndexName | "UNLISTED";

export const INDICES = Object.fromEntries(
  Object.entries(ROWS).map(([name, row]) => [name, { name, ...row }]),
) as Readonly<Record<ListedIndexName, RateIndex>>;

export const INDEX_NAMES = [...Object.keys(ROWS), "UNLISTED"] as readonly IndexName[];

export type TermIndex = RateIndex & { readonly tenor: Tenor };

/** The term rates that one market's curve projects, shortest first. */
export function termIndicesOf(base: BaseIndexName): TermIndex[] {
  return Object.values(INDICES).filter(
    (index): index is TermIndex => index.base === base && index.tenor !== "overnight",
  );
}

/** A month passes for 28 days, and 84 days for 91. */
export function isAboutAsLong(first: Tenor, second: Tenor): boolean {
  return Math.abs(lengthInYears(first) / lengthInYears(second) - 1) < 0.2;
}
