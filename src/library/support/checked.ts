import type { Check } from "../../checks/is";
import { within } from "../../messages";

/** The same function, checking its arguments first. `checks` is in their order, under the names that errors use. */
export function checked<Compute extends (...args: never[]) => unknown>(
  compute: Compute,
  checks: Readonly<Record<string, Check>>,
): Compute {
  const entries = Object.entries(checks);
  const run = (...args: never[]) => {
    entries.forEach(([name, check], position) => within(name, () => check(args[position])));
    return compute(...args);
  };
  return run as Compute;
}
