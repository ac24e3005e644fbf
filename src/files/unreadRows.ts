import { isEmpty, type Value } from "../input/cells";
import { orRefusal, PermutaError, say } from "../messages";
import { cellOf, isDated, isMissing, type Bare, type Field } from "./field";
import type { Row } from "./reading";

/** How the rows that could be read were read. */
export interface CellReading {
  readonly field: Field;
  read(cell: Value): Value | Bare;
  settle(bare: number): Value;
  /** The column's bare figures. */
  readonly figures: readonly number[];
}

/** Units differ by far more than this, so a figure this near its column's others is in their unit. */
const SAME_UNIT = 3;

const hasDigit = (cell: Value) => /\d/.test(String(cell));

/** As opposed to a footer, or to a total, which has no date. */
export function isEntry(row: Row, readings: readonly CellReading[], isSummary: boolean): boolean {
  const required = readings.filter(({ field }) => !field.isOptional);
  const filled = required.filter(({ field }) => !isMissing(cellOf(row, field)));
  if (isSummary && !filled.some(({ field }) => isDated(field) && hasDigit(cellOf(row, field)))) return false;
  const reads = ({ field, read }: CellReading) => !(orRefusal(() => read(cellOf(row, field))) instanceof PermutaError);
  const cells = row.cells.filter((cell) => !isEmpty(cell));
  return 2 * filled.length >= required.length && cells.some(hasDigit) && (cells.length > 1 || filled.some(reads));
}

function cellToMend({ read, settle, figures }: CellReading): (cell: Value) => Value {
  const sizes = figures.map(Math.abs).filter(Boolean);
  const least = sizes.reduce((a, b) => Math.min(a, b), Infinity);
  const most = sizes.reduce((a, b) => Math.max(a, b), 0);
  const isInUnit = (size: number) => size > least / SAME_UNIT && size < most * SAME_UNIT;
  return (cell) => {
    const value = orRefusal(() => {
      const draft = read(cell);
      return typeof draft !== "object" ? draft : isInUnit(Math.abs(draft.bare)) ? settle(draft.bare) : undefined;
    });
    const isRead = typeof value === "number" ? Number.isFinite(value) : value !== undefined;
    if (isRead && !(value instanceof PermutaError)) return value!;
    return isEmpty(cell) ? say("cellMissing") : say("cellNotRead", { value: String(cell) });
  };
}

/** Each cell that cannot be read, or whose unit is in doubt, becomes words that every function refuses. */
export function rowsToMend(rows: readonly Row[], readings: readonly CellReading[]): Value[][] {
  const menders = readings.map(cellToMend);
  return rows.map((row) => readings.map(({ field }, at) => menders[at](cellOf(row, field))));
}
