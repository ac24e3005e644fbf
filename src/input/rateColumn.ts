import { shiftDecimal } from "../math/shiftDecimal";
import { fail, shown, within } from "../messages";
import { plain } from "../text/keys";
import { readEach, type Cell } from "./cells";
import { readFigure } from "./numbers";

export interface Column {
  readonly cells: readonly Cell[];
  /** The row of each cell within its range, from 1. */
  readonly rows: readonly number[];
  readonly header?: string;
}

/** Under a % header, figures this small are far more likely decimals formatted as percentages. */
export const LOOKS_DECIMAL = 0.2;
/** A jump by this factor across 1, between neighbours in size, is a change of scale, not a steep curve. */
export const SCALE_JUMP = 20;
/** Among rates that are all above this, a 0 is a blank cell or a missing figure. */
export const FAR_FROM_ZERO = 0.02;

/** The power of ten that a header such as `Tasa (%)` or `spread bp` gives its figures. */
export function headerScale(header = ""): -2 | -4 | undefined {
  if (/%|percent|porcent|porciento/.test(plain(header))) return -2;
  return /(^|[^a-z])(bps?|pbs?)([^a-z]|$)/i.test(header) ? -4 : undefined;
}

/** Decimals, from a column that is in percent if its header says so or its values exceed 1. */
export function readRateColumn({ cells, rows, header }: Column): number[] {
  const figures = readEach(cells, readFigure, rows);
  const size = (i: number) => Math.abs(figures[i].value);
  // The largest bare figure up to 1, and the smallest above it.
  let small = -1;
  let large = -1;
  figures.forEach(({ value, isScaled }, i) => {
    if (isScaled || value === 0) return;
    if (size(i) <= 1 && (small < 0 || size(i) > size(small))) small = i;
    if (size(i) > 1 && (large < 0 || size(i) < size(large))) large = i;
  });
  const stated = headerScale(header);
  if (small >= 0 && large >= 0 && stated !== -4 && (!stated || size(large) > SCALE_JUMP * size(small))) {
    const [smallValue, largeValue] = [small, large].map((i) => shown(figures[i].value));
    fail("mixedScales", { small: smallValue, smallRow: rows[small], large: largeValue, largeRow: rows[large] });
  }
  if (stated === -2 && large < 0 && small >= 0 && size(small) < LOOKS_DECIMAL) {
    fail("percentHeaderOnDecimals", { value: shown(figures[small].value) });
  }
  const places = stated ?? (large >= 0 ? -2 : 0);
  return figures.map(({ value, isScaled }) => (isScaled || !places ? value : shiftDecimal(value, places)));
}

/** The same for market quotes, where a blank that arrives as 0 must not pass for a rate. */
export function readQuoteColumn(column: Column): number[] {
  const rates = readRateColumn(column);
  const zero = column.cells.indexOf(0);
  if (zero >= 0 && rates.some((rate) => rate !== 0) && rates.every((rate) => rate === 0 || rate > FAR_FROM_ZERO)) {
    within(column.rows[zero], () => fail("zeroRate"));
  }
  return rates;
}
