import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { deploy } from "../../cli/deploy";
import { thisMachine } from "../../cli/machine";
import { serve } from "../../cli/server";
import { StandInExcel } from "./office/host";
import { launchBrowser } from "./support/browser";
import { insertSample2012 } from "./support/views";
import { openWorkbook } from "./support/workbook";

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "permuta-"));
let browser, server;

beforeAll(async () => {
  const machine = { ...thisMachine(path.join(__dirname, "../..")), say() {} };
  deploy(machine, { url: "https://example.com", namespace: "TES", folder });
  [browser, server] = await Promise.all([launchBrowser(), serve({ folder, port: 0, home: "playground.html" })]);
});

afterAll(async () => {
  await Promise.all([browser?.close(), server?.close()]);
  fs.rmSync(folder, { recursive: true });
});

describe("a site deployed with a namespace", () => {
  test("sends Excel formulas that carry it", async () => {
    const excel = await StandInExcel.open(browser, server.origin);
    await insertSample2012(excel.page.locator("#pane"));
    await excel.page.getByText("Inserted the sheet").waitFor();
    const formulas = Object.values(excel.workbook.sheets[1].typed).filter((cell) => /^=/.test(String(cell)));
    expect(formulas).toContainEqual(expect.stringMatching(/^=TES\.SWAP\.NPV\(/));
    expect(formulas.filter((formula) => /(?<!TES\.)\b(CURVE|SWAP|BOND|NS)\.\w+\(/.test(String(formula)))).toEqual([]);
    await excel.page.close();
  });

  test("calculates them in its browser workbook, and shows the pane the bare names", async () => {
    const book = await openWorkbook(browser, server.origin);
    expect((await book.values("A1:Z80")).flat().filter((cell) => /^#/.test(String(cell)))).toEqual([]);
    await book.type("A90", '=TES.CAL.YEARFRAC(40931,41111,"ACT/360")');
    await book.select("A90");
    expect(await book.ask("activeCell")).toMatchObject({ value: 0.5, formula: '=CAL.YEARFRAC(40931,41111,"ACT/360")' });
    await book.close();
  });
});
