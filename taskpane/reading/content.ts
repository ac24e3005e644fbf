import { sourceOfCells, sourceOfFile, sourceOfText, type Source } from "../../src/files/source";
import type { CellValue } from "../workbook";

/** What the user gave the pane to read, as it came. */
export type Content = { readonly name: string } & (
  | { readonly bytes: Uint8Array }
  | { readonly text: string }
  | { readonly cells: CellValue[][]; readonly firstRow: number }
);

export async function sourceOf(content: Content): Promise<Source> {
  if ("bytes" in content) return sourceOfFile(content.name, content.bytes);
  if ("text" in content) return sourceOfText(content.name, content.text);
  return sourceOfCells(content.name, content.cells, content.firstRow);
}
