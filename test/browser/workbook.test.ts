import fs from "node:fs";
import path from "node:path";
import { launchBrowser, serveDist } from "./support/browser";
import { insertSample2012 } from "./support/views";
import { openWorkbook, type WorkbookPage } from "./support/workbook";

/** A global of the page. */
declare const permuta;

/** TIIE swaps on 23 January 2012, from Escamilla 2012 (UNAM thesis). */
const QUOTES = [
  ["1x1", 0.047725],
  ["3x1", 0.0479],
  ["6x1", 0.048],
  ["9x1", 0.0482],
  ["13x1", 0.0485],
  ["26x1", 0.0493],
  ["39x1", 0.0513],
  ["52x1", 0.0535],
  ["65x1", 0.0555],
  ["91x1", 0.0598],
  ["130x1", 0.0639],
  ["195x1", 0.0713],
];

/** QuantLib's figures on those quotes: the zero rate at 1,000 days, and the value and DV01 of `swap`. */
const QUANTLIB = { zero: 0.0547081136735244, value: 1922065.3621740974, dv01: 37540.97599482909 };
const swap = (curve) => `=SWAP.NPV(${curve},392000000,4.44%,"2012-07-12","13x1","pay",4.7725%)`;

let browser, server;
let book: WorkbookPage;

beforeAll(async () => {
  [browser, server] = await Promise.all([launchBrowser(), serveDist()]);
});
afterEach(() => book?.close());
afterAll(() => Promise.all([browser?.close(), server?.close()]));

async function openWithQuotes(options = {}) {
  book = await openWorkbook(browser, server.origin, options);
  await book.insertSheet({ name: "Mine", blocks: [{ at: "A1", cells: QUOTES }] });
}

async function expectNear(address, expected, within) {
  const value = await book.value(address);
  expect(value).toEqual(expect.any(Number));
  expect(Math.abs(Number(value) - expected)).toBeLessThanOrEqual(within);
}

async function rowLabelled(label, address) {
  return (await book.values(address)).find(([first]) => first === label)[1];
}

test("the four headline formulas, typed, give outside figures", async () => {
  await openWithQuotes();
  await book.type("G1", "=CURVE.BUILD(DATE(2012,1,23),A1:B12)");
  await book.type("D1", "=CURVE.ZERO(G1#,1000)");
  await book.type("D2", swap("G1#"));
  await book.type("D3", "=BOND.DURATION(DATE(2005,1,15),DATE(2008,1,15),10%,10%,1,0)");
  await book.type("D5", "=NS.FIT(A2:A12,B2:B12)");

  await expectNear("D1", QUANTLIB.zero, 1e-9);
  await expectNear("D2", QUANTLIB.value, 0.05);
  // Contreras 2005 (UNAM thesis).
  await expectNear("D3", 2.735537, 1e-6);
  // Escamilla 2012, refitted: the thesis itself stops at 9.7838e-8.
  expect(await rowLabelled("mse", "D5:E20")).toBeCloseTo(9.12007e-8, 11);
  expect(await rowLabelled("beta0", "D5:E20")).toBeCloseTo(0.08974, 4);
});

test("the sample of 2012 has no error, and follows its quotes through the curve's name", async () => {
  book = await openWorkbook(browser, server.origin);
  expect(await book.page.title()).toBe("Permuta");
  await insertSample2012(book.pane);
  await book.pane.getByText("Inserted the sheet").waitFor();
  const cells = await book.values("A1:Z80");
  expect(cells.flat().filter((cell) => /^#/.test(String(cell)))).toEqual([]);

  const curve = (await book.takenNames()).names.at(-1);
  await book.type("A40", swap(curve));
  await expectNear("A40", QUANTLIB.value, 0.05);

  const firstRow = cells.findIndex(([term]) => term === "1x1") + 1;
  for (const [index, [, rate]] of QUOTES.entries()) {
    await book.type(`B${firstRow + index}`, `${(100 * Number(rate) + 0.01).toFixed(4)}%`);
  }
  await expectNear("A40", QUANTLIB.value + QUANTLIB.dv01, 0.1);
});

test.each([
  ["", /row 3/i],
  ["?lang=es&theme=dark", /fila 3/i],
])("a bad quote's message shows under the grid until it is mended (%s)", async (query, row) => {
  await openWithQuotes({ query });
  await book.type("G1", "=CURVE.BUILD(40931,A1:B12)");
  await book.type("D1", "=CURVE.ZERO(G1#,1000)");
  await book.type("A3", "6y1");
  expect([await book.value("G1"), await book.value("D1")]).toEqual(["#VALUE!", "#VALUE!"]);
  const message = await book.errorMessage("G1");
  expect(message).toContain("6y1");
  expect(message).toMatch(row);

  await book.type("A3", "6x1");
  await expectNear("D1", QUANTLIB.zero, 1e-9);
  await book.select("G1");
  await book.page.locator("#message:not(.error)").waitFor();
});

test("the pane loads the selection and inserts a named, live curve", async () => {
  await openWithQuotes();
  const before = await book.takenNames();
  await book.openView("Curve");
  await book.select("A1:C30");
  await book.pane.getByRole("button", { name: "Selection" }).click();
  await book.pane.getByText("Read 12 quotes from Mine!A1:B12").waitFor();
  await book.pane.getByLabel("Curve date").fill("2012-01-23");
  const name = book.pane.getByRole("textbox", { name: "Name", exact: true });
  await name.press("ControlOrMeta+a");
  await name.pressSequentially("Pesoz");
  await name.press("Backspace");
  await name.pressSequentially("s");
  await book.pane.getByRole("button", { name: "Insert curve sheet" }).click();
  await book.pane.getByText("Inserted the sheet").waitFor();

  expect(before.sheets).not.toContain(await book.activeSheet());
  await book.type("A40", swap("Pesos"));
  await expectNear("A40", QUANTLIB.value, 0.05);
  // Keys pressed in the pane did not reach the grid.
  expect(await book.values("Mine!A1:B12")).toEqual(QUOTES);
});

test("formula help describes a function as it is typed", async () => {
  const { functions } = JSON.parse(fs.readFileSync(path.join(__dirname, "../../dist/functions.json"), "utf8"));
  const { description, parameters } = functions.find(({ name }) => name === "SWAP.NPV");
  await openWithQuotes();
  await book.select("D1");
  await book.page.keyboard.type("=");
  await book.page.waitForFunction(() => permuta.grid.book.isCellEditing());
  await book.page.keyboard.type("SWAP.N");
  await expect(book.page.getByText(description).first().textContent()).resolves.toContain(description);
  await book.page.keyboard.type("PV(");
  const help = parameters[0].description;
  await expect(book.page.getByText(help).first().textContent()).resolves.toContain(help);
});

test("language and theme default to the browser's, and numbers keep Mexico's decimal point", async () => {
  await openWithQuotes({ locale: "es-MX", colorScheme: "dark" });
  await book.pane.getByRole("tab", { name: "Inicio" }).waitFor();
  expect(await book.page.locator("html").getAttribute("data-theme")).toBe("dark");
  await book.type("D1", "1,250.5");
  await book.type("D2", "7.125%");
  expect(await book.values("D1:D2")).toEqual([[1250.5], [expect.closeTo(0.07125, 15)]]);
});
