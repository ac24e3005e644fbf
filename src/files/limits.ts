import { fail } from "../messages";

const MEGABYTE = 1_000_000;

export const LAST_EXCEL_ROW = 1_048_576;

export const FILE_LIMITS = {
  bytes: 10 * MEGABYTE,
  unzippedBytes: 50 * MEGABYTE,
  /** A book of 100,000 trades, with room for titles. */
  rows: 101_000,
  columns: 250,
  cells: 2_000_000,
} as const;

const inMegabytes = (bytes: number) => Math.ceil((10 * bytes) / MEGABYTE) / 10;

/** Call it before reading a file into memory. */
export function checkFileSize(bytes: number): void {
  if (bytes > FILE_LIMITS.bytes)
    fail("fileTooLarge", { size: inMegabytes(bytes), limit: inMegabytes(FILE_LIMITS.bytes) });
}

export function checkUnzippedSize(bytes: number): void {
  if (bytes > FILE_LIMITS.unzippedBytes) fail("unzippedTooLarge", { limit: inMegabytes(FILE_LIMITS.unzippedBytes) });
}

export function checkCellCount(count: number): void {
  if (count > FILE_LIMITS.cells) fail("tooManyFileCells", { count, limit: FILE_LIMITS.cells });
}

/** Blank lines count here, since a spreadsheet can save as many as it has rows. */
export function checkLineCount(count: number): void {
  if (count > LAST_EXCEL_ROW) fail("tooManyLines", { limit: LAST_EXCEL_ROW });
}

export function checkShape(rows: number, columns: number): void {
  if (rows > FILE_LIMITS.rows) fail("tooManyRows", { count: rows, limit: FILE_LIMITS.rows });
  if (columns > FILE_LIMITS.columns) fail("tooManyColumns", { count: columns, limit: FILE_LIMITS.columns });
  checkCellCount(rows * columns);
}
