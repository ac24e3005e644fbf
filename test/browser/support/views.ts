import type { Locator } from "playwright-core";

/** Opens a view by its title: that of a tab, or of a tool under the last tab. */
export async function openView(pane: Locator, title: string): Promise<Locator> {
  const tabs = pane.getByRole("tablist").first();
  await tabs.waitFor();
  const own = tabs.getByRole("tab", { name: title, exact: true });
  if (await own.count()) await own.click();
  else {
    await tabs.getByRole("tab").last().click();
    await pane
      .getByRole("tabpanel")
      .getByRole("button", { name: new RegExp(`^${title}`) })
      .click();
  }
  return pane.getByRole("tabpanel");
}

/** Inserts the sample of TIIE quotes of 2012, whose figures have outside references. */
export async function insertSample2012(pane: Locator): Promise<void> {
  const view = await openView(pane, "Samples");
  const section = view.locator("section").filter({ has: pane.page().getByRole("heading", { name: /2012/ }) });
  await section.getByRole("button", { name: "Insert sample" }).click();
}

/** Opens every tab and every tool in turn. */
export async function eachView(pane: Locator, visit: (title: string) => Promise<void>): Promise<void> {
  const tabs = pane.getByRole("tablist").first().getByRole("tab");
  for (const tab of await tabs.all()) {
    await tab.click();
    await visit(await tab.innerText());
  }
  const tools = pane.getByRole("tabpanel").getByRole("button");
  const titles = await tools.allInnerTexts();
  expect(titles.length).toBeGreaterThan(4);
  for (const [at, title] of titles.entries()) {
    await tabs.last().click();
    await tools.nth(at).click();
    await visit(title);
  }
}
