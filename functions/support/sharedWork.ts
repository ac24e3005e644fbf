import { rowsOf, sameCells, type Cells } from "../../src/input/cells";
import type { Work } from "../../src/math/work";
import { isSpanish } from "../../src/messages";

/** Enough for the reports of a workbook that recalculate together. The latest is kept whatever its size. */
const MOST_KEPT = 4;
const MOST_CELLS_KEPT = 500_000;

type Range = NonNullable<Cells>;

interface Job<T> {
  readonly ranges: readonly Range[];
  readonly isSpanish: boolean;
  /** Takes one step, or repeats how the work ended. */
  readonly next: () => IteratorResult<number | undefined, T>;
}

/** A generator tells how it ended only once, and every caller must hear it. */
function repeating<T>(work: Work<T>): Job<T>["next"] {
  let next = () => {
    try {
      const step = work.next();
      if (step.done) next = () => step;
      return step;
    } catch (error) {
      next = () => {
        throw error;
      };
      throw error;
    }
  };
  return () => next();
}

/**
 * Work that several formulas need, done once for the same cells. Each caller moves it on in its own turn, so one that
 * is cancelled holds up no other. Callers must not change the result, which they all get.
 */
export class SharedWork<T> {
  private jobs: Job<T>[] = [];

  /** `cells` are all the arguments that the work depends on. */
  *of(cells: readonly Cells[], start: () => Work<T>): Work<T> {
    const ranges = cells.map(rowsOf);
    let job = this.jobFor(ranges, start);
    for (;;) {
      const step = job.next();
      if (step.done) return step.value;
      yield step.value;
      // Notes and errors are written in the language of the moment, which Office tells only once it is ready.
      if (job.isSpanish !== isSpanish()) job = this.jobFor(ranges, start);
    }
  }

  private jobFor(ranges: readonly Range[], start: () => Work<T>): Job<T> {
    const isSame = (job: Job<T>) =>
      job.isSpanish === isSpanish() && job.ranges.every((range, at) => sameCells(range, ranges[at]));
    const job = this.jobs.find(isSame) ?? {
      ranges: ranges.map((range) => range.map((row) => row.slice())),
      isSpanish: isSpanish(),
      next: repeating(start()),
    };
    let cells = 0;
    this.jobs = [job, ...this.jobs.filter((other) => other !== job)].filter((kept, at) => {
      for (const range of kept.ranges) cells += range.length * (range[0]?.length ?? 0);
      return at === 0 || (at < MOST_KEPT && cells <= MOST_CELLS_KEPT);
    });
    return job;
  }
}
