import fs from "node:fs";
import type { Browser, BrowserContextOptions, Locator, Page } from "playwright-core";
import type { CellValue, ChartPlan, SheetPlan, Workbook } from "../../../taskpane/workbook";
import { openView } from "./views";

/** The global that playground/main.ts sets; it exists only inside `page.evaluate`. */
declare const permuta;

const PATIENCE_MS = 15_000;

export interface OpenOptions extends BrowserContextOptions {
  /** Such as `?lang=es&theme=dark`. */
  readonly query?: string;
  /** What the workbook starts with; the treasury by default. */
  readonly sample?: "2012" | "treasury" | "none";
  /** Files to serve in place of those in dist/, by name. */
  readonly files?: Record<string, string>;
}

/** Opens the browser workbook and waits for its sample. Always `close` it: that is where page errors fail a test. */
export async function openWorkbook(browser: Browser, origin: string, options: OpenOptions = {}) {
  const { query = "", sample, files = {}, ...settings } = options;
  const context = await browser.newContext({ viewport: { width: 1440, height: 900 }, locale: "en-US", ...settings });
  context.setDefaultTimeout(PATIENCE_MS);
  const problems: string[] = [];
  await context.route("**/*", (route) => {
    const url = new URL(route.request().url());
    if (url.origin !== origin) {
      problems.push(`A request to another origin: ${url}`);
      return route.abort();
    }
    const body = files[url.pathname.slice(1)];
    return body === undefined ? route.continue() : route.fulfill({ body });
  });

  const page = await context.newPage();
  page.on("pageerror", (error) => problems.push(error.stack ?? error.message));
  // A request that the page's content security policy stops shows only here.
  page.on("console", (message) => {
    if (message.type() === "error") problems.push(`${message.text()} (${message.location().url})`);
  });
  await page.goto(`${origin}/playground.html${query}${sample ? `${query ? "&" : "?"}sample=${sample}` : ""}`);
  await page.locator("body:not([aria-busy])").waitFor({ timeout: 4 * PATIENCE_MS });

  const workbook = new WorkbookPage(page, problems);
  if (problems.length) await workbook.close();
  return workbook;
}

export class WorkbookPage {
  readonly pane: Locator;
  /** The bar under the grid. */
  readonly message: Locator;

  constructor(
    readonly page: Page,
    private readonly problems: string[],
  ) {
    this.pane = page.locator("#pane");
    this.message = page.locator("#message");
  }

  /** Selects a cell or range of the active sheet through the name box, which also gives the grid the keyboard. */
  async select(address: string): Promise<void> {
    const nameBox = this.page.locator('[data-u-comp="defined-name"] input');
    await nameBox.click();
    await nameBox.fill(address);
    await nameBox.press("Enter");
    await this.page.waitForFunction(
      (wanted) =>
        permuta.grid.book.getActiveRange()?.getA1Notation() === wanted && document.activeElement.tagName !== "INPUT",
      address,
    );
  }

  /** Types into a cell key by key, presses Enter and waits for the calculation. */
  async type(address: string, text: string): Promise<void> {
    await this.select(address);
    await this.page.keyboard.type(text[0]);
    await this.page.waitForFunction(() => permuta.grid.book.isCellEditing());
    await this.page.keyboard.type(text.slice(1));
    await this.page.keyboard.press("Enter");
    await this.page.waitForFunction(() => !permuta.grid.book.isCellEditing());
    await this.calculated();
  }

  calculated(): Promise<void> {
    return this.page.evaluate(() => permuta.workbook.calculated());
  }

  /** Unrounded values, once calculated. The address may name a sheet, or be a spill such as `E4#` or a defined name. */
  values(address: string): Promise<CellValue[][]> {
    return this.page.evaluate(async (range) => (await permuta.workbook.readRange(range)).values, address);
  }

  async value(address: string): Promise<CellValue> {
    return (await this.values(address))[0][0];
  }

  formula(address: string): Promise<string> {
    return this.page.evaluate((cell) => permuta.grid.book.getActiveSheet().getRange(cell).getFormula(), address);
  }

  /** Selects a cell with an error and returns what the bar says of it. */
  async errorMessage(address: string): Promise<string> {
    await this.select(address);
    await this.message.locator("strong", { hasText: new RegExp(`^${address} `) }).waitFor();
    return this.message.textContent();
  }

  /** Calls a method of the pane's `Workbook`. */
  ask(method: keyof Workbook, ...args: unknown[]) {
    return this.page.evaluate(([name, given]) => permuta.workbook[name](...given), [method, args] as const);
  }

  /** The charts of the active sheet, as their plan gave them. */
  charts(): Promise<ChartPlan[]> {
    return this.page.evaluate(() =>
      (permuta.grid.book.getActiveSheet().getCustomMetadata()?.charts ?? []).map(({ plan }) => plan),
    );
  }

  async showSheet(name: string): Promise<void> {
    await this.page.evaluate((sheet) => void permuta.grid.book.getSheetByName(sheet).activate(), name);
  }

  openView(title: string): Promise<Locator> {
    return openView(this.pane, title);
  }

  /** The workbook comes back as it was. */
  async reload(): Promise<void> {
    await this.page.reload();
    await this.page.locator("body:not([aria-busy])").waitFor({ timeout: 4 * PATIENCE_MS });
  }

  /** Chooses a file with the Open button, and returns the dialog that answers. */
  async chooseFile(name: string, bytes: Uint8Array): Promise<Locator> {
    const [chooser] = await Promise.all([this.page.waitForEvent("filechooser"), this.page.locator("#open").click()]);
    await chooser.setFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(bytes) });
    return this.page.getByRole("dialog");
  }

  /** Opens a file in the place of the workbook, and returns what is said of it once it is calculated. */
  async openFile(name: string, bytes: Uint8Array): Promise<string> {
    const dialog = await this.chooseFile(name, bytes);
    const replace = dialog.getByRole("button", { name: /^(Replace|Reemplazar)/ });
    await Promise.all([this.page.waitForEvent("load"), replace.click()]);
    const report = await dialog.innerText({ timeout: 4 * PATIENCE_MS });
    await dialog.getByRole("button").click();
    return report;
  }

  /** The file that a button downloads; by default, the whole workbook. */
  async download(button = this.page.locator("#save")): Promise<{ name: string; bytes: Buffer }> {
    const [download] = await Promise.all([this.page.waitForEvent("download"), button.click()]);
    return { name: download.suggestedFilename(), bytes: fs.readFileSync(await download.path()) };
  }

  activeSheet(): Promise<string> {
    return this.page.evaluate(() => permuta.grid.book.getActiveSheet().getSheetName());
  }

  takenNames(): Promise<{ sheets: string[]; names: string[] }> {
    return this.page.evaluate(() => permuta.workbook.takenNames());
  }

  /** Adds a sheet as the pane would, and shows it. */
  insertSheet(plan: Partial<SheetPlan> & { name: string }): Promise<void> {
    const whole = { blocks: [], formats: [], columnWidths: [], names: [], ...plan };
    return this.page.evaluate((json) => permuta.workbook.insertSheet(JSON.parse(json)), JSON.stringify(whole));
  }

  /** Fails if the page threw, logged an error or asked another origin for anything. */
  async close(): Promise<void> {
    await this.page.context().close();
    if (this.problems.length) throw new Error(`The workbook page had problems:\n${this.problems.join("\n")}`);
  }
}
