import type { Table } from "../../src/input/cells";
import { finish, type Work } from "../../src/math/work";
import { longResult, type Progress } from "./longResult";
import { result } from "./result";

/**
 * For work that is quick unless it fits a model. A caller that passes an invocation, as Excel does, gets a promise if
 * the work pauses. The type is that of every other case: the list of functions takes no union, and Excel awaits either.
 */
export function fittedResult(invocation: Progress | undefined, start: () => Work<Table>): Table {
  let work: Work<Table>;
  const quick = result(() => {
    work = start();
    if (!invocation) return finish(work);
    const step = work.next();
    return step.done ? step.value : undefined;
  });
  return quick ?? (longResult(invocation, undefined, () => work) as unknown as Table);
}
