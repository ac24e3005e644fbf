import { source } from "axe-core";
import { launchBrowser, serveDist } from "./support/browser";
import { eachView } from "./support/views";
import { openWorkbook } from "./support/workbook";

declare const axe;

let browser, server;

beforeAll(async () => {
  [browser, server] = await Promise.all([launchBrowser(), serveDist()]);
});

afterAll(async () => {
  await browser?.close();
  await server?.close();
});

test.each(["light", "dark"])("axe finds nothing in any view, in the %s theme", async (theme) => {
  const book = await openWorkbook(browser, server.origin, {
    sample: "2012",
    query: `?theme=${theme}`,
    reducedMotion: "reduce",
  });
  const { page, pane } = book;
  const found: string[] = [];
  const press = (name: string | RegExp) => pane.getByRole("button", { name }).click();
  async function audit(state: string) {
    await pane.locator("details").evaluateAll((all) => all.forEach((each) => each.setAttribute("open", "")));
    // A colour in transition has no settled contrast.
    await page.waitForFunction(() => document.querySelector("#pane").getAnimations({ subtree: true }).length === 0);
    // Fluent's sentinels around the tabs take the focus only to pass it on, which axe cannot know.
    const scope = { include: "#pane", exclude: "[data-tabster-dummy]" };
    const { violations, passes } = await page.evaluate((within) => axe.run(within), scope);
    expect(passes.map(({ id }) => id)).toContain("color-contrast");
    for (const { id, nodes } of violations)
      found.push(`${state}: ${id}: ${nodes[0].html.slice(0, 160)} ${nodes[0].failureSummary}`);
  }
  try {
    await page.evaluate(source);
    await eachView(pane, async (title) => {
      if (title.startsWith("Functions")) await pane.getByRole("searchbox").waitFor();
      await audit(title);
    });

    await book.select("A10:B21");
    await book.openView("Curve");
    await press("Selection");
    await pane.getByRole("table").first().waitFor();
    await audit("a loaded curve");

    await book.openView("Functions");
    await press(/^SWAP.CASHFLOWS/);
    await pane.getByRole("table", { name: "Result" }).waitFor();
    await audit("a function");

    await book.select("E11");
    await book.openView("Explain");
    await press("Explain the selected cell");

    await pane.getByText("That is the value in the cell.").waitFor();
    await audit("an explanation");
    await press("Run the self-test");
    await pane.getByText("uses the 1900 date system").waitFor();
    await press("Stop");
    await pane.getByRole("button", { name: "Copy the report" }).waitFor();
    await audit("the self-test");
    expect(found).toEqual([]);
  } finally {
    await book.close();
  }
});
