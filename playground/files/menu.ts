import { IFunctionService } from "@univerjs/preset-sheets-core";
import { type Language, messageOf, translator } from "../../taskpane/text";
import type { CellValue } from "../../taskpane/workbook";
import { download, xlsxName } from "../../taskpane/xlsx/download";
import type { Opening, WorkbookStorage } from "../storage";
import type { Grid } from "../univer/grid";
import { fitTallRows } from "../univer/row-heights";
import type { UniverWorkbook } from "../univer/workbook";
import { ask } from "./dialog";
import { differences } from "./differences";
import type { Vocabulary } from "./spelling";
import { FILE_TEXT, type FileText } from "./text";

const MOST_DIFFERENCES_SHOWN = 50;

interface Page {
  readonly grid: Grid;
  readonly workbook: UniverWorkbook;
  readonly storage: WorkbookStorage;
  readonly settings: ReadonlyMap<string, string>;
  /** Permuta's, without the namespace. */
  readonly functions: readonly string[];
  readonly language: Language;
}

/** Opens and saves .xlsx files. */
export class FileMenu {
  private readonly t: FileText;
  private readonly vocabulary: Vocabulary;

  constructor(private readonly page: Page) {
    const { grid, workbook, functions, language } = page;
    const known = grid.injector.get(IFunctionService);
    this.t = translator(FILE_TEXT, language);
    this.vocabulary = { namespace: workbook.namespace, functions, knows: (name) => known.hasExecutor(name) };
  }

  attach(open: HTMLElement, save: HTMLElement): void {
    const { t } = this;
    const picker = Object.assign(document.createElement("input"), { type: "file", accept: ".xlsx,.xlsm" });
    Object.assign(open, { textContent: t("open"), title: t("openHint"), hidden: false, onclick: () => picker.click() });
    Object.assign(save, { textContent: t("save"), title: t("saveHint"), hidden: false, onclick: () => this.save() });
    picker.onchange = () => {
      const [file] = picker.files ?? [];
      // Otherwise choosing the same file again would raise no event.
      picker.value = "";
      if (file) void this.open(file, open);
    };
  }

  /** Once the opened file is calculated: how its results compare with the saved ones, and what it lost. */
  report({ file, results, losses }: Opening): void {
    const { t } = this;
    const { grid } = this.page;
    for (const sheet of grid.book.getSheets()) fitTallRows(grid, sheet.getSheet());
    const differing = differences(grid, results);
    const counts = {
      count: results.length.toLocaleString("en-US"),
      differing: differing.length.toLocaleString("en-US"),
    };
    const shown = (value: CellValue) =>
      value === "" ? t("empty") : typeof value === "string" ? `“${value}”` : String(value);
    const examples = differing
      .slice(0, MOST_DIFFERENCES_SHOWN)
      .map(({ cell, before, after }) => t("difference", { cell, before: shown(before), after: shown(after) }));
    const verdict = t(differing.length > 0 ? "someDiffer" : results.length > 0 ? "allAgree" : "noneToCompare", counts);
    const lost = losses.length > 0 ? [t("wasNotKept"), losses] : [];
    void ask(t("openedTitle", { file }), [verdict, examples, ...lost], [{ label: t("close") }]);
  }

  private async library() {
    const library = await import(/* webpackChunkName: "xlsx" */ "./xlsx").catch(() => {
      throw new Error(this.t("notLoaded"));
    });
    library.setLanguage(this.page.language);
    return library;
  }

  private async open(chosen: File, button: HTMLElement): Promise<void> {
    const { t } = this;
    const { storage, language } = this.page;
    const file = chosen.name;
    // A large file takes some seconds.
    Object.assign(button, { textContent: t("reading"), disabled: true });
    try {
      const { contents, findings, results } = await (await this.library()).readFile(chosen, this.vocabulary, t);
      const losses = findings.sentences(language);
      const choices = [
        { label: t("saveFirst"), action: () => this.save() },
        { label: t("replace") },
        { label: t("cancel") },
      ];
      const passages = [t("replaces"), ...(losses.length > 0 ? [t("notKept"), losses] : [])];
      if ((await ask(t("askTitle", { file }), passages, choices)) !== t("replace")) return;
      // The page starts again from what is stored, so that nothing of the last workbook stays in the pane or the grid.
      if (!(await storage.replace({ ...contents, opening: { file, results, losses } })))
        throw new Error(t("noStorage"));
      location.reload();
    } catch (error) {
      await ask(t("notOpened", { file }), [messageOf(error)], [{ label: t("close") }]);
    } finally {
      Object.assign(button, { textContent: t("open"), disabled: false });
    }
  }

  private async save(): Promise<void> {
    const { t } = this;
    const { grid, workbook, settings, language } = this.page;
    try {
      const { writeFile } = await this.library();
      await grid.book.endEditingAsync(true);
      await workbook.refuseCalculating();
      const { bytes, findings } = writeFile(grid, [...settings], this.vocabulary);
      const file = xlsxName(grid.book.getName());
      download(file, bytes);
      const changes = findings.sentences(language);
      if (changes.length > 0) await ask(t("savedWithChanges", { file }), [changes], [{ label: t("close") }]);
    } catch (error) {
      await ask(t("notSaved"), [messageOf(error)], [{ label: t("close") }]);
    }
  }
}
