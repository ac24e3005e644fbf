import { spawn } from "node:child_process";
import { setTimeout as delay } from "node:timers/promises";

/** One of Microsoft's commands. Each prints its error and still exits with 0, so only its own word proves success. */
export interface OfficeTool {
  readonly args: readonly string[];
  /** What it prints when it has done its work. */
  readonly success: RegExp;
}

/** Fetched on first use. The second would break `npm install` on Linux without libsecret. */
const CERTIFIER = "office-addin-dev-certs@3.0.0";
const SIDELOADER = "office-addin-debugging@7.0.0";

export const OFFICE_TOOLS = {
  certify: { args: [CERTIFIER, "install"], success: /^You (already|now) have trusted access/m },
  sideload: {
    args: [SIDELOADER, "start", "manifest.xml", "desktop", "--app", "excel", "--no-debug"],
    success: /^Started\./m,
  },
  unregister: { args: [SIDELOADER, "stop", "manifest.xml"], success: /^Debugging has been stopped\./m },
} satisfies Record<string, OfficeTool>;

/** Excel may inherit the tool's output and hold it open. In milliseconds. */
const WAIT_FOR_OUTPUT = 1000;

/** Shows the tool's output as it comes, since it may ask a question. */
export async function runTool(root: string, { args, success }: OfficeTool, runner = "npx --yes"): Promise<void> {
  // Windows runs npx only through a shell. Every word here is a constant.
  const line = [runner, ...args].join(" ");
  const tool = spawn(line, { cwd: root, shell: true, stdio: ["inherit", "pipe", "inherit"] });
  let output = "";
  tool.stdout.on("data", (text) => (output += text)).pipe(process.stdout, { end: false });
  const closed = new Promise((resolve) => tool.on("close", resolve));
  const ending = await new Promise<string | number | null>((resolve, reject) =>
    tool.on("error", reject).on("exit", (code, signal) => resolve(signal ?? code)),
  );
  await Promise.race([closed, delay(WAIT_FOR_OUTPUT, undefined, { ref: false })]);
  if (ending !== 0) throw new Error(`"${line}" ended with ${ending}; its own message is above.`);
  // It can report a step that failed, and go on to its closing line.
  if (!success.test(output) || /^Unable to /m.test(output))
    throw new Error(`"${line}" did not finish its work; its own message is above.`);
}
