import fs from "node:fs";
import path from "node:path";
import { generateCertificates } from "office-addin-dev-certs";
import { run } from "../../cli/commands";
import { hasDesktopExcel } from "../../cli/machine";
import { OFFICE_TOOLS, runTool } from "../../cli/office-tools";
import { serveForWeb, servePlayground, start } from "../../cli/start";
import { makeProject, portOf, request } from "./support";

const root = makeProject();
const servers = [];
let tls;

beforeAll(async () => {
  const [ca, cert, key] = ["ca.crt", "localhost.crt", "localhost.key"].map((name) => path.join(root, name));
  const log = jest.spyOn(console, "log").mockImplementation();
  await generateCertificates(ca, cert, key);
  log.mockRestore();
  tls = { ca: fs.readFileSync(ca), cert: fs.readFileSync(cert), key: fs.readFileSync(key) };
});
afterEach(() => Promise.all(servers.splice(0).map((server) => server.close())));
afterAll(() => fs.rmSync(root, { recursive: true }));

function machineWith(changes = {}) {
  const lines = [];
  return {
    root,
    env: { PORT: "0" },
    addinPort: 0,
    hasDesktopExcel: () => true,
    certificate: jest.fn(async () => tls),
    sideload: jest.fn(async () => {}),
    unregister: jest.fn(async () => {}),
    stopCommand: async () => "permuta stop",
    patience: 60_000,
    say: (line) => lines.push(line),
    warn: (line) => lines.push(line),
    output: () => lines.join("\n"),
    ...changes,
  };
}

async function started(command, machine) {
  servers.push(await command(machine));
  return servers.at(-1);
}

async function expectWorkbook(server, machine) {
  expect(server.origin).toMatch(/^http:\/\/127\.0\.0\.1:/);
  expect(machine.output()).toContain(`${server.origin}/playground.html`);
  expect((await request(server.origin, "/playground.html")).status).toBe(200);
}

test.each([
  ["win32", true, true],
  ["win32", false, false],
  ["darwin", true, true],
  ["darwin", false, false],
  ["linux", true, false],
] as const)("on %s, with Excel's traces %s, desktop Excel is %s", (platform, present, expected) => {
  const system = {
    exists: (file) => present && file === "/Applications/Microsoft Excel.app",
    inRegistry: (key) => present && key.includes("Excel.Application"),
  };
  expect(hasDesktopExcel(platform, system)).toBe(expected);
});

test("with desktop Excel, start serves HTTPS and sideloads", async () => {
  const machine = machineWith();
  const { origin } = await started(start, machine);
  expect(origin).toMatch(/^https:\/\/localhost:/);
  expect((await request(origin, "/functions.json", { ca: tls.ca })).body).toBe('{"functions":[]}');
  expect(machine.sideload).toHaveBeenCalledTimes(1);
});

