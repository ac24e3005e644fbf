import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { metadataFile } from "../functions/help/metadata";
import type { Machine } from "./machine";
import { builtFolder } from "./start";

/** The site that the checked-in manifest and the built metadata name. */
const LOCAL_SITE = "https://localhost:3000/";
const PAGES = ["taskpane.html", "playground.html"];
/** What dist/ holds for Node.js and for the build, and no browser needs. */
const NOT_FOR_THE_WEB = /^(cli\.js|lib|\..*|licenses[\\/](cli|library)\.txt)$/;
/** Office refuses a longer short string. */
const NAMESPACE_LIMIT = 125;

export interface Deployment {
  readonly url: string;
  readonly namespace?: string;
  readonly folder: string;
}

/** Writes the static site and its manifest. It replaces the files of an earlier deployment, and deletes nothing. */
export function deploy(machine: Machine, { url, namespace: typed, folder }: Deployment): void {
  const site = readSite(url);
  const namespace = typed === undefined ? undefined : readNamespace(typed);
  const dist = builtFolder(machine);
  const target = path.resolve(folder);
  const earlier = earlierManifest(target, dist);
  const manifest = nextVersion(
    manifestFor(fs.readFileSync(path.join(dist, "manifest.xml"), "utf8"), site, namespace),
    earlier,
  );

  fs.cpSync(dist, target, { recursive: true, filter: (file) => !NOT_FOR_THE_WEB.test(path.relative(dist, file)) });
  fs.writeFileSync(path.join(target, "manifest.xml"), manifest);
  const rewrite = (file: string, change: (text: string) => string) =>
    fs.writeFileSync(path.join(target, file), change(fs.readFileSync(path.join(dist, file), "utf8")));
  for (const language of ["en", "es"] as const) {
    rewrite(metadataFile(language), (json) => json.replaceAll(LOCAL_SITE, () => JSON.stringify(site).slice(1, -1)));
  }
  if (namespace) {
    const tag = `<meta name="permuta-namespace" content="${namespace}" />`;
    for (const page of PAGES) rewrite(page, (html) => html.replace("</head>", `${tag}</head>`));
    const names = functionNames(dist);
    for (const page of helpPages(dist)) rewrite(page, (html) => withNamespace(html, namespace, names));
  }
  machine.say(`Wrote the site to ${target}`);
  machine.say(`1. Publish that folder at ${site}`);
  machine.say("2. Serve functions*.json with the header Access-Control-Allow-Origin: *");
  machine.say(
    "3. Do not serve the ribbon's icons, under assets/, with Cache-Control: no-cache. Office would replace them with a generic icon.",
  );
  machine.say("4. Upload its manifest.xml in the Microsoft 365 admin center, or sideload it.");
  if (namespace) machine.say(`Functions will be typed as =${namespace}.SWAP.NPV(…).`);
}

function functionNames(dist: string): Set<string> {
  const { functions } = JSON.parse(fs.readFileSync(path.join(dist, metadataFile("en")), "utf8"));
  return new Set(functions.map(({ name }: { name: string }) => name));
}

function helpPages(dist: string): string[] {
  const files = fs.readdirSync(path.join(dist, "help"), { recursive: true, encoding: "utf8" });
  return ["help.html", ...files.filter((file) => file.endsWith(".html")).map((file) => path.join("help", file))];
}

/** Renames the functions in a page's text. Tags are passed over, so that its links still lead to the same files. */
function withNamespace(html: string, namespace: string, names: ReadonlySet<string>): string {
  return html.replace(/<[^>]*>|[A-Z]+\.[A-Z\d]+/g, (found) => (names.has(found) ? `${namespace}.${found}` : found));
}

/** With a trailing slash. */
function readSite(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  const refuse = (fix: string) => new Error(`--url is "${text}". ${fix}`);
  if (url?.protocol !== "https:") throw refuse("Excel needs an HTTPS address, such as https://example.com/permuta.");
  if (url.username || url.password) throw new Error("--url holds a user name or a password. Leave them out.");
  if (/[?#]|\.(html?|xml)$/i.test(url.href)) throw refuse("Give the folder's address, with no page, query or #.");
  return url.href.replace(/\/*$/, "/");
}

function readNamespace(text: string): string {
  const readsAsCell = /^([A-Z]{1,3}\d+|R\d*C\d*|[RC]\d*)(\.|$)/i.test(text);
  if (/^[A-Z][A-Z\d]*(\.[A-Z\d]+)*$/i.test(text) && !readsAsCell && text.length <= NAMESPACE_LIMIT)
    return text.toUpperCase();
  throw new Error(
    `--namespace is "${text}". Use letters, digits and inner dots, starting with a letter and unlike a cell's address, such as PERMUTA.`,
  );
}

/** The manifest that `target` holds. Throws unless the folder is new, empty or an earlier deployment. */
function earlierManifest(target: string, dist: string): string | undefined {
  const real = fs.existsSync(target) ? fs.realpathSync(target) : target;
  if (`${real}${path.sep}`.startsWith(`${fs.realpathSync(dist)}${path.sep}`)) {
    throw new Error(`${target} is in Permuta's own build. Choose another folder.`);
  }
  if (!fs.existsSync(target)) return undefined;
  if (!fs.statSync(target).isDirectory()) throw new Error(`${target} is a file. Choose a folder.`);
  const names = fs.readdirSync(target).filter((name) => !name.startsWith("."));
  if (names.length === 0) return undefined;
  const deployed = ["manifest.xml", "functions.json"].every((name) => names.includes(name));
  const manifest = deployed ? fs.readFileSync(path.join(target, "manifest.xml"), "utf8") : "";
  if (manifest.includes("<ProviderName>Permuta</ProviderName>")) return manifest;
  throw new Error(`${target} holds other files. Choose a new or empty folder, or one that Permuta was deployed to.`);
}

function manifestFor(template: string, site: string, namespace: string | undefined): string {
  const manifest = template
    .replaceAll(LOCAL_SITE, () => site.replaceAll("&", "&amp;"))
    .replace(/<Id>.*<\/Id>/, `<Id>${idOf(site)}</Id>`);
  if (!namespace) return manifest;
  return manifest
    .replace(/^( *)<\/Metadata>/m, '$&\n$1<Namespace resid="Functions.Namespace"/>')
    .replace(/^( *)<bt:ShortStrings>/m, `$&\n$1  <bt:String id="Functions.Namespace" DefaultValue="${namespace}"/>`);
}

/** Office tells add-ins apart by id, and workbooks remember it, so each address always gets the same one of its own. */
function idOf(site: string): string {
  const hex = createHash("sha256").update(`Permuta ${site}`).digest("hex");
  return hex.replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*$/, "$1-$2-4$3-8$4-$5");
}

/** Microsoft 365 takes a changed manifest only under a higher version. */
function nextVersion(manifest: string, earlier = ""): string {
  const VERSION = /(?<=<Version>\d+\.\d+\.\d+\.)\d+(?=<\/Version>)/;
  const revision = VERSION.exec(earlier)?.[0];
  if (revision === undefined) return manifest;
  return manifest.replace(VERSION, revision) === earlier
    ? earlier
    : manifest.replace(VERSION, String(Number(revision) + 1));
}
