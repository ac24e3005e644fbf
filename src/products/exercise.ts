import { is, type Fields } from "../checks/is";
import { isFrequency } from "../checks/time";
import { argMin } from "../math/arrays";
import { fail } from "../messages";
import { iso, type Day } from "../time/day";
import { LONGEST_ROLL } from "../time/schedule";
import { swapLength, termLabel, timesInto, type Tenor } from "../time/term";
import { swapLegTerms, type SwapTerms } from "./swap";

/** When a right can be taken. Each date is one on which a period of both legs starts. */
export interface ExerciseTerms {
  /** How often, or on which dates. By default on each that there is. */
  readonly exercise?: Tenor | "once" | readonly Day[];
  /** Business days before each date. The spot lag by default. */
  readonly notice?: number;
}

export const MOST_NOTICE_DAYS = 250;

export interface ExerciseDate {
  /** When the holder decides. */
  readonly notice: Day;
  readonly effective: Day;
}

function nearestOf(starts: readonly Day[], day: Day): Day {
  const nearest = starts[argMin(starts.map((start) => Math.abs(start - day)))];
  return Math.abs(nearest - day) <= LONGEST_ROLL
    ? nearest
    : fail("notPeriodStart", { date: iso(day), nearest: iso(nearest) });
}

/** From `first` on, whether past or to come. */
export function exerciseDates(terms: SwapTerms & ExerciseTerms, first: Day): ExerciseDate[] {
  const { conventions, exercise, notice = conventions.spot } = terms;
  const { fixed, floating } = swapLegTerms(terms);
  const starts = fixed.schedule.slice(0, -1).filter((day) => floating.schedule.includes(day));
  const open = starts.slice(starts.indexOf(nearestOf(starts, first)));

  const chosen = (): readonly Day[] => {
    if (!exercise) return open;
    if (exercise === "once") return [open[0]];
    if (!("unit" in exercise)) return [...new Set(exercise.map((day) => nearestOf(open, day)))].sort((a, b) => a - b);
    const frequency = conventions.fixedFrequency;
    const every = timesInto(frequency, swapLength(exercise, frequency));
    if (!every) fail("exerciseNotMultiple", { term: termLabel(exercise), frequency: termLabel(frequency) });
    const from = fixed.schedule.indexOf(open[0]);
    return open.filter((day) => (fixed.schedule.indexOf(day) - from) % every === 0);
  };
  return chosen().map((effective) => ({
    effective,
    notice: notice ? conventions.calendar.addBusinessDays(effective, -notice) : effective,
  }));
}

export const EXERCISE_FIELDS: Fields<ExerciseTerms> = {
  exercise: is.optional((value) =>
    (Array.isArray(value) ? is.listOf(is.day, 1) : typeof value === "string" ? is.oneOf(["once"]) : isFrequency)(value),
  ),
  notice: is.optional(is.whole(0, MOST_NOTICE_DAYS)),
};
