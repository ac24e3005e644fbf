import type { Page } from "playwright-core";
import { QUOTES_2012 } from "../taskpane/quotes-2012";
import { StandInExcel } from "./office/host";
import { launchBrowser, serveDist } from "./support/browser";
import { eachView, openView } from "./support/views";

let browser, server, excel: StandInExcel, page: Page;

const TABBED = QUOTES_2012.map((quote) => quote.join("\t")).join("\n");
const SHOWN = QUOTES_2012.map(([term, rate]) => `${term}\t${rate.toFixed(4)}%`);

async function open(options = {}) {
  excel = await StandInExcel.open(browser, server.origin, options);
  page = excel.page;
  await openView(page.locator("#pane"), options["locale"] === "es-MX" ? "Curva" : "Curve");
}

const button = (name: string) => page.getByRole("button", { name, exact: true });
const chooseFile = (name: string, buffer: Buffer) =>
  page.getByRole("tabpanel").locator("input[type=file]").setInputFiles({ name, mimeType: "text/csv", buffer });

async function rowsOf(name: string) {
  const table = page.getByRole("table", { name });
  await table.waitFor();
  return table.locator("tbody tr").allInnerTexts();
}

async function copy(text: string) {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
}

async function tabTo(name: string) {
  const focused = page.locator(":focus").and(button(name).or(page.getByLabel(name, { exact: true })));
  for (let presses = 0; presses < 20; presses++) {
    await page.keyboard.press("Tab");
    if (await focused.count()) return;
  }
  throw new Error(`Tab does not reach ${name}`);
}

beforeAll(async () => {
  [browser, server] = await Promise.all([launchBrowser(), serveDist()]);
});

afterAll(async () => {
  await browser?.close();
  await server?.close();
});

afterEach(async () => {
  await page.close();
  expect(excel.pageErrors).toEqual([]);
});

test("a CSV file from a Spanish Excel is read, plotted and its skipped rows listed", async () => {
  await open();
  const lines = QUOTES_2012.map(([term, rate]) => `${term};${String(rate).replace(".", ",")}`);
  const csv = ["<b>Cotización</b>;", "", "Plazo;Tasa (%)", ...lines, "260x1;N/E"].join("\r\n");
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button("File").click()]);
  await chooser.setFiles({ name: "tiie.csv", mimeType: "text/csv", buffer: Buffer.from(csv, "latin1") });
  expect(await rowsOf("Quotes read")).toEqual(SHOWN);
  expect(await rowsOf("Skipped rows")).toEqual([
    expect.stringMatching(/^1\t<b>Cotización<\/b>\t/),
    expect.stringMatching(/^16\t260x1.*N\/E/),
  ]);
  await page.getByLabel("Curve date").fill("2012-01-23");
  const description = await page.getByRole("img", { name: "Par, zero and forward" }).getAttribute("aria-label");
  expect(description).toContain("Quotes goes from 4.77% at 0.1 years to 7.13% at 15.0 years");
  expect(description).toMatch(/Par goes from 4\.77%.*Zero goes from 4\.77%.*Forward goes from 4\.77%/);
});

test("a file that cannot be read says why, and the quotes already loaded stay", async () => {
  await open();
  await chooseFile("good 2012-01-23.txt", Buffer.from(TABBED));
  await page.getByLabel("Curve date").fill("2012-01-24");
  await chooseFile("huge.csv", Buffer.alloc(10_100_000, "1"));
  expect(await page.getByRole("alert").textContent()).toMatch(/limit is 10 MB.*still from good 2012/);
  expect(await rowsOf("Quotes read")).toEqual(SHOWN);
  expect(await page.getByLabel("Curve date").inputValue()).toBe("2012-01-24");
});

