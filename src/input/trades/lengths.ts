import { fail, shown } from "../../messages";
import { PRODUCTS, type TradeTerms } from "../../products/catalogue";
import { FIRST_DAY, type Day } from "../../time/day";
import { DAYS_PER_PERIOD, lengthInDays, type Tenor } from "../../time/term";
import type { Cell } from "../cells";
import { labelOfColumn } from "../columns/labelledTable";
import type { TimeUnit } from "../columns/vocabulary";
import { hasPesoPeriods, isWholeYearsOfPeriods } from "../termColumn";
import { readTerm } from "../terms";
import type { TradeColumn } from "./columns";
import type { RowFields, Said } from "./rowFields";

const SHORT_TYPES = ["zero", "fra", "fxforward", "fxoption", "fxcollar"];
/** A future is dated by its contract. */
const isFuture = ({ type }: RowFields) => !!PRODUCTS[type].contract;
/** No swap has more periods or months, so a larger number counts days. */
const MOST_PERIODS = 390;
/** Days by which a rolled date, or a start that is not given, may differ from a term's own end. */
const LEEWAY = 7;
const UNITS: readonly TimeUnit[] = ["days", "periods", "months", "years"];

const isBare = (cell: Cell): cell is number => typeof cell === "number" && cell > 0 && cell < FIRST_DAY;

function countsDays(count: number, { header }: TradeColumn, type: string): boolean {
  const isWeeks = count % 7 === 0;
  const mayBeCalendarYear = count >= 2000 && count <= 2100 && !isWeeks && header.concepts.has("maturity");
  if (mayBeCalendarYear || count > MOST_PERIODS) return !mayBeCalendarYear;
  // Under `end`, as in an argument, a bare number is days.
  if (SHORT_TYPES.includes(type)) return header.key === "end" || isWeeks || count > 24;
  return header.key === "end"
    ? count >= DAYS_PER_PERIOD && (isWeeks || !isWholeYearsOfPeriods(count))
    : count % DAYS_PER_PERIOD === 0 && count > 84;
}

/** Refuses a bare length, such as a `Plazo` of 5 or 65, that could count years, months or periods. */
export function checkBareEnd(row: RowFields): void {
  const end = row.stated("end");
  if (!isBare(end) || isFuture(row)) return;
  const column = row.originOf("end")!;
  if (!countsDays(end, column, row.type))
    fail("lengthUnclear", { value: shown(end), label: labelOfColumn(row.table, column.position) });
}

/** The least and the most days that a length may stand for: a year may be the calendar's or 13 periods, and 4.9 is rounded. */
function daysSpanned(tenor: Tenor): [number, number] {
  const inDays = lengthInDays(tenor);
  if (inDays !== undefined) return [inDays, inDays];
  const perYear = tenor.unit === "year" ? 1 : 12;
  const rounding = Number.isInteger(tenor.count) ? 0 : 0.5 * 10 ** -String(tenor.count).split(".")[1].length;
  const yearsIn = (count: number) => count / perYear;
  const shortest = rounding ? 360 * yearsIn(tenor.count - rounding) : 28 * Math.floor(13 * yearsIn(tenor.count));
  return [Math.min(shortest, 360 * yearsIn(tenor.count)), 365.25 * yearsIn(tenor.count + rounding)];
}

/** A term may count from the start, or be what is left on the valuation date. */
function agrees({ cell }: Said, origins: readonly Day[], end: Day): boolean {
  const terms = isBare(cell)
    ? UNITS.filter((unit) => Number.isInteger(cell) || unit === "years" || unit === "months").map((unit) =>
        readTerm(cell, unit),
      )
    : [readTerm(cell)];
  return terms.some((term) => {
    if (term.unit === "date") return Math.abs(term.date - end) <= 4;
    const [least, most] = daysSpanned(term);
    return origins.some((origin) => end - origin >= least - LEEWAY && end - origin <= most + LEEWAY);
  });
}

/** Checks how long a trade came out against the other columns that say so, and against what its own column counts. */
export function checkLength(row: RowFields, terms: TradeTerms, today: Day): void {
  const column = row.originOf("end");
  const end = row.stated("end");
  if (!column) return;
  const mayMislead = typeof end === "string" && (!!column.header.time || end.endsWith("M") || end.endsWith("m"));
  if (!(mayMislead || row.otherEnds) || isFuture(row)) return;
  const countsPeriods =
    "conventions" in terms &&
    !!terms.conventions &&
    hasPesoPeriods(terms.conventions) &&
    !SHORT_TYPES.includes(row.type) &&
    row.type !== "commodity";
  if (
    column.header.time === "periods" &&
    !countsPeriods &&
    /x1$/.test(String(end)) &&
    end !== row.cells[column.position]
  )
    fail("periodsOfOtherLength", { value: shown(row.cells[column.position]) });
  const months = typeof end === "string" && end.length < 6 && !column.header.time && /^(\d+) ?M$/i.exec(end);
  if (months && countsPeriods && isWholeYearsOfPeriods(Number(months[1])))
    fail("monthsOrPeriods", { count: months[1] });
  if (!row.otherEnds) return;

  const { start, expiry, ...ends } = terms as Partial<
    Record<"start" | "expiry" | "end" | "maturity" | "delivery", Day>
  >;
  const written = row.stated("start");
  const origins = [start ?? expiry ?? (typeof written === "number" ? written : today), today];
  const last = (ends.end ?? ends.maturity ?? ends.delivery)!;
  // A bill's or a forward's term may count from a day of issue that the table does not give.
  const isUndated = start === undefined && expiry === undefined && written === undefined;
  const differing = row.otherEnds.find((other) => {
    if (agrees(other, origins, last)) return false;
    const term = readTerm(isBare(other.cell) ? Math.ceil(other.cell) : other.cell);
    return !(isUndated && typeof end === "number" && term.unit !== "date" && daysSpanned(term)[1] > last - today);
  });
  if (differing) row.refuseBoth(column, differing.column);
}

/** The same where there is no valuation date: a shorter term may be what was left on some day, and a longer one cannot. */
export function checkWrittenLength(row: RowFields): void {
  const start = row.stated("start");
  const end = row.stated("end");
  if (typeof start !== "number" || typeof end !== "number" || end < FIRST_DAY || isFuture(row)) return;
  const differing = row.otherEnds?.find((other) => {
    if (agrees(other, [start], end)) return false;
    const term = readTerm(isBare(other.cell) ? Math.ceil(other.cell) : other.cell);
    return term.unit === "date" || daysSpanned(term)[0] > end - start;
  });
  if (differing) row.refuseBoth(row.originOf("end")!, differing.column);
}
