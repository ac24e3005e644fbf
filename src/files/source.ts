import { isEmpty, withoutTrailing, type Value } from "../input/cells";
import { fail } from "../messages";
import { decodeText, isZip } from "./decode";
import { splitText } from "./delimited";
import { checkFileSize, checkShape } from "./limits";
import type { Row } from "./reading";
import { readWorkbook } from "./xlsx";

export interface Sheet {
  readonly name: string;
  /** Without the blank ones. */
  readonly rows: readonly Row[];
  /** For text. */
  readonly delimiter?: string;
}

/** The cells of a file, the clipboard or a selection, before any of them is given a meaning. */
export interface Source {
  readonly name: string;
  readonly sheets: readonly Sheet[];
}

function tidy(cell: Value): Value {
  if (typeof cell !== "string" || /^[!-~]*$/.test(cell)) return cell;
  return cell
    .replace(/[\u200b\u200e\u200f\ufeff]/g, "")
    .replace(/\s+/g, " ")
    .trim();
}

function sheetOf(name: string, cells: readonly (readonly Value[])[], firstRow = 1, delimiter?: string): Sheet {
  const rows = cells
    .map((row, index) => ({ row: firstRow + index, cells: row.map(tidy) }))
    .filter((row) => !row.cells.every(isEmpty));
  checkShape(
    rows.length,
    rows.reduce((widest, row) => Math.max(widest, withoutTrailing(row.cells, isEmpty).length), 0),
  );
  return { name, rows, delimiter };
}

export function sourceOfCells(name: string, cells: readonly (readonly Value[])[], firstRow = 1): Source {
  return { name, sheets: [sheetOf(name, cells, firstRow)] };
}

export function sourceOfText(name: string, text: string): Source {
  checkFileSize(text.length);
  const { delimiter, rows } = splitText(text);
  return { name, sheets: [sheetOf(name, rows, 1, delimiter)] };
}

/** The content decides the format, whatever the name's extension. */
export async function sourceOfFile(name: string, bytes: Uint8Array): Promise<Source> {
  checkFileSize(bytes.length);
  if (!isZip(bytes)) return sourceOfText(name, decodeText(bytes));
  const sheets = (await readWorkbook(bytes)).map(({ name, cells }) => sheetOf(name, cells));
  return sheets.length > 0 ? { name, sheets } : fail("damagedWorkbook");
}
