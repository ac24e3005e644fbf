import { fail } from "../messages";

/** Refuses the first of `keys` that was given, since it would have no effect beside `other`. */
export function refuseWith(options: object, keys: readonly string[], other: string): void {
  const option = keys.find((key) => (options as Record<string, unknown>)[key] !== undefined);
  if (option) fail("optionConflict", { option, other });
}

/** Lists that are read side by side, by their names. One that was left out does not count. */
export function checkSameLength(lists: Readonly<Record<string, ArrayLike<unknown> | undefined>>): void {
  const [[first, { length: firstCount } = []], ...others] = Object.entries(lists);
  for (const [second, list] of others) {
    if (list && list.length !== firstCount)
      fail("lengthsDiffer", { first, firstCount, second, secondCount: list.length });
  }
}
