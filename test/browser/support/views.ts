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
