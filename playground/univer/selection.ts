import type { IRange } from "@univerjs/presets";
import { asArgument, wholeTable } from "../../taskpane/sheets/reference";
import { holds, spillAround } from "./cells";
import type { Grid } from "./grid";
import { growingNamesOn } from "./growing-names";
import { localAddress, oneCell, type Place, tableHeldBy, usedPart } from "./ranges";

/** The place, trimmed, as an argument for a formula on any sheet. */
export function referenceTo(grid: Grid, place: Place): string {
  const range = usedPart(grid, place) ?? place.range;
  const isChosen = (whole: IRange) =>
    [place.range, range].some((chosen) => localAddress(chosen) === localAddress(whole));
  const growing = growingNamesOn(grid, place.sheet).find((name) => isChosen(name.range));
  const table = growing && tableHeldBy(growing.defined);
  if (growing) return table ? wholeTable(table) : growing.defined.name;
  const spill = spillAround(grid, place.sheet, range.startRow, range.startColumn);
  const inOneSpill = spill && holds(spill, range.endRow, range.endColumn);
  const anchor = inOneSpill ? localAddress(oneCell(spill.startRow, spill.startColumn)) : undefined;
  return asArgument(place.sheet.getName(), localAddress(range), anchor);
}

/** For one cell: its spill, its growing name, or the block around it that empty rows and columns bound. */
export function regionOf(grid: Grid, { sheet, range }: Place): Place {
  const { startRow: row, startColumn: column } = range;
  if (range.endRow > row || range.endColumn > column) return { sheet, range };
  const whole =
    spillAround(grid, sheet, row, column) ??
    growingNamesOn(grid, sheet).find((name) => holds(name.range, row, column))?.range;
  return { sheet, range: whole ?? blockAround(grid, { sheet, range }) };
}

/** Each side moves out while the line beyond it, corners included, holds a value. */
function blockAround(grid: Grid, { sheet, range }: Place): IRange {
  const block = oneCell(range.startRow, range.startColumn);
  const isUsed = (line: IRange) => usedPart(grid, { sheet, range: line }) !== undefined;
  const rowIsUsed = (row: number) =>
    isUsed({
      startRow: row,
      endRow: row,
      startColumn: Math.max(0, block.startColumn - 1),
      endColumn: block.endColumn + 1,
    });
  const columnIsUsed = (column: number) => isUsed({ ...block, startColumn: column, endColumn: column });
  let before;
  do {
    before = localAddress(block);
    while (block.startRow > 0 && rowIsUsed(block.startRow - 1)) block.startRow--;
    while (rowIsUsed(block.endRow + 1)) block.endRow++;
    while (block.startColumn > 0 && columnIsUsed(block.startColumn - 1)) block.startColumn--;
    while (columnIsUsed(block.endColumn + 1)) block.endColumn++;
  } while (localAddress(block) !== before);
  return block;
}
