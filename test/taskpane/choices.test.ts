import fs from "node:fs";
import path from "node:path";
import { ChoiceStore } from "../../taskpane/components/study/choice-store";
import { HEDGE_CHOICES } from "../../taskpane/views/hedge/model";
import { IMMUNIZE_CHOICES } from "../../taskpane/views/immunize/model";
import { METHODS_CHOICES } from "../../taskpane/views/methods/model";
import { RISK_CHOICES } from "../../taskpane/views/risk/model";
import { SWAP_CHOICES } from "../../taskpane/views/swap/model";

function workbookWith(stored: unknown) {
  const workbook = {
    stored,
    getSetting: async () => workbook.stored,
    setSetting: jest.fn(async (_, value) => void (workbook.stored = JSON.parse(JSON.stringify(value)))),
  };
  return workbook;
}

async function open(workbook, format: (typeof FORMATS)[number] = HEDGE_CHOICES) {
  const store = new ChoiceStore(workbook, format as typeof HEDGE_CHOICES);
  await store.settled();
  return store;
}

/** The defaults of the fields that the first release did not have. */
const ADDED_SINCE = { columns: "", schedules: "", aim: "", exchangeRates: "" };

// As commit 1756d9f stored them, with no field at its default. Workbooks hold these, so they are never edited.
const STORED_1 = JSON.parse(fs.readFileSync(path.join(__dirname, "../data/pane-settings-1.json"), "utf8"));
const HEDGE_1 = STORED_1["permuta.hedge"].choices;
const FORMATS = [SWAP_CHOICES, METHODS_CHOICES, RISK_CHOICES, HEDGE_CHOICES, IMMUNIZE_CHOICES];

test.each(Object.keys(STORED_1))("version 1 of %s opens whole, and opening writes nothing", async (key) => {
  const workbook = workbookWith(STORED_1[key]);
  const store = await open(
    workbook,
    FORMATS.find((format) => format.key === key),
  );
  expect(store.state.choices).toMatchObject(STORED_1[key].choices);
  expect(workbook.setSetting).not.toHaveBeenCalled();
});

test("a change is saved under the version, with the fields that this release does not know", async () => {
  const workbook = workbookWith({ version: 1, choices: { ...HEDGE_1, added: "kept" } });
  await (await open(workbook)).update({ ratio: "50%" });
  expect(workbook.stored).toEqual({
    version: 1,
    choices: { ...HEDGE_1, ...ADDED_SINCE, ratio: "50%", added: "kept" },
  });
});

test("a later version is not overwritten, even one that is saved while the view is open", async () => {
  const later = { version: 2, choices: { trades: "Other" } };
  const [before, meanwhile] = [workbookWith(later), workbookWith({ version: 1, choices: HEDGE_1 })];
  const stores = [await open(before), await open(meanwhile)];
  expect(stores[0].state).toEqual({ choices: HEDGE_CHOICES.defaults, isLater: true });
  meanwhile.stored = later;
  for (const store of stores) {
    await store.update({ trades: "Mine" });
    expect(store.state).toMatchObject({ choices: { trades: "Mine" }, isLater: true });
  }
  expect([before.stored, meanwhile.stored]).toEqual([later, later]);
});

test.each([
  undefined,
  null,
  "text",
  [],
  { version: 1 },
  { version: 1, choices: { trades: 5, curves: [1], ratio: [] } },
])("%j opens on the defaults", async (stored) =>
  expect((await open(workbookWith(stored))).state.choices).toEqual(HEDGE_CHOICES.defaults),
);

test("a workbook that refuses to save says so, and the next change saves everything", async () => {
  const workbook = workbookWith(undefined);
  const store = await open(workbook);
  workbook.setSetting.mockRejectedValueOnce(new Error("read-only"));
  await store.update({ trades: "Book" });
  expect(store.state).toMatchObject({ choices: { trades: "Book" }, failure: "read-only" });
  await store.update({ lot: "1" });
  expect(store.state.failure).toBeUndefined();
  expect(workbook.stored).toMatchObject({ choices: { trades: "Book", lot: "1" } });
});

test("choices that could not be read are not replaced by the defaults", async () => {
  const workbook = workbookWith({ version: 1, choices: HEDGE_1 });
  const { getSetting } = workbook;
  workbook.getSetting = () => Promise.reject(new Error("A cell is being edited"));
  const store = await open(workbook);
  workbook.getSetting = getSetting;
  await store.update({ ratio: "50%" });
  expect(workbook.stored).toEqual({ version: 1, choices: { ...HEDGE_1, ...ADDED_SINCE, ratio: "50%" } });
  expect(store.state.choices).toEqual({ ...HEDGE_1, ...ADDED_SINCE, ratio: "50%" });
});
