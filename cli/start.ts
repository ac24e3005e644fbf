import { existsSync } from "node:fs";
import path from "node:path";
import { parseNumber } from "office-addin-cli";
import type { Machine } from "./machine";
import { isPortBusy, type RunningServer, serve, serveOnFreePort } from "./server";

const WORKBOOK_PAGE = "playground.html";
const WORKBOOK_PORT = 3000;
const NOT_LOADED_ON_DESKTOP =
  "In Excel, choose Home > Add-ins and pick Permuta. If it is not there, close every Excel window and start again, or add manifest.xml by hand as docs/deployment.md says.";
const NOT_LOADED_ON_THE_WEB =
  "Upload the manifest. If the browser asks whether Excel may reach devices on your local network, allow it.";

/** Desktop Excel where there is one and it takes the add-in; else the browser workbook. */
export async function start(machine: Machine): Promise<RunningServer> {
  if (!machine.hasDesktopExcel()) {
    machine.say("Desktop Excel was not found, so Permuta runs in the browser workbook.");
    return servePlayground(machine);
  }
  let server: RunningServer | undefined;
  try {
    server = await serveAddin(machine);
    await machine.sideload();
    machine.say(`Permuta is registered, and served at ${server.origin}. Keep this running while you work.`);
    machine.say(`Ctrl+C stops the server, and "${await machine.stopCommand()}" removes the add-in from Excel.`);
    reportLoading(machine, server, NOT_LOADED_ON_DESKTOP);
    return server;
  } catch (error) {
    await server?.close();
    machine.warn(`Permuta could not be loaded into Excel. ${(error as Error).message}`);
    machine.say("It runs in the browser workbook instead.");
    return servePlayground(machine);
  }
}

/** Only a request shows that Excel took the add-in. */
function reportLoading(machine: Machine, server: RunningServer, advice: string): void {
  machine.say("Waiting for Excel to load it…");
  const late = setTimeout(
    () => machine.warn(`Excel has not asked for Permuta's functions yet. ${advice}`),
    machine.patience,
  );
  late.unref();
  void server.metadataFetched.then(() => {
    clearTimeout(late);
    machine.say("The list of functions was fetched. In Excel, open Permuta and run the self-test.");
  });
}

export async function servePlayground(machine: Machine): Promise<RunningServer> {
  const port = readPort(machine.env.PORT);
  const server = await serveOnFreePort({ folder: builtFolder(machine), port, home: WORKBOOK_PAGE });
  machine.say(`\n  Open ${server.origin}/${WORKBOOK_PAGE}\n\nCtrl+C stops the server.`);
  return server;
}

export async function serveForWeb(machine: Machine): Promise<RunningServer> {
  const server = await serveAddin(machine);
  machine.say(`Permuta is served at ${server.origin}. Ctrl+C stops the server.`);
  machine.say("In Excel on the web, choose Home > Add-ins > More Settings > Upload My Add-in, and pick");
  machine.say(`  ${path.join(machine.root, "manifest.xml")}`);
  reportLoading(machine, server, NOT_LOADED_ON_THE_WEB);
  return server;
}

export async function stop(machine: Machine): Promise<void> {
  if (!machine.hasDesktopExcel()) return machine.say("Desktop Excel was not found, so there is nothing to remove.");
  await machine.unregister();
  machine.say("Permuta is removed from Excel.");
}

async function serveAddin(machine: Machine): Promise<RunningServer> {
  const folder = builtFolder(machine);
  const port = machine.addinPort;
  const tls = await machine.certificate().catch((error: Error) => {
    throw new Error(`The certificate for https://localhost could not be installed: ${error.message}`);
  });
  try {
    return await serve({ folder, port, tls, home: WORKBOOK_PAGE });
  } catch (error) {
    if (!isPortBusy(error)) throw error;
    throw new Error(
      `Port ${port} is busy, and manifest.xml sends Excel there. Close the program that uses it and start again.`,
    );
  }
}

export function builtFolder({ root }: Machine): string {
  const folder = path.join(root, "dist");
  if (!existsSync(path.join(folder, WORKBOOK_PAGE)))
    throw new Error('Permuta is not built. Run "npm run build" first.');
  return folder;
}

function readPort(text: string | undefined): number {
  const refusal = `PORT is "${text}". Set it to a whole number up to 65535, or leave it unset.`;
  const port = parseNumber(text?.trim() || undefined, refusal) ?? WORKBOOK_PORT;
  // It reads "80x" as 80.
  if (port > 65535 || /\D/.test(text?.trim() ?? "")) throw new Error(refusal);
  return port;
}
