import { isUndated } from "../../curves/quotes";
import { Curve } from "../../market/curve";
import type { Interpolation } from "../../market/curveMethods";
import { withParents } from "../../market/curveSet";
import { keptByText, plain } from "../../text/keys";
import type { Cell } from "../cells";
import { choice } from "../choices";
import { parseDate } from "../dates";

/** The first cell of a curve's table. Users store these tables, so a new layout needs a new version and a reader. */
export const CURVE_FORMAT = { marker: "permuta-curve", version: 2 };
export const PILLAR_HEADER = ["term", "quote", "date", "discount factor", "zero", "forward"];
/** Starts the table of a curve that the one above was built on. */
export const PARENT_MARKER = "built on";

const FORMAT_1_MARKETS = ["TIIE28", "FTIIE", "SOFR", "MXGOV"];

/** Format 2 has the same layout, with markets, calendars and quotes that a reader of format 1 does not know. */
export function formatOf(curve: Curve): number {
  const fitsFirst = ({ spec: { conventions, quotes } }: Curve) =>
    FORMAT_1_MARKETS.includes(conventions.market) &&
    !conventions.calendar.name.includes("target") &&
    conventions.roll !== "imm" &&
    quotes.every(isUndated);
  return withParents(curve).every(fitsFirst) ? 1 : 2;
}

export const readInterpolation = choice<Interpolation>({
  "log-linear": "loglineal",
  "linear-zero": "cerolineal linealcero",
  "linear-par": "parlineal linealpar",
  "exponential-par": "parexponencial exponencialpar",
  bessel: "hermite",
  "natural-cubic": "cubiconatural cubicanatural splinenatural",
  "monotone-convex": "monotonoconvexo monotonaconvexa haganwest",
  "nelson-siegel": "ns",
  svensson: "nss",
  vasicek: "",
  cir: "",
});

const figureOfText = keptByText((text): number => {
  const value = parseDate(text) ?? text;
  if (typeof value === "number") return figureOf(value);
  let hash = 0;
  for (const character of plain(value)) hash = (Math.imul(hash, 31) + character.charCodeAt(0)) | 0;
  return Math.abs(hash % 999_983) / 999_983;
});

function figureOf(cell: Cell): number {
  if (typeof cell !== "number") return typeof cell === "string" ? figureOfText(cell) : 0;
  // Dates are scaled to the size of the other figures.
  return Math.abs(cell) >= 10_000 ? cell / 10_000 : cell;
}

/** A weighted sum, not a hash, so that it survives the 15 digits that Excel keeps of a typed or imported number. */
export function checksum(cells: readonly Cell[]): number {
  return cells.reduce<number>((total, cell, i) => total + (1 + (i % 97) / 97) * figureOf(cell), 0);
}

export function checksumTolerance(cellCount: number): number {
  return 1e-10 + 1e-12 * cellCount;
}
