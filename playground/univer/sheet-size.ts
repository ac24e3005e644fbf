/** A sheet's size at first; a result cannot spill past its edge. */
export const SHEET_SIZE = { rowCount: 20_000, columnCount: 52 };
