import { MOST_BARE_YEARS, readTerm } from "../input/terms";
import { say, shown } from "../messages";
import { plain } from "../text/keys";
import { dayOf, iso, type Day } from "../time/day";
import { termLabel } from "../time/term";
import type { Inquiry } from "./inquiry";
import type { BareFigure } from "./rateScale";

const UNITS = ["days", "periods", "months", "years"] as const;
type Unit = (typeof UNITS)[number];

const LONGEST_SWAP_IN_PERIODS = 650;
const DAY_IN_YEAR = { start: [1, 1], middle: [6, 30], end: [12, 31] } as const;

function unitInHeader(title: string): Unit | undefined {
  const text = plain(title);
  if (/year|ano|anio|yrs/.test(text)) return "years";
  if (/month|mes/.test(text)) return "months";
  return /day|dia|dxv/.test(text) ? "days" : undefined;
}

/** As CURVE.BUILD reads them, years up to 60 and else days, unless they look like something else. */
function likelyUnit(values: readonly number[], title: string): Unit | undefined {
  if (/period/i.test(title)) return undefined;
  if (values.every((value) => value <= MOST_BARE_YEARS)) {
    const couldBeOther = /plazo/i.test(title) || values.some((value) => [13, 26, 28].includes(value));
    return couldBeOther && values.every(Number.isInteger) ? undefined : "years";
  }
  // 13, 26 and 130 count 28-day periods; 12, 60 and 120 count months.
  const long = values.filter((value) => value > 12);
  const allAre = (step: number) => long.every((value) => value % step === 0 && value <= LONGEST_SWAP_IN_PERIODS);
  const countsPeriods = allAre(13) && !allAre(91);
  return countsPeriods || (allAre(6) && !allAre(30)) ? undefined : "days";
}

function calendarYears({ row, value }: BareFigure, inquiry: Inquiry) {
  const dateIn = (year: number, when: keyof typeof DAY_IN_YEAR) =>
    dayOf(year, DAY_IN_YEAR[when][0], DAY_IN_YEAR[when][1]);
  const when = inquiry.ask({
    topic: "years",
    text: say("askYears", { value: shown(value), row }),
    choices: (["start", "middle", "end"] as const).map((each) => ({ value: each, label: iso(dateIn(value, each)) })),
  });
  inquiry.note(say("figureRead", { value: shown(value), number: iso(dateIn(value, when)) }));
  return (year: number) => dateIn(year, when);
}

/** Settles what a column's bare numbers count, and gives what turns one into a label or a date. */
export function bareTermReader(
  figures: readonly BareFigure[],
  title: string,
  mayAssume: boolean,
  inquiry: Inquiry,
): (value: number) => string | Day {
  const values = figures.map(({ value }) => value);
  const stated = unitInHeader(title);
  const areYears = values.every((value) => Number.isInteger(value) && value >= 1990 && value < 2200);
  if (areYears && (stated === "years" || (!stated && !mayAssume))) return calendarYears(figures[0], inquiry);

  const { row, value } = figures[figures.length - 1];
  const inWords = (unit: Unit) => say(`${unit}Count`, { count: value });
  const unit = inquiry.ask({
    topic: "terms",
    text: say("askTerms", { value: shown(value), row }),
    choices: (stated ? [stated] : UNITS).map((each) => ({ value: each, label: inWords(each) })),
    assumed: stated ?? (mayAssume ? likelyUnit(values, title) : undefined),
  });
  if (!stated) inquiry.note(say("figureRead", { value: shown(value), number: inWords(unit) }));
  return (count) => termLabel(unit === "periods" ? readTerm(`${count}x1`) : readTerm(count, unit));
}
