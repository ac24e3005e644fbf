import { createReadStream, statSync } from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { TOPICS, type Answers, type AskedQuestion } from "../src/files/inquiry";
import { checkFileSize } from "../src/files/limits";
import { readSource } from "../src/files/read";
import { KINDS, readingAsJson } from "../src/files/reading";
import { sourceOfFile } from "../src/files/source";
import { PermutaError, setLanguage } from "../src/messages";
import type { Machine } from "./machine";

const USAGE = `Usage: permuta read FILE [options]

Prints the table in a CSV, TSV, text or .xlsx file as JSON. With - for FILE, reads standard input.
Where the file leaves something open, the command stops and names the option that settles it.

  --sheet NAME      The sheet of a workbook
  --kind KIND       ${KINDS.join(", ")}
  --series NAME     One series or column, in a file that has several
  --columns LIST    What columns are, or their units: "Saldo:notional millions|Puntos:ignore"
  --dates ORDER     day-first or month-first
  --decimal MARK    point or comma
  --rates SCALE     percent, decimal or bp
  --spreads SCALE   percent, decimal or bp
  --terms UNIT      days, periods, months or years
  --years DAY       start, middle or end, for payments listed by calendar year
  --balances WHEN   after or before each row's payment, in an amortization table
  --strict          Exit with 3 if a trade or a payment was skipped
  --lang LANGUAGE   en or es, for reasons and notes`;

const OPTIONS = {
  ...Object.fromEntries([...TOPICS, "lang"].map((name) => [name, { type: "string" as const }])),
  strict: { type: "boolean" },
  help: { type: "boolean", short: "h" },
} as const;

const FILE_PROBLEMS: Record<string, string> = {
  ENOENT: "There is no such file.",
  EISDIR: "This is a folder, not a file.",
  EACCES: "You have no permission to read it.",
};

/** A pipe has no size to check beforehand, so the bytes are counted as they come. */
async function bytesOf(file: string): Promise<Uint8Array> {
  if (file !== "-") checkFileSize(statSync(file).size);
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of file === "-" ? process.stdin : createReadStream(file)) {
    checkFileSize((size += chunk.length));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function withFlags({ topic, text, choices }: AskedQuestion, given: string | undefined): string {
  const flags = choices.map(({ value }) => `--${topic} ${/^[\w.-]+$/.test(value) ? value : JSON.stringify(value)}`);
  const width = Math.max(...flags.map((flag) => flag.length));
  const lines = choices.map(({ label }, at) => `  ${flags[at].padEnd(width)}  ${label}`);
  return [given === undefined ? text : `--${topic} ${given} does not fit this file. ${text}`, ...lines].join("\n");
}

/** Returns the exit code: 1 if the file cannot be read as it is, 2 if the command was misused, 3 as `--strict` says. */
export async function read(args: string[], { say, warn }: Pick<Machine, "say" | "warn">): Promise<number> {
  let file: string, answers: Answers & { lang?: string; strict?: boolean; help?: boolean };
  try {
    const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
    [answers, file] = [values, positionals[0]];
    if (!answers.help && positionals.length !== 1) throw new Error("Name one file.");
    if (![undefined, "en", "es"].includes(answers.lang)) throw new Error("--lang takes en or es.");
  } catch (error) {
    warn(`${(error as Error).message}\n\n${USAGE}`);
    return 2;
  }
  if (answers.help) {
    say(USAGE);
    return 0;
  }

  setLanguage(answers.lang === "es" ? "es" : "en");
  let cause: string;
  try {
    const { reading, error, questions } = readSource(
      await sourceOfFile(path.basename(file), await bytesOf(file)),
      answers,
    );
    if (reading) {
      say(JSON.stringify(readingAsJson(reading), null, 2));
      const unused = TOPICS.filter(
        (topic) =>
          answers[topic] &&
          topic !== "kind" &&
          topic !== "columns" &&
          !questions.some((asked) => asked.topic === topic),
      );
      for (const topic of unused) warn(`${file}: --${topic} was not needed, and had no effect.`);
      if (!answers.strict || !reading.lost) return 0;
      warn(
        `${file}: Trades or payments skipped: ${reading.lost}. The output's "skipped" gives each row and its reason.`,
      );
      return 3;
    }
    const open = questions[questions.length - 1];
    cause = error ? error.message : withFlags(open, open.topic === "columns" ? undefined : answers[open.topic]);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!(error instanceof PermutaError) && !code) throw error;
    cause = FILE_PROBLEMS[code ?? ""] ?? message;
  }
  warn(`${file}: ${cause}`);
  return 1;
}
