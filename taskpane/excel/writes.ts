import { area, offset } from "../sheets/address";
import { widthOf } from "../sheets/refusals";
import type { Block, CellValue, Formula } from "../workbook";

/** Excel on the web refuses a request past 5 MB. Each level of JSON quoting can double the text, hence the margin. */
const BATCH_BYTES = 1_000_000;
/** What a write costs besides its cells: the path to its range, and the action. */
const WRITE_BYTES = 500;

export interface Write {
  readonly range: string;
  readonly formulas: CellValue[][];
}

/** The apostrophe keeps Excel from reading text as a formula, a number or a date; it is not part of the value. */
export function asTyped(entry: CellValue | Formula): CellValue {
  if (typeof entry === "object") return entry.formula;
  return typeof entry === "string" && entry !== "" ? `'${entry}` : entry;
}

/** Groups the blocks' rows into requests, splitting a long block between rows. */
export function batchWrites(blocks: readonly Block[]): Write[][] {
  const encoder = new TextEncoder();
  const batches: Write[][] = [[]];
  let bytes = 0;
  for (const block of blocks) {
    const { at, cells } = block;
    const width = widthOf(block);
    if (width === 0) continue;
    const rows = cells.map((row) => Array.from({ length: width }, (_, column) => asTyped(row[column] ?? "")));
    let first = 0;
    const writeUpTo = (end: number) => {
      if (end === first) return;
      const range = area(offset(at, first), end - first, width);
      batches[batches.length - 1].push({ range, formulas: rows.slice(first, end) });
      first = end;
    };
    bytes += WRITE_BYTES;
    rows.forEach((row, index) => {
      const rowBytes = encoder.encode(JSON.stringify(row)).length;
      if (bytes + rowBytes > BATCH_BYTES) {
        writeUpTo(index);
        batches.push([]);
        bytes = WRITE_BYTES;
      }
      bytes += rowBytes;
    });
    writeUpTo(rows.length);
  }
  return batches.filter((batch) => batch.length > 0);
}
