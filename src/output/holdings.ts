import type { Value } from "../input/cells";
import type { HeldIssue } from "../input/holdings";
import { PermutaError } from "../messages";
import { holdingValue } from "../products/holding";

/** Amounts are to the centavo. A bad row holds its error, so that a sum over the column fails too. */
export function writeHoldings(held: readonly HeldIssue[], notes: readonly string[]): (Value | PermutaError)[][] {
  const rows = held.map(({ issue, position }, at) => {
    const note = at === 0 ? notes : [];
    if (position instanceof PermutaError)
      return [issue, "", "", "", position, position, position, [position.message, ...note].join(" ")];
    const { titles, clean, dirty } = position;
    const { cleanValue, accrued, value } = holdingValue(titles, clean, dirty);
    return [issue, titles, clean, dirty, cleanValue, accrued, value, note.join(" ")];
  });
  return [["issue", "titles", "clean price", "dirty price", "clean", "accrued", "value", "note"], ...rows];
}
