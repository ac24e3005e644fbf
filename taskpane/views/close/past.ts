import { addMonths, type Day } from "../../../src/time/day";
import { Job, type Input } from "../../components/study/job";
import type { Workbook } from "../../workbook";
import { archivedDates, readArchived } from "../../workspace/archive";
import type { Workspace } from "../../workspace/choices";
import type { Rates } from "../../workspace/history";
import { namedCurves } from "../../workspace/named-curves";

/** An earlier date whose curves the workbook has: in its archive, or else under names of their own. */
export interface PastDate {
  readonly date: Day;
  readonly names?: readonly string[];
}

type Reader = Pick<Workbook, "readRange" | "definedNames">;

/** The latest first. Made-up curves are no past of the user's own. */
export async function pastDates(
  workbook: Reader,
  { archive, curves, samples }: Pick<Workspace, "archive" | "curves" | "samples">,
): Promise<PastDate[]> {
  const named = await namedCurves(workbook);
  const current = Math.max(...named.filter(({ name }) => curves.includes(name)).map(({ date }) => date!));
  const others = named.filter(({ name, date }) => !curves.includes(name) && !samples.includes(name) && date! < current);
  const dates = new Map<Day, PastDate>();
  for (const { date } of others)
    dates.set(date!, { date: date!, names: others.filter((curve) => curve.date === date).map(({ name }) => name) });
  for (const date of await archivedDates(workbook, archive)) if (date < current) dates.set(date, { date });
  return [...dates.values()].sort((a, b) => b.date - a.date);
}

/** The last date of an earlier month, or else the earliest that there is. */
export function usualOpening(dates: readonly PastDate[], closing: Day): PastDate | undefined {
  const earlier = dates.filter(({ date }) => date < closing);
  return earlier.find(({ date }) => date <= addMonths(closing, -1, true)) ?? earlier.at(-1);
}

export interface PastInput {
  readonly date: Day;
  /** With no reference if they come from the archive, so that a report keeps them as values. */
  readonly curves: Input;
  readonly rates: Rates;
}

export async function readPast(job: Job, archive: string, { date, names }: PastDate): Promise<PastInput> {
  if (names) return { date, curves: await job.curves(names), rates: [] };
  const { curves, rates } = (await readArchived(job.workbook, archive, date))!;
  return { date, curves: { cells: curves, samples: job.samples.includes(archive) ? [archive] : [] }, rates };
}
