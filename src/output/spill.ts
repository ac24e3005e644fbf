import { isBlank, isEmpty, type Cell, type Cells, type Reader, type Table, type Value } from "../input/cells";
import { fail, located, say } from "../messages";

/** The most cells that one function returns. */
export const MAX_RESULT_CELLS = 1_000_000;

export function checkResultSize(cells: number): void {
  if (cells > MAX_RESULT_CELLS) fail("tooManyCells", { cells, limit: MAX_RESULT_CELLS });
}

export interface SpillArgument<T> {
  readonly name: string;
  readonly cells: Cells;
  readonly read: Reader<T>;
  /** Whether a cell of a range is blank, which leaves its result blank too. */
  readonly isBlank: (cell: Cell) => boolean;
}

/** An argument in which 0 is a value. */
export function figures<T>(name: string, cells: Cells, read: Reader<T>): SpillArgument<T> {
  return { name, cells, read, isBlank: isEmpty };
}

/** An argument of dates or terms, in which a range's 0 is a blank. */
export function dated<T>(name: string, cells: Cells, read: Reader<T>): SpillArgument<T> {
  return { name, cells, read, isBlank };
}

/** An argument that may be left out, or blank in some rows. */
export function optionally<T>(name: string, cells: Cells, read: Reader<T>): SpillArgument<T | undefined> {
  return { name, cells, read: (cell) => (isEmpty(cell) ? undefined : read(cell)), isBlank: () => false };
}

/** The same where 0 can only be a blank. */
export function optionalDated<T>(name: string, cells: Cells, read: Reader<T>): SpillArgument<T | undefined> {
  return optionally(name, cells, (cell) => (cell === 0 ? undefined : read(cell)));
}

type Values<Arguments> = { [K in keyof Arguments]: Arguments[K] extends SpillArgument<infer T> ? T : never };

/** Computes cell by cell over ranges that line up, as Excel's own functions do; a single row or column is repeated. */
export function spill<const Arguments extends readonly SpillArgument<unknown>[]>(
  args: Arguments,
  compute: (...values: Values<Arguments>) => Value,
): Table {
  const ranges = args.map(({ cells }) => (cells?.length ? cells : [[null]]));
  const height = Math.max(...ranges.map((r) => r.length));
  const width = Math.max(...ranges.map((r) => r[0].length));
  if (ranges.some((r) => (r.length !== 1 && r.length !== height) || (r[0].length !== 1 && r[0].length !== width))) {
    const sized = args.map(({ name }, i) => `${name} ${ranges[i].length}×${ranges[i][0].length}`);
    fail("shapesDiffer", { shapes: sized.filter((size) => !size.endsWith(" 1×1")).join(", ") });
  }
  checkResultSize(height * width);
  const isRange = ranges.map((r) => r.length * r[0].length > 1);
  const computeAt = (row: number, column: number): Value => {
    const cells = ranges.map((r) => r[r.length > 1 ? row : 0][r[0].length > 1 ? column : 0]);
    if (height * width > 1 && args.some((arg, i) => isRange[i] && arg.isBlank(cells[i]))) return "";
    let reading: string | undefined;
    try {
      const values = args.map(({ name, read }, i) => ((reading = name), read(cells[i])));
      reading = undefined;
      return compute(...(values as unknown as Values<Arguments>));
    } catch (error) {
      const places = [width > 1 && say("column", { column: column + 1 }), height > 1 && row + 1, reading];
      throw places.reduce((inner, place) => (place ? located(inner, place) : inner), error);
    }
  };
  return Array.from({ length: height }, (_, row) =>
    Array.from({ length: width }, (_, column) => computeAt(row, column)),
  );
}
