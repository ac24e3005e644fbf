import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { xml2js } from "xml-js";
import { COMMANDS } from "../../taskpane/excel/commands";
import { inEverySpanishLocale } from "../../webpack/spanish-locales";

const root = path.join(__dirname, "../..");
const SITE = "https://localhost:3000/";
const source = fs.readFileSync(path.join(root, "manifest.xml"), "utf8");
const app = xml2js(source, { ignoreComment: true }).elements[0];

const descendants = (element) => (element.elements ?? []).flatMap((child) => [child, ...descendants(child)]);
const elements = [app, ...descendants(app)].filter(({ type }) => type === "element");
const all = (name: string) => elements.filter((element) => element.name === name);
const child = (element, name: string) => element.elements.find((other) => other.name === name);
const resources = descendants(all("Resources")[0]).filter(({ attributes }) => attributes?.id);
const resource = (id: string) => resources.find(({ attributes }) => attributes.id === id);
const built = (url: string) => path.join(root, "dist", url.slice(SITE.length));

// From Microsoft's "How to find the proper order of manifest elements" and TaskPaneAppVersionOverridesV1_0.xsd.
const ORDER = {
  OfficeApp: `Id AlternateId Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl
    SupportUrl AppDomains Hosts Requirements DefaultSettings Permissions Dictionary VersionOverrides`,
  VersionOverrides: "Description Requirements Hosts Resources",
  Host: "Runtimes AllFormFactors DesktopFormFactor",
  ExtensionPoint: "Script Page Metadata Namespace OfficeTab CustomTab OfficeMenu",
  DesktopFormFactor: "GetStarted FunctionFile ExtensionPoint",
  GetStarted: "Title Description LearnMoreUrl",
  Group: "Label Icon Control",
  Control: "Label Supertip Icon Action",
  Supertip: "Title Description",
  OfficeMenu: "Control",
  Action: "TaskpaneId SourceLocation Title FunctionName",
  Resources: "bt:Images bt:Urls bt:ShortStrings bt:LongStrings",
};

test.each(Object.entries(ORDER))("the children of %s are in the schema's order", (parent, order) => {
  expect(all(parent)).not.toHaveLength(0);
  for (const element of all(parent)) {
    const names = (element.elements ?? []).map(({ name }) => name);
    expect(names).toEqual(order.split(/\s+/).flatMap((allowed) => names.filter((name) => name === allowed)));
  }
});

test("it has a GUID, and a version that Office accepts", () => {
  expect(child(app, "Id").elements[0].text).toMatch(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/);
  expect(child(app, "Version").elements[0].text).toMatch(/^[1-9]\d*(\.\d+){0,3}$/);
});

test("functions have no namespace, not even an empty one", () => {
  expect(source).not.toMatch(/namespace/i);
});

test("the pane, the functions and the button share one long-lived runtime", () => {
  const { resid, lifetime } = all("Runtime")[0].attributes;
  expect(lifetime).toBe("long");
  expect(all("Set").map(({ attributes }) => attributes.Name)).toContain("SharedRuntime");
  const users = [
    child(all("Page")[0], "SourceLocation"),
    all("FunctionFile")[0],
    child(all("Action")[0], "SourceLocation"),
  ];
  expect(users.map(({ attributes }) => attributes.resid)).toEqual([resid, resid, resid]);
  expect(resource(resid).attributes.DefaultValue).toBe(`${SITE}taskpane.html`);
});

test("every resource is defined once and used", () => {
  const used = new Set(elements.flatMap(({ attributes }) => attributes?.resid ?? []));
  expect(resources.map(({ attributes }) => attributes.id).sort()).toEqual([...used].sort());
  for (const id of used) expect(id.length).toBeLessThanOrEqual(32);
});

test("every address is a file of the build", () => {
  const urls = elements
    .flatMap(({ attributes }) => attributes?.DefaultValue ?? [])
    .filter((url) => url.includes("://"));
  expect(urls).toEqual(expect.arrayContaining([`${SITE}functions.js`, `${SITE}functions.json`]));
  expect(urls.filter((url) => !url.startsWith(SITE) || !fs.existsSync(built(url)))).toEqual([]);
});

