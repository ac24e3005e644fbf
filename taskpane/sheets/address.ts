/** Zero-based: A1 is row 0, column 0. */
export interface Position {
  readonly row: number;
  readonly column: number;
}

export function columnLetters(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnLetters(Math.floor(column / 26) - 1) + letter;
}

export function positionOf(cell: string): Position {
  const match = /^\$?([A-Z]{1,3})\$?([1-9]\d*)$/.exec(cell);
  if (!match) throw new RangeError(`${cell} is not the address of a cell`);
  const column = [...match[1]].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
  return { row: Number(match[2]) - 1, column: column - 1 };
}

/** The cell so many rows below and columns to the right of `cell`. */
export function offset(cell: string, rows: number, columns = 0): string {
  const { row, column } = positionOf(cell);
  return `${columnLetters(column + columns)}${row + rows + 1}`;
}

/** The range of this size whose top-left cell is `cell`. */
export function area(cell: string, rows: number, columns = 1): string {
  return rows === 1 && columns === 1 ? cell : `${cell}:${offset(cell, rows - 1, columns - 1)}`;
}

export function absolute(range: string): string {
  return range.replace(/\$?([A-Z]+)\$?(\d+)/g, "$$$1$$$2");
}

export function onSheet(sheet: string, range: string): string {
  return `'${sheet.replace(/'/g, "''")}'!${range}`;
}

/** The number of the top row of an address such as `'My sheet'!B4:C9`. */
export function firstRowOf(address: string): number {
  return Number(/\d+/.exec(address.slice(address.lastIndexOf("!") + 1))?.[0] ?? 1);
}

/** The first and last cells of a range such as `$B$4:$C$9`, or of one cell. */
export function cornersOf(range: string): { readonly first: Position; readonly last: Position } {
  const [first, last = first] = range.split(":").map(positionOf);
  return { first, last };
}

export function cellAt({ row, column }: Position): string {
  return `${columnLetters(column)}${row + 1}`;
}

export function covers(range: string, { row, column }: Position): boolean {
  const { first, last } = cornersOf(range);
  return row >= first.row && row <= last.row && column >= first.column && column <= last.column;
}
