import { useEffect, useState } from "react";
import { usePane } from "../context";
import { useShown } from "../navigation";
import { watchCells } from "../sheets/changes";
import { messageOf } from "../text";
import type { Workbook } from "../workbook";
import type { Attempt } from "./action";

/** What `read` finds in the workbook, read again after each edit while the view is in sight, and when `key` changes.
 * Until it is read for a new key there is nothing, unless the last reading is to be kept. */
export function useWatched<Value>(
  read: (workbook: Workbook) => Promise<Value>,
  key: unknown,
  meanwhile?: "keep",
): Attempt<Value> | undefined {
  const { workbook } = usePane();
  const isShown = useShown();
  const json = JSON.stringify(key);
  const [found, setFound] = useState<{ json: string; attempt: Attempt<Value> }>();
  useEffect(() => {
    if (!isShown) return;
    const attempt = () =>
      read(workbook).then(
        (value) => ({ value }),
        (error) => ({ error: messageOf(error) }),
      );
    return watchCells<Attempt<Value>>(workbook, attempt, (next) => setFound({ json, attempt: next }));
  }, [workbook, isShown, json]);
  return found?.json === json || meanwhile ? found?.attempt : undefined;
}
