import { useState } from "react";

/**
 * A field's value. What a newly loaded file says of it replaces it; a file that says nothing leaves it. `loads` counts
 * the files, and the third result is a key that changes when the value was replaced.
 */
export function useSuggested<Value>(suggested: Value | undefined, loads: number, initial: () => Value) {
  const [state, setState] = useState(() => ({ value: suggested ?? initial(), suggested, loads }));
  // A file says nothing while it is read again, and what the user typed must outlast that.
  if ((suggested !== undefined && state.suggested !== suggested) || state.loads !== loads) {
    setState({ value: suggested ?? state.value, suggested, loads });
  }
  const setValue = (value: Value) => setState((last) => ({ ...last, value }));
  return [state.value, setValue, `${state.loads} ${state.suggested}`] as const;
}
