import type { Cells, Value } from "../../src/input/cells";
import { readLabels } from "../../src/input/options";
import { fail, PermutaError, say, setLanguage } from "../../src/messages";
import { withLabels } from "../../src/output/labels";
import { checkResultSize } from "../../src/output/spill";

/** Excel drops a longer message. */
const MAX_MESSAGE = 254;

/** Office.js has no context until it is ready, so the language is looked up on every call. */
function followOfficeLanguage(): void {
  const language = typeof Office === "undefined" ? undefined : Office.context?.displayLanguage;
  if (language) setLanguage(language.toLowerCase().startsWith("es") ? "es" : "en");
}

/** Only #VALUE! and #N/A show a message, and a plain Error would lose its text. */
function cellError(error: unknown): unknown {
  const isOurs = error instanceof PermutaError;
  const text = isOurs ? error.message : say("internal", { detail: String(error).slice(0, 120) });
  if (typeof CustomFunctions === "undefined") return isOurs ? error : new Error(text, { cause: error });
  const { notAvailable, invalidValue } = CustomFunctions.ErrorCode;
  const message = text.length > MAX_MESSAGE ? `${text.slice(0, MAX_MESSAGE - 1)}…` : text;
  return new CustomFunctions.Error(isOurs && error.kind === "missing" ? notAvailable : invalidValue, message);
}

/** The most that Excel on the web carries in one call, in bytes. Past it, the cell stays #BUSY!. */
const MAX_PAYLOAD = 5_000_000;
/** What office.js sends for an error cell, besides its message. */
const ERROR_BYTES = 160;

/** A row of a table can fail on its own. */
export type Result = Value | (Value | PermutaError)[][];

function bytesOf(value: Value | PermutaError): number {
  if (typeof value === "object") return ERROR_BYTES + value.message.length;
  return (typeof value === "string" ? value.length + 2 : Number.isInteger(value) ? 6 : 18) + 1;
}

/** Excel would show NaN in a matrix as 0. A failed row holds a real error, so that a sum over it fails too. */
function prepare(rows: (Value | PermutaError)[][]): void {
  checkResultSize(rows.length * rows[0].length);
  let bytes = 0;
  const errors: PermutaError[] = [];
  for (const row of rows) {
    for (let i = 0; i < row.length; i++) {
      const value = row[i];
      if (typeof value === "number" && !Number.isFinite(value)) fail("notFinite");
      if (typeof value === "object") errors.push((row[i] = cellError(value) as PermutaError));
      bytes += bytesOf(row[i]);
    }
  }
  if (bytes <= MAX_PAYLOAD) return;
  const fitsOnceMended = errors.reduce((rest, error) => rest - bytesOf(error), bytes) <= MAX_PAYLOAD;
  const row = rows.findIndex((cells) => cells.includes(errors[0])) + 1;
  if (fitsOnceMended) fail("tooManyErrors", { count: errors.length, row, first: errors[0].message });
  fail("resultTooLarge", { megabytes: (bytes / 1e6).toFixed(1) });
}

/** Runs a function's body, and turns whatever goes wrong into an error that Excel shows with its message. */
export function result<T extends Result | undefined>(compute: () => T): T {
  followOfficeLanguage();
  try {
    const value = compute();
    if (value !== undefined) prepare(Array.isArray(value) ? value : [[value]]);
    return value;
  } catch (error) {
    throw cellError(error);
  }
}

/** A table with the labels that the options ask for. */
export function labelled<T extends Result>(options: Cells, value: T): T {
  const language = readLabels(options);
  return language && Array.isArray(value) ? (withLabels(language, value) as T) : value;
}

export function labelledResult<T extends Result>(options: Cells, compute: () => T): T {
  return result(() => labelled(options, compute()));
}
