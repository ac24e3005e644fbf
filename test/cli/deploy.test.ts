import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { xml2js } from "xml-js";
import { run } from "../../cli/commands";
import { thisMachine } from "../../cli/machine";

const root = path.join(__dirname, "../..");
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "permuta-"));
const SITE = "https://example.com/permuta";
afterAll(() => fs.rmSync(scratch, { recursive: true }));

const at = (...parts: string[]) => path.join(scratch, ...parts);
const read = (...parts: string[]) => fs.readFileSync(at(...parts), "utf8");
const permuta = (...args: string[]) => run(args, { ...thisMachine(root), say() {}, warn() {} });
const field = (folder: string, name: string) =>
  new RegExp(`<${name}>(.*)</${name}>`).exec(read(folder, "manifest.xml"))[1];
const descendants = (element) => (element.elements ?? []).flatMap((child) => [child, ...descendants(child)]);
const elements = (folder: string) => descendants(xml2js(read(folder, "manifest.xml")));

test("every address in the manifest is a file of the site, and nothing for Node.js goes along", async () => {
  const site = "https://example.com/r&d/$1/";
  expect(await permuta("deploy", "--url", site, at("new", "site"))).toBe(0);
  const urls = elements("new/site")
    .flatMap(({ attributes }) => attributes?.DefaultValue ?? [])
    .filter((value) => value.includes("://"));
  expect(urls).toContain(`${site}functions.json`);
  expect(urls.filter((url) => !url.startsWith(site) || !fs.existsSync(at("new/site", url.slice(site.length))))).toEqual(
    [],
  );
  expect(read("new/site/manifest.xml") + read("new/site/taskpane.html")).not.toMatch(/namespace|localhost/i);
  const names = fs.readdirSync(at("new/site"));
  expect(names).toEqual(expect.arrayContaining(["playground.html", "pane.js", "licenses"]));
  expect(names.filter((name) => ["cli.js", "lib", ".built"].includes(name))).toEqual([]);
});

test.each([
  ["functions.json", "en"],
  ["functions.es.json", "es"],
])("every function's help in %s is its own page of the site", async (file, language) => {
  const site = "https://example.com/r&d/$&/";
  await permuta("deploy", "--url", site, at("helped"));
  const { functions } = JSON.parse(read("helped", file));
  expect(functions.map(({ helpUrl }) => helpUrl)).toEqual(
    functions.map(({ name }) => `${site}help/${language}/${name}.html`),
  );
  for (const { name, helpUrl } of functions)
    expect(read("helped", helpUrl.slice(site.length))).toContain(`<h1>${name}</h1>`);
});

test("under a namespace the pages name each function with it, link as before, and lose it again", async () => {
  const built = (page: string) => fs.readFileSync(path.join(root, "dist", page), "utf8");
  const pages = ["help/en/SWAP.DV01.html", "help/es/SWAP.DV01.html", "help/es/index.html"];
  const links = (html: string) => html.match(/href="[^"]*"/g);
  await permuta("deploy", "--url", SITE, "--namespace", "old", at("named"));
  await permuta("deploy", "--url", SITE, "--namespace", "tes.mx", at("named"));
  for (const page of pages) {
    const html = read("named", page);
    expect(html).toContain('<a href="SWAP.NPV.html">TES.MX.SWAP.NPV</a>');
    expect(html.replace(/<[^>]*>/g, " ")).not.toMatch(/(?<!TES\.MX\.)\b(SWAP|CURVE)\.[A-Z]/);
    expect(links(html)).toEqual(links(built(page)));
    expect(html.replaceAll("TES.MX.", "")).toBe(built(page));
  }
  for (const text of [
    "<title>TES.MX.SWAP.DV01 ",
    "=TES.MX.SWAP.DV01(curve,",
    "=TES.MX.SWAP.DV01(D1#,",
    "=TES.MX.CURVE.BUILD(",
  ])
    expect(read("named", pages[0])).toContain(text);
  expect(read("named/help/es/BOND.MDURATION.html")).toContain("como DURACION.MODIF de Excel");

  await permuta("deploy", "--url", SITE, at("named"));
  for (const page of pages) expect(read("named", page)).toBe(built(page));
});

test("the printed steps warn against no-cache on the ribbon's icons", async () => {
  const said = [];
  await run(["deploy", "--url", SITE, at("steps")], { ...thisMachine(root), say: (line) => said.push(line) });
  expect(said.join("\n")).toMatch(/Do not serve .*assets\/.*Cache-Control: no-cache.*generic icon/);
});

test("deploying again keeps the id, and raises the version when the manifest changes", async () => {
  await permuta("deploy", "--url", SITE, at("again"));
  const [id, first] = [field("again", "Id"), read("again/manifest.xml")];
  expect(id).toMatch(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/);
  expect(fs.readFileSync(path.join(root, "manifest.xml"), "utf8")).not.toContain(id);
  fs.writeFileSync(at("again/web.config"), "mine");
  await permuta("deploy", "--url", `${SITE}/`, at("again"));
  expect(read("again/manifest.xml")).toBe(first);

  await permuta("deploy", "--url", SITE, "--namespace", "tes", at("again"));
  expect([field("again", "Id"), field("again", "Version"), read("again/web.config")]).toEqual([id, "1.1.0.1", "mine"]);
  const point = elements("again").find(({ attributes }) => attributes?.["xsi:type"] === "CustomFunctions");
  expect(point.elements.map(({ name }) => name)).toEqual(["Script", "Page", "Metadata", "Namespace"]);
  const string = elements("again").find(({ attributes }) => attributes?.id === point.elements[3].attributes.resid);
  expect([string.name, string.attributes.DefaultValue]).toEqual(["bt:String", "TES"]);
});

test.each([
  [["--url", "http://example.com"], "HTTPS"],
  [["--url", "example.com"], "HTTPS"],
  [["--url", `${SITE}?v=2`], "no page, query"],
  [["--url", `${SITE}/taskpane.html`], "no page, query"],
  [["--url", "https://ana:secret@example.com"], "Leave them out"],
  ...["", "two words", "1ST", "AB12", "A.", '"><x'].map((name) => [
    ["--url", SITE, "--namespace", name],
    "--namespace is",
  ]),
] as [string[], string][])("%j is refused, and nothing is written", async (args, message) => {
  await expect(permuta("deploy", ...args, at("refused"))).rejects.toThrow(message);
  expect(fs.existsSync(at("refused"))).toBe(false);
});

test("a folder with other files, a file and the build itself are left alone", async () => {
  fs.mkdirSync(at("mine"));
  fs.writeFileSync(at("mine/help.html"), "mine");
  await expect(permuta("deploy", "--url", SITE, at("mine"))).rejects.toThrow("holds other files");
  await expect(permuta("deploy", "--url", SITE, at("mine/help.html"))).rejects.toThrow("is a file");
  await expect(permuta("deploy", "--url", SITE, path.join(root, "dist"))).rejects.toThrow("own build");
  expect([fs.readdirSync(at("mine")), read("mine/help.html")]).toEqual([["help.html"], "mine"]);
});

test("it needs an address and one folder", async () => {
  expect(await permuta("deploy", at("misused"))).toBe(2);
  expect(await permuta("deploy", "--url", SITE)).toBe(2);
  expect(await permuta("deploy", "--url", SITE, at("a"), at("b"))).toBe(2);
});
