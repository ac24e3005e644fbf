import axe from "axe-core";
import type { Browser } from "playwright-core";
import type { RunningServer } from "../../cli/server";
import { launchBrowser, serveDist } from "./support/browser";
import { openWorkbook } from "./support/workbook";

let browser: Browser;
let server: RunningServer;

beforeAll(async () => void ([browser, server] = await Promise.all([launchBrowser(), serveDist()])));

afterAll(async () => {
  await browser?.close();
  await server?.close();
});

test.each(["light", "dark"] as const)(
  "the pages fit 320 pixels and pass axe's checks, in %s colours",
  async (colorScheme) => {
    const page = await browser.newPage({ colorScheme, viewport: { width: 320, height: 700 } });
    for (const file of ["help", "help/es/index", "help/en/options", "help/es/XCCY.CASHFLOWS", "help/en/CIR.FIT"]) {
      await page.goto(`${server.origin}/${file}.html`);
      await page.evaluate(axe.source);
      const found = await page.evaluate(async () => ({
        width: document.documentElement.scrollWidth,
        violations: (await (window as unknown as { axe: typeof axe }).axe.run()).violations.map(({ id }) => id),
      }));
      expect([file, found]).toEqual([file, { width: 320, violations: [] }]);
    }
    await page.close();
  },
);

test("the pane's reference shows a function's method, and opens its page in the pane's language", async () => {
  const book = await openWorkbook(browser, server.origin, { locale: "es-MX", sample: "none" });
  const view = await book.openView("Funciones");
  await view.getByRole("searchbox").fill("precio cetes");
  await view.getByRole("button", { name: /^CETES.PRICE/ }).click();
  expect(await view.getByRole("region", { name: "Método" }).textContent()).toContain(
    "Es 10/(1 + yield·days/360), en pesos",
  );
  const opening = book.page.waitForEvent("popup");
  await view.getByRole("link", { name: "Abrir la página de CETES.PRICE" }).click();
  const page = await opening;
  await page.getByRole("heading", { name: "Método" }).waitFor();
  expect(page.url()).toBe(`${server.origin}/help/es/CETES.PRICE.html`);
  await book.close();
});
