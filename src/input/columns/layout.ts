import { fail, shown, within } from "../../messages";
import { isBlank, type Cell } from "../cells";
import { isKnownHeader, isUnitOnly } from "./header";
import { clausesIn } from "./remarks";

// What surrounds a table's figures, in a range or in a file.

const TOTAL_LABEL =
  /^\s*((sub|grand? )?-?total(es|s)?|sumas?|sum|promedio|average|net position|posici[oó]n neta)\b|\btotal(es)?\s*:?\s*$/i;

export const isTotalLabel = (cell: Cell): boolean => typeof cell === "string" && TOTAL_LABEL.test(cell);

export const filledIn = (row: readonly Cell[]): Cell[] => row.filter((cell) => !isBlank(cell));

export const remarkOf = (row: readonly Cell[]): string =>
  filledIn(row)
    .filter((cell) => typeof cell === "string")
    .join(" ");

/** A footnote or a section's heading: words alone, in one or two cells of a wider table. */
export function isRemark(row: readonly Cell[], width: number): boolean {
  let count = 0;
  for (const cell of row) if (!isBlank(cell) && (typeof cell !== "string" || ++count > 2)) return false;
  if (count >= width) return false;
  const isWords = (cell: Cell) => /\p{L}{2}|^\W*\d?\W*$/u.test(String(cell)) && !/^[\d.]+$/.test(String(cell));
  return filledIn(row).every(isWords) && /\p{L}{2}.*[\s:].*\p{L}{2}|:\s*$/u.test(remarkOf(row).slice(0, 400));
}

interface Line {
  readonly row: number;
  readonly cells: readonly Cell[];
}

/** A unit between rows may be meant for those above it or for those below, unless it repeats a title. */
export function refuseUnitBetween(lines: readonly Line[], width: number, titles: readonly string[]): void {
  let heading: Line | undefined;
  let hasRows = false;
  for (const line of lines) {
    if (isRemark(line.cells, width)) {
      const text = remarkOf(line.cells);
      if (hasRows && !isTotalLabel(text) && !titles.includes(text) && clausesIn([text]).length > 0) heading ??= line;
    } else if (heading && !line.cells.some(isTotalLabel)) {
      const value = shown(remarkOf(heading.cells));
      within(heading.row, () => fail("unitBetweenRows", { value }));
    } else hasRows = true;
  }
}

/** A line under the header that gives units alone, such as `MXN miles` and `%`. */
export function isOfUnits(row: readonly Cell[]): boolean {
  const cells = filledIn(row);
  // `1x1` and `7%` are a term and a rate, though `x1` and `%` are units.
  const isUnit = (cell: Cell) => typeof cell === "string" && isUnitOnly(cell) && !/^\s*-?(?!1?,?000)\d/.test(cell);
  const isDateFormat = (cell: Cell) => /^\(?[dmay]{2,4}[/-][dm]{2,3}[/-][day]{2,4}\)?$/i.test(String(cell));
  return cells.some(isUnit) && cells.every((cell) => isUnit(cell) || isDateFormat(cell));
}

/** One text for each column. Headers that repeat take their group's name from the row above, as `Pata fija Tasa`. */
export function joinedHeaders(titles: readonly string[], above?: readonly Cell[], units?: readonly Cell[]): string[] {
  const groups = above && filledIn(above).length > 1 ? above : [];
  return titles.map((title, at) => {
    const isRepeated = title && titles.indexOf(title) !== titles.lastIndexOf(title);
    const group = isRepeated ? filledIn(groups.slice(0, at + 1)).pop() : !title && groups[at];
    const unit = units?.[at];
    const name = typeof group === "string" && isKnownHeader(group) ? `${group} ${title}`.trim() : title;
    return typeof unit === "string" && isUnitOnly(unit) ? `${name} (${unit.replace(/[()]/g, "")})` : name;
  });
}
