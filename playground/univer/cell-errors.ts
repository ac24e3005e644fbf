import {
  type ISetFormulaCalculationResultMutation,
  SetFormulaCalculationResultMutation,
} from "@univerjs/preset-sheets-core";
import { ICommandService, ObjectMatrix } from "@univerjs/presets";
import { isErrorCell, spilledCell, storedCell } from "./cells";
import type { Grid } from "./grid";

export interface ShownError {
  readonly address: string;
  readonly code: string;
  /** Only a function of the add-in gives one. */
  readonly message?: string;
}

/** Reports the active cell's error, or that it has none, whenever that changes. */
export function watchActiveError(grid: Grid, report: (error: ShownError | undefined) => void): void {
  const commands = grid.injector.get(ICommandService);
  commands.beforeCommandExecuted(({ id, params }) => {
    if (id === SetFormulaCalculationResultMutation.id) dropOldMessages(params as ISetFormulaCalculationResultMutation);
  });

  let reported = "";
  let frame = 0;
  const refresh = () => {
    frame = 0;
    const error = activeError(grid);
    const key = JSON.stringify(error);
    if (key !== reported) report(error);
    reported = key;
  };
  commands.onCommandExecuted(() => (frame ||= requestAnimationFrame(refresh)));
  refresh();
}

/** Univer merges a result into its cell, which would otherwise keep the message of an earlier error. */
function dropOldMessages({ unitData }: ISetFormulaCalculationResultMutation): void {
  for (const sheet of Object.values(unitData).flatMap((sheets) => Object.values(sheets ?? {}))) {
    new ObjectMatrix(sheet).forValue((_row, _column, cell) => {
      if (cell) cell.custom ??= null;
    });
  }
}

export function activeError(grid: Grid): ShownError | undefined {
  const active = grid.book.getActiveCell();
  if (!active) return undefined;
  const place = [grid.book.getActiveSheet().getSheet(), active.getRow(), active.getColumn()] as const;
  const cell = storedCell(grid, ...place);
  if (!isErrorCell(cell)) return undefined;
  const { v, f, si, custom } = cell;
  const calculated = f || si || spilledCell(grid, ...place);
  return { address: active.getA1Notation(), code: String(v), message: calculated ? custom?.message : undefined };
}
