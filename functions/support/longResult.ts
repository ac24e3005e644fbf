import type { Cells } from "../../src/input/cells";
import type { Work } from "../../src/math/work";
import { fail } from "../../src/messages";
import { pause } from "./pause";
import { labelled, result, type Result } from "./result";

/** Excel restarts a runtime that blocks for 5 s, and the pane shares it. In milliseconds. */
const SLICE = 50;

/** Excel passes the invocation and calls `onCanceled`. The pane passes one of its own, and can follow the progress. */
export interface Progress {
  onCanceled?: () => void;
  /** From 0 to 1, within each stage of the work. */
  readonly onProgress?: (share: number) => void;
}

/** Runs long work in slices, so that it can be cancelled and never blocks the runtime. `options` may ask for labels. */
export async function longResult<T extends Result>(
  invocation: Progress | undefined,
  options: Cells,
  start: () => Work<T>,
): Promise<T> {
  const work = start();
  let isCancelled = false;
  if (invocation) invocation.onCanceled = () => (isCancelled = true);
  const slice = () => {
    if (isCancelled) fail("cancelled");
    let share: number | undefined;
    for (const until = Date.now() + SLICE; Date.now() < until;) {
      const step = work.next();
      if (step.done) return labelled(options, step.value);
      share = step.value ?? share;
    }
    if (share !== undefined) invocation?.onProgress?.(share);
    return undefined;
  };
  for (;;) {
    const value = result(slice);
    if (value !== undefined) return value;
    await pause();
  }
}
