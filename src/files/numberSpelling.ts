import type { Value } from "../input/cells";
import { say, shown } from "../messages";
import type { Located } from "./dateSpelling";
import type { Inquiry } from "./inquiry";

export type DecimalMark = "point" | "comma";

export interface SpelledFigure extends Located {
  /** False where no figure runs to thousands, as with rates, so that a lone mark is the decimal one. */
  readonly mayBeLarge: boolean;
}

const LONGEST_FIGURE = 60;
const MARKS = { point: ".", comma: "," } as const;
const OTHER = { point: "comma", comma: "point" } as const;

/** The sign, the digits with their marks, and the unit after them, as in `-1,092 días`. */
function partsOf(cell: Value): { sign: string; digits: string; unit: string } | undefined {
  if (typeof cell !== "string" || cell.length > LONGEST_FIGURE) return undefined;
  if (/^\d[\d.,]*$/.test(cell)) return { sign: "", digits: cell, unit: "" };
  const bare = cell
    .replace(/^'/, "")
    .replace(/[−–]/g, "-")
    .replace(/(mxn? ?)?\$|\b(mxn|pesos)\b|\bm\.n\./gi, "")
    .trim()
    .replace(/^\((.*)\)$/, "-$1")
    .replace(/^([^-]*\d) ?-$/, "-$1");
  const match = /^([-+]?) *([.,]?\d(?:[\d.,]|[ '’´`](?=\d{3}(?!\d)))*)(e[-+]?\d+|[^\d]*1?)$/i.exec(bare);
  return match ? { sign: match[1], digits: match[2].replace(/[’´`]/g, "'"), unit: match[3] } : undefined;
}

const SPELLED_WITH = {
  point: /^(\d*|[1-9]\d{0,2}([,' ]\d{3})+)(\.\d*)?$/,
  comma: /^(\d*|[1-9]\d{0,2}([.' ]\d{3})+)(,\d*)?$/,
};

/** With a decimal point and no grouping. */
function plainDigits(digits: string, mark: DecimalMark): string {
  return (mark === "point" ? digits.replace(/[,' ]/g, "") : digits.replace(/[.' ]/g, "").replace(",", ".")).replace(
    /\.$/,
    "",
  );
}

/** The decimal marks with which the digits make a number. */
function marksFor(digits: string, mayBeLarge: boolean): DecimalMark[] {
  const marks = (["point", "comma"] as const).filter((mark) => SPELLED_WITH[mark].test(digits));
  // In Mexico an apostrophe marks the millions, and a comma the thousands after them.
  if (/'\d{3},\d{3}$/.test(digits)) return marks.filter((mark) => mark === "point");
  const written = marks.filter((mark) => digits.includes(MARKS[mark]));
  return !mayBeLarge && written.length > 0 ? written : marks;
}

/** One mark for the whole table: `4,79` or `1.000.000` settles `1.092`. Undefined if no figure is in doubt. */
export function decimalMarkOf(figures: readonly SpelledFigure[], inquiry: Inquiry, delimiter?: string) {
  const proven = new Set<DecimalMark>();
  let doubtful: (Located & { digits: string }) | undefined;
  for (const figure of figures) {
    const digits = partsOf(figure.cell)?.digits;
    if (!digits || !/[.,]/.test(digits)) continue;
    const marks = marksFor(digits, figure.mayBeLarge);
    if (marks.length === 1) proven.add(marks[0]);
    if (marks.length === 2) doubtful ??= { ...figure, digits };
  }
  if (!doubtful) return undefined;

  const { row, cell, digits } = doubtful;
  // Where the comma is the decimal mark, spreadsheets separate columns with semicolons.
  const byDelimiter = proven.size === 0 && delimiter === "," && digits.includes(".") ? "point" : undefined;
  const readWith = (mark: DecimalMark) => String(Number(plainDigits(digits, mark)));
  const mark = inquiry.ask<DecimalMark>({
    topic: "decimal",
    text: say("askDecimal", { value: shown(cell), row }),
    choices: (["point", "comma"] as const).map((value) => ({
      value,
      label: say(digits.includes(MARKS[OTHER[value]]) ? "markGroups" : "markIsDecimal", { number: readWith(value) }),
    })),
    assumed: proven.size === 1 ? [...proven][0] : byDelimiter,
  });
  inquiry.note(say("figureRead", { value: shown(cell), number: readWith(mark) }));
  return mark;
}

/** The cell with a decimal point, no grouping and no peso sign. What is not a figure stays as it is. */
export function plainFigure(cell: Value, mayBeLarge: boolean, tableMark: DecimalMark = "point"): Value {
  const parts = partsOf(cell);
  const marks = parts ? marksFor(parts.digits, mayBeLarge) : [];
  if (!parts || marks.length === 0) return cell;
  return parts.sign + plainDigits(parts.digits, marks.length === 1 ? marks[0] : tableMark) + parts.unit;
}
