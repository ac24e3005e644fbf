import fs from "node:fs";
import path from "node:path";
import { OPTION_ALIASES } from "../../src/input/optionNames";
import { keyOf } from "../../src/text/keys";
import { OPTION_TITLES } from "../../taskpane/report/text";
import { translator, type Phrase } from "../../taskpane/text";

const folder = path.join(__dirname, "../../taskpane");
const files = fs
  .readdirSync(folder, { recursive: true, encoding: "utf8" })
  .filter((file) => /[\\/]text\.ts$/.test(file));
const placeholders = (text: string) => [...new Set(text.match(/\{\w+\}/g))].sort();

test.each(files)("%s has both languages, with the same parameters", async (file) => {
  const tables = Object.values<Record<string, Phrase>>(await import(path.join(folder, file)));
  const phrases = tables.flatMap((table) => Object.values(table));
  expect(phrases).not.toHaveLength(0);
  for (const [english, spanish] of phrases) {
    expect(english && spanish).toBeTruthy();
    expect([english, placeholders(spanish)]).toEqual([english, placeholders(english)]);
  }
});

test("a parameter is inserted as it is", () => {
  const t = translator({ read: ["From {a} to {b}", "De {a} a {b}"] }, "es");
  expect(t("read", { a: "$& {b}", b: 0 })).toBe("De $& {b} a 0");
});

test("each title of an option on a sheet is a name that the option goes by", () => {
  const isAlias = (name, title) =>
    [keyOf(name), ...(OPTION_ALIASES[keyOf(name)] ?? "").split(" ")].includes(keyOf(title));
  expect(
    Object.entries(OPTION_TITLES).filter(([name, titles]) => !titles.every((title) => isAlias(name, title))),
  ).toEqual([]);
});