test("each icon is a PNG of the size that it claims", () => {
  for (const icon of all("Icon")) {
    expect(icon.elements.map(({ attributes }) => attributes.size)).toEqual(expect.arrayContaining(["16", "32", "80"]));
    for (const { attributes } of icon.elements) {
      const png = fs.readFileSync(built(resource(attributes.resid).attributes.DefaultValue));
      const size = Number(attributes.size);
      expect([png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual(["PNG", size, size]);
    }
  }
});

test("every string but the product's name has Mexican Spanish, within Office's limits", () => {
  const limited = (strings, limit: number) => strings.map((string) => [string, limit]);
  const strings = [
    ...limited(all("bt:ShortStrings")[0].elements, 125),
    ...limited([...all("bt:LongStrings")[0].elements, child(app, "Description")], 250),
  ].filter(([{ attributes }]) => attributes.DefaultValue !== "Permuta");
  for (const [string, limit] of strings) {
    const spanish = string.elements?.find(({ attributes }) => attributes.Locale === "es-MX");
    expect(string.attributes.DefaultValue.length).toBeLessThanOrEqual(limit);
    expect(spanish?.attributes.Value.length).toBeLessThanOrEqual(limit);
  }
});

test("whatever has Mexican Spanish has it in every Spanish locale", () => {
  expect(source).toBe(inEverySpanishLocale(source));
  const localesOf = (element) => element.elements.map(({ attributes }) => attributes.Locale);
  expect(localesOf(resource("Explain.Label"))).toEqual(expect.arrayContaining(["es-MX", "es-ES", "es-CO", "es-US"]));
});

test("the ribbon has the two jobs, the cell's menu has Explain, and each names a command of the page", () => {
  const functionsIn = (name: string) =>
    descendants(all(name)[0]).flatMap((each) => (each.name === "FunctionName" ? each.elements[0].text : []));
  expect(functionsIn("OfficeTab").map((name) => COMMANDS[name].view)).toEqual(["update", "close"]);
  expect(functionsIn("OfficeMenu").map((name) => COMMANDS[name].view)).toEqual(["explain"]);
  expect(all("OfficeMenu")[0].attributes.id).toBe("ContextMenuCell");
});

test("it asks for the newest ExcelApi that the pane calls without asking first", () => {
  const folder = path.join(root, "taskpane/excel");
  const files = fs.readdirSync(folder).map((name) => path.join(folder, name));
  const program = ts.createProgram([...files, require.resolve("@types/office-js/index.d.ts")], {
    noResolve: true,
    types: [],
    lib: ["lib.es2022.d.ts"],
  });
  const checker = program.getTypeChecker();
  const minors = new Map<string, number>();
  function visit(node: ts.Node) {
    const declared = ts.isPropertyAccessExpression(node) && checker.getSymbolAtLocation(node.name)?.declarations?.[0];
    const minor = declared && /Api set: ExcelApi 1\.(\d+)/.exec(declared.getFullText())?.[1];
    if (minor) minors.set((node as ts.PropertyAccessExpression).name.text, Number(minor));
    ts.forEachChild(node, visit);
  }
  for (const file of files) visit(program.getSourceFile(file));

  const { MinVersion } = all("Set").find(({ attributes }) => attributes.Name === "ExcelApi").attributes;
  const declared = Number(MinVersion.split(".")[1]);
  expect([...minors.values()]).toContain(declared);
  // Both are behind `isSetSupported`.
  const newer = [...minors].filter(([, minor]) => minor > declared).map(([name]) => name);
  expect(newer.sort()).toEqual(["getMergedAreasOrNullObject", "resize"]);
});

test("the page loads office.js from Microsoft, then the functions, and leaves the pane for later", () => {
  const page = fs.readFileSync(built(`${SITE}taskpane.html`), "utf8");
  expect([...page.matchAll(/<script src="([^"]+)"/g)].map((match) => match[1])).toEqual([
    "https://appsforoffice.microsoft.com/lib/1/hosted/office.js",
    "functions.js",
    "taskpane.js",
  ]);
});
