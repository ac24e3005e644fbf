import { refuseWith } from "../checks/conflicts";
import type { Compounding, RateBasis } from "../market/compounding";
import {
  checkFloatingRate,
  indexOf,
  marketIndex,
  withFrequency,
  type Conventions,
  type FloatingMethod,
  type MarketName,
} from "../market/conventions";
import { INDICES, isAboutAsLong, termIndicesOf, type ListedIndexName } from "../market/indices";
import type { Quoting } from "../market/quoting";
import { fail, listed, shown, within } from "../messages";
import { keyOf } from "../text/keys";
import { calendarOf, type Calendar, type CalendarName, type Roll } from "../time/calendar";
import { ACT_360, DAY_COUNTS, type DayCount } from "../time/dayCount";
import type { ExcelBasis } from "../time/excelBasis";
import type { Stub } from "../time/schedule";
import { termLabel } from "../time/term";
import { filled, isBlank, readEach, type Cell } from "./cells";
import { choice, lookup, readFlag } from "./choices";
import { readHeader } from "./columns/header";
import { indexNamedIn } from "./columns/indexNames";
import { dateReaderFor, readDate } from "./dates";
import { readNumber, wholeNumber } from "./numbers";
import { list, type Options } from "./options";
import { readTenor } from "./terms";

export const MARKET_ALIASES: Record<MarketName, string> = {
  TIIE28: "tiie tiie28d sf43783",
  FTIIE: "tiief tiiefondeo tiiedefondeo fondeo sf331451",
  SOFR: "usdsofr",
  MXGOV: "gubernamental bonosm",
  ESTR: "str ester eurestr",
  UDITIIE: "udiswap swapudi swapuditiie",
};
export const readMarket = choice(MARKET_ALIASES);
export const findMarket = lookup(MARKET_ALIASES);

const findIndex = lookup<ListedIndexName | "TERMSOFR">({
  ...(Object.fromEntries(Object.keys(INDICES).map((name) => [name, ""])) as Record<ListedIndexName, string>),
  ...MARKET_ALIASES,
  TERMSOFR: "",
});

export function readIndex(cell: Cell): ListedIndexName | "TERMSOFR" {
  const named = findIndex(filled(cell)) ?? indexNamedIn(cell)?.name;
  return named ?? fail("notIndex", { value: shown(cell) });
}

export const readCalendarName = choice<CalendarName>({
  mexico: "mx mxn mex",
  us: "usa usd sofr eua unitedstates estadosunidos",
  "mexico+us": "usmexico mexicoeua",
  weekends: "finesdesemana",
  none: "ninguno",
  target: "eur euro target2 t2",
  "mexico+target": "",
  "us+target": "",
  "mexico+us+target": "",
});

const readDayCountName = choice({
  "ACT/360": "actual360 a360 real360 ac360 diasreales360 naturales360 diasnaturales360",
  "ACT/365": "actual365 a365 act365f act365fixed actual365fixed a365f real365",
  "ACT/364": "actual364 real364",
  "ACT/ACT": "actualactual actactisda realreal",
  "30/360": "bondbasis",
  "30E/360": "eurobond",
  "30U/360": "30360us",
});

export function readDayCount(cell: Cell): DayCount {
  const name = readDayCountName(cell);
  return DAY_COUNTS.find((dayCount) => dayCount.name === name)!;
}

const findCompounding = lookup({ simple: "", continuous: "continua continuo", daily: "diaria" });

export function readCompounding(cell: Cell): Compounding {
  const named = findCompounding(filled(cell));
  if (named) return named === "daily" ? { unit: "day", count: 1 } : named;
  try {
    return readTenor(cell);
  } catch {
    return fail("notChoice", { value: shown(cell), choices: listed(["simple", "continuous", "annual", "28D", "6M"]) });
  }
}

export function compoundingLabel(compounding: Compounding): string {
  return typeof compounding === "string" ? compounding : termLabel(compounding);
}

