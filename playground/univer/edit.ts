import {
  RemoveDefinedNameMutation,
  SCOPE_WORKBOOK_VALUE_DEFINED_NAME,
  SetDefinedNameMutation,
  SetRangeValuesMutation,
  SetRangeValuesUndoMutationFactory,
  SetWorksheetColumnCountMutation,
  SetWorksheetRowCountMutation,
} from "@univerjs/preset-sheets-core";
import { type ICellData, ICommandService, type IMutationInfo, IUndoRedoService } from "@univerjs/presets";
import { absolute } from "../../taskpane/sheets/address";
import { isTaken } from "../../taskpane/sheets/names";
import { parseReference, withSheet } from "../../taskpane/sheets/reference";
import type { WorkbookText } from "../../taskpane/sheets/refusals";
import type { WorkbookEdit } from "../../taskpane/workbook";
import type { Grid } from "./grid";
import { newNameId } from "./growing-names";
import { holderOf, namesIn, sheetOf } from "./ranges";
import { cellMatrix } from "./sheet-data";
import { sizeAround } from "./sheet-size";

interface Step {
  readonly redo: IMutationInfo;
  readonly undo?: IMutationInfo;
}

/** Univer merges what is written into what a cell has, so each part of the earlier entry is cleared by name. */
const CLEARED: ICellData = { v: null, t: null, f: null, si: null, p: null, ref: null, custom: null };

/** The whole edit is one step of the grid's own undo. */
export function applyEdit(grid: Grid, { writes, names = [] }: WorkbookEdit, t: WorkbookText): void {
  const commands = grid.injector.get(ICommandService);
  // Names come last both ways, since writing under a growing name moves it.
  const steps = [
    ...writes.flatMap((write) => writingSteps(grid, write, t)),
    ...names.map((target) => namingStep(grid, target, t)),
  ];
  const redoMutations = steps.map(({ redo }) => redo);
  const undoMutations = steps.flatMap(({ undo }) => undo ?? []);
  const run = ({ id, params }: IMutationInfo) => commands.syncExecuteCommand(id, params);
  try {
    if (!redoMutations.every(run)) throw new Error(t("notEdited"));
  } catch (error) {
    undoMutations.forEach(run);
    throw error;
  }
  grid.injector.get(IUndoRedoService).pushUndoRedo({ unitID: grid.book.getId(), undoMutations, redoMutations });
}

function writingSteps(grid: Grid, write: WorkbookEdit["writes"][number], t: WorkbookText): Step[] {
  const sheet = sheetOf(grid, write, t);
  const where = { unitId: sheet.getUnitId(), subUnitId: sheet.getSheetId() };
  const cells = cellMatrix(write.blocks, write.formats ?? [], CLEARED);
  const used = cells.getDataRange();
  const { rowCount, columnCount } = sizeAround(used);
  const steps: Step[] = [];
  if (used.endRow >= sheet.getRowCount())
    steps.push({ redo: { id: SetWorksheetRowCountMutation.id, params: { ...where, rowCount } } });
  if (used.endColumn >= sheet.getColumnCount())
    steps.push({ redo: { id: SetWorksheetColumnCountMutation.id, params: { ...where, columnCount } } });
  const params = { ...where, cellValue: cells.getMatrix() };
  const before = SetRangeValuesUndoMutationFactory(grid.injector, params);
  const { id } = SetRangeValuesMutation;
  return [...steps, { redo: { id, params }, undo: { id, params: before } }];
}

function namingStep(grid: Grid, target: NonNullable<WorkbookEdit["names"]>[number], t: WorkbookText): Step {
  const unitId = grid.book.getId();
  const named = namesIn(grid).find(({ name }) => isTaken(name, [target.name]));
  const through = parseReference(named?.formulaOrRefString ?? "");
  const before = holderOf(grid, through?.kind === "table" ? through.name : target.name) ?? named;
  const params = {
    ...(before ?? { id: newNameId(), name: target.name, localSheetId: SCOPE_WORKBOOK_VALUE_DEFINED_NAME }),
    unitId,
    formulaOrRefString: `=${withSheet(sheetOf(grid, target, t).getName(), absolute(target.range))}`,
  };
  const { id } = SetDefinedNameMutation;
  const undo = before ? { id, params: { ...before, unitId } } : { id: RemoveDefinedNameMutation.id, params };
  return { redo: { id, params }, undo };
}
