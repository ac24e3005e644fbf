import type { Value } from "../input/cells";
import { parseDate, usualOrder, type DateOrder } from "../input/dates";
import { fail, say, shown } from "../messages";
import { checkDay, civil, type Day } from "../time/day";
import type { Inquiry } from "./inquiry";

/** A cell and the row that it is in. */
export interface Located {
  readonly row: number;
  readonly cell: Value;
}

const ORDERS: readonly DateOrder[] = ["day-first", "month-first"];
const LONGEST_DATE = 60;
const WEEKDAY = /^(lun|mart|mi[eé]|jue|vie|s[aá]b|dom|mon|tue|wed|thu|fri|sat|sun)\p{L}*\.?,? (?=.*\d.*\d{2})/iu;

/** Also reads `20260630`, a weekday, a time zone, and `Ene 2026` as the month's first day. */
export function parseFileDate(cell: Value, order?: DateOrder): Day | "ambiguous" | undefined {
  const text = String(cell);
  if (text.length < 6 || text.length > LONGEST_DATE) return undefined;
  const spelled = text
    .replace(/^((?:19|20)\d\d)(\d\d)(\d\d)$/, "$1-$2-$3")
    .replace(WEEKDAY, "")
    .replace(/(:\d\d(\.\d+)?) ?([-+]\d\d:?\d\d|utc|gmt)$/i, "$1")
    .replace(/\b(\d\d?)(st|nd|rd|th|º|°)(?= |,)/i, "$1")
    .replace(/^(?=[a-z]{3,10}\.?[ /-](de )?\d{4}$)/i, "1 ");
  return parseDate(spelled, order);
}

export function fileDate(cell: Value, order?: DateOrder): Day | undefined {
  const date = parseFileDate(cell, order);
  return typeof date === "number" ? checkDay(date) : undefined;
}

function inWords(date: Day): string {
  const { year, month, day } = civil(date);
  return say("dateInWords", { day, month: say("monthNames").split(" ")[month - 1], year });
}

function noteReading(cell: Value, order: DateOrder, inquiry: Inquiry): void {
  inquiry.note(say("figureRead", { value: shown(cell), number: inWords(parseFileDate(cell, order) as Day) }));
}

/** One order for the whole table: a date such as 23/01/2012 settles the others. `usual` is the publisher's own. */
export function dateOrderOf(cells: readonly Located[], inquiry: Inquiry, usual?: DateOrder): DateOrder | undefined {
  const proofs: Partial<Record<DateOrder, Located>> = {};
  let doubtful: Located | undefined;
  for (const located of cells) {
    if (typeof located.cell !== "string" || /^\d{4}/.test(located.cell)) continue;
    const [dayFirst, monthFirst] = ORDERS.map((order) => parseFileDate(located.cell, order));
    if (dayFirst === monthFirst) continue;
    if (dayFirst && monthFirst) doubtful ??= located;
    else proofs[dayFirst ? "day-first" : "month-first"] ??= located;
  }
  const [dayFirst, monthFirst] = ORDERS.map((order) => proofs[order]);
  if (dayFirst && monthFirst) {
    const first = shown(dayFirst.cell);
    const second = shown(monthFirst.cell);
    fail("dateOrdersMix", { first, firstRow: dayFirst.row, second, secondRow: monthFirst.row });
  }
  const proven = ORDERS.find((order) => proofs[order]);
  if (!doubtful) {
    // 25-01-02 might start with its year, so the reading is said.
    const short = [dayFirst, monthFirst].find((proof) => proof && !/\d{4}/.test(String(proof.cell)));
    if (short) noteReading(short.cell, proven!, inquiry);
    return proven;
  }

  const { row, cell } = doubtful;
  const order = inquiry.ask({
    topic: "dates",
    text: say("askDates", { value: shown(cell), row }),
    choices: (proven ? [proven] : ORDERS).map((value) => ({
      value,
      label: inWords(parseFileDate(cell, value) as Day),
    })),
    assumed: proven ?? usual ?? usualOrder(),
  });
  noteReading(cell, order, inquiry);
  return order;
}