export function readCurrency(cell: Cell): string {
  const code = String(filled(cell)).trim().toUpperCase();
  return currencyNamed(code) ?? (/^[A-Z]{3}$/.test(code) ? code : fail("notCurrency", { value: shown(cell) }));
}

/** From a code or a name such as `Pesos`, `M.N.` or `Dólares`. */
export function currencyNamed(text: string): string | undefined {
  const { currency, concepts, unknown, places, index } = readHeader(text);
  return concepts.size === 0 && unknown.length === 0 && places === undefined && !index ? currency : undefined;
}

export const RATE_BASIS_OPTIONS = { compounding: readCompounding, daycount: readDayCount };

export function rateBasisOf(options: Options<typeof RATE_BASIS_OPTIONS>): RateBasis {
  return { compounding: options.compounding ?? "simple", dayCount: options.daycount ?? ACT_360 };
}

const DATE_LIST = list(
  (cells) =>
    readEach(
      cells.filter((cell) => !isBlank(cell)),
      dateReaderFor(cells),
    ),
  /[|,]/,
);

export const CALENDAR_OPTIONS = { calendar: readCalendarName, holidays: DATE_LIST };

export const SCHEDULE_OPTIONS = {
  ...CALENDAR_OPTIONS,
  frequency: readTenor,
  daycount: readDayCount,
  roll: choice<Roll>({
    following: "f siguiente",
    "modified-following": "mf siguientemodificado",
    preceding: "p anterior",
    "modified-preceding": "anteriormodificado",
    none: "unadjusted ninguno",
    imm: "thirdwednesday tercermiercoles",
  }),
  stub: choice<Stub>({
    "short-last": "shortback shortfinal cortofinal",
    "short-first": "shortfront shortinitial cortoinicial",
    "long-last": "longback longfinal largofinal",
    "long-first": "longfront longinitial largoinicial",
  }),
  endofmonth: readFlag,
  paymentlag: wholeNumber(0, 30),
};

export const CONVENTION_OPTIONS = {
  ...SCHEDULE_OPTIONS,
  spot: wholeNumber(0, 30),
  fixedfrequency: readTenor,
  floatfrequency: readTenor,
  fixeddaycount: readDayCount,
  floatdaycount: readDayCount,
  floating: choice<FloatingMethod>({
    advance: "inadvance anticipada",
    compounded: "compound compuesta capitalizada",
    arrears: "inarrears vencida",
    average: "promedio",
  }),
  fixinglag: wholeNumber(0, 10),
};

/** A trade's own dates, which no curve has. */
export const DATE_OPTIONS = { dates: DATE_LIST, first: readDate, last: readDate };

export const OBSERVATION_OPTIONS = { lookback: wholeNumber(0, 10), shift: readFlag, lockout: wholeNumber(0, 10) };

/** All that a confirmation may say of its periods and its floating rate. */
export const LEG_OPTIONS = {
  ...CONVENTION_OPTIONS,
  ...DATE_OPTIONS,
  ...OBSERVATION_OPTIONS,
  index: readIndex,
  stubrate: choice({ interpolated: "interpolate linear interpolada interpolacion lineal yes si", index: "indice no" }),
};

export type ConventionOptions = Options<typeof LEG_OPTIONS>;

/** Holidays add to those that the base already has, unless `calendar=none` drops them all. */
export function calendarWith(
  base: Calendar,
  { calendar = base.name, holidays }: Options<typeof CALENDAR_OPTIONS>,
): Calendar {
  if (calendar === base.name && !holidays) return base;
  if (calendar === "none") refuseWith({ holidays }, ["holidays"], "calendar=none");
  return calendarOf(calendar, calendar === "none" ? [] : [...base.extraHolidays, ...(holidays ?? [])]);
}

/** Term SOFR with no term of its own takes that of the leg's periods, and else three months. */
function indexNamed({ index, frequency, floatfrequency = frequency }: ConventionOptions): ListedIndexName | undefined {
  if (index !== "TERMSOFR") return index;
  const ofPeriods = termIndicesOf("SOFR").find(({ tenor }) => floatfrequency && isAboutAsLong(floatfrequency, tenor));
  return (ofPeriods?.name ?? "TERMSOFR3M") as ListedIndexName;
}

