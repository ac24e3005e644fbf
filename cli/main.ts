import path from "node:path";
import { logErrorMessage } from "office-addin-cli";
import { run } from "./commands";
import { thisMachine } from "./machine";

const words = process.argv.slice(2);

// This file runs as dist/cli.js.
run(words.length ? words : ["start"], thisMachine(path.dirname(__dirname))).then(
  (exitCode) => (process.exitCode = exitCode),
  (error: Error) => {
    logErrorMessage(error);
    process.exitCode = 1;
  },
);
