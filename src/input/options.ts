import { fail, shown, within, type Language } from "../messages";
import { keyOf } from "../text/keys";
import {
  filled,
  isBlank,
  isEmpty,
  isOmitted,
  rowsOf,
  withoutTrailing,
  type Cell,
  type Cells,
  type Reader,
} from "./cells";
import { choice, lookup } from "./choices";
import { nearName } from "./columns/words";
import { OPTION_ALIASES } from "./optionNames";

/** An option that takes several values: from repeated rows, from cells to its right, or from text split by `|`. */
export interface ListReader<T> {
  readonly readAll: (cells: readonly Cell[]) => T;
  readonly separator: RegExp;
}

export type OptionSpec = Readonly<Record<string, Reader<unknown> | ListReader<unknown>>>;

export type Options<Spec extends OptionSpec> = {
  readonly [Key in keyof Spec]?: Spec[Key] extends ListReader<infer T>
    ? T
    : Spec[Key] extends Reader<infer T>
      ? T
      : never;
};

/** A comma splits only with a space after it, since `1,000` and `7,5%` are single values. */
export function list<T>(readAll: (cells: readonly Cell[]) => T, separator = /\||,\s/): ListReader<T> {
  return { readAll, separator };
}

export function splitList(cells: readonly Cell[], separator: RegExp): Cell[] {
  return cells.flatMap((cell): Cell[] => (typeof cell === "string" ? cell.split(separator) : [cell]));
}

export function aliasesOf(spec: OptionSpec): Record<string, string> {
  return Object.fromEntries(Object.keys(spec).map((key) => [key, OPTION_ALIASES[key] ?? ""]));
}

/** `place` names the entry in an error, where its key is not what the user wrote. */
export type Entry = readonly [key: Cell, values: readonly Cell[], place?: string];

function entriesInText(cell: Cell): Entry[] {
  return String(filled(cell))
    .split(/[;\n]/)
    .filter((part) => part.trim())
    .map((part) => {
      const at = part.indexOf("=");
      return at > 0
        ? [part.slice(0, at).trim(), [part.slice(at + 1).trim()]]
        : fail("optionSyntax", { value: shown(part.trim()) });
    });
}

const HEADER_KEYS = ["option", "options", "opcion", "opciones"];

export function optionEntries(cells: Cells): Entry[] {
  return rowsOf(cells).flatMap((row, i): Entry[] => {
    if (row.every(isBlank) || (i === 0 && HEADER_KEYS.includes(keyOf(row[0])))) return [];
    const isText = row.length === 1 || (typeof row[0] === "string" && row[0].includes("="));
    if (isText) return row.filter((cell) => !isBlank(cell)).flatMap(entriesInText);
    return [[within(i + 1, () => filled(row[0] === 0 ? null : row[0])), withoutTrailing(row.slice(1), isEmpty)]];
  });
}

export function readOptionValue(reader: OptionSpec[string], values: readonly Cell[]): unknown {
  if (typeof reader !== "function") return reader.readAll(splitList(values, reader.separator));
  const { length } = withoutTrailing(values, isBlank);
  return length > 1 ? fail("oneCell", { count: length }) : reader(values[0]);
}

function refuseUnknown(written: Cell, spec: OptionSpec): never {
  const value = shown(written);
  if (Object.keys(spec).length === 0) fail("noOptions", { value });
  const aliases = aliasesOf(spec);
  const near = nearName(keyOf(written), Object.entries(aliases).flat().join(" ").split(/ +/));
  return near ? fail("misspeltOption", { value, nearest: lookup(aliases)(near)! }) : fail("unknownOption", { value });
}

export function optionsFrom<Spec extends OptionSpec>(entries: readonly Entry[], spec: Spec): Options<Spec> {
  const find = finders.get(spec) ?? lookup(aliasesOf(spec));
  finders.set(spec, find);
  const given = new Map<string, Cell[]>();
  for (const [written, values] of entries) {
    const key = find(written) ?? refuseUnknown(written, spec);
    if (given.has(key) && typeof spec[key] === "function") fail("optionTwice", { name: key });
    given.set(key, [...(given.get(key) ?? []), ...values]);
  }
  const placeOf = (key: string) => entries.find(([written]) => written === key)?.[2] ?? key;
  const read = [...given].map(([key, values]) => [key, within(placeOf(key), () => readOptionValue(spec[key], values))]);
  return Object.fromEntries(read) as Options<Spec>;
}

const finders = new WeakMap<OptionSpec, (cell: Cell) => string | undefined>();

const findLabels = lookup({ labels: OPTION_ALIASES.labels });
const isOfLabels = ([key]: Entry) => !!findLabels(key);
const LABEL_OPTIONS = { labels: choice({ default: "predeterminadas", en: "english ingles", es: "spanish espanol" }) };

/** The language that `labels=` asks for. Every function lets it pass, so that one range of options serves a sheet. */
export function readLabels(cells: Cells): Language | undefined {
  if (isOmitted(cells)) return undefined;
  const { labels } = within("options", () => optionsFrom(optionEntries(cells).filter(isOfLabels), LABEL_OPTIONS));
  return labels === "default" ? undefined : labels;
}

/** From text such as `frequency=6M; daycount=30/360`, or a range of names and values. */
export function readOptions<Spec extends OptionSpec>(cells: Cells, spec: Spec): Options<Spec> {
  return isOmitted(cells)
    ? {}
    : within("options", () =>
        optionsFrom(
          optionEntries(cells).filter((entry) => !isOfLabels(entry)),
          spec,
        ),
      );
}

/** A spec without some of its options, for a function that they cannot apply to. */
export function without<Spec extends OptionSpec, Key extends keyof Spec>(spec: Spec, ...keys: Key[]): Omit<Spec, Key> {
  return Object.fromEntries(Object.entries(spec).filter(([key]) => !keys.includes(key as Key))) as Omit<Spec, Key>;
}