/** An index other than the market's own is set in advance, and paid at the end of each of its terms. */
function onIndex(base: Conventions, index?: ListedIndexName): Conventions {
  if (!index || index === base.index) return base;
  const { tenor, lag = base.fixingLag } = INDICES[index];
  if (tenor === "overnight" || index === marketIndex(base.market).name) return { ...base, index };
  return { ...withFrequency(base, tenor), index, floating: "advance", paymentLag: 0, fixingLag: lag };
}

function checkOwnDates(options: ConventionOptions): void {
  if (!options.dates) return;
  if (options.dates.length === 0) within("dates", () => fail("blank"));
  refuseWith(options, ["first", "last", "stub", "fixedfrequency", "floatfrequency"], "dates");
}

export function withConventions(usual: Conventions, options: ConventionOptions): Conventions {
  const base = onIndex(usual, indexNamed(options));
  const { frequency, daycount, floatdaycount, lookback } = options;
  checkOwnDates(options);
  if (lookback !== undefined) refuseWith(options, ["fixinglag"], "lookback");
  if (lookback && indexOf(base).tenor !== "overnight")
    fail("overnightOnly", { option: "lookback", index: base.index ?? base.market });
  if (options.fixedfrequency && options.floatfrequency)
    refuseWith(options, ["frequency"], "fixedfrequency + floatfrequency");
  if (options.fixeddaycount && floatdaycount) refuseWith(options, ["daycount"], "fixeddaycount + floatdaycount");
  return checkFloatingRate({
    market: base.market,
    currency: base.currency,
    calendar: calendarWith(base.calendar, options),
    spot: options.spot ?? base.spot,
    roll: options.roll ?? base.roll,
    stub: options.stub ?? base.stub,
    endOfMonth: options.endofmonth ?? base.endOfMonth,
    fixedFrequency: options.fixedfrequency ?? frequency ?? base.fixedFrequency,
    floatFrequency: options.floatfrequency ?? frequency ?? base.floatFrequency,
    fixedDayCount: options.fixeddaycount ?? daycount ?? base.fixedDayCount,
    floatDayCount: floatdaycount ?? daycount ?? base.floatDayCount,
    // `daycount` restates the whole swap, index included; `floatdaycount` changes only how the leg accrues.
    indexDayCount: (floatdaycount ? undefined : daycount) ?? base.indexDayCount,
    paymentLag: options.paymentlag ?? base.paymentLag,
    floating: options.floating ?? base.floating,
    fixingLag: lookback ?? options.fixinglag ?? base.fixingLag,
    index: base.index,
    shift: options.shift ?? base.shift,
    lockout: options.lockout ?? base.lockout,
    interpolatesStubs: options.stubrate ? options.stubrate === "interpolated" : base.interpolatesStubs,
    dates: options.dates ?? base.dates,
    firstRegular: options.first ?? base.firstRegular,
    lastRegular: options.last ?? base.lastRegular,
  });
}

/** A compounding, then a day count if it is not ACT/360: `28D`, `annual ACT/365`, `continuous`, `discount`. */
export function readQuoting(cell: Cell): Quoting {
  const words = String(filled(cell))
    .trim()
    .split(/[\s;,]+/);
  const dayCounts = words.filter((word) => word.includes("/"));
  if (dayCounts.length > 1) fail("optionTwice", { name: "daycount" });
  const name = words.filter((word) => !word.includes("/")).join(" ") || fail("noCompounding", { value: shown(cell) });
  const isDiscount = ["discount", "descuento"].includes(keyOf(name));
  return {
    dayCount: dayCounts.length ? readDayCount(dayCounts[0]) : ACT_360,
    compounding: isDiscount ? "simple" : readCompounding(name),
    isDiscount,
  };
}

export function readExcelBasis(cell: Cell): ExcelBasis {
  return wholeNumber(0, 4)(Math.trunc(readNumber(cell))) as ExcelBasis;
}
