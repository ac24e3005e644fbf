import { isFunction, isReference, isWhitespace, parse, type Token, tokenize, tokenTypes } from "@borgar/fx";
import { NEW_EXCEL_FUNCTIONS } from "@univerjs/preset-sheets-core";
import { qualified } from "../../taskpane/sheets/namespace";

// How a formula is typed, and how an .xlsx file spells it.

export interface Vocabulary {
  readonly namespace: string;
  /** Permuta's, without the namespace. */
  readonly functions: readonly string[];
  /** Whether the grid can calculate a function, by its name as typed. */
  readonly knows: (name: string) => boolean;
}

/** What Excel puts before the function of an add-in, or one that it does not know. */
const ADDIN_PREFIX = /^(_xldudf_+|_xll\.|_xludf\.)/i;
const NEWER_FUNCTIONS = new Set([...NEW_EXCEL_FUNCTIONS, "CONCAT", "LET", "LAMBDA", "ISOMITTED", "FILTERXML", "IMAGE"]);
const SHEET_FUNCTIONS = ["FILTER", "SORT"];
/** These take a range as it is, so that Excel need not be told to calculate them as arrays. */
const AGGREGATES = ["SUM", "AVERAGE", "MIN", "MAX", "COUNT", "COUNTA"];
const RANGE_MAKERS = ["OFFSET", "INDIRECT", "INDEX"];

const underscored = (name: string) => name.toUpperCase().replaceAll(".", "_");

/** One of Permuta's functions in any saved form, with the namespace that it was saved under. */
export function ownFunction(saved: string, { functions }: Vocabulary): { name: string; namespace: string } | undefined {
  const whole = underscored(saved.replace(ADDIN_PREFIX, ""));
  const endings = functions.filter((name) => whole === underscored(name) || whole.endsWith(`_${underscored(name)}`));
  const [name] = endings.sort((a, b) => b.length - a.length);
  return name ? { name, namespace: whole.slice(0, -name.length).replace(/_$/, "").replaceAll("_", ".") } : undefined;
}

/** Where the operand that starts at `start` ends: a call or a bracket runs to its closing one. */
function endOfOperand(tokens: readonly Token[], start: number): number {
  let depth = 0;
  for (let at = start; at < tokens.length; at++) {
    if (tokens[at].value === "(") depth++;
    if (tokens[at].value === ")") depth--;
    if (depth === 0 && !isFunction(tokens[at])) return at;
  }
  return tokens.length - 1;
}

/** The places of the tokens that are variables of a LET or a LAMBDA. */
export function variablesIn(tokens: readonly Token[]): Set<number> {
  const places = new Set<number>();
  tokens.forEach((token, start) => {
    const call = isFunction(token) ? token.value.toUpperCase() : "";
    if (call !== "LET" && call !== "LAMBDA") return;
    const declared = new Set<string>();
    const end = endOfOperand(tokens, start);
    let depth = 0;
    let argument = 0;
    for (let at = start + 2; at < end; at++) {
      const { type, value } = tokens[at];
      if (value === "(" || value === "{") depth++;
      if (value === ")" || value === "}") depth--;
      if (value === "," && depth === 0) argument++;
      const next = tokens.slice(at + 1, at + 4).find((other) => !isWhitespace(other));
      const declares = depth === 0 && next?.value === "," && (call === "LAMBDA" || argument % 2 === 0);
      if (type === tokenTypes.REF_NAMED && declares) declared.add(value.toUpperCase());
      if (declared.has(value.toUpperCase())) places.add(at);
    }
  });
  return places;
}

function savedFunction(typed: string, vocabulary: Vocabulary): string {
  const name = typed.toUpperCase();
  const { functions, namespace } = vocabulary;
  if (functions.some((own) => qualified(namespace, own) === name)) return `_xldudf_${underscored(name)}`;
  if (SHEET_FUNCTIONS.includes(name)) return `_xlfn._xlws.${name}`;
  if (NEWER_FUNCTIONS.has(name)) return `_xlfn.${name}`;
  return vocabulary.knows(name) ? name : typed;
}

/** Whether a token could give another result under Excel's older rule, which cuts a range down to one cell. */
function needsArrays(tokens: readonly Token[], at: number): boolean {
  const { type, value } = tokens[at];
  if (isFunction(tokens[at])) return value.startsWith("_") || RANGE_MAKERS.includes(value);
  if (value === "{" || value === ":" || value === "#") return true;
  if (!isReference(tokens[at]) || (type === tokenTypes.REF_RANGE && !value.includes(":"))) return false;
  return !(AGGREGATES.includes(tokens[at - 2]?.value) && tokens[at + 1]?.value === ")");
}

/** A file has `A1#` and `@A1:A9` as calls. */
function withOperatorsAsCalls(tokens: readonly Token[]): string {
  const parts = tokens.map(({ value }) => value);
  const placesOf = (operator: string) => [...tokens.keys()].filter((at) => tokens[at].value === operator);
  for (const at of placesOf("#")) parts.splice(at - 1, 2, `_xlfn.ANCHORARRAY(${parts[at - 1]})`, "");
  for (const at of placesOf("@")) {
    parts[at] = "_xlfn.SINGLE(";
    parts[endOfOperand(tokens, at + 1)] += ")";
  }
  return parts.join("");
}

/** Without the `=`. Undefined if Excel could not read the formula, for which it would refuse the whole file. */
export function asSaved(formula: string, vocabulary: Vocabulary): { text: string; isArray: boolean } | undefined {
  const typed = tokenize(formula).filter(({ type }) => type !== tokenTypes.FX_PREFIX);
  try {
    parse(typed);
  } catch {
    return undefined;
  }
  const variables = variablesIn(typed);
  const tokens = typed.map((token, at) => {
    if (variables.has(at)) return { ...token, value: `_xlpm.${token.value}` };
    return isFunction(token) ? { ...token, value: savedFunction(token.value, vocabulary) } : token;
  });
  return { text: withOperatorsAsCalls(tokens), isArray: tokens.some((_, at) => needsArrays(tokens, at)) };
}
