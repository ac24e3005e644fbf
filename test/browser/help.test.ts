import { StandInExcel } from "./office/host";
import { launchBrowser, serveDist } from "./support/browser";

import { openWorkbook, type WorkbookPage } from "./support/workbook";

let browser, server, book: WorkbookPage;

const press = (name: string | RegExp) => book.pane.getByRole("button", { name }).click();

async function explained(address: string, tab = "Explain", button = "Explain the selected cell") {
  await book.select(address);
  const view = await book.openView(tab);
  await press(button);
  const report = view.getByRole("region", { name: new RegExp(`!${address}$`) });
  await report.waitFor();
  return report;
}

beforeAll(async () => {
  [browser, server] = await Promise.all([launchBrowser(), serveDist()]);
});

afterAll(async () => {
  await browser?.close();
  await server?.close();
});

describe("in the browser workbook", () => {
  beforeAll(async () => void (book = await openWorkbook(browser, server.origin, { sample: "2012" })));
  afterAll(() => book?.close());

  test("a function is found by its Spanish words, and its example is inserted as live formulas", async () => {
    const view = await book.openView("Functions");
    await view.getByRole("searchbox").fill("marca a mercado swap interes");
    await book.page.keyboard.press("Tab");
    await book.page.keyboard.press("Enter");
    await view.getByText("Result: 1,922,065.36").waitFor();
    await press("Insert example");
    await view.getByText("Inserted the sheet “SWAP.NPV”.").waitFor();
    expect(await book.formula("D6")).toBe("=SWAP.NPV(I6#,B6,B7,B8,B9,B10)");
    expect(await book.value("D6")).toBeCloseTo(1922065.36, 1); // QuantLib
    await book.type("B10", "receive");
    expect(await book.value("D6")).toBeCloseTo(-1922065.36, 1);
    await press("Back to the list");
    expect(await book.page.locator(":focus").textContent()).toMatch(/^SWAP.NPV/);
  });

  test("a value is explained by its flows", async () => {
    const report = await explained("D6");
    expect(await report.textContent()).toContain("add up to -1,922,065.36. That is the value in the cell.");
    expect(await report.getByRole("table", { name: "Cash flows" }).locator("tbody tr").count()).toBe(2 * 13);
  });

  test("the grid's context menu explains a cell too", async () => {
    await book.openView("Home");
    await book.select("B6");
    await book.page.mouse.click(200, 400, { button: "right" });
    await book.page.getByText("Explain with Permuta").click();
    await book.pane.getByRole("region", { name: /![A-Z]+\d+$/ }).waitFor();
    expect(await book.pane.getByRole("tab", { selected: true }).innerText()).toBe("More");
  });

  test("an error is traced to the curve, and there to the quote", async () => {
    await book.type("Q9", "n/a?x");
    await book.pane.getByText("Cells have changed since.").waitFor();
    expect(await (await explained("D6")).textContent()).toMatch(/The error comes from \S+!I6, which shows #VALUE!/);
    expect(await (await explained("I6")).textContent()).toMatch(/quotes, row 4: .* is not a rate/);
  });

  test("#SPILL! and #NAME? are explained", async () => {
    const cells = [
      [{ formula: '=CAL.HOLIDAYS("2024-01-01","2024-03-31")' }, { formula: "=SWAP.NVP(1)" }],
      ["", ""],
      ["mine", ""],
    ];
    await book.insertSheet({ name: "Errors", blocks: [{ at: "A1", cells }] });
    expect(await (await explained("A1")).textContent()).toMatch(/needs A1:A5.*Clear or move A3,/);
    expect(await (await explained("B1")).textContent()).toContain("The nearest is SWAP.NPV.");
  });

  test("an example of chained, cancelable functions calculates", async () => {
    const view = await book.openView("Functions");
    await view.getByRole("searchbox").fill("ALM.REPORT");
    await press(/^ALM.REPORT/);
    await press("Insert example");
    await view.getByText("Inserted the sheet “ALM.REPORT”.").waitFor();
    expect((await book.values("A6#")).find(([label]) => label === "hedge ratio")[2]).toBeCloseTo(1, 6);
  });
});

test("in Spanish, the formula help, a cell's error and the pane are Spanish", async () => {
  book = await openWorkbook(browser, server.origin, { sample: "2012", query: "?lang=es" });
  try {
    await book.type("E10", "compra");
    expect(await book.errorMessage("E11")).toContain('"compra" no dice quién paga la tasa fija');
    const report = await explained("E11", "Explicar", "Explicar la celda seleccionada");
    expect(await report.getByRole("alert").textContent()).toContain("no dice quién paga la tasa fija");
    await book.select("A30");
    await book.page.keyboard.type("=SWAP.PARS", { delay: 50 });
    await book.page.getByText("Sobretasa de la pata variable con la que un swap vale cero.").first().waitFor();
    await book.page.keyboard.press("Escape");
    await (await book.openView("Funciones")).getByRole("searchbox").fill("tick");
    await book.pane.getByRole("button", { name: /^FUTURE.TICK Valor de la puja/ }).waitFor();
  } finally {
    await book.close();
  }
});

describe("under office.js", () => {
  let excel: StandInExcel;
  beforeEach(async () => void (excel = await StandInExcel.open(browser, server.origin)));
  afterEach(() => excel.page.close());

  test("the pane warns of the 1904 system as it opens", async () => {
    excel.workbook.uses1904 = true;
    await excel.page.reload();
    expect(await excel.page.getByRole("alert").textContent()).toMatch(/uses the 1904 date system.*add 1,462/);
  });

  test("each ribbon button shows the pane on its job, even before the pane has loaded", async () => {
    for (const [command, tab] of [
      ["openClose", "Close"],
      ["openUpdate", "Update"],
    ]) {
      expect(await excel.press(command)).toBe(0);
      await excel.page.getByRole("tab", { name: tab, selected: true }).waitFor();
    }
    expect(excel.steps.filter(({ name }) => name === "SetAppRuntimeState")).toHaveLength(2);
    // The pane is mounted again when it takes the focus, which must not repeat the command.
    await excel.page.getByRole("tab", { name: "Home" }).click();
    await excel.page.evaluate(() => window.dispatchEvent(new Event("focus")));
    expect(await excel.page.getByRole("tab", { selected: true }).innerText()).toBe("Home");
  });

  test("the context menu explains the cell, each time that it is chosen", async () => {
    for (const [address, code, cause] of [
      ["B2", "#CALC!", /too many cells/],
      ["B3", "#BUSY!", /still being calculated/],
    ] as const) {
      excel.workbook.selection.address = address;
      excel.workbook.sheets[0].typed[address] = '=CAL.YEARFRAC(45000,45090,"ACT/360")';
      excel.workbook.shown[`Sheet1!${address}`] = code;
      expect(await excel.press("explainCell")).toBe(0);
      expect(await excel.page.getByRole("region", { name: `Sheet1!${address}` }).textContent()).toMatch(cause);
    }
  });
});
