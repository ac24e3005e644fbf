import fs from "node:fs";
import { offset, positionOf } from "../../../taskpane/sheets/address";
import { launchBrowser, serveDist } from "../support/browser";
import { openWorkbook, type OpenOptions, type WorkbookPage } from "../support/workbook";

/** The global that axe's script sets; it exists only inside `page.evaluate`. */
declare const axe;

export const numberIn = (text: string) => Number(text.replace(/[,%]/g, ""));

/** Drives the pane's open view, and reads the sheets that it inserts. */
export class Views {
  book: WorkbookPage;

  /** One workbook for all the tests of a file, with its pane at 320 px. */
  constructor(options: OpenOptions = {}) {
    let browser, server;
    beforeAll(async () => {
      [browser, server] = await Promise.all([launchBrowser(), serveDist()]);
      this.book = await openWorkbook(browser, server.origin, { sample: "2012", ...options });
      await this.book.pane.evaluate((pane) => (pane.style.width = "320px"));
    });
    afterAll(async () => {
      try {
        await this.book?.close();
      } finally {
        await browser?.close();
        await server?.close();
      }
    });
  }

  get panel() {
    return this.book.pane.getByRole("tabpanel");
  }

  button(name: string) {
    return this.panel.getByRole("button", { name, exact: true });
  }

  /** One of the wide buttons of Home. */
  job(title: string) {
    return this.panel.getByRole("button", { name: new RegExp(`^${title}`) });
  }

  field(label: string) {
    return this.panel.getByLabel(label, { exact: true }).and(this.panel.locator("input, select"));
  }

  async fill(values: Record<string, string>) {
    for (const [label, value] of Object.entries(values)) {
      const field = this.field(label);
      const isList = await field.evaluate((element) => element.tagName === "SELECT");
      await (isList ? field.selectOption(value) : field.fill(value));
    }
  }

  /** Chooses files in the open view's loader. */
  load(...files: { name: string; text: string }[]) {
    const chosen = files.map(({ name, text }) => ({ name, mimeType: "text/csv", buffer: Buffer.from(text) }));
    return this.panel.locator("input[type=file]").first().setInputFiles(chosen);
  }

  /** A formula's value, on a sheet of its own. */
  async evaluate(formula: string): Promise<number> {
    const name = `Check${(await this.book.takenNames()).sheets.length}`;
    await this.book.insertSheet({ name, blocks: [{ at: "A1", cells: [[{ formula: `=${formula}` }]] }] });
    return (await this.book.value(`${name}!A1`)) as number;
  }

  async unfold(title: string) {
    const summary = this.panel.locator("summary", { hasText: title });
    if (!(await summary.evaluate((element) => element.closest("details").open))) await summary.click();
  }

  /** Waits for results that answer the fields as they are now. */
  async settled() {
    await this.panel.locator("[aria-busy=false]").waitFor();
  }

  async run(label: string) {
    await this.button(label).click();
    await this.settled();
  }

  async figure(label: string): Promise<number> {
    await this.settled();
    const term = this.panel.locator("dt").and(this.panel.getByText(label, { exact: true }));
    return numberIn(await term.locator("+ dd").textContent());
  }

  async rows(name: string): Promise<string[][]> {
    await this.settled();
    return this.panel
      .getByRole("table", { name, includeHidden: true })
      .locator("tbody tr")
      .evaluateAll((rows) => rows.map((row) => [...row.children].map((cell) => cell.textContent)));
  }

  chart(title: string): Promise<string> {
    return this.panel.getByRole("img", { name: title }).getAttribute("aria-label");
  }

  /** Presses a button that inserts a sheet, checks that no cell of it is an error, and returns its name. */
  async insert(button: string | ReturnType<Views["button"]>): Promise<string> {
    const before = (await this.book.takenNames()).sheets;
    const pressed = typeof button === "string" ? this.button(button) : button;
    await pressed.click();
    await this.book.page.waitForFunction(
      (count) => globalThis["permuta"].grid.book.getSheets().length > count,
      before.length,
    );
    const name = (await this.book.takenNames()).sheets.find((sheet) => !before.includes(sheet));
    await this.panel.getByRole("status").getByText(`“${name}”`).waitFor();
    expect((await this.cells(name)).flat().filter((cell) => /^#/.test(String(cell)))).toEqual([]);
    return name;
  }

  /** The top of a sheet. A formula that fails shows its error there, in its first cell. */
  cells(sheet: string) {
    return this.book.values(`'${sheet}'!A1:EZ160`);
  }

  /** The address of the cell so far from the first that holds `text`, searching down each column from `from` on. */
  async near(sheet: string, text: string, down = 0, across = 1, from = "A"): Promise<string> {
    const cells = await this.cells(sheet);
    for (const column of [...cells[0].keys()].slice(positionOf(`${from}1`).column)) {
      const row = cells.findIndex((values) => values[column] === text);
      if (row >= 0) return offset("A1", row + down, column + across);
    }
    throw new Error(`${sheet} has no cell "${text}"`);
  }

  async beside(sheet: string, label: string, across = 1) {
    return (await this.book.value(`'${sheet}'!${await this.near(sheet, label, 0, across)}`)) as number;
  }

  /** The rows of the spill under a heading to the right of a report's page, by the labels of its header. */
  async spill(sheet: string, heading: string) {
    const [header, ...rows] = await this.book.values(`'${sheet}'!${await this.near(sheet, heading, 1, 0, "J")}#`);
    return rows.map((row) => Object.fromEntries(header.map((label, at) => [label, row[at]])));
  }

  /** Types over the value beside a label. */
  async change(sheet: string, label: string, text: string, across = 1) {
    await this.book.showSheet(sheet);
    await this.book.type(await this.near(sheet, label, 0, across), text);
  }

  /** What axe finds in the open view, and anything that makes it or one of its tables scroll sideways. */
  async flaws(): Promise<string[]> {
    await this.book.page.evaluate(fs.readFileSync(require.resolve("axe-core/axe.min.js"), "utf8"));
    return this.panel.evaluate(async (panel) => {
      await Promise.all(panel.getAnimations({ subtree: true }).map(({ finished }) => finished.catch(() => {})));
      const { violations } = await axe.run(panel, { preload: false });
      const wide = [panel, ...panel.querySelectorAll("[role=group]")].filter(
        (box) => box.scrollWidth > box.clientWidth,
      );
      return [
        ...violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        ...wide.map((box) => `too wide: ${box.getAttribute("aria-label")}`),
      ];
    });
  }
}

export const total = (rows, name: string): number => rows.reduce((sum, row) => sum + row[name], 0);