test.each([start, serveForWeb])(
  "only a request for the functions shows that Excel took the add-in (%p)",
  async (command) => {
    const warned = jest.fn();
    const late = new Promise((resolve) => warned.mockImplementation(resolve));
    const machine = machineWith({ patience: 0, warn: warned });
    const server = await started(command, machine);
    await request(server.origin, "/playground.html", { ca: tls.ca });
    expect(await late).toMatch(/has not asked for Permuta's functions/);
    expect(machine.output()).not.toContain("was fetched");
    await request(server.origin, "/functions.json?t=1", { ca: tls.ca });
    await server.metadataFetched;
    expect(machine.output()).toMatch(/was fetched.*self-test/);
  },
);

describe("Microsoft's tools, which exit with 0 whatever happens", () => {
  /** Stands in for npx, and prints what the real tool does. */
  function runPrinting(tool: keyof typeof OFFICE_TOOLS, lines: string[], exitCode = 0) {
    fs.writeFileSync(
      path.join(root, "tool.js"),
      `console.log(${JSON.stringify(lines.join("\n"))}); process.exitCode = ${exitCode};`,
    );
    return runTool(root, OFFICE_TOOLS[tool], `"${process.execPath}" tool.js`);
  }
  beforeEach(() => jest.spyOn(process.stdout, "write").mockImplementation(() => true));
  afterEach(() => jest.restoreAllMocks());

  test.each([
    ["sideload", ["Starting without debugging...", "Sideloading the Office Add-in...", "Started."]],
    ["certify", ["You already have trusted access to https://localhost."]],
    ["certify", ["Installing CA certificate...", "You now have trusted access to https://localhost."]],
    ["unregister", ["Debugging is being stopped...", "Debugging has been stopped."]],
  ] as const)("%s succeeds on its own word", async (tool, lines) => {
    await expect(runPrinting(tool, [...lines])).resolves.toBeUndefined();
    await expect(runPrinting(tool, [...lines], 3)).rejects.toThrow("ended with 3");
    await expect(runPrinting(tool, lines.slice(0, -1))).rejects.toThrow("did not finish its work");
  });

  test("a failed step is a failure, though the closing line follows", async () => {
    const lines = ["Unable to unregister the Office Add-in. Error: denied", "Debugging has been stopped."];
    await expect(runPrinting("unregister", lines)).rejects.toThrow("did not finish its work");
  });
});

test.each([
  ["start without Excel", start, false],
  ["playground with Excel", servePlayground, true],
])("%s serves the workbook and installs nothing", async (_name, command, excel) => {
  const machine = machineWith({ hasDesktopExcel: () => excel });
  await expectWorkbook(await started(command, machine), machine);
  expect(machine.certificate).not.toHaveBeenCalled();
  expect(machine.sideload).not.toHaveBeenCalled();
});

test.each(["certificate", "sideload"])("if the %s step fails, start says why and serves the workbook", async (step) => {
  const machine = machineWith({ [step]: () => Promise.reject(new Error("Blocked by policy.")) });
  await expectWorkbook(await started(start, machine), machine);
  expect(machine.output()).toMatch(/could not be loaded into Excel.*Blocked by policy/);
});

test("a busy port moves the workbook up, and is explained for Excel", async () => {
  const busy = portOf(await started(servePlayground, machineWith()));
  const machine = machineWith({ env: { PORT: String(busy) }, addinPort: busy });
  await expect(serveForWeb(machine)).rejects.toThrow(`Port ${busy} is busy`);
  expect(portOf(await started(start, machine))).toBeGreaterThan(busy);
  expect(machine.output()).toContain(`Port ${busy} is busy`);
  expect(machine.sideload).not.toHaveBeenCalled();
});

test("for Excel on the web it serves HTTPS without sideloading", async () => {
  const machine = machineWith();
  const { origin } = await started(serveForWeb, machine);
  expect((await request(origin, "/functions.js", { ca: tls.ca })).status).toBe(200);
  expect(machine.output()).toContain(path.join(root, "manifest.xml"));
  expect(machine.sideload).not.toHaveBeenCalled();
});

test.each(["abc", "-1", "80.5", "65536"])("PORT=%s is refused", async (PORT) => {
  await expect(servePlayground(machineWith({ env: { PORT } }))).rejects.toThrow(`PORT is "${PORT}"`);
});

test("a project that is not built says how to build it", async () => {
  await expect(servePlayground(machineWith({ root: path.join(root, "dist") }))).rejects.toThrow("npm run build");
});

test.each([true, false])("stop unregisters only where there is an Excel (%s)", async (excel) => {
  const machine = machineWith({ hasDesktopExcel: () => excel });
  expect(await run(["stop"], machine)).toBe(0);
  expect(machine.unregister).toHaveBeenCalledTimes(Number(excel));
});

test.each([
  [["--help"], 0, "playground"],
  [["begin"], 2, 'no command "begin"'],
  [["start", "--wbe"], 2, "--wbe"],
])("%j prints the usage", async (args, exitCode, text) => {
  const machine = machineWith();
  expect(await run(args, machine)).toBe(exitCode);
  expect(machine.output()).toContain(text);
  expect(machine.output()).toContain("Usage:");
});
