import { launchBrowser, serveDist } from "./support/browser";
import { PROBE_ADDIN } from "./support/probe-addin";
import { openWorkbook, type WorkbookPage } from "./support/workbook";

let browser, server;
let book: WorkbookPage;

beforeAll(async () => {
  [browser, server] = await Promise.all([launchBrowser(), serveDist()]);
  book = await openWorkbook(browser, server.origin, { files: PROBE_ADDIN });
});

afterAll(async () => {
  try {
    await book?.close();
  } finally {
    await Promise.all([browser?.close(), server?.close()]);
  }
});

/** Reads the saved record, after merging `changes` into it. */
const savedRecord = (changes = {}) =>
  book.page.evaluate(async (changes) => {
    const settled = (request) =>
      new Promise<Record<string, never>>((done) => (request.onsuccess = () => done(request.result)));
    const database = (await settled(indexedDB.open("permuta"))) as unknown as IDBDatabase;
    const store = database.transaction("workbooks", "readwrite").objectStore("workbooks");
    const record = { ...(await settled(store.get("/"))), ...changes };
    await settled(store.put(record, "/"));
    return record;
  }, changes);

test("cells, spills, names, charts and settings come back after a reload straight after an edit", async () => {
  const chart = {
    kind: "column",
    title: "Counts",
    over: "F2:K12",
    series: [{ name: "n", x: "B1:B3", y: "B1:B3" }],
  } as const;
  await book.insertSheet({
    name: "Kept",
    blocks: [{ at: "A1", cells: [[3, { formula: "=PROBE.COUNT(A1)" }, { formula: "=SUM(Counted)" }, "=text"]] }],
    names: [
      { name: "Counted", refersTo: "$B$1#" },
      { name: "Growing", refersTo: "$A$1", grows: true },
    ],
    charts: [chart],
  });
  await book.ask("setSetting", "hedge", { format: 1 });
  await book.type("A1", "4");
  await book.reload();

  expect(await book.activeSheet()).toBe("Kept");
  expect(await book.values("A1:D1")).toEqual([[4, 1, 10, "=text"]]);
  expect(await book.values("Counted")).toEqual([[1], [2], [3], [4]]);
  expect(await book.charts()).toEqual([chart]);
  expect(await book.ask("getSetting", "hedge")).toEqual({ format: 1 });
  await book.type("A1", "2");
  expect(await book.values("B1:C3")).toEqual([
    [1, 3],
    [2, ""],
    ["", ""],
  ]);
  await book.type("A2", "9");
  expect(await book.values("Growing")).toEqual([[2], [9]]);
});

test("a second tab says that it does not save", async () => {
  const second = await book.page.context().newPage();
  await second.goto(book.page.url());
  await second.locator("#saving.elsewhere").waitFor();
  expect(await second.locator("#saving").textContent()).toContain("open in another tab");
  await second.close();
});

test("a workbook in a later format is left alone until Reset", async () => {
  await book.page.locator("#saving.saved").waitFor();
  const later = await savedRecord({ format: 2 });
  await book.reload();
  expect(await book.page.locator("#saving").textContent()).toContain("this version cannot read");
  await book.type("A1", "1");
  await book.page.evaluate(() => void dispatchEvent(new Event("beforeunload")));
  expect(await savedRecord()).toEqual(later);

  book.page.once("dialog", (dialog) => dialog.accept());
  await Promise.all([
    book.page.waitForEvent("load"),
    book.page.getByRole("button", { name: "Reset", exact: true }).click(),
  ]);
  await book.page.locator("body:not([aria-busy]) #saving.saved").waitFor({ timeout: 60_000 });
  expect(await book.takenNames()).toEqual({ sheets: ["Sheet1"], names: [] });
});
