import {
  type IDefinedNamesServiceParam,
  type IMoveRangeMutationParams,
  type ISetRangeValuesMutationParams,
  MoveRangeMutation,
  SetDefinedNameMutation,
  SetRangeValuesMutation,
} from "@univerjs/preset-sheets-core";
import { generateRandomId, ICommandService, type IRange, Rectangle, type Worksheet } from "@univerjs/presets";
import { absolute } from "../../taskpane/sheets/address";
import { isTaken } from "../../taskpane/sheets/names";
import { parseReference, withSheet } from "../../taskpane/sheets/reference";
import { cellValue } from "./cells";
import type { Grid } from "./grid";
import { corners, localAddress, namesIn } from "./ranges";

/** A name's id is the one thing of it that Univer saves and that no user can change, so the mark goes there. */
const GROWING = "grows-";

export interface GrowingName {
  readonly defined: IDefinedNamesServiceParam;
  readonly range: IRange;
}

export function newNameId(grows = false): string {
  return (grows ? GROWING : "") + generateRandomId();
}

export function growingNamesOn(grid: Grid, sheet: Worksheet): GrowingName[] {
  return namesIn(grid).flatMap((defined) => {
    const reference = defined.id.startsWith(GROWING) ? parseReference(defined.formulaOrRefString) : undefined;
    const here = reference?.kind === "cells" && isTaken(sheet.getName(), [reference.sheet ?? ""]);
    return here ? [{ defined, range: corners(reference.range, sheet) }] : [];
  });
}

function hasEntry(sheet: Worksheet, row: number, column: number): boolean {
  const cell = sheet.getCellRaw(row, column) ?? {};
  return Boolean(cell.f || cell.si) || cellValue(cell) !== "";
}

/** As an Excel table does, a growing name takes in what is entered right under it, or beside the end of its header. */
export function growNames(grid: Grid): void {
  const commands = grid.injector.get(ICommandService);
  commands.onCommandExecuted(({ id, params }, options) => {
    const calculated = options?.onlyLocal;
    if (calculated || (id !== SetRangeValuesMutation.id && id !== MoveRangeMutation.id)) return;
    const moved = id === MoveRangeMutation.id ? (params as IMoveRangeMutationParams).to : undefined;
    const { subUnitId, cellValue: written } = moved
      ? { subUnitId: moved.subUnitId, cellValue: moved.value }
      : (params as ISetRangeValuesMutationParams);
    const sheet = grid.book.getSheetBySheetId(subUnitId)?.getSheet();
    if (!sheet) return;
    const isNew = (row: number, column: number) => {
      const cell = written?.[row]?.[column];
      return Boolean(cell && (cell.v != null || cell.f || cell.si || cell.p)) && hasEntry(sheet, row, column);
    };
    const names = growingNamesOn(grid, sheet);
    for (const { defined, range } of names) {
      const others = names.map((other) => other.range).filter((other) => !Rectangle.intersects(other, range));
      const grown = grownRange(sheet, range, isNew, others);
      if (Rectangle.equals(grown, range)) continue;
      const formulaOrRefString = `=${withSheet(sheet.getName(), absolute(localAddress(grown)))}`;
      commands.syncExecuteCommand(SetDefinedNameMutation.id, {
        ...defined,
        unitId: sheet.getUnitId(),
        formulaOrRefString,
      });
    }
  });
}

/** A new row also joins any rows that were waiting under the gap that it fills. It stops short of `others`. */
function grownRange(
  sheet: Worksheet,
  range: IRange,
  isNew: (row: number, column: number) => boolean,
  others: IRange[],
) {
  const grown = { ...range };
  const isFree = (wider: Partial<IRange>) =>
    !others.some((other) => Rectangle.intersects(other, { ...grown, ...wider }));
  while (isNew(grown.startRow, grown.endColumn + 1) && isFree({ endColumn: grown.endColumn + 1 })) grown.endColumn++;
  const columns = Array.from({ length: grown.endColumn - grown.startColumn + 1 }, (_, at) => grown.startColumn + at);
  if (!columns.some((column) => isNew(range.endRow + 1, column))) return grown;
  const isFilled = (row: number) => columns.some((column) => hasEntry(sheet, row, column));
  while (isFilled(grown.endRow + 1) && isFree({ endRow: grown.endRow + 1 })) grown.endRow++;
  return grown;
}
