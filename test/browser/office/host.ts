import fs from "node:fs";
import path from "node:path";
import type { Browser, Page } from "playwright-core";
import { answer, type Step } from "./requests";
import { HostError, WorkbookModel } from "./workbook-model";

const CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";
const root = path.join(__dirname, "../../..");
const officeJs = path.join(root, "node_modules/@microsoft/office-js/dist");

const ERROR_CODES = { 1: "#N/A", 5: "#DIV/0!", 6: "#NUM!", 7: "#VALUE!", 8: "#NULL!" };
const EVENT_TYPES = { changed: 10, selectionChanged: 14, calculated: 16 };
const ALLOWS_ERROR_CELLS = 4;
const PAGE_TIMEOUT = 30_000;

export const errorCell = (code: string) => ({ type: "CustomFunctionError", code });

/** Runs in the page: the object through which office.js reaches Excel for Windows. */
function installExternal({ locale, background, excelApi }) {
  const page = window as unknown as Record<string, (...args: unknown[]) => Promise<string> | void>;
  const safeArray = (items: unknown[]) => ({ toArray: () => items });
  const [RICH_API_REQUEST, RICH_API_EVENT, COMMAND_COMPLETED, COMMAND_EVENT] = [93, 33, 94, 39];
  let completed: (code: number) => void;
  const facts = {
    GetAppType: 1,
    GetSolutionRef: "permuta",
    GetAppVersionMajor: 16,
    GetAppVersionMinor: 1,
    GetAppUILocale: locale,
    GetAppDataLocale: locale,
    GetDocUrl: "",
    GetAppCapabilities: 0,
    GetActivationMode: 1,
    GetControlIntegrationLevel: 0,
    GetSolutionToken: "",
    GetHostFullVersion: "16.0.17000.20000",
    GetSupportedMatrix: JSON.stringify({ excelapi: excelApi, customfunctions: "1.7", sharedruntime: "1.1" }),
    GetOfficeThemeInfo: JSON.stringify({ bodyBackgroundColor: background }),
    GetSettings: { Read: () => undefined },
  };
  const external = {
    GetHostInfo: () => `Excel$Win32$16.01$${locale}$$$disableLogging$2`,
    GetContext: () => Object.fromEntries(Object.entries(facts).map(([name, value]) => [name, () => value])),
    async Execute(id, params, done) {
      if (id === COMMAND_COMPLETED) completed(params[1]);
      if (id !== RICH_API_REQUEST) return done(safeArray([0]));
      done(safeArray([0, 200, [], await page.hostAnswer(params[0][4])]));
    },
    RegisterEvent(id, _target, handler, done) {
      if (id === COMMAND_EVENT) {
        page.hostCommand = (name) =>
          new Promise((resolve) => {
            completed = (code) => resolve(String(code));
            handler(id, safeArray(["1", name, "{}"]));
          });
      }
      if (id === RICH_API_EVENT) {
        page.hostCall = (message) => handler(id, safeArray([safeArray([1, 1000, "", message, "", false])]));
        page.hostEvent = (type, target, message) =>
          handler(id, safeArray([safeArray([65536, type, target, message, "", false])]));
      }
      done(safeArray([0]));
    },
  };
  Object.defineProperty(window, "external", { value: external });
}

/** dist/taskpane.html under Microsoft's own office.js, with this class in the place of Excel. */
export class StandInExcel {
  workbook = new WorkbookModel();
  readonly steps: Step[] = [];
  /** The size of each request, in bytes. */
  readonly requestSizes: number[] = [];
  /** Every address that the page asked for, in order. */
  readonly fetched: string[] = [];
  readonly pageErrors: string[] = [];
  /** Gives the error code with which to refuse a step. */
  refuse: (step: Step) => string | undefined = () => undefined;
  private readonly metadata = JSON.parse(fs.readFileSync(path.join(root, "dist/functions.json"), "utf8"));
  private readonly waiting = [];
  private readonly kept: object[] = [];

  private constructor(readonly page: Page) {}

  /** `pane` is a script to serve in the place of pane.js, or "missing". */
  static async open(
    browser: Browser,
    site: string,
    { locale = "en-US", background = 0xffffff, pane = "", excelApi = "1.13" } = {},
  ) {
    const excel = new StandInExcel(await browser.newPage({ locale: "en-US", viewport: { width: 320, height: 800 } }));
    const { page } = excel;
    page.setDefaultTimeout(PAGE_TIMEOUT);
    page.on("pageerror", (error) => excel.pageErrors.push(error.message));
    await page.route("**/*", (route) => {
      const url = route.request().url();
      excel.fetched.push(url);
      if (pane && url.endsWith("/pane.js")) return pane === "missing" ? route.abort() : route.fulfill({ body: pane });
      if (url.startsWith(`${site}/`)) return route.continue();
      const file = url.startsWith(CDN) && path.join(officeJs, url.slice(CDN.length).toLowerCase());
      return file && fs.existsSync(file) ? route.fulfill({ path: file }) : route.abort();
    });
    await page.exposeFunction("hostAnswer", (body: string) => excel.answer(body));
    await page.addInitScript(installExternal, { locale, background, excelApi });
    await page.goto(`${site}/taskpane.html`);
    await page.waitForFunction(() => globalThis["hostCall"]);
    return excel;
  }

  /** Calls a function as a cell would. Resolves to `{ value }` or to `{ error, message }`. */
  async call(name: string, ...args: unknown[]) {
    const { id, parameters } = this.metadata.functions.find((entry) => entry.name === name);
    const values = parameters.map(({ dimensionality }, index) => {
      const value = args[index] ?? null;
      return value === null || dimensionality !== "matrix" || Array.isArray(value) ? value : [[value]];
    });
    const flags = this.metadata.allowErrorForDataTypeAny ? ALLOWS_ERROR_CELLS : 0;
    const message = JSON.stringify([this.waiting.length, id, values, null, flags]);
    const outcome = new Promise<{ value?; error?: string; message?: string }>((resolve) => this.waiting.push(resolve));
    await this.page.evaluate(`hostCall(${JSON.stringify(message)})`);
    return outcome;
  }

  /** Presses a button of the ribbon or of a menu, and waits until the add-in says that it is done. 0 is success. */
  async press(functionName: string): Promise<number> {
    return Number(await this.page.evaluate(`hostCommand(${JSON.stringify(functionName)})`));
  }

  /** Raises an event of the workbook's sheets. */
  async raise(event: keyof typeof EVENT_TYPES): Promise<void> {
    const message = JSON.stringify({ worksheetId: "Sheet1", address: "A1" });
    const entry = JSON.stringify([EVENT_TYPES[event], "Workbook", message]);
    await this.page.evaluate(`hostEvent(...${entry})`);
  }

  private answer(body: string): string {
    this.requestSizes.push(Buffer.byteLength(body));
    const customFunctions = {
      SetInvocationArrayResults: (results) => {
        for (const [id, succeeded, value, code] of results) {
          this.waiting[id](succeeded ? { value } : { error: ERROR_CODES[code], message: value });
        }
      },
    };
    const service = () => new Proxy(customFunctions, { get: (known, name) => known[name] ?? (() => null) });
    const inspect = (step: Step) => {
      this.steps.push(step);
      const code = this.refuse(step);
      if (code) throw new HostError(code);
    };
    return JSON.stringify(
      answer(JSON.parse(body), { root: () => this.workbook.root(), service, inspect, kept: this.kept }),
    );
  }
}
