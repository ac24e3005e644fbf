import { useLayoutEffect, useState } from "react";
import type { Progress } from "../../../functions/support/longResult";
import { attempt, type Attempt } from "../../components/action";
import { messageOf } from "../../text";

/** What a curve's function gives when it is passed a `Progress`: a promise if it fits a model. */
export type Fitted<Value> = Value | Promise<Value>;

/** The outcome of `compute`, which must be memoized. Undefined while a model is being fitted, which a change cancels. */
export function useFitted<Value>(compute: (progress: Progress) => Fitted<Value>): Attempt<Value> | undefined {
  const [settled, setSettled] = useState<{ of: typeof compute; outcome: Attempt<Value> }>();
  useLayoutEffect(() => {
    const progress: Progress = {};
    let isCurrent = true;
    const settle = (outcome: Attempt<Value>) => isCurrent && setSettled({ of: compute, outcome });
    const started = attempt(() => compute(progress));
    if (started.value instanceof Promise)
      started.value.then(
        (value) => settle({ value }),
        (error) => settle({ error: messageOf(error) }),
      );
    else settle(started as Attempt<Value>);
    return () => {
      isCurrent = false;
      progress.onCanceled?.();
    };
  }, [compute]);
  return settled?.of === compute ? settled.outcome : undefined;
}
