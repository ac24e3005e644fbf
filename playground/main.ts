import type { Command } from "../taskpane/navigation";
import { pageNamespace, qualified } from "../taskpane/sheets/namespace";
import { WORKBOOK_TEXT } from "../taskpane/sheets/text";
import { translator } from "../taskpane/text";
import { loadFunctions, loadPane } from "./addin/load";
import { FileMenu } from "./files/menu";
import { MessageBar } from "./message-bar";
import { readPreferences } from "./preferences";
import { WorkbookStorage } from "./storage";
import { TEXT } from "./text";
import { watchActiveError } from "./univer/cell-errors";
import { watchChanges } from "./univer/changes";
import { showCharts } from "./univer/charts";
import { registerFunctions } from "./univer/functions";
import { openGrid } from "./univer/grid";
import { growNames } from "./univer/growing-names";
import { bracketNamedExpressions, findSheetNames, reparseWhenNamesChange } from "./univer/name-formulas";
import { followInsertedLines } from "./univer/placements";
import { followSpillChains } from "./univer/spill-chains";
import { copySpilledValues } from "./univer/spill-copying";
import { enableSpillReferences } from "./univer/spill-references";
import { enableTableReferences } from "./univer/tables";
import { UniverWorkbook } from "./univer/workbook";
import "./playground.css";

const element = (id: string) => document.getElementById(id)!;
const preferences = readPreferences();
const text = TEXT[preferences.language];
const bar = new MessageBar(element("message"));
const storage = new WorkbookStorage((state) => {
  Object.assign(element("saving"), { className: state, textContent: text.saving[state] });
});

async function reset(): Promise<void> {
  if (!confirm(text.confirmReset)) return;
  await storage.clear();
  location.reload();
}

async function start(): Promise<void> {
  document.documentElement.lang = preferences.language;
  document.documentElement.dataset.theme = preferences.dark ? "dark" : "light";
  bar.showHint(text.loading);
  Object.assign(element("reset"), { textContent: text.reset, onclick: reset });

  const saved = await storage.open();
  const [functions, pane, grid] = await Promise.all([
    loadFunctions(preferences.language),
    loadPane(text),
    openGrid(element("grid"), preferences, saved?.book),
  ]);
  const namespace = pageNamespace();
  const asTyped = functions.map(({ metadata, body }) => ({
    metadata: { ...metadata, name: qualified(namespace, metadata.name) },
    body,
  }));
  registerFunctions(grid.injector, asTyped, text);
  enableSpillReferences(grid.injector);
  enableTableReferences(grid);
  bracketNamedExpressions(grid.injector);
  // Last, so that it runs first and the names that it finds pass through the rewritings above.
  findSheetNames(grid);
  followSpillChains(grid.injector);
  reparseWhenNamesChange(grid.injector);
  copySpilledValues(grid);
  showCharts(grid);
  followInsertedLines(grid);
  growNames(grid);

  const settings = new Map(saved?.settings);
  const names = functions.map(({ metadata }) => metadata.name);
  const workbook = new UniverWorkbook(grid, translator(WORKBOOK_TEXT, preferences.language), namespace, names, {
    get: (key) => settings.get(key),
    set(key, json) {
      settings.set(key, json);
      storage.changed();
    },
  });
  if (saved) {
    grid.book.setActiveSheet(saved.activeSheet);
    // Spilled values are not saved.
    grid.api.getFormula().executeCalculation();
  }
  const show = (command?: Command) => pane.mount(element("pane"), workbook, { ...preferences, command });
  show();
  grid.api
    .createMenu({ id: "permuta.explain", title: text.explain, action: () => show({ view: "explain", starts: true }) })
    .appendTo(["contextMenu.mainArea", "contextMenu.others"]);
  if (!saved)
    await pane.insertSample(workbook, preferences.language, new URLSearchParams(location.search).get("sample"));
  await workbook.calculated();

  storage.keep(() => ({
    book: grid.book.save(),
    activeSheet: grid.book.getActiveSheet().getSheetId(),
    settings: [...settings],
  }));
  watchChanges(grid, (change) => change === "cells" && storage.changed());
  grid.book.getWorkbook().activeSheet$.subscribe(() => storage.changed());
  watchActiveError(grid, (error) => {
    if (!error) return bar.showHint(text.hint);
    bar.showError(`${error.address} ${error.code}`, error.message ?? text.errors[error.code] ?? text.otherError);
  });
  const menu = new FileMenu({ grid, workbook, storage, settings, functions: names, language: preferences.language });
  menu.attach(element("open"), element("save"));
  if (saved?.opening) menu.report(saved.opening);
  // For scripts that drive the page.
  Object.assign(globalThis, { permuta: { workbook, grid } });
}

start()
  .catch((error: Error) => {
    bar.showError(text.startFailed, error.message);
    console.error(error);
  })
  .finally(() => document.body.removeAttribute("aria-busy"));
