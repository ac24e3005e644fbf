import { IUndoRedoService, type LocalUndoRedoService } from "@univerjs/presets";
import type { Probes } from "../../taskpane/probes";
import { valuesIn } from "./cells";
import type { Grid } from "./grid";
import { chartsOn } from "./placements";
import { SHEET_SIZE } from "./sheet-size";

/** Otherwise Undo would bring back each scratch sheet, and the user's own steps would drop off its short list. */
function rememberHistory({ injector, book }: Grid): () => void {
  const history = injector.get(IUndoRedoService) as LocalUndoRedoService;
  const stacks = () => [history["_getUndoStack"](book.getId(), true), history["_getRedoStack"](book.getId(), true)];
  const before = stacks().map((stack) => [...stack]);
  return () => {
    stacks().forEach((stack, at) => stack.splice(0, Infinity, ...before[at]));
    history["_updateStatus"]();
  };
}

export function univerProbes(grid: Grid, calculated: () => Promise<void>): Probes {
  const { book } = grid;
  const sheetNamed = (name: string) => book.getSheetByName(name)!;
  return {
    facts: async () => ({
      product: "Permuta's browser workbook",
      locales: `${document.documentElement.lang}, en-US`,
      resizesTables: true,
      isCalculationManual: false,
      rows: SHEET_SIZE.rowCount,
      lag: 0,
    }),
    async aside(work) {
      const shown = book.getActiveSheet().getSheetId();
      const restoreHistory = rememberHistory(grid);
      try {
        return await work();
      } finally {
        restoreHistory();
        book.getSheetBySheetId(shown)?.activate();
      }
    },
    calculate: calculated,
    readTexts: async (sheet, range) => sheetNamed(sheet).getRange(range).getDisplayValues(),
    async readCharts(name) {
      const sheet = sheetNamed(name).getSheet();
      return chartsOn(sheet).map(({ plan, series }) =>
        series.map(({ y }, at) => ({ name: plan.series[at].name, values: valuesIn(grid, sheet, y).flat() })),
      );
    },
    async removeSheet(sheet, names) {
      book.deleteSheet(sheetNamed(sheet));
      for (const name of names) book.deleteDefinedName(name);
    },
  };
}
