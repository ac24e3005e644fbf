import { absolute } from "./address";
import { isDefinedName } from "./names";

/** Names may refer to names, even in a circle. */
export const MOST_NAME_LINKS = 8;

export type Reference = { readonly sheet?: string } & (
  | { readonly kind: "cells"; readonly range: string }
  /** Whole columns or rows. */
  | { readonly kind: "lines"; readonly range: string }
  | { readonly kind: "spill"; readonly range: string }
  | { readonly kind: "name"; readonly name: string }
  /** An Excel table with its header. Without `[#All]` it reads as a name. */
  | { readonly kind: "table"; readonly name: string }
);

const CELL = String.raw`\$?[A-Z]{1,3}\$?[1-9]\d{0,6}`;
const RANGE_FORMS = [
  ["cells", new RegExp(`^(${CELL}(?::${CELL})?)$`, "i")],
  ["spill", new RegExp(`^(${CELL})#$`, "i")],
  ["lines", /^(\$?[A-Z]{1,3}:\$?[A-Z]{1,3}|\$?[1-9]\d*:\$?[1-9]\d*)$/i],
] as const;

/** Undefined for anything but one range or name of this workbook. A leading `=` is allowed, and `$` signs are dropped. */
export function parseReference(text: string): Reference | undefined {
  // Excel's files, and some of its builds, write a spill this way.
  const plain = text
    .trim()
    .replace(/^=/, "")
    .replace(/^(?:_xlfn\.)?ANCHORARRAY\((.*)\)$/i, "$1#");
  const [, quoted, bare, rest] = /^(?:'((?:[^'[\]]|'')+)'!|([\p{L}\d_.]+)!)?(.*)$/su.exec(plain)!;
  const sheet = quoted?.replace(/''/g, "'") ?? bare;
  for (const [kind, form] of RANGE_FORMS) {
    const range = form.exec(rest)?.[1];
    if (range) return { sheet, kind, range: range.replace(/\$/g, "").toUpperCase() };
  }
  const name = rest.replace(/\[#All\]$/i, "");
  return isDefinedName(name) ? { sheet, kind: name === rest ? "name" : "table", name } : undefined;
}

/** `Sheet1!A1` or `'My sheet'!A1`: quoted only where a formula needs it. */
export function withSheet(sheet: string, range: string): string {
  const bare = /^\w+$/.test(sheet) && isDefinedName(sheet);
  return bare ? `${sheet}!${range}` : `'${sheet.replace(/'/g, "''")}'!${range}`;
}

/** An address without its sheet. */
export function localPart(address: string): string {
  return address.slice(address.lastIndexOf("!") + 1);
}

/** An argument for a formula on any sheet. `spillAnchor` is the first cell of a spill that holds all of `range`. */
export function asArgument(sheet: string, range: string, spillAnchor?: string): string {
  if (spillAnchor) return withSheet(sheet, `${absolute(spillAnchor)}#`);
  const wholeLines = parseReference(range)?.kind === "lines";
  return withSheet(sheet, wholeLines ? range.replace(/\w+/g, "$$$&") : absolute(range));
}

/** A table with its header. */
export function wholeTable(name: string): string {
  return `${name}[#All]`;
}

/** An argument as a reference that holds on any sheet. Undefined for a constant. */
export function referenceIn(sheet: string, argument: string): string | undefined {
  const parsed = parseReference(argument);
  return parsed && (parsed.sheet || "name" in parsed ? argument : withSheet(sheet, argument));
}

/** However each is spelled. */
export function isSameReference(first: string, second: string): boolean {
  const spelled = (text: string) => JSON.stringify(parseReference(text) ?? text).toUpperCase();
  return spelled(first) === spelled(second);
}
