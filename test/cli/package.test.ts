import { execFileSync, execSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { DECIMAL_QUOTES_2012 } from "../taskpane/quotes-2012";
import { request } from "./support";

const root = path.join(__dirname, "../..");
const folder = fs.mkdtempSync(path.join(os.tmpdir(), "permuta-"));
const inFolder = { cwd: folder, encoding: "utf8", stdio: "pipe" } as const;

const PROGRAM = `import { curveFromQuotes, dayOf, makeSwap, marketConventions, presentValue, swapTrade } from "permuta";

const curve = curveFromQuotes("2012-01-23", ${JSON.stringify(DECIMAL_QUOTES_2012)});
const start = dayOf(2012, 7, 12);
const swap = makeSwap(
  { conventions: marketConventions("TIIE28"), side: "pay", notional: 392e6, rate: 0.0444, start, end: start + 13 * 28 },
  { curve },
);
console.log(presentValue(swapTrade(swap)));
`;

beforeAll(() => {
  execSync(`npm pack --ignore-scripts --pack-destination "${folder}"`, { ...inFolder, cwd: root });
  const [archive] = fs.readdirSync(folder);
  fs.writeFileSync(path.join(folder, "package.json"), "{}");
  execSync(`npm install --prefer-offline --no-audit --no-fund ./${archive}`, inFolder);
});

afterAll(() => fs.rmSync(folder, { recursive: true }));

test("a strictly typed program prices a swap with the installed library, as an ES module and as CommonJS", () => {
  const misuse = '// @ts-expect-error\nexport const wrong = () => marketConventions("LIBOR");';
  for (const name of ["price.mts", "price.cts"]) fs.writeFileSync(path.join(folder, name), `${PROGRAM}\n${misuse}`);
  const options = ["--strict", "--module", "nodenext", "--target", "es2022", "price.mts", "price.cts"];
  execFileSync(process.execPath, [require.resolve("typescript/bin/tsc"), ...options], inFolder);
  for (const name of ["price.mjs", "price.cjs"]) {
    // QuantLib's value.
    expect(Number(execFileSync(process.execPath, [name], inFolder))).toBeCloseTo(1922065.362, 1);
  }
});

test("the manual's example compiles and runs, and the manual names every function of the library", () => {
  const manual = fs.readFileSync(path.join(root, "docs/library.md"), "utf8");
  fs.writeFileSync(path.join(folder, "manual.mts"), /```ts\n([^`]*)```/.exec(manual)[1]);
  const options = ["--strict", "--module", "nodenext", "--target", "es2022", "manual.mts"];
  execFileSync(process.execPath, [require.resolve("typescript/bin/tsc"), ...options], inFolder);
  // QuantLib's value.
  expect(parseFloat(execFileSync(process.execPath, ["manual.mjs"], inFolder))).toBeCloseTo(1922065.362, 1);
  const listing = 'Object.entries(require("permuta")).filter(([, value]) => value.call).map(([name]) => name).join()';
  const names = execFileSync(process.execPath, ["-p", listing], inFolder).trim().split(",");
  expect(names.filter((name) => !new RegExp(`\`${name}[\`(]`).test(manual))).toEqual([]);
});

test("the installed command deploys", () => {
  execSync("npx --no permuta deploy --url https://example.com site", inFolder);
  expect(fs.readFileSync(path.join(folder, "site/manifest.xml"), "utf8")).toContain("https://example.com/functions.js");
  expect(fs.readFileSync(path.join(folder, "site/help/es/SWAP.NPV.html"), "utf8")).toContain("<h1>SWAP.NPV</h1>");
});

test("the installed command serves the add-in and the browser workbook, and not the package around them", async () => {
  const command = [path.join(folder, "node_modules/permuta/dist/cli.js"), "playground"];
  const server = spawn(process.execPath, command, { cwd: folder, env: { ...process.env, PORT: "0" } });
  try {
    const [origin] = /http:\/\/127\.0\.0\.1:\d+/.exec(String(await once(server.stdout, "data")));
    const files = [
      "/playground.html",
      "/playground/univer.js",
      "/taskpane.html",
      "/functions.json",
      "/../package.json",
    ];
    const answers = await Promise.all(files.map((file) => request(origin, file)));
    expect(answers.map(({ status }) => status)).toEqual([200, 200, 200, 200, 404]);
  } finally {
    server.kill();
    await once(server, "exit");
  }
});