describe("a large file", () => {
  const trades = Array.from({ length: 4_500 }, (_, at) => `S${at},pay,${1_000_000 + at},7.5%,2026-01-15,26x1`);
  const csv = Buffer.from(
    ["id,side,notional,rate,start,end", ...trades, "S4500,pay,much,7.5%,2026-01-15,26x1"].join("\n"),
  );

  async function expectRead() {
    await openView(page.locator("#pane"), "Data");
    await chooseFile("book.csv", csv);
    await page.getByText("1 to 250 of 4,500").waitFor();
    expect(await rowsOf("Skipped rows")).toEqual([expect.stringMatching(/^4502\tS4500.*much/)]);
    await button("Insert data sheet").click();
    await page.getByText("Inserted the sheet").waitFor();
    const ids = Object.values(excel.workbook.sheets[1].typed).filter((typed) => /^'S\d+$/.test(String(typed)));
    expect(ids).toEqual(["'S4500", ...trades.map((_, at) => `'S${at}`)]);
  }

  test("is read in a worker, and comes back whole and in order", async () => {
    await open();
    await expectRead();
    expect(page.workers().map((worker) => worker.url())).toEqual([`${server.origin}/reader.js`]);
  });

  test("is read in the page where the worker cannot be loaded", async () => {
    await open();
    await page.evaluate(() => {
      const Real = Worker;
      Object.assign(window, { Worker: new Proxy(Real, { construct: () => new Real("missing.js") }) });
    });
    await expectRead();
  });

  test("takes the earlier table's Insert away until it has been read", async () => {
    await open();
    await openView(page.locator("#pane"), "Data");
    await chooseFile("quotes.txt", Buffer.from(TABBED));
    await button("Insert data sheet").waitFor();
    await page.evaluate(() => void (Worker.prototype.postMessage = () => {}));
    await chooseFile("book.csv", csv);
    await page.getByText("Reading…").waitFor();
    expect(await button("Insert data sheet").count()).toBe(0);
  });

  test("is refused in the pane's language", async () => {
    await open({ locale: "es-MX" });
    await chooseFile("libro.csv", csv);
    expect(await page.getByRole("alert").textContent()).toMatch(/libro\.csv.*Operaciones/);
    await chooseFile("roto.xlsx", Buffer.from("PK\x03\x04 roto"));
    await page
      .getByRole("alert")
      .getByText(/dañado/)
      .waitFor();
  });
});

test("the clipboard button reads the clipboard", async () => {
  await open();
  await copy(TABBED);
  await button("Clipboard").click();
  expect(await rowsOf("Quotes read")).toEqual(SHOWN);
});

test("where the clipboard is denied, the paste box takes the focus and the paste", async () => {
  await open();
  await copy(TABBED);
  await page.evaluate("navigator.clipboard.readText = () => Promise.reject(new Error('NotAllowedError')), 0");
  await button("Clipboard").click();
  await page.getByRole("alert").getByText("Press Ctrl+V").waitFor();
  await page.keyboard.press("ControlOrMeta+V");
  expect(await rowsOf("Quotes read")).toEqual(SHOWN);
});

test("the keyboard alone goes from typed quotes to an inserted sheet, and between views", async () => {
  await open();
  await tabTo("Paste box");
  await page.keyboard.type("3x1 4.79%\n13x1 4.85%");
  await tabTo("Read this text");
  await page.keyboard.press("Enter");
  await rowsOf("Quotes read");
  await tabTo("Curve date");
  await page.keyboard.type("1/1/2014");
  await tabTo("Interpolation");
  await page.keyboard.type("linear-zero");
  await tabTo("Name");
  await page.keyboard.type("Cierre");
  await tabTo("Insert curve sheet");
  await page.keyboard.press("Space");
  await page.getByText("In formulas, the curve is Cierre.").waitFor();
  expect(excel.workbook.sheets[1].typed).toMatchObject({ B5: 41640, B7: "'linear-zero", A12: "'13x1", B12: 0.0485 });

  await page.getByRole("tab", { name: "More" }).focus();
  await page.keyboard.press("Enter");
  await button("Insert curve sheet").waitFor({ state: "hidden" });
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  expect(await page.getByRole("textbox", { name: "Name", exact: true }).inputValue()).toBe("Cierre");
});

test("a fitted curve is inserted by the method that was chosen last", async () => {
  await open();
  await chooseFile("tiie.txt", Buffer.from(TABBED));
  for (const method of ["cir", "svensson"])
    await page.getByLabel("Interpolation", { exact: true }).selectOption(method);
  await button("Insert curve sheet").click();
  await page.getByText("In formulas, the curve is").waitFor();
  expect(excel.workbook.sheets[1].typed).toMatchObject({ B7: "'svensson" });
});

test("a bad name, a taken name and a bad curve each stop the insertion and say why", async () => {
  await open();
  excel.workbook.names = { Cierre: "=Sheet1!$A$1" };
  await chooseFile("tiie.txt", Buffer.from(TABBED));
  const name = page.getByRole("textbox", { name: "Name", exact: true });
  await name.fill("IRS28");
  await page.getByRole("alert").getByText("cannot look like a cell").waitFor();
  expect(await button("Insert curve sheet").isDisabled()).toBe(true);
  await name.fill("cierre");
  await button("Insert curve sheet").click();
  await page.getByRole("alert").getByText("already has “cierre”").waitFor();
  await page.getByLabel("Curve date").fill("1900-01-01");
  await page.getByRole("alert").getByText("date: ").waitFor();
  expect(await page.locator("canvas").count()).toBe(0);
  expect(await button("Insert curve sheet").isDisabled()).toBe(true);
  expect(excel.workbook.sheets).toHaveLength(1);
});

test.each([
  ["en-US", 0xffffff],
  ["es-MX", 0x262626],
])("nothing scrolls sideways at 320 px in %s", async (locale, background) => {
  await open({ locale, background });
  const overflowing = () =>
    page.evaluate(() =>
      [...document.querySelectorAll("html, [role=tablist], [role=tabpanel], [role=group]")]
        .filter((element) => element.scrollWidth > element.clientWidth)
        .map((element) => element.outerHTML.slice(0, 120)),
    );
  const lines = QUOTES_2012.map(([term, rate]) => `${term},${rate},${(rate + 0.02).toFixed(4)}`);
  await chooseFile(`${"cotizaciones".repeat(8)}.csv`, Buffer.from(["x".repeat(200), ...lines].join("\n")));
  await page.locator("canvas").waitFor();
  await eachView(page.locator("#pane"), async () => expect(await overflowing()).toEqual([]));
});
