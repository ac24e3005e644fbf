import type { Locator } from "playwright-core";

const LONGEST_RUN = 110_000;

/** Presses a button that starts checks, and returns what the pane then says of each, by title. */
export async function findingsAfter(pane: Locator, button: string): Promise<Record<string, string>> {
  await pane.getByRole("tabpanel").getByRole("button", { name: button, exact: true }).click();
  const view = pane.getByRole("region", { name: /^(Self-test|Autoprueba)$/ });
  await view.getByRole("button", { name: /^(Copy the report|Copiar el reporte)$/ }).waitFor({ timeout: LONGEST_RUN });
  const items = await view
    .locator("ul > li")
    .evaluateAll((list) => list.map((item) => [item.ariaLabel, item.textContent]));
  return Object.fromEntries(
    items.map(([title, text]) => [title, text.slice(title.length).replace(/^(Repeat|Repetir)/, "")]),
  );
}

export const repeated = async (pane: Locator, title: string) => (await findingsAfter(pane, `Repeat: ${title}`))[title];

/** A caution about the time to recalculate tells only of the machine that runs the tests. */
export const notPassed = (findings: Record<string, string>) =>
  Object.entries(findings).filter(([, text]) => !/^(Passed|Bien|Caution.* formulas followed)/.test(text));

export const reportIn = (pane: Locator) => pane.locator("textarea[readonly]").inputValue();
