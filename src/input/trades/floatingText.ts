import type { MarketName } from "../../market/conventions";
import { shiftDecimal } from "../../math/shiftDecimal";
import { fail, percent, shown } from "../../messages";
import type { Cell } from "../cells";
import { indexIn, indexNamedIn, isAboutIndex } from "../columns/indexNames";
import { LARGEST_DECIMAL } from "../columns/scale";
import { withoutAccents } from "../columns/words";
import { parseNumber } from "../numbers";

/** A floating rate as a confirmation writes it: `TIIE 28 + 1.25`. */
export interface FloatingText {
  readonly index: string;
  /** Reads the spread, which may be unclear. */
  readonly spread?: () => number;
}

const LONGEST_TEXT = 100;
const WITH_SPREAD =
  /^(.*?[a-z].*?)\s*(\+|[-−–]|\bmas\b|\bplus\b|\bmenos\b|\bminus\b)\s*(\d*[.,]?\d+)\s*(%|p\.?p\.?|ppts?|puntos porcentuales|bps?|p\.?bs?\.?|puntos base|puntos|pts?\.?)?$/i;
/** After a hyphen, these are the index's days. */
const INDEX_DAYS = ["1", "28", "91", "182"];

/** Contracts add points of percent, and traders basis points. No margin in points reaches 5, and none in basis points is under 20. */
const BARE_SPREAD = { mostPercent: 5, leastBasisPoints: 20 };

function spreadOf(size: number, unit: string): number {
  if (/^(%|p\.?p|.*porcentuales)/.test(unit)) return shiftDecimal(size, -2);
  if (/^(bp|p\.?b|.*base)/.test(unit) || size >= BARE_SPREAD.leastBasisPoints) return shiftDecimal(size, -4);
  if (size === 0 || (size >= LARGEST_DECIMAL.spread.plain && size < BARE_SPREAD.mostPercent))
    return shiftDecimal(size, -2);
  const other = percent(size < 1 ? size : size / 1e4);
  return fail("marginUnclear", { value: shown(size), first: percent(size / 100), second: other });
}

export function splitSpread(text: string): FloatingText {
  const [, index, sign, digits, unit = ""] =
    (text.length <= LONGEST_TEXT && WITH_SPREAD.exec(withoutAccents(text).trim())) || [];
  const isHyphen = /^[-−–]$/.test(sign);
  if (!index || (isHyphen && (!indexIn(index) || (!unit && INDEX_DAYS.includes(digits))))) return { index: text };
  const size = parseNumber(digits.replace(",", "."))!;
  return { index, spread: () => (/^(\+|mas|plus)/i.test(sign) ? 1 : -1) * spreadOf(size, unit.toLowerCase()) };
}

/** The market of a text that names an index and says no more, such as `MXN-TIIE-Banxico`. */
export const marketNamed = (cell: Cell): MarketName | undefined => indexNamedIn(cell)?.market;

/** Whether a cell is an index, of a market here or not, with or without its spread. */
export function isFloatingText(cell: Cell): cell is string {
  return typeof cell === "string" && cell.length <= LONGEST_TEXT && isAboutIndex(splitSpread(cell).index);
}
