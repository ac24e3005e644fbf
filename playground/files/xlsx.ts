import { FILE_LIMITS } from "../../src/files/limits";
import { FILE_CELL_LIMIT } from "../../taskpane/workbook";
import type { OwnData } from "../../taskpane/xlsx/model";
import { writeXlsx } from "../../taskpane/xlsx/write";
import type { Grid } from "../univer/grid";
import { isInLimits } from "./read-cells";
import { bookToSave } from "./save";
import type { Vocabulary } from "./spelling";

// The entry of the chunk that is loaded when a file is first opened or saved.

export { setLanguage } from "../../src/messages";
export { readFile } from "./open";

export function writeFile(grid: Grid, settings: OwnData["settings"], vocabulary: Vocabulary) {
  const { book, findings } = bookToSave(grid, settings, vocabulary);
  const bytes = writeXlsx(book);
  const cells = book.sheets.flatMap((sheet) => sheet.cells);
  if (bytes.length > FILE_LIMITS.bytes || cells.length > FILE_CELL_LIMIT || !cells.every(isInLimits))
    findings.add("tooLargeToOpen");
  return { bytes, findings };
}
