import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { fileMessages } from "../../src/messages/files";

const root = path.join(__dirname, "../..");
const read = (file: string) => fs.readFileSync(path.join(root, file), "utf8");
const PERMISSIVE = /^(MIT|ISC|0BSD|BSD-[23]-Clause|Apache-2\.0|BSL-1\.0|Zlib|CC0-1\.0|Unlicense)$/;

function packagesIn(bundle: string) {
  const headings = read(`dist/licenses/${bundle}.txt`).matchAll(/^\* (\S+) \d\S* \((.*)\)$/gm);
  return [...headings].map(([, name, licence]) => ({ name, licence }));
}

test("the function bundle is under 200 kB gzipped", () => {
  expect(gzipSync(read("dist/functions.js")).length).toBeLessThan(200_000);
});

test("the function bundle asks for none of the messages that it leaves out", () => {
  const bundle = read("dist/functions.js");
  expect(bundle).toContain('"missingFixing"');
  expect(Object.keys(fileMessages).filter((key) => bundle.includes(`"${key}"`))).toEqual([]);
});

test.each(["functions", "taskpane", "playground", "cli", "library"])("%s ships only permissive licences", (bundle) => {
  const allowed = ({ licence }) =>
    licence
      .replace(/[()]/g, "")
      .split(/ AND | OR /)
      .every((id) => PERMISSIVE.test(id));
  expect(packagesIn(bundle).filter((entry) => !allowed(entry))).toEqual([]);
});

test("the notices carry each licence's text, and the grid stays out of the add-in", () => {
  const names = (bundle) => packagesIn(bundle).map(({ name }) => name);
  expect(names("playground")).toContain("@univerjs/core");
  expect(names("taskpane")).toContain("react");
  expect(read("dist/licenses/taskpane.txt")).toContain(read("node_modules/react/LICENSE").trim());
  expect([...names("functions"), ...names("taskpane")].filter((name) => name.includes("univer"))).toEqual([]);
});

test("the code for .xlsx files is loaded only when used, and has its notices", () => {
  const writer = "spreadsheetml.sheetMetadata";
  expect(read("dist/xlsx.js")).toContain(writer);
  for (const file of ["pane.js", "taskpane.js", "playground/playground.js", "playground/univer.js"]) {
    const script = read(`dist/${file}`);
    expect([file, script.includes(writer), script.includes("asset-vba")]).toEqual([file, false, false]);
  }
  expect(packagesIn("playground").map(({ name }) => name)).toContain("@borgar/xlsx-convert");
});
