import fs from "node:fs";
import path from "node:path";
import vm from "node:vm";
import { gzipSync } from "node:zlib";
import { CATALOGUE } from "../../src/messages";
import { writeArrows } from "../../webpack/slim/arrows";
import { dropProductFields, refuseFieldReads } from "../../webpack/slim/library-checks";
import { packMessages } from "../../webpack/slim/message-table";
import { rewritten } from "../../webpack/slim/rewrite";
import { dropGeneralEigenvalues } from "../../webpack/slim/symmetric-only";
import { dropUnusedCode } from "../../webpack/slim/unused-code";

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

test("the function bundle holds both languages, and not the messages about files", () => {
  const bundle = read("dist/functions.js");
  for (const text of CATALOGUE.blank) expect(bundle).toContain(text);
  for (const text of CATALOGUE.damagedWorkbook) expect(bundle).not.toContain(text);
});

test.each(["functions", "taskpane", "pane", "reader", "xlsx"])("%s.js needs nothing newer than Safari 15.4", (name) => {
  const lookbehind = /\(\?<[=!]/;
  const newerCalls =
    /\.(toSorted|toReversed|toSpliced|isWellFormed)\(|\b(Object|Map)\.groupBy\(|Promise\.withResolvers\(|Array\.fromAsync\(|URL\.canParse\(/;
  const script = read(`dist/${name}.js`);
  expect([lookbehind.exec(script)?.[0], newerCalls.exec(script)?.[0]]).toEqual([undefined, undefined]);
});

test("the command carries none of Microsoft's usage reporting", () => {
  const names = packagesIn("cli").map(({ name }) => name);
  expect([names.includes("office-addin-cli"), names.includes("applicationinsights")]).toEqual([true, false]);
});

describe("a bundle that the build has made smaller", () => {
  const MESSAGES = `;// ./src/messages/index.ts
    const some = { pair: ["{a} then {b}", "{b} tras {a}"], held: ["held {a}", "fijo {a}"], unasked: ["unasked", ""] };
    const CATALOGUE = { ...some, payLeg: ["pays", "paga"] };
    let language = 0;
    function say(key, params) { return CATALOGUE[key][language].replace(/{(\\w+)}/g, (_, name) => params[name]); }`;

  /** Fails unless the script gives the same before and after. */
  function slimmed(script: string, steps: unknown[]): string {
    const after = rewritten(script, steps);
    const run = (code: string) => JSON.stringify(vm.runInNewContext(code));
    expect(run(after)).toBe(run(script));
    return after;
  }

  test.each([
    'const both = () => say("pair", { b: 2, a: 1 }); [both(), (language = 1), both()]',
    '[say("pair", { a: 1, b: 2 }), say("pair", { b: 2, a: 1 })]',
    'say("pair", { ...{ a: 1 }, b: 2 })',
    '[0, 1].map((i) => say(i ? "pair" : "held", { a: 1, b: 2 }))',
    'const key = "held"; [say(key, { a: 1 }), say("held", { a: 2 })]',
    "Object.keys({ held: 0 }).map((key) => say(key, { a: 1 }))",
    '["pay"].map((side) => say(`${side}Leg`))',
    '((say) => say("held"))((key) => key)',
  ])("says the same in %s", (use) => {
    expect(slimmed(`${MESSAGES}\n;// ./src/use.ts\n${use}`, [packMessages])).not.toContain("unasked");
  });

  test("leaves out the products' checks, and is refused if it reads them", () => {
    const product = ";// ./src/products/cap.ts\nconst CAP = { fields: { strike: 1 }, par: 2 };";
    expect(slimmed(`${product} CAP.par`, [dropProductFields, refuseFieldReads])).not.toContain("strike");
    expect(() => rewritten(`${product} CAP.fields`, [dropProductFields, refuseFieldReads])).toThrow(
      "reads a product's fields",
    );
  });

  test("is refused if it asks for a message that there is not", () => {
    expect(() => rewritten(`${MESSAGES}\nsay("other")`, [packMessages])).toThrow('No message has the key "other"');
  });

  test("can still call a function ahead of its declaration", () => {
    const script = `;// ./src/use.ts
      const early = first(), own = count(1, 2);
      function first() { return second(3); }
      function second(n) { return n ? second(n - 1) + 1 : 0; }
      function count() { return arguments.length; }
      [early, own]`;
    expect(slimmed(script, [writeArrows])).not.toContain("function first");
  });

  test("keeps the methods of a library that are used, and those that they use", () => {
    const script = `;// ./node_modules/decimal.js/decimal.mjs
      var P = {};
      function helper(x) { return x.inner(); }
      function series() { return "dropped"; }
      P.squareRoot = P.sqrt = function () { return helper(this); };
      P.inner = function () { return 2; };
      P.sine = P.sin = function () { return series(); };\n;// ./src/use.ts
      [P.sqrt(), { sin: 1 }.sin]`;
    const step = (program, moduleOf) => dropUnusedCode(program, moduleOf, ["decimal.js:sqrt"]);
    expect(slimmed(script, [step])).not.toContain("dropped");
  });

  test.each([
    ["{ assumeSymmetric: true }", false],
    ["{ assumeSymmetric: false }", true],
    ["{ assumeSymmetric: true, ...{ assumeSymmetric: false } }", true],
    ["{}", true],
  ])("with eigenvalues asked for with %s has the general solver: %s", (options, isKept) => {
    const script = `;// ./node_modules/ml-matrix/src/dc/evd.js
      class EigenvalueDecomposition {
        constructor(_, { assumeSymmetric: isSymmetric }) { if (isSymmetric) this.by = 1; else this.by = "general"; }
      }
      [new EigenvalueDecomposition([], { assumeSymmetric: true }), new EigenvalueDecomposition([], ${options})]`;
    expect(slimmed(script, [dropGeneralEigenvalues]).includes("general")).toBe(isKept);
  });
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
