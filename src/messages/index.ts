import { bookMessages } from "./books";
import { cellMessages } from "./cells";
import { closeMessages } from "./close";
import { columnMessages } from "./columns";
import { creditMessages } from "./credit";
import { curveMessages } from "./curves";
import { fileMessages } from "./files";
import { hedgingMessages } from "./hedging";
import { libraryMessages } from "./library";
import { optionMessages } from "./options";
import { productMessages } from "./products";

export type Language = "en" | "es";

/** Each entry is English, then Mexican Spanish, with the same `{placeholders}`. */
export const CATALOGUE = {
  ...cellMessages,
  ...columnMessages,
  ...curveMessages,
  ...productMessages,
  ...bookMessages,
  ...hedgingMessages,
  ...closeMessages,
  ...optionMessages,
  ...creditMessages,
  ...fileMessages,
  ...libraryMessages,
} as const;

export type MessageKey = keyof typeof CATALOGUE;

type Placeholders<Text> = Text extends `${string}{${infer Name}}${infer Rest}` ? Name | Placeholders<Rest> : never;
type Params<Key extends MessageKey> = [Placeholders<(typeof CATALOGUE)[Key][0]>] extends [never]
  ? []
  : [Record<Placeholders<(typeof CATALOGUE)[Key][0]>, string | number>];

let language: Language = "en";

export const isSpanish = (): boolean => language === "es";

/** The language of messages and notes. Labels in result tables follow `labels=`. */
export function setLanguage(chosen: Language): void {
  language = chosen;
}

export function say<Key extends MessageKey>(key: Key, ...[params]: Params<Key>): string {
  const template: string = CATALOGUE[key][language === "es" ? 1 : 0];
  return template.replace(/\{(\w+)\}/g, (_, name: string) => String((params as Record<string, unknown>)[name]));
}

/** Input that the user can mend. `missing` data shows as #N/A, `invalid` input as #VALUE!. */
export class PermutaError extends Error {
  override readonly name = "PermutaError";

  constructor(
    readonly key: MessageKey,
    readonly reason: string,
    readonly kind: "invalid" | "missing" = "invalid",
    /** From the outside in, such as the argument and then its row. */
    readonly places: readonly string[] = [],
  ) {
    super(places.length ? `${places.join(", ")}: ${reason}` : reason);
  }
}

export function fail<Key extends MessageKey>(key: Key, ...params: Params<Key>): never {
  throw new PermutaError(key, say(key, ...params));
}

export function failMissing<Key extends MessageKey>(key: Key, ...params: Params<Key>): never {
  throw new PermutaError(key, say(key, ...params), "missing");
}

/** The same error, saying where it arose. A number is a row, counted from 1 within its range. */
export function located(error: unknown, place: string | number): unknown {
  if (!(error instanceof PermutaError)) return error;
  const name = typeof place === "number" ? say("row", { row: place }) : place;
  return new PermutaError(error.key, error.reason, error.kind, [name, ...error.places]);
}

export function within<T>(place: string | number, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw located(error, place);
  }
}

/** A user's value, short enough to leave room for the advice in Excel's 255 characters. */
export function shown(value: unknown): string {
  if (typeof value === "number") return String(Number(value.toPrecision(12)));
  const text = String(value ?? "");
  return `"${text.length > 30 ? `${text.slice(0, 29)}…` : text}"`;
}

export function percent(rate: number): string {
  return `${Number((rate * 100).toPrecision(8))}%`;
}

export function listed(names: readonly string[]): string {
  return names.length > 1
    ? say("eitherOr", { others: names.slice(0, -1).join(", "), last: names[names.length - 1] })
    : names[0];
}

/** What `read` gives, or why it refuses its input. */
export function orRefusal<T>(read: () => T): T | PermutaError {
  try {
    return read();
  } catch (error) {
    if (error instanceof PermutaError) return error;
    throw error;
  }
}
