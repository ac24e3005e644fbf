import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import type { ServerOptions } from "node:https";
import os from "node:os";
import path from "node:path";
import { getPackageJsonScript } from "office-addin-cli";
import { OFFICE_TOOLS, runTool } from "./office-tools";

/** All that commands need from the computer they run on, so that tests can stand in for Windows and macOS. */
export interface Machine {
  /** The project's folder, which holds manifest.xml and dist/. */
  readonly root: string;
  readonly env: Record<string, string | undefined>;
  /** The port that manifest.xml names. */
  readonly addinPort: number;
  /** How long Excel may take to ask for the add-in, in milliseconds. */
  readonly patience: number;
  hasDesktopExcel(): boolean;
  /** A certificate for localhost. The first time, the system asks the user to trust it. */
  certificate(): Promise<ServerOptions>;
  /** Registers manifest.xml and opens Excel. */
  sideload(): Promise<void>;
  unregister(): Promise<void>;
  /** What to type here to remove the add-in. */
  stopCommand(): Promise<string>;
  say(text: string): void;
  warn(text: string): void;
}

const EXCEL_REGISTRY_KEY = "HKCR\\Excel.Application\\CurVer";

export function thisMachine(root: string): Machine {
  return {
    root,
    env: process.env,
    addinPort: 3000,
    patience: 90_000,
    hasDesktopExcel: () => hasDesktopExcel(process.platform, { exists: existsSync, inRegistry }),
    certificate: () => localCertificate(root),
    sideload: () => runTool(root, OFFICE_TOOLS.sideload),
    unregister: () => runTool(root, OFFICE_TOOLS.unregister),
    stopCommand,
    say: console.log,
    warn: console.error,
  };
}

export function hasDesktopExcel(
  platform: NodeJS.Platform,
  system: { exists(file: string): boolean; inRegistry(key: string): boolean },
): boolean {
  if (platform === "win32") return system.inRegistry(EXCEL_REGISTRY_KEY);
  if (platform !== "darwin") return false;
  return ["/", os.homedir()].some((top) => system.exists(path.posix.join(top, "Applications/Microsoft Excel.app")));
}

function inRegistry(key: string): boolean {
  return spawnSync("reg", ["query", key], { stdio: "ignore" }).status === 0;
}

async function localCertificate(root: string): Promise<ServerOptions> {
  await runTool(root, OFFICE_TOOLS.certify);
  const read = (name: string) => readFileSync(path.join(os.homedir(), ".office-addin-dev-certs", name));
  return { ca: read("ca.crt"), cert: read("localhost.crt"), key: read("localhost.key") };
}

async function stopCommand(): Promise<string> {
  const script = await getPackageJsonScript("stop").catch(() => undefined);
  return script?.endsWith("cli.js stop") ? "npm run stop" : "permuta stop";
}
