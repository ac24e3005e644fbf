import { ChangeNotifier } from "../sheets/changes";
import { withNamespace, withoutNamespace } from "../sheets/namespace";
import { translator, type Language } from "../text";
import type { CellValue, Change, Formula, Workbook } from "../workbook";
import { excelCopies } from "./copies";
import { applyEdit } from "./edit";
import { errorMessage, functionMetadata } from "./functions";
import { insertSheet } from "./insert";
import { definedNames, takenNames } from "./names";
import { excelProbes, type Run, uses1904Dates } from "./probes";
import { atReference, type Place, readCells, readEntries, show } from "./ranges";
import { readSheet } from "./read-sheet";
import { explain } from "./requests";
import { activeCell, readRegion, selectionReference } from "./selection";
import { EXCEL_TEXT } from "./text";

export function excelWorkbook(language: Language, namespace: string): Workbook {
  const t = translator(EXCEL_TEXT, language);
  const run: Run = (work) =>
    Excel.run(work).catch((cause: unknown) => Promise.reject(new Error(explain(cause, t), { cause })));
  const runAt = <Result>(reference: string, work: (context: Excel.RequestContext, place: Place) => Promise<Result>) =>
    run((context) => atReference(context, reference, t, (place) => work(context, place)));
  const namespaced = async () => (namespace ? (await functionMetadata(t)).map(({ name }) => name) : []);
  const changes = new ChangeNotifier();
  let watching: Promise<unknown> | undefined;

  const workbook: Workbook = {
    namespace,
    readSelection: () =>
      run((context) => readCells(context, { range: context.workbook.getSelectedRange(), trimmed: true }, t)),
    selectionReference: () => run(selectionReference),
    readRegion: () => run(readRegion),
    readRange: (reference, limit) => runAt(reference, (context, place) => readCells(context, place, t, limit)),
    async readEntries(reference) {
      const read = await runAt(reference, (context, place) => readEntries(context, place, t));
      const functions = await namespaced();
      const bare = (entry: CellValue | Formula) =>
        typeof entry === "object" ? { formula: withoutNamespace(entry.formula, namespace, functions) } : entry;
      return { ...read, entries: read.entries.map((row) => row.map(bare)) };
    },
    show: (reference) => runAt(reference, show),
    async activeCell() {
      const shown = await run(activeCell);
      const formula = shown.formula && withoutNamespace(shown.formula, namespace, await namespaced());
      const message = await errorMessage(workbook, { ...shown, formula }, t);
      return { ...shown, formula, error: shown.error && { ...shown.error, message } };
    },
    definedNames: () => run(definedNames),
    takenNames: () => run(takenNames),
    async insertSheet(plan) {
      const typed = withNamespace(plan, namespace, await namespaced());
      await run((context) => insertSheet(context, typed, t));
    },
    async edit({ writes, names }) {
      const functions = await namespaced();
      const typed = writes.map((write) => withNamespace(write, namespace, functions));
      await run((context) => applyEdit(context, { writes: typed, names }, t));
      // Excel raises no event for a name.
      changes.report("cells");
    },
    readSheet: (name) => run((context) => readSheet(context, name, t)),
    copies: excelCopies(t),
    getSetting: (key) => run((context) => getSetting(context, key)),
    // As text, since office.js would turn anything that looks like its own form of a date into one.
    setSetting: (key, value) =>
      run(async (context) => void context.workbook.settings.add(key, JSON.stringify(value ?? null))),
    uses1904Dates: () => run(uses1904Dates),
    probes: excelProbes(run),
    onChange(listener) {
      watching ??= watch(changes).catch(() => (watching = undefined));
      return changes.subscribe(listener);
    },
  };
  return workbook;
}

async function getSetting(context: Excel.RequestContext, key: string): Promise<unknown> {
  const setting = context.workbook.settings.getItemOrNullObject(key).load("value");
  await context.sync();
  try {
    return setting.isNullObject ? undefined : (JSON.parse(setting.value) ?? undefined);
  } catch {
    return undefined;
  }
}

/** Excel is asked for events only once a view wants them. If a cell is being edited, the request waits. */
function watch(changes: ChangeNotifier): Promise<void> {
  const report = (change: Change) => async () => changes.report(change);
  return Excel.run({ delayForCellEdit: true }, async (context) => {
    const { worksheets } = context.workbook;
    worksheets.onChanged.add(report("cells"));
    worksheets.onCalculated.add(report("cells"));
    worksheets.onSelectionChanged.add(report("selection"));
    worksheets.onActivated.add(report("selection"));
    await context.sync();
  });
}
