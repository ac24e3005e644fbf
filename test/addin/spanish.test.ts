import fs from "node:fs";
import path from "node:path";

const read = (file: string) => fs.readFileSync(path.join(__dirname, "../..", file), "utf8");
const SPANISH: Record<string, string> = JSON.parse(read("functions/help/spanish.json"));
const descriptionsIn = (file: string): string[] =>
  JSON.parse(read(file)).functions.flatMap((entry) => [entry, ...entry.parameters].map((each) => each.description));
const english = descriptionsIn("dist/functions.json");

test("every function and argument has a translation in functions/help/spanish.json, and none is left over", () => {
  expect(english.filter((text) => !SPANISH[text] || SPANISH[text] === text)).toEqual([]);
  expect(Object.keys(SPANISH).filter((text) => !english.includes(text))).toEqual([]);
});

test("a translation keeps the figures, the functions and the quoted options of the English", () => {
  const kept = (text: string) => text.match(/"[^"]+"|[A-Z]+\.[A-Z\d]+|\d+(\.\d+)?/g) ?? [];
  const lossy = english.filter((text) => kept(text).some((piece) => !SPANISH[text]?.includes(piece)));
  expect(lossy).toEqual([]);
});

test("the Spanish metadata differs only in its descriptions and its help pages", () => {
  const bare = (file: string) =>
    JSON.parse(read(file), (key, value) => (/^(description|helpUrl)$/.test(key) ? undefined : value));
  expect(bare("dist/functions.es.json")).toEqual(bare("dist/functions.json"));
  expect(descriptionsIn("dist/functions.es.json")).toEqual(english.map((text) => SPANISH[text]));
});

test("the manifest gives it to Office in Spanish", () => {
  const resource = /id="Functions.Metadata.Url"[^]*?<\/bt:Url>/.exec(read("manifest.xml"))[0];
  const files = Object.fromEntries([...resource.matchAll(/Locale="(.+?)" Value="(.+?)"/g)].map((m) => m.slice(1)));
  expect(Object.keys(files)).toEqual(expect.arrayContaining(["es-MX", "es-ES", "es-US"]));
  expect(new Set(Object.values(files))).toEqual(new Set(["https://localhost:3000/functions.es.json"]));
});

test("the help stays out of the function bundle", () => {
  expect(read("dist/functions.js")).not.toMatch(/Fecha de vencimiento, o un plazo|Escamilla|Garman|helpUrl/);
});
