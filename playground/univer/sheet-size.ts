/** A sheet's size at first; a result cannot spill past its edge. */
export const SHEET_SIZE = { rowCount: 20_000, columnCount: 52 };

/** Leaves as much room again as the cells in use take. */
export function sizeAround(used: { readonly endRow: number; readonly endColumn: number }): typeof SHEET_SIZE {
  return {
    rowCount: Math.max(SHEET_SIZE.rowCount, 2 * (used.endRow + 1)),
    columnCount: Math.max(SHEET_SIZE.columnCount, 2 * (used.endColumn + 1)),
  };
}
