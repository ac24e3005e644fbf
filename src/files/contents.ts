import { isEmpty, type Value } from "../input/cells";
import { quoteLabelOf } from "../input/curves/tickers";
import { parseNumber, parseScaledRate } from "../input/numbers";
import { parseTenor } from "../input/terms";
import { orRefusal } from "../messages";
import { keyOf } from "../text/keys";
import { parseFileDate } from "./dateSpelling";
import { plainFigure } from "./numberSpelling";
import type { Row } from "./reading";

// What a file's cell or row seems to hold, before its spelling is settled.

export const ROWS_SEARCHED = 200;

export function isFigure(cell: Value): boolean {
  if (typeof cell !== "string") return typeof cell === "number";
  if (cell.length > 60 || !/\d/.test(cell)) return false;
  const text = String(plainFigure(cell, false));
  return (parseNumber(text) ?? parseScaledRate(text)) !== undefined;
}

export const isDateText = (cell: Value): boolean => parseFileDate(cell) !== undefined;

export const isTenor = (cell: Value): boolean =>
  typeof cell === "string" &&
  cell.length < 30 &&
  (!!quoteLabelOf(cell) || orRefusal(() => parseTenor(String(plainFigure(cell, true)))) !== undefined);

export const filledCells = ({ cells }: Row) => cells.filter((cell) => !isEmpty(cell));
export const isWord = (cell: Value) => !isFigure(cell) && !isDateText(cell);
const isNamedTerm = (cell: Value) => /^(on|tn|spot)$/.test(keyOf(cell));

/** Days, up to 50 years. A larger number may be a date. */
export const isBareTerm = (cell: Value) => /^\d{1,5}$/.test(`${cell}`) && Number(cell) < 18_300;

/** A figure, with a term, a date or another figure beside it. */
export function holdsData(row: Row): boolean {
  const cells = filledCells(row);
  return cells.some(isFigure) && cells.filter((cell) => !isWord(cell) || isTenor(cell) || isNamedTerm(cell)).length > 1;
}
