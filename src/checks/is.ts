import { fail, listed, percent, shown, within } from "../messages";
import { FIRST_DAY, LAST_DAY, type Day } from "../time/day";

/** Throws unless a value that a program passed is what its type says. */
export type Check = (value: unknown) => void;

/** A check for every field of `T`, so that a new field cannot go unchecked. */
export type Fields<T> = { readonly [Key in keyof T]-?: Check };

/** No market's rate or spread is larger, so such a figure is in percent or in basis points. */
const LARGEST_RATE = 2;
const LARGEST_SPREAD = 1;

function given(value: unknown): unknown {
  return value ?? fail("missingField");
}

function finite(value: unknown): number {
  return Number.isFinite(given(value)) ? (value as number) : fail("notType", { value: shown(value), type: "number" });
}

function decimalUpTo(largest: number): Check {
  return (value) => {
    if (Math.abs(finite(value)) > largest)
      fail("notDecimal", { value: shown(value), asPercent: percent(finite(value)) });
  };
}

function ofType(type: "string" | "boolean" | "function" | "object"): Check {
  return (value) => {
    if (typeof given(value) !== type) fail("notType", { value: shown(value), type });
  };
}

function listOf(check: Check, least = 0): Check {
  return (value) => {
    if (!Array.isArray(given(value))) fail("notType", { value: shown(value), type: "array" });
    const items = value as unknown[];
    if (items.length < least) fail("missingField");
    for (let i = 0; i < items.length; i++) within(`[${i}]`, () => check(items[i]));
  };
}

function having<T>(fields: Fields<T>): Check {
  const entries = Object.entries<Check>(fields);
  return (value) => {
    ofType("object")(value);
    for (const [name, check] of entries) within(name, () => check((value as Record<string, unknown>)[name]));
  };
}

export const is = {
  anything: (() => {}) as Check,
  number: finite as Check,
  text: ofType("string"),
  flag: ofType("boolean"),
  callable: ofType("function"),
  rate: decimalUpTo(LARGEST_RATE),
  spread: decimalUpTo(LARGEST_SPREAD),
  listOf,
  /** An object with these fields, and perhaps others. */
  having,

  positive(value: unknown): void {
    if (finite(value) <= 0) fail("notPositive", { value: shown(value) });
  },

  notNegative(value: unknown): void {
    if (finite(value) < 0) fail("negative", { value: shown(value) });
  },

  share(value: unknown): void {
    if (finite(value) < 0 || finite(value) > 1) fail("notShare", { value: percent(finite(value)) });
  },

  day(value: unknown): void {
    const day = given(value) as Day;
    if (!Number.isInteger(day) || day < FIRST_DAY || day > LAST_DAY) fail("notSerial", { value: shown(value) });
  },

  between(least: number, most: number): Check {
    return (value) => {
      if (finite(value) < least || finite(value) > most)
        fail("notBetween", { value: percent(finite(value)), least: percent(least), most: percent(most) });
    };
  },

  whole(least: number, most: number): Check {
    return (value) => {
      const count = finite(value);
      if (!Number.isInteger(count) || count < least || count > most)
        fail("notWhole", { value: shown(value), least, most });
    };
  },

  oneOf(choices: readonly (string | number)[]): Check {
    return (value) => {
      if (!choices.includes(given(value) as string))
        fail("notChoice", { value: shown(value), choices: listed(choices.map(String)) });
    };
  },

  optional(check: Check): Check {
    return (value) => (value === undefined ? undefined : check(value));
  },

  all(...checks: Check[]): Check {
    return (value) => checks.forEach((check) => check(value));
  },

  oneOrList(check: Check): Check {
    return (value) => (Array.isArray(value) ? listOf(check, 1) : check)(value);
  },

  /** An object with these fields alone, since a misspelt one would be ignored. */
  only<T>(fields: Fields<T>): Check {
    const checkFields = having(fields);
    return (value) => {
      ofType("object")(value);
      if (Symbol.iterator in (value as object))
        fail("notType", { value: shown(value), type: `{ ${Object.keys(fields).join(", ")} }` });
      const unknown = Object.keys(value as object).find((name) => !Object.hasOwn(fields, name));
      if (unknown !== undefined) fail("unknownField", { value: shown(unknown), choices: listed(Object.keys(fields)) });
      checkFields(value);
    };
  },

  /** Something that only `maker` makes, and that `test` recognises. */
  madeBy(type: string, maker: string, test: (value: object) => boolean): Check {
    return (value) => {
      if (!test(Object(given(value)))) fail("notKind", { value: shown(value), type, maker });
    };
  },
};
