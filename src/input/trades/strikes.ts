import { fail, shown, within } from "../../messages";
import { plain } from "../../text/keys";
import type { Cell, Cells } from "../cells";
import { parseScaledRate } from "../numbers";

/** 0 for `ATM`, and the distance of `ATM+50bp`. Undefined for any other strike. */
export function offsetFromForward(cell: Cell): number | undefined {
  const offset = typeof cell === "string" ? /^atmf?(.*)$/.exec(plain(cell))?.[1] : undefined;
  if (offset === undefined) return undefined;
  return offset === ""
    ? 0
    : ((/^[+-]/.test(offset) ? parseScaledRate(offset) : undefined) ?? fail("atmSyntax", { value: shown(cell) }));
}

/** A strike as an argument gives it: in figures, or against the forward, which is worked out only then. */
export function readStrike<Strike>(
  name: string,
  cells: Cells,
  read: () => Strike,
  forward: () => number,
): Strike | number {
  const offset =
    cells?.length === 1 && cells[0].length === 1 ? within(name, () => offsetFromForward(cells[0][0])) : undefined;
  return offset === undefined ? read() : forward() + offset;
}
