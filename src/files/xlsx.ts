import { strToU8, Unzip, UnzipInflate, unzipSync, zipSync } from "fflate";
import readXlsxFile from "read-excel-file/universal";
import type { Value } from "../input/cells";
import { fail, PermutaError } from "../messages";
import { checkCellCount, checkShape, checkUnzippedSize, LAST_EXCEL_ROW } from "./limits";

/** Deflate grows data at most 1,032 times, so one step overshoots the limit by 17 MB at worst. */
const STEP_BYTES = 16_384;

const isXml = (name: string) => /\.(xml|rels)$/.test(name);
const isSheet = (xml: string) => xml.includes("sheetData");

/** Counts the bytes as they come out, since the sizes that an archive declares can be false. */
export function unzipXml(bytes: Uint8Array): Map<string, string> {
  let declared = 0;
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (isXml(name)) checkUnzippedSize((declared += originalSize));
      return false;
    },
  });

  const parts = new Map<string, string>();
  let total = 0;
  let failure: unknown;
  const archive = new Unzip((file) => {
    if (!isXml(file.name)) return;
    const decoder = new TextDecoder();
    let text = "";
    file.ondata = (error, chunk, isLast) => {
      if (error) return void (failure = error);
      total += chunk.length;
      text += decoder.decode(chunk, { stream: !isLast });
      if (isLast) parts.set(file.name, text);
    };
    file.start();
  });
  archive.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += STEP_BYTES) {
    archive.push(bytes.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= bytes.length);
    checkUnzippedSize(total);
    if (failure) throw failure;
  }
  return parts;
}

/** A row's or a cell's tag: its attributes if they are well formed, and whether it ends there. */
const TAG =
  /<(?:[^\s<>:]*:)?(row|c)(?=[\s/>])(?:((?:\s+[\w:.-]+\s*=\s*(?:"[^"<]*"|'[^'<]*')){0,40})\s*(?:(\/>|><\/(?:\w+:)?c>)|>))?/g;
const POSITION = /[\s:]r\s*=\s*["']([A-Z]{0,3})(\d{1,7}(?=["']))?/g;

const columnNumber = (letters: string) => [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);

function columnLetters(column: number): string {
  const before = Math.floor((column - 1) / 26);
  return (before > 0 ? columnLetters(before) : "") + String.fromCharCode(65 + ((column - 1) % 26));
}

/** A row or a cell may leave out its reference, and then follows the one before it. The parser needs them all. */
export function withReferences(xml: string): string {
  let row = 0;
  let column = 0;
  return xml.replace(TAG, (tag, name: string, attributes?: string) => {
    const [position] = attributes?.matchAll(POSITION) ?? [];
    if (name === "row") row = position ? Number(position[2]) : row + 1;
    column = name === "row" ? 0 : position ? columnNumber(position[1]) : column + 1;
    if (position || attributes === undefined) return tag;
    return tag.replace(/^<[^\s/>]+/, `$& r="${name === "row" ? "" : columnLetters(column)}${row}"`);
  });
}

/** The parser pads a sheet out to its farthest value, so one stray cell could take all the memory. */
function paddedSize(xml: string): number {
  let lastRow = 0;
  let rows = 0;
  let columns = 0;
  for (const [, name, attributes, isEmpty] of xml.matchAll(TAG)) {
    if (attributes === undefined) fail("damagedWorkbook");
    for (const [, letters, digits] of attributes.matchAll(POSITION)) {
      lastRow = Math.max(lastRow, Number(digits));
      if (name === "row" || isEmpty) continue;
      rows = Math.max(rows, lastRow);
      columns = Math.max(columns, columnNumber(letters));
    }
  }
  if (!(lastRow <= LAST_EXCEL_ROW)) fail("damagedWorkbook");
  checkShape(rows, columns);
  return Math.max(lastRow, rows * columns);
}

/** The parser would give an error cell as a blank. */
const withErrorsAsText = (xml: string) => xml.replace(/(<(?:\w{1,20}:)?c\s[^<>]{0,500}\bt=)"e"/g, '$1"str"');

function valueOf(cell: unknown): Value {
  if (cell instanceof Date) {
    // Rounded to the second, since a serial number can fall just short of midnight.
    const moment = new Date(Math.round(cell.getTime() / 1000) * 1000);
    return Number.isNaN(moment.getTime()) ? "#NUM!" : moment.toISOString().split("T")[0];
  }
  return (cell ?? "") as Value;
}

/** The values that the workbook last saved, with dates as ISO text. No formula is read or run. */
export async function readWorkbook(bytes: Uint8Array): Promise<{ name: string; cells: Value[][] }[]> {
  try {
    const parts = [...unzipXml(bytes)].map(([name, xml]) => [name, isSheet(xml) ? withReferences(xml) : xml]);
    checkCellCount(parts.reduce((count, [, xml]) => count + (isSheet(xml) ? paddedSize(xml) : 0), 0));
    // Given an archive without compression, the parser starts no worker, which a page's security policy may forbid.
    const files = Object.fromEntries(parts.map(([name, xml]) => [name, strToU8(withErrorsAsText(xml))]));
    const sheets = await readXlsxFile(new Blob([zipSync(files, { level: 0 })]));
    return sheets.map(({ sheet, data }) => ({ name: sheet, cells: data.map((row) => row.map(valueOf)) }));
  } catch (error) {
    if (error instanceof PermutaError) throw error;
    return fail("damagedWorkbook");
  }
}
