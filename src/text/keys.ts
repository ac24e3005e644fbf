const MOST_KEPT = 2000;
const LONGEST_KEPT = 40;

/** Keeps the readings of short texts, since the same headers, terms and names come in call after call. */
export function keptByText<T>(read: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>();
  return (text) => {
    const kept = known.get(text);
    if (kept !== undefined || known.has(text)) return kept as T;
    const value = read(text);
    if (known.size >= MOST_KEPT) known.clear();
    if (text.length < LONGEST_KEPT) known.set(text, value);
    return value;
  };
}

/** Lower case, without accents or spaces, which never matter. */
export const plain = keptByText((text) =>
  text
    .normalize("NFKD")
    .replace(/[\p{M}\s\u200b]/gu, "")
    .replace(/[−–]/g, "-")
    .toLowerCase(),
);

const lettersAndDigits = keptByText((text) => plain(text).replace(/[^a-z0-9]/g, ""));

/** A name reduced to its letters and digits. */
export function keyOf(name: unknown): string {
  return typeof name === "string" || typeof name === "number" ? lettersAndDigits(String(name)) : "";
}
