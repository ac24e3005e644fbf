import fs from "node:fs";
import path from "node:path";
import { type Element, xml2js } from "xml-js";
import { METHODS } from "../../functions/help/methods";
import { piecesOf } from "../../functions/help/methods/method";
import { CONVENTION_HELP, SWAP_HELP } from "../../functions/help/options";
import { CONVENTION_OPTIONS } from "../../src/input/conventions";
import { parseScaledRate } from "../../src/input/numbers";
import { SWAP_OPTIONS } from "../../src/input/trades/swap";
import { exampleResult } from "../../taskpane/views/help/reference/sheet";
import { calculated, catalogue } from "../taskpane/help-support";

const SITE = "https://localhost:3000/";
const dist = path.join(__dirname, "../../dist");
const read = (file: string) => fs.readFileSync(path.join(dist, file), "utf8");
const names = catalogue.functions.map(({ name }) => name);
const pages = [
  "help.html",
  ...["en", "es"].flatMap((language) =>
    fs.readdirSync(path.join(dist, "help", language)).map((file) => `help/${language}/${file}`),
  ),
];

/** The pages are well-formed XML too, so text that was not escaped fails here. */
const parsed = (page: string) =>
  xml2js(read(page).replace("<!doctype html>", ""), { captureSpacesBetweenElements: true }) as Element;
const textOf = (element: Element): string => String(element.text ?? (element.elements ?? []).map(textOf).join(""));
const within = (element: Element, tags: RegExp): Element[] =>
  (element.elements ?? []).flatMap((child) => (tags.test(child.name ?? "") ? [child] : within(child, tags)));

describe("the methods", () => {
  const paragraphs = [
    ...new Set([...Object.values(METHODS).flat(), ...[...CONVENTION_HELP, ...SWAP_HELP].map(([, meaning]) => meaning)]),
  ];

  test("every function has one, with a first paragraph of its own", () => {
    expect(Object.keys(METHODS).sort()).toEqual([...names].sort());
    expect(new Set(Object.values(METHODS).map(([[english]]) => english)).size).toBe(names.length);
  });

  test("the two languages have the same formulas, functions and figures", () => {
    const facts = (text: string) => [...new Set(text.match(/`[^`]*`|[A-Z]+\.[A-Z\d]+\b(?!Ñ)|\d+([.,]\d+)*/g))].sort();
    for (const [english, spanish] of paragraphs) {
      expect(spanish).not.toBe(english);
      expect([english, facts(spanish)]).toEqual([english, facts(english)]);
    }
  });

  test("their backticks pair up, and the functions that they name exist", () => {
    expect(paragraphs.flat().filter((text) => piecesOf(text).at(-1).isCode)).toEqual([]);
    const named = paragraphs.flatMap(([english]) => english.match(/[A-Z]+\.[A-Z\d]+/g) ?? []);
    expect(named.filter((name) => !names.includes(name))).toEqual([]);
  });
});

test("the page of options has a swap's, and no others", () => {
  const listed = (help: typeof SWAP_HELP) => help.flatMap(([options]) => options.split(" ")).sort();
  expect(listed(CONVENTION_HELP)).toEqual(Object.keys(CONVENTION_OPTIONS).sort());
  expect(listed([...CONVENTION_HELP, ...SWAP_HELP])).toEqual(Object.keys(SWAP_OPTIONS).sort());
});

test.each([
  ["functions.json", "en", 0],
  ["functions.es.json", "es", 1],
])("each helpUrl of %s is a page with that function's help, in %s", (file, language, side) => {
  for (const { name, helpUrl, description, parameters } of JSON.parse(read(file)).functions) {
    const page = `help/${language}/${name}.html`;
    expect(helpUrl).toBe(SITE + page);
    const text = textOf(parsed(page));
    const method = METHODS[name].map((paragraph) => paragraph[side].replaceAll("`", ""));
    const wanted = [description, ...parameters.map((each) => each.description), ...method];
    expect([name, wanted.filter((piece) => !text.includes(piece))]).toEqual([name, []]);
    expect(read(page)).toContain(`href="../../help/${side ? "en" : "es"}/${name}.html"`);
    expect(read(`help/${language}/index.html`)).toContain(`href="${name}.html"`);
  }
});

test("no page has a script, and every link leads to a file and a place of the site", () => {
  expect(pages).toHaveLength(1 + 2 * (names.length + 2));
  const broken = pages.flatMap((page) =>
    [...read(page).matchAll(/(?:href|src)="([^"]*)"/g)].flatMap(([, link]) => {
      const { origin, pathname, hash } = new URL(link, `${SITE}sub/${page}`);
      const file = pathname.replace("/sub/", "");
      const isOfSite = `${origin}/` === SITE && pathname.startsWith("/sub/") && fs.existsSync(path.join(dist, file));
      return isOfSite && (!hash || read(file).includes(`id="${hash.slice(1)}"`)) ? [] : [`${page}: ${link}`];
    }),
  );
  expect(broken).toEqual([]);
  expect(pages.filter((page) => /<script/i.test(read(page)))).toEqual([]);
  expect(read("help/help.css")).not.toMatch(/url\(|@import/);
});

test.each(names)("the example of %s, typed as its page says, gives the example's result", async (name) => {
  const example = within(parsed(`help/en/${name}.html`), /^section$/).at(-1);
  const entered = (text: string) =>
    text === "" ? "" : text.endsWith("%") ? parseScaledRate(text) : Number.isNaN(Number(text)) ? text : Number(text);
  const blocks = within(example, /^div$/).map((step) => {
    const [heading] = within(step, /^h3$/);
    const [formula] = within(step, /^code$/);
    const rows = within(step, /^tr$/).map((row) => within(row, /^t[hd]$/).map((cell) => entered(textOf(cell))));
    return {
      at: heading ? /in ([A-Z]+1)(:\w+)?$/.exec(textOf(heading))[1] : "A1",
      cells: formula ? [[{ formula: textOf(formula) }]] : rows,
    };
  });
  // 7.1/100 and 0.071 may differ in their last binary digit.
  const near = (cell) => (typeof cell === "number" ? expect.closeTo(cell, 4) : cell);
  expect((await calculated({ blocks })).result).toEqual(
    (await exampleResult(name, catalogue)).map((row) => row.map(near)),
  );
});

test.each([
  ["en/SWAP.NPV", "Result: 1,922,065.36"], // QuantLib
  ["en/SWAP.NPV", "Figures from Escamilla 2012 (UNAM)"],
  ["en/SWAP.NPV", "fixings optional"],
  ["es/SWAP.RATE", "Resultado: 7.8825%"], // MexDer
  ["es/CAL.ADDDAYS", "Resultado: 2026-09-18"],
  ["en/BOOK.CASHFLOWS", "The first 30 of 131 rows."],
  ["en/BOOK.CVA", "Volatilities: MXN 1.2%"],
  ["es/BOOK.CVA", "Volatilidades: MXN 1.2%"],
])("%s shows %j", (page, text) => {
  expect(textOf(parsed(`help/${page}.html`))).toContain(text);
});
